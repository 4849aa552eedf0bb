"""Where a label goes: the nearest free place to what it names, or further off at the end of a leader."""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from classical.report.figures.obstacles import Obstacles
from classical.report.figures.plane import COMPASS, Box, unit

# A point, and the way from it in which a label may stand; with no way, the label is centred on the point.
Spot = tuple[complex, complex]

_CLEAR = 0.45  # kept empty around a label
_GAPS = (0.9, 1.8, 3.0)
_LEADERS = (5.0, 8.0, 12.0, 18.0)


class Rank(IntEnum):
    """Labels are placed in this order. Only the first two kinds may take a leader."""

    ESSENTIAL = 0
    NAME = 1
    USEFUL = 2
    SPARE = 3


class Place(NamedTuple):
    box: Box
    leader: tuple[complex, complex] | None = None


def fan(point: complex, way: complex) -> list[Spot]:
    """Straight on from a point, or else ever more to either side."""
    return [(point, way * turn) for turn in (1, 1 + 1j, 1 - 1j, 1j, -1j)]


def beside(obstacles: Obstacles, spots: Sequence[Spot], size: tuple[float, float]) -> Place | None:
    shaded = None
    for gap in _GAPS if spots[-1][1] else _GAPS[:1]:
        for point, way in spots:
            box = _box(point, way, gap, size)
            # A label beyond another line would seem to belong to that line.
            if not obstacles.blocked(_padded(box)) and (gap == _GAPS[0] or _in_sight(obstacles, point, way, gap)):
                if not way or not obstacles.shaded(box):
                    return Place(box)
                shaded = shaded or Place(box)
        if shaded and gap > _GAPS[0]:
            break
    return shaded


def _in_sight(obstacles: Obstacles, point: complex, way: complex, gap: float) -> bool:
    return obstacles.crossings(point + 0.4 * unit(way), point + gap * unit(way)) == 0


def led(obstacles: Obstacles, spot: Spot, size: tuple[float, float]) -> Place | None:
    point, preferred = spot
    ways = sorted(COMPASS, key=lambda way: abs(way - unit(preferred)))
    best, least = None, 30.0
    for length in _LEADERS:
        for way in ways:
            if length >= least:
                return best
            box = _box(point, way, length, size)
            if obstacles.blocked(_padded(box)):
                continue
            leader = point + 0.4 * way, point + (length - 0.7) * way
            crossed = obstacles.crossings(*leader)
            if crossed is not None and length + 6 * crossed < least:
                best, least = Place(box, leader), length + 6 * crossed
    return best


def _box(point: complex, way: complex, gap: float, size: tuple[float, float]) -> Box:
    """The box whose nearest side or corner is `gap` from the point."""
    width, height = size
    way = way and way / abs(way)
    if abs(way.imag) > 0.9:
        # Over a gentle slope the label stays centred, and rises to clear it.
        centre = point + way * (gap + (abs(way.real) * width + abs(way.imag) * height) / 2)
        return Box(centre.real - width / 2, centre.imag - height / 2, centre.real + width / 2, centre.imag + height / 2)
    x = point.real + gap * way.real + width / 2 * (max(-1.0, min(1.0, 4 * way.real)) - 1)
    y = point.imag + gap * way.imag + height / 2 * (max(-1.0, min(1.0, 4 * way.imag)) - 1)
    return Box(x, y, x + width, y + height)


def _padded(box: Box) -> Box:
    return Box(box[0] - _CLEAR, box[1] - _CLEAR, box[2] + _CLEAR, box[3] + _CLEAR)
