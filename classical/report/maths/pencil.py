"""Which numbers a pencil can carry through a line exactly, and which it would round first."""

from functools import lru_cache

from classical.exact import Exact
from classical.report.maths.numerals import is_typed, length
from classical.report.maths.symbols import is_rigidity

_TIDY = 4  # digits of a fraction such as 11/12, which is no trouble even among decimals
_CUMBERSOME = 8  # digits of a fraction, however small its numerator
_CUMBERSOME_SURDS = 5  # digits of a sum such as 53/4 + 25√3/7, not counting the root's


def is_in_numbers(value: Exact) -> bool:
    """A number, or a number over a rigidity: 17600/21EI."""
    return not value.symbols or (
        not value.numerator.symbols
        and len(value.denominator.coefficients) == 1
        and all(map(is_rigidity, value.symbols))
    )


def _digits(value: Exact) -> int:
    sizes = value.coefficients
    return sum(length(size.numerator) for size in sizes) + max(length(size.denominator) for size in sizes)


@lru_cache(maxsize=1024)
def is_cumbersome(value: Exact) -> bool:
    """Whether nobody would calculate with it as it stands."""
    if not value or not is_in_numbers(value):
        return False
    size, *others = value.coefficients
    if others:
        return _digits(value) >= _CUMBERSOME_SURDS
    is_long = abs(size.numerator) >= 100 or _digits(value) >= _CUMBERSOME
    return not is_typed(size) and ((size.denominator >= 1000 and is_long) or abs(size.numerator) >= 10**6)


def is_rounded_among_decimals(value: Exact) -> bool:
    """Beside a rounded number, a surd or a long fraction is no more exact than its decimal."""
    if not value or not is_in_numbers(value):
        return False
    above = value.numerator
    return not above.is_rational or not (is_typed(above.fraction) or _digits(value) <= _TIDY)
