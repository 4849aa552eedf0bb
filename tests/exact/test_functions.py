import math
from fractions import Fraction

import pytest
from pytest import approx

from classical.exact import PI, Assumptions, Exact, cos, degrees, sin, sqrt, substitute
from classical.exact.functions import ImaginaryError, evident_sign, symbolic_part
from tests.exact.samples import L, a, b, root


@pytest.mark.parametrize(
    ("square", "expected"),
    [
        (Exact(8, 9), 2 * root(2) / 3),
        (Exact(6), root(2) * root(3)),
        (Exact(7 * (2**89 - 1) ** 2), (2**89 - 1) * root(7)),
        (3 - 2 * root(2), root(2) - 1),
        (5 + 2 * root(6), root(2) + root(3)),
        (2 * L**2, root(2) * L),
        ((a + b) ** 2 / (4 * PI**2), (a + b) / (2 * PI)),
    ],
)
def test_squares_leave_the_root(square, expected):
    assert sqrt(square) == expected


@pytest.mark.parametrize("square", [(a - b) ** 2, 1 / (a - b) ** 2, (a - b) * (2 * a - b), (a - b) / (2 * a - b)])
@pytest.mark.parametrize("point", [{"a": 1, "b": 5}, {"a": 5, "b": 1}])
def test_a_root_is_positive_whatever_the_signs_of_its_factors(square, point):
    assert sqrt(square).approximate(point) == approx(math.sqrt(square.approximate(point)))
    assert sqrt(square) ** 2 == square


def test_an_assumption_lets_a_difference_leave_the_root():
    assumptions = Assumptions()
    assumptions.assume(a, L)
    assert sqrt((a - L) ** 2, assumptions.sign) == L - a


@pytest.mark.parametrize("negative", [Exact(-1), -a, 1 - root(2)])
def test_imaginary_roots_are_refused(negative):
    with pytest.raises(ImaginaryError):
        sqrt(negative)


@pytest.mark.parametrize("angle", [*range(-360, 400, 15), 1, 20, 70, 110, 200, -37, Fraction(45, 2)])
def test_cosines_and_sines_of_degrees(angle):
    c, s = cos(degrees(Exact(angle))), sin(degrees(Exact(angle)))
    assert (float(c), float(s)) == approx((math.cos(math.radians(angle)), math.sin(math.radians(angle))))
    assert c**2 + s**2 == 1


@pytest.mark.parametrize("angle", [a, -a, a - b, b - a, PI / 2 + a, PI - a, a - 3 * PI / 2, PI / 6 + a, Exact(2)])
def test_cosines_and_sines_of_other_angles_and_their_signs(angle):
    assert cos(angle) ** 2 + sin(angle) ** 2 == 1
    assert (cos(-angle), sin(-angle)) == (cos(angle), -sin(angle))
    for point in ({"a": Fraction(1, 5), "b": Fraction(7, 5)}, {"a": Fraction(7, 5), "b": Fraction(1, 5)}):
        for ours, theirs in ((cos, math.cos), (sin, math.sin)):
            expected = theirs(angle.approximate(point))
            assert ours(angle).approximate(point) == approx(expected)
            assert evident_sign(ours(angle)) in (None, math.copysign(1, expected))


@pytest.mark.parametrize(
    ("number", "sign"),
    [
        (a / (L + b), 1),
        (a - b, None),
        ((1 - root(2)) * a - b, -1),
        (Exact(22, 7) - PI, 1),
        ((root(2) - 1) ** 1000, 1),
        (-root(2) / 10**400, -1),
        (root(2) * 10**400, 1),
    ],
)
def test_evident_signs_even_beyond_the_range_of_floats(number, sign):
    assert evident_sign(number) == sign


def test_substitution_is_simultaneous_and_reaches_inside_functions():
    assert substitute(a / b, {"a": b, "b": a}) == b / a
    assert substitute(sqrt(a**2 + b**2), {"a": 3 * L, "b": 4 * L}) == 5 * L
    assert substitute(sin(degrees(a)), {"a": Exact(30)}) == Exact(1, 2)


@pytest.mark.parametrize("part", [Exact(1), a * L**2 / b, (a + 2 * L) / (a + b)])
@pytest.mark.parametrize("factor", [Exact(-3, 8), 1 + root(2), 1 / PI])
def test_the_symbolic_part_is_the_same_whatever_number_multiplies_it(part, factor):
    assert symbolic_part(part * factor) == symbolic_part(part)
    assert not (part / symbolic_part(part)).symbols


@pytest.mark.parametrize("angle", [a, degrees(Exact(40))])
def test_a_bar_that_rises_at_an_angle_has_a_plain_length(angle):
    run = L * cos(angle) / sin(angle)
    assert sqrt(run**2 + L**2) == L / sin(angle)
