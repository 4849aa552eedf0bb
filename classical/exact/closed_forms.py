"""A polynomial's root written exactly, where that is short."""

from fractions import Fraction

from classical.exact.functions import evident_sign, sqrt
from classical.exact.number import ONE, ZERO, Exact
from classical.exact.polynomial import Polynomial, X
from classical.exact.reals import PRECISIONS, Real
from classical.exact.ring import Flint

# The bits in all the coefficients of a factor whose roots are still worth writing out, by its degree.
_SHORT = {1: 8000, 2: 128, 4: 80}


def simple_root(factor: Polynomial, ball: Flint, unit: Exact) -> Exact | None:
    """The root in this ball if it is a simple fraction, or such a share of `unit`: guessed, then proved."""
    for scale in dict.fromkeys((ONE, unit)):
        guess = Exact(Fraction(float(ball) / float(scale)).limit_denominator(10**6)) * scale
        if ball.overlaps(Real.of(guess).ball(PRECISIONS[0])) and not factor(guess):
            return guess
    return None


def closed_form(factor: Polynomial, index: int) -> Exact | None:
    """One real root, counted from the least, of a line, a quadratic or a quartic that is symmetric about a point."""
    degree = factor.degree
    if degree == 1 and all(coefficient.is_rational for coefficient in factor.coefficients):
        return -factor[0] / factor[1]
    if degree not in _SHORT or _bits(factor) > _SHORT[degree]:
        return None
    middle = -factor[degree - 1] / (factor[degree] * degree)
    if degree == 1:
        return middle
    centred = factor.compose(X + middle) / factor[degree]
    if centred[1]:
        return None
    if degree == 2:
        squares = [-centred[0]]
    else:
        half = sqrt(centred[2] ** 2 / 4 - centred[0])
        squares = [square for square in (-centred[2] / 2 - half, half - centred[2] / 2) if evident_sign(square) == 1]
    side, square = [*((-1, square) for square in reversed(squares)), *((1, square) for square in squares)][index]
    return middle + sqrt(square) * side


def _bits(polynomial: Polynomial) -> int:
    parts = [part for number in polynomial.coefficients if number != ZERO for part in (number, number.denominator)]
    sizes = [size for part in parts for size in ([part.top] if part.is_rational else part.top.coeffs())]
    return sum(size.p.bit_length() + size.q.bit_length() - 1 for size in sizes)
