"""Moment distribution: lock every joint, then let each turn in its turn, until none is out of balance."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from classical.exact import ZERO
from classical.exact.formula import Formula, Name, Number, add, given
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import End, Structure
from classical.methods.common.closing_statics import Statics, close_by_statics
from classical.methods.common.derivation import Derivation, results_from
from classical.methods.common.names import Names
from classical.methods.common.rigid_frame import RigidFrame, objection
from classical.methods.common.working import Quantity, Unknown, Working
from classical.methods.moment_distribution.case import Case, distribute, free_ends, total_balance
from classical.methods.moment_distribution.joints import Factors, Place, described, find_factors, flexural, index_of
from classical.methods.moment_distribution.sway import Correction, chord_moment, correct_for_sway
from classical.methods.moment_distribution.table import Table, tables
from classical.methods.options import Options
from classical.quantities.dimension import MOMENT

__all__ = ["MomentDistribution", "derive", "objection"]


@dataclass(frozen=True, kw_only=True, eq=False)
class MomentDistribution(Derivation):
    frame: RigidFrame
    precision: int
    known_moments: Mapping[End, Quantity]  # of overhangs and pinned ends
    factors: Factors
    fixed: Mapping[End, Quantity]
    adjusted: Mapping[Place, Quantity]  # fixed-end moments with pinned ends released and supports moved
    held: Case
    correction: Correction | None
    rotations: Sequence[Quantity]
    statics: Statics

    def tables(self, case: Case) -> list[Table]:
        return tables(self.factors, case, self.precision)

    def summary(self) -> Mapping[str, object]:
        return {"sway_count": len(self.frame.modes)}


def derive(structure: Structure, options: Options) -> MomentDistribution:
    working, names = Working(), Names(structure, options.sense)
    frame = RigidFrame(names, options.full_equations)
    known = frame.overhang_moments(working)
    known |= frame.pinned_moments(working)
    factors = find_factors(working, frame)
    fixed = frame.fixed_moments(working)
    adjusted = _adjusted_moments(working, frame, factors, fixed, known)
    start: dict[Place, Quantity] = {place: moment for row in (fixed, adjusted, known) for place, moment in row.items()}
    held = distribute(working, frame, factors, start, 0 if frame.modes else None)
    correction = correct_for_sway(working, frame, factors, held) if frame.modes else None
    rotations = _rotations(working, frame, factors, held, correction)

    movements = frame.movements(working)
    statics = close_by_statics(working, names, movements)
    return MomentDistribution(
        working=working,
        names=names,
        results=results_from(structure, statics.actions, movements, working.values),
        unknown_count=len(factors.joints) + len(frame.modes),
        actions=statics.actions,
        movements=movements,
        frame=frame,
        precision=options.precision,
        known_moments=known,
        factors=factors,
        fixed=fixed,
        adjusted=adjusted,
        held=held,
        correction=correction,
        rotations=rotations,
        statics=statics,
    )


def _adjusted_moments(
    working: Working, frame: RigidFrame, factors: Factors, fixed: Mapping[End, Quantity], known: Mapping[End, Quantity]
) -> dict[Place, Quantity]:
    """The starting moments that are not simply those of the loads."""
    formulas: dict[Place, Formula] = {}
    for end in free_ends(frame):
        changes = _from_movement(frame, end, end.far in known)
        if end.far in known:
            # Releasing the far end to its known moment carries half of the change over.
            if fixed[end.far].value:
                changes.insert(0, -(fixed[end.far].name / 2))
            if known[end.far].value:
                changes.append(known[end.far].name / 2)
        if changes:
            formulas[end] = add([fixed[end].name if fixed[end].value else ZERO, *changes])
    for spring, stiffness in factors.stiffness.items():
        if not isinstance(spring, End) and (turn := frame.ground_rotation(spring.owner)):
            formulas[spring] = -(stiffness.name * given("theta", turn, "0"))
    adjusted = {}
    for place, formula in formulas.items():
        meaning = Phrase("moment_distribution.start", place=described(frame, place), turn=frame.names.turn)
        adjusted[place] = working.define(Unknown(Name("FEM'", index_of(frame, place)), MOMENT, meaning), formula)
    return adjusted


def _from_movement(frame: RigidFrame, end: End, far_end_pinned: bool) -> list[Formula]:
    """The moments on a locked end when supports turn, and when they turn its chord."""
    moments = []
    for turned, factor in ((end, 3 if far_end_pinned else 4), (end.far, 2)):
        node = frame.structure.node_of(turned)
        if frame.is_held(node) and not frame.structure.is_hinged(turned) and (turn := frame.ground_rotation(node)):
            moments.append(flexural(frame, end, factor, given("theta", turn, node)))
    if chord := frame.chord(frame.spans[end.member], frame.imposed):
        moments.append(chord_moment(frame, end, Number(chord), far_end_pinned))
    return moments


def _rotations(
    working: Working, frame: RigidFrame, factors: Factors, held: Case, correction: Correction | None
) -> list[Quantity]:
    """A joint has turned by all its balancing moments over its stiffness."""
    rotations = []
    for joint in factors.joints:
        if not joint.is_hinge:
            balance: Formula = total_balance(joint, held.number)
            if correction:
                balance = correction.combined([balance, *(total_balance(joint, c.number) for c in correction.cases)])
            stiffness = add(factors.stiffness[place].name for place in joint.places)
            rotations.append(working.define(frame.names.rotation(joint.node), balance / stiffness))
    return rotations
