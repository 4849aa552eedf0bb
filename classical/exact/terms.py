"""Exact numbers taken apart into terms, and spelled in SymPy's syntax."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import compress
from math import prod
from sys import hash_info
from typing import TYPE_CHECKING, NamedTuple

from flint import fmpz

from classical.exact.budget import LONG, spend, spend_on_writing
from classical.exact.ring import Atom, Flint, Ring

if TYPE_CHECKING:
    from classical.exact.number import Exact


class Term(NamedTuple):
    coefficient: Fraction
    powers: tuple[tuple[Atom, int], ...] = ()


def terms_of(polynomial: Flint, ring: Ring | None) -> list[Term]:
    if ring is None:
        return [Term(Fraction(int(polynomial.p), int(polynomial.q)))] if polynomial != 0 else []
    if len(polynomial) > LONG:
        spend_on_writing(len(polynomial))
    return [
        Term(
            Fraction(int(coefficient.p), int(coefficient.q)),
            tuple(compress(zip(ring.atoms, map(int, powers), strict=True), powers)),
        )
        for powers, coefficient in polynomial.terms()
    ]


def rational_hash(number: Flint) -> int:
    """That of the equal `Fraction`, without the cost of making one."""
    above, below = int(number.p), int(number.q)
    return hash(above * pow(below, -1, hash_info.modulus)) if below % hash_info.modulus else hash(number)


def is_prime_root(atom: Atom) -> bool:
    return atom.kind == "sqrt" and atom.square is not None and atom.square.is_rational


def merged_surd(powers: tuple[tuple[Atom, int], ...]) -> tuple[int, list[tuple[Atom, int]]]:
    """The number under one root sign (√2·√3 is √6), and the other atoms."""
    radicand = prod(int(atom.square.top.p) for atom, _ in powers if atom.square and is_prime_root(atom))
    return radicand, [(atom, power) for atom, power in powers if not is_prime_root(atom)]


def spell(number: Exact) -> str:
    if number.is_rational:
        return str(number.top)
    spend()
    if not number.symbols and number.bottom is None:
        return _sum(number.terms)
    content, factors = number.factors()
    above: list[tuple[Atom, int]] = []
    below: list[str] = []
    brackets: list[str] = []
    for factor, power in factors:
        if len(factor.top) > 1:
            (brackets if power > 0 else below).append(_power(_bracket(factor), abs(power)))
        elif power > 0:
            above.append((next(iter(factor.atoms)), power))
        else:
            below.append(_power(next(iter(factor.atoms)).name, -power))
    if content == 1 and not above and not below and len(factors) == 1 and factors[0][1] == 1:
        return _sum(number.terms)
    return _quotient(content, [*_atoms(tuple(above)), *sorted(brackets)], sorted(below))


@lru_cache(maxsize=16)  # the results of one problem share a denominator
def _bracket(polynomial: Exact) -> str:
    return f"({_sum(polynomial.terms)})"


def _sum(terms: list[Term]) -> str:
    return " + ".join(_quotient(term.coefficient, _atoms(term.powers), []) for term in terms).replace("+ -", "- ")


@lru_cache(maxsize=8192)
def _atoms(powers: tuple[tuple[Atom, int], ...]) -> tuple[str, ...]:
    radicand, others = merged_surd(powers)
    surd = [f"sqrt({fmpz(radicand)})"] if radicand > 1 else []
    return (*surd, *sorted(_power(atom.name, power) for atom, power in others))


def _power(base: str, exponent: int) -> str:
    return base if exponent == 1 else f"{base}**{exponent}"


def _quotient(coefficient: Fraction, above: Sequence[str], below: Sequence[str]) -> str:
    # FLINT prints integers of any length; Python stops at 4300 digits.
    if abs(coefficient.numerator) != 1 or not above:
        above = [str(fmpz(abs(coefficient.numerator))), *above]
    if coefficient.denominator != 1:
        below = [str(fmpz(coefficient.denominator)), *below]
    text = "-" * (coefficient < 0) + "*".join(above)
    if not below:
        return text
    return f"{text}/{below[0]}" if len(below) == 1 else f"{text}/({'*'.join(below)})"
