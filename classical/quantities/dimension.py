"""Physical dimensions, as powers of force and length."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Dimension:
    force: int = 0
    length: int = 0
    angle: bool = False  # a pure number that prints with "rad"

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(self.force + other.force, self.length + other.length)

    def __truediv__(self, other: Dimension) -> Dimension:
        return Dimension(self.force - other.force, self.length - other.length)


NUMBER = Dimension()
ROTATION = Dimension(angle=True)
FORCE = Dimension(1, 0)
LENGTH = Dimension(0, 1)
AREA = Dimension(0, 2)
SECTION_MODULUS = Dimension(0, 3)
SECOND_MOMENT = Dimension(0, 4)
MOMENT = Dimension(1, 1)
FORCE_PER_LENGTH = Dimension(1, -1)
STRESS = Dimension(1, -2)
BENDING_RIGIDITY = Dimension(1, 2)
CURVATURE = Dimension(0, -1)
