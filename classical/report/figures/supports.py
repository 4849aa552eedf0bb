"""The usual symbols for supports and springs."""

from cmath import phase, rect
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from math import pi

from classical.report.figures.canvas import MEDIUM, THIN, Canvas
from classical.report.figures.plane import DOWN, LEFT, RIGHT, UP, clearance, clearest, spread

_ROOM = 0.95  # radians that a symbol needs between itself and a member
SPRING_LENGTH = 10.0


@dataclass(frozen=True)
class _Stencil:
    """Draws in a symbol's own axes: real from the node towards the ground, imaginary across."""

    canvas: Canvas
    node: complex
    way: complex  # its length is the symbol's size

    def at(self, *points: complex) -> list[complex]:
        return [self.node + self.way * point for point in points]

    def ground(self, depth: float, half: float = 3.6, width: float = THIN) -> None:
        self.canvas.line(self.at(depth - half * 1j, depth + half * 1j), width)
        if abs(self.way) > 0.3:
            feet = [complex(depth, across) for across in spread(1.1 - half, half, round(1.6 * half))]
            self.canvas.strokes([self.at(foot, foot + 1.3 - 1.1j) for foot in feet])

    def triangle(self, depth: float) -> None:
        self.canvas.line(self.at(0, depth + 2.3j, depth - 2.3j), fill="white")

    def wheels(self, depth: float, *across: float) -> None:
        for centre in self.at(*(complex(depth + 0.65, place) for place in across)):
            self.canvas.disc(centre, 0.65 * abs(self.way), 0.18)
        self.ground(depth + 1.3, max(across) + 2.2)


def draw_support(
    canvas: Canvas, node: complex, holds: Collection[str], tilt: complex, taken: Sequence[complex], size: float = 1.0
) -> list[complex]:
    """The symbol for what is held, on a side that the members leave free. Returns the directions that it takes."""
    lines = [axis for axis in "xy" if axis in holds]
    if not lines:
        if "rz" in holds:
            canvas.line(_Stencil(canvas, node, 1.3 * size).at(1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j), fill="grey")
        return []
    sides = [side * tilt for axis in reversed(lines) for side in ((DOWN, UP) if axis == "y" else (LEFT, RIGHT))]
    way = clearest(sides, taken, _ROOM if "rz" not in holds else 2.0)
    stencil = _Stencil(canvas, node, way * size)
    if "rz" in holds:
        _clamp(stencil, slides=len(lines) == 1, stand=2.2 if clearance(way, taken) < 1.7 else 0.0)
        return [way, way * rect(1, 1.1), way * rect(1, -1.1)]
    if clearance(way, taken) < 0.3:
        # A member runs on both sides, so the symbol steps aside on a bracket.
        aside = clearest((DOWN, UP, LEFT, RIGHT), [*taken, way, -way], _ROOM)
        stencil, way = _Stencil(canvas, node + 4.6 * size * aside, way * size), aside
        canvas.line([node, stencil.node], 0.5)
    stencil.triangle(4.0 if len(lines) == 2 else 2.9)
    if len(lines) == 2:
        stencil.ground(4.0)
    else:
        stencil.wheels(2.9, -1.4, 1.4)
    return [way, way * rect(1, 0.55), way * rect(1, -0.55)]


def _clamp(stencil: _Stencil, slides: bool, stand: float) -> None:
    """A wall, or a plate that rolls on one. It stands off on a block where a member would lie along it."""
    if stand:
        stencil.canvas.line(stencil.at(1.2j, stand + 1.2j, stand - 1.2j, -1.2j), fill="black")
    if slides:
        stencil.canvas.line(stencil.at(stand - 3.2j, stand + 3.2j), 0.5)
        stencil.wheels(stand + 0.25, -2.1, 0, 2.1)
    else:
        stencil.ground(stand, 4.2, 0.45)


def draw_spring(
    canvas: Canvas, node: complex, axis: str, taken: Sequence[complex], size: float = 1.0
) -> tuple[complex, complex]:
    """A zigzag for x or y, or a coil for rz. Returns the way to the ground, and a point halfway there."""
    if axis == "rz":
        way = clearest((LEFT, RIGHT, UP, DOWN, *(rect(1, pi / 4 + k * pi / 2) for k in range(4))), taken, 1.0)
        coil = [node + size * rect(3.2 * share, phase(way) + 3.5 * pi * (share - 1)) for share in spread(0.1, 1, 44)]
        canvas.line([*coil, node + 6.5 * size * way])
        _Stencil(canvas, node, way * size).ground(6.5, 2.2, MEDIUM)
        return way, node + 5 * size * way
    way = clearest((DOWN, UP) if axis == "y" else (LEFT, RIGHT), taken, _ROOM)
    stencil = _Stencil(canvas, node, way * size)
    # With a member or a support on both sides, the spring steps aside on a bracket.
    if clearance(way, taken) < 0.3:
        stencil = _Stencil(canvas, node + 6j * way * size, way * size)
    teeth = [complex(depth, 1.3 * (-1) ** index) for index, depth in enumerate(spread(2.5, 8.0, 5))]
    canvas.line([node, *stencil.at(0, 2, *teeth, 8.5, SPRING_LENGTH)])
    stencil.ground(SPRING_LENGTH, 2.8)
    return way, stencil.at(SPRING_LENGTH / 2)[0]
