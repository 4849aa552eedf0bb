"""The atoms that exact numbers are built from, and the polynomial rings over them."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import compress
from operator import add
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from flint import fmpq_mpoly_ctx

from classical.exact.budget import LONG, spend

if TYPE_CHECKING:
    from classical.exact.number import Exact

# FLINT's polynomials and rationals share their operators, which their type stubs cannot express.
Flint = Any

_KEPT = 256  # single terms that a ring remembers having adopted
_WORD = 256  # bits; shorter coefficients all cost about the same to multiply


@dataclass(frozen=True)
class Atom:
    """A positive symbol, π, or the square root, cosine or sine of `argument`."""

    name: str  # in SymPy's syntax, and unique
    kind: Literal["symbol", "pi", "sqrt", "cos", "sin"] = field(default="symbol", compare=False)
    argument: Exact | None = field(default=None, compare=False)
    square: Exact | None = field(default=None, compare=False)  # what the atom's square reduces to

    def __hash__(self) -> int:
        return hash(self.name)

    @cached_property
    def symbols(self) -> frozenset[str]:
        if self.argument is not None:
            return self.argument.symbols
        return frozenset([self.name] if self.kind == "symbol" else [])

    @cached_property
    def depth(self) -> int:
        return 0 if self.square is None else 1 + max((atom.depth for atom in self.square.atoms), default=0)


class Usage(NamedTuple):
    """What a number is made of. The symbols include those under roots and in angles."""

    atoms: frozenset[Atom] = frozenset()
    symbols: frozenset[str] = frozenset()
    has_roots: bool = False


class Keyed:
    """A polynomial as the key of a cache. FLINT's own cannot be hashed."""

    __slots__ = ("polynomial",)

    def __init__(self, polynomial: Flint) -> None:
        self.polynomial = polynomial

    def __hash__(self) -> int:
        count = len(self.polynomial)
        return count and hash((count, self.polynomial.coefficient(count - 1).p))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Keyed) or self.polynomial.context() is not other.polynomial.context():
            return False
        return bool(self.polynomial == other.polynomial)


class Ring:
    """Polynomials over some atoms, with outer roots first so that division reduces their squares."""

    def __init__(self, atoms: tuple[Atom, ...]) -> None:
        self.atoms = atoms
        self.context: Flint = fmpq_mpoly_ctx.get(("g", len(atoms)), "lex")
        self.roots = sum(atom.square is not None for atom in atoms)
        self.one: Flint = self.context.constant(1)
        self._terms: dict[tuple[Ring, str], Flint] = {}
        self._used: dict[tuple[bool, ...], Usage] = {}

    @cached_property
    def squares(self) -> list[Flint]:
        """What stands under each root."""
        squares = [atom.square for atom in self.atoms if atom.square is not None]
        return [self.context.constant(s.top) if s.ring is None else self.adopt(s.top, s.ring) for s in squares]

    @cached_property
    def _relations(self) -> list[Flint]:
        return [self.context.gen(index) ** 2 - square for index, square in enumerate(self.squares)]

    def multiply(self, first: Flint, second: Flint) -> Flint:
        return self.reduce(product(first, second))

    def reduce(self, polynomial: Flint) -> Flint:
        """Replace the square of each root by what stands under it."""
        if self.roots and polynomial is not None:
            degrees = polynomial.degrees()
            for index, relation in enumerate(self._relations):
                if degrees[index] > 1:
                    polynomial %= relation
                    if self.atoms[index].depth > 1:
                        spend(len(polynomial))
                        degrees = polynomial.degrees()
        return polynomial

    def usage(self, top: Flint, bottom: Flint = None) -> Usage:
        degrees = top.degrees() if bottom is None else map(add, top.degrees(), bottom.degrees())
        present = tuple(map(bool, degrees))
        usage = self._used.get(present)
        if usage is None:
            atoms = frozenset(compress(self.atoms, present))
            symbols = frozenset(name for atom in atoms for name in atom.symbols)
            usage = self._used[present] = Usage(atoms, symbols, any(atom.square is not None for atom in atoms))
        return usage

    def holds_roots(self, polynomial: Flint) -> bool:
        return self.roots > 0 and polynomial is not None and self.usage(polynomial).has_roots

    def adopt(self, polynomial: Flint, source: Ring) -> Flint:
        if source is self or polynomial is None:
            return polynomial
        if len(polynomial) > 1:
            return polynomial.project_to_context(self.context, _places(source, self))
        # The same few terms, such as L/2, come again and again, and FLINT spells one faster than it moves it.
        key = (source, polynomial.str())
        term = self._terms.get(key)
        if term is None:
            if len(self._terms) >= _KEPT:
                self._terms.clear()
            term = self._terms[key] = polynomial.project_to_context(self.context, _places(source, self))
        return term


def product(first: Flint, second: Flint) -> Flint:
    """None stands for 1."""
    if first is None or second is None:
        return second if first is None else first
    if len(first) * len(second) > LONG:
        bits = first.leading_coefficient().height_bits() + second.leading_coefficient().height_bits()
        spend(len(first), len(second), 1 + bits // _WORD)
    return first * second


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
