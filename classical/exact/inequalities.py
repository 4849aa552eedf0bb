"""Strict linear inequalities between positive symbols, by Fourier-Motzkin elimination."""

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction

from classical.exact.budget import spend

# Σ size·symbol + constant > 0, with the constant under the key "".
Inequality = dict[str, Fraction]
# Given a symbol, and the bounds that the symbols before it leave, choose its value.
Chooser = Callable[[str, Fraction, Fraction | None], Fraction]


def midway(name: str, low: Fraction, high: Fraction | None) -> Fraction:
    return low + 1 if high is None else (low + high) / 2


def find_point(
    inequalities: Iterable[Inequality], symbols: Sequence[str], choose: Chooser = midway
) -> dict[str, Fraction] | None:
    """Values, chosen in the order of `symbols`, that satisfy every inequality; None if there are none."""
    rows = [*inequalities, *({name: Fraction(1)} for name in symbols)]
    stages = []
    for name in reversed(symbols):
        lower = [_solved(row, name) for row in rows if row.get(name, 0) > 0]
        upper = [_solved(row, name) for row in rows if row.get(name, 0) < 0]
        spend(len(lower) * len(upper) * 50)
        stages.append((name, lower, upper))
        combined = [row for row in rows if not row.get(name)] + [_gap(low, high) for low in lower for high in upper]
        rows = list({frozenset(row.items()): row for row in combined}.values())
    if any(row.get("", 0) <= 0 for row in rows):
        return None
    point = {"": Fraction(1)}
    for name, lower, upper in reversed(stages):
        low = max(_value(bound, point) for bound in lower)
        point[name] = choose(name, low, min((_value(bound, point) for bound in upper), default=None))
    del point[""]
    return point


def _solved(row: Inequality, name: str) -> Inequality:
    return {key: -size / row[name] for key, size in row.items() if key != name}


def _gap(low: Inequality, high: Inequality) -> Inequality:
    row = {key: size for key in {**low, **high} if (size := high.get(key, Fraction(0)) - low.get(key, Fraction(0)))}
    scale = max(map(abs, row.values()), default=Fraction(1))
    return {key: size / scale for key, size in row.items()}


def _value(row: Inequality, point: dict[str, Fraction]) -> Fraction:
    return sum((size * point[key] for key, size in row.items()), Fraction(0))
