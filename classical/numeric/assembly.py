"""The whole structure: three movements to a node, and every mode and load in terms of them."""

from collections import defaultdict

import numpy as np

from classical.model import Couple, Force, Load, Problem
from classical.numeric.coordinates import Array
from classical.numeric.element import Element
from classical.numeric.equations import Modes
from classical.numeric.loading import Values, anticlockwise, unit_vector
from classical.numeric.restraints import idle_holds, support_restraints


class Assembly:
    """Arrays over members have six columns: x, y and rz at the start, then at the end."""

    def __init__(self, problem: Problem, values: Values) -> None:
        self.first = {node: 3 * index for index, node in enumerate(problem.nodes)}
        on_member: dict[str | None, list[Load]] = defaultdict(list)
        for load in problem.loads:
            on_member[getattr(load, "member", None)].append(load)
        self.elements = [Element(problem, name, on_member[name], values) for name in problem.members]
        self.supports = list(support_restraints(problem, values))
        self.idle = idle_holds(problem, self.elements, self.supports)
        self.freedoms = np.array(
            [[self.first[node] + axis for node in element.nodes for axis in range(3)] for element in self.elements]
        )
        self.fixed_end_forces = np.array([element.fixed_end_forces() for element in self.elements])
        self.joint_loads, self.gross_joint_loads = np.zeros(3 * len(self.first)), np.zeros(3 * len(self.first))
        for load in on_member[None]:
            self._load_joint(load, values)
        self.typical_length = sum(element.length for element in self.elements) / len(self.elements)
        # Turns rotations into lengths, so that no step depends on the units.
        self.levers = np.tile([1.0, 1.0, self.typical_length], len(self.first))
        self._to_local = self._rotations()
        self._modes = [mode for element in self.elements for mode in element.modes]
        self._owners = np.array([index for index, element in enumerate(self.elements) for _ in element.modes])
        self._patterns = np.array([mode.pattern for mode in self._modes])

    def modes(self) -> Modes:
        """The members' modes, then the restraints."""
        count = len(self._modes)
        restraints = [*self.supports, *self.idle]
        compatibility = np.zeros((count + len(restraints), len(self.levers)))
        freedoms = self.freedoms[self._owners]
        patterns = (self._patterns[:, None, :] @ self._to_local[self._owners])[:, 0]
        compatibility[np.arange(count)[:, None], freedoms] = patterns / self.levers[freedoms]
        rows = [(mode.flexibility, mode.free_deformation, mode.rigid) for mode in self._modes]
        for row, (node, direction, flexibility, movement) in enumerate(restraints, count):
            compatibility[row, self.first[node] : self.first[node] + 3] = direction
            lever = self.typical_length if direction[2] else 1.0
            rows.append((flexibility * lever**2, movement * lever, flexibility == 0))
        flexibilities, free_deformations, rigid = np.array(rows).T
        return Modes(compatibility, flexibilities, free_deformations, rigid > 0)

    def end_forces(self, mode_forces: Array) -> Array:
        forces = self.fixed_end_forces.copy()
        np.add.at(forces, self._owners, mode_forces[: len(self._modes), None] * self._patterns)
        return forces

    def end_movements(self, movements: Array) -> Array:
        local: Array = (self._to_local @ movements[self.freedoms][:, :, None])[:, :, 0]
        return local

    def holding_forces(self, end_forces: Array) -> Array:
        """What must act on the nodes, beside their loads, to balance these end forces."""
        forces = -self.joint_loads
        np.add.at(forces, self.freedoms, (end_forces[:, None, :] @ self._to_local)[:, 0])
        return forces

    def _rotations(self) -> Array:
        cos, sin = np.array([element.axis for element in self.elements]).T
        rotations = np.zeros((len(self.elements), 6, 6))
        for x, y, rz in ((0, 1, 2), (3, 4, 5)):
            rotations[:, x, x] = rotations[:, y, y] = cos
            rotations[:, x, y], rotations[:, y, x], rotations[:, rz, rz] = sin, -sin, 1.0
        return rotations

    def _load_joint(self, load: Load, values: Values) -> None:
        if isinstance(load, Force):
            size = load.size.approximate(values)
            x, y = unit_vector(load.direction, values)
            forces = [size * x, size * y, 0.0]
        elif isinstance(load, Couple):
            forces = [0.0, 0.0, anticlockwise(load, values)]
        else:
            return
        first = self.first[str(load.node)]
        self.joint_loads[first : first + 3] += forces
        self.gross_joint_loads[first : first + 3] += np.abs(forces)
