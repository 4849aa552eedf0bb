"""Directions as unit vectors, and a vector's parts along and across one."""

from classical.exact import ONE, ZERO, Exact
from classical.model import Direction
from classical.model.placing import heading

Pair = tuple[Exact, Exact]

TURNS = {"ccw": 1, "cw": -1}


def unit_vector(direction: Direction, axis: Pair = (ONE, ZERO)) -> Pair:
    """In global axes; `axis` is the direction of the member that carries the load."""
    if direction == "axial":
        return axis
    return (axis[1], -axis[0]) if direction == "normal" else heading(direction)


def resolved(x: Exact, y: Exact, axis: Pair) -> Pair:
    """A global vector's parts along an axis and across it."""
    c, s = axis
    return x * c + y * s, y * c - x * s


def composed(along: Exact, across: Exact, axis: Pair) -> Pair:
    """The global vector with these parts along an axis and across it."""
    c, s = axis
    return along * c - across * s, along * s + across * c
