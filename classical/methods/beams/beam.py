"""What integration, moment-area and the conjugate beam share: a beam's statics, and what its supports demand."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from classical.exact.formula import Formula, Given, Name, is_number
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Structure
from classical.methods.beams.lengthwise import Lengthwise
from classical.methods.beams.line import BeamLine, Spot
from classical.methods.beams.questions import Questions
from classical.methods.beams.statics import bending_moment, equilibrium
from classical.methods.beams.supports import Hold, holds_of
from classical.methods.common.in_turn import solve_in_turn
from classical.methods.common.names import Names
from classical.methods.common.working import Equation, System, Unknown, Working

_BY_HAND = 12  # unknowns; more than this are not worth taking one or two at a time


class Condition(NamedTuple):
    """What a support makes of a slope or a deflection."""

    spot: Spot
    value: Formula
    reason: Phrase


class Beam:
    """If statics can give the reactions, it has done so by the time that the beam is made."""

    def __init__(self, structure: Structure) -> None:
        self.working, self.names, self.line = Working(), Names(structure), BeamLine(structure)
        holds = holds_of(self.line, self.names)
        self.holds = [hold for hold in holds if hold.across or hold.is_moment]
        self.lengthwise = Lengthwise(self.line, self.names, holds)
        self.moment = bending_moment(self.line, self.holds)
        self.equilibrium = equilibrium(self.line, self.holds)
        self.redundancy = len(self.holds) - len(self.equilibrium)
        self.conditions: dict[Spot, Condition] = {}
        self._agreements = list(self._gather_conditions())
        self.questions = Questions(self.line, self.names, set(self.conditions))
        self.statics: list[System] = []
        self.axial: list[System] = []
        if not self.redundancy:
            self.statics = self._in_order([hold.reaction for hold in self.holds], self.equilibrium)
        self.is_axial_first = not self.redundancy or not any(hold.along for hold in self.holds)
        if self.is_axial_first:
            self.solve_lengthwise()
        self.known = dict(self.working.values)  # before any condition is used

    def solve(self, unknowns: Sequence[Unknown], equations: Sequence[Equation]) -> list[System]:
        """A method's own unknowns and equations, together with whatever statics has left open."""
        unknowns, equations = list(unknowns), [*equations, *self._agreements]
        if self.redundancy:
            unknowns[:0] = [hold.reaction for hold in self.holds]
            equations += self.equilibrium
            if self.lengthwise.affects_bending:
                unknowns += self.lengthwise.unknowns
                equations += self.lengthwise.equations()
        return self._in_order(unknowns, equations)

    def solve_lengthwise(self) -> None:
        if self.lengthwise.unknowns[-1].name not in self.working.values:
            self.axial = solve_in_turn(self.working, self.lengthwise.unknowns, self.lengthwise.equations())

    def _in_order(self, unknowns: Sequence[Unknown], equations: Sequence[Equation]) -> list[System]:
        """An unknown that stands in only one equation waits until the others have been found."""
        core = {unknown.name: unknown for unknown in unknowns}
        held = {i: core.keys() & equation.names() for i, equation in enumerate(equations)}
        counts = Counter(name for names in held.values() for name in names)
        waiting = []
        while lone := next((name for name in core if counts[name] == 1), None):
            counts.subtract(held.pop(next(i for i, names in held.items() if lone in names)))
            waiting.append(core.pop(lone))
        first, together = list(core.values()), [equations[i] for i in held]
        if len(first) > _BY_HAND:
            systems = [self.working.solve(first, together)]
        else:
            systems = solve_in_turn(self.working, first, together)
        return systems + solve_in_turn(self.working, waiting, [e for i, e in enumerate(equations) if i not in held])

    def supported(self, spot: Spot, name: Name) -> Formula | None:
        """What a support makes of a slope or a deflection, under this name unless it is plainly zero."""
        if condition := self.conditions.get(spot):
            return condition.value if is_number(condition.value, 0) else Given(name, condition.value)
        return None

    def _gather_conditions(self) -> Iterator[Equation]:
        """Where two holds govern one deflection, the first gives the condition and the second has to agree."""
        for condition in map(self._condition, self.holds):
            first = self.conditions.setdefault(condition.spot, condition)
            if first is not condition:
                reason = Phrase("beam.agree", node=self.line.nodes[condition.spot.station])
                yield Equation(first.value, condition.value, reason)

    def _condition(self, hold: Hold) -> Condition:
        station = self.line.station_of[hold.node]
        if hold.is_moment:
            spot, value = self.line.rotation(hold.node), hold.movement
        else:
            slid = times(hold.along, self.lengthwise.slides[hold.node])
            spot, value = Spot("deflection", station), times(1 / hold.across, hold.movement - slid)
        if is_number(value, 0):
            cause = "held"
        elif hold.along:
            cause = "sloping"
        else:
            cause = "moved" if hold.stiffness is None else "spring"
        reason = Phrase(f"beam.{spot.component}_{cause}", node=hold.node, x=self.line.stations[station], value=value)
        return Condition(spot, value, reason)
