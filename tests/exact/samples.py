"""Random numbers built twice by the same steps: as `Exact`, and in SymPy as the oracle."""

import operator
from fractions import Fraction
from random import Random

import sympy

from classical.exact import PI, Exact, cos, degrees, sin, sqrt, symbol

a, b, c, L = map(symbol, "abcL")
POINT = {"a": Fraction(13, 17), "b": Fraction(29, 11), "c": Fraction(5, 3), "L": Fraction(47, 7)}
SYMBOLS = {name: sympy.Symbol(name, positive=True) for name in POINT}


def root(number):
    return sqrt(Exact(number))


def read(text):
    return sympy.parse_expr(text, local_dict=SYMBOLS)


LEAVES = [
    (Exact(3), read("3")),
    (Exact(-5, 7), read("-5/7")),
    (a, read("a")),
    (L, read("L")),
    (PI, read("pi")),
    (root(2), read("sqrt(2)")),
    (root(6), read("sqrt(6)")),
    (sqrt(a**2 + b**2), read("sqrt(a**2 + b**2)")),
    (sqrt(1 + root(2)), read("sqrt(1 + sqrt(2))")),
    (cos(degrees(Exact(20))), read("cos(pi/9)")),
    (sin(degrees(Exact(20))), read("sin(pi/9)")),
]


def twins(random: Random, depth=2):
    if not depth:
        return random.choice(LEAVES)
    (first, first_twin), (second, second_twin) = twins(random, depth - 1), twins(random, depth - 1)
    operation = random.choice([operator.add, operator.sub, operator.mul, *[operator.truediv] * bool(second)])
    return operation(first, second), operation(first_twin, second_twin)


def value(expression):
    """Of a SymPy expression, at `POINT`."""
    return float(expression.xreplace({SYMBOLS[name]: sympy.Rational(size) for name, size in POINT.items()}).evalf(30))
