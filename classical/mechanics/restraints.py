"""Supports taken apart into single restraints, each with one reaction."""

from typing import NamedTuple

from classical.exact import ONE, ZERO, Exact, cos, degrees, sin, total
from classical.mechanics.directions import TURNS, unit_vector
from classical.mechanics.span import Vector
from classical.model import Problem, Settlement, Support, SupportRotation

AXES = {"x": Vector(x=ONE), "y": Vector(y=ONE), "rz": Vector(rz=ONE)}


class Restraint(NamedTuple):
    node: str
    kind: str  # x, y, rz, or `normal` for an inclined one; kx, ky or krz for a spring
    direction: Vector  # of its positive reaction
    stiffness: Exact | None = None
    movement: Exact = ZERO  # of the ground, along `direction`

    @property
    def axis(self) -> str:
        """Its kind, whether it is rigid or a spring."""
        return self.kind.removeprefix("k")


def resolve_restraints(problem: Problem) -> list[Restraint]:
    ground = {node: Vector() for node in problem.supports}
    for load in problem.loads:
        if isinstance(load, Settlement):
            (x, y), before = unit_vector(load.direction), ground[load.support]
            ground[load.support] = Vector(before.x + load.size * x, before.y + load.size * y, before.rz)
        elif isinstance(load, SupportRotation):
            before = ground[load.support]
            ground[load.support] = before._replace(rz=before.rz + load.size * TURNS[load.direction])
    restraints = []
    for node, support in problem.supports.items():
        held = _held(support)
        found = [Restraint(node, kind, direction) for kind, direction in held.items()]
        # A spring beside a rigid hold is never strained.
        found += [Restraint(node, f"k{axis}", AXES[axis], k) for axis, k in support.springs.items() if axis not in held]
        restraints += [restraint._replace(movement=dot(ground[node], restraint.direction)) for restraint in found]
    return restraints


def dot(first: Vector, second: Vector) -> Exact:
    return total(a * b for a, b in zip(first, second, strict=True) if a and b)


def _held(support: Support) -> dict[str, Vector]:
    held = {axis: direction for axis, direction in AXES.items() if axis in support.holds}
    if not support.angle or ("x" in held) == ("y" in held):
        return held
    c, s = cos(degrees(support.angle)), sin(degrees(support.angle))
    x, y = (c, s) if "x" in held else (-s, c)
    kind, direction = hold_along(x, y, "normal")
    return {kind: direction} | {axis: held[axis] for axis in held if axis == "rz"}


def hold_along(x: Exact, y: Exact, sloping_kind: str) -> tuple[str, Vector]:
    """The kind and direction of a restraint. One that lies on a global axis is positive along that axis."""
    if x and y:
        return sloping_kind, Vector(x, y)
    kind = "x" if x else "y"
    return kind, AXES[kind]
