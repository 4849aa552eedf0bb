"""Points and directions of the page as complex numbers, so that multiplying by 1j turns a quarter anticlockwise."""

from cmath import phase, rect
from collections.abc import Iterable, Sequence
from math import pi, tau
from typing import NamedTuple

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j
COMPASS = tuple(rect(1, turn * pi / 4) for turn in (3, 1, 5, 7, 2, 4, 0, 6))


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Iterable[complex], margin: float = 0.0) -> "Box":
        listed = list(points)
        xs, ys = [point.real for point in listed], [point.imag for point in listed]
        return Box(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    def overlaps(self, other: "Box") -> bool:
        return (
            other.left < self.right and other.right > self.left and other.bottom < self.top and other.top > self.bottom
        )


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else RIGHT


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def spread(start: float, end: float, steps: int) -> list[float]:
    """Evenly from start to end, both included."""
    return [start + (end - start) * step / steps for step in range(steps + 1)]


def arc(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    return [centre + rect(radius, angle) for angle in spread(start, end, int(abs(end - start) * 5) + 2)]


def clearance(direction: complex, taken: Iterable[complex]) -> float:
    """The angle from a direction to the nearest of those taken."""
    return min((abs(phase(other / direction)) for other in taken), default=pi)


def clearest(choices: Iterable[complex], taken: Sequence[complex], enough: float = pi) -> complex:
    """The first choice with enough clearance, or else the one with most."""
    return max(choices, key=lambda choice: round(min(clearance(choice, taken), enough), 3))


def openings(taken: Sequence[complex]) -> list[complex]:
    """The middles of the gaps between directions, widest first, and the higher of two that are equal."""
    angles = sorted(map(phase, taken))
    if not angles:
        return [UP]
    gaps = [(b - a, rect(1, (a + b) / 2)) for a, b in zip(angles, [*angles[1:], angles[0] + tau], strict=True)]
    return [middle for _, middle in sorted(gaps, key=lambda gap: (-round(gap[0], 2), -round(gap[1].imag, 2)))]


def crossing(a: complex, b: complex, c: complex, d: complex) -> bool:
    """Whether the segments ab and cd cross, other than at an end."""
    return cross(b - a, c - a) * cross(b - a, d - a) < -1e-9 and cross(d - c, a - c) * cross(d - c, b - c) < -1e-9


def meets(a: complex, b: complex, box: Box) -> bool:
    """Whether the segment ab touches a box."""
    left, bottom, right, top = box
    ax, ay, bx, by = a.real, a.imag, b.real, b.imag
    if (ax < left > bx) or (ax > right < bx) or (ay < bottom > by) or (ay > top < by):
        return False
    dx, dy = bx - ax, by - ay
    aside = dx * (bottom + top - 2 * ay) - dy * (left + right - 2 * ax)
    return abs(aside) <= abs(dx) * (top - bottom) + abs(dy) * (right - left)


def encloses(outline: Sequence[complex], point: complex) -> bool:
    inside, a = False, outline[-1]
    for b in outline:
        if (a.imag > point.imag) != (b.imag > point.imag) and (cross(b - a, point - a) > 0) == (b.imag > a.imag):
            inside = not inside
        a = b
    return inside
