"""A member as up to three natural modes: ways to deform that do no work on one another.

The stiffness matrix of the member is the sum over its modes of pattern·patternᵀ / flexibility.
"""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from classical.model import Load, Problem
from classical.numeric.diagram import Compliance, Diagram, State
from classical.numeric.loading import Loading, Values

EndForces = tuple[float, float, float, float, float, float]  # fx, fy, mz at the start, then at the end


class Mode(NamedTuple):
    """By virtual work, `pattern` also turns the ends' movements into the mode's deformation."""

    pattern: EndForces  # in equilibrium, in local axes
    flexibility: float
    free_deformation: float  # from heat and misfit
    rigid: bool = False  # if so, the flexibility is that of EA = 1, and only shares out open forces


class Element:
    def __init__(self, problem: Problem, name: str, loads: Iterable[Load], values: Values) -> None:
        member = problem.members[name]
        self.nodes = member.start, member.end
        self.hinged = problem.is_hinged(name, member.start), problem.is_hinged(name, member.end)
        start, end = problem.nodes[member.start], problem.nodes[member.end]
        dx, dy = (end[0] - start[0]).approximate(values), (end[1] - start[1]).approximate(values)
        self.length = math.hypot(dx, dy)
        self.axis = dx / self.length, dy / self.length
        self.loading = Loading(member, self.length, self.axis, values)
        for load in loads:
            self.loading.add(load)
        axial, bending, shear = (
            0.0 if rigidity is None else 1 / rigidity.approximate(values)
            for rigidity in (member.axial_rigidity, member.bending_rigidity, member.GAs)
        )
        first, last = (zone.approximate(values) for zone in member.rigid_ends)
        self.compliance = Compliance(first, self.length - last, axial or 1.0, bending, shear)
        self.modes = [self._stretching(rigid=not axial), *self._bending()]

    def fixed_end_forces(self) -> Sequence[float]:
        """The end forces of a simple span, plus as much of each mode as undoes its deformation."""
        if not (self.loading.points or self.loading.spreads):
            return [0.0] * 6
        shear = -Diagram(self.loading, self.compliance, State()).end.M / self.length
        end = Diagram(self.loading, self.compliance, State(V=shear)).end
        forces = [0.0, shear, 0.0, end.N, -end.V, 0.0]
        for mode in self.modes:
            fx, fy, mz = mode.pattern[3:]
            amount = -(fx * end.stretch + fy * end.deflection + mz * end.slope) / mode.flexibility
            forces = [force + amount * share for force, share in zip(forces, mode.pattern, strict=True)]
        return forces

    def diagram(self, forces: Sequence[float], movements: Sequence[float]) -> Diagram:
        """From the end forces and the nodes' movements, both in local axes."""
        start = State(N=-forces[0], V=forces[1], M=-forces[2], slope=movements[2], deflection=movements[1])
        if self.hinged[0]:
            # The member turns about its hinge until its far end meets the node.
            unturned = Diagram(self.loading, self.compliance, start._replace(slope=0.0), self.loading.curvature)
            start = start._replace(slope=(movements[4] - unturned.end.deflection) / self.length)
        return Diagram(self.loading, self.compliance, start, self.loading.curvature)

    def _stretching(self, rigid: bool) -> Mode:
        flexible = self.compliance.end - self.compliance.start
        growth = self.loading.strain * flexible + self.loading.misfit
        return Mode((-1.0, 0.0, 0.0, 1.0, 0.0, 0.0), flexible * self.compliance.axial, growth, rigid)

    def _bending(self) -> list[Mode]:
        if all(self.hinged):
            return []
        if any(self.hinged):
            return [self._flexure(0.0 if self.hinged[0] else -self.length, 1.0)]
        # A uniform moment, and one that passes through zero in the middle of the flexible length.
        return [self._flexure(self.length, 0.0), self._flexure(-(self.compliance.start + self.compliance.end) / 2, 1.0)]

    def _flexure(self, moment: float, shear: float) -> Mode:
        """The mode whose bending moment is moment + shear·x."""
        start, end, _, bending, shearing = self.compliance
        flexible, mean = end - start, moment + shear * (start + end) / 2
        flexibility = flexible * (bending * (mean**2 + (shear * flexible) ** 2 / 12) + shearing * shear**2)
        pattern = (0.0, shear, -moment, 0.0, -shear, moment + shear * self.length)
        return Mode(pattern, flexibility, self.loading.curvature * mean * flexible)
