"""Systems of linear equations with one solution."""

from collections.abc import Hashable, Sequence
from functools import partial
from typing import TypeVar

from classical.exact.dense import solve_dense
from classical.exact.elimination import Echelon
from classical.exact.linear import Linear
from classical.exact.minors import solve_by_minors
from classical.exact.number import ZERO, Exact

Key = TypeVar("Key", bound=Hashable)
_CONSTANT = object()
_FEW_SURDS = 16  # with their products; more are better left below the line


class SingularError(ArithmeticError):
    """The equations have no solution, or more than one."""


def solve_system(equations: Sequence[Linear[Key]], unknowns: Sequence[Key]) -> dict[Key, Exact]:
    """The values that make every expression zero. There may be more equations than unknowns."""
    for route in (partial(solve_dense, most_surds=_FEW_SURDS), solve_by_minors, solve_dense):
        if (values := route(equations, unknowns)) is not None:
            return values
    place: dict[Hashable, int] = {unknown: index for index, unknown in enumerate(unknowns)}
    echelon: Echelon[Hashable] = Echelon(is_unknown=place.__contains__, preference=place.__getitem__)
    for equation in equations:
        row: dict[Hashable, Exact] = {_CONSTANT: equation.constant}
        row.update(equation.coefficients.items())
        echelon.add(row)
    if echelon.conditions:
        raise SingularError("the equations contradict each other")
    if echelon.rank < len(unknowns):
        raise SingularError("the equations leave an unknown open")
    solution = echelon.solved()
    return {unknown: solution[unknown].get(_CONSTANT, ZERO) for unknown in unknowns}
