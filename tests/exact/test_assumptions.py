from itertools import pairwise
from random import Random

import pytest

from classical.exact import ZERO, Assumptions, sqrt
from tests.exact.samples import L, a, b, c, root


def assuming(*chain):
    assumptions = Assumptions()
    assert all(assumptions.assume(smaller, larger) for smaller, larger in pairwise(chain))
    return assumptions


@pytest.mark.parametrize(
    ("number", "sign"),
    [
        (L - a, 1),
        (a - L, -1),
        (a**2 - L**2, -1),
        ((b - a) / (b - L), -1),
        (L**2 - a * b, 1),
        (root(2) * L - a, 1),
        (sqrt(a + b) * (L - b), 1),
        (L - 2 * a, None),
        (L - a - b, None),
        ((L - 2 * a) ** 2, None),
        (c - a, None),
        (ZERO, 0),
    ],
)
def test_signs_that_follow_from_an_order(number, sign):
    assert assuming(a, b, L).sign(number) == sign


@pytest.mark.parametrize("seed", range(10))
def test_no_proved_sign_is_contradicted_at_an_allowed_point(seed):
    random, assumptions, proved = Random(seed), assuming(a, b, L), 0
    for _ in range(30):
        number = sum(random.choice([-1, 1, 2]) * random.choice([a, b, L]) * random.choice([a, b, L]) for _ in range(3))
        if sign := assumptions.sign(number):
            proved += 1
            for _ in range(20):
                point = dict(zip("abL", sorted(random.sample(range(1, 1000), 3)), strict=True))
                assert number.approximate(point) * sign > 0
    assert proved


def test_a_contradiction_is_turned_down_and_leaves_no_trace():
    assumptions = assuming(a, b, L)
    assert not assumptions.assume(L, a)
    assert not assumptions.assume(a, a)
    assert not assumptions.assume(L**2 + c**2, a * c)
    assert assumptions.stated == [(a, b), (b, L)]


def test_a_new_assumption_settles_what_was_open():
    assumptions = assuming(a, L)
    assert assumptions.sign(a * L - c**2) is None
    assumptions.assume(c**2, a * L)
    assert assumptions.sign((c**2 - a * L) * (L - a)) == -1


def test_positions_are_ordered_by_proof_and_else_as_given():
    assumptions = assuming(a, L)
    assumptions.assume(b, L)
    assert assumptions.order([L, b, ZERO, a, b, b / 2]) == (ZERO, b / 2, b, a, L)
    assert assumptions.stated[-1] == (b, a)


@pytest.mark.parametrize("seed", range(5))
def test_samples_satisfy_every_assumption(seed):
    assumptions = assuming(3 * a, b, L / 2)
    assumptions.assume(L**2, a * c)
    point = assumptions.sample(Random(seed), ["w"])
    assert 0 < 3 * point["a"] < point["b"] < point["L"] / 2
    assert point["L"] ** 2 < point["a"] * point["c"]
    assert point["w"] > 0
