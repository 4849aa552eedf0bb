"""Whatever is printed has the value that it stands for."""

import operator
import re
from fractions import Fraction

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from classical.exact import PI, Exact, Linear, Polynomial, cos, degrees, sqrt, symbol
from classical.exact.formula import Given, Name, Number
from classical.report.maths.breaking import break_line
from classical.report.maths.measure import width
from classical.report.maths.plain import plain
from classical.report.notation import Notation
from tests.report.maths.reader import read

SEEDED = settings(derandomize=True, deadline=None, database=None, max_examples=200)
POINT = {
    "w": Fraction(13, 7),
    "P": Fraction(31, 9),
    "L": Fraction(47, 11),
    "a": Fraction(17, 13),
    "EI": Fraction(19, 3),
}
UNKNOWNS = {"θ": 0.83, "Δ": -1.37}
SYMBOLS = {name: float(size) for name, size in POINT.items()} | UNKNOWNS | {"x": 0.75}
UNSIGHTLY = re.compile(r"[+−] ?[+−]|(?<![\d./√·])[01]·?[A-Za-zθΔ]|\(\([^()]*\)\)")
notation = Notation(digits=14)


def _quotient(above, below):
    return above / below if below else above


def combined(parts, *operators):
    return st.builds(lambda act, a, b: act(a, b), st.sampled_from(operators), parts, parts)


RING = (operator.add, operator.sub, operator.mul, operator.mul)
numbers = st.sampled_from(
    [
        "0",
        "1",
        "-1",
        "2",
        "-3",
        "12",
        "300",
        "1/2",
        "-3/8",
        "5/2",
        "-3/100",
        "17/21",
        "23500000",
        "-1/80000",
        "123456789/98765",
    ]
).map(lambda text: Exact(Fraction(text)))
atoms = st.sampled_from([*map(symbol, POINT), sqrt(Exact(2)), sqrt(Exact(15)), PI, cos(degrees(Exact(20)))])
values = st.recursive(numbers | atoms, lambda parts: combined(parts, *RING, _quotient), max_leaves=7)
small = st.recursive(numbers | atoms, lambda parts: combined(parts, *RING, _quotient), max_leaves=3)
formulas = st.recursive(
    small.map(Number) | small.map(lambda value: Given(Name("g"), Number(value))) | st.just(Name("X", "1")),
    lambda parts: (
        combined(parts, *RING, operator.truediv)
        | parts.map(operator.neg)
        | st.builds(operator.pow, parts, st.sampled_from([2, 3, -1]))
        | parts.map(lambda meaning: Given(Name("h"), meaning))
    ),
    max_leaves=6,
)


def near(expected):
    return pytest.approx(expected, rel=1e-6, abs=1e-9)


@SEEDED
@given(values)
def test_a_value_reads_back(value):
    for write in (notation.value, notation.decimal, notation.short):
        text = plain(write(value))
        assert read(text, SYMBOLS) == near(value.approximate(POINT)), text
        assert not UNSIGHTLY.search(text)


@SEEDED
@given(formulas, small)
def test_a_formula_with_numbers_put_in_reads_back(formula, redundant):
    known = {Name("X", "1"): redundant}
    try:
        expected = formula.evaluate(known).approximate(POINT)
    except ZeroDivisionError:
        assume(False)
    text = plain(notation.formula(formula, known))
    assert read(text, SYMBOLS) == near(expected), text
    assert not UNSIGHTLY.search(text)


@SEEDED
@given(st.lists(small, max_size=4), small)
def test_a_polynomial_reads_back(coefficients, factor):
    polynomial = Polynomial(coefficients) * factor
    text = plain(notation.polynomial(polynomial))
    assert read(text, SYMBOLS) == near(polynomial(Exact(3, 4)).approximate(POINT)), text


@SEEDED
@given(small, small, small, st.sampled_from([Exact(1), symbol("EI"), 2 * symbol("EI"), symbol("EI") / symbol("L")]))
def test_a_linear_expression_reads_back(first, second, constant, outside):
    linear = Linear.of(Name("theta")) * (first * outside) + Linear.of(Name("Delta")) * second + constant
    sizes = [size.approximate(POINT) for size in (first * outside, second, constant)]
    text = plain(notation.linear(linear, outside))
    assert read(text, SYMBOLS) == near(sizes[0] * UNKNOWNS["θ"] + sizes[1] * UNKNOWNS["Δ"] + sizes[2]), text


@SEEDED
@given(values, st.integers(10, 20))
def test_broken_lines_fit_and_keep_their_value(value, limit):
    lines = break_line(notation.value(value * (symbol("L") - 2 * symbol("a")) ** 5), limit)
    assert max(map(width, lines)) <= limit
    expected = value.approximate(POINT) * (SYMBOLS["L"] - 2 * SYMBOLS["a"]) ** 5
    assert read(" ".join(map(plain, lines)), SYMBOLS) == near(expected)
