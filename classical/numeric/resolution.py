"""How small a result can be told from zero: rounding follows the size of what went into it, not its own."""

import numpy as np

from classical.numeric.assembly import Assembly
from classical.numeric.coordinates import Array
from classical.numeric.element import Element
from classical.numeric.equations import Response

_OF_THE_LARGEST = 1e-12  # of the largest result of a kind
_OF_A_TERM = 1e-14  # of one term in a sum that cancels


class Resolution:
    """Forces and moments, and movements and rotations, are related through the lengths of the members."""

    def __init__(self, assembly: Assembly, response: Response, end_forces: Array) -> None:
        self._assembly = assembly
        levers = assembly.levers[:6]
        loads = np.array([_gross_load(element) for element in assembly.elements])
        self._member_forces = np.maximum(np.abs(end_forces / levers).max(axis=1), loads)
        force = max(self._member_forces.max(), (assembly.gross_joint_loads / assembly.levers).max())
        rounding = float(_OF_THE_LARGEST * force + _OF_A_TERM * response.gross_force)
        lengths = [element.length for element in assembly.elements]
        self.moment = rounding * max(lengths)
        self.force = rounding * assembly.typical_length / min(lengths)  # a short member turns moments into large shears
        # Rounding in the forces moves a joint by as much as the structure is soft there.
        self._movements = _OF_THE_LARGEST * response.gross_movements + _OF_A_TERM * force * response.softness

    def movement(self, freedom: int) -> float:
        return float(self._movements[freedom] / self._assembly.levers[freedom])

    def deflection(self, member: int) -> float:
        element = self._assembly.elements[member]
        length, compliance = element.length, element.compliance
        reach = max(length, self._assembly.typical_length)
        ends = self._movements[self._assembly.freedoms[member]].max() * reach / self._assembly.typical_length
        force = _OF_THE_LARGEST * self._member_forces[member]
        own = force * (reach * length**2 * compliance.bending + length * compliance.shear)
        return float(ends + own + _OF_THE_LARGEST * abs(element.loading.curvature) * length**2)

    def slope(self, member: int) -> float:
        return self.deflection(member) / self._assembly.elements[member].length


def _gross_load(element: Element) -> float:
    """The size of a member's loads, which may cancel one another."""
    loading = element.loading
    points = sum(abs(load.along) + abs(load.across) + abs(load.couple) / element.length for load in loading.points)
    return points + sum(load.gross() for load in loading.spreads)
