"""Real numbers known first by a ball that holds them. The exact value is worked out only if it is asked for."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from flint import arb_poly, ctx

from classical.exact.evaluation import sharp
from classical.exact.functions import evident_sign
from classical.exact.number import Exact
from classical.exact.polynomial import Polynomial
from classical.exact.ring import Flint

PRECISIONS = (128, 1024, 4096)  # bits


class Real:
    """`enclose` gives a ball at FLINT's working precision; `closed_form` gives None if there is no short one."""

    def __init__(self, enclose: Callable[[], Flint], closed_form: Callable[[], Exact | None]) -> None:
        self.enclose = enclose
        self._closed_form = closed_form
        self._balls: dict[int, Flint] = {}

    @staticmethod
    def of(number: Exact) -> Real:
        return Real(lambda: sharp(number), lambda: number)

    @cached_property
    def exact(self) -> Exact | None:
        return self._closed_form()

    def ball(self, bits: int = 0) -> Flint:
        """At this precision, or else at the working precision."""
        bits = bits or ctx.prec
        if bits not in self._balls:
            with ctx.workprec(bits):
                self._balls[bits] = self.enclose()
        return self._balls[bits]

    def put_into(self, polynomial: Polynomial) -> Real:
        return Real(
            lambda: balls_of(polynomial)(self.ball()), lambda: None if self.exact is None else polynomial(self.exact)
        )

    def __neg__(self) -> Real:
        return Real(lambda: -self.ball(), lambda: None if self.exact is None else -self.exact)

    def __float__(self) -> float:
        balls = map(self.ball, PRECISIONS)
        return next((float(ball) for ball in balls if ball.rel_accuracy_bits() > 55), 0.0)

    def compare(self, other: Real) -> int:
        """The sign of self − other. Numbers with no closed form are equal if they agree to 300 digits."""
        for bits in PRECISIONS[:2]:
            mine, theirs = self.ball(bits), other.ball(bits)
            if not mine.overlaps(theirs):
                return 1 if mine > theirs else -1
            if self.exact is not None and other.exact is not None:
                return evident_sign(self.exact - other.exact) or 0
        return 0


def balls_of(polynomial: Polynomial) -> Flint:
    return arb_poly([sharp(coefficient) for coefficient in polynomial.coefficients])
