"""Whether a structure stands: its mechanisms are the movements that strain nothing."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from classical.errors import UnstableError
from classical.exact import ONE, ZERO, Exact
from classical.exact.elimination import Echelon
from classical.mechanics.restraints import Restraint
from classical.mechanics.span import Vector
from classical.mechanics.stretching import refuse_forced_stretching
from classical.mechanics.structure import Action, Freedom, Structure

Movement = Mapping[Freedom, Exact]
_LISTED = 8  # joints named in a message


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
        x, y = (Freedom(node, axis) in movement for axis in "xy")
        if x or y:
            moving.setdefault(
                "move along a slope" if x and y else "move sideways" if x else "move up or down", []
            ).append(node)
        elif Freedom(node, "rz") in movement:
            moving.setdefault("turn", []).append(node)
    return "; ".join(f"{_joints(nodes)} can {how}" for how, nodes in sorted(moving.items()))


def _joints(nodes: list[str]) -> str:
    names = nodes if len(nodes) <= _LISTED else [*nodes[:_LISTED], f"{len(nodes) - _LISTED} more"]
    return f"joint {names[0]}" if len(names) == 1 else f"joints {', '.join(names[:-1])} and {names[-1]}"


def _only_slides(structure: Structure, movement: Movement) -> bool:
    if structure.axis is None or not structure.restraints or any(freedom.axis == "rz" for freedom in movement):
        return False
    c, s = structure.axis

    def components(values: Movement) -> Iterable[tuple[Exact, Exact]]:
        for node in structure.nodes:
            x, y = (values.get(Freedom(node, axis), ZERO) for axis in "xy")
            yield x * c + y * s, y * c - x * s

    pushed = any(along for along, _ in components(structure.node_loads)) or any(
        span.simple.N or span.simple.end.x for span in structure.spans.values()
    )
    return not pushed and all(along and not across for along, across in components(movement))


def _steadied(structure: Structure) -> Structure:
    assert structure.axis is not None
    node = next(iter(structure.problem.supports))
    x, y = structure.axis
    kind, direction = ("x", Vector(x=ONE)) if not y else ("y", Vector(y=ONE)) if not x else ("along", Vector(x, y))
    action = Action(node, kind)
    return replace(
        structure, restraints={action: Restraint(node, kind, direction), **structure.restraints}, steadied=action
    )
