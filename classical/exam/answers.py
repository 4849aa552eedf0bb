"""What a problem asks for, and each answer as the numbers that a student gives."""

from collections.abc import Iterator
from fractions import Fraction
from math import floor
from random import Random
from typing import NamedTuple

from classical.errors import InputError
from classical.exact import ZERO, Exact
from classical.exact.functions import symbolic_part
from classical.mechanics.results import Results, dimension_of
from classical.mechanics.structure import Structure
from classical.model import Problem, Target
from classical.model.targets import REACTIONS
from classical.quantities.dimension import FORCE, MOMENT


class Answer(NamedTuple):
    asked: Target  # as the file has it
    target: Target  # with the variant's values put in
    value: Exact  # in the signs of the JSON

    @property
    def path(self) -> str:
        target = self.target
        if target.on_node:
            branch = "reactions" if target.component in REACTIONS else "displacements"
            return f"{branch}.{target.owner}.{target.component}"
        return f"members.{target.owner}.{target.component}" if "." in target.component else f"find.{target}"

    @property
    def is_movement(self) -> bool:
        return dimension_of(self.target) not in (FORCE, MOMENT)


def answers_to(problem: Problem, results: Results) -> list[Answer]:
    """The `find` list or, with none, the reactions that the supports can give."""
    pairs = dict(zip(problem.find, results.structure.problem.find, strict=True))
    found = []
    for asked, target in (pairs or {reaction: reaction for reaction in _reactions(problem)}).items():
        if (value := results.value(target)) is None:
            raise InputError(f"find: {asked} has no answer, since every member is pinned to {asked.owner}")
        found.append(Answer(asked, target, value))
    return found


def _reactions(problem: Problem) -> Iterator[Target]:
    for node, support in problem.supports.items():
        axes = {*support.holds, *support.springs, *("xy" if support.angle else "")}
        yield from (Target(node, name) for axis, name in zip(("x", "y", "rz"), REACTIONS, strict=True) if axis in axes)


def coefficients(value: Exact) -> dict[Exact, Exact] | None:
    """The number before each product of symbols: 3wL/8 + 2 has 3/8 and 2. None for a value that is no such sum."""
    if len(value.denominator.terms) > 1 or any(atom.argument and atom.argument.symbols for atom in value.atoms):
        return None
    found: dict[Exact, Exact] = {}
    for term in value.terms:
        part = Exact.of_terms([term]) / value.denominator
        factor = symbolic_part(part)
        found[factor] = found.get(factor, ZERO) + part / factor
    return found


def trial_values(structure: Structure) -> dict[str, Fraction]:
    """The simplest numbers that the symbols left over may stand for."""

    def simplest(name: str, low: Fraction, high: Fraction | None) -> Fraction:
        whole = Fraction(floor(low) + 1)
        return whole if high is None or whole < high else (low + high) / 2

    symbols = sorted(structure.problem.symbols)
    return structure.assumptions.sample(Random(1), symbols, simplest) or dict.fromkeys(symbols, Fraction(1))
