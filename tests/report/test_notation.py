from fractions import Fraction

import pytest

from classical.errors import InputError
from classical.exact import Exact, Polynomial, sqrt, symbol
from classical.exact.formula import Name, given
from classical.quantities.dimension import MOMENT
from classical.quantities.units import Units
from classical.report.maths.latex import latex
from classical.report.maths.plain import plain
from classical.report.notation import Notation

notation = Notation(units=Units("kgf", "m"))
w, L, EI = symbol("w"), symbol("L"), symbol("EI")
LONG = Exact(1000000007, 300000)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (Exact(-21200, 21), "= −21200/21 ≈ −1009.5 kgf·m"),
        (Exact(400), "= 400 kgf·m"),
        (Exact(Fraction("12345.678")), "= 12345.678 kgf·m"),
        (Exact(3, 8), "= ⅜ = 0.375 kgf·m"),
        (LONG, "≈ 3333.3 kgf·m"),
        (3 * w * L / 8, "= 3wL/8"),
        (Exact(17600, 21) / EI, "= 17600/(21EI) ≈ 838.1/EI"),
        (Exact(375, 2) / EI, "= 187.5/EI"),
        (L * (15 - sqrt(Exact(33))) / 16, "= L(15 − √33)/16 ≈ 0.57846L"),
    ],
)
def test_a_result_has_a_decimal_where_that_helps(value, text):
    assert plain(notation.result(value, MOMENT)) == text


def test_short_forms():
    values = [Exact(1, 3), w * L**2 / 12, Exact(17600, 21) / EI]
    assert [plain(notation.short(value)) for value in values] == ["0.33333", "wL²/12", "838.1/EI"]


def test_names():
    names = [Name("theta", "B"), Name("FEM", "BC"), Name("f", "12"), Name("Delta"), Name("M", "pi")]
    assert [latex(notation.name(name)) for name in names] == [
        r"\theta_{B}",
        r"\mathrm{FEM}_{BC}",
        "f_{12}",
        r"\Delta",
        "M_{pi}",
    ]


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        (-given("w", 300) * given("L", 4) ** 2 / 12, "M = −wL²/12 = −300·4²/12 = −400 kgf·m"),
        (-given("w", w) * given("L", L) ** 2 / 12, "M = −wL²/12"),
        (given("C", Exact(1, 3)), "M = C = ⅓ ≈ 0.33333 kgf·m"),
        (2 * given("C", LONG), "M = 2C ≈ 2·3333.3 ≈ 6666.7 kgf·m"),
    ],
)
def test_a_chain_says_each_thing_once(formula, text):
    steps = (notation.formula(formula), notation.formula(formula, {}))
    for last in (notation.amount, notation.result):
        assert plain(notation.chain(notation.name(Name("M")), *steps, last(formula.evaluate({}), MOMENT))) == text


def test_indonesian_has_a_decimal_comma():
    assert latex(Notation("id").value(Exact(375, 2))) == "187{,}5"


@pytest.mark.parametrize("digits", [0, 16])
def test_impossible_digits_are_refused(digits):
    with pytest.raises(InputError, match="digits"):
        Notation(digits=digits)


def test_a_plain_term_is_not_put_over_its_neighbours_bracket():
    moment = Polynomial([w * L**3 / (L + EI), w * L, -w / 2])
    assert plain(Notation().polynomial(moment)).endswith("+ wLx − wx²/2")
