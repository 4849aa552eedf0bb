"""Floats of exact numbers, by ball arithmetic, so that no cancellation can spoil a digit or a sign."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, repeat
from operator import mul
from typing import TYPE_CHECKING

from flint import arb, ctx, fmpq

from classical.exact.ring import Atom, Flint

if TYPE_CHECKING:
    from classical.exact.number import Exact

_BITS = (128, 1024, 8192, 65536)
_UNUSED = fmpq(1)


def approximate(number: Exact, values: Mapping[str, Fraction]) -> float:
    if number.ring is None:
        return float(number.top)
    point = {name: fmpq(*values[name].as_integer_ratio()) for name in number.symbols if name in values}
    if len(point) == len(number.atoms) and all(atom.kind == "symbol" for atom in number.atoms):
        arguments = [point.get(atom.name, _UNUSED) for atom in number.ring.atoms]
        return float(number.top(*arguments) / (1 if number.bottom is None else number.bottom(*arguments)))
    for bits in _BITS:
        with ctx.workprec(bits):
            ball = enclose(number, point)
            if ball.rel_accuracy_bits() > 55:
                return float(ball)
    # Only an identity between cosines, or a special point, can keep a ball around zero this long.
    return 0.0 if ball.is_finite() else float("nan")


def sign_of(number: Exact) -> int:
    """Of a number with no symbols, however far it lies outside the range of floats."""
    for bits in _BITS:
        with ctx.workprec(bits):
            ball = enclose(number, {})
        if not ball.contains(0):
            return 1 if ball > 0 else -1
    return 0


def sharp(number: Exact) -> Flint:
    """A ball round a number with no symbols, as narrow as the working precision however its terms cancel."""
    wanted = ctx.prec - 16
    ball = enclose(number, {})
    for bits in _BITS:
        if ball.rel_accuracy_bits() >= wanted:
            break
        with ctx.workprec(wanted + bits):
            ball = enclose(number, {})
    return ball


def enclose(number: Exact, point: Mapping[str, fmpq]) -> Flint:
    """A ball that holds the number, at FLINT's working precision."""
    if number.ring is None:
        return arb(number.top)
    used = tuple((name, point[name].p, point[name].q) for name in sorted(number.symbols) if name in point)
    top = _polynomial(number.numerator, used, ctx.prec)
    return top if number.bottom is None else top / _polynomial(number.denominator, used, ctx.prec)


def _atom(atom: Atom, point: Mapping[str, fmpq]) -> Flint:
    if atom.argument is not None:
        return getattr(enclose(atom.argument, point), atom.kind)()
    if atom.kind == "pi":
        return arb.pi()
    if atom.name not in point:
        raise TypeError(f"the symbol {atom.name} has no value")
    return arb(point[atom.name])


@lru_cache(maxsize=512)  # the results of one problem share a denominator, and each is drawn and printed many times
def _polynomial(number: Exact, used: tuple[tuple[str, Flint, Flint], ...], bits: int) -> Flint:
    if number.ring is None:
        return arb(number.top)
    point = {name: fmpq(p, q) for name, p, q in used}
    terms: Iterator[Flint] = map(arb, number.top.coeffs())
    exponents = zip(*number.top.monoms(), strict=True)
    for atom, degree, column in zip(number.ring.atoms, number.top.degrees(), exponents, strict=True):
        if degree > 0:
            powers = list(accumulate(repeat(_atom(atom, point), int(degree)), mul, initial=1))
            terms = map(mul, terms, map(powers.__getitem__, column))
    return sum(terms)
