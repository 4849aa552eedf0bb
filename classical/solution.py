"""`solve`, and the solution that it returns."""

import re
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from functools import cached_property
from typing import Any, Literal

from classical.analysis import Analysis, ObjectionError, analyse, budgeted
from classical.errors import InputError, NotApplicableError
from classical.exact import Exact
from classical.exact.budget import DEFAULT_SECONDS
from classical.exact.roots import Isolated
from classical.methods.options import Options
from classical.model import Problem, Target
from classical.model.coercion import method_word
from classical.report import data
from classical.report.blocks import Document
from classical.report.printable import Printable
from classical.report.style import Style

Redundants = str | Sequence[str]
_BETWEEN = re.compile(r";|(?<![0-9]),|,(?![0-9]+(?![0-9]*\w*\.[A-Za-z]))")  # any comma but a decimal one


class Solution(Printable):
    """A solved and cross-checked problem."""

    def __init__(self, analysis: Analysis) -> None:
        self._analysis = analysis

    @property
    def method(self) -> str:
        return self._analysis.method

    def _budget(self) -> AbstractContextManager[None]:
        return budgeted(self._analysis.structure.problem, self._analysis.seconds)

    def __getitem__(self, path: str) -> Any:
        """Any path of the JSON, such as `reactions.A.fy`. Results are SymPy expressions."""
        with self._budget():
            return data.converted(data.look_up(self._tree, path), _as_sympy)

    def to_dict(self) -> dict[str, Any]:
        with self._budget():
            return dict(data.converted(self._tree, data.as_json))

    @cached_property
    def _tree(self) -> dict[str, Any]:
        return data.result_tree(self._analysis)

    def _document(self, style: Style, illustrated: bool) -> Document:
        from classical.report.narration.solution import worked_solution

        with self._budget():
            return worked_solution(self._analysis, style, illustrated)

    def __repr__(self) -> str:
        return f"<Solution of {self._analysis.structure.problem.title or 'a problem'!r} by {self.method}>"


def solve(
    problem: Problem,
    method: str | None = None,
    redundants: Redundants | None = None,
    *,
    values: Mapping[str, Any] | None = None,
    also: Sequence[Redundants] = (),
    signs: Literal["clockwise", "anticlockwise"] = "clockwise",
    full_equations: bool = False,
    precision: int = 4,
    time_limit: float = DEFAULT_SECONDS,
) -> Solution:
    """Solve by a hand method, and check the answer against the numeric core.

    `redundants` and each entry of `also` name a primary structure of the force method. `signs` is the positive sense
    of end moments, `full_equations` forgoes the 3EI/L form, and `precision` is where moment distribution stops.
    """
    if not isinstance(problem, Problem):
        raise InputError(f"solve takes a Problem, not {type(problem).__name__}: read a file with classical.load")
    if values:
        problem = problem.with_values(values)
    method, also = method_word(method), [also] if isinstance(also, str) else also
    if redundants is not None:
        problem = replace(problem, redundants=targets_of(problem, redundants))
    if (redundants or also) and not method and problem.method != "virtual-work":
        method = "force"
    if (redundants or also) and method not in (None, "force", "virtual-work"):
        raise InputError(f"redundants belong to the force method and to virtual work, not to {method}")
    options = Options(signs, full_equations, tuple(targets_of(problem, choice) for choice in also), precision)
    try:
        return Solution(analyse(problem, method, options, time_limit))
    except ObjectionError as error:
        from classical.report.notation import Notation

        reason = Notation().plain(error.reason)
        raise NotApplicableError(
            f"{error.method} does not apply: {reason}. The method that fits is {error.instead}."
        ) from None


def targets_of(problem: Problem, redundants: Redundants) -> tuple[Target, ...]:
    """Redundants as the user names them, with the problem's values put in."""
    texts = _BETWEEN.split(redundants.strip().strip("[]")) if isinstance(redundants, str) else redundants
    named = tuple(problem.redundant(text) for text in texts if str(text).strip())
    return replace(problem, redundants=named).substituted().redundants or ()


def _as_sympy(number: Exact | Isolated) -> Any:
    from classical.exact.sympy_bridge import to_sympy

    return to_sympy(number) if isinstance(number, Exact) else number.factor * to_sympy(number.scale)
