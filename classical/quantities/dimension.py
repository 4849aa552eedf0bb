"""Physical dimensions, as powers of force and length."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Dimension:
    force: int = 0
    length: int = 0
    angle: bool = False  # a pure number that prints with "rad"
    degrees: bool = False  # an angle whose bare numbers are degrees
    temperature: int = 0

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(
            self.force + other.force, self.length + other.length, temperature=self.temperature + other.temperature
        )

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, power: int) -> Dimension:
        return Dimension(self.force * power, self.length * power, temperature=self.temperature * power)

    def __str__(self) -> str:
        return _NAMES.get(self) or f"force^{self.force}·length^{self.length}"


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
DEGREES = Dimension(angle=True, degrees=True)
TEMPERATURE = Dimension(temperature=1)
EXPANSION = Dimension(temperature=-1)

_NAMES = {
    NUMBER: "a pure number",
    ROTATION: "an angle",
    DEGREES: "an angle",
    FORCE: "a force",
    LENGTH: "a length",
    AREA: "an area",
    SECTION_MODULUS: "a length³",
    SECOND_MOMENT: "a second moment of area (length⁴)",
    MOMENT: "a moment (force·length)",
    FORCE_PER_LENGTH: "a force per length",
    STRESS: "a stress (force/length²)",
    BENDING_RIGIDITY: "a bending rigidity (force·length²)",
    TEMPERATURE: "a temperature",
    EXPANSION: "an expansion per degree",
}
