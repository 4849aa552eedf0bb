"""The conjugate beam: loaded with M/EI, its shear is the real beam's slope and its moment the deflection."""

from bisect import bisect
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from classical.exact import ZERO
from classical.exact.formula import Formula, Name, Number, add
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Structure
from classical.methods.beams.areas import Areas, Part
from classical.methods.beams.beam import Beam
from classical.methods.beams.conclusion import BeamDerivation, concluded
from classical.methods.beams.line import Spot, objection
from classical.methods.common.working import Equation, Quantity, Unknown
from classical.methods.options import Options
from classical.quantities.dimension import LENGTH, ROTATION

__all__ = ["ConjugateBeam", "derive", "objection"]

# By whether the real beam's deflection is held there, and its slope: the real support and its conjugate.
_AT_AN_END = {
    (True, True): ("fixed_end", "free_end"),
    (True, False): ("simple_end", "simple_end"),
    (False, True): ("guided_end", "guided_end"),
    (False, False): ("free_end", "fixed_end"),
}
_INSIDE = {(True, True): ("clamp", "gap"), (True, False): ("support", "hinge"), (False, True): ("guide", "slide")}


class Conjugate(NamedTuple):
    station: int
    real: str
    kind: str
    demands: list[tuple[Name, Formula]]  # the shear or moment that the conjugate beam must have there


class Cut(NamedTuple):
    """A slope or deflection, as the conjugate beam's shear or moment."""

    spot: Spot
    near: int | None  # where the free body starts; None if the value is known already
    parts: list[Part]  # those that are new
    action: Quantity | None


@dataclass(frozen=True, kw_only=True, eq=False)
class ConjugateBeam(BeamDerivation):
    areas: Areas
    supports: list[Conjugate]
    piece_count: int
    cuts: list[Cut]


def derive(structure: Structure, options: Options) -> ConjugateBeam:
    beam = Beam(structure)
    line, areas = beam.line, Areas(beam)
    statics = _Statics(beam, areas)
    equations = [equation for piece in statics.pieces for equation in statics.equilibrium(*piece)]
    systems = beam.solve(list(statics.unknowns.values()), equations)
    areas.settle(systems)
    cuts = [statics.cut(spot) for spot in beam.questions.spots]
    starts = {i: (statics.at(line.slope(i, True)), statics.at(Spot("deflection", i))) for i in statics.joints}
    return concluded(
        ConjugateBeam,
        beam,
        systems,
        areas.swept(starts, statics.props),
        areas=areas,
        supports=[statics.conjugate(station) for station in areas.keys],
        piece_count=len(statics.pieces),
        cuts=cuts,
    )


class _Statics:
    """The conjugate beam comes apart at its `joints`, the real supports. Its `props` are the real hinges between."""

    def __init__(self, beam: Beam, areas: Areas) -> None:
        self.beam, self.line, self.areas = beam, beam.line, areas
        self.labels = beam.questions.labels
        self.joints = sorted({0, self.line.last, *(spot.station for spot in beam.conditions)})
        self.pieces = [areas.reference(*piece) for piece in pairwise(self.joints)]
        self.unknowns: dict[Name, Unknown] = {}
        self.props = {hinge: self._reaction(hinge) for hinge in self.line.hinges if hinge not in self.joints}

    def conjugate(self, station: int) -> Conjugate:
        line, conditions = self.line, self.beam.conditions
        spots = dict.fromkeys((Spot("deflection", station), line.slope(station, False), line.slope(station, True)))
        held = [spot for spot in spots if spot in conditions]
        holds = Spot("deflection", station) in held, any(spot.component == "slope" for spot in held)
        if station in line.hinges:
            kinds = ("hinged_support", "hinged_support") if holds[0] else ("hinge", "support")
        else:
            kinds = (_INSIDE if 0 < station < line.last else _AT_AN_END)[holds]
        return Conjugate(station, *kinds, [(self._action(spot).name, conditions[spot].value) for spot in held])

    def at(self, spot: Spot) -> Formula:
        """The shear or moment at a joint: what the real support makes it, or else an unknown."""
        action = self._action(spot)
        if (held := self.beam.supported(spot, action.name)) is not None:
            return held
        if spot.component == "slope" and spot.station in (0, self.line.last):
            return self._reaction(spot.station) * (-1 if spot.station else 1)
        return self.unknowns.setdefault(action.name, action).name

    def equilibrium(self, near: int, far: int) -> list[Equation]:
        """One piece as a free body: moments about its far end, then forces."""
        first, last = sorted((near, far))
        ends = {"first": self.labels[first], "last": self.labels[last]}
        moments = self._by_section(near, Spot("deflection", far)) - self.at(Spot("deflection", far))
        forces = self._by_section(first, self.line.slope(last, False)) - self.at(self.line.slope(last, False))
        return [
            Equation(moments, Number(ZERO), Phrase("conjugate_beam.moments", about=self.labels[far], **ends)),
            Equation(forces, Number(ZERO), Phrase("conjugate_beam.forces", **ends)),
        ]

    def cut(self, spot: Spot) -> Cut:
        working, real = self.beam.working, self.beam.questions.unknown(spot)
        if spot.station in self.joints:
            working.define(real, self.at(spot))
            return Cut(spot, None, [], None)
        near, count = self.pieces[bisect(self.joints, spot.station) - 1][0], len(self.areas.parts)
        action = working.define(self._action(spot), self._by_section(near, spot))
        working.define(real, action.name)
        return Cut(spot, near, self.areas.parts[count:], action)

    def _by_section(self, near: int, spot: Spot) -> Formula:
        """The shear or moment at a cut, from the forces between it and a joint."""
        line, far = self.line, spot.station
        sense = 1 if near < far else -1
        shear, parts = self.at(line.slope(near, near < far)), self.areas.between(near, far)
        props = {i: name for i, name in self.props.items() if min(near, far) < i < max(near, far)}
        if spot.component == "slope":
            if far in self.props and spot.after == (near < far):
                props[far] = self.props[far]
            return shear + add([*(part.area for part in parts), *props.values()]) * sense
        propping = (times(line.distance(i, far) * sense, name) for i, name in props.items())
        start = self.at(Spot("deflection", near)) + times(line.distance(near, far), shear)
        return add([start, self.areas.moment(parts, far, sense), *propping])

    def _action(self, spot: Spot) -> Unknown:
        letter, dimension = ("V'", ROTATION) if spot.component == "slope" else ("M'", LENGTH)
        meaning = Phrase(f"conjugate_beam.{spot.component}", point=self.labels[spot.station])
        return Unknown(Name(letter, self.beam.questions.index(spot)), dimension, meaning)

    def _reaction(self, station: int) -> Name:
        node = self.labels[station]
        reaction = Unknown(Name("R'", node), ROTATION, Phrase("conjugate_beam.reaction", node=node))
        return self.unknowns.setdefault(reaction.name, reaction).name
