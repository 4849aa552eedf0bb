"""N, V and M along the members: formulas, diagrams and key values."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from classical.analysis import Analysis
from classical.exact import Exact, Piecewise
from classical.exact.roots import Isolated
from classical.mechanics.extremes import Extreme, contraflexure, largest
from classical.mechanics.forces import Forces
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import Results
from classical.mechanics.span import Span
from classical.quantities.dimension import FORCE, LENGTH, MOMENT, Dimension
from classical.report.figures.lattice import is_lattice
from classical.report.maths.nodes import Fenced, Math, Sign, row
from classical.report.maths.plain import plain
from classical.report.narration.equations import is_unwieldy
from classical.report.narration.page import Cell, Page
from classical.report.narration.targets import place_on
from classical.report.text import Text

_ACROSS = 90  # characters of formulas in one row; longer ones are displayed, not squeezed into a table


class _Segment(NamedTuple):
    member: str
    limits: Phrase
    formulas: list[Math]


def narrate_internal_forces(page: Page, analysis: Analysis) -> None:
    results, forces = analysis.results, analysis.results.forces
    beams = [span for span in page.structure.spans.values() if not span.is_bar]
    components = [c for c in "NVM" if c != "N" or any(forces.curve(span.name, "N") for span in beams)]
    page.step("closing.diagrams")
    if page.brief:
        _end_values(page, forces, beams, components)
    else:
        _along_members(page, results, beams, components)
    for component in components:
        _diagram(page, forces, component)
    # A summary lists only the members whose moment is not a straight line between its end values.
    _key_values(page, analysis, [span.name for span in beams if span.simple.M or not page.brief])
    narrate_largest(page, results, "M", MOMENT)
    narrate_largest(page, results, "V", FORCE)


def _along_members(page: Page, results: Results, beams: list[Span], components: list[str]) -> None:
    n, curves = page.notation, {c: [results.curve(span.name, c) for span in beams] for c in components}
    rounded = is_unwieldy(piece for found in curves.values() for curve in found for piece in curve.polynomials)
    page.say("closing.along_rounded" if rounded else "closing.along")
    segments = [segment for span in beams for segment in _segments(page, results, span.name, components, rounded)]
    columns = zip(*(segment.formulas for segment in segments), strict=True)
    if sum(max(len(plain(formula)) for formula in column) for column in columns) > _ACROSS:
        for member, limits, formulas in segments:
            page.say("closing.segment", member=member, limits=limits)
            page.lines(n.chain(n.markup(c), formula) for c, formula in zip(components, formulas, strict=True))
        return
    page.table(
        [
            Phrase("opening.member"),
            page.heading_of(n.markup("x"), LENGTH, [span.length for span in beams]),
            *(page.force_heading(n.markup(component), component, found) for component, found in curves.items()),
        ],
        (
            [None if i and segments[i - 1].member == member else member, limits, *formulas]
            for i, (member, limits, formulas) in enumerate(segments)
        ),
        "ll" + "l" * len(components),
    )


def _key_values(page: Page, analysis: Analysis, members: list[str]) -> None:
    def cells(member: str) -> list[Cell]:
        greatest, least = analysis.extremes[member, "M"]
        return [member, _extreme(page, greatest), _extreme(page, least), _zeros(page, analysis.results, member)]

    if members:
        page.say("closing.key_values")
        headings = [Phrase(f"closing.{key}") for key in ("M_max", "M_min", "contraflexure")]
        page.table([Phrase("opening.member"), *headings], map(cells, members), "llll")


def _end_values(page: Page, forces: Forces, beams: list[Span], components: list[str]) -> None:
    n, labels = page.notation, [(c, side) for c in components for side in (0, 1)]
    values = [
        [(curve := forces.curve(span.name, c)).before(curve.stations[-side]) for c, side in labels] for span in beams
    ]
    page.say("closing.end_values")
    page.table(
        [
            Phrase("opening.member"),
            *(
                page.heading_of(n.markup(f"{c}_{side + 1}"), MOMENT if c == "M" else FORCE, column)
                for (c, side), column in zip(labels, zip(*values, strict=True), strict=True)
            ),
        ],
        ([span.name, *map(n.short, found)] for span, found in zip(beams, values, strict=True)),
    )


def _diagram(page: Page, forces: Forces, component: str) -> None:
    curves = forces.curves(component)
    what = page.force_heading(Phrase(f"closing.{component}_figure"), component, curves.values())
    side = f"closing.{page.style.moments_on}_side" if component == "M" else "closing.caption"
    groups = {"caption": curves}
    if component != "N" and page.illustrated and is_lattice(page.structure):
        level = {name: curve for name, curve in curves.items() if not page.structure.spans[name].sin}
        others = {name: curve for name, curve in curves.items() if name not in level}
        if any(level.values()) and any(others.values()):
            groups = {"in_level": level, "in_others": others}
    for key, group in groups.items():
        _drawn(page, component, group, Phrase(side, what=Phrase(f"closing.{key}", what=what)))


def _drawn(page: Page, component: str, curves: Mapping[str, Piecewise], caption: Phrase) -> None:
    page.figure(lambda draw: draw.diagram(component, curves), caption)


def _segments(page: Page, results: Results, member: str, components: list[str], rounded: bool) -> Iterator[_Segment]:
    curves = [results.curve(member, component) for component in components]
    stations = curves[0].stations
    pieces = list(zip(*(curve.polynomials for curve in curves), strict=True))
    first = 0
    for last, polynomials in enumerate(pieces):
        if last + 1 == len(pieces) or pieces[last + 1] != polynomials:
            limits = Phrase("working.limits", first=stations[first], last=stations[last + 1])
            yield _Segment(member, limits, [page.notation.polynomial(p, decimal=rounded) for p in polynomials])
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
    return n.decimal(_as_fraction(value))


def _as_fraction(value: Isolated) -> Exact:
    """Its nearest float, which is fit to be rounded or to give a sign."""
    return Exact(*value.factor.as_integer_ratio()) * value.scale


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


def narrate_largest(page: Page, results: Results, component: str, dimension: Dimension) -> None:
    structure = page.structure
    curves = {name: results.curve(name, component) for name, span in structure.spans.items() if not span.is_bar}
    if any(curves.values()) and (found := largest(curves, structure.assumptions)):
        member, (at, amount) = found
        span = structure.spans[member]
        if isinstance(at, Exact):
            place = place_on(page, span, at)
        else:
            place = Phrase("targets.within", member=member, at=figure_of(page, at, LENGTH), start=span.start)
        shown: Text = (figure_of(page, amount, dimension),)
        size = amount if isinstance(amount, Exact) else _as_fraction(amount)
        sign = structure.assumptions.sign(size)
        if component == "deflection" and sign and (arrows := arrows_across(span)):
            shown += (" ", Fenced(Sign(arrows[sign < 0])))
        page.say(f"closing.largest_{component}", amount=shown, place=place)


def arrows_across(span: Span) -> str | None:
    """The way of a positive deflection, then of a negative one, if the member is level or upright."""
    across = {(1, 0): "↑↓", (-1, 0): "↓↑", (0, 1): "←→", (0, -1): "→←"}
    return next((pair for (c, s), pair in across.items() if span.cos == c and span.sin == s), None)
