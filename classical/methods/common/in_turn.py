"""Solving equilibrium equations as a person does: one at a time where one will do, then two, then all together."""

from collections.abc import Sequence
from heapq import heappop, heappush

from classical.exact import Exact
from classical.exact.elimination import Echelon
from classical.exact.formula import Name
from classical.methods.common.working import Equation, System, Unknown, Working


def solve_in_turn(working: Working, unknowns: Sequence[Unknown], equations: Sequence[Equation]) -> list[System]:
    """Earlier equations are preferred, and those that are not needed are left out."""
    left = {unknown.name: unknown for unknown in unknowns}
    rows = [dict(equation.form(working.values).coefficients) for equation in equations]
    holding: dict[Name, list[int]] = {name: [] for name in left}
    for index, row in enumerate(rows):
        for name in row:
            holding[name].append(index)
    ready = [index for index, row in enumerate(rows) if len(row) == 1]
    systems = []
    while left:
        if ready:
            chosen = [heappop(ready)]
            if not rows[chosen[0]]:
                continue
        else:
            chosen = _pair(rows) or _independent(rows)
        names = list(dict.fromkeys(name for index in chosen for name in rows[index])) or list(left)
        systems.append(working.solve([left.pop(name) for name in names], [equations[index] for index in chosen]))
        for name in names:
            for index in holding[name]:
                del rows[index][name]
                if len(rows[index]) == 1:
                    heappush(ready, index)
    return systems


def _pair(rows: list[dict[Name, Exact]]) -> list[int]:
    seen: dict[frozenset[Name], int] = {}
    for index, row in enumerate(rows):
        if len(row) == 2:
            first = seen.setdefault(frozenset(row), index)
            if Echelon([rows[first], row]).rank == 2:
                return [first, index]
    return []


def _independent(rows: list[dict[Name, Exact]]) -> list[int]:
    echelon: Echelon[Name] = Echelon()
    return [index for index, row in enumerate(rows) if echelon.add(row)]
