"""The values wanted of a straight beam, and their names."""

from collections.abc import Iterator
from itertools import chain, count
from string import ascii_uppercase

from classical.exact import ONE, ZERO, Exact
from classical.exact.formula import Name
from classical.mechanics.phrase import Phrase
from classical.methods.beams.line import BeamLine, Spot
from classical.methods.common.names import Names
from classical.methods.common.working import Unknown
from classical.model import Target
from classical.quantities.dimension import LENGTH, ROTATION


class Questions:
    """`spots` are the slopes and deflections to derive: those that `find` needs, or else a teacher's usual ones."""

    def __init__(self, line: BeamLine, names: Names, held: set[Spot]) -> None:
        self.line, self.names = line, names
        self.targets = list(dict.fromkeys(line.structure.problem.find))
        self._claims: dict[Spot, Target] = {}
        spots = []
        for target in sorted(self.targets, key=lambda target: not target.on_node):
            if share := self.share(target):
                spot, factor = share
                spots += [spot, *self._other_side(spot)]
                if factor == 1:
                    self._claims.setdefault(spot, target)
        self.spots = sorted(set(spots or self._usual(held)), key=lambda s: (s.station, s.component != "slope", s.after))
        inner = {spot.station for spot in self.spots} | {self.station(t) for t in self.targets if t.at is not None}
        letters = chain(ascii_uppercase, (f"P{number}" for number in count(1)))
        unused = (letter for letter in letters if letter not in line.station_of)
        self.points = dict(zip(sorted(inner - line.nodes.keys()), unused, strict=False))
        self.labels = line.nodes | self.points

    def station(self, target: Target) -> int:
        return self.line.index[self.line.members[target.owner].x(target.at or ZERO)]

    def looks_right(self, target: Target) -> bool:
        """Whether a member's value is read to the right of its place: just before it, or just after at the start."""
        return bool(target.at) == (self.line.members[target.owner].sense < 0)

    def share(self, target: Target) -> tuple[Spot, Exact] | None:
        """The slope or deflection that enters a target, and its factor."""
        line, (c, s) = self.line, self.line.axis
        if target.component == "slope":
            return line.slope(self.station(target), self.looks_right(target)), ONE
        if target.component == "deflection":
            return Spot("deflection", self.station(target)), Exact(line.members[target.owner].sense)
        if target.component == "rz" and not line.structure.is_pin_joint(target.owner):
            return line.rotation(target.owner), ONE
        if factor := {"ux": -s, "uy": c}.get(target.component):
            return Spot("deflection", line.station_of[target.owner]), factor
        return None

    def is_claimed(self, target: Target) -> bool:
        return target in self._claims.values()

    def index(self, spot: Spot) -> str:
        """The point's name; at a hinge, a slope has that of the member's far end too."""
        if spot.component == "slope" and spot.station in self.line.hinges:
            return self.names.index(self.line.sides[spot.station][spot.after])
        return self.labels[spot.station]

    def unknown(self, spot: Spot) -> Unknown:
        line, index = self.line, self.index(spot)
        node, x = line.nodes.get(spot.station), line.stations[spot.station]
        if spot.component == "deflection":
            name = Name("v" if line.is_level else "delta", index)
            found = Unknown(name, LENGTH, Phrase("beam.deflection", point=index, x=x))
            found = self.names.translation(node, "y") if node and line.is_level else found
        elif spot.station in line.hinges:
            found = self.names.end_rotation(line.sides[spot.station][spot.after])
        elif node and not line.structure.is_pin_joint(node):
            found = self.names.rotation(node)
        else:
            found = Unknown(Name("theta", index), ROTATION, Phrase("beam.slope", point=index, x=x))
        return found._replace(target=self._claims.get(spot, found.target))

    def _other_side(self, spot: Spot) -> list[Spot]:
        return [self.line.slope(spot.station, not spot.after)] if spot.component == "slope" else []

    def _usual(self, held: set[Spot]) -> Iterator[Spot]:
        line = self.line
        for station in (0, *line.hinges, line.last):
            yield from (spot for spot in line.spots(station) if spot not in held)
        yield from (Spot("deflection", line.index[x]) for x in line.notable)
