"""Quotients of FLINT's polynomials: lowest terms, and roots taken out of the denominator where that pays.

Clearing a sum of k roots from below the line takes 2ᵏ − 1 conjugates, so the determinant of a frame with many sloping
members would grow to megabytes. Such a sum stays where it is, as it does in a textbook. A product of such sums
is not reduced by the squares of its roots, so that its factors can still be found and cancelled.
"""

from functools import lru_cache, reduce

from flint import fmpq

from classical.exact.budget import LONG, spend
from classical.exact.ring import Flint, Keyed, Ring

Quotient = tuple[Flint, Flint]  # the second is monic, or None for 1

_LONGEST = 16  # terms of a denominator while it is being cleared: enough for four different surds
_CLEARED = 4  # terms that it may have afterwards
_FACTORABLE = 2000  # terms


def cancelled(top: Flint, bottom: Flint) -> Quotient:
    if bottom is None:
        return top, None
    if len(bottom) > LONG:
        spend(len(top) + len(bottom))
    shared = top.gcd(bottom)
    if not shared.is_one():
        top, bottom = top / shared, bottom / shared
    return top, None if bottom.is_one() else bottom


def factored(polynomial: Flint) -> tuple[Flint, list[tuple[Flint, int]]]:
    """Factoring cannot be interrupted, so a vast polynomial gives up only what all its terms share."""
    spend(len(polynomial))
    if len(polynomial) <= _FACTORABLE:
        return _factored(Keyed(polynomial))
    shared = polynomial.term_content()
    content = reduce(fmpq.gcd, polynomial.coeffs())
    return content, [*shared.factor()[1], (polynomial / shared / content, 1)]


@lru_cache(maxsize=128)  # the results of one problem share a denominator
def _factored(keyed: Keyed) -> tuple[Flint, list[tuple[Flint, int]]]:
    return tuple(keyed.polynomial.factor())


def without_roots(top: Flint, bottom: Flint, ring: Ring) -> Quotient | None:
    """The canonical form, if every root cancels once the denominator is reduced."""
    if (reduced := ring.reduce(bottom)) is bottom:
        return None
    top, bottom = _monic(top, reduced)
    return None if ring.holds_roots(top) or ring.holds_roots(bottom) else (top, bottom)


def lowest(top: Flint, bottom: Flint, ring: Ring) -> Quotient:
    """Of a sum or a product, whose denominator is made of earlier ones."""
    top, bottom = cancelled(top, bottom)
    if not ring.holds_roots(bottom):
        return top, bottom
    reduced = ring.reduce(bottom)
    if clearing := _clearing(reduced, ring, always=False):
        return _monic(ring.multiply(top, clearing[0]), clearing[1])
    if reduced is not bottom and (division := divmod(top, reduced))[1].is_zero():
        return division[0], None
    return top, bottom


def divided(top: Flint, bottom: Flint, ring: Ring, always_clear: bool) -> Quotient:
    """A quotient in lowest terms turned over: both parts are reduced, and `bottom` is new below the line."""
    if not ring.roots:  # then nothing can cancel
        lead = bottom.leading_coefficient()
        return top / lead, None if bottom.is_constant() else bottom / lead
    if ring.holds_roots(bottom):
        top, bottom = _without_root_factors(top, bottom, ring)
        if clearing := _clearing(bottom, ring, always_clear):
            top, bottom = ring.multiply(top, clearing[0]), clearing[1]
    return _monic(top, bottom)


def _monic(top: Flint, bottom: Flint) -> Quotient:
    lead = bottom.leading_coefficient()
    return cancelled(top / lead, bottom / lead)


def _without_root_factors(top: Flint, bottom: Flint, ring: Ring) -> Quotient:
    """a√s + bs is √s(a + b√s), and that first √s always goes above the line."""
    for index, square in enumerate(ring.squares):
        if not square.is_constant() and bottom.degrees()[index] > 0:
            multiple, rest = divmod(bottom, root := ring.context.gen(index))
            # Whole powers of s divide both parts alike, so only one more of them in the rest shows a √s.
            shared = multiple.gcd(rest)
            if (rest / shared % square).is_zero():
                top, bottom = ring.multiply(top, root), ring.multiply(bottom, root)
    return top, bottom


def _clearing(bottom: Flint, ring: Ring, always: bool) -> Quotient | None:
    """What to multiply a denominator by to free it of roots, and what it then becomes; None if that is too long."""
    conjugates = ring.one
    for index in range(ring.roots):
        if len(bottom) > _LONGEST and not always and ring.holds_roots(bottom):
            return None
        if bottom.degrees()[index] > 0:
            conjugate = 2 * bottom.subs({index: 0}) - bottom
            conjugates, bottom = ring.multiply(conjugates, conjugate), ring.multiply(bottom, conjugate)
    if bottom.is_zero():
        raise ZeroDivisionError("division by zero")
    shared = conjugates.gcd(bottom)
    return (conjugates / shared, bottom / shared) if always or len(bottom / shared) <= _CLEARED else None
