"""Moment-area: the area of M/EI is a change of slope, and its first moment is a deviation from a tangent."""

from bisect import bisect
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from classical.exact.formula import Formula, Name, add
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Structure
from classical.methods.beams.areas import Areas, Part
from classical.methods.beams.beam import Beam
from classical.methods.beams.conclusion import BeamDerivation, concluded
from classical.methods.beams.line import Spot, objection
from classical.methods.common.working import Equation, Unknown
from classical.methods.options import Options
from classical.quantities.dimension import LENGTH

__all__ = ["MomentArea", "derive", "objection"]


class Deviation(NamedTuple):
    """How far the point `far` lies above the tangent at `near`."""

    near: int
    far: int
    name: Name


class Reading(NamedTuple):
    """A slope or deflection inside a bay, read from the bay's reference tangent."""

    spot: Spot
    near: int
    parts: list[Part]  # those that are new
    deviation: Deviation | None


@dataclass(frozen=True, kw_only=True, eq=False)
class MomentArea(BeamDerivation):
    areas: Areas
    deviations: list[Deviation]
    readings: list[Reading]


def derive(structure: Structure, options: Options) -> MomentArea:
    beam = Beam(structure)
    line, areas = beam.line, Areas(beam)
    theorems = _Theorems(beam, areas)
    bays = [areas.reference(*bay) for bay in pairwise(areas.keys)]
    equations = [equation for bay in bays for equation in theorems.equations(*bay)]
    deviations = list(theorems.deviations)

    spots = [spot for station in areas.keys for spot in line.spots(station) if spot not in beam.conditions]
    systems = beam.solve([beam.questions.unknown(spot) for spot in spots], equations)
    areas.settle(systems)

    readings = []
    for spot in beam.questions.spots:
        if spot in beam.conditions:
            beam.working.define(beam.questions.unknown(spot), beam.conditions[spot].value)
        elif spot.station not in areas.keys:
            readings.append(theorems.read(bays[bisect(areas.keys, spot.station) - 1][0], spot))
    starts = {i: (theorems.value(line.slope(i, True)), theorems.value(Spot("deflection", i))) for i in areas.keys}
    curve = areas.swept(starts, {})
    return concluded(MomentArea, beam, systems, curve, areas=areas, deviations=deviations, readings=readings)


class _Theorems:
    def __init__(self, beam: Beam, areas: Areas) -> None:
        self.beam, self.line, self.areas = beam, beam.line, areas
        self.labels = beam.questions.labels
        self.deviations: list[Deviation] = []

    def value(self, spot: Spot) -> Formula:
        """At the end of a bay: what a support makes it, or else its name."""
        name = self.beam.questions.unknown(spot).name
        held = self.beam.supported(spot, name)
        return name if held is None else held

    def slope(self, near: int, far: int) -> Formula:
        """The first theorem."""
        change = add(part.area for part in self.areas.between(near, far))
        return self.value(self.line.slope(near, near < far)) + (change if near < far else -change)

    def deflection(self, near: int, far: int) -> Formula:
        """The second theorem: follow the tangent, then add the deviation from it."""
        name = Name("t", f"{self.labels[far]}/{self.labels[near]}")
        meaning = Phrase("moment_area.deviation", far=self.labels[far], near=self.labels[near])
        moment = self.areas.moment(self.areas.between(near, far), far, 1 if near < far else -1)
        deviation = self.areas.named(Unknown(name, LENGTH, meaning), moment)
        self.deviations.append(Deviation(near, far, name))
        rise = times(self.line.distance(near, far), self.value(self.line.slope(near, near < far)))
        return self.value(Spot("deflection", near)) + rise + deviation

    def equations(self, near: int, far: int) -> list[Equation]:
        ends = {"near": self.labels[near], "far": self.labels[far]}
        deflection, slope = Spot("deflection", far), self.line.slope(far, far < near)
        return [
            Equation(self.value(deflection), self.deflection(near, far), Phrase("moment_area.second", **ends)),
            Equation(self.value(slope), self.slope(near, far), Phrase("moment_area.first", **ends)),
        ]

    def read(self, near: int, spot: Spot) -> Reading:
        count, is_slope = len(self.areas.parts), spot.component == "slope"
        formula = (self.slope if is_slope else self.deflection)(near, spot.station)
        self.beam.working.define(self.beam.questions.unknown(spot), formula)
        return Reading(spot, near, self.areas.parts[count:], None if is_slope else self.deviations[-1])
