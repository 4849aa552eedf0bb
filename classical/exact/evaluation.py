"""Floats of exact numbers, by ball arithmetic, so that no cancellation can spoil a digit or a sign."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, repeat
from operator import mul
from typing import TYPE_CHECKING
from zlib import crc32

from flint import acb, arb, ctx, fmpq

from classical.exact.ring import Atom, Flint, Keyed, Ring

if TYPE_CHECKING:
    from classical.exact.number import Exact

Point = tuple[tuple[str, int, int], ...]  # each symbol, with its value's numerator and denominator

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


def fingerprint(number: Exact) -> float:
    """The correctly rounded value at one arbitrary point, which is the same for every form of a number."""
    point = {name: 1 + fmpq(crc32(name.encode()), 2**32 - 5) for name in number.symbols}
    for bits in _BITS:
        with ctx.workprec(bits):
            ball = enclose(number, point, acb if point else arb)  # a root may be imaginary at this point
            ball = ball.real + ball.imag
            if (rounded := float(ball.lower())) == float(ball.upper()):
                return rounded
    return 0.0


def enclose(number: Exact, point: Mapping[str, fmpq], field: Flint = arb) -> Flint:
    """A ball that holds the number, at FLINT's working precision."""
    ring = number.ring
    if ring is None:
        return field(number.top)
    used = tuple((name, int(point[name].p), int(point[name].q)) for name in sorted(number.symbols) if name in point)
    top = _polynomial(Keyed(number.top), ring, used, field, ctx.prec)
    return top if number.bottom is None else top / _polynomial(Keyed(number.bottom), ring, used, field, ctx.prec)


@lru_cache(maxsize=512)  # the results of one problem share a denominator, and each is drawn and printed many times
def _polynomial(keyed: Keyed, ring: Ring, point: Point, field: Flint, bits: int) -> Flint:
    polynomial = ring.reduce(keyed.polynomial)
    terms: Iterator[Flint] = map(field, polynomial.coeffs())
    exponents = zip(*polynomial.monoms(), strict=True)
    for atom, degree, column in zip(ring.atoms, polynomial.degrees(), exponents, strict=True):
        if degree > 0:
            powers = list(accumulate(repeat(_atom(atom, point, field, bits), int(degree)), mul, initial=1))
            terms = map(mul, terms, map(powers.__getitem__, column))
    return sum(terms)


@lru_cache(maxsize=512)
def _atom(atom: Atom, point: Point, field: Flint, bits: int) -> Flint:
    values = {name: fmpq(p, q) for name, p, q in point}
    if atom.argument is not None:
        return getattr(enclose(atom.argument, values, field), atom.kind)()
    if atom.kind == "pi":
        return field.pi()
    if atom.name not in values:
        raise TypeError(f"the symbol {atom.name} has no value")
    return field(values[atom.name])
