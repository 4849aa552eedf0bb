"""Arrows, straight for forces and movements, and curved for moments and rotations."""

from cmath import phase
from collections.abc import Sequence

from classical.report.figures.canvas import MEDIUM, Canvas
from classical.report.figures.placement import Spot
from classical.report.figures.plane import arc, unit

SWEEP = 1.75  # radians to either side of a curved arrow's middle


def arrow(
    canvas: Canvas, tail: complex, tip: complex, width: float = MEDIUM, head: float = 2.3, dashed: bool = False
) -> None:
    head = min(head, 0.7 * abs(tip - tail))
    _headed(canvas, [tail, tip - head * unit(tip - tail)], tip, width, dashed)


def curved_arrow(
    canvas: Canvas,
    centre: complex,
    side: complex,
    anticlockwise: bool,
    radius: float = 4.5,
    sweep: float = SWEEP,
    dashed: bool = False,
) -> list[Spot]:
    """An arc on one side of a point. Returns the spots for its label."""
    middle, sense = phase(side), 1 if anticlockwise else -1
    end, head = middle + sense * sweep, min(2.1 / radius, 0.7)
    shaft = arc(centre, radius, middle - sense * sweep, end - sense * head)
    _headed(canvas, shaft, arc(centre, radius, end, end)[0], MEDIUM, dashed)
    ways = [unit(side * turn) for turn in (1, 1 - 1j, 1 + 1j, -1j, 1j)]
    return [(centre + radius * way, way) for way in ways]


def _headed(canvas: Canvas, shaft: Sequence[complex], tip: complex, width: float, dashed: bool) -> None:
    neck = shaft[-1]
    barb = (tip - neck) * 0.3j
    canvas.line(shaft, width, dashed=dashed)
    canvas.line([tip, neck + barb, neck - barb], 0, fill="black")
