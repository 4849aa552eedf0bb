"""What can be proved of a polynomial with symbols in it, over an interval.

A polynomial lies between the least and the greatest of its Bernstein coefficients, the first and last of which are
its values at the ends. So if they share a sign, it has no root inside.
"""

from math import comb

from classical.exact.assumptions import Assumptions
from classical.exact.denominators import over_one_line
from classical.exact.functions import sqrt, symbol
from classical.exact.number import Exact, total
from classical.exact.polynomial import Polynomial

_VARIABLE = "the variable"  # a name that no user's symbol can have


def bernstein(polynomial: Polynomial, start: Exact, end: Exact) -> list[Exact]:
    degree = polynomial.degree
    whole, fraction = over_one_line(polynomial.coefficients)  # sums of polynomials need no cancelling
    local = Polynomial(whole).compose(Polynomial([start, end - start]))
    return [
        total(local[k] * Exact(comb(i, k), comb(degree, k)) for k in range(i + 1)) * fraction for i in range(degree + 1)
    ]


def proved_crossings(polynomial: Polynomial, start: Exact, end: Exact, assumptions: Assumptions) -> list[Exact] | None:
    """Where it changes sign strictly between two places, in order; None unless that holds for all allowed values."""
    if polynomial.degree < 1:
        return []
    roots: list[Exact] = []
    for factor in _odd_factors(polynomial):
        found = _crossings_of_factor(factor, start, end, assumptions)
        if found is None:
            return None
        for root in found:
            order = [assumptions.sign(root - other) for other in roots]
            if not all(order):
                return None
            roots.insert(order.count(1), root)
    return roots


def _odd_factors(polynomial: Polynomial) -> list[Polynomial]:
    if polynomial.degree == 1:
        return [polynomial]
    factors = Polynomial(over_one_line(polynomial.coefficients)[0])(symbol(_VARIABLE)).factors()[1]
    return [Polynomial.of(factor, _VARIABLE) for factor, power in factors if power % 2 and _VARIABLE in factor.symbols]


def _crossings_of_factor(factor: Polynomial, start: Exact, end: Exact, assumptions: Assumptions) -> list[Exact] | None:
    if factor.degree == 1:
        root = -factor[0] / factor[1]
        after, before = assumptions.sign(root - start), assumptions.sign(end - root)
        if after == before == 1:
            return [root]
        if {after, before} & {0, -1}:
            return []
    first = assumptions.sign(factor(start))
    last = None if first is None else assumptions.sign(factor(end))
    if first is None or last is None:
        return None
    if first * last >= 0:
        return [] if _keeps_sign(factor, start, end, assumptions) else None
    if factor.degree == 1:
        return [root]
    if factor.degree == 2:
        # At a root the slope is ±√(b² − 4ac), and the sign at the far end says which.
        c, b, a = factor.coefficients
        return [(sqrt(b * b - 4 * a * c, assumptions.sign) * last - b) / (2 * a)]
    return None


def _keeps_sign(polynomial: Polynomial, start: Exact, end: Exact, assumptions: Assumptions) -> bool:
    signs = set()
    for coefficient in bernstein(polynomial, start, end):
        signs.add(assumptions.sign(coefficient))
        if None in signs or {1, -1} <= signs:
            return False
    return True
