"""Polynomials in x, the distance along a member."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import zip_longest

from classical.exact.gathering import gather
from classical.exact.number import ONE, ZERO, Exact
from classical.exact.ring import Atom


class Polynomial:
    """Its `coefficients` run from the constant upwards, and the last is never zero."""

    __slots__ = ("coefficients",)

    def __init__(self, coefficients: Iterable[Exact] = ()) -> None:
        found = list(coefficients)
        while found and not found[-1]:
            found.pop()
        self.coefficients = tuple(found)

    @staticmethod
    def of(number: Exact, variable: str = "x") -> Polynomial:
        """Gather the powers of a symbol. Raises ValueError if it stands below the line or under a root."""
        if variable not in number.symbols:
            return Polynomial([number])
        x, fraction = Atom(variable), 1 / number.denominator
        coefficients = {dict(powers).get(x, 0): part * fraction for powers, part in gather(number, x.__eq__).items()}
        if any(variable in coefficient.symbols for coefficient in coefficients.values()):
            raise ValueError(f"{number} is not a polynomial in {variable}")
        return Polynomial(coefficients.get(degree, ZERO) for degree in range(max(coefficients, default=-1) + 1))

    @staticmethod
    def through(x0: Exact, y0: Exact, x1: Exact, y1: Exact) -> Polynomial:
        """The straight line through two points."""
        slope = (y1 - y0) / (x1 - x0)
        return Polynomial([y0 - slope * x0, slope])

    @property
    def degree(self) -> int:
        return len(self.coefficients) - 1

    def __getitem__(self, power: int) -> Exact:
        return self.coefficients[power] if power < len(self.coefficients) else ZERO

    def __call__(self, x: Exact) -> Exact:
        if not x or not self.coefficients:
            return self[0]
        value = self.coefficients[-1]
        for coefficient in self.coefficients[-2::-1]:
            value = value * x + coefficient
        return value

    def compose(self, inner: Polynomial) -> Polynomial:
        """This polynomial with `inner` in place of x: `p.compose(L - X)` measures from the other end."""
        value = Polynomial()
        for coefficient in reversed(self.coefficients):
            value = value * inner + coefficient
        return value

    def stretched(self, unit: Exact) -> Polynomial:
        """This polynomial with x measured in multiples of `unit`."""
        return Polynomial(coefficient * unit**power for power, coefficient in enumerate(self.coefficients))

    def derivative(self) -> Polynomial:
        return Polynomial(coefficient * power for power, coefficient in enumerate(self.coefficients) if power)

    def antiderivative(self, start: Exact = ZERO, value: Exact = ZERO) -> Polynomial:
        """The integral that has `value` at `start`."""
        raised = [size / power if power > 1 else size for power, size in enumerate(self.coefficients, 1)]
        return Polynomial([value - Polynomial(raised)(start) * start if start and raised else value, *raised])

    def integral(self, start: Exact, end: Exact) -> Exact:
        return self.antiderivative(start)(end)

    def __bool__(self) -> bool:
        return bool(self.coefficients)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Polynomial) and self.coefficients == other.coefficients

    def __hash__(self) -> int:
        return hash(self.coefficients)

    def __neg__(self) -> Polynomial:
        return Polynomial(-coefficient for coefficient in self.coefficients)

    def __add__(self, other: Polynomial | Exact | int) -> Polynomial:
        if not isinstance(other, Polynomial):
            return Polynomial([self[0] + other, *self.coefficients[1:]])
        if not self.coefficients or not other.coefficients:
            return self or other
        return Polynomial(a + b for a, b in zip_longest(self.coefficients, other.coefficients, fillvalue=ZERO))

    def __mul__(self, other: Polynomial | Exact | int) -> Polynomial:
        if not isinstance(other, Polynomial):
            return Polynomial(coefficient * other for coefficient in self.coefficients)
        product = [ZERO] * (len(self.coefficients) + len(other.coefficients) - 1)
        for i, a in enumerate(self.coefficients):
            if a:
                for j, b in enumerate(other.coefficients):
                    product[i + j] += a * b
        return Polynomial(product)

    __radd__ = __add__
    __rmul__ = __mul__

    def __sub__(self, other: Polynomial | Exact | int) -> Polynomial:
        return self + -other

    def __rsub__(self, other: Exact | int) -> Polynomial:
        return -self + other

    def __truediv__(self, divisor: Exact | int) -> Polynomial:
        return self * (ONE / divisor)

    def __divmod__(self, divisor: Polynomial) -> tuple[Polynomial, Polynomial]:
        rest, quotient = list(self.coefficients), []
        inverse = divisor.coefficients[-1].inverse(always_clear=True)  # or Euclid's algorithm would cancel nothing
        while len(rest) > divisor.degree:
            quotient.append(rest.pop() * inverse)
            for power, coefficient in enumerate(divisor.coefficients[:-1], len(rest) - divisor.degree):
                rest[power] -= quotient[-1] * coefficient
        return Polynomial(reversed(quotient)), Polynomial(rest)

    def __pow__(self, exponent: int) -> Polynomial:
        return self * self ** (exponent - 1) if exponent else Polynomial([ONE])

    def __repr__(self) -> str:
        return f"Polynomial([{', '.join(map(str, self.coefficients))}])"


X = Polynomial([ZERO, ONE])
