"""Redundants, each as the combination of actions that it stands for."""

from collections.abc import Mapping
from typing import NamedTuple

from classical.errors import InputError
from classical.exact import ONE, ZERO, Exact
from classical.exact.formula import Name
from classical.mechanics.structure import FREEDOM_OF, Action, Structure
from classical.model import Target


class Release(NamedTuple):
    """The redundant is Σ weight·action, plus what the member's own loads give at the cut."""

    target: Target
    weights: Mapping[Action, Exact]

    def from_loads(self, structure: Structure) -> Exact:
        if self.target.on_node:
            return ZERO
        curve = structure.spans[self.target.owner].simple.curve(self.target.component)
        return curve.before(self.target.at or ZERO)


def redundant_name(index: int) -> Name:
    """X₁ for the first release, whose index is 0."""
    return Name("X", str(index + 1))


def release_of(structure: Structure, target: Target) -> Release:
    if target.on_node:
        axis = FREEDOM_OF[target.component]
        weights = {a: r.direction.part(axis) for a, r in structure.restraints.items() if r.node == target.owner}
        missing = f"the support at {target.owner} gives no such reaction"
    else:
        name, length = target.owner, structure.spans[target.owner].length
        share = (target.at or ZERO) / length
        weights = {
            "N": {Action(name, "N"): ONE},
            "V": {Action(name, "Ms"): -1 / length, Action(name, "Me"): 1 / length},
            "M": {Action(name, "Ms"): 1 - share, Action(name, "Me"): share},
        }[target.component]
        missing = f"hinges fix it already, so statics alone gives it in member {name}"
    weights = {action: size for action, size in weights.items() if size and action in structure.effects}
    if not weights or structure.steadied in weights:
        raise InputError(f"{target} cannot be a redundant: {missing}")
    return Release(target, weights)


def release_of_action(structure: Structure, action: Action) -> Release:
    """As a user would name it."""
    if action.kind == "N":
        return release_of(structure, Target(action.owner, "N"))
    if not action.is_reaction:
        at = structure.spans[action.owner].length if action.kind == "Me" else ZERO
        return release_of(structure, Target(action.owner, "M", at))
    direction = structure.restraints[action].direction
    component, size = next(pair for pair in (("mz", direction.rz), ("fy", direction.y), ("fx", direction.x)) if pair[1])
    return Release(Target(action.owner, component), {action: size})
