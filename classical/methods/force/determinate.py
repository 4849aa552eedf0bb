"""A determinate structure, or a primary one, solved by statics."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from classical.exact import ZERO
from classical.exact.elimination import Echelon
from classical.exact.formula import Formula, Name, Number
from classical.mechanics.forces import Forces
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Action, Structure
from classical.methods.common.derivation import forces_from
from classical.methods.common.in_turn import solve_in_turn
from classical.methods.common.names import Names
from classical.methods.common.working import System, Unknown, Working
from classical.methods.force.free_bodies import FreeBodies
from classical.methods.force.releases import Release
from classical.quantities.dimension import NUMBER, Dimension


@dataclass(frozen=True)
class Determinate:
    systems: tuple[System, ...]
    actions: Mapping[Action, Formula]
    forces: Forces


class LoadCase(NamedTuple):
    """One case among several: the mark in its names, such as the 0 of V0_A, and what its forces are measured per."""

    mark: str
    meaning: Phrase
    per: Dimension = NUMBER

    def marked(self, unknown: Unknown) -> Unknown:
        meaning = Phrase("determinate.in_case", what=unknown.meaning, case=self.meaning)
        return Unknown(Name(unknown.name.letter + self.mark, unknown.name.index), unknown.dimension / self.per, meaning)


def solve_by_statics(
    working: Working,
    structure: Structure,
    releases: Sequence[Release] = (),
    case: LoadCase | None = None,
    unit: Release | None = None,
) -> Determinate:
    """Every redundant is zero, save the `unit` one, which is 1."""
    names = Names(structure)
    gone = {action for r in releases for action in r.weights if len(r.weights) == 1 and not r.from_loads(structure)}
    unknowns: list[Unknown] = []
    actions: dict[Action, Formula] = {}
    for action in structure.effects:
        if action in gone:
            actions[action] = Number(1 / unit.weights[action] if unit and list(unit.weights) == [action] else ZERO)
            continue
        unknown, sign = names.action(action)
        unknown = case.marked(unknown) if case else unknown
        unknowns.append(unknown)
        actions[action] = unknown.name * sign
    bodies = FreeBodies(structure, lambda action: actions.get(action, Number(ZERO)))
    equations = bodies.equations([release for release in releases if not gone.issuperset(release.weights)], unit)
    # The reactions come first, wherever the free bodies that expose no inner force are enough to find them.
    reactions = {name for action, formula in actions.items() if action.is_reaction for name in formula.names()}
    outer = [equation for equation in equations if reactions.issuperset(equation.left.names())]
    systems = []
    if Echelon(equation.form(working.values).coefficients for equation in outer).rank == len(reactions):
        systems = solve_in_turn(working, [unknown for unknown in unknowns if unknown.name in reactions], outer)
    systems += solve_in_turn(
        working, [unknown for unknown in unknowns if unknown.name not in working.values], equations
    )
    return Determinate(tuple(systems), actions, forces_from(structure, actions, working.values))
