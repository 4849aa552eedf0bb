"""The atoms that exact numbers are built from, and the polynomial rings over them."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any, Literal

from flint import fmpq_mpoly_ctx

if TYPE_CHECKING:
    from classical.exact.number import Exact

# FLINT's polynomials and rationals share their operators, which their type stubs cannot express.
Flint = Any


@dataclass(frozen=True)
class Atom:
    """A positive symbol, π, or the square root, cosine or sine of `argument`."""

    name: str  # in SymPy's syntax, and unique
    kind: Literal["symbol", "pi", "sqrt", "cos", "sin"] = field(default="symbol", compare=False)
    argument: Exact | None = field(default=None, compare=False)
    square: Exact | None = field(default=None, compare=False)  # what the atom's square reduces to

    @cached_property
    def depth(self) -> int:
        return 0 if self.square is None else 1 + max((atom.depth for atom in self.square.atoms), default=0)


class Ring:
    """Polynomials over some atoms, with outer roots first so that division reduces their squares."""

    def __init__(self, atoms: tuple[Atom, ...]) -> None:
        self.atoms = atoms
        self.context: Flint = fmpq_mpoly_ctx.get(("g", len(atoms)), "lex")
        self.roots = sum(atom.square is not None for atom in atoms)

    @cached_property
    def _relations(self) -> list[Flint]:
        relations = []
        for index, atom in enumerate(self.atoms):
            if (square := atom.square) is not None:
                value = square.top if square.ring is None else self.adopt(square.top, square.ring)
                relations.append(self.context.gen(index) ** 2 - value)
        return relations

    def reduce(self, polynomial: Flint) -> Flint:
        """Replace the square of each root by what stands under it."""
        if self.roots and max(polynomial.degrees()[: self.roots]) > 1:
            for relation in self._relations:
                polynomial %= relation
        return polynomial

    def adopt(self, polynomial: Flint, source: Ring) -> Flint:
        if source is self or polynomial is None:
            return polynomial
        return polynomial.project_to_context(self.context, _places(source, self))


def ring_of(*atoms: Atom) -> Ring:
    """The one ring over these atoms and those under their roots."""
    found = set(atoms)
    for atom in atoms:
        if atom.square is not None and atom.square.ring is not None:
            found.update(atom.square.ring.atoms)
    return _ring(tuple(sorted(found, key=lambda atom: (-atom.depth, atom.name))))


@cache
def union(first: Ring, second: Ring) -> Ring:
    return ring_of(*first.atoms, *second.atoms)


@cache
def _ring(atoms: tuple[Atom, ...]) -> Ring:
    return Ring(atoms)


@cache
def _places(source: Ring, target: Ring) -> dict[int, int]:
    return {index: target.atoms.index(atom) for index, atom in enumerate(source.atoms) if atom in target.atoms}
