"""Symbolic values taken apart into plain numbers times products of symbols."""

from collections.abc import Hashable, Iterable, Mapping
from fractions import Fraction
from typing import TypeVar

from classical.exact.number import ONE, ZERO, Exact
from classical.exact.terms import Term

Key = TypeVar("Key", bound=Hashable)


def as_multiples(values: Mapping[Key, Exact], like: Iterable[Exact] = ()) -> dict[Exact, dict[Key, Exact]]:
    """For each unit, such as wL² or PL, the number of it in each value.

    The units share the common denominator of the values, and of those that they are to be `like`.
    """
    below = ONE
    for value in (*values.values(), *like):
        below *= (value * below).denominator
    multiples: dict[Exact, dict[Key, Exact]] = {}
    for key, value in values.items():
        for size, powers in (value * below).terms if value else ():
            symbolic = tuple(pair for pair in powers if pair[0].symbols)
            product = Exact.of_terms([Term(Fraction(1), symbolic)])
            numbers = multiples.setdefault(product / below, {})
            numbers[key] = numbers.get(key, ZERO) + Exact.of_terms([Term(size, powers)]) / product
    return multiples
