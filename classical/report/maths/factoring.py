"""Exact values taken apart as a person would group them: by load, then into factors, then into ordered terms."""

from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import combinations
from math import gcd, inf, lcm, prod
from typing import Any

from classical.exact import ONE, ZERO, Exact
from classical.exact.functions import with_sines
from classical.exact.gathering import Powers, gather, is_symbolic
from classical.exact.ring import Atom
from classical.exact.terms import Term, merged_surd
from classical.report.maths.symbols import is_load, is_rigidity, place_in_product, place_in_sum

Factors = Mapping[Exact, int]  # those below the line have negative powers

# Beyond these, factorising is slow and its result is no easier to read.
_MOST_TERMS, _MOST_BITS = 400, 200
_MOST_UNCLEARED = 8  # terms


@lru_cache(maxsize=256)
def _monomial(powers: Powers) -> Exact:
    return Exact.of_terms([Term(Fraction(1), powers)])


@lru_cache(maxsize=1024)
def factorised_effects(value: Exact) -> list[tuple[Fraction, Factors]]:
    """Most values come again with the other sign, at a member's other end or beside an arrow."""
    if value.ring is not None and value.top.leading_coefficient() < 0:
        return [(-size, factors) for size, factors in factorised_effects(-value)]
    return [factorise(effect) for effect in _effects(value)]


def _effects(value: Exact) -> list[Exact]:
    """A sum's parts, one for each load and each rigidity: wL⁴/8EI + PL³/3EI + PL/GAs."""
    if value.ring is None or len(value.top) == 1:
        return [value]
    below = value.denominator
    loads = gather(value, lambda atom: is_load(atom.name))
    by_load = not any(map(is_load, below.symbols)) and all(sum(n for _, n in key) <= 1 for key in loads)
    by_rigidity = len(gather(below, lambda atom: is_rigidity(atom.name))) == 1
    if by_load and not by_rigidity:
        groups = loads
    else:
        groups = gather(value, lambda a: (by_load and is_load(a.name)) or (by_rigidity and is_rigidity(a.name)))
    if not 1 < len(groups) <= 12:
        return [value]

    def place(key: Powers) -> tuple[Any, ...]:
        names = sorted(place_in_product(atom.name) for atom, _ in key if is_load(atom.name))
        # Bending comes first: its term is the one that lacks EI above the line.
        return not names, names, any(atom.name.startswith(("EI", "I")) for atom, _ in key), str(key)

    fraction = 1 / below
    return [groups[key] * _monomial(key) * fraction for key in sorted(groups, key=place)]


def ordered(terms: list[Term]) -> list[Term]:
    """Down the powers of the span, with whole numbers before surds. A difference starts from its number: 4 − a."""
    atoms = {atom for term in terms for atom, _ in term.powers if is_symbolic(atom)}
    ranked = sorted(atoms, key=lambda atom: (atom.kind != "symbol", place_in_sum(atom.name)))
    has_number = any(not term.powers for term in terms)
    direction = 1 if has_number and len({term.coefficient > 0 for term in terms}) > 1 else -1

    def place(term: Term) -> tuple[Any, ...]:
        powers = dict(term.powers)
        radicand, others = merged_surd(term.powers)
        return [direction * powers.get(atom, 0) for atom in ranked], len(others), radicand

    return sorted(terms, key=place)


def content(sizes: list[Fraction]) -> Fraction:
    """What to take out of these numbers to leave the smallest whole ones."""
    return Fraction(gcd(*(size.numerator for size in sizes)), lcm(*(size.denominator for size in sizes)))


@lru_cache(maxsize=1024)
def factorise(value: Exact) -> tuple[Fraction, Factors]:
    """A rational, and factors that each open with a plus, or are positive if they are numbers."""
    size, found = _uncleared(*with_sines(*value.factors())) if _is_small(value) else _common_factors(value)
    factors: dict[Exact, int] = {}
    for factor, power in _rejoined(found):
        if len(factor.top) > 1 and _opens_with_minus(factor):
            factor, size = -factor, size * (-1) ** abs(power)
        factors[factor] = factors.get(factor, 0) + power
    for factor in list(factors):
        # The canonical form has no root below the line, but P/√(a² + b²) is how it is written.
        atom = sole_atom(factor)
        if atom and atom.kind == "sqrt" and atom.argument and factors[factor] == 1 and factors.get(atom.argument) == -1:
            factors[factor], factors[atom.argument] = -1, 0
    return size, {factor: power for factor, power in factors.items() if power}


@lru_cache(maxsize=256)
def _opens_with_minus(factor: Exact) -> bool:
    return (ordered(factor.terms)[0].coefficient if factor.symbols else estimate(factor)) < 0


def sole_atom(factor: Exact) -> Atom | None:
    return next(iter(factor.atoms)) if len(factor.top) == 1 else None


def estimate(number: Exact) -> Fraction:
    """A number with no symbols to a float's precision, even beyond a float's range."""
    if number.is_rational:
        return number.fraction
    if 1e-300 < abs(near := float(number)) < inf:
        return Fraction(near)
    above, below = (max(map(abs, part.coefficients)) for part in (number, number.denominator))
    return Fraction(float(number * Exact(below / above))) * above / below


def _is_small(value: Exact) -> bool:
    return value.ring is None or all(
        len(part) <= _MOST_TERMS and all(size.height_bits() <= _MOST_BITS for size in part.coeffs())
        for part in (value.top, value.bottom)
        if part is not None
    )


def _common_factors(value: Exact) -> tuple[Fraction, list[tuple[Exact, int]]]:
    """Only what every term shares."""
    size, found = Fraction(1), []
    for part, side in ((value.numerator, 1), (value.denominator, -1)):
        terms = part.terms
        powers = [dict(term.powers) for term in terms]
        least = {atom: min(each.get(atom, 0) for each in powers) for atom in part.atoms if atom.kind == "symbol"}
        shared = [(Exact.of_atom(atom), power) for atom, power in least.items() if power]
        rest = part / prod((atom**power for atom, power in shared), start=ONE)
        scale = rest.fraction if rest.is_rational else content(part.coefficients)
        size *= scale**side
        found += [(atom, power * side) for atom, power in shared]
        if not rest.is_rational:
            found.append((rest / Exact(scale), side))
    return size, found


def _uncleared(size: Fraction, factors: list[tuple[Exact, int]]) -> tuple[Fraction, list[tuple[Exact, int]]]:
    """(s³ − 2h³)/(s⁶ − 4h⁶), where s is a root of symbols, is shorter as 1/(s³ + 2h³)."""
    below = {factor for factor, power in factors if power < 0 and len(factor.top) > 2}
    for factor, power in factors if below else ():
        roots = [atom for atom in factor.atoms if atom.kind == "sqrt" and is_symbolic(atom)]
        if power == 1 and len(roots) == 1 and 1 < len(factor.top) <= _MOST_UNCLEARED:
            conjugate = 2 * gather(factor, roots.__contains__).get((), ZERO) - factor
            scale, norm = (factor * conjugate).factors()
            if any(part in below for part, _ in norm):
                powers = Counter(dict(factors))
                powers.update({factor: -1, conjugate: -1} | dict(norm))
                if _length(powers.items()) < _length(factors):
                    return size * scale, [pair for pair in powers.items() if pair[1]]
    return size, factors


def _length(factors: Iterable[tuple[Exact, int]]) -> int:
    return sum(len(factor.top) for factor, power in factors if power)


def _rejoined(factors: list[tuple[Exact, int]]) -> list[tuple[Exact, int]]:
    """(L − a)(L + a) is shorter as L² − a²."""
    short = [pair for pair in factors if 1 < len(pair[0].top) <= 3]
    for first, second in combinations(short, 2):
        if first[1] == second[1] and len((both := first[0] * second[0]).terms) == 2:
            return _rejoined([*(pair for pair in factors if pair not in (first, second)), (both, first[1])])
    return factors
