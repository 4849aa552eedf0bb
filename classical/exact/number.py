"""The one kind of number on the exact side."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction
from math import prod
from typing import Any

from flint import fmpq

from classical.exact.budget import spend
from classical.exact.evaluation import approximate
from classical.exact.ring import Atom, Flint, Ring, ring_of, union
from classical.exact.terms import Term, spell, terms_of

_LONG = 40  # terms; shorter polynomials cost less than a look at the clock


class Exact:
    """A quotient of polynomials in symbols and surds, in lowest terms, with no surd below the line.

    The form is canonical, so `==` is equality of mathematics and nothing ever needs simplifying.
    A rational has no ring, and `top` is its value; otherwise `bottom` is monic, or None for 1.
    """

    __slots__ = ("bottom", "ring", "top")
    top: Flint
    bottom: Flint
    ring: Ring | None

    def __init__(self, numerator: int | Fraction = 0, denominator: int = 1) -> None:
        self.top = fmpq(numerator.numerator, numerator.denominator * denominator)
        self.bottom = self.ring = None

    @staticmethod
    def of_atom(atom: Atom) -> Exact:
        ring = ring_of(atom)
        return wrap(ring.context.gen(ring.atoms.index(atom)), None, ring)

    @staticmethod
    def of_terms(terms: Iterable[Term]) -> Exact:
        return total(
            prod((Exact.of_atom(atom) ** power for atom, power in term.powers), start=Exact(term.coefficient))
            for term in terms
        )

    @property
    def is_rational(self) -> bool:
        return self.ring is None

    @property
    def fraction(self) -> Fraction:
        """The value of a rational."""
        return Fraction(int(self.top.p), int(self.top.q))

    @property
    def numerator(self) -> Exact:
        """The polynomial above the line; it carries the rational coefficients."""
        return self if self.bottom is None else settle(self.top, None, self.ring)

    @property
    def denominator(self) -> Exact:
        return ONE if self.bottom is None else wrap(self.bottom, None, self.ring)

    @property
    def terms(self) -> list[Term]:
        """The terms of the numerator."""
        return terms_of(self.top, self.ring)

    @property
    def atoms(self) -> frozenset[Atom]:
        if self.ring is None:
            return frozenset()
        parts = [self.top] if self.bottom is None else [self.top, self.bottom]
        return frozenset(
            atom for part in parts for atom, power in zip(self.ring.atoms, part.degrees(), strict=True) if power > 0
        )

    @property
    def symbols(self) -> frozenset[str]:
        names: set[str] = set()
        for atom in self.atoms:
            if atom.kind == "symbol":
                names.add(atom.name)
            elif atom.argument is not None:
                names |= atom.argument.symbols
        return frozenset(names)

    def factors(self) -> tuple[Fraction, list[tuple[Exact, int]]]:
        """A rational, and irreducible polynomials with whole coefficients; those below have negative powers."""
        if self.ring is None:
            return self.fraction, []
        spend(len(self.top))
        content, above = self.top.factor()
        scale, below = (1, []) if self.bottom is None else self.bottom.factor()
        powers = [*above, *((factor, -power) for factor, power in below)]
        return wrap(content / scale).fraction, [(wrap(factor, None, self.ring), int(power)) for factor, power in powers]

    def approximate(self, values: Mapping[str, Fraction] | None = None) -> float:
        """The nearest float, with these values in place of the symbols."""
        return approximate(self, values or {})

    def __float__(self) -> float:
        return approximate(self, {})

    def __bool__(self) -> bool:
        return self.ring is not None or self.top != 0

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Exact):
            if self.ring is None or other.ring is None:
                return self.ring is other.ring and bool(self.top == other.top)
            a, b, c, d, _ = _together(self, other)
            return bool(a == c and (b is d if b is None or d is None else b == d))
        return self == Exact(other) if isinstance(other, int | Fraction) else NotImplemented

    def __hash__(self) -> int:
        if self.ring is None:
            return hash(self.top.p) if self.top.q == 1 else hash(self.top)
        return hash((self.atoms, len(self.top), self.top.leading_coefficient().p))

    def __neg__(self) -> Exact:
        return wrap(-self.top, self.bottom, self.ring)

    def __add__(self, other: Exact | int) -> Exact:
        if not isinstance(other, Exact):
            return self + wrap(fmpq(other)) if isinstance(other, int) else NotImplemented
        if other.ring is None:
            if self.ring is None:
                return wrap(self.top + other.top)
            if other.top == 0:
                return self
            return wrap(
                self.top + (other.top if self.bottom is None else other.top * self.bottom), self.bottom, self.ring
            )
        if self.ring is None:
            return other + self
        a, b, c, d, ring = _together(self, other)
        if b is None:
            return settle(a + c if d is None else a * d + c, d, ring)
        if d is None:
            return settle(a + c * b, b, ring)
        if b == d:
            return _cancel(a + c, b, ring)
        shared = b.gcd(d)
        b, d = b / shared, d / shared
        return _cancel(a * d + c * b, b * d * shared, ring)

    def __mul__(self, other: Exact | int) -> Exact:
        if not isinstance(other, Exact):
            return self * wrap(fmpq(other)) if isinstance(other, int) else NotImplemented
        if other.ring is None:
            if self.ring is None:
                return wrap(self.top * other.top)
            return wrap(self.top * other.top, self.bottom, self.ring) if other.top != 0 else ZERO
        if self.ring is None:
            return other * self
        a, b, c, d, ring = _together(self, other)
        return _cancel(ring.reduce(a * c), d if b is None else b if d is None else b * d, ring)

    def __truediv__(self, other: Exact | int) -> Exact:
        if not isinstance(other, Exact):
            return self * wrap(fmpq(1, other)) if isinstance(other, int) else NotImplemented
        return self * other.inverse()

    __radd__ = __add__
    __rmul__ = __mul__

    def __sub__(self, other: Exact | int) -> Exact:
        return self + -other if isinstance(other, Exact | int) else NotImplemented

    def __rsub__(self, other: int) -> Exact:
        return -self + other

    def __rtruediv__(self, other: int) -> Exact:
        return self.inverse() * other

    def __pow__(self, exponent: int) -> Exact:
        if self.ring is None:
            return wrap(self.top**exponent)
        if exponent < 0:
            return self.inverse() ** -exponent
        if exponent < 2:
            return self if exponent else ONE
        half = self ** (exponent // 2)
        return half * half * self if exponent % 2 else half * half

    def inverse(self) -> Exact:
        ring = self.ring
        if ring is None:
            return wrap(1 / self.top)
        above, below = ring.context.constant(1) if self.bottom is None else self.bottom, self.top
        for index in range(ring.roots):
            if below.degrees()[index] > 0:
                spend(max(len(above), len(below)), len(below))
                conjugate = 2 * below.subs({index: 0}) - below
                above, below = ring.reduce(above * conjugate), ring.reduce(below * conjugate)
        lead = below.leading_coefficient()
        if lead == 0:
            raise ZeroDivisionError("division by zero")
        return _cancel(above / lead, below / lead, ring)

    def __str__(self) -> str:
        return spell(self)

    def __repr__(self) -> str:
        return f"Exact({spell(self)!r})"

    def __deepcopy__(self, memo: object) -> Exact:
        return self  # it never changes

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self.terms, self.denominator.terms)


def wrap(top: Flint, bottom: Flint = None, ring: Ring | None = None) -> Exact:
    """An exact number from parts that are already canonical."""
    number = object.__new__(Exact)
    number.top, number.bottom, number.ring = top, bottom, ring
    return number


def settle(top: Flint, bottom: Flint, ring: Ring | None) -> Exact:
    """An exact number from parts in lowest terms, which may have become a rational."""
    if bottom is None and top.is_constant():
        return wrap(top.leading_coefficient())
    return wrap(top, bottom, ring)


def total(numbers: Iterable[Exact]) -> Exact:
    return sum(numbers, ZERO)


def _cancel(top: Flint, bottom: Flint, ring: Ring) -> Exact:
    if bottom is not None:
        shared = top.gcd(bottom)
        if not shared.is_one():
            top, bottom = top / shared, bottom / shared
        if bottom.is_one():
            bottom = None
    return settle(top, bottom, ring)


def _together(first: Exact, second: Exact) -> tuple[Flint, Flint, Flint, Flint, Ring]:
    """Both quotients over one ring."""
    left, right = first.ring, second.ring
    assert left is not None and right is not None
    if len(first.top) > _LONG or len(second.top) > _LONG:
        spend(len(first.top), len(second.top))
    if left is right:
        return first.top, first.bottom, second.top, second.bottom, left
    ring = union(left, right)
    return (
        ring.adopt(first.top, left),
        ring.adopt(first.bottom, left),
        ring.adopt(second.top, right),
        ring.adopt(second.bottom, right),
        ring,
    )


def _restore(above: list[Term], below: list[Term]) -> Exact:
    return Exact.of_terms(above) / Exact.of_terms(below)


ZERO = Exact(0)
ONE = Exact(1)
