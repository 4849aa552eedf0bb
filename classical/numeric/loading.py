"""The model's loads in floats: directions as unit vectors, and a member's loads in its own axes."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from classical.model import Couple, Direction, Distributed, Force, Load, Member, Misfit, SupportRotation, Temperature
from classical.numeric.polynomials import Polynomial, interpolate

if TYPE_CHECKING:
    from classical.exact import Exact

Values = Mapping[str, Fraction]
Vector = tuple[float, float]

_COMPASS = {"right": (1.0, 0.0), "up": (0.0, 1.0), "left": (-1.0, 0.0), "down": (0.0, -1.0)}
_LOCAL = {"axial": (1.0, 0.0), "normal": (0.0, -1.0)}


def unit_vector(direction: Direction, values: Values) -> Vector:
    if isinstance(direction, str):
        return _COMPASS[direction]
    degrees = direction.approximate(values)
    if degrees % 90 == 0:
        return list(_COMPASS.values())[int(degrees // 90) % 4]
    return math.cos(math.radians(degrees)), math.sin(math.radians(degrees))


def anticlockwise(load: Couple | SupportRotation, values: Values) -> float:
    return load.size.approximate(values) * (1 if load.direction == "ccw" else -1)


class PointLoad(NamedTuple):
    at: float
    along: float
    across: float
    couple: float


class SpreadLoad(NamedTuple):
    start: float
    end: float
    along: float  # the share of the intensity that acts along local x
    across: float
    size: Exact | tuple[Exact, Exact]
    values: Values

    def intensity(self, left: float, right: float) -> Polynomial:
        """Between two places under the load, in the distance from the left one."""
        size, values = self.size, self.values
        if isinstance(size, tuple):
            first, last = (end.approximate(values) for end in size)
            gradient = (last - first) / (self.end - self.start)
            return [first + gradient * (left - self.start), gradient]
        degree = max((power for term in size.terms for atom, power in term.powers if atom.name == "x"), default=0)
        if degree == 0:
            return [size.approximate(values)]
        return interpolate(lambda x: size.approximate({**values, "x": Fraction(left + x)}), degree, right - left)

    def gross(self) -> float:
        """A bound on the whole load, with nothing cancelling."""
        length = self.end - self.start
        terms = enumerate(self.intensity(self.start, self.end), 1) if length > 0 else ()
        return sum(abs(coefficient) * length**power / power for power, coefficient in terms)


@dataclass
class Loading:
    """All that acts on one member."""

    member: Member
    length: float
    axis: Vector
    values: Values
    points: list[PointLoad] = field(default_factory=list)
    spreads: list[SpreadLoad] = field(default_factory=list)
    strain: float = 0.0
    curvature: float = 0.0  # sagging
    misfit: float = 0.0

    def add(self, load: Load) -> None:
        match load:
            case Force():
                size = self._float(load.size)
                along, across = self._local(load.direction)
                self.points.append(PointLoad(self._float(load.at), size * along, size * across, 0.0))
            case Couple():
                self.points.append(PointLoad(self._float(load.at), 0.0, 0.0, anticlockwise(load, self.values)))
            case Distributed():
                along, across = self._local(load.direction)
                share = abs(across) if load.per == "projection" else 1.0
                start, end = self._float(load.start), self._float(load.end, self.length)
                self.spreads.append(SpreadLoad(start, end, share * along, share * across, load.size, self.values))
            case Temperature():
                self._heat(*(self._float(face) for face in load.faces))
            case Misfit():
                self.misfit += self._float(load.size)

    def _heat(self, top: float, bottom: float) -> None:
        alpha, share = self._float(self.member.alpha, math.nan), self._float(self.member.bottom_share)
        self.strain += alpha * (bottom * share + top * (1 - share))
        if top != bottom:
            self.curvature += alpha * (bottom - top) / self._float(self.member.section_depth, math.nan)

    def _local(self, direction: Direction) -> Vector:
        if isinstance(direction, str) and direction in _LOCAL:
            return _LOCAL[direction]
        (x, y), (cos, sin) = unit_vector(direction, self.values), self.axis
        return x * cos + y * sin, y * cos - x * sin

    def _float(self, quantity: Exact | None, default: float = 0.0) -> float:
        return default if quantity is None else quantity.approximate(self.values)
