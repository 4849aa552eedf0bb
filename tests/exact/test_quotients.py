"""Long sums of roots stay below the line, and arithmetic must be none the worse for it."""

import math
import pickle
from random import Random

import pytest
from pytest import approx

from classical.exact import ONE, ZERO, Exact, Linear, X, sqrt, total
from classical.exact.denominators import over_one_line
from classical.exact.functions import evident_sign
from classical.exact.minors import solve_by_minors
from classical.exact.roots import crossings
from classical.exact.systems import SingularError, solve_system
from tests.exact.samples import POINT, L, a, b, read, root, twins, value

PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29)
SURDS = 1 + total(map(root, PRIMES))
SLOPE = sqrt(a**2 + b**2)
MIXED = a * L + b**2 + L**2 + (3 * a + L) * SLOPE


def test_ten_surds_stay_below_the_line():
    assert (1 / SURDS).denominator == SURDS
    assert float(1 / SURDS) == approx(1 / (1 + sum(map(math.sqrt, PRIMES))), rel=1e-14)


def test_four_surds_are_cleared():
    assert (1 / (1 + total(map(root, PRIMES[:4])))).denominator == 1


def test_a_root_that_divides_the_whole_denominator_goes_above():
    assert ((1 / (MIXED * SLOPE)).denominator / ((a**2 + b**2) * MIXED)).is_rational


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("long", [SURDS, MIXED], ids=["surds", "mixed"])
def test_field_laws_and_spelling(long, seed):
    random = Random(seed)
    x, y, z = (twins(random, 1)[0] for _ in range(3))
    p, q = x / long, y / (long + 2 * a)
    assert p * long == x
    assert (p + q) * z == z * q + p * z
    assert (p + q) - q == p != p + 1
    assert not p * q - q * p
    assert pickle.loads(pickle.dumps(p * q)) == p * q
    if p and q:
        assert ((p * q) / (q * p)).is_rational
    expected = approx(p.approximate(POINT) * (1 + q.approximate(POINT)), rel=1e-12)
    assert (p + p * q).approximate(POINT) == expected
    assert value(read(str(p + p * q))) == expected


def test_two_forms_of_one_number_are_equal():
    disguised = root(2) * SURDS / SURDS
    assert disguised == root(2) != disguised + root(3)
    assert disguised - root(2) == 0
    assert evident_sign(disguised - Exact(141, 100)) == 1


def test_numbers_go_over_one_line_and_back():
    numbers = [a / SURDS, b / SURDS / MIXED, Exact(3), 1 / L]
    tops, fraction = over_one_line(numbers)
    assert all(top.denominator == 1 for top in tops)
    assert [top * fraction for top in tops] == numbers


def test_roots_of_a_polynomial_with_such_coefficients():
    polynomial = (X - 1) * (X - 2) ** 2 * (X * SURDS - 100) / (SURDS + 5)
    assert [float(x) for x in crossings(polynomial, ZERO, Exact(10))] == approx([1, 100 / float(SURDS)])


@pytest.mark.parametrize("band", [1, 2, 9])
def test_minors_recover_a_chosen_solution(band):
    random = Random(band)
    solution = dict(enumerate([a, ZERO, root(3), 1 / L, Exact(-7, 2), ONE]))
    rows = [
        {j: root(random.choice(PRIMES)) / (1 if i == j else 50 * L) for j in solution if abs(i - j) <= band}
        for i in random.sample(list(solution), len(solution))
    ]
    equations = [Linear(row, -total(size * solution[j] for j, size in row.items())) for row in rows]
    assert solve_by_minors(equations, list(solution)) == solution


def test_a_determinant_that_vanishes_only_by_the_squares_of_its_roots_is_singular():
    x, y = Linear.of("x"), Linear.of("y")
    with pytest.raises(SingularError):
        solve_system([x * root(2) + y * 2 - 1, x + y * root(2)], ["x", "y"])


@pytest.mark.parametrize("long", [SURDS, MIXED, MIXED + sqrt(a - b) + sqrt(b - a)], ids=["surds", "mixed", "imaginary"])
@pytest.mark.parametrize("plain", [root(2), root(2) - root(3), a * root(2) / L, SLOPE / (a + L), a / (a + L), L])
def test_two_forms_of_one_number_are_one_key(plain, long):
    forms = [plain * long / long, plain * long**2 / long / long, plain * (long + 1) / long - plain / long]
    assert all(form == plain for form in forms)
    assert {plain, *forms} == {plain}


def test_clearing_a_denominator_keeps_the_hash():
    below = 1 + total(map(root, PRIMES[:8]))
    kept, cleared = 1 / below, below.inverse(always_clear=True)
    assert cleared.denominator == 1 != kept.denominator
    assert {kept: "found"}[cleared] == "found"


def test_different_surds_hash_apart():
    assert len({hash(n + root(2) * L**power) for n in range(100) for power in (0, 1)}) == 200


@pytest.mark.parametrize("long", [SURDS, MIXED], ids=["surds", "mixed"])
def test_a_whole_number_added_over_a_product_of_long_sums_leaves_no_disguised_zero(long):
    x = 1 / long / (long + 2 * a)
    difference = (x + 3) - (1 + 3 * long * (long + 2 * a)) * x
    assert not difference
    assert difference.approximate(POINT) == 0
