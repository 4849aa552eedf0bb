"""One problem with one set of values: its file, and the cross-checked solution of that very file."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from classical import errors
from classical.analysis import Analysis, ObjectionError, analyse, budgeted
from classical.exam.answers import Answer, answers_to
from classical.exam.grid import Values
from classical.exam.plan import Plan
from classical.model import Problem
from classical.model.measured import plain
from classical.reading import dumps, loads
from classical.report.notation import Notation


@dataclass(frozen=True)
class Variant:
    name: str
    problem: Problem  # with its `vary`
    values: Values

    def __str__(self) -> str:
        given = ", ".join(f"{symbol} = {plain(value)}" for symbol, value in self.values.items())
        return f"{self.name} with {given}" if given else self.name


@dataclass(frozen=True)
class Solved:
    variant: Variant
    text: str
    analysis: Analysis
    answers: list[Answer]
    warnings: list[str]


def solved(variant: Variant, plan: Plan) -> Solved:
    with working_on(variant, plan):
        filled = replace(variant.problem, values={**variant.problem.values, **variant.values}, vary={})
        filled.substituted()  # so that a fault is not reported on a line of a file that nobody has seen
        text = dumps(filled)
        problem = loads(text, variant.name)
        analysis = analyse(problem, None, plan.options, plan.seconds)
        warnings = [warning if filled.origin else f"{variant.name}: {warning}" for warning in filled.warnings]
        return Solved(variant, text, analysis, answers_to(problem, analysis.results), warnings)


@contextmanager
def working_on(variant: Variant, plan: Plan) -> Iterator[None]:
    """Within the time limit. A refusal names the values, and is of a plain kind that can leave a worker."""
    try:
        with budgeted(variant.problem, plan.seconds):
            yield
    except errors.ClassicalError as error:
        kind = next(kind for kind in type(error).__mro__ if kind.__module__ == errors.__name__)
        cause = str(error)
        if isinstance(error, ObjectionError):
            reason = Notation().plain(error.reason)
            cause = f"{error.method} does not apply: {reason}. The method that fits is {error.instead}."
        elif variant.values and kind in (errors.InputError, errors.UnstableError):
            cause += "\nIf only some values do this, rule them out with `require`."
        raise kind(f"{variant}: {cause}") from None
