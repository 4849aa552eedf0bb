"""Slope-deflection: write each end moment in terms of rotations and sways, and find those by equilibrium."""

from collections.abc import Mapping
from dataclasses import dataclass

from classical.exact import ZERO
from classical.exact.formula import Formula, Given, Name, Number, add, given
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Action, End, Structure
from classical.methods.common.closing_statics import Statics, close_by_statics
from classical.methods.common.derivation import Derivation, results_from
from classical.methods.common.fixed_end import fixed_end_moments
from classical.methods.common.names import Names
from classical.methods.common.rigid_frame import RigidFrame, SwayMode, objection
from classical.methods.common.working import Equation, Quantity, System, Unknown, Working
from classical.methods.options import Options
from classical.quantities.dimension import ROTATION

__all__ = ["SlopeDeflection", "derive", "objection"]


@dataclass(frozen=True, kw_only=True, eq=False)
class SlopeDeflection(Derivation):
    frame: RigidFrame
    known_moments: Mapping[End, Quantity]  # of overhangs and pinned ends
    fixed: Mapping[End, Quantity]
    modified: Mapping[End, Quantity]  # fixed-end moments with the far end released
    member_equations: Mapping[End, Formula]
    system: System
    moments: Mapping[End, Quantity]
    pinned_rotations: tuple[Quantity, ...]
    statics: Statics

    def summary(self) -> Mapping[str, object]:
        def anticlockwise(end: End) -> object:
            if end in self.fixed:
                return self.fixed[end].value * self.names.sense
            # Statics solves an overhang, so the working has no use for its entry in the table.
            terms = fixed_end_moments(self.structure.spans[end.member], 1)
            return add(term.moments[end.side] for term in terms).evaluate({})

        return {
            "sway_count": len(self.frame.modes),
            "fixed_end_moments": {
                member: {"start": anticlockwise(End(member, 0)), "end": anticlockwise(End(member, 1))}
                for member in self.structure.spans
            },
        }


def derive(structure: Structure, options: Options) -> SlopeDeflection:
    working, names = Working(), Names(structure, options.sense)
    frame = RigidFrame(names, options.full_equations)
    known = frame.overhang_moments(working)
    fixed = frame.fixed_moments(working)
    known |= frame.pinned_moments(working)
    members = _Members(frame, fixed, known)
    unknown_ends = [end for end in fixed if end not in known]
    modified = {end: working.define(*members.modified(end)) for end in unknown_ends if end.far in known}
    equations = {end: members.moment(end) for end in unknown_ends}

    system = _solve_equilibrium(working, frame, equations, known)
    for member, chord in members.chords.items():
        working.define(members.chord_name(member), chord)
    moments = {end: working.define(names.end_moment(end), formula) for end, formula in equations.items()}
    pinned_rotations = tuple(working.define(*members.pinned_rotation(end)) for end in frame.pinned)

    movements = frame.movements(working)
    statics = close_by_statics(working, names, movements)
    return SlopeDeflection(
        working=working,
        names=names,
        results=results_from(structure, statics.actions, movements, working.values),
        unknown_count=len(system.quantities),
        actions=statics.actions,
        movements=movements,
        frame=frame,
        known_moments=known,
        fixed=fixed,
        modified=modified,
        member_equations=equations,
        system=system,
        moments=moments,
        pinned_rotations=pinned_rotations,
        statics=statics,
    )


class _Members:
    """The slope-deflection equations. They have the same form clockwise and anticlockwise."""

    def __init__(self, frame: RigidFrame, fixed: Mapping[End, Quantity], known: Mapping[End, Quantity]) -> None:
        self.frame, self.names, self.fixed, self.known = frame, frame.names, fixed, known
        self.chords: dict[str, Formula] = {}
        for name, span in frame.spans.items():
            terms = [mode.chord(name) for mode in frame.modes if name in mode.chords]
            if (imposed := frame.chord(span, frame.imposed)) or terms:
                self.chords[name] = add([*terms, imposed])

    def moment(self, end: End) -> Formula:
        EI, L = self._rigidity(end)
        near, psi = self._rotation(end), self._chord(end)
        if end.far in self.known:
            return 3 * EI / L * (near - psi) + self.names.released_fixed_end_moment(end).name
        return 2 * EI / L * (2 * near + self._rotation(end.far) - 3 * psi) + self.fixed[end].name

    def modified(self, end: End) -> tuple[Unknown, Formula]:
        """Releasing the far end to its known moment carries half of the change over."""
        formula = self.fixed[end].name - self.fixed[end.far].name / 2
        if (far := self.known[end.far]).value:
            formula += far.name / 2
        return self.names.released_fixed_end_moment(end), formula

    def pinned_rotation(self, end: End) -> tuple[Unknown, Formula]:
        """The member's two equations, solved for this end's rotation."""
        EI, L = self._rigidity(end)
        near, far = (self.names.end_moment(e).name - self.fixed[e].name for e in (end, end.far))
        return self._rotation_name(end), L / (6 * EI) * (2 * near - far) + self._chord(end)

    def chord_name(self, member: str) -> Unknown:
        meaning = Phrase("names.chord", member=member, turn=self.names.turn)
        return Unknown(Name("psi", member), ROTATION, meaning)

    def _rigidity(self, end: End) -> tuple[Formula, Formula]:
        span = self.frame.spans[end.member]
        assert span.EI is not None
        return given("EI", span.EI), given("L", span.length)

    def _chord(self, end: End) -> Formula:
        chord = self.chords.get(end.member)
        return Number(ZERO) if chord is None else Given(Name("psi", end.member), chord)

    def _rotation_name(self, end: End) -> Unknown:
        structure = self.frame.structure
        return self.names.end_rotation(end) if structure.is_hinged(end) else self.names.rotation(structure.node_of(end))

    def _rotation(self, end: End) -> Formula:
        node, name = self.frame.structure.node_of(end), self._rotation_name(end).name
        if self.frame.structure.is_hinged(end) or not self.frame.is_held(node):
            return name
        turned = self.frame.ground_rotation(node)
        return Given(name, Number(turned)) if turned else Number(ZERO)


def _solve_equilibrium(
    working: Working, frame: RigidFrame, member_equations: Mapping[End, Formula], known: Mapping[End, Quantity]
) -> System:
    """One equation for each unknown: a joint's rotation, a hinged end's rotation, or a sway."""
    names = frame.names
    moments: dict[End, Formula] = {end: moment.name if moment.value else Number(ZERO) for end, moment in known.items()}
    moments |= {end: Given(names.end_moment(end).name, formula) for end, formula in member_equations.items()}

    unknowns = [names.rotation(node) for node in frame.turning]
    equations = [_joint_equation(frame, node, moments) for node in frame.turning]
    for end in filter(frame.structure.is_hinged, member_equations):
        unknowns.append(names.end_rotation(end))
        equations.append(Equation(moments[end], Number(ZERO), names.at_end("slope_deflection.hinge", end)))
    for mode in frame.modes:
        unknowns.append(mode.unknown)
        equations.append(_sway_equation(frame, mode, moments))
    return working.solve(unknowns, equations)


def _joint_equation(frame: RigidFrame, node: str, moments: Mapping[End, Formula]) -> Equation:
    """The end moments at a joint, with a spring's, balance the couple on it."""
    terms = [moments[end] for end in frame.structure.ends[node] if not frame.structure.is_hinged(end)]
    spring = frame.structure.restraints.get(Action(node, "krz"))
    if spring and spring.stiffness:
        terms.append(given("k", spring.stiffness) * (frame.names.rotation(node).name - frame.ground_rotation(node)))
    return Equation(add(terms), Number(frame.couple(node)), Phrase("slope_deflection.joint", node=node))


def _sway_equation(frame: RigidFrame, mode: SwayMode, moments: Mapping[End, Formula]) -> Equation:
    """Virtual work in a unit of the sway, with the joints kept from turning."""
    work = add([*mode.moment_work(lambda end: moments[end]), mode.load_work])
    key = "slope_deflection.storey" if mode.is_storey else "slope_deflection.sway_work"
    return Equation(work + frame.spring_work(mode), Number(ZERO), Phrase(key, sway=mode.unknown.name))
