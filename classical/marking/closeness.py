"""When two values count as the same."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import partial
from math import isfinite, nan
from random import Random

from classical.errors import InputError
from classical.exact import Exact
from classical.mechanics.structure import Structure
from classical.quantities import quantity
from classical.quantities.spelling import shown

DEFAULT_TOLERANCE = 0.005
_LARGEST_BARE = Fraction(1, 10)  # a bare 0.5 more likely means 0.5% than a half
_ORDINARY_POINTS = 3
_HUGE = 10**7


def read_tolerance(given: object) -> float:
    """A percentage such as "0.5%", or a fraction such as 0.005."""
    text = str(given).strip()
    number = quantity(text.removesuffix("%"))
    size = number.fraction / (100 if text.endswith("%") else 1) if number.is_rational else None
    if size is None or not 0 <= size < 1 or (size > _LARGEST_BARE and not text.endswith("%")):
        raise InputError(f"the tolerance is a percentage below 100, such as 0.5%, not {shown(text)}")
    return float(size)


def allowed(tolerance: float) -> float:
    """An answer on the very limit is within it."""
    return tolerance * (1 + 1e-9)


class Closeness:
    """Formulas are compared at seeded values of their symbols that satisfy the problem's assumptions."""

    def __init__(self, structure: Structure, tolerance: float) -> None:
        self.tolerance = tolerance
        self._allowed = allowed(tolerance)
        self._points = list(_points(structure))

    def agree(self, given: Exact, expected: Exact, neighbours: Iterable[Exact] = ()) -> bool:
        """`neighbours` give the scale of a value that should be zero, and are read only then."""
        if given == expected:
            return True
        if not expected:
            return self.is_negligible(given, neighbours)
        return self.is_negligible(given - expected, [expected]) or self._agree_term_by_term(given, expected)

    def is_negligible(self, error: Exact, beside: Iterable[Exact]) -> bool:
        """Whether it is within the tolerance of the largest of the others, at every point."""
        sizes = list(beside)
        points = self._points if error.symbols or any(size.symbols for size in sizes) else [{}]
        return not error or all(
            _size(error, point) <= self._allowed * max((_size(size, point) for size in sizes), default=0)
            for point in points
        )

    def nearest(self, given: Exact, candidates: Iterable[Exact]) -> Exact:
        return min(candidates, key=lambda value: sum(_size(given - value, point) for point in self._points[:1]))

    def _agree_term_by_term(self, given: Exact, expected: Exact) -> bool:
        """0.333wL − 0.5P is wL/3 − P/2, even at a point where the two terms nearly cancel."""
        if not expected.symbols or given.denominator != expected.denominator:
            return False
        theirs, right = ({frozenset(powers): size for size, powers in number.terms} for number in (given, expected))
        return theirs.keys() == right.keys() and all(
            abs(theirs[key] / size - 1) <= self._allowed for key, size in right.items()
        )


def _points(structure: Structure) -> Iterator[dict[str, Fraction]]:
    """Ordinary values, then each symbol huge in turn, so that no term can hide behind a small coefficient."""
    symbols, random = sorted(structure.problem.symbols), Random(6)

    def choose(huge: str, name: str, low: Fraction, high: Fraction | None) -> Fraction:
        share = Fraction(random.randint(250, 750), 1000)
        return low + share * (high - low if high is not None else _HUGE if name == huge else low or 3)

    for huge in [""] * _ORDINARY_POINTS + symbols:
        if (point := structure.assumptions.sample(random, symbols, partial(choose, huge))) is not None:
            yield point


def _size(number: Exact, point: dict[str, Fraction]) -> float:
    try:
        size = abs(number.approximate(point))
    except (ArithmeticError, ValueError):
        return nan  # which is close to nothing
    return size if isfinite(size) else nan
