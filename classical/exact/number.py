"""The one kind of number on the exact side."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction
from math import prod
from typing import Any

from flint import fmpq

from classical.exact.budget import LONG, spend
from classical.exact.evaluation import approximate, fingerprint
from classical.exact.quotients import cancelled, divided, factored, lowest, without_roots
from classical.exact.ring import Atom, Flint, Ring, Usage, product, ring_of, union
from classical.exact.terms import Term, rational_hash, spell, terms_of

_RATIONAL = Usage()


class Exact:
    """A quotient of polynomials in symbols and surds, in lowest terms.

    `==` is equality of mathematics, and nothing ever needs simplifying. The form is canonical, with no surd below the
    line, unless a long sum of them had to stay there (see quotients.py), so a number with roots hashes by its value.
    A rational has no ring, and `top` is its value; otherwise `bottom` is monic, or None for 1.
    """

    __slots__ = ("_hash", "_used", "bottom", "ring", "top")
    top: Flint
    bottom: Flint
    ring: Ring | None
    _used: Usage | None
    _hash: int  # unset until it is asked for

    def __init__(self, numerator: int | Fraction = 0, denominator: int = 1) -> None:
        self.top = fmpq(numerator.numerator, numerator.denominator * denominator)
        self.bottom = self.ring = self._used = None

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
        if self.ring is None or self.bottom is None:
            return ONE
        return settle(self.ring.reduce(self.bottom), None, self.ring)

    @property
    def terms(self) -> list[Term]:
        """The terms of the numerator."""
        return terms_of(self.top, self.ring)

    @property
    def coefficients(self) -> list[Fraction]:
        """Those of `terms`, at far less cost."""
        sizes = [self.top] if self.ring is None else self.top.coeffs()
        return [Fraction(int(size.p), int(size.q)) for size in sizes if size]

    @property
    def term_count(self) -> int:
        """Above and below the line, multiplied out."""
        return 1 if self.ring is None else len(self.top) + len(self.bottom or ())

    @property
    def _usage(self) -> Usage:
        if self._used is None:
            self._used = _RATIONAL if self.ring is None else self.ring.usage(self.top, self.bottom)
        return self._used

    @property
    def atoms(self) -> frozenset[Atom]:
        return self._usage.atoms

    @property
    def symbols(self) -> frozenset[str]:
        return self._usage.symbols

    @property
    def has_roots(self) -> bool:
        return self._usage.has_roots

    def factors(self) -> tuple[Fraction, list[tuple[Exact, int]]]:
        """A rational, and polynomials with whole coefficients, irreducible unless vast; negative powers are below."""
        if self.ring is None:
            return self.fraction, []
        content, above = factored(self.top)
        scale, below = (1, []) if self.bottom is None else factored(self.bottom)
        powers = [*above, *((factor, -power) for factor, power in below)]
        return wrap(content / scale).fraction, [(wrap(factor, None, self.ring), int(power)) for factor, power in powers]

    def approximate(self, values: Mapping[str, Fraction] | None = None) -> float:
        """The nearest float, with these values in place of the symbols."""
        return approximate(self, values or {})

    def __float__(self) -> float:
        return approximate(self, {})

    def __bool__(self) -> bool:
        return self.ring is not None or bool(self.top)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Exact):
            if self.ring is None or other.ring is None:
                return self.ring is other.ring and bool(self.top == other.top)
            a, b, c, d, ring = _together(self, other)
            if b is d if b is None or d is None else b == d:
                return bool(a == c)
            return (ring.holds_roots(b) or ring.holds_roots(d)) and bool(ring.multiply(a, d) == ring.multiply(c, b))
        if isinstance(other, int):
            return self.ring is None and bool(self.top == other)
        return self == Exact(other) if isinstance(other, Fraction) else NotImplemented

    def __hash__(self) -> int:
        if not hasattr(self, "_hash"):
            self._hash = _hash_of(self)
        return self._hash

    def __neg__(self) -> Exact:
        negative = wrap(-self.top, self.bottom, self.ring)
        negative._used = self._used
        return negative

    def __add__(self, other: Exact | int) -> Exact:
        if not isinstance(other, Exact):
            return self + wrap(fmpq(other)) if isinstance(other, int) else NotImplemented
        if other.ring is None:
            if self.ring is None:
                return wrap(self.top + other.top)
            if not other.top:
                return self
            if self.bottom is None:
                return wrap(self.top + other.top, None, self.ring)
            above = self.top + other.top * self.bottom
            if self.ring.holds_roots(self.bottom):  # which may hold their squares, as nothing above the line may
                return settle(*lowest(self.ring.reduce(above), self.bottom, self.ring), self.ring)
            return wrap(above, self.bottom, self.ring)
        if self.ring is None:
            return other + self
        a, b, c, d, ring = _together(self, other)
        if b is None and d is None:
            return settle(a + c, None, ring)
        if b is None or d is None:
            above, below = ring.multiply(a, d) + ring.multiply(c, b), product(b, d)
        elif b == d:
            above, below = a + c, b
        else:
            shared = b.gcd(d)
            above, below = ring.multiply(a, d / shared) + ring.multiply(c, b / shared), product(b, d / shared)
        return settle(*lowest(above, below, ring), ring)

    def __mul__(self, other: Exact | int) -> Exact:
        if not isinstance(other, Exact):
            if not isinstance(other, int):
                return NotImplemented
            return self if other == 1 else wrap(self.top * other, self.bottom, self.ring) if other else ZERO
        if other.ring is None:
            if self.ring is None:
                return wrap(self.top * other.top)
            return wrap(self.top * other.top, self.bottom, self.ring) if other.top else ZERO
        if self.ring is None:
            return wrap(other.top * self.top, other.bottom, other.ring) if self.top else ZERO
        a, b, c, d, ring = _together(self, other)
        (a, d), (c, b) = cancelled(a, d), cancelled(c, b)
        if not ring.roots:  # only the square of a root can bring in a new common factor
            return settle(product(a, c), product(b, d), ring)
        return settle(*lowest(ring.multiply(a, c), product(b, d), ring), ring)

    def __truediv__(self, other: Exact | int) -> Exact:
        if not isinstance(other, Exact):
            return self * wrap(fmpq(1, other)) if isinstance(other, int) else NotImplemented
        if self.ring is None and other.ring is None:
            return wrap(self.top / other.top)
        return self * other.inverse() if self or not other else ZERO

    __radd__ = __add__
    __rmul__ = __mul__

    def __sub__(self, other: Exact | int) -> Exact:
        if isinstance(other, Exact):
            return wrap(self.top - other.top) if self.ring is None and other.ring is None else self + -other
        return self + -other if isinstance(other, int) else NotImplemented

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

    def inverse(self, always_clear: bool = False) -> Exact:
        """`always_clear` leaves no root below the line, whatever that costs."""
        ring = self.ring
        if ring is None:
            return wrap(1 / self.top)
        above = ring.one if self.bottom is None else ring.reduce(self.bottom)
        return settle(*divided(above, self.top, ring, always_clear), ring)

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
    number.top = top
    number.bottom = bottom
    number.ring = ring
    number._used = None
    return number


def settle(top: Flint, bottom: Flint, ring: Ring | None) -> Exact:
    """An exact number from parts in lowest terms, which may have become a rational."""
    if bottom is None and top.is_constant():
        return wrap(top.leading_coefficient())
    return wrap(top, bottom, ring)


def total(numbers: Iterable[Exact]) -> Exact:
    return sum(numbers, ZERO)


def _together(first: Exact, second: Exact) -> tuple[Flint, Flint, Flint, Flint, Ring]:
    """Both quotients over one ring."""
    left, right = first.ring, second.ring
    assert left is not None and right is not None
    if len(first.top) > LONG or len(second.top) > LONG:
        spend(max(len(first.top), len(second.top)))
    a, b, c, d = first.top, first.bottom, second.top, second.bottom
    ring = left if left is right else union(left, right)
    if left is not ring:
        a, b = ring.adopt(a, left), ring.adopt(b, left)
    if right is not ring:
        c, d = ring.adopt(c, right), ring.adopt(d, right)
    return a, b, c, d, ring


def _hash_of(number: Exact) -> int:
    ring = number.ring
    if ring is None:
        return rational_hash(number.top)
    if not number.has_roots:
        return hash((number.atoms, len(number.top), number.top.leading_coefficient().p))
    canonical = without_roots(number.top, number.bottom, ring)
    return hash(fingerprint(number) if canonical is None else settle(*canonical, ring))


def _restore(above: list[Term], below: list[Term]) -> Exact:
    return Exact.of_terms(above) / Exact.of_terms(below)


ZERO = Exact(0)
ONE = Exact(1)
