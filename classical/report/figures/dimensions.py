"""Chains of dimensions, through the nodes and the places of loads."""

from collections.abc import Container, Iterable, Sequence
from itertools import groupby, pairwise

from classical.exact import ZERO, Exact
from classical.quantities.dimension import LENGTH
from classical.report.figures.canvas import HAIR, THIN, Canvas
from classical.report.figures.placement import Rank
from classical.report.figures.plane import DOWN, LEFT, RIGHT, UP, dot, unit
from classical.report.figures.proportions import positions_of
from classical.report.figures.sheet import Sheet
from classical.report.maths.nodes import Digits, Fenced, Sign, row
from classical.report.maths.signs import is_sum
from classical.report.text import Text

Station = tuple[Exact, complex]  # a distance along a chain, and its place on the page


def draw_dimension(canvas: Canvas, start: complex, end: complex, side: complex, text: Text) -> None:
    """A line between two ticks, with its label on `side` for choice."""
    slash = unit(end - start) * (0.6 + 0.6j)
    canvas.line([start, end], HAIR)
    for point in (start, end):
        canvas.line([point - 1.4 * side, point + 1.4 * side], HAIR)
        canvas.line([point - slash, point + slash], THIN)
    middle = (start + end) / 2
    canvas.label(text, [(middle + out * way, way) for out in (0, 1.2) for way in (side, -side)], Rank.NAME, 0.92)


def draw_slanted_dimensions(sheet: Sheet) -> None:
    """Loads on a sloping member are placed along it, as the problem gives them."""
    for name, positions in _load_positions(sheet).items():
        axis, span = sheet.axes[name], sheet.scene.structure.spans[name]
        if abs(axis.along.real * axis.along.imag) > 1e-9:
            side = -axis.upper
            stations = _ordered(sheet, (ZERO, *positions, span.length))
            if len(stations) > 2:
                _draw_chain(sheet, [(x, axis.at(sheet.sample(x)) + 5 * side) for x in stations], side)


def draw_dimensions(sheet: Sheet) -> None:
    """Below and beside all that is drawn so far: through the loads, then from node to node."""
    sheet.settle()
    bounds, centre = sheet.obstacles.bounds, sheet.scene.bounds.centre
    edges = sheet.scene.bounds.width * sheet.scale / 2
    on_left = -bounds.left - edges < bounds.right - edges - 3
    for index, along, side in ((0, RIGHT, DOWN), (1, UP, LEFT if on_left else RIGHT)):
        joints = _ordered(sheet, (point[index] for point in sheet.problem.nodes.values()))
        every = _ordered(sheet, [*joints, *_load_coordinates(sheet, index, along)])
        if len(joints) < 2:
            continue
        edge = complex(0, bounds.bottom - 2) if side == DOWN else complex(bounds.left if on_left else bounds.right)
        for chain in (every, joints) if len(every) > len(joints) else (every,):
            line = edge + 4 * side
            stations = [(x, line + along * (sheet.sample(x) - dot(centre, along)) * sheet.scale) for x in chain]
            _draw_chain(sheet, stations, UP if side == DOWN else side, () if chain is every else set(pairwise(every)))
            sheet.settle()
            now = sheet.obstacles.bounds
            edge = complex(0, now.bottom - 1) if side == DOWN else complex(now.left + 1 if on_left else now.right - 1)


def _load_positions(sheet: Sheet) -> dict[str, list[Exact]]:
    found: dict[str, list[Exact]] = {}
    for load in sheet.problem.loads:
        if member := getattr(load, "member", None):
            found.setdefault(member, []).extend(positions_of(load))
    return found


def _load_coordinates(sheet: Sheet, index: int, along: complex) -> Iterable[Exact]:
    for name, positions in _load_positions(sheet).items():
        cosine = dot(sheet.axes[name].along, along)
        if abs(cosine) > 1 - 1e-12:
            origin = sheet.problem.nodes[sheet.problem.members[name].start][index]
            yield from (origin + position * round(cosine) for position in positions)


def _ordered(sheet: Sheet, distances: Iterable[Exact]) -> list[Exact]:
    by_size = {sheet.sample(distance): distance for distance in distances}
    return [by_size[size] for size in sorted(by_size)]


def _draw_chain(
    sheet: Sheet, stations: Sequence[Station], side: complex, given: Container[tuple[Exact, Exact]] = ()
) -> None:
    """Equal steps too short for a label each are given together, as 8 × 70 cm. Those `given` are left out."""
    scene = sheet.scene
    steps = [(ZERO if (a, b) in given else b - a, start, end) for (a, start), (b, end) in pairwise(stations)]
    for step, group in groupby(steps, key=lambda link: link[0]):
        links = [(start, end) for _, start, end in group if step]
        text = scene.amount(step, LENGTH)
        needed = sheet.width_of(text) + 1 if abs(side.imag) > 0.5 else 4.5
        if len(links) > 1 and abs(links[0][1] - links[0][0]) < needed:
            size = scene.notation.short(step)
            count = row(Digits(str(len(links))), Sign("×"), Fenced(size) if is_sum(size) else size)
            text, links = (row(count, scene.notation.unit(LENGTH, step)),), [(links[0][0], links[-1][1])]
        for start, end in links:
            draw_dimension(sheet, start, end, side, text)
