"""The M/EI diagram by parts: rectangles, triangles and spandrels, whose areas and centroids are known."""

from collections.abc import Mapping, Sequence
from itertools import pairwise, takewhile
from math import factorial
from typing import NamedTuple

from classical.exact import ZERO, Exact, Linear, Piecewise, Polynomial, X
from classical.exact.formula import Formula, Given, Name, add
from classical.mechanics.deformation import Shape
from classical.mechanics.phrase import Phrase
from classical.methods.beams.beam import Beam
from classical.methods.beams.brackets import Brackets, written_out
from classical.methods.beams.line import Spot
from classical.methods.common.working import Quantity, System, Unknown
from classical.quantities.dimension import ROTATION


class Part(NamedTuple):
    """It grows as the `degree`th power of the distance from its `tip`, and reaches `height` at its `heel`."""

    name: Name
    tip: int
    heel: int
    degree: int
    height: Formula
    centroid: Exact  # its x
    area: Formula  # its name, with its meaning while reactions are still unknown
    is_thermal: bool


class Areas:
    """The beam is divided at its ends, supports and hinges into bays, and those wherever the section changes."""

    def __init__(self, beam: Beam) -> None:
        self.beam, self.line = beam, beam.line
        line = beam.line
        self.keys = sorted({0, line.last, *line.hinges, *(spot.station for spot in beam.conditions)})
        steps = (i for i, (left, right) in enumerate(pairwise(line.segments), 1) if left != right)
        self._breaks = sorted({*self.keys, *steps})
        # Parts are simplest when drawn from an end that is free to turn.
        is_clamped = [line.slope(end, False) in beam.conditions for end in (0, line.last)]
        is_turned = not is_clamped[1] and (is_clamped[0] or len(self.keys) > 2)
        self._from_right = self.keys[-2] if is_turned else line.last
        self._stretches: dict[tuple[int, int], list[Part]] = {}
        self._waiting: list[tuple[Unknown, Formula]] = []
        self.parts: list[Part] = []
        self.settled: list[Quantity] = []  # what had to wait for the reactions
        self.later: list[System] = []  # the equations solved after that
        self.whole = self.between(0, line.last)

    def between(self, one: int, other: int) -> list[Part]:
        """The parts between two stations. A stretch that is cut short gets parts of its own."""
        first, last = sorted((one, other))
        stretches = list(pairwise([first, *(station for station in self._breaks if first < station < last), last]))
        for stretch in stretches:
            if stretch not in self._stretches:
                self._stretches[stretch] = self._divide(*stretch)
        return [part for stretch in stretches for part in self._stretches[stretch]]

    def moment(self, parts: Sequence[Part], about: int, sense: int) -> Formula:
        """The first moment about a station, which lies to the right of the parts if `sense` is 1."""
        return add(part.area * ((self.line.stations[about] - part.centroid) * sense) for part in parts)

    def named(self, unknown: Unknown, formula: Formula) -> Formula:
        """A quantity's name. If it still holds unknowns, it is worked out by `settle`."""
        form = formula.linear(self.beam.working.values)
        if form.coefficients or self._waiting:
            self._waiting.append((unknown, formula))
            return Given(unknown.name, written_out(form))
        return self.beam.working.define(unknown, formula).name

    def settle(self, systems: Sequence[System]) -> None:
        """Work out what waited for the reactions, and put it in the working just after the last of them."""
        working, reactions = self.beam.working, {hold.reaction.name for hold in self.beam.holds}
        self.later = list(takewhile(lambda s: reactions.isdisjoint(q.name for q in s.quantities), systems[::-1]))[::-1]
        del working.steps[len(working.steps) - len(self.later) :]
        self.settled = [working.define(*each) for each in self._waiting]
        working.steps += self.later
        self._waiting = []
        for parts in self._stretches.values():
            parts[:] = [part._replace(area=part.name) for part in parts]

    def reference(self, left: int, right: int) -> tuple[int, int]:
        """The end of a bay to work from, and the other: a fixed end, else one that runs on, else a supported one."""
        line, conditions = self.line, self.beam.conditions

        def merit(station: int) -> tuple[bool, bool, bool]:
            runs_on = 0 < station < line.last and station not in line.hinges
            return (
                line.slope(station, station == left) in conditions,
                runs_on,
                Spot("deflection", station) in conditions,
            )

        return (right, left) if merit(right) > merit(left) else (left, right)

    def outline(self, part: Part) -> Polynomial:
        height: Exact = part.height.evaluate(self.beam.working.values)
        return ((X - self.line.stations[part.tip]) / self.line.distance(part.tip, part.heel)) ** part.degree * height

    def diagram(self) -> Piecewise:
        """The parts added together."""
        sums = [Polynomial()] * self.line.last
        for part in self.whole:
            outline = self.outline(part)
            for segment in range(*sorted((part.tip, part.heel))):
                sums[segment] += outline
        return self.line.curve(sums)

    def swept(self, starts: Mapping[int, tuple[Formula, Formula]], kinks: Mapping[int, Formula]) -> Shape:
        """The whole curve, from the slope and deflection at some stations: area and moment up to a moving point."""
        line, values = self.line, self.beam.working.values
        slopes, deflections = [Polynomial()], [Polynomial()]
        for station, (x, _, ordinate) in enumerate(self.diagram()):
            if station in starts:
                slope, deflection = (formula.linear(values).constant for formula in starts[station])
            else:
                kink = kinks[station].linear(values).constant if station in kinks else ZERO
                slope, deflection = slopes[-1](x) + kink, deflections[-1](x)
            slopes.append(ordinate.antiderivative(x, slope))
            deflections.append(slopes[-1].antiderivative(x, deflection))
        return Shape(line.curve(slopes[1:]), line.curve(deflections[1:]))

    def _divide(self, first: int, last: int) -> list[Part]:
        flexibility, curvature = self.line.segments[first]
        moment = self.beam.moment
        # By equilibrium, the moment of what lies to the right of a cut is minus that of what lies to the left.
        start, heel, sense = (last, first, -1) if first >= self._from_right else (first, last, 1)
        passed = (term for term in moment.terms if (term.station - start) * sense <= 0)
        inside = (term for term in moment.terms if first < term.station < last)
        heights: dict[tuple[int, int], Linear[Name]] = {}
        for tip, _, degree, size, name in Brackets(moment.stations, [*moment.carried(passed, start), *inside]).terms:
            size *= self.line.distance(tip, heel) ** degree * flexibility * sense / factorial(degree)
            heights[tip, degree] = heights.get((tip, degree), Linear({})) + (Linear.of(name) * size if name else size)
        parts = [
            self._part(tip, heel, degree, height)
            for (tip, degree), height in sorted(heights.items(), key=lambda item: (item[0][0] * sense, item[0][1]))
            if written_out(height).linear(self.beam.working.values)
        ]
        return [*parts, self._part(start, heel, 0, Linear({}, curvature), True)] if curvature else parts

    def _part(self, tip: int, heel: int, degree: int, height: Linear[Name], is_thermal: bool = False) -> Part:
        name = Name("A", str(len(self.parts) + 1))
        base = self.line.distance(*sorted((tip, heel)))
        unknown = Unknown(name, ROTATION, Phrase("areas.meaning", number=name.index))
        area = self.named(unknown, written_out(height * base / (degree + 1)))
        centroid = self.line.stations[heel] - self.line.distance(tip, heel) / (degree + 2)
        self.parts.append(Part(name, tip, heel, degree, written_out(height), centroid, area, is_thermal))
        return self.parts[-1]
