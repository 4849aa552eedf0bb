"""The units that a problem's bare numbers are in."""

from dataclasses import dataclass

from classical.quantities.dimension import Dimension

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Units:
    force: str = "kN"
    length: str = "m"

    def label(self, dimension: Dimension) -> str:
        """The unit of a dimension as it is printed: kN·m, kN/m², 1/(kN·m), rad."""
        if dimension.angle:
            return "rad"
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
        return f"{'·'.join(above) or '1'}/{below[0] if len(below) == 1 else '(' + '·'.join(below) + ')'}"
