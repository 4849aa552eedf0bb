"""How a solution closes: reactions, diagrams, the deflected shape, and the values asked for."""

from collections.abc import Iterator

from classical.analysis import Analysis
from classical.exact import Exact
from classical.exact.roots import Isolated
from classical.mechanics.extremes import Extreme, contraflexure, largest
from classical.mechanics.forces import Forces
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import Results, dimension_of
from classical.mechanics.stretching import open_states
from classical.model import Target
from classical.quantities.dimension import FORCE, LENGTH, MOMENT, ROTATION, Dimension
from classical.report.maths.nodes import Math, row
from classical.report.narration.equations import is_unwieldy
from classical.report.narration.opening import describe, place_on
from classical.report.narration.page import Cell, Page

ARROWS = {"fx": "→←", "ux": "→←", "fy": "↑↓", "uy": "↑↓", "mz": "↺↻", "rz": "↺↻", "slope": "↺↻"}


def narrate_results(page: Page, analysis: Analysis) -> None:
    _reactions(page, analysis.results)
    _bar_forces(page, analysis.results)
    if not page.structure.is_truss:
        _diagrams(page, analysis)
    _movements(page, analysis.results)
    if find := page.structure.problem.find:
        page.step("closing.answers")
        page.bullets(answer(page, analysis.results, target) for target in find)


def _reactions(page: Page, results: Results) -> None:
    structure = page.structure
    page.step("closing.reactions")
    given = {(r.node, index) for r in structure.restraints.values() for index, part in enumerate(r.direction) if part}
    columns = [
        (i, component) for i, component in enumerate(("fx", "fy", "mz")) if any(index == i for _, index in given)
    ]
    page.table(
        [Phrase("closing.support"), *(page.notation.markup("HVM"[i]) for i, _ in columns)],
        (
            [
                node,
                *(
                    page.directed(reaction[i], MOMENT if i == 2 else FORCE, ARROWS[c]) if (node, i) in given else "–"
                    for i, c in columns
                ),
            ]
            for node, reaction in results.forces.reactions.items()
        ),
    )
    page.figure(lambda draw: draw.reactions(results.forces), Phrase("closing.reactions_figure"))
    open_members = {action.owner for state in open_states(structure) for action in state if not action.is_reaction}
    if decided := [member for member in structure.spans if member in open_members and results.curve(member, "N")]:
        page.say("closing.common_stretch", members=decided)


def _bar_forces(page: Page, results: Results) -> None:
    bars = {name: results.forces.basic(name)[0] for name, span in page.structure.spans.items() if span.is_bar}
    if not bars:
        return
    page.step("closing.bars")
    states = {1: Phrase("closing.tension"), -1: Phrase("closing.compression")}
    sign = page.structure.assumptions.sign
    page.table(
        [Phrase("closing.bar"), page.notation.markup("N"), None],
        ([name, page.notation.amount(force, FORCE), states.get(sign(force) or 0)] for name, force in bars.items()),
        "lrl",
    )
    if page.structure.is_truss:
        what = page.heading_of(Phrase("closing.bars_figure"), FORCE, bars.values())
        page.figure(lambda draw: draw.bar_forces(bars), Phrase("closing.caption", what=what))


def _diagrams(page: Page, analysis: Analysis) -> None:
    n, forces = page.notation, analysis.results.forces
    beams = [span for span in page.structure.spans.values() if not span.is_bar]
    components = [c for c in "NVM" if c != "N" or any(forces.curve(span.name, "N") for span in beams)]
    page.step("closing.diagrams")
    if not page.brief:
        rounded = is_unwieldy(p for span in beams for c in components for p in forces.curve(span.name, c).polynomials)
        page.say("closing.along_rounded" if rounded else "closing.along")
        page.table(
            [
                Phrase("opening.member"),
                page.heading_of(n.markup("x"), LENGTH, [span.length for span in beams]),
                *map(n.markup, components),
            ],
            (cells for span in beams for cells in _formulas(page, analysis.results, span.name, components, rounded)),
            "ll" + "l" * len(components),
        )
    for component in components:
        _diagram(page, forces, component)
    page.say("closing.key_values")
    page.table(
        [Phrase("opening.member"), *(Phrase(f"closing.{key}") for key in ("M_max", "M_min", "contraflexure"))],
        (
            [
                span.name,
                *(_extreme(page, extreme) for extreme in analysis.extremes[span.name, "M"]),
                _zeros(page, analysis.results, span.name),
            ]
            for span in beams
        ),
        "llll",
    )
    for component, dimension in (("M", MOMENT), ("V", FORCE)):
        _largest(page, analysis.results, component, dimension)


def _diagram(page: Page, forces: Forces, component: str) -> None:
    curves = forces.curves(component)
    sizes = [size for curve in curves.values() for piece in curve.polynomials for size in piece.coefficients]
    what = page.heading_of(Phrase(f"closing.{component}_figure"), MOMENT if component == "M" else FORCE, sizes)
    caption = Phrase(f"closing.{page.style.moments_on}_side" if component == "M" else "closing.caption", what=what)
    page.figure(lambda draw: draw.diagram(component, curves), caption)


def _formulas(page: Page, results: Results, member: str, components: list[str], rounded: bool) -> Iterator[list[Cell]]:
    curves = [results.curve(member, component) for component in components]
    stations = curves[0].stations
    pieces = list(zip(*(curve.polynomials for curve in curves), strict=True))
    first = 0
    for last, polynomials in enumerate(pieces):
        if last + 1 == len(pieces) or pieces[last + 1] != polynomials:
            limits = Phrase("working.limits", first=stations[first], last=stations[last + 1])
            yield [
                None if first else member,
                limits,
                *(page.notation.polynomial(p, decimal=rounded) for p in polynomials),
            ]
            first = last + 1


def figure_of(page: Page, value: Exact | Isolated, dimension: Dimension, short: bool = False) -> Math:
    """A value that may have no short closed form."""
    n = page.notation
    if isinstance(value, Exact):
        return (
            row(n.short(value), n.unit(dimension, value)) if short and not value.symbols else n.amount(value, dimension)
        )
    if value.scale == 1:
        return row(n.decimal(value.factor), n.unit(dimension))
    return n.decimal(Exact(*value.factor.as_integer_ratio()) * value.scale)


def _extreme(page: Page, extreme: Extreme | None) -> Phrase:
    if extreme is None:
        return Phrase("closing.depends")
    return Phrase(
        "closing.amount_at",
        amount=figure_of(page, extreme.amount, MOMENT, True),
        at=figure_of(page, extreme.at, LENGTH, True),
    )


def _zeros(page: Page, results: Results, member: str) -> Cell:
    places = contraflexure(results.curve(member, "M"), page.structure.assumptions)
    if places is None:
        return Phrase("closing.depends")
    return (
        Phrase("closing.places", places=[figure_of(page, place, LENGTH, True) for place in places]) if places else "–"
    )


def _largest(page: Page, results: Results, component: str, dimension: Dimension) -> None:
    structure = page.structure
    curves = {name: results.curve(name, component) for name, span in structure.spans.items() if not span.is_bar}
    if any(curves.values()) and (found := largest(curves, structure.assumptions)):
        member, (at, amount) = found
        span = structure.spans[member]
        if isinstance(at, Exact):
            place = place_on(page, span, at)
        else:
            place = Phrase("targets.within", member=member, at=figure_of(page, at, LENGTH), start=span.start)
        page.say(f"closing.largest_{component}", amount=figure_of(page, amount, dimension), place=place)


def _movements(page: Page, results: Results) -> None:
    structure, n = page.structure, page.notation
    page.step("closing.movements")
    values = {c: [results.value(Target(node, c)) for node in structure.nodes] for c in ("ux", "uy", "rz")}
    shown = {component: found for component, found in values.items() if any(found)}
    letters = {"ux": "u", "uy": "v", "rz": "θ"}
    if shown:
        page.table(
            [
                Phrase("opening.joint"),
                *(
                    page.heading_of(n.markup(letters[c]), ROTATION if c == "rz" else LENGTH, filter(None, found))
                    for c, found in shown.items()
                ),
            ],
            (
                [
                    node,
                    *(
                        "–" if (value := found[i]) is None else page.directed(value, LENGTH, ARROWS[c], short=True)
                        for c, found in shown.items()
                    ),
                ]
                for i, node in enumerate(structure.nodes)
                if any(found[i] for found in shown.values())
            ),
        )
    else:
        page.say("closing.joints_still")
    page.figure(lambda draw: draw.deflected(results), Phrase("closing.deflected_figure"))
    if not structure.is_truss:
        _largest(page, results, "deflection", LENGTH)


def answer(page: Page, results: Results, target: Target) -> Phrase:
    """A value asked for, with its direction; both values, at a jump."""
    before, after = results.value(target), results.value_after(target)
    what = page.capitalised(describe(page, target))
    if before is None or after is None:
        return Phrase("closing.no_rotation", what=what)
    if before != after:
        return Phrase("closing.jump", what=what, before=signed(page, target, before), after=signed(page, target, after))
    return Phrase("closing.answer", what=what, amount=signed(page, target, before))


def signed(page: Page, target: Target, value: Exact) -> Math:
    arrows = ARROWS.get("mz" if target.component.endswith(".mz") else target.component)
    if target.component == "deflection":
        span = page.structure.spans[target.owner]
        across = {(1, 0): "↑↓", (-1, 0): "↓↑", (0, 1): "←→", (0, -1): "→←"}
        arrows = next((pair for (c, s), pair in across.items() if span.cos == c and span.sin == s), None)
    dimension = dimension_of(target)
    return page.directed(value, dimension, arrows) if arrows else page.notation.amount(value, dimension)
