from math import prod
from random import Random

import pytest
from pytest import approx

from classical.exact import ONE, PI, ZERO, Exact, X, sqrt
from classical.exact.roots import crossings
from tests.exact.samples import root

TEN = Exact(10)


def exact_roots(polynomial, start=ZERO, end=TEN, unit=ONE):
    return [found.exact for found in crossings(polynomial, start, end, unit)]


@pytest.mark.parametrize("seed", range(60))
def test_chosen_roots_are_found_where_their_multiplicity_is_odd(seed):
    random = Random(seed)
    places = random.sample([ZERO, ONE, Exact(7, 3), root(2), -root(2), 2 + root(3), PI, TEN, Exact(11)], 3)
    powers = {place: random.randint(1, 3) for place in places}
    polynomial = prod(((X - place) ** power for place, power in powers.items()), start=X**2 + 1)
    expected = sorted(float(place) for place, power in powers.items() if power % 2 and 0 < float(place) < 10)
    assert list(map(float, crossings(polynomial, ZERO, TEN))) == approx(expected, rel=1e-14)


def test_closed_forms():
    assert exact_roots(8 * X**2 - 15 * X + 6) == [(15 - root(33)) / 16, (15 + root(33)) / 16]
    inner = sqrt(1 - sqrt(Exact(8, 15)))
    assert exact_roots(15 * X**4 - 30 * X**2 + 7, end=ONE) == [inner]
    assert exact_roots(15 * (1 - X) ** 4 - 30 * (1 - X) ** 2 + 7, end=ONE) == [1 - inner]
    assert exact_roots(X**4 - 2, start=-TEN) == [-sqrt(root(2)), sqrt(root(2))]


@pytest.mark.parametrize("surd", [root(2), (root(2) + root(3)) ** 1000 / 10**500])
def test_simple_places_stay_exact_among_surds(surd):
    no_root = X**3 * surd + X * PI + 1
    assert exact_roots((3 * X - 7) * no_root) == [Exact(7, 3)]
    assert exact_roots((2 * X - root(13)) * no_root, end=root(13), unit=root(13)) == [root(13) / 2]


def test_a_cube_root_is_isolated():
    (found,) = crossings(X**3 - 2, ZERO, TEN)
    assert found.exact is None
    assert float(found) == approx(2 ** (1 / 3), rel=1e-15)


def test_roots_a_hair_apart_are_told_from_a_near_miss():
    hair = Exact(1, 10**120)
    assert len(crossings(((X - root(2)) ** 2 - hair) * (X + PI), ZERO, TEN)) == 2
    assert crossings(((X - root(2)) ** 2 + hair) * (X + PI), ZERO, TEN) == []
    assert exact_roots((X - 10 + hair) * (X - 10 - hair)) == [10 - hair]
