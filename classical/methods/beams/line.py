"""A straight beam laid out along one x, from its left end (or from the foot of a column).

Places are numbered stations, so that symbolic positions never have to be compared again.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from classical.exact import ZERO, Exact, Piecewise, Polynomial, X
from classical.mechanics.deformation import Shape
from classical.mechanics.directions import resolved
from classical.mechanics.phrase import Phrase
from classical.mechanics.straight import Laid, left_to_right
from classical.mechanics.structure import Structure

_MIDSPANS = 4  # a beam with more spans than this has only its two outer ones looked at


class Segment(NamedTuple):
    """What holds between two neighbouring stations."""

    flexibility: Exact  # 1/EI; zero in a rigid end
    curvature: Exact  # from heat


class Spot(NamedTuple):
    """A slope or a deflection at a station. `after` picks the slope on the far side of a hinge."""

    component: str
    station: int
    after: bool = False


def objection(structure: Structure) -> Phrase | None:
    if structure.axis is None:
        return Phrase("beam.not_straight")
    for span in structure.spans.values():
        if span.is_bar or span.GAs is not None:
            return Phrase("objection.bars" if span.is_bar else "objection.shear", member=span.name)
    return None if left_to_right(structure) else Phrase("beam.not_one_line")


class BeamLine:
    def __init__(self, structure: Structure) -> None:
        assert structure.axis is not None
        self.structure, self.axis = structure, structure.axis
        self.members = {laid.span.name: laid for laid in left_to_right(structure)}
        self.stations, self.segments = [ZERO], list[Segment]()
        places: dict[str, Exact] = {}
        for laid in self.members.values():
            self._lay(laid)
            places |= {laid.span.nodes[side]: laid.x(laid.span.length * side) for side in (0, 1)}
        self.midspans: set[Exact] = set()
        self.notable = self._mark_midspans(places)  # where a deflection is worth having
        self.index = {x: station for station, x in enumerate(self.stations)}
        self.last = len(self.segments)
        self.nodes = dict(sorted((self.index[x], node) for node, x in places.items()))
        self.station_of = {node: station for station, node in self.nodes.items()}
        # At each inner joint, the ends of the members before it and after it.
        self.sides = {
            self.station_of[structure.node_of(right.left)]: (left.left.far, right.left)
            for left, right in pairwise(self.members.values())
        }
        self.hinges = [station for station, ends in self.sides.items() if any(map(structure.is_hinged, ends))]

    @property
    def is_level(self) -> bool:
        return not self.axis[1]

    def resolved(self, x: Exact, y: Exact) -> tuple[Exact, Exact]:
        """A global vector's parts along the beam and across it."""
        return resolved(x, y, self.axis)

    def distance(self, start: int, end: int) -> Exact:
        return self.stations[end] - self.stations[start]

    def slope(self, station: int, after: bool) -> Spot:
        return Spot("slope", station, after and station in self.hinges)

    def spots(self, station: int) -> list[Spot]:
        """The slope at a station, or both slopes at a hinge, then the deflection."""
        slopes = dict.fromkeys((self.slope(station, False), self.slope(station, True)))
        return [*slopes, Spot("deflection", station)]

    def rotation(self, node: str) -> Spot:
        """The slope that a joint turns with: that of a member which is not hinged to it."""
        station = self.station_of[node]
        return self.slope(station, station in self.sides and self.structure.is_hinged(self.sides[station][0]))

    def curve(self, polynomials: Sequence[Polynomial]) -> Piecewise:
        return Piecewise(tuple(self.stations), tuple(polynomials))

    def shapes(self, whole: Shape) -> dict[str, Shape]:
        """The beam's slope and deflection, cut into members and put in their own axes."""
        shapes = {}
        for name, laid in self.members.items():
            stations, x = laid.span.stations, X * laid.sense + laid.origin
            segments = [min(self.index[laid.x(at)] for at in piece) for piece in pairwise(stations)]
            slope, deflection = (
                Piecewise(stations, tuple(curve.polynomials[segment].compose(x) for segment in segments))
                for curve in whole
            )
            shapes[name] = Shape(slope, deflection * laid.sense)
        return shapes

    def _lay(self, laid: Laid) -> None:
        span = laid.span
        assert span.EI is not None
        first, last = map(span.stations.index, span.flexible)
        bending, rigid = Segment(1 / span.EI, span.curvature * laid.sense), Segment(ZERO, ZERO)
        self.segments += [bending if first <= i < last else rigid for i in range(len(span.stations) - 1)][:: laid.sense]
        self.stations += map(laid.x, span.stations[:: laid.sense][1:])

    def _mark_midspans(self, places: dict[str, Exact]) -> list[Exact]:
        """Make each midspan a station. Where symbols hide which segment it is in, the span's own stations serve."""
        restraints = self.structure.restraints.values()
        held = sorted({self.stations.index(places[r.node]) for r in restraints if self.resolved(*r.direction[:2])[1]})
        spans = list(pairwise(held))
        found: list[Exact] = []
        for first, last in reversed(spans if len(spans) <= _MIDSPANS else [spans[0], spans[-1]]):
            middle, inner = (self.stations[first] + self.stations[last]) / 2, self.stations[first + 1 : last]
            signs = [self.structure.assumptions.sign(middle - x) for x in inner]
            self.midspans.add(middle)
            found[:0] = inner if None in signs else [middle]
            if None not in signs and 0 not in signs:
                segment = first + signs.count(1)
                self.stations.insert(segment + 1, middle)
                self.segments.insert(segment, self.segments[segment])
        return found
