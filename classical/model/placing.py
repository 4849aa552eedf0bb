"""The little geometry that checking a problem needs. Squares of lengths spare it every root."""

from __future__ import annotations

from typing import TYPE_CHECKING

from classical.errors import InputError
from classical.exact import ONE, ZERO, Exact, cos, degrees, sin, sqrt
from classical.exact.functions import evident_sign
from classical.model.loads import Direction
from classical.model.measured import plain
from classical.model.members import Member

if TYPE_CHECKING:
    from classical.model.problem import Problem

Vector = tuple[Exact, Exact]
_COMPASS = {"down": (ZERO, -ONE), "up": (ZERO, ONE), "left": (-ONE, ZERO), "right": (ONE, ZERO)}


def chord(problem: Problem, member: Member) -> Vector:
    (x0, y0), (x1, y1) = problem.nodes[member.start], problem.nodes[member.end]
    return x1 - x0, y1 - y0


def squared_length(vector: Vector) -> Exact:
    return vector[0] * vector[0] + vector[1] * vector[1]


def heading(direction: Direction) -> Vector:
    """The unit vector of a direction that needs no member."""
    return _COMPASS[direction] if isinstance(direction, str) else (cos(degrees(direction)), sin(degrees(direction)))


def is_placed(problem: Problem, member: Member) -> bool:
    return member.start in problem.nodes and member.end in problem.nodes


def is_along(problem: Problem, member: Member, direction: Direction) -> bool:
    if direction in ("axial", "normal"):
        return direction == "axial"
    (dx, dy), (c, s) = chord(problem, member), heading(direction)
    return dx * s == dy * c


def require_on_member(problem: Problem, name: str, position: Exact) -> None:
    """Refuse a position that is off the member whatever its symbols are."""
    member = problem.members[name]
    if evident_sign(position) == -1:
        raise InputError(f"{plain(position)} lies before the start of {name}; measure from {member.start}")
    if is_placed(problem, member):
        square = squared_length(chord(problem, member))
        if square and evident_sign(square - position * position) == -1:
            length = plain(sqrt(square))
            raise InputError(f"{plain(position)} lies past the end of {name}, which is {length} long")
