import pickle
from fractions import Fraction
from random import Random

import pytest
from pytest import approx

from classical.exact import ONE, PI, ZERO, Exact, sqrt, substitute, symbol, total
from classical.exact.budget import SwellingError, spend, time_budget
from classical.exact.sympy_bridge import from_sympy, to_sympy
from tests.exact.samples import POINT, L, a, b, read, root, twins, value


@pytest.mark.parametrize("seed", range(40))
def test_arithmetic_spelling_and_the_bridge_agree_with_sympy(seed):
    number, twin = twins(Random(seed))
    expected = approx(value(twin), rel=1e-12, abs=1e-20)
    assert number.approximate(POINT) == expected
    assert value(read(str(number))) == expected
    assert value(to_sympy(number)) == expected
    assert float(substitute(number, {name: Exact(size) for name, size in POINT.items()})) == expected
    assert from_sympy(twin) == number


@pytest.mark.parametrize("seed", range(40))
def test_field_laws_give_one_form_and_one_hash(seed):
    random = Random(seed)
    x, y, z = (twins(random, depth)[0] for depth in (2, 1, 1))
    pairs = [(x * (y + z), z * x + x * y), ((x + y) - y, x), ((x * y) * z, x * (z * y)), (x**3, x * x * x)]
    pairs += [(x / y * y, x), (y**-2 * y * y, ONE)] if y else []
    pairs.append((pickle.loads(pickle.dumps(x)), x))
    for left, right in pairs:
        assert left == right
        assert hash(left) == hash(right)
        assert str(left) == str(right)
    assert x + 1 != x


def test_a_rational_is_one_with_pythons_own():
    assert Exact(6, -4).fraction == Fraction(-3, 2)
    assert {Exact(3), Exact(-1, 3), a / a, root(2) ** 2} == {3, Fraction(-1, 3), 1, 2}
    assert (a + root(2) - a - root(2)).is_rational


def test_no_surd_stays_below_the_line():
    assert 1 / (root(2) + root(3)) == root(3) - root(2)
    assert (1 / sqrt(a**2 + b**2)).denominator == a**2 + b**2


@pytest.mark.parametrize("zero", [ZERO, a - a, root(6) - root(2) * root(3)])
def test_division_by_zero_is_refused(zero):
    with pytest.raises(ZeroDivisionError):
        PI / zero


def test_symbols_are_found_under_roots_and_lost_when_they_cancel():
    assert (sqrt(a + b) * L / L).symbols == {"a", "b"}


def test_cancellation_spoils_no_digit():
    assert float((root(2) - 1) ** 300) == approx((2**0.5 - 1) ** 300, rel=1e-12, abs=0)


def test_a_quotient_of_very_long_integers_is_spelled_and_rounded():
    number = Exact(10**5000 + 1, 3 * 10**5000)
    assert float(number) == approx(1 / 3)
    assert str(number * a).startswith("1" + "0" * 4999 + "1*a/3")


def test_the_time_budget_stops_long_algebra_and_then_ends():
    long = total(symbol(f"s{index}") for index in range(50))
    with time_budget(-1), pytest.raises(SwellingError, match="time"):
        long * long
    assert len((long * long).terms) == 50 * 51 // 2


def test_a_product_too_large_for_the_memory_is_never_begun():
    with pytest.raises(SwellingError, match="size"):
        spend(10_000, 10_000)
