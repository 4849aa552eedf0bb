"""Comparing exact answers with the numeric core."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Literal, NamedTuple, Protocol

import numpy as np

from classical.errors import NotApplicableError, UnstableError
from classical.model import Problem, Target
from classical.numeric.loading import Values
from classical.numeric.solution import NumericSolution, solve

if TYPE_CHECKING:
    from classical.exact import Exact

TOLERANCE = 1e-7


class Approximable(Protocol):
    def approximate(self, values: Values, /) -> float: ...


class Peak(NamedTuple):
    """A claim that M, V or the deflection of a member is nowhere greater (or less) than it is at this place."""

    member: str
    component: str
    kind: Literal["max", "min"]
    at: Approximable
    amount: Approximable


class Comparison(NamedTuple):
    target: Target
    exact: float | None
    numeric: float | None
    relative_error: float  # infinite where there is no number to compare

    def __str__(self) -> str:
        return f"{self.target} is {self.exact} by the exact method and {self.numeric} by the numeric core"


@dataclass(frozen=True)
class CrossCheck:
    point: Values  # the first
    comparisons: tuple[Comparison, ...]  # of the claims, at that point
    worst: Comparison | None  # of the claims and the peaks, at any point
    failure: str = ""  # why the core had no answer

    @property
    def max_relative_error(self) -> float:
        return math.inf if self.failure else self.worst.relative_error if self.worst else 0.0

    @property
    def passed(self) -> bool:
        return self.max_relative_error <= TOLERANCE


def cross_check(
    problem: Problem, claims: Mapping[Target, Exact | None], points: Sequence[Values], peaks: Sequence[Peak] = ()
) -> CrossCheck:
    """Compares at each point, a set of values for the symbols. A disagreement is reported, not raised."""
    found: list[Comparison] = []
    failure = ""
    for point in points:
        try:
            with np.errstate(divide="raise", over="raise", invalid="raise"):
                solution = solve(problem, point)
        except (UnstableError, NotApplicableError, ArithmeticError, np.linalg.LinAlgError) as error:
            failure = f"the numeric core has no answer: {error}"
            found += [Comparison(target, _float(claim, point), math.nan, math.inf) for target, claim in claims.items()]
            break
        found += [_compare(solution, at, _float(claim, point), solution.value(at)) for at, claim in claims.items()]
        found += _compare_peaks(solution, peaks, point)
    worst = max(found, key=lambda comparison: comparison.relative_error, default=None)
    return CrossCheck(points[0], tuple(found[: len(claims)]), worst, failure)


def _compare_peaks(solution: NumericSolution, peaks: Sequence[Peak], point: Values) -> Iterator[Comparison]:
    @cache
    def candidates(member: str, component: str) -> list[float]:
        return [value for value, _ in solution.diagram(member).candidates(component)]

    for member, component, kind, at, amount in peaks:
        place, claimed = _approximate(at, point), _approximate(amount, point)
        name = f"the {kind} of {member}.{component}"
        extreme = (max if kind == "max" else min)(candidates(member, component))
        yield _compare(solution, Target(member, component, text=name), claimed, extreme)
        sides = solution.diagram(member).sides(component, place)
        nearer = min(((abs(side - claimed), side) for side in sides), default=(math.nan, math.nan))[1]
        yield _compare(solution, Target(member, component, text=f"{name}, at {place:g},"), claimed, nearer)


def _compare(solution: NumericSolution, target: Target, exact: float | None, numeric: float | None) -> Comparison:
    """The error is relative to the result itself, until that is so small that rounding would show."""
    if exact is None or numeric is None or not math.isfinite(exact - numeric):
        error = 0.0 if exact is None and numeric is None else math.inf
    elif exact == numeric:
        error = 0.0
    else:
        error = abs(exact - numeric) / max(abs(exact), abs(numeric), solution.resolution(target) / TOLERANCE)
    return Comparison(target, exact, numeric, error)


def _float(claim: Exact | None, point: Values) -> float | None:
    return None if claim is None else _approximate(claim, point)


def _approximate(quantity: Approximable, point: Values) -> float:
    try:
        return quantity.approximate(point)
    except ArithmeticError:
        return math.nan
