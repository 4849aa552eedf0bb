"""What is taken to hold between symbols, such as a < L, and the signs and orders that follow."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import prod
from random import Random

from classical.exact.elimination import Echelon
from classical.exact.functions import evident_sign, substitute, symbol
from classical.exact.inequalities import Chooser, Inequality, find_point
from classical.exact.number import ONE, Exact, total
from classical.exact.terms import Term

_TRIES = 300  # random points tried against assumptions that are not linear


class Assumptions:
    """A growing list of strict inequalities. A sign is reported only where it is proved."""

    def __init__(self) -> None:
        self.stated: list[tuple[Exact, Exact]] = []  # (smaller, larger), as each was assumed
        self._linear: list[Exact] = []  # positive, of the first degree
        self._others: list[Exact] = []  # positive, of any other form
        self._signs: dict[Exact, int | None] = {}
        self._slacks: dict[str, Exact] | None = None

    def sign(self, number: Exact) -> int | None:
        """1, 0 or −1 for every allowed value of the symbols, or None."""
        if number.is_rational:
            return evident_sign(number)
        if number not in self._signs:
            sign = evident_sign(number)
            # With nothing assumed, factors of evident sign would have made the product's sign evident too.
            if sign is None and (self.stated or number.has_roots):
                sign, doubtful = self._split(number)
                if doubtful != 1 and doubtful not in self._others:
                    sign = -sign if -doubtful in self._others else None
            self._signs[number] = sign
        return self._signs[number]

    def assume(self, smaller: Exact, larger: Exact) -> bool:
        """Take smaller < larger from here on. False if that cannot be."""
        if (known := self.sign(larger - smaller)) is not None:
            return known == 1
        sign, doubtful = self._split(larger - smaller)
        group = self._others if _inequality(doubtful) is None else self._linear
        group.append(doubtful * sign)
        if self.sample(Random(0)) is None:
            group.pop()
            return False
        self.stated.append((smaller, larger))
        self._signs.clear()
        self._slacks = None
        return True

    def order(self, positions: Iterable[Exact]) -> tuple[Exact, ...]:
        """The distinct positions from least to greatest. Where nothing decides, the order given is assumed."""
        ordered: list[Exact] = []
        for position in dict.fromkeys(positions):
            place = len(ordered)
            while place and not self.assume(ordered[place - 1], position):
                self.assume(position, ordered[place - 1])
                place -= 1
            ordered.insert(place, position)
        return tuple(ordered)

    def sample(
        self, random: Random, symbols: Sequence[str] = (), choose: Chooser | None = None
    ) -> dict[str, Fraction] | None:
        """Values for these symbols, and any in the assumptions, that satisfy them all."""

        def anywhere(name: str, low: Fraction, high: Fraction | None) -> Fraction:
            share = Fraction(random.randint(250, 750), 1000)
            if high is not None:
                return low + (high - low) * share
            return low + (low or 3) * share * Fraction(2) ** random.randint(-spread, spread)

        constrained = sorted({name for number in self._linear + self._others for name in number.symbols})
        names = list(dict.fromkeys([*symbols, *constrained]))
        for attempt in range(_TRIES):
            spread = min(attempt // 10, 14)
            point = find_point(self._inequalities(self._linear), names, choose if choose and not attempt else anywhere)
            if point is None or all(number.approximate(point) > 0 for number in self._others):
                return point
        return None

    def _split(self, number: Exact) -> tuple[int, Exact]:
        """The sign of the factors whose sign is known, and the product of the others."""
        content, factors = number.factors()
        sign, doubtful = (1 if content > 0 else -1), ONE
        for factor, power in factors:
            known = self._irreducible_sign(factor)
            if known is None:
                doubtful *= factor ** abs(power)
            else:
                sign *= known ** abs(power)
        return sign, doubtful

    def _irreducible_sign(self, factor: Exact) -> int | None:
        if (sign := evident_sign(factor)) is not None or not self.stated:
            return sign
        if factor in self._others or -factor in self._others:
            return 1 if factor in self._others else -1
        if _inequality(factor) is not None:
            return 1 if self._implies(self._linear, factor) else -1 if self._implies(self._linear, -factor) else None
        if all(atom.argument is None or not atom.argument.symbols for atom in factor.atoms):
            return evident_sign(substitute(factor, self._in_slacks()))
        return None

    def _in_slacks(self) -> dict[str, Exact]:
        """The symbols in terms of gaps known to be positive: with a < L, L is a plus a gap."""
        if self._slacks is None:
            names = sorted({name for number in self._linear for name in number.symbols})
            gaps = [gap for gap in self._linear if not self._implies([g for g in self._linear if g != gap], gap)]
            # The least symbol is the one to keep: the others are it plus gaps, and so plainly positive.
            point = find_point(self._inequalities(self._linear), names) or {}
            names.sort(key=point.__getitem__)
            echelon: Echelon[str] = Echelon(is_unknown=names.__contains__)
            for index, gap in enumerate([*gaps, *map(symbol, names)]):
                echelon.add({**_coefficients(gap), f"gap {index}": -ONE})
            self._slacks = {
                name: total(size * (symbol(key) if key else ONE) for key, size in meaning.items())
                for name, meaning in echelon.solved().items()
            }
        return self._slacks

    def _implies(self, positives: list[Exact], number: Exact) -> bool:
        rows = [*positives, -number]
        return find_point(self._inequalities(rows), sorted({name for row in rows for name in row.symbols})) is None

    @staticmethod
    def _inequalities(positives: list[Exact]) -> list[Inequality]:
        return [row for number in positives if (row := _inequality(number)) is not None]


def _coefficients(polynomial: Exact) -> dict[str, Exact]:
    """The numeric coefficient of each symbol, and the constant under ""; empty if not of the first degree."""
    found: dict[str, Exact] = {}
    for size, powers in polynomial.terms:
        letters = [(atom, power) for atom, power in powers if Exact.of_atom(atom).symbols]
        if prod(power for _, power in letters) > 1 or len(letters) > 1 or any(a.kind != "symbol" for a, _ in letters):
            return {}
        key = letters[0][0].name if letters else ""
        found[key] = found.get(key, Exact()) + Exact.of_terms(
            [Term(size, tuple(p for p in powers if p not in letters))]
        )
    return found


def _inequality(polynomial: Exact) -> Inequality | None:
    # A surd's nearest float orders it rightly against anything that a person would type.
    return {
        key: size.fraction if size.is_rational else Fraction(float(size))
        for key, size in _coefficients(polynomial).items()
    } or None
