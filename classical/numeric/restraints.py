"""Supports as holds and springs, each on one direction of one node."""

from collections.abc import Iterator, Sequence
from operator import mul
from typing import NamedTuple

from classical.model import Problem, Settlement, SupportRotation
from classical.numeric.element import Element
from classical.numeric.loading import Values, anticlockwise, unit_vector

_PARALLEL = 1e-12  # a sine this small is rounding

Triple = tuple[float, float, float]  # x, y, rz


class Restraint(NamedTuple):
    node: str
    direction: Triple
    flexibility: float = 0.0  # zero for a hold
    movement: float = 0.0  # of the ground


def support_restraints(problem: Problem, values: Values) -> Iterator[Restraint]:
    ground = _ground_movements(problem, values)
    for node, support in problem.supports.items():
        held, sprung = _axes(*unit_vector(support.angle, values)), _axes(1.0, 0.0)
        restraints = [(held[axis], 0.0) for axis in support.holds]
        restraints += [(sprung[axis], 1 / k.approximate(values)) for axis, k in support.springs.items() if k]
        for direction, flexibility in restraints:
            yield Restraint(node, direction, flexibility, sum(map(mul, direction, ground[node])))


def idle_holds(problem: Problem, elements: Sequence[Element], restraints: Sequence[Restraint]) -> list[Restraint]:
    """Holds on movements that nothing resists and that do no harm, as long as the holds carry nothing.

    These are the turning of a node to which every member is pinned, and the sliding of a straight beam on rollers.
    """
    turning_held = {restraint.node for restraint in restraints if restraint.direction[2]}
    holds = [Restraint(node, (0.0, 0.0, 1.0)) for node in pinned_nodes(problem, elements) if node not in turning_held]
    cos, sin = elements[0].axis
    straight = all(abs(element.axis[0] * sin - element.axis[1] * cos) < _PARALLEL for element in elements)
    slides = all(abs(direction[0] * cos + direction[1] * sin) < _PARALLEL for _, direction, _, _ in restraints)
    if straight and slides and problem.supports:
        holds.append(Restraint(next(iter(problem.supports)), (cos, sin, 0.0)))
    return holds


def pinned_nodes(problem: Problem, elements: Sequence[Element]) -> list[str]:
    joined = {element.nodes[end] for element in elements for end in (0, 1) if not element.hinged[end]}
    return [node for node in problem.nodes if node not in joined]


def _axes(cos: float, sin: float) -> dict[str, Triple]:
    return {"x": (cos, sin, 0.0), "y": (-sin, cos, 0.0), "rz": (0.0, 0.0, 1.0)}


def _ground_movements(problem: Problem, values: Values) -> dict[str, list[float]]:
    ground = {node: [0.0, 0.0, 0.0] for node in problem.supports}
    for load in problem.loads:
        if isinstance(load, Settlement):
            for axis, share in enumerate(unit_vector(load.direction, values)):
                ground[load.support][axis] += share * load.size.approximate(values)
        elif isinstance(load, SupportRotation):
            ground[load.support][2] += anticlockwise(load, values)
    return ground
