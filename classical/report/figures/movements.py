"""The structure displaced: its deflected shape, and a sway mode."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from classical.exact import ZERO, Exact
from classical.mechanics.results import Results
from classical.quantities.dimension import LENGTH
from classical.report.figures.arrows import arrow
from classical.report.figures.canvas import HAIR, THICK, THIN
from classical.report.figures.curves import Curve
from classical.report.figures.diagrams import trace
from classical.report.figures.placement import Rank, fan
from classical.report.figures.plane import RIGHT, UP, dot, unit
from classical.report.figures.sheet import Axis, Sheet
from classical.report.figures.skeleton import HINGE, draw_outline, draw_supports, hinged_ends, name_nodes
from classical.report.text import Text


class _Movement(NamedTuple):
    """One component of one point's movement."""

    size: float
    way: complex
    origin: complex
    whole: complex  # the point's whole movement
    value: Exact | tuple[Curve, float]  # or the turning point that has it


def draw_deflected(sheet: Sheet, results: Results) -> None:
    moves = {node: complex(*map(sheet.sample, results.translation(node))) for node in sheet.nodes}
    curves = {name: trace(sheet, name, results.curve(name, "deflection")) for name in sheet.axes}

    def moved(name: str, x: float, deflection: float) -> complex:
        axis, member = sheet.axes[name], sheet.problem.members[name]
        first, last = dot(moves[member.start], axis.along), dot(moves[member.end], axis.along)
        return axis.along * complex(first + (last - first) * x / axis.span, deflection)

    shapes = {
        name: [(sheet.axes[name].at(x), moved(name, x, v)) for curve in pieces for x, v in curve.points]
        for name, pieces in curves.items()
    }
    largest = max(abs(move) for shape in shapes.values() for _, move in shape)
    most = 9 * sheet.reach if sheet.scene.is_level else min(7 * sheet.reach, max(0.2 * sheet.spacing, 4))
    gain = most * (0.5 if sheet.is_dense else 1) / largest if largest else 0
    draw_outline(sheet)
    for shape in shapes.values():
        sheet.line([point + gain * move for point, move in shape], 0.5 * max(sheet.symbols, 0.3))
    places = {node: point + gain * moves[node] for node, point in sheet.nodes.items()}
    for node, names in hinged_ends(sheet).items():
        if names is None:
            sheet.disc(places[node], 0.7 * max(sheet.symbols, 0.4))
    found = list(_at_nodes(sheet, results, moves))
    for name, pieces in curves.items():
        axis = sheet.axes[name]
        for curve in pieces:
            inside: list[tuple[float, Exact | tuple[Curve, float]]] = [(x, (curve, x)) for x in curve.turning_points()]
            if curve is not pieces[-1]:
                inside.append((curve.end, curve.piece.polynomial(curve.piece.end)))
            found += [
                _Movement(curve(x), axis.normal, axis.at(x), moved(name, x, curve(x)), value) for x, value in inside
            ]
    _label_largest(sheet, found, gain)
    sheet.nodes = places  # supports and names go with their joints
    draw_supports(sheet, sheet.problem.supports)
    if sheet.spacing > 18:
        name_nodes(sheet, Rank.SPARE)


def _at_nodes(sheet: Sheet, results: Results, moves: Mapping[str, complex]) -> Iterator[_Movement]:
    for node, move in moves.items():
        for way, value in zip((RIGHT, UP), results.translation(node), strict=True):
            yield _Movement(dot(move, way), way, sheet.nodes[node], move, value)


def _label_largest(sheet: Sheet, movements: list[_Movement], gain: float) -> None:
    """The largest movement, and the largest at right angles to it if that is elsewhere and plain to see."""
    ranked = sorted(movements, key=lambda m: -abs(m.size) * (1 + 1e-9 * isinstance(m.value, Exact)))
    first = ranked[0]
    square = [m for m in ranked if abs(dot(m.way, first.way)) < 1e-9 and abs(m.size) > 0.15 * abs(first.size)]
    for most in (first, *(m for m in square[:1] if abs(m.origin - first.origin) > 1)):
        sign = 1 if most.size > 0 else -1
        if most.size and (size := sheet.keyed(_size(sheet, most, sign))):
            point, way = most.origin + gain * most.whole, most.way * sign
            tail = point - gain * most.size * most.way
            arrow(sheet, tail, point, 0.18, 1.7)
            sheet.label(size, [(point, way), (tail, -way), *fan(point, way)[1:]], size=0.92)


def _size(sheet: Sheet, movement: _Movement, sign: int) -> Text:
    if isinstance(movement.value, Exact):
        return sheet.scene.amount(movement.value * sign, LENGTH)
    curve, x = movement.value
    return curve.peak(x, sheet.scene, sign, LENGTH)


def draw_sway(
    sheet: Sheet, movements: Mapping[str, tuple[Exact, Exact]], chords: Mapping[str, Text], label: Text
) -> None:
    moves = {node: complex(*map(sheet.sample, movements.get(node, (ZERO, ZERO)))) for node in sheet.nodes}
    gain = min(9 * sheet.reach, 0.2 * sheet.spacing) / (max(map(abs, moves.values())) or 1)
    draw_outline(sheet)
    places = {node: point + gain * moves[node] for node, point in sheet.nodes.items()}
    for name, member in sheet.problem.members.items():
        axis = Axis(places[member.start], places[member.end], 1.0)
        sheet.line([axis.start, axis.end], 0.8 * THICK)
        shift = moves[member.start] + moves[member.end]
        side = axis.normal if dot(shift, axis.normal) > 0 else -axis.normal
        sheet.label(chords.get(name, ()), axis.spots(side), Rank.NAME, 0.92)
    for point in places.values():
        sheet.disc(point, HINGE * max(sheet.symbols, 0.4))
    _label_sway(sheet, moves, gain, label)
    sheet.nodes = places
    draw_supports(sheet, sheet.problem.supports, turning=True)
    name_nodes(sheet, Rank.SPARE)


def _label_sway(sheet: Sheet, moves: Mapping[str, complex], gain: float, label: Text) -> None:
    """The sway is measured at a joint that moves by one unit along an axis, or else at the one that moves most."""
    units = [(node, way) for way in (RIGHT, UP) for node, move in moves.items() if abs(dot(move, way) - 1) < 1e-9]
    farthest = max(moves, key=lambda node: abs(moves[node]))
    node, way = units[0] if units else (farthest, unit(moves[farthest]))
    side = UP if way == RIGHT else way * -1j
    start = sheet.nodes[node] + side * (3.5 + max(0, gain * dot(moves[node], side)))
    end = start + way * gain * dot(moves[node], way)
    arrow(sheet, start, end, THIN, 1.8)
    for point in (start, end):
        sheet.line([point - 2 * side, point + 1.2 * side], HAIR)
    sheet.label(label, [((start + end) / 2 + 0.6 * side, side), (start, -way), (end, way)])
