"""Solving a problem in floats, and reading any result from it."""

import math

from classical.errors import UnstableError
from classical.model import Problem, Target
from classical.numeric.assembly import Assembly
from classical.numeric.diagram import Diagram
from classical.numeric.equations import respond
from classical.numeric.loading import Values
from classical.numeric.resolution import Resolution
from classical.numeric.restraints import pinned_nodes

_MOVEMENTS = {"ux": 0, "uy": 1, "rz": 2}
_REACTIONS = {"fx": 0, "fy": 1, "mz": 2}
_END_FORCES = {
    f"{end}.{name}": first + i for end, first in (("start", 0), ("end", 3)) for name, i in _REACTIONS.items()
}


class NumericSolution:
    def __init__(self, problem: Problem, values: Values) -> None:
        self._values = values
        self._members = {name: index for index, name in enumerate(problem.members)}
        self._assembly = assembly = Assembly(problem, values)
        self._pinned = set(pinned_nodes(problem, assembly.elements))
        response = respond(assembly.modes(), -assembly.holding_forces(assembly.fixed_end_forces) / assembly.levers)
        self._movements = response.movements / assembly.levers
        self._end_movements = assembly.end_movements(self._movements)
        self._end_forces = assembly.end_forces(response.forces)
        self._reactions = assembly.holding_forces(self._end_forces)
        self._resolution = Resolution(assembly, response, self._end_forces)
        self._diagrams: dict[str, Diagram] = {}
        self._refuse_loaded_mechanisms()

    def value(self, target: Target) -> float | None:
        """None for the rotation of a node to which every member is pinned; NaN for a place off its member."""
        owner, component = target.owner, target.component
        if component == "rz" and owner in self._pinned:
            return None
        if component in _MOVEMENTS:
            return float(self._movements[self._assembly.first[owner] + _MOVEMENTS[component]])
        if component in _REACTIONS:
            return float(self._reactions[self._assembly.first[owner] + _REACTIONS[component]])
        if component in _END_FORCES:
            return float(self._end_forces[self._members[owner], _END_FORCES[component]])
        at = 0.0 if target.at is None else target.at.approximate(self._values)
        return next(iter(self.diagram(owner).sides(component, at)), math.nan)

    def resolution(self, target: Target) -> float:
        """How far rounding alone may have moved a result that should be zero."""
        owner, component = target.owner, target.component
        if component in _MOVEMENTS:
            return self._resolution.movement(self._assembly.first[owner] + _MOVEMENTS[component])
        if component == "deflection":
            return self._resolution.deflection(self._members[owner])
        if component == "slope":
            return self._resolution.slope(self._members[owner])
        return self._resolution.moment if component.endswith(("M", "mz")) else self._resolution.force

    def diagram(self, member: str) -> Diagram:
        if member not in self._diagrams:
            index = self._members[member]
            forces, movements = self._end_forces[index].tolist(), self._end_movements[index].tolist()
            self._diagrams[member] = self._assembly.elements[index].diagram(forces, movements)
        return self._diagrams[member]

    def _refuse_loaded_mechanisms(self) -> None:
        for hold in self._assembly.idle:
            first = self._assembly.first[hold.node]
            limit = self._resolution.moment if hold.direction[2] else self._resolution.force
            if abs(self._reactions[first : first + 3] @ hold.direction) > limit:
                raise UnstableError(f"the structure is unstable: nothing resists the load at {hold.node}")


def solve(problem: Problem, values: Values) -> NumericSolution:
    """Solves with these values in place of the symbols. A mechanism is refused."""
    return NumericSolution(problem, values)
