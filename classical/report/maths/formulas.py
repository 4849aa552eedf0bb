"""Formulas in letters, and again with their numbers put in."""

from collections.abc import Mapping
from dataclasses import dataclass

from classical.exact import Exact
from classical.exact.formula import Formula, Given, Name, Negative, Number, Power, Product, Quotient, Sum
from classical.report.maths.arithmetic import (
    ONE_DIGIT,
    ZERO_DIGIT,
    divided,
    has_minus,
    multiplied,
    negated,
    raised,
    summed,
    unsigned,
)
from classical.report.maths.nodes import Digits, Fenced, Letter, Math, Over, Word
from classical.report.maths.pencil import is_cumbersome, is_rounded_among_decimals
from classical.report.maths.signs import first_leaf, kinds
from classical.report.maths.symbols import name_math
from classical.report.maths.values import Values

_MINUS_ONE = negated(ONE_DIGIT)


@dataclass(frozen=True)
class Formulas:
    """With no `known`, every quantity is a letter. A term that comes to nothing is left out, as by hand.

    A quantity whose value is too long to copy keeps its letter.
    """

    values: Values
    known: Mapping[Name, Exact] | None
    in_decimals: bool = False

    def write(self, formula: Formula) -> Math:
        """A negative number needs no brackets when it stands alone or is added."""
        math = self._part(formula)
        return math.inside if isinstance(math, Fenced) else math

    def _part(self, formula: Formula) -> Math:
        match formula:
            case Number(value):
                return self._value(value)
            case Name() if self.known is not None and formula in self.known and self._copies(self.known[formula]):
                return _put_in(self._value(self.known[formula]))
            case Given(_, meaning) if self.known is not None:
                return _put_in(self.write(meaning))
            case Given(Name(letter, index)) | Name(letter, index):
                return name_math(letter, index)
            case Negative(operand):
                return negated(self._part(operand))
            case Sum(terms):
                return self._sum(terms)
            case Product(factors):
                return _product([self._part(factor) for factor in factors])
            case Quotient(dividend, divisor):
                return _quotient(self._part(dividend), self._part(divisor))
            case Power(base, exponent):
                return _power(self._part(base), exponent)
        raise TypeError(f"{type(formula).__name__} is not a kind of formula")

    def _copies(self, value: Exact) -> bool:
        return not self.values.is_too_long_to_copy(value)

    def _value(self, value: Exact) -> Math:
        return self.values.write(value, is_rounded_among_decimals(value) if self.in_decimals else is_cumbersome(value))

    def _sum(self, terms: tuple[Formula, ...]) -> Math:
        found = [math for math in map(self._part, terms) if math != ZERO_DIGIT]
        if len(found) > 1:
            found = [math.inside if isinstance(math, Fenced) else math for math in found]
        return summed(found)


def _put_in(math: Math) -> Math:
    return Fenced(math) if has_minus(math) else math


def _has_letters(math: Math) -> bool:
    return any(issubclass(kind, Letter | Word) for kind in kinds(math))


def _product(factors: list[Math]) -> Math:
    """A one shows among numbers (1·4), where it is a step of the arithmetic, but never beside a letter."""
    if ZERO_DIGIT in factors:
        return ZERO_DIGIT
    if not any(map(_has_letters, factors)):
        return multiplied(factors)
    match factors:
        case [Digits() as size, Over(above, below)] if size != ONE_DIGIT and isinstance(first_leaf(above), Letter):
            return Over(multiplied([size, above]), below)  # 3Δ/4
    minus_ones = (_MINUS_ONE, Fenced(_MINUS_ONE))
    kept = [factor for factor in factors if factor != ONE_DIGIT and factor not in minus_ones]
    return negated(multiplied(kept), sum(factor in minus_ones for factor in factors) % 2 == 1)


def _quotient(above: Math, below: Math) -> Math:
    if above == ZERO_DIGIT or (below == ONE_DIGIT and _has_letters(above)):
        return above
    return divided(above, below)


def _power(base: Math, exponent: int) -> Math:
    if base in (ZERO_DIGIT, ONE_DIGIT) and exponent > 0:
        return base
    return raised(Fenced(base) if unsigned(base)[0] else base, exponent)
