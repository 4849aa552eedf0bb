"""Rational numbers as they are written: whole, as a decimal, as a fraction, or rounded."""

from dataclasses import dataclass
from fractions import Fraction
from math import floor, log10

from classical.report.maths.nodes import Digits, Math, Over, Script, row
from classical.report.maths.signs import MINUS, TIMES, kinds

_LONGEST = 12  # digits, above and below the line together, that are still worth reading
_FARTHEST = 40  # decimal places or zeros beyond which nothing counts as typed


class Rounded(Digits):
    """Digits that stand for a longer number, so that the relation before them is ≈."""


def holds_rounding(math: Math) -> bool:
    return Rounded in kinds(math)


def length(whole: int) -> int:
    """How many digits it has, not counting the zeros of a round number that is written with ×10ⁿ."""
    if whole.bit_length() > 4 * _FARTHEST:
        return whole.bit_length() // 3
    text = str(abs(whole))
    return min(len(text), len(text.rstrip("0")) + 3)


def is_short(size: Fraction) -> bool:
    """Whether its exact form helps a reader more than a rounded one."""
    return length(size.numerator) + length(size.denominator) <= _LONGEST or is_typed(size)


def is_typed(size: Fraction) -> bool:
    """Whether a person would write it as a decimal.

    It must end within three places, or be no longer than its fraction. Halves, quarters, eighths
    and so on of less than one stay fractions.
    """
    above, below = abs(size.numerator), size.denominator
    if 10**_FARTHEST % below or length(above) > _LONGEST or (0 < above < below and below.bit_count() == 1):
        return False
    figures = len(_figures(abs(size))[0])
    return below == 1 or (figures <= 9 and (1000 % below == 0 or figures <= length(above) + length(below)))


def _figures(size: Fraction) -> tuple[str, int]:
    """The significant figures of a decimal that ends, and the power of ten of the first."""
    text = str(size.numerator * 10**_FARTHEST // size.denominator)
    return (text.rstrip("0"), len(text) - 1 - _FARTHEST) if size else ("0", 0)


def _magnitude(size: Fraction) -> int:
    power = floor(log10(size.numerator) - log10(size.denominator))
    return power + (size >= Fraction(10) ** (power + 1)) - (size < Fraction(10) ** power)


def integer(whole: int) -> Math:
    return row(MINUS, Digits(str(-whole))) if whole < 0 else Digits(str(whole))


@dataclass(frozen=True)
class Numerals:
    mark: str = "."
    digits: int = 5

    def exact(self, size: Fraction | int) -> Math:
        """A short number, as a decimal or a fraction; a long one, rounded."""
        if isinstance(size, int) and 0 <= size < 10**6:
            return Digits(str(size))
        size = Fraction(size)
        if size < 0:
            return row(MINUS, self.exact(-size))
        if is_typed(size):
            return self._write(*_figures(size), Digits)
        if is_short(size):
            return Over(self.exact(size.numerator), self.exact(size.denominator))
        return self.decimal(size)

    def decimal(self, size: Fraction, approximate: bool = False) -> Math:
        """To `digits` significant digits, or to the units where a number below 10⁹ has more before its point."""
        if size <= 0:
            return row(MINUS, self.decimal(-size, approximate)) if size else Digits("0")
        power = _magnitude(size)
        last = power + 1 - self.digits
        if power < 9:
            last = min(last, 0)
        scaled = size / Fraction(10) ** last
        text = str(floor(scaled + Fraction(1, 2)))
        kind = Rounded if approximate or scaled.denominator != 1 else Digits
        return self._write(text.rstrip("0"), last + len(text) - 1, kind)

    def _write(self, figures: str, power: int, kind: type[Digits]) -> Math:
        zeros = power + 1 - len(figures)
        if power < -4 or (power >= 6 and zeros >= 4):
            scale = Script(Digits("10"), above=integer(power))
            return scale if figures == "1" and kind is Digits else row(self._write(figures, 0, kind), TIMES, scale)
        if zeros >= 0:
            return kind(figures + "0" * zeros)
        figures = "0" * -power + figures
        return kind(figures[:zeros] + self.mark + figures[zeros:])
