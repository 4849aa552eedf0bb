"""Cramer's rule, for equations with roots in their coefficients.

Elimination divides at every step, and a quotient of sums of roots does not cancel. Expanding by minors only
multiplies and adds, and leaves one division for the end. Each minor is worked out once, and zeros are skipped.
"""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from math import prod
from typing import TypeVar

from classical.exact.budget import spend
from classical.exact.denominators import over_one_line
from classical.exact.linear import Linear
from classical.exact.number import ONE, ZERO, Exact

Key = TypeVar("Key", bound=Hashable)
Row = dict[int, Exact]  # by column; the constants stand in the last
Step = tuple[int, int]  # the columns of a minor, as the bits of a number, and the column that joins them

# Minors grow in number with the unknowns, and elimination in cost with each root, so the quicker depends on both.
_STEPS, _MOST_STEPS = 100, 200_000


def solve_by_minors(equations: Sequence[Linear[Key]], unknowns: Sequence[Key]) -> dict[Key, Exact] | None:
    """The solution, or None where this route does not apply."""
    size, place = len(unknowns), {unknown: index for index, unknown in enumerate(unknowns)}
    roots = {atom for e in equations for entry in e.coefficients.values() for atom in entry.atoms if atom.square}
    if len(equations) != size or not roots:
        return None
    rows, constants = [], []
    for equation in _compactly(equations):
        entries, fraction = over_one_line(equation.coefficients.values())
        rows.append(dict(zip(map(place.__getitem__, equation.coefficients), entries, strict=True)))
        constants.append(equation.constant / fraction)
    constants, fraction = over_one_line(constants)
    for row, constant in zip(rows, constants, strict=True):
        row[size] = constant
    plan = _plan(rows, min(_STEPS * prod(16 if root.symbols else 4 for root in roots), _MOST_STEPS))
    if plan is None:
        return None
    minors = {0: ONE}
    for row, steps in zip(rows, plan, strict=True):
        minors = _expanded(minors, row, steps)
    every = 2 ** (size + 1) - 1
    *above, determinant = (minors.get(every - 2**column, ZERO) * (-1) ** column for column in range(size + 1))
    if not determinant:
        return None
    inverse = fraction / determinant
    return {unknown: minor * inverse for unknown, minor in zip(unknowns, above, strict=True)}


def _compactly(equations: Sequence[Linear[Key]]) -> Iterator[Linear[Key]]:
    """In an order that brings in new unknowns slowly, which keeps the minors few."""
    waiting, met = list(equations), set[Key]()
    while waiting:
        spend()
        equation = waiting.pop(min(range(len(waiting)), key=lambda i: len(waiting[i].coefficients.keys() - met)))
        met.update(equation.coefficients)
        yield equation


def _plan(rows: list[Row], most_steps: int) -> list[list[Step]] | None:
    """The products that each row needs, or None if they are too many."""
    to_come = Counter(column for row in rows for column in row)
    plan: list[list[Step]] = []
    minors, passed = {0}, 0
    for row in rows:
        to_come.subtract(row.keys())
        passed += sum(1 << column for column in row if not to_come[column])
        # Cramer's determinants each lack one column, so a minor that has missed two leads to none of them.
        steps = [
            (columns, column)
            for columns in minors
            for column in row
            if row[column] and not columns >> column & 1 and (passed & ~(columns | 1 << column)).bit_count() < 2
        ]
        plan.append(steps)
        if sum(map(len, plan)) > most_steps:
            return None
        minors = {columns | 1 << column for columns, column in steps}
    return plan


def _expanded(minors: dict[int, Exact], row: Row, steps: list[Step]) -> dict[int, Exact]:
    """The minors with one more row."""
    larger: dict[int, Exact] = {}
    for columns, column in steps:
        spend()
        entry = -row[column] if (columns >> column).bit_count() % 2 else row[column]
        larger[columns | 1 << column] = larger.get(columns | 1 << column, ZERO) + entry * minors[columns]
    return larger
