"""A determinate structure, or a primary one, solved by statics."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from classical.exact import ZERO
from classical.exact.formula import Formula, Name, Number
from classical.mechanics.forces import Forces
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Action, Structure
from classical.methods.derivation import forces_from
from classical.methods.free_bodies import FreeBodies
from classical.methods.in_turn import solve_in_turn
from classical.methods.names import Names
from classical.methods.releases import Release
from classical.methods.working import System, Unknown, Working


@dataclass(frozen=True)
class Determinate:
    systems: tuple[System, ...]
    actions: Mapping[Action, Formula]
    forces: Forces


def solve_by_statics(
    working: Working, structure: Structure, releases: Sequence[Release] = (), mark: str = "", case: Phrase | None = None
) -> Determinate:
    """The names carry a `mark`, such as the 0 of V0_A, where they belong to one `case` among several."""
    names = Names(structure)
    gone = {action for r in releases for action in r.weights if len(r.weights) == 1 and not r.from_loads(structure)}
    unknowns: list[Unknown] = []
    actions: dict[Action, Formula] = {}
    for action in structure.effects:
        if action in gone:
            actions[action] = Number(ZERO)
            continue
        unknown, sign = names.action(action)
        if case is not None:
            meaning = Phrase("determinate.in_case", what=unknown.meaning, case=case)
            unknown = Unknown(Name(unknown.name.letter + mark, unknown.name.index), unknown.dimension, meaning)
        unknowns.append(unknown)
        actions[action] = unknown.name * sign
    bodies = FreeBodies(structure, lambda action: actions.get(action, Number(ZERO)))
    equations = bodies.equations([release for release in releases if not gone.issuperset(release.weights)])
    systems = solve_in_turn(working, unknowns, equations)
    return Determinate(tuple(systems), actions, forces_from(structure, actions, working.values))
