from fractions import Fraction
from itertools import pairwise
from random import Random

import numpy as np
import pytest
from pytest import approx

from classical.exact import ONE, PI, ZERO, Assumptions, Exact, Piecewise, Polynomial, X, sqrt, symbol
from classical.exact.roots import Isolated
from classical.mechanics.extremes import contraflexure, extremes, is_within, largest, peaks

L, P, a, w = map(symbol, "LPaw")
FREE = Assumptions()


def curve(*parts):
    """Polynomials, each followed by the place where it ends."""
    return Piecewise((ZERO, *(end * ONE for end in parts[1::2])), tuple(Polynomial() + part for part in parts[::2]))


def sag(moment):
    """EI times the deflection between two supports."""
    bent, length = moment.antiderivative().antiderivative(), moment.stations[-1]
    return bent - X * (bent.before(length) / length)


def assuming(*chain):
    assumptions = Assumptions()
    for smaller, larger in pairwise(chain):
        assumptions.assume(smaller, larger)
    return assumptions


def point_load(at):
    return curve(X * (P * (L - at) / L), at, (L - X) * (P * at / L), L)


def test_propped_cantilever():
    moment = curve((L - X) * (4 * X - L) * (w / 8), L)
    assert extremes(moment, FREE) == ((5 * L / 8, 9 * w * L**2 / 128), (0, -w * L**2 / 8))
    assert peaks(moment, FREE) == [(5 * L / 8, 9 * w * L**2 / 128)]
    assert contraflexure(moment, FREE) == [L / 4]
    surd = sqrt(Exact(33))
    assert extremes(sag(moment), FREE) == ((0, 0), (L * (15 - surd) / 16, -(39 + 55 * surd) * w * L**4 / 65536))


def test_simple_beam_under_a_ramp():
    at, amount = extremes(sag(curve(X * (L**2 - X**2) * (w / (6 * L)), L)), FREE).min
    assert at == L * sqrt(1 - sqrt(Exact(8, 15)))
    assert float(amount / (w * L**4)) == approx(-0.00652, abs=5e-6)


def test_fixed_beam_under_a_ramp_has_no_short_contraflexure():
    places = contraflexure(curve(X * (3 * w * L / 20) - X**3 * (w / (6 * L)) - w * L**2 / 30, L), FREE)
    assert places == [Isolated(approx(0.237, abs=5e-4), L), Isolated(approx(0.808, abs=5e-4), L)]


def test_a_load_anywhere():
    assert extremes(point_load(a), assuming(a, L)) == ((a, P * a * (L - a) / L), (0, 0))
    assert extremes(sag(point_load(a)), assuming(a, L)) == ((0, 0), None)
    assert extremes(sag(point_load(a)), assuming(L / 2, a, L)).min.at == sqrt((L**2 - (L - a) ** 2) / 3, lambda _: 1)


def test_two_kinds_of_load():
    moment = point_load(L / 2) + X * (L - X) * (w / 2)
    assert extremes(moment, FREE).max == (L / 2, P * L / 4 + w * L**2 / 8)
    assert extremes(sag(moment), FREE).min == (L / 2, -P * L**3 / 48 - 5 * w * L**4 / 384)


def test_a_size_of_unknown_sign_hides_the_extremes_but_not_the_peak():
    moment = curve(X * (L - X) * (w - P), L)
    assert extremes(moment, FREE) == (None, None)
    assert largest({"AB": moment}, FREE) == ("AB", (L / 2, (w - P) * L**2 / 4))
    assert contraflexure(curve(X * P - w, L), FREE) is None


@pytest.mark.parametrize(
    ("parts", "high", "low", "changes"),
    [
        ((0, 4), (0, 0), (0, 0), []),
        ((w - P, L), (0, w - P), (0, w - P), []),
        ((X, 1, 1, 2, 3 - X, 3), (1, 1), (0, 0), []),
        ((X, 2, X - 5, 5), (2, 2), (2, -3), [2]),
        ((1 - X, 1, 0, 2, 2 - X, 3), (0, 1), (3, -1), [1]),
        ((1 - X, 1, 2 - 2 * X, 2), (0, 1), (2, -2), [1]),
        (((X - 1) ** 2, 2), (0, 1), (1, 0), []),
        (((X - 1) ** 3, 2), (2, 1), (0, -1), [1]),
        ((-((X**2 - 2) ** 2), 2), (sqrt(Exact(2)), 0), (0, -4), []),
    ],
)
def test_flats_jumps_ties_and_repeated_roots(parts, high, low, changes):
    assert extremes(curve(*parts), FREE) == (high, low)
    assert contraflexure(curve(*parts), FREE) == changes


def test_a_difference_beyond_any_float_still_decides():
    hair = Exact(1, 10**500)
    assert extremes(curve(X * hair + sqrt(Exact(2)), 1), FREE).max.at == 1


def test_the_largest_over_members_keeps_its_sign_and_takes_the_first_of_equals():
    curves = {"AB": curve(X * w, L), "BC": curve(X * -w, 2 * L), "CD": curve(2 * w * L, a)}
    assert largest(curves, FREE) == ("BC", (2 * L, -2 * w * L))
    assert largest(curves | {"DE": curve(P, L)}, FREE) is None


@pytest.mark.parametrize(
    ("amount", "verdict"), [(-L, True), (-2 * L, False), (a, None), (Isolated(0.9, L), True), (Isolated(1.1, L), False)]
)
def test_limits(amount, verdict):
    assert is_within(amount, L, FREE) is verdict


def sampled(function, point):
    stretches = [
        (np.linspace(start.approximate(point), end.approximate(point), 2001), polynomial.coefficients[::-1])
        for start, end, polynomial in function
    ]
    values = [np.polyval([size.approximate(point) for size in sizes], x) for x, sizes in stretches]
    return np.concatenate([x for x, _ in stretches]), np.concatenate(values)


def assert_agrees_with_sampling(function, assumptions, point):
    """Returns how many of the three answers were proved."""
    x, y = sampled(function, point)
    slack = 1e-4 * np.abs(y).max() + 1e-12
    found, changes = extremes(function, assumptions), contraflexure(function, assumptions)
    for extreme, expected in zip(found, (y.max(), y.min()), strict=True):
        if extreme:
            assert extreme.amount.approximate(point) == approx(expected, abs=slack)
            nearby = y[np.abs(x - extreme.at.approximate(point)) < x[-1] / 1000]
            assert np.abs(nearby - expected).min() <= slack
    if worst := largest({"": function}, assumptions):
        assert abs(worst[1].amount.approximate(point)) == approx(np.abs(y).max(), abs=slack)
    if changes is not None:
        clear = np.abs(y) > slack * 1e-8
        expected = x[clear][:-1][np.diff(np.sign(y[clear])) != 0]
        assert [place.approximate(point) for place in changes] == approx(list(expected), abs=x[-1] / 500)
    return sum(answer is not None for answer in (*found, changes))


def random_curve(random, sizes, stations, degree):
    pieces = [
        Polynomial(random.choice(sizes) * random.randint(-4, 4) for _ in range(random.randint(0, degree + 1)))
        for _ in stations[1:]
    ]
    function = Piecewise(stations, tuple(pieces))
    return random.choice([function, function.antiderivative(), sag(function)])


@pytest.mark.parametrize("seed", range(60))
def test_numeric_curves_against_dense_sampling(seed):
    random = Random(seed)
    sizes = random.choice([[ONE], [ONE, sqrt(Exact(2))], [ONE, 1 / PI, sqrt(Exact(5))]])
    stations = (ZERO, ONE / 2, ONE, random.choice([Exact(2), sqrt(Exact(5))]))
    assert assert_agrees_with_sampling(random_curve(random, sizes, stations, 3), FREE, {}) == 3


def test_what_is_proved_of_symbolic_curves_holds_at_any_allowed_values():
    random, assumptions, proved = Random(0), assuming(a, L), 0
    for _ in range(60):
        function = random_curve(random, random.choice([[P], [P, w * L]]), (ZERO, a, L), 0)
        for share in (1, 5, 9):
            point = {"L": Fraction(2), "a": Fraction(share, 5), "P": Fraction(3) ** random.randint(-2, 2), "w": 1}
            proved += assert_agrees_with_sampling(function, assumptions, point)
    assert proved > 200
