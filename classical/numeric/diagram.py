"""Forces and movements along a member, by integrating its differential equations from the start."""

from itertools import pairwise
from typing import NamedTuple

from classical.numeric.loading import Loading
from classical.numeric.polynomials import Polynomial, combine, evaluate, integral, turning_points

_SAME_PLACE = 1e-12  # of the length: positions this close differ by rounding alone


class Compliance(NamedTuple):
    """How a member deforms between `start` and `end`, its rigid ends left out."""

    start: float
    end: float
    axial: float  # 1/EA
    bending: float  # 1/EI
    shear: float  # 1/GAs


class State(NamedTuple):
    """A cross-section. `stretch` is its movement along the member."""

    N: float = 0.0
    V: float = 0.0
    M: float = 0.0
    stretch: float = 0.0
    slope: float = 0.0
    deflection: float = 0.0


class Segment(NamedTuple):
    """A length within which nothing jumps. Its curves follow `State`, in the distance from `left`."""

    left: float
    right: float
    curves: tuple[Polynomial, ...]


class Diagram:
    """`start` and `end` are the states at the nodes, outside any point load there."""

    def __init__(self, loading: Loading, compliance: Compliance, start: State, free_curvature: float = 0.0) -> None:
        self._loading, self._compliance, self._free_curvature = loading, compliance, free_curvature
        self._near = _SAME_PLACE * loading.length
        self._segments: list[Segment] = []
        state, last = start, loading.length - self._near  # a load beyond `last` stands at the end
        for left, right in pairwise(self._breaks()):
            curves = self._integrate(self._jump(state, left or -self._near, min(right, last)), left, right)
            self._segments.append(Segment(left, right, curves))
            state = State(*[evaluate(curve, right - left) for curve in curves])
        self.end = self._jump(state, last, loading.length + self._near)

    def sides(self, component: str, at: float) -> list[float]:
        """The value at a place; at a break, the one before and the one after; nothing off the member."""
        index = State._fields.index(component)
        return [
            evaluate(curves[index], at - left)
            for left, right, curves in self._segments
            if left - self._near <= at <= right + self._near
        ]

    def candidates(self, component: str) -> list[tuple[float, float]]:
        """Values, each with its place, among which are the greatest and the least."""
        index = State._fields.index(component)
        return [
            (evaluate(curves[index], x), left + x)
            for left, right, curves in self._segments
            for x in (0.0, right - left, *turning_points(curves[index], right - left))
        ]

    def _breaks(self) -> list[float]:
        loading = self._loading
        places = [self._compliance.start, self._compliance.end, *(load.at for load in loading.points)]
        places += [place for load in loading.spreads for place in (load.start, load.end)]
        breaks = [0.0]
        for place in sorted(places):
            if breaks[-1] + self._near < place < loading.length - self._near:
                breaks.append(place)
        return [*breaks, loading.length]

    def _jump(self, state: State, after: float, before: float) -> State:
        """The state beyond the point loads between two places."""
        for load in self._loading.points:
            if after <= load.at < before:
                state = state._replace(N=state.N - load.along, V=state.V + load.across, M=state.M - load.couple)
        return state

    def _integrate(self, state: State, left: float, right: float) -> tuple[Polynomial, ...]:
        middle, compliance = (left + right) / 2, self._compliance
        along, across = self._intensities(left, right)
        axial = integral(along, state.N, -1.0)
        shear = integral(across, state.V)
        moment = integral(shear, state.M)
        if not compliance.start < middle < compliance.end:
            return axial, shear, moment, [state.stretch], [state.slope], [state.deflection, state.slope]
        stretch = integral(axial, state.stretch, compliance.axial)
        slope = integral(combine(compliance.bending, moment, 1.0, [self._free_curvature]), state.slope)
        deflection = integral(combine(1.0, slope, -compliance.shear, shear), state.deflection)
        return axial, shear, moment, stretch, slope, deflection

    def _intensities(self, left: float, right: float) -> tuple[Polynomial, Polynomial]:
        along: Polynomial = []
        across: Polynomial = []
        for load in self._loading.spreads:
            if load.start < (left + right) / 2 < load.end:
                intensity = load.intensity(left, right)
                along = combine(1.0, along, load.along, intensity)
                across = combine(1.0, across, load.across, intensity)
        return along, across
