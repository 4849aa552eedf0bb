"""Figures of a straight beam, with x from its left end: M/EI by parts, a tangent, and the conjugate beam."""

from collections.abc import Sequence

from classical.exact import Exact, Piece, Polynomial
from classical.mechanics.results import Results
from classical.report.figures.arrows import arrow
from classical.report.figures.canvas import HAIR, MEDIUM, THICK, THIN
from classical.report.figures.curves import Curve
from classical.report.figures.diagrams import trace
from classical.report.figures.ordinates import Plot, draw_plots
from classical.report.figures.placement import Rank, fan
from classical.report.figures.plane import DOWN, LEFT, RIGHT, UP, dot, spread, unit
from classical.report.figures.sheet import Axis, Sheet
from classical.report.figures.skeleton import HINGE, draw_outline, draw_supports, name_nodes
from classical.report.figures.supports import draw_support
from classical.report.text import Text

_HOLDS = {
    "fixed": ("x", "y", "rz"),
    "pin": ("x", "y"),
    "roller": ("y",),
    "hinge on roller": ("y",),
    "guided": ("x", "rz"),
    "hinge": (),
    "free": (),
}


def _whole(sheet: Sheet) -> Axis:
    """From the leftmost node to the rightmost, or from the foot of a column to its top."""
    points = sorted(sheet.nodes.values(), key=lambda point: (round(point.real, 6), point.imag))
    return Axis(points[0], points[-1], abs(points[-1] - points[0]) / sheet.scale)


def _laid_flat(sheet: Sheet) -> Axis:
    span = _whole(sheet).span
    half = sheet.format.width * 0.36 if not sheet.scene.is_level else span * sheet.scale / 2
    return Axis(complex(-half), complex(half), span)


def draw_parts(sheet: Sheet, parts: Sequence[tuple[Exact, Exact, Polynomial, Text]]) -> None:
    """To one scale, each part on the first line that has room for it."""
    beam = _laid_flat(sheet)
    rows: list[list[tuple[Curve, Text]]] = [[]]
    for start, end, polynomial, text in parts:
        curve = Curve(Piece(start, end, polynomial), sheet.sample)
        free = [row for row in rows if all(curve.start >= old.end or curve.end <= old.start for old, _ in row)]
        if not free:
            rows.append([])
        (free or rows[-1:])[0].append((curve, text))
    heights = [[0.0, *(value for curve, _ in row for _, value in curve.points)] for row in rows]
    largest = max(abs(value) for row in heights for value in row) or 1
    depth = sum(max(row) - min(row) for row in heights) / largest or 1
    rise = max(3, min(15 * sheet.reach, (sheet.format.height - 12 * len(rows) - 8) / depth)) / largest
    level = 0.0
    for row, values in zip(rows, heights, strict=True):
        level -= rise * max(values)
        axis = Axis(beam.start + level * UP, beam.end + level * UP, beam.span)
        draw_plots(sheet, [Plot(axis, [curve], rise * UP) for curve, _ in row], signs=False)
        sheet.line([axis.start, axis.end], MEDIUM)
        for curve, text in row:
            _name_part(sheet, Plot(axis, [curve], rise * UP), text)
        level += rise * min(values) - 11
    _name_stations(sheet, beam, level + 5)


def _name_part(sheet: Sheet, plot: Plot, text: Text) -> None:
    """Inside it if it fits, and otherwise just across the line."""
    curve = plot.curves[0]
    places = spread(curve.start, curve.end, 24)[1::2]
    x = sum(x * abs(curve(x)) for x in places) / (sum(abs(curve(x)) for x in places) or 1)
    inside = [(plot.point(x, curve(x) / 2), 0j)] if abs(curve(x) * plot.rise) > 4.6 else []
    sheet.label(text, [*inside, *fan(plot.axis.at(x), DOWN if curve(x) > 0 else UP)])


def _name_stations(sheet: Sheet, beam: Axis, level: float) -> None:
    whole = _whole(sheet)
    for node, point in sheet.nodes.items():
        foot = beam.at(abs(point - whole.start) / sheet.scale) + level * UP
        sheet.line([foot, foot + UP], HAIR)
        sheet.label((node,), [(foot, DOWN)], Rank.SPARE)


def draw_tangent(sheet: Sheet, results: Results, at: Exact, to: Exact, label: Text) -> None:
    beam, near, far = _whole(sheet), sheet.sample(at), sheet.sample(to)
    # Each piece of the elastic curve, with the x of its member's start, and −1 if the member runs leftwards.
    pieces = [
        (curve, dot(axis.start - beam.start, beam.along) / sheet.scale, round(dot(axis.along, beam.along)))
        for name, axis in sheet.axes.items()
        for curve in trace(sheet, name, results.curve(name, "deflection"))
    ]

    def state(x: float, towards: float) -> tuple[float, float]:
        """The deflection and slope at x, on the side of any hinge that faces `towards`."""
        probe = x + 1e-7 * (towards - x)
        curve, origin, sense = min(
            pieces, key=lambda p: max(p[0].start - (probe - p[1]) * p[2], (probe - p[1]) * p[2] - p[0].end)
        )
        return sense * curve((x - origin) * sense), curve.slope((x - origin) * sense)

    (height, slope), (reached, _) = state(near, far), state(far, near)
    aimed = height + slope * (far - near)
    bent = max(curve.largest for curve, _, _ in pieces)
    gain = min(11 * sheet.reach / bent, 24 * sheet.reach / (abs(aimed) or bent)) if bent else 0

    def point(x: float, deflection: float) -> complex:
        return beam.at(x) + gain * deflection * beam.normal

    draw_outline(sheet)
    for curve, origin, sense in pieces:
        sheet.line([point(origin + sense * x, sense * v) for x, v in curve.points], 0.8 * THICK)
    draw_supports(sheet, sheet.problem.supports)
    touch, on_tangent, on_curve = point(near, height), point(far, aimed), point(far, reached)
    sheet.line([touch - 7 * unit(on_tangent - touch), on_tangent + 5 * unit(on_tangent - touch)], THIN)
    sheet.disc(touch, 0.55, fill="black")
    _draw_deviation(sheet, on_tangent, on_curve, beam.along * (1 if far > near else -1), label)
    name_nodes(sheet)


def _draw_deviation(sheet: Sheet, start: complex, end: complex, outwards: complex, label: Text) -> None:
    """Measured a little to one side, where a support would hide it."""
    supported = any(abs(sheet.nodes[node] - end) < 5 for node in sheet.problem.supports)
    aside = 7 * outwards * sheet.symbols if supported else 0
    middle = (start + end) / 2 + aside
    for point in (start, end):
        if supported:
            sheet.line([point, point + 1.2 * aside], HAIR)
        arrow(sheet, middle, point + aside, THIN, 1.7)
    sheet.label(label, [(middle + 0.4 * outwards, outwards), *fan(middle, -outwards)])


def draw_conjugate(sheet: Sheet, supports: Sequence[tuple[Exact, str, Text]], load: Sequence[Piece]) -> None:
    """Positive M/EI stands above the beam and pulls it up."""
    beam = _laid_flat(sheet)
    curves = [Curve(piece, sheet.sample) for piece in load if piece.polynomial]
    largest = max((curve.largest for curve in curves), default=0)
    if largest:
        plot = Plot(beam, curves, 14 * sheet.reach / largest * UP)
        draw_plots(sheet, [plot], signs=False)
        for x in spread(0, beam.span, 2 * round(beam.length / 4.5))[1::2]:
            value = sum(curve(x) for curve in curves if curve.start <= x < curve.end)
            if abs(value * plot.rise) > 2.2:
                arrow(sheet, beam.at(x), plot.point(x, value), 0.18, 1.5)
    sheet.line([beam.start, beam.end], THICK)
    for place, kind, name in supports:
        point = beam.at(sheet.sample(place))
        taken = [way for way, end in ((LEFT, beam.start), (RIGHT, beam.end)) if abs(point - end) > 1e-6]
        draw_support(sheet, point, _HOLDS[kind], RIGHT, taken, sheet.symbols)
        if kind.startswith("hinge"):
            sheet.disc(point, HINGE * sheet.symbols)
        outwards = [-way for way in taken if len(taken) == 1]
        ways = (*outwards, DOWN, UP, -1 + 1j, 1 + 1j)
        sheet.label(name, [(point + out * unit(way), way) for out in (0.5, 2.5, 5.6) for way in ways], Rank.NAME)
