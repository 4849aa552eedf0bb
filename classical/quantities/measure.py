"""Arithmetic on numbers that may carry a dimension, always within the limits."""

from __future__ import annotations

from dataclasses import dataclass

from classical.errors import InputError
from classical.exact import PI, Exact, cos, sin, sqrt
from classical.quantities import limits
from classical.quantities.dimension import NUMBER, ROTATION, Dimension

_LARGEST_BARE_ANGLE = 1.6  # radians; cos(30) is more likely meant in degrees


@dataclass(frozen=True)
class Measure:
    """A number in the problem's units. A bare one has no `dimension`, and fits wherever it is put."""

    number: Exact
    dimension: Dimension | None = None

    def __neg__(self) -> Measure:
        return Measure(-self.number, self.dimension)

    def __add__(self, other: Measure) -> Measure:
        if self.dimension != other.dimension:
            bare = [side.number for side in (self, other) if side.dimension is None]
            if ROTATION in (self.dimension, other.dimension) and bare and bare[0].is_rational:
                raise InputError("give every angle in a sum its unit")
            if not bare and not self.number.symbols and not other.number.symbols:
                raise InputError(f"{self.dimension} and {other.dimension} cannot be added")
        return Measure(limits.bounded(self.number + other.number), self.dimension or other.dimension)

    def __mul__(self, other: Measure) -> Measure:
        dimension = self.dimension or other.dimension
        if self.dimension and other.dimension:
            dimension = self.dimension * other.dimension
        return Measure(limits.bounded(self.number * other.number), dimension)

    def __truediv__(self, other: Measure) -> Measure:
        return self * Measure(limits.bounded_inverse(other.number), other.dimension and other.dimension**-1)

    def __pow__(self, exponent: Measure) -> Measure:
        if exponent.dimension or not exponent.number.is_rational or exponent.number.fraction.denominator > 2:
            raise InputError("a power must be a whole number, or a half for a square root")
        power = exponent.number.fraction
        if not self.number and not power:
            raise InputError("0^0 has no value")
        base = self if power.denominator == 1 else self.apply("sqrt")
        return Measure(
            limits.bounded_power(base.number, power.numerator), base.dimension and base.dimension**power.numerator
        )

    def apply(self, function: str) -> Measure:
        if function == "sqrt":
            limits.count_work(self.number, under_root=True)
            return Measure(limits.bounded(sqrt(self.number)), self._root_dimension())
        if self.dimension not in (None, ROTATION, NUMBER):
            raise InputError(f"{function} needs an angle, not {self.dimension}")
        if self.dimension is None and may_be_degrees(self.number):
            raise InputError(
                f"{function}({self.number}) is ambiguous: "
                f"write {function}({self.number}deg) for degrees or {function}({self.number} rad) for radians"
            )
        if function == "tan":
            return Measure(sin(self.number)) / Measure(cos(self.number))
        return Measure(sin(self.number) if function == "sin" else cos(self.number))

    def _root_dimension(self) -> Dimension | None:
        if self.dimension is None:
            return None
        root = Dimension(self.dimension.force // 2, self.dimension.length // 2)
        if root * root != self.dimension:
            raise InputError(f"{self.dimension} has no square root")
        return root

    def expressed_as(self, wanted: Dimension | None) -> Exact:
        """The bare number, if it can be of this dimension. A symbol may have any dimension."""
        found, number = self.dimension, self.number
        if wanted is None:
            return number
        if wanted.degrees and found == ROTATION:
            return number * 180 / PI
        if wanted.degrees and found is None and number and (number / PI).is_rational:
            raise InputError(f"a bare angle here is in degrees: write {number * 180 / PI}, or ({number}) rad")
        if found in (None, wanted) or (found == NUMBER and wanted == ROTATION):
            return number
        if number.symbols and not found.angle:
            return number
        raise InputError(f"this is {found}, but {wanted} is needed (a symbol named like a unit needs * before it)")


def may_be_degrees(angle: Exact) -> bool:
    return angle.is_rational and abs(angle.fraction) > _LARGEST_BARE_ANGLE
