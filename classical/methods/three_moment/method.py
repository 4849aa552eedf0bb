"""The three-moment equation: the support moments that give a continuous beam one slope over each support."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from classical.exact import Exact
from classical.exact.formula import Formula, add, given
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Action, End, Freedom, Structure
from classical.mechanics.sway import find_sways
from classical.methods.common.closing_statics import Statics, close_by_statics
from classical.methods.common.derivation import Derivation, results_from
from classical.methods.common.names import Names
from classical.methods.common.working import Equation, Quantity, System, Working
from classical.methods.options import Options
from classical.methods.three_moment.continuous_beam import Bay, ContinuousBeam, lengthwise_conditions, objection
from classical.methods.three_moment.joint_moments import JointMoments
from classical.methods.three_moment.spans import SpanTerms, reference_rigidity, span_terms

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
    joiner = _joiner(beam)
    spans = [span_terms(working, bay, joiner, reference, heights) for bay in beam.bays]
    sides = {span.bay.end(side): (span, side) for span in spans for side in (0, 1)}
    uniform = all(reference == stretch.EI for bay in beam.bays for stretch in bay.stretches)
    EI = given("EI", reference, "" if uniform else "0")

    system = working.solve(
        [unknown for unknown, _ in moments.sought],
        [_equation(moments, EI, [sides[end] for end in ends]) for _, ends in moments.sought],
    )
    jumps = moments.settle_jumps()
    inner = [quantity for bay in beam.bays for quantity in _inner_moments(moments, bay)]
    rotations = _rotations(working, names, moments, EI, sides)

    statics = close_by_statics(working, names, {}, _end_moments(moments), lengthwise_conditions(names))
    movements = {Freedom(node, "rz"): rotation.name for node, rotation in rotations.items()}
    return ThreeMoment(
        working=working,
        names=names,
        results=results_from(structure, statics.actions, movements, working.values),
        unknown_count=len(system.quantities),
        actions=statics.actions,
        movements=movements,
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


def _joiner(beam: ContinuousBeam) -> str:
    """What stands between the two nodes in a span's name: nothing, unless two names would then be alike."""
    names = {"".join(bay.span.nodes[::step]) for bay in beam.bays for step in (1, -1)}
    return "" if len(names) == 2 * len(beam.bays) else "_"


def _equation(moments: JointMoments, EI: Formula, sides: Sequence[Side]) -> Equation:
    """The spans on the two sides of a support have one slope there. An imaginary span has the support's own."""
    near = [moments.at[span.bay.end(side)] for span, side in sides]
    far = [span.far() * moments.at[span.bay.end(1 - side)] for span, side in sides]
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
    key = "support" if len(sides) == 2 else ("fixed_left", "fixed_right")[side]
    return Equation(left, right, Phrase(f"three_moment.{key}", node=node))


def _rotations(
    working: Working, names: Names, moments: JointMoments, EI: Formula, sides: Mapping[End, Side]
) -> dict[str, Quantity]:
    """Of each support that turns, from one span that turns with it."""
    structure, turning = names.structure, {}
    for end, side in sides.items():
        node = structure.node_of(end)
        if not structure.is_hinged(end) and (node, "rz") not in structure.restraints:
            turning[node] = side
    return {node: working.define(names.rotation(node), _slope(moments, EI, *side)) for node, side in turning.items()}


def _slope(moments: JointMoments, EI: Formula, span: SpanTerms, side: int) -> Formula:
    """Anticlockwise: the chord's, plus the turn of a simple beam under its loads and its two end moments."""
    near, far = (moments.at[span.bay.end(s)] for s in (side, 1 - side))
    bending = (span.near(side) * near + span.far() * far + span.load(side)) / (6 * EI)
    return bending - span.rise(side) if side else span.rise(side) - bending


def _inner_moments(moments: JointMoments, bay: Bay) -> list[Quantity]:
    """The simple beam's moment, plus the straight line between the support moments."""
    found = []
    first, last, L = moments.at[bay.end(0)], moments.at[bay.end(1)], given("L", bay.span.length)
    for index, joint in enumerate(bay.joints[1:-1], 1):
        assert joint.left is not None
        x, simple = given("x", bay.stretches[index].start), given("M", moments.beam.simple_moment(bay, index), "0")
        found += moments.define(joint, joint.left, simple + first * (L - x) / L + last * x / L)
    return found


def _end_moments(moments: JointMoments) -> dict[End, Formula]:
    """A sagging moment acts anticlockwise on the right end of a member, and clockwise on its left."""
    found = {}
    for joint in moments.beam.joints:
        if joint.left:
            found[joint.left] = moments.at[joint.left]
        if joint.right:
            found[joint.right] = moments.at[joint.right] * -1
    return found
