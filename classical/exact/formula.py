"""Formulas as a person writes them. One tree gives the value, and the steps that show it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from classical.exact.linear import Linear, add_multiple
from classical.exact.number import ONE, ZERO, Exact


class Formula:
    """Arithmetic on formulas builds a tree and computes nothing. Plain zeros and ones drop out."""

    __slots__ = ()

    def evaluate(self, values: Mapping[Name, Exact]) -> Any:
        """An `Exact`, or a `Linear` in the names that have no value yet."""
        raise NotImplementedError

    def names(self) -> Iterator[Name]:
        """The quantities that this formula depends on."""
        return iter(())

    def linear(self, values: Mapping[Name, Exact]) -> Linear[Name]:
        value = self.evaluate(values)
        return value if isinstance(value, Linear) else Linear({}, value)

    def __add__(self, other: Operand) -> Formula:
        return add([self, other])

    def __radd__(self, other: Operand) -> Formula:
        return add([other, self])

    def __sub__(self, other: Operand) -> Formula:
        return add([self, -as_formula(other)])

    def __rsub__(self, other: Operand) -> Formula:
        return add([other, -self])

    def __neg__(self) -> Formula:
        return self if is_number(self, 0) else self.operand if isinstance(self, Negative) else Negative(self)

    def __mul__(self, other: Operand) -> Formula:
        return _multiply(self, as_formula(other))

    def __rmul__(self, other: Operand) -> Formula:
        return _multiply(as_formula(other), self)

    def __truediv__(self, other: Operand) -> Formula:
        divisor = as_formula(other)
        return self if is_number(self, 0) or is_number(divisor, 1) else Quotient(self, divisor)

    def __rtruediv__(self, other: Operand) -> Formula:
        return as_formula(other) / self

    def __pow__(self, exponent: int) -> Formula:
        return self if exponent == 1 else Power(self, exponent)


Operand = Formula | Exact | int
_PLAIN = (ZERO.top, ONE.top, -ONE.top)
_NAMES: dict[tuple[str, str], Name] = {}


@dataclass(frozen=True, slots=True)
class Number(Formula):
    value: Exact

    def evaluate(self, values: Mapping[Name, Exact]) -> Any:
        return self.value


@dataclass(frozen=True, slots=True, init=False, eq=False)
class Name(Formula):
    """A quantity of the working: `Name("theta", "B")` prints as θ_B and is typed as theta_B.

    Equal names are one object, which makes them quick keys.
    """

    letter: str
    index: str

    def __new__(cls, letter: str, index: str = "") -> Name:
        name = _NAMES.get((letter, index))
        if name is None:
            name = object.__new__(cls)
            object.__setattr__(name, "letter", letter)
            object.__setattr__(name, "index", index)
            name = _NAMES.setdefault((letter, index), name)
        return name

    def __reduce__(self) -> tuple[Any, ...]:
        return Name, (self.letter, self.index)

    def evaluate(self, values: Mapping[Name, Exact]) -> Any:
        value = values.get(self)
        return Linear.of(self) if value is None else value

    def names(self) -> Iterator[Name]:
        yield self

    def __str__(self) -> str:
        return f"{self.letter}_{self.index}" if self.index else self.letter


@dataclass(frozen=True, slots=True)
class Given(Formula):
    """A letter in a formula (the w of wL²/12), and what is put in for it."""

    name: Name
    meaning: Formula

    def evaluate(self, values: Mapping[Name, Exact]) -> Any:
        return self.meaning.evaluate(values)

    def names(self) -> Iterator[Name]:
        return self.meaning.names()


@dataclass(frozen=True, slots=True)
class Negative(Formula):
    operand: Formula

    def evaluate(self, values: Mapping[Name, Exact]) -> Any:
        return -self.operand.evaluate(values)

    def names(self) -> Iterator[Name]:
        return self.operand.names()


@dataclass(frozen=True, slots=True)
class Sum(Formula):
    terms: tuple[Formula, ...]

    def evaluate(self, values: Mapping[Name, Exact]) -> Any:
        constant = ZERO
        coefficients: dict[Name, Exact] = {}
        for term in self.terms:
            value = term.evaluate(values)
            if isinstance(value, Linear):
                add_multiple(coefficients, value.coefficients, ONE)
                value = value.constant
            constant += value
        return Linear(coefficients, constant) if coefficients else constant

    def names(self) -> Iterator[Name]:
        return (name for term in self.terms for name in term.names())


@dataclass(frozen=True, slots=True)
class Product(Formula):
    factors: tuple[Formula, ...]

    def evaluate(self, values: Mapping[Name, Exact]) -> Any:
        value = self.factors[0].evaluate(values)
        for factor in self.factors[1:]:
            value = value * factor.evaluate(values)
        return value

    def names(self) -> Iterator[Name]:
        return (name for factor in self.factors for name in factor.names())


@dataclass(frozen=True, slots=True)
class Quotient(Formula):
    dividend: Formula
    divisor: Formula

    def evaluate(self, values: Mapping[Name, Exact]) -> Any:
        return self.dividend.evaluate(values) / self.divisor.evaluate(values)

    def names(self) -> Iterator[Name]:
        yield from self.dividend.names()
        yield from self.divisor.names()


@dataclass(frozen=True, slots=True)
class Power(Formula):
    base: Formula
    exponent: int

    def evaluate(self, values: Mapping[Name, Exact]) -> Any:
        return self.base.evaluate(values) ** self.exponent

    def names(self) -> Iterator[Name]:
        return self.base.names()


def as_formula(operand: Operand) -> Formula:
    if isinstance(operand, Formula):
        return operand
    return Number(operand) if isinstance(operand, Exact) else _whole(operand)


@lru_cache(maxsize=64)
def _whole(number: int) -> Number:
    return Number(Exact(number))


def given(letter: str, meaning: Operand, index: str = "") -> Given:
    return Given(Name(letter, index), as_formula(meaning))


def is_number(formula: Formula, value: int) -> bool:
    return isinstance(formula, Number) and formula.value.ring is None and bool(formula.value.top == value)


def add(operands: Iterable[Operand]) -> Formula:
    terms: list[Formula] = []
    for term in map(as_formula, operands):
        if isinstance(term, Sum):
            terms += term.terms
        elif not isinstance(term, Number) or term.value:
            terms.append(term)
    return Sum(tuple(terms)) if len(terms) > 1 else terms[0] if terms else Number(ZERO)


def _multiply(left: Formula, right: Formula) -> Formula:
    for one, other in ((left, right), (right, left)):
        if isinstance(one, Number) and one.value.ring is None and one.value.top in _PLAIN:
            return one if not one.value else other if one.value.top == 1 else -other
    return Product((*(left.factors if isinstance(left, Product) else (left,)), right))
