"""The units that a problem's bare numbers are in."""

from dataclasses import dataclass

from classical.errors import InputError
from classical.exact import Exact
from classical.quantities.catalogue import FORCES, LENGTHS, US_CUSTOMARY, base_unit
from classical.quantities.dimension import Dimension
from classical.quantities.parsing import quantity

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Units:
    force: str = "kN"
    length: str = "m"

    def __post_init__(self) -> None:
        force, length = FORCES[self.force], LENGTHS[self.length]
        if str(self.force).lower() in ("ton", "tons") and length in US_CUSTOMARY:
            raise InputError(f"'{self.force}' may be 1000 kgf or 2000 lbf: write tf, or use kip")
        object.__setattr__(self, "force", force)
        object.__setattr__(self, "length", length)

    def quantity(self, text: str, dimension: Dimension | None = None) -> Exact:
        """A quantity such as "200 GPa", as a bare number in these units."""
        return quantity(text, dimension, self)

    def size(self, dimension: Dimension) -> Exact:
        """One unit of this dimension, in newtons and metres."""
        return base_unit(self.force).size ** dimension.force * base_unit(self.length).size ** dimension.length

    def label(self, dimension: Dimension) -> str:
        """The unit of a dimension as it is printed: kN·m, kN/m², kN⁻¹·m⁻¹, rad."""
        if dimension.angle:
            return "°" if dimension.degrees else "rad"
        powers = ((self.force, dimension.force), (self.length, dimension.length))
        above, below = (
            [
                unit + (str(abs(power)).translate(_RAISED) if abs(power) > 1 else "")
                for unit, power in powers
                if power * side > 0
            ]
            for side in (1, -1)
        )
        if not below:
            return "·".join(above)
        if not above:  # a 1 in front would run into the number
            return "·".join(unit + str(power).translate(_RAISED) for unit, power in powers if power)
        return f"{'·'.join(above)}/{below[0] if len(below) == 1 else '(' + '·'.join(below) + ')'}"
