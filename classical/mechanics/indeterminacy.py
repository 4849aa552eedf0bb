"""The degree of static indeterminacy, from ranks, beside the usual count."""

from typing import NamedTuple

from classical.exact.elimination import Echelon
from classical.mechanics.structure import Structure


class Indeterminacy(NamedTuple):
    external: int
    internal: int  # sets of member forces that balance with no reaction at all
    members: int
    joints: int
    reactions: int
    releases: int  # the extra equations that hinges give


def count(structure: Structure) -> Indeterminacy:
    inner = [effect for action, effect in structure.effects.items() if not action.is_reaction]
    internal = len(inner) - Echelon(inner).rank
    members, joints = len(structure.spans), len(structure.nodes)
    releases = (3 * members - len(inner)) - (3 * joints - len(structure.freedoms))
    reactions = len(structure.restraints) - bool(structure.steadied)
    return Indeterminacy(structure.indeterminacy - internal, internal, members, joints, reactions, releases)
