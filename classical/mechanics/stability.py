"""Whether a structure stands: its mechanisms are the movements that strain nothing."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from classical.errors import UnstableError
from classical.exact import Exact
from classical.exact.elimination import Echelon
from classical.mechanics.directions import resolved
from classical.mechanics.restraints import Restraint, hold_along
from classical.mechanics.stretching import refuse_forced_stretching
from classical.mechanics.structure import Action, Freedom, Structure, vector_at

Movement = Mapping[Freedom, Exact]
_LISTED = 8  # joints named in a message
# By whether a joint moves along x, and along y.
_WAYS = {
    (True, True): "move along a slope",
    (True, False): "move sideways",
    (False, True): "move up or down",
    (False, False): "turn",
}


def stable(structure: Structure) -> Structure:
    """The structure, steadied if it is a beam on rollers alone. Any other mechanism is refused."""
    for freedom in structure.node_loads:
        if freedom.axis == "rz" and freedom not in structure.freedoms:
            raise UnstableError(
                f"the structure is unstable: every member is pinned to joint {freedom.node}, "
                "so nothing resists the couple on it (put the couple on a member's end)"
            )
    found = mechanisms(structure)
    if len(found) == 1 and _only_slides(structure, found[0]):
        structure = _steadied(structure)
    elif found:
        ways = ":" if len(found) == 1 else f", in {len(found)} independent ways. In one of them,"
        how = describe(structure, found[0])
        if structure.indeterminacy >= 0:
            how += ". Counting does not show this: there are enough members and restraints, but they are badly placed"
        raise UnstableError(f"the structure is unstable: it can move without straining any member{ways} {how}")
    refuse_forced_stretching(structure)
    return structure


def mechanisms(structure: Structure, released: Collection[Action] = ()) -> list[Movement]:
    echelon: Echelon[Freedom] = Echelon()
    for action, effect in structure.effects.items():
        if action not in released and echelon.add(effect) and echelon.rank == len(structure.freedoms):
            return []
    return list(echelon.null_space(structure.freedoms).values())


def describe(structure: Structure, movement: Movement) -> str:
    """Which joints move, and how."""
    moving: dict[str, list[str]] = {}
    for node in structure.nodes:
        x, y, turn = map(bool, vector_at(node, movement))
        if x or y or turn:
            moving.setdefault(_WAYS[x, y], []).append(node)
    return "; ".join(f"{_joints(nodes)} can {how}" for how, nodes in sorted(moving.items()))


def _joints(nodes: list[str]) -> str:
    names = nodes if len(nodes) <= _LISTED else [*nodes[:_LISTED], f"{len(nodes) - _LISTED} more"]
    return f"joint {names[0]}" if len(names) == 1 else f"joints {', '.join(names[:-1])} and {names[-1]}"


def _only_slides(structure: Structure, movement: Movement) -> bool:
    if structure.axis is None or not structure.restraints or any(freedom.axis == "rz" for freedom in movement):
        return False
    axis = structure.axis

    def components(values: Movement) -> Iterable[tuple[Exact, Exact]]:
        for node in structure.nodes:
            x, y, _ = vector_at(node, values)
            yield resolved(x, y, axis)

    pushed = any(along for along, _ in components(structure.node_loads)) or any(
        span.simple.N or span.simple.end.x for span in structure.spans.values()
    )
    return not pushed and all(along and not across for along, across in components(movement))


def _steadied(structure: Structure) -> Structure:
    assert structure.axis is not None
    node = next(iter(structure.problem.supports))
    kind, direction = hold_along(*structure.axis, "along")
    action = Action(node, kind)
    return replace(
        structure, restraints={action: Restraint(node, kind, direction), **structure.restraints}, steadied=action
    )
