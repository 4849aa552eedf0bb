"""Directions as unit vectors, and a vector's parts along and across one."""

from classical.exact import ONE, ZERO, Exact, cos, degrees, sin
from classical.model import Direction

Pair = tuple[Exact, Exact]

_WORDS = {"down": (ZERO, -ONE), "up": (ZERO, ONE), "left": (-ONE, ZERO), "right": (ONE, ZERO)}
TURNS = {"ccw": 1, "cw": -1}


def unit_vector(direction: Direction, axis: Pair = (ONE, ZERO)) -> Pair:
    """In global axes; `axis` is the direction of the member that carries the load."""
    if isinstance(direction, Exact):
        return cos(degrees(direction)), sin(degrees(direction))
    if direction == "axial":
        return axis
    return (axis[1], -axis[0]) if direction == "normal" else _WORDS[direction]


def resolved(x: Exact, y: Exact, axis: Pair) -> Pair:
    """A global vector's parts along an axis and across it."""
    c, s = axis
    return x * c + y * s, y * c - x * s


def composed(along: Exact, across: Exact, axis: Pair) -> Pair:
    """The global vector with these parts along an axis and across it."""
    c, s = axis
    return along * c - across * s, along * s + across * c
