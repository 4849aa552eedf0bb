"""Where a polynomial with no symbols changes sign: in closed form if that is short, otherwise isolated by FLINT."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cmp_to_key, partial, reduce
from math import ulp

from flint import acb_poly, arb, ctx, fmpq, fmpq_poly

from classical.exact.closed_forms import closed_form, simple_root
from classical.exact.denominators import over_one_line
from classical.exact.functions import symbolic_part
from classical.exact.number import ONE, Exact, wrap
from classical.exact.polynomial import Polynomial, X
from classical.exact.reals import PRECISIONS, Real, balls_of
from classical.exact.ring import Flint

_BULKY = 1000  # bits in the multiple of one surd, beyond which factoring costs more than it can find
_MOST_SURDS = 32  # likewise, terms in one coefficient


@dataclass(frozen=True)
class Isolated:
    """A number with no short closed form, such as 0.5193·L."""

    factor: float
    scale: Exact = ONE

    @staticmethod
    def near(number: Exact) -> Isolated:
        """For a value worked out from other decimals."""
        scale = symbolic_part(number)
        return Isolated(float(number / scale), scale)

    @property
    def symbols(self) -> frozenset[str]:
        return self.scale.symbols

    @property
    def limits(self) -> list[Exact]:
        """Two exact numbers that it lies between."""
        return [self.scale * Exact(Fraction(self.factor + side * 4 * ulp(self.factor))) for side in (-1, 1)]

    def approximate(self, values: Mapping[str, Fraction] | None = None) -> float:
        return self.factor * self.scale.approximate(values)

    def __float__(self) -> float:
        return self.approximate()

    def __neg__(self) -> Isolated:
        return Isolated(-self.factor, self.scale)


def written(number: Real, scale: Exact) -> Exact | Isolated:
    return Isolated(float(number), scale) if number.exact is None else number.exact * scale


def crossings(polynomial: Polynomial, start: Exact, end: Exact, unit: Exact = ONE) -> list[Real]:
    """The roots of odd multiplicity strictly between two places, in order.

    Roots that are simple multiples of `unit`, such as the middle of a member √13 long, are recognised too.
    """
    if polynomial.degree < 1:
        return []
    if any(coefficient.denominator.has_roots for coefficient in polynomial.coefficients):
        polynomial = Polynomial(over_one_line(polynomial.coefficients)[0])
    low, high = Real.of(start), Real.of(end)
    roots = [
        root
        for factor in _odd_factors(polynomial, unit)
        for root in _real_roots(_without_roots_at(factor, start, end), unit)
        if root.compare(low) > 0 > root.compare(high)
    ]
    found: list[Real] = []
    for root in sorted(roots, key=cmp_to_key(Real.compare)):
        if found and not root.compare(found[-1]):
            found.pop()  # two factors share this root, so their product only touches zero
        else:
            found.append(root)
    return found


def _odd_factors(polynomial: Polynomial, unit: Exact) -> Iterator[Polynomial]:
    """Factors with no repeated root, whose product changes sign where the polynomial does."""
    factorable = polynomial.degree > 1 and not _is_bulky(polynomial)
    if factorable:
        rational = _rational_factor(polynomial)
        yield from (_from_flint(factor) for factor, power in rational.factor()[1] if power % 2)
        if rational.degree() == polynomial.degree:
            return
        polynomial = divmod(polynomial, _from_flint(rational))[0]
    if polynomial.degree == 1:
        yield polynomial
    elif factorable and not unit.is_rational:
        yield from (factor.stretched(1 / unit) for factor in _odd_factors(polynomial.stretched(unit), ONE))
    else:
        with ctx.workprec(PRECISIONS[0]):
            distinct = _isolate(polynomial) is not None
        yield polynomial if distinct else _odd_part(polynomial)


def _is_bulky(polynomial: Polynomial) -> bool:
    surds = (number for number in polynomial.coefficients if not number.is_rational)
    return any(len(n.top) > _MOST_SURDS or n.top.leading_coefficient().height_bits() > _BULKY for n in surds)


def _rational_factor(polynomial: Polynomial) -> Flint:
    """The greatest factor with rational coefficients: it divides the multiple of each surd, and of each power of π."""
    if all(coefficient.is_rational for coefficient in polynomial.coefficients):
        return fmpq_poly([coefficient.top for coefficient in polynomial.coefficients])
    parts: dict[object, Flint] = {}
    for power, coefficient in enumerate(over_one_line(polynomial.coefficients)[0]):
        for size, atoms in coefficient.terms:
            parts.setdefault(atoms, fmpq_poly())[power] = fmpq(size.numerator, size.denominator)
    return reduce(fmpq_poly.gcd, parts.values())


def _from_flint(polynomial: Flint) -> Polynomial:
    return Polynomial(map(wrap, polynomial.coeffs()))


def _odd_part(polynomial: Polynomial) -> Polynomial:
    """Euclid's algorithm against the derivative takes one off every multiplicity."""
    if polynomial.degree < 2:
        return polynomial
    repeated, rest = polynomial, polynomial.derivative()
    while rest:
        repeated, rest = rest, divmod(repeated, rest)[1]
    return divmod(polynomial, repeated * _odd_part(repeated))[0]


def _without_roots_at(factor: Polynomial, *places: Exact) -> Polynomial:
    for place in places:
        if not factor(place):
            factor = divmod(factor, X - place)[0]
    return factor


def _real_roots(factor: Polynomial, unit: Exact) -> list[Real]:
    if factor.degree < 1:
        return []

    @cache
    def balls(bits: int) -> list[Flint]:
        for finer in (bits, *(more for more in PRECISIONS if more > bits), 8 * PRECISIONS[-1]):
            with ctx.workprec(finer):
                if (found := _isolate(factor)) is not None:
                    return found
        raise InseparableError(f"the roots of {factor} lie too close together")

    def root(index: int) -> Real:
        exact = partial(closed_form, factor, index)
        if _is_bulky(factor):
            exact = partial(simple_root, factor, balls(PRECISIONS[0])[index], unit)
        return Real(lambda: balls(ctx.prec)[index], exact)

    return [root(index) for index in range(len(balls(PRECISIONS[0])))]


class InseparableError(ArithmeticError):
    """No precision tried could tell two roots apart."""


def _isolate(polynomial: Polynomial) -> list[Flint] | None:
    """A ball round each real root, in order, or None if the working precision cannot separate all the roots."""
    balls = balls_of(polynomial)
    if polynomial.degree == 1:
        return [-balls[0] / balls[1]]
    if polynomial.degree == 2:
        middle = -balls[1] / (2 * balls[2])
        square = middle * middle - balls[0] / balls[2]
        return [middle - square.sqrt(), middle + square.sqrt()] if square > 0 else [] if square < 0 else None
    try:
        boxes = acb_poly(balls).roots(tol=arb(2) ** (-ctx.prec * 5 // 8), maxprec=2 * ctx.prec)
    except ValueError:
        return None
    # The boxes are disjoint, and those of two conjugates would meet if they touched the real axis.
    return sorted((box.real for box in boxes if box.imag.contains(0)), key=arb.mid)
