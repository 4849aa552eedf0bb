"""Sway in moment distribution: a trial sway for each mode, and the mix of them that needs no holding."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from classical.exact import ONE, ZERO, Exact
from classical.exact.formula import Formula, Given, Name, Number, add
from classical.exact.functions import evident_sign
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import End
from classical.methods.common.rigid_frame import RigidFrame, SwayMode
from classical.methods.common.working import Equation, Quantity, System, Unknown, Working
from classical.methods.moment_distribution.case import Case, distribute, free_ends, in_case, meaning_in_case
from classical.methods.moment_distribution.joints import Factors, Place, described, flexural
from classical.quantities.dimension import FORCE, LENGTH, MOMENT, NUMBER

_ROUND_MOMENT = 100  # the largest starting moment of a trial sway


@dataclass(frozen=True)
class Correction:
    trials: Sequence[Quantity]  # the size of each trial sway
    cases: Sequence[Case]
    holding: Sequence[Sequence[Quantity]]  # for the held case and then each trial, the force at each prop
    system: System
    moments: Mapping[End, Quantity]
    sways: Sequence[Quantity]

    def combined(self, parts: Sequence[Formula]) -> Formula:
        """The held case's part, plus each trial's times its factor."""
        return _superposed(self.system, parts)


def correct_for_sway(working: Working, frame: RigidFrame, factors: Factors, held: Case) -> Correction:
    trials: list[Quantity] = []
    cases: list[Case] = []
    holding = [_holding_forces(working, frame, held, None)]
    for number, mode in enumerate(frame.modes, 1):
        trials.append(_trial_sway(working, frame, mode, number))
        start = _sway_moments(working, frame, mode, trials[-1].name, number)
        cases.append(distribute(working, frame, factors, start, number))
        holding.append(_holding_forces(working, frame, cases[-1], trials[-1].name))

    multipliers = [
        Unknown(Name("c", mode.unknown.name.index), NUMBER, Phrase("moment_distribution.c", number=number))
        for number, mode in enumerate(frame.modes, 1)
    ]
    equations = [
        Equation(
            add([forces[0].name, *(c.name * force.name for c, force in zip(multipliers, forces[1:], strict=True))]),
            Number(ZERO),
            Phrase("moment_distribution.prop_free", sway=mode.unknown.name),
        )
        for mode, *forces in zip(frame.modes, *holding, strict=True)
    ]
    system = working.solve(multipliers, equations)
    moments = {
        end: working.define(frame.names.end_moment(end), _superposed(system, [c.moment(end) for c in (held, *cases)]))
        for end in held.moments
    }
    sways = [
        working.define(mode.unknown, c.name * trial.name)
        for mode, c, trial in zip(frame.modes, multipliers, trials, strict=True)
    ]
    return Correction(trials, cases, holding, system, moments, sways)


def _superposed(system: System, parts: Sequence[Formula]) -> Formula:
    return add([parts[0], *(c.name * part for c, part in zip(system.quantities, parts[1:], strict=True))])


def chord_moment(frame: RigidFrame, end: End, chord: Formula, far_end_pinned: bool) -> Formula:
    """The moment that keeps an end from turning while the member's chord turns."""
    return -flexural(frame, end, 3 if far_end_pinned else 6, Given(Name("psi"), chord))


def _swayed(frame: RigidFrame, mode: SwayMode, size: Formula) -> dict[End, Formula]:
    pinned = set(frame.pinned)
    ends = [end for end in free_ends(frame) if end.member in mode.chords]
    return {end: chord_moment(frame, end, mode.turned(end.member, size), end.far in pinned) for end in ends}


def _trial_sway(working: Working, frame: RigidFrame, mode: SwayMode, number: int) -> Quantity:
    """Any size would do. This one starts the table from a round number."""
    moments: list[Exact] = [moment.evaluate({}) for moment in _swayed(frame, mode, Number(ONE)).values()]
    size = ONE
    if moments:
        comparable = [moment for moment in moments if not (moment / moments[0]).symbols]
        largest = max(comparable, key=lambda moment: abs(float(moment / moments[0])))
        size = _ROUND_MOMENT / (largest * (evident_sign(largest) or 1))
    name = Name("Delta'", mode.unknown.name.index)
    return working.define(Unknown(name, LENGTH, Phrase("moment_distribution.trial", number=number)), size)


def _sway_moments(
    working: Working, frame: RigidFrame, mode: SwayMode, trial: Name, number: int
) -> dict[Place, Quantity]:
    start: dict[Place, Quantity] = {}
    for end, moment in _swayed(frame, mode, trial).items():
        meaning = Phrase("moment_distribution.start", place=described(frame, end), turn=frame.names.turn)
        name = in_case("FEM", frame.names.index(end), number)
        start[end] = working.define(Unknown(name, MOMENT, meaning_in_case(meaning, number)), moment)
    return start


def _holding_forces(working: Working, frame: RigidFrame, case: Case, trial: Name | None) -> list[Quantity]:
    """By virtual work in a unit of each sway, in which the prop's force works through that unit."""
    forces = []
    joiner = "," if len(frame.modes) > 9 else ""
    for number, mode in enumerate(frame.modes, 1):
        work = mode.moment_work(case.moment)
        springs = frame.spring_work(mode).linear({})
        if trial is None:
            work += [mode.load_work, Number(springs.constant)]
        else:
            work.append(times(springs[Name("Delta", trial.index)], trial))
        meaning = meaning_in_case(Phrase("moment_distribution.F", sway=mode.unknown.name), case.number)
        forces.append(working.define(Unknown(Name("F", f"{number}{joiner}{case.number}"), FORCE, meaning), -add(work)))
    return forces
