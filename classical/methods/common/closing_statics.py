"""From end moments to end shears, axial forces and reactions, by statics."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from classical.exact import ZERO
from classical.exact.formula import Formula, Number, add, given
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.restraints import Restraint
from classical.mechanics.stretching import State, open_states
from classical.mechanics.structure import Action, End, Freedom, ends_of
from classical.methods.common.in_turn import solve_in_turn
from classical.methods.common.names import Names
from classical.methods.common.working import Equation, Quantity, System, Working

_ZERO = Number(ZERO)
_LINEAR_SPRINGS = ("kx", "ky")


@dataclass(frozen=True)
class Statics:
    shears: Mapping[End, Quantity]
    springs: tuple[Quantity, ...]
    joints: tuple[System, ...]  # axial forces and reactions, joint by joint
    components: tuple[Quantity, ...]  # H and V of inclined supports
    actions: Mapping[Action, Formula]


def close_by_statics(
    working: Working,
    names: Names,
    movements: Mapping[Freedom, Formula],
    moments: Mapping[End, Formula] | None = None,
    conditions: Iterable[Equation] = (),
) -> Statics:
    """The end moments must be in the working already, under their usual names unless `moments` gives them.

    `movements` must hold those of joints on springs. `conditions` settle axial forces that statics leaves open.
    """
    ends = [end for member in names.structure.spans for end in ends_of(member)]
    moments = moments or {end: names.end_moment(end).name for end in ends}
    shears = {end: working.define(names.end_shear(end), _end_shear(names, moments, end)) for end in ends}
    return balance_joints(working, names, movements, moments, shears, conditions)


def balance_joints(
    working: Working,
    names: Names,
    movements: Mapping[Freedom, Formula],
    moments: Mapping[End, Formula],
    shears: Mapping[End, Quantity],
    conditions: Iterable[Equation] = (),
) -> Statics:
    """The reactions, and the axial forces that the working lacks. An end with no shear listed has none."""
    structure = names.structure
    springs = tuple(
        working.define(
            names.restraint(action), -spring_force(restraint, movements[Freedom(restraint.node, restraint.axis)])
        )
        for action, restraint in structure.restraints.items()
        if restraint.kind in _LINEAR_SPRINGS
    )
    unknowns = [force for force in map(names.axial_force, structure.spans) if force.name not in working.values]
    unknowns += [names.restraint(action) for action in structure.restraints if action.kind not in _LINEAR_SPRINGS]
    equations = _joint_equations(names, moments, shears)
    equations += [common_stretch(names, state) for state in open_states(structure)]
    joints = tuple(solve_in_turn(working, unknowns, [*equations, *conditions]))
    return Statics(shears, springs, joints, inclined_components(working, names), _actions(names, moments))


def spring_force(spring: Restraint, movement: Formula) -> Formula:
    """What it takes to move the spring's joint this far. The reaction is its opposite."""
    assert spring.stiffness is not None
    return given("k", spring.stiffness) * (movement - spring.movement)


def _end_shear(names: Names, moments: Mapping[End, Formula], end: End) -> Formula:
    span = names.structure.spans[end.member]
    simple = -span.simple.end.y if end.side else span.simple.start.y
    both = moments[End(end.member, 0)] + moments[End(end.member, 1)]
    return (given("V", simple, "0") if simple else _ZERO) + both / given("L", span.length) * names.sense


def _joint_equations(names: Names, moments: Mapping[End, Formula], shears: Mapping[End, Quantity]) -> list[Equation]:
    structure = names.structure
    terms: dict[Freedom, list[Formula]] = {freedom: [] for freedom in structure.freedoms}
    for action, restraint in structure.restraints.items():
        for freedom, size in structure.effects[action].items():
            terms[freedom].append(times(size, names.restraint(action).name))
        if restraint.direction.rz:
            terms[Freedom(action.owner, "rz")] += [-moments[end] for end in structure.ends[action.owner]]
    for member, span in structure.spans.items():
        for side, sign in enumerate((1, -1)):
            # Tension pulls a joint towards the member; a clockwise shear pushes its start joint along local −y.
            tension = names.axial_force(member).name + (span.simple.end.x if side else 0)
            shear = shears[End(member, side)].name if End(member, side) in shears else _ZERO
            node = span.nodes[side]
            terms[Freedom(node, "x")] += [times(span.cos * sign, tension), times(span.sin * sign, shear)]
            terms[Freedom(node, "y")] += [times(span.sin * sign, tension), times(-span.cos * sign, shear)]
    return [
        Equation(
            add([*found, structure.node_loads.get(freedom, ZERO) * (names.sense if freedom.axis == "rz" else 1)]),
            _ZERO,
            Phrase(f"statics.joint_{freedom.axis}", node=freedom.node),
        )
        for freedom, found in terms.items()
        if found
    ]


def common_stretch(names: Names, state: State) -> Equation:
    """With one common EA, an open set of axial forces does no work through the members' lengthening."""
    terms = []
    for action, size in state.items():
        if not action.is_reaction:
            span = names.structure.spans[action.owner]
            force = names.axial_force(span.name).name
            terms += [
                times(size * span.flexible_length, force),
                Number(size * span.where_flexible(span.simple.N).integral()),
            ]
    members = sorted(action.owner for action in state if not action.is_reaction)
    return Equation(add(terms), _ZERO, Phrase("statics.common_stretch", members=members))


def inclined_components(working: Working, names: Names) -> tuple[Quantity, ...]:
    """H and V of each inclined support, from the reactions of its restraints."""
    restraints = names.structure.restraints
    return tuple(
        working.define(
            names.reaction(node, axis),
            add(times(r.direction[index], names.restraint(a).name) for a, r in restraints.items() if r.node == node),
        )
        for node, kind in restraints
        if kind == "normal"
        for index, axis in enumerate("xy")
    )


def _actions(names: Names, moments: Mapping[End, Formula]) -> dict[Action, Formula]:
    named = {action: names.action(action) for action in names.structure.effects}
    known = {end.moment: moment for end, moment in moments.items()}
    return {action: known.get(action, unknown.name) * sign for action, (unknown, sign) in named.items()}
