"""A member in its own axes, with its loads resolved along and across it."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from classical.exact import ONE, ZERO, Exact, Piecewise, Polynomial, X, total
from classical.mechanics.directions import composed, resolved
from classical.model import Couple, Distributed, Force


class PointLoad(NamedTuple):
    at: Exact
    along: Exact  # local +x
    across: Exact  # local +y
    couple: Exact  # anticlockwise
    source: Force | Couple | None = None


class LineLoad(NamedTuple):
    """Per length of member, as polynomials in the distance from the member's start."""

    start: Exact
    end: Exact
    along: Polynomial
    across: Polynomial
    source: Distributed | None = None


class Vector(NamedTuple):
    """Two forces and a moment, or two movements and a rotation. Turns are anticlockwise."""

    x: Exact = ZERO
    y: Exact = ZERO
    rz: Exact = ZERO

    def part(self, axis: str) -> Exact:
        return self[self._fields.index(axis)]


class SimpleBeam(NamedTuple):
    """What a member's own loads do to it on simple supports, held lengthwise at its far end."""

    N: Piecewise
    V: Piecewise
    M: Piecewise
    start: Vector  # the supports' forces on it, in local axes
    end: Vector

    def curve(self, component: str) -> Piecewise:
        return {"N": self.N, "V": self.V, "M": self.M}[component]


@dataclass(frozen=True, eq=False)
class Span:
    name: str
    start: str
    end: str
    length: Exact
    cos: Exact
    sin: Exact
    EI: Exact | None  # None for a bar
    EA: Exact | None  # None if it does not stretch
    GAs: Exact | None  # None if it does not shear
    hinged: tuple[bool, bool]
    flexible: tuple[Exact, Exact]  # the stretch between its rigid ends
    stations: tuple[Exact, ...]  # its ends, and every place where a formula changes or a value is asked for
    point_loads: tuple[PointLoad, ...] = ()
    line_loads: tuple[LineLoad, ...] = ()
    strain: Exact = ZERO  # from heat
    curvature: Exact = ZERO  # from heat, sagging
    misfit: Exact = ZERO

    @property
    def nodes(self) -> tuple[str, str]:
        return self.start, self.end

    @property
    def is_bar(self) -> bool:
        return self.EI is None

    @property
    def is_loaded(self) -> bool:
        return bool(self.point_loads or self.line_loads)

    @cached_property
    def flexible_length(self) -> Exact:
        return self.flexible[1] - self.flexible[0]

    @cached_property
    def has_rigid_ends(self) -> bool:
        return self.flexible_length != self.length

    @property
    def free_lengthening(self) -> Exact:
        """From heat and misfit."""
        return self.strain * self.flexible_length + self.misfit

    @cached_property
    def _is_level(self) -> bool:
        """Whether its own axes are the global ones."""
        return self.cos == ONE

    def to_global(self, along: Exact, across: Exact) -> tuple[Exact, Exact]:
        if self._is_level:
            return along, across
        return composed(along, across, (self.cos, self.sin))

    def to_local(self, x: Exact, y: Exact) -> tuple[Exact, Exact]:
        if self._is_level:
            return x, y
        return resolved(x, y, (self.cos, self.sin))

    def between(self, start: Exact, end: Exact, polynomial: Polynomial) -> Piecewise:
        """The polynomial between two stations, and zero elsewhere."""
        first, last = self.stations.index(start), self.stations.index(end)
        pieces = range(len(self.stations) - 1)
        return Piecewise(self.stations, tuple(polynomial if first <= i < last else Polynomial() for i in pieces))

    def where_flexible(self, function: Piecewise) -> Piecewise:
        return function * self.between(*self.flexible, Polynomial([ONE])) if self.has_rigid_ends else function

    @cached_property
    def resultants(self) -> list[PointLoad]:
        """Each load as one force at its centroid, or as a couple."""
        found = list(self.point_loads)
        for line in self.line_loads:
            along, across, moment = (
                size.integral(line.start, line.end) for size in (line.along, line.across, line.across * X)
            )
            found.append(
                PointLoad(moment / across, along, across, ZERO) if across else PointLoad(ZERO, along, ZERO, moment)
            )
        return found

    @cached_property
    def zero(self) -> Piecewise:
        return Piecewise.uniform(self.stations, Polynomial())

    @cached_property
    def simple(self) -> SimpleBeam:
        if not self.is_loaded:
            return SimpleBeam(self.zero, self.zero, self.zero, Vector(), Vector())
        # First as a cantilever, free at its start: each action is that of the loads passed so far.
        along = across = self.zero
        for line in self.line_loads:
            along += self.between(line.start, line.end, line.along)
            across += self.between(line.start, line.end, line.across)
        N = -along.antiderivative() - self._steps([(load.at, load.along) for load in self.point_loads])
        V = across.antiderivative() + self._steps([(load.at, load.across) for load in self.point_loads])
        M = V.antiderivative() - self._steps([(load.at, load.couple) for load in self.point_loads])
        last = [load for load in self.point_loads if load.at == self.length]
        support = -(M.before(self.length) - total(load.couple for load in last)) / self.length
        end = Vector(
            N.before(self.length) - total(load.along for load in last),
            -support - V.before(self.length) - total(load.across for load in last),
        )
        return SimpleBeam(N, V + support, M + X * support, Vector(ZERO, support), end)

    def _steps(self, jumps: list[tuple[Exact, Exact]]) -> Piecewise:
        return sum((self.between(at, self.length, Polynomial([size])) for at, size in jumps if size), self.zero)
