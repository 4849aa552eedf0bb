"""The three-moment equation: the support moments that give a continuous beam one slope over each support."""

from collections.abc import Sequence
from dataclasses import dataclass

from classical.exact import Exact
from classical.exact.formula import Formula, Given, add, given
from classical.mechanics.deformation import joint_movements
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import Results
from classical.mechanics.structure import Action, End, Freedom, Structure
from classical.mechanics.sway import find_sways
from classical.methods.common.closing_statics import Statics, close_by_statics
from classical.methods.common.derivation import Derivation, forces_from
from classical.methods.common.names import Names
from classical.methods.common.working import Equation, Quantity, System, Working
from classical.methods.options import Options
from classical.methods.three_moment.continuous_beam import Bay, ContinuousBeam, lengthwise_conditions, objection
from classical.methods.three_moment.spans import SpanTerms, reference_rigidity, span_terms
from classical.methods.three_moment.supports import JointMoments

__all__ = ["ThreeMoment", "derive", "objection"]

Side = tuple[SpanTerms, int]  # a span, and its left end (0) or its right (1)


@dataclass(frozen=True, kw_only=True, eq=False)
class ThreeMoment(Derivation):
    beam: ContinuousBeam
    reference: Exact  # EI₀
    moments: JointMoments
    spans: Sequence[SpanTerms]
    system: System
    jumps: Sequence[Quantity]
    inner: Sequence[Quantity]  # the moments at joints inside a span
    rotations: Sequence[Quantity]
    statics: Statics


def derive(structure: Structure, options: Options) -> ThreeMoment:
    working, names, beam = Working(), Names(structure), ContinuousBeam(structure)
    moments = JointMoments(beam, working)
    moments.sort_out()
    reference, imposed = reference_rigidity(beam), find_sways(structure).imposed
    heights = {node: beam.across(imposed, node) for node in structure.problem.supports}
    indices = {"".join(bay.span.nodes[::step]) for bay in beam.bays for step in (1, -1)}
    joiner = "" if len(indices) == 2 * len(beam.bays) else "_"
    spans = [span_terms(working, bay, joiner, reference, heights) for bay in beam.bays]
    sides = {_end(span.bay, side): (span, side) for span in spans for side in (0, 1)}
    uniform = all(reference == stretch.EI for bay in beam.bays for stretch in bay.stretches)
    EI = given("EI", reference, "" if uniform else "0")

    system = working.solve(
        [unknown for unknown, _ in moments.sought],
        [_equation(moments, EI, [sides[end] for end in ends]) for _, ends in moments.sought],
    )
    jumps = [working.define(*jump) for jump in moments.jumps]
    moments.at.update({end: m.name for end, m in moments.at.items() if isinstance(m, Given)})
    inner = [quantity for bay in beam.bays for quantity in _inner_moments(moments, bay)]
    turning = {
        node: side
        for end, side in sides.items()
        if not structure.is_hinged(end) and (node := structure.node_of(end), "rz") not in structure.restraints
    }
    rotations = {
        node: working.define(names.rotation(node), _slope(moments, EI, *side)) for node, side in turning.items()
    }

    # A sagging moment acts anticlockwise on the right end of a member, and clockwise on its left.
    ends = {
        end: moments.at[end] * sign
        for _, *pair in beam.stations
        for end, sign in zip(pair, (1, -1), strict=True)
        if end
    }
    statics = close_by_statics(working, names, {}, ends, lengthwise_conditions(names))
    forces = forces_from(structure, statics.actions, working.values)
    found = {Freedom(node, "rz"): rotation.value for node, rotation in rotations.items()}
    return ThreeMoment(
        working=working,
        names=names,
        results=Results(forces, joint_movements(forces, found)),
        unknown_count=len(system.quantities),
        actions=statics.actions,
        movements={Freedom(node, "rz"): rotation.name for node, rotation in rotations.items()},
        beam=beam,
        reference=reference,
        moments=moments,
        spans=spans,
        system=system,
        jumps=jumps,
        inner=inner,
        rotations=list(rotations.values()),
        statics=statics,
    )


def _end(bay: Bay, side: int) -> End:
    end = bay.stations[-1].left if side else bay.stations[0].right
    assert end is not None
    return end


def _equation(moments: JointMoments, EI: Formula, sides: Sequence[Side]) -> Equation:
    """The spans on the two sides of a support have one slope there. An imaginary span has the support's own."""
    near = [moments.at[_end(span.bay, side)] for span, side in sides]
    far = [span.far() * moments.at[_end(span.bay, 1 - side)] for span, side in sides]
    if len(sides) == 2 and near[0] == near[1] and not any(span.lengths for span, _ in sides):
        middle: Formula = 2 * add(span.far() for span, _ in sides) * near[0]
    else:
        middle = add(span.near(side) * moment for (span, side), moment in zip(sides, near, strict=True))
    span, side = sides[0]
    node, turns = span.bay.span.nodes[side], [span.rise(side) for span, side in sides]
    if len(sides) == 1 and (turn := moments.beam.structure.restraints[Action(node, "rz")].movement):
        turns.append(given("theta", turn, node) * (1 if side else -1))
    left = add([far[0], middle, *far[1:]] if side else [middle, *far])
    right = add(-span.load(side) for span, side in sides) + 6 * EI * add(turns)
    key = "support" if len(sides) == 2 else "fixed_right" if side else "fixed_left"
    return Equation(left, right, Phrase(f"three_moment.{key}", node=node))


def _slope(moments: JointMoments, EI: Formula, span: SpanTerms, side: int) -> Formula:
    """Anticlockwise: the chord's, plus the turn of a simple beam under its loads and its two end moments."""
    near, far = (moments.at[_end(span.bay, s)] for s in (side, 1 - side))
    bending = (span.near(side) * near + span.far() * far + span.load(side)) / (6 * EI)
    return bending - span.rise(side) if side else span.rise(side) - bending


def _inner_moments(moments: JointMoments, bay: Bay) -> list[Quantity]:
    """The simple beam's moment, plus the straight line between the support moments."""
    found = []
    first, last, L = moments.at[_end(bay, 0)], moments.at[_end(bay, 1)], given("L", bay.span.length)
    for index, station in enumerate(bay.stations[1:-1], 1):
        assert station.left is not None
        x, simple = given("x", bay.stretches[index].start), given("M", moments.beam.simple_moment(bay, index), "0")
        found += moments.define(station, station.left, simple + first * (L - x) / L + last * x / L)
    return found
