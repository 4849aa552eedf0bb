import re
from decimal import Decimal
from fractions import Fraction

import numpy
import pytest
import sympy

from classical.errors import InputError, LimitError
from classical.exact import PI, Exact, sqrt, symbol
from classical.quantities import quantity

w, L, EI, P, a, b = map(symbol, ["w", "L", "EI", "P", "a", "b"])
KNOWN = {"w", "L", "EI", "P", "a", "b"}


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("0.1", Exact(1, 10)),
        ("2.35e7", 23_500_000),
        ("010", 10),
        (".5", Exact(1, 2)),
        ("119,5", Exact(239, 2)),
        ("0,125", Exact(1, 8)),
        ("1.000", 1),
        ("1.000.000", 10**6),
        ("1.234,5", Exact(2469, 2)),
        ("1,234.5", Exact(2469, 2)),
        ("10 000", 10_000),
        ("−1.2×10²", -120),
        ("2x10^3", 2000),
        ("10⁻³", Exact(1, 1000)),
        ("-2^2", -4),
        ("2**3**2", 512),
        ("1½", Exact(3, 2)),
        ("½L", L / 2),
        ("2/3 L", L * 2 / 3),
        ("2EI", 2 * EI),
        ("2E", 2 * symbol("E")),
        ("1.5*w*L^2", w * L * L * 3 / 2),
        ("w·L²/8", w * L * L / 8),
        ("w(L - a)", w * L - w * a),
        ("√2L", sqrt(Exact(2)) * L),
        ("sqrt(3^2 + 4^2)", 5),
        ("9^0.5", 3),
        ("6*cos(60deg)", 3),
        ("sin 30°", Exact(1, 2)),
        ("tan(pi/4)", 1),
        ("2π", 2 * PI),
        ("gamma*S*N*Q", symbol("gamma") * symbol("S") * symbol("N") * symbol("Q")),
    ],
)
def test_text_reads_as_typed(text, meaning):
    assert quantity(text) == meaning


@pytest.mark.parametrize("tenth", [0.1, Fraction(1, 10), Decimal("0.10"), numpy.float64(0.1), sympy.Rational(1, 10)])
def test_python_numbers_are_exact(tenth):
    assert quantity(tenth) == Exact(1, 10)


def test_sympy_expressions_are_taken():
    assert quantity(sympy.Symbol("L") * sympy.sqrt(8)) == 2 * sqrt(Exact(2)) * L


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("1,000", ["1000", "1.0"]),
        ("3/2EI", ["(3/2)*EI", "3/(2*EI)"]),
        ("L/2(a+b)", ["(L/2)*(a+b)", "L/(2*(a+b))"]),
        ("5m", ["units:", "*m"]),
        ("cos(30)", ["cos(30deg)", "cos(30 rad)"]),
    ],
)
def test_an_ambiguous_text_shows_both_readings(text, readings):
    with pytest.raises(InputError, match="ambiguous") as refusal:
        quantity(text)
    assert all(reading in str(refusal.value) for reading in readings)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ("", "needed"),
        ("1/(L - L)", "division by zero"),
        ("tan(90°)", "division by zero"),
        ("sqrt(-L)", "imaginary"),
        ("open('notes.txt')", "unknown function 'open'"),
        ("__import__", "does not belong"),
        ("1 1/2", "missing before 1"),
        ("0x10", "* for times"),
        ("(1 + 2", "not closed"),
        ("1.2.3", "not one number"),
        ("2^L", "whole number"),
        (float("nan"), "not a number"),
        (True, "not a quantity"),
        (None, "not a quantity"),
    ],
)
def test_nonsense_is_refused_with_its_cause(given, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        quantity(given)


@pytest.mark.parametrize(
    "text",
    [
        "9^9^9^9",
        "1e999999999",
        "L^21",
        "(a+b+c+d+e+f+g+h)^20",
        "(" * 500,
        "1+" * 2000,
        "1/(√2+√3+√5+√7+√11+√13+√17)",
        "1/sqrt(1+√2+√3+√5+√7+√11+√13+√17)",
    ],
    ids=lambda text: text[:20],
)
def test_limits(text):
    with pytest.raises(LimitError, match="limit"):
        quantity(text)


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("3wL/8", 3 * w * L / 8),
        ("wL^3/24EI", w * L**3 / (24 * EI)),
        ("5wL⁴/384EI", 5 * w * L**4 / (384 * EI)),
        ("838.1/EI", Exact(8381, 10) / EI),
        ("2500/3EI", 2500 / (3 * EI)),
        ("3/8 wL", 3 * w * L / 8),
        ("Pab²/L²", P * a * b**2 / L**2),
        ("2Pa", 2 * P * a),
    ],
)
def test_known_symbols_read_as_textbooks_print_them(text, meaning):
    assert quantity(text, known=KNOWN) == meaning


@pytest.mark.parametrize(("text", "cause"), [("qL", "no symbol 'qL'"), ("3/8wL", "ambiguous")])
def test_known_symbols_leave_no_room_for_a_guess(text, cause):
    with pytest.raises(InputError, match=cause):
        quantity(text, known=KNOWN)
