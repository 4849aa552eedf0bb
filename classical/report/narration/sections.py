"""How the area, centroid, second moment and moduli of a section follow from its sizes."""

from dataclasses import dataclass

from classical.exact import ONE, PI, Exact, total
from classical.exact.formula import Formula, Name, as_formula, given
from classical.mechanics.phrase import Phrase
from classical.mechanics.stresses import moduli
from classical.model import Circle, Rectangle, Section
from classical.quantities.catalogue import US_CUSTOMARY
from classical.quantities.dimension import AREA, LENGTH, SECOND_MOMENT, SECTION_MODULUS, STRESS, Dimension
from classical.quantities.units import Units
from classical.report.maths.arithmetic import summed
from classical.report.maths.nodes import Math, Over, Row, Word, row
from classical.report.narration.page import Page


@dataclass(frozen=True)
class Trade:
    """Values as designers quote them: in N, mm and MPa, or kip, in and ksi. With no `units`, as they stand."""

    page: Page
    units: Units | None

    @staticmethod
    def of(page: Page, values: list[Exact]) -> "Trade":
        """Symbols carry the problem's own units, so one symbol among these values keeps them all unconverted."""
        given_units = page.notation.units
        if given_units is None or any(value.symbols for value in values):
            return Trade(page, None)
        return Trade(page, Units("kip", "in") if given_units.length in US_CUSTOMARY else Units("N", "mm"))

    def size(self, dimension: Dimension) -> Exact:
        given_units = self.page.notation.units
        return given_units.size(dimension) / self.units.size(dimension) if self.units and given_units else ONE

    def number(self, value: Exact, dimension: Dimension) -> Math:
        n = self.page.notation
        return n.value(value) if value.symbols else n.decimal(value * self.size(dimension))

    def unit(self, dimension: Dimension, value: Exact) -> Math:
        if self.units is None:
            return self.page.notation.unit(dimension, value)
        stress = "ksi" if self.units.length in US_CUSTOMARY else "MPa"
        return Word(stress if dimension == STRESS else self.units.label(dimension), spaced=True)

    def amount(self, value: Exact, dimension: Dimension) -> Math:
        return row(self.number(value, dimension), self.unit(dimension, value))

    def line(self, steps: list[Math], value: Exact, dimension: Dimension) -> Math:
        return row(self.page.notation.chain(*steps, self.number(value, dimension)), self.unit(dimension, value))


def section_users(page: Page) -> dict[Section, Phrase | list[str]]:
    """Each section, with the members that have it."""
    users: dict[Section, list[str]] = {}
    for name, member in page.structure.problem.members.items():
        if member.section:
            users.setdefault(member.section, []).append(name)
    return {
        section: Phrase("stresses.every_member") if len(members) == len(page.structure.spans) > 1 else members
        for section, members in users.items()
    }


def narrate_sections(page: Page, trade: Trade) -> None:
    if users := section_users(page):
        page.step("stresses.sections", count=len(users))
    for section, whose in users.items():
        page.say(f"stresses.{type(section).__name__.lower()}", members=whose)
        _section(page, trade, section)


def modulus_name(page: Page, section: Section, face: str) -> Name:
    """One S serves both faces of a symmetric section."""
    if section.centroid * 2 == section.depth:
        return Name("S")
    return Name("S", page.notation.plain(Phrase(f"stresses.{face}_index")))


def _section(page: Page, trade: Trade, section: Section) -> None:
    n, size = page.notation, trade.size(LENGTH)
    page.figure(lambda draw: draw.section(section, label=lambda length: (trade.amount(length, LENGTH),)))
    if isinstance(section, Rectangle):
        b, h = given("b", section.b * size), given("h", section.h * size)
        steps = _by_formula(page, b * h, h / 2, b * h**3 / 12)
    elif isinstance(section, Circle):
        d = given("d", section.d * size)
        steps = _by_formula(page, as_formula(PI) * d**2 / 4, d / 2, as_formula(PI) * d**4 / 64)
    else:
        steps = _by_plates(page, trade, section)
    results = {"A": (section.area, AREA), "ȳ": (section.centroid, LENGTH), "I": (section.inertia, SECOND_MOMENT)}
    page.lines(trade.line([n.markup(name), *step], *results[name]) for name, step in zip(results, steps, strict=True))

    arms = {"top": ("{I}/{d - ȳ}", section.depth - section.centroid), "bottom": ("{I}/{ȳ}", section.centroid)}
    lines = {}
    for face, (letters, arm) in arms.items():
        name = modulus_name(page, section, face)
        numbers = Over(trade.number(section.inertia, SECOND_MOMENT), trade.number(arm, LENGTH))
        # With a sum in the arm, the quotient written out is longer than it is helpful.
        shown = [n.name(name), n.markup(letters), *([] if arm.symbols and len(arm.terms) > 1 else [numbers])]
        lines[name] = trade.line(shown, moduli(section)[face], SECTION_MODULUS)
    page.say("stresses.moduli", count=len(lines))
    page.lines(lines.values())


def _by_formula(page: Page, *formulas: Formula) -> list[list[Math]]:
    return [[page.notation.formula(formula), page.notation.formula(formula, {})] for formula in formulas]


def _by_plates(page: Page, trade: Trade, section: Section) -> list[list[Math]]:
    """Adds the table of plates, and returns the steps that lead from it to A, ȳ and I."""
    n, parts, centroid = page.notation, section.parts, section.centroid
    areas, moments = [part.area for part in parts], [part.area * part.level for part in parts]
    own, moved = [part.inertia for part in parts], [part.area * (part.level - centroid) ** 2 for part in parts]
    columns = {
        "b_i": (LENGTH, [part.width for part in parts]),
        "h_i": (LENGTH, [part.height for part in parts]),
        "y_i": (LENGTH, [part.level for part in parts]),
        "A_i": (AREA, areas),
        "A_i y_i": (SECTION_MODULUS, moments),
        "I_i": (SECOND_MOMENT, own),
        "A_i (y_i - ȳ)^2": (SECOND_MOMENT, moved),
    }
    header, cells = [], []
    for label, (dimension, values) in columns.items():
        unit = trade.unit(dimension, section.inertia)
        header.append((n.markup(label),) if unit == Row(()) else (n.markup(label), " (", unit, ")"))
        cells.append([trade.number(value, dimension) for value in values])
    names = ["flange", "web"] if len(parts) == 2 else ["top_flange", "web", "bottom_flange"]
    page.say("stresses.plates")
    page.table(
        [Phrase("stresses.part"), *header],
        ([Phrase(f"stresses.{name}"), *values] for name, *values in zip(names, *cells, strict=True)),
    )

    def added(values: list[Exact], dimension: Dimension) -> Math:
        return summed(trade.number(value, dimension) for value in values)

    lever = Over(trade.number(total(moments), SECTION_MODULUS), trade.number(section.area, AREA))
    return [
        [n.markup("Σ A_i"), added(areas, AREA)],
        [n.markup("{Σ A_i y_i}/{A}"), lever],
        [n.markup("Σ I_i + Σ A_i (y_i - ȳ)^2"), added([total(own), total(moved)], SECOND_MOMENT)],
    ]
