"""The M/EI diagram by parts, and its table of areas and centroids."""

from collections.abc import Sequence

from classical.exact import ZERO, Exact, Linear
from classical.exact.formula import Formula, Given, Name, Negative, Product, Sum
from classical.mechanics.phrase import Phrase
from classical.methods.beams.areas import Areas, Part
from classical.methods.common.working import Equation, System
from classical.quantities.dimension import CURVATURE, LENGTH
from classical.report.maths.arithmetic import divided
from classical.report.maths.nodes import Math
from classical.report.narration.equations import listing
from classical.report.narration.methods.beams import in_unknowns, narrate_systems
from classical.report.narration.page import Cell, Page

_SHAPES = ("rectangle", "triangle", "parabola", "cubic")
_DRAWN = 14  # parts; more cannot be told apart


def narrate_parts(page: Page, areas: Areas) -> None:
    line, parts = areas.line, areas.whole
    page.step("areas.step")
    if not parts:
        page.say("areas.none")
        return
    page.paragraph(
        Phrase("areas.why"),
        Phrase("areas.from_right") if any(part.tip > part.heel for part in parts) else None,
        Phrase("areas.stretches") if len({part.heel for part in parts}) > 1 else None,
        Phrase("areas.heat") if any(part.is_thermal for part in parts) else None,
        Phrase("areas.rigid") if not all(segment.flexibility for segment in line.segments) else None,
        Phrase("areas.formulas"),
    )
    shown = [part for part in parts if areas.outline(part)]
    if 0 < len(shown) <= _DRAWN:
        drawn = [
            (line.stations[min(p.tip, p.heel)], line.stations[max(p.tip, p.heel)], areas.outline(p), page.text(p.name))
            for p in shown
        ]
        page.figure(
            lambda draw: draw.parts(drawn), Phrase("areas.figure_later" if areas.beam.redundancy else "areas.figure")
        )
    tabulate(page, areas, parts, is_solved=False)


def tabulate(page: Page, areas: Areas, parts: Sequence[Part], is_solved: bool = True) -> None:
    n, line, working = page.notation, areas.line, areas.beam.working
    values = working.values if is_solved else areas.beam.known

    def cells(part: Part) -> list[Cell]:
        first, last = sorted((part.tip, part.heel))
        shape = _SHAPES[part.degree] if part.degree < len(_SHAPES) else "spandrel"
        area = working.quantities[part.name].formula
        assert area is not None
        height, flexibility = part.height.linear(values), ZERO if part.is_thermal else line.segments[first].flexibility
        return [
            part.name,
            Phrase("areas.thermal" if part.is_thermal else f"areas.{shape}", degree=part.degree),
            Phrase("working.limits", first=line.stations[first], last=line.stations[last]),
            _over_rigidity(page, height, flexibility),
            _over_rigidity(page, area.linear(values), flexibility if height.coefficients else ZERO),
            part.centroid,
        ]

    heights = [size for part in parts for size in (part.height.linear(values).constant, part.centroid)]
    is_numeric = not any(part.height.linear(values).coefficients for part in parts)
    page.table(
        [
            Phrase("areas.part"),
            Phrase("areas.shape"),
            page.heading_of(n.markup("x"), LENGTH, line.stations),
            page.heading_of(Phrase("areas.height"), CURVATURE, heights) if is_numeric else Phrase("areas.height"),
            Phrase("areas.area"),
            page.heading_of(Phrase("areas.centroid"), LENGTH, line.stations),
        ],
        map(cells, parts),
        "lllrrr",
    )


def narrate_solving(page: Page, areas: Areas, systems: Sequence[System]) -> None:
    """First the equations that lead to the reactions; the rest then have the areas as numbers."""
    values = areas.beam.working.values
    narrate_systems(page, systems[: len(systems) - len(areas.later)], values)
    if areas.settled:
        page.say("areas.settled")
        is_long = any(len(quantity.value.terms) > 1 for quantity in areas.settled)
        listing(page, areas.settled, across=1 if is_long else 3)
    names = {quantity.name for quantity in areas.settled}
    later = [
        system._replace(
            equations=tuple(
                Equation(_named(left, names), _named(right, names), why) for left, right, why in system.equations
            )
        )
        for system in areas.later
    ]
    narrate_systems(page, later, values)


def _named(formula: Formula, names: set[Name]) -> Formula:
    """These quantities by their names alone, now that they have values."""
    match formula:
        case Given(name) if name in names:
            return name
        case Negative(operand):
            return Negative(_named(operand, names))
        case Sum(operands) | Product(operands):
            return type(formula)(tuple(_named(operand, names) for operand in operands))
    return formula


def _over_rigidity(page: Page, form: Linear[Name], flexibility: Exact) -> Math:
    """The moment stays in sight above EI, unless the whole is one short term."""
    if not flexibility or (flexibility.symbols and len(form.coefficients) + bool(form.constant) < 2):
        return in_unknowns(page, form)
    return divided(in_unknowns(page, form / flexibility), page.notation.value(1 / flexibility))


def narrate_cut_parts(page: Page, areas: Areas, parts: Sequence[Part]) -> None:
    """Parts that a point inside a bay has cut short."""
    if parts:
        page.say("areas.cut_short")
        tabulate(page, areas, parts)
