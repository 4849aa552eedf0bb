from fractions import Fraction

import pytest

from classical.exact import PI, Exact, Linear, Polynomial, X, cos, degrees, sin, sqrt, symbol, total
from classical.exact.formula import Name, given
from classical.report.maths.plain import plain
from classical.report.notation import Notation

w, P, L, a, b, E, I, A, EI, k = (symbol(name) for name in ("w", "P", "L", "a", "b", "E", "I", "A", "EI", "k"))
notation = Notation()


def number(text):
    return Exact(Fraction(text))


def root(whole):
    return sqrt(Exact(whole))


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (3 * L * w / 8, "3wL/8"),
        (L**3 * P / (192 * EI), "PL³/(192EI)"),
        (L**3 * P / (48 * I * E), "PL³/(48EI)"),
        (P * a * b**2 / (a + b) ** 2, "Pab²/(a + b)²"),
        (w * a**2 * (3 * a**2 + 6 * L**2 - 8 * a * L) / (12 * L**2), "wa²(6L² − 8aL + 3a²)/(12L²)"),
        (P * b * (L - b) * (L + b) / (6 * L**2 * EI), "Pb(L² − b²)/(6L²EI)"),
        (P * (a - L), "−P(L − a)"),
        (P * (4 - a) / 4, "P(4 − a)/4"),
        (L / 2 - a, "L/2 − a"),
        ((b - a) / 2, "(b − a)/2"),
        (L * (15 - root(33)) / 16, "L(15 − √33)/16"),
        (root(2) * root(3), "√6"),
        (10 + 5 * root(2), "10 + 5√2"),
        (PI * a**4 / 64, "πa⁴/64"),
        (10 * cos(degrees(Exact(20))), "10 cos 20°"),
        (P * sin(symbol("theta")), "P sin θ"),
        (P / (2 * sin(symbol("theta"))), "P/(2 sin θ)"),
        (P * sin(symbol("theta")) ** 3, "P sin³ θ"),
        (P / (2 * b + sqrt(a**2 + b**2) ** 3 / b**2), "Pb²/(a²√(a² + b²) + 2b³ + b²√(a² + b²))"),
        (P / sqrt(a**2 + b**2), "P/√(a² + b²)"),
        (P * L / 4 + w * L**2 / 8, "wL²/8 + PL/4"),
        (P * L / 4 - w * L**2 / 8, "PL/4 − wL²/8"),
        (P * L / symbol("EA") + P * L**3 / (3 * EI), "PL³/(3EI) + PL/EA"),
        (3 * EI * P / (3 * EI + k * L**3), "3P EI/(3EI + kL³)"),
        (A * E * symbol("dT") * symbol("alpha"), "EAα dT"),
        (symbol("w1") * symbol("L_2") / symbol("EI1"), "w₁L₂/EI₁"),
        (w * symbol("span"), "w span"),
        (number("17600/21") / EI, "17600/(21EI)"),
        (number("187.5") / EI, "187.5/EI"),
        (7 * w * L / 20, "7wL/20"),
        (number("0.03"), "0.03"),
        (number("-3.6"), "−3.6"),
        (number("2.35e7"), "2.35×10⁷"),
        (number("1.2e-5"), "1.2×10⁻⁵"),
        (number("200000"), "200000"),
        (number("3/8"), "⅜"),
        (number("9/128"), "9/128"),
        (number("-21200/21"), "−21200/21"),
    ],
)
def test_values_are_written_as_by_hand(value, text):
    assert plain(notation.value(value)) == text
    assert not notation.is_rounded(value)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (number("1000000007/300000"), "3333.3"),
        (number("1000000007/300000") * w / EI, "3333.3w/EI"),
        (1 + root(2) + root(3) + root(5), "6.3823"),
        ((1 + root(2) + root(3) + root(5)) * w * L + P / 4, "6.3823wL + 0.25P"),
        (Exact(10**6000 + 1, 3 * 10**5998), "33.333"),
        (Exact(10**6000 + 1) * root(2), "1.4142×10⁶⁰⁰⁰"),
        (Exact(10**6000 + 1, 3 * 10**5998) * a + b, "33.333a + b"),
    ],
)
def test_what_is_too_long_to_help_is_rounded(value, text):
    assert plain(notation.value(value)) == text
    assert notation.is_rounded(value)


def test_every_term_of_a_long_sum_is_printed():
    value = total(a**i * b**j * (i + 2 * j + 1 + (i == j)) for i in range(25) for j in range(25))
    assert plain(notation.value(value)).count("+") == 624


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        (2 / 3, 5, "0.66667"),
        (2.5, 5, "2.5"),
        (-0.0, 5, "0"),
        (0.125, 2, "0.13"),
        (9.99999, 3, "10"),
        (123456.7, 3, "123457"),
        (1234567890123.0, 3, "1.23×10¹²"),
        (-0.0000123456, 3, "−1.23×10⁻⁵"),
        (float("-inf"), 3, "−∞"),
        (number("17600/21") / EI, 5, "838.1/EI"),
    ],
)
def test_decimals(value, digits, text):
    assert plain(Notation(digits=digits).decimal(value)) == text


@pytest.mark.parametrize(
    ("polynomial", "text"),
    [
        (X * (3 * w * L / 8) - X**2 * (w / 2), "3wLx/8 − wx²/2"),
        (X * number("187.5") - X**2 * 150 - 400, "−400 + 187.5x − 150x²"),
        ((X**3 * (5 * L) - X**2 * (3 * L**2) - X**4 * 2) * (w / 48 / EI), "−w(3L²x² − 5Lx³ + 2x⁴)/(48EI)"),
        ((X * 400 - X**3 * 50) / EI, "(400x − 50x³)/EI"),
        (X * (P + w * L), "(wL + P)x"),
        (L - X, "L − x"),
        (Polynomial(), "0"),
    ],
)
def test_polynomials(polynomial, text):
    assert plain(notation.polynomial(polynomial)) == text


def test_the_rigidity_stays_beside_each_unknown():
    moment = Linear({Name("theta", "B"): EI / 2, Name("Delta"): -3 * EI / 8}, Exact(-400))
    assert plain(notation.linear(moment, EI)) == "½ EIθ_B − ⅜ EIΔ − 400"


@pytest.mark.parametrize(
    ("formula", "letters", "numbers"),
    [
        (-given("w", 300) * given("L", 4) ** 2 / 12, "−wL²/12", "−300·4²/12"),
        (given("P", -3) * given("a", 2) - given("M", -5), "Pa − M", "(−3)·2 − (−5)"),
        (given("w", w) * given("L", 2 * a) ** 2, "wL²", "w(2a)²"),
        (given("P", P) * given("b", L - a) / given("L", L), "Pb/L", "P(L − a)/L"),
        (given("a", number("2/7")) ** 2, "a²", "(2/7)²"),
        (given("k", 1) * Name("x") + given("c", 0) * Name("theta"), "kx + cθ", "x"),
        (Name("theta", "B") - 3 * given("psi", Name("Delta") / 4), "θ_B − 3ψ", "θ_B − 3Δ/4"),
        (Name("FEM", "BC") + Exact(-3), "FEM_BC − 3", "FEM_BC − 3"),
    ],
)
def test_formulas_in_letters_and_in_numbers(formula, letters, numbers):
    assert plain(notation.formula(formula)) == letters
    assert plain(notation.formula(formula, {})) == numbers
