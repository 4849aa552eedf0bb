"""Exact results held against the numeric core. A disagreement is a refusal."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from random import Random
from typing import Literal

from classical.errors import CrossCheckError, InputError
from classical.mechanics.extremes import Extremes
from classical.mechanics.results import Results
from classical.mechanics.structure import Structure
from classical.numeric import CrossCheck, Peak, cross_check

_KINDS: tuple[Literal["max", "min"], ...] = ("max", "min")
_POINTS = 2  # sets of values for the symbols


def verify(results: Results) -> CrossCheck:
    """Compare every reaction, end force, joint movement and value asked for."""
    structure = results.structure
    return _insist(cross_check(structure.problem, results.answers(), _points(structure)))


def verify_extremes(structure: Structure, found: Mapping[tuple[str, str], Extremes]) -> None:
    """`found` is by member and component."""
    peaks = [
        Peak(member, component, kind, extreme.at, extreme.amount)
        for (member, component), both in found.items()
        for kind, extreme in zip(_KINDS, both, strict=True)
        if extreme is not None
    ]
    _insist(cross_check(structure.problem, {}, _points(structure)[:1], peaks))


def _points(structure: Structure) -> Sequence[dict[str, Fraction]]:
    symbols, random = sorted(structure.problem.symbols), Random(1)
    points = [structure.assumptions.sample(random, symbols) for _ in range(_POINTS)] if symbols else [{}]
    if None in points:
        raise InputError("no values of the symbols were found that meet `require`, so nothing can be cross-checked")
    first, *others = (point for point in points if point is not None)
    # The page prints the first point, where a rigidity of 1 lets 838.1/EI be recognised as 838.1.
    bound = {name for pair in structure.assumptions.stated for side in pair for name in side.symbols}
    return [first | {name: Fraction(1) for name in ("EI", "EA", "E", "I") if name in first.keys() - bound}, *others]


def _insist(check: CrossCheck) -> CrossCheck:
    if not check.passed:
        raise CrossCheckError(
            f"the exact answer and the numeric stiffness core disagree ({check.failure or check.worst}), "
            "so no solution is given. This is a fault in Classical, not in the problem."
        )
    return check
