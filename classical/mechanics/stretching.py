"""Members that do not stretch: the axial forces that they leave open, and the movements that they forbid."""

from collections.abc import Mapping

from classical.errors import InputError
from classical.exact import Exact, total
from classical.exact.elimination import Echelon
from classical.mechanics.structure import Action, Freedom, Structure

State = Mapping[Action, Exact]


def unyielding(structure: Structure) -> list[Action]:
    """The actions that deform nothing: rigid reactions, and axial forces where there is no EA."""
    reactions = [action for action, restraint in structure.restraints.items() if restraint.stiffness is None]
    return reactions + [Action(name, "N") for name, span in structure.spans.items() if span.EA is None]


def open_states(structure: Structure) -> list[State]:
    """Sets of unyielding actions that balance one another. Bending cannot tell how much of each is present."""
    actions = unyielding(structure)
    rows: dict[Freedom, dict[Action, Exact]] = {}
    for action in actions:
        for freedom, size in structure.effects[action].items():
            rows.setdefault(freedom, {})[action] = size
    place = {action: index for index, action in enumerate(actions)}
    echelon = Echelon(rows.values(), preference=place.__getitem__)
    return list(echelon.null_space(actions).values()) if echelon.rank < len(actions) else []


def imposed(structure: Structure, action: Action) -> Exact:
    """The deformation of an unyielding action that the problem itself sets."""
    if action.is_reaction:
        return -structure.restraints[action].movement
    return structure.spans[action.owner].free_lengthening


def refuse_forced_stretching(structure: Structure) -> None:
    if not any(imposed(structure, action) for action in unyielding(structure)):
        return
    for state in open_states(structure):
        if total(size * imposed(structure, action) for action, size in state.items()):
            members = ", ".join(sorted(action.owner for action in state if not action.is_reaction))
            raise InputError(
                f"the support movement, temperature or misfit cannot be followed without stretching {members}, "
                "and a member with no EA does not stretch: give it EA (or E and A)"
            )
