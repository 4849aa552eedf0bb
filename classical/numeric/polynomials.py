"""Polynomials as lists of floats, the constant first: at these sizes lists are faster than arrays."""

from collections.abc import Callable
from itertools import pairwise, zip_longest

import numpy as np

Polynomial = list[float]

_HALVINGS = 30  # a polynomial is flat where it turns, so nine digits of the place give all digits of the value


def evaluate(polynomial: Polynomial, x: float) -> float:
    value = 0.0
    for coefficient in reversed(polynomial):
        value = value * x + coefficient
    return value


def combine(a: float, first: Polynomial, b: float, second: Polynomial) -> Polynomial:
    """a·first + b·second."""
    return [a * p + b * q for p, q in zip_longest(first, second, fillvalue=0.0)]


def integral(polynomial: Polynomial, initial: float, factor: float = 1.0) -> Polynomial:
    return [initial, *[factor * coefficient / power for power, coefficient in enumerate(polynomial, 1)]]


def interpolate(function: Callable[[float], float], degree: int, length: float) -> Polynomial:
    """The polynomial that a function is between 0 and `length`, from samples at Chebyshev's points."""
    powers = np.arange(degree + 1)
    places = (1 - np.cos(np.pi * powers / degree)) / 2
    samples = [function(place * length) for place in places.tolist()]
    return list((np.linalg.solve(places[:, None] ** powers, samples) / length**powers).tolist())


def turning_points(polynomial: Polynomial, length: float) -> list[float]:
    """The places between 0 and `length` where the gradient changes sign, in order."""
    gradient = [power * coefficient for power, coefficient in enumerate(polynomial)][1:]
    if not any(gradient[1:]):
        return []
    bounds = [0.0, *turning_points(gradient, length), length]
    return [
        _root(gradient, left, right)
        for left, right in pairwise(bounds)
        if (evaluate(gradient, left) < 0) != (evaluate(gradient, right) < 0)
    ]


def _root(polynomial: Polynomial, left: float, right: float) -> float:
    rising = evaluate(polynomial, left) < 0
    for _ in range(_HALVINGS):
        middle = (left + right) / 2
        if (evaluate(polynomial, middle) < 0) == rising:
            left = middle
        else:
            right = middle
    return (left + right) / 2
