"""An answer as Moodle can mark it: plain decimals, each with an absolute tolerance."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from classical.exact import ONE, ZERO, Exact
from classical.exam.answers import Answer, coefficients, trial_values
from classical.marking.neighbours import results_by_kind
from classical.mechanics.results import Results, dimension_of


class Gap(NamedTuple):
    number: float
    tolerance: float
    factor: Exact = ONE  # the symbols that stand beside it

    def __str__(self) -> str:
        """Digits alone, so nothing in it needs escaping."""
        return f"{{1:NUMERICAL:={_decimal(self.number, 12)}:{_decimal(self.tolerance, 6)}}}"


def gaps(answer: Answer, results: Results, rigidity: Exact, tolerance: float) -> tuple[list[Gap], dict[str, Fraction]]:
    """A gap for each coefficient. Failing that, one for the value at the numbers that are returned beside it."""
    if answer.value and (terms := coefficients(answer.value)):
        return [Gap(float(size), tolerance * abs(float(size)), factor) for factor, size in terms.items()], {}
    point = trial_values(results.structure)
    if not answer.value:
        factor = ONE / rigidity if answer.is_movement else ONE  # as if it were not zero, which the gap must not tell
        return [Gap(0, tolerance * _largest_alike(answer, results, point) / factor.approximate(point), factor)], {}
    size = answer.value.approximate(point)
    return [Gap(size, tolerance * abs(size))], point


def _largest_alike(answer: Answer, results: Results, point: dict[str, Fraction]) -> float:
    """A share of zero allows no rounding, so a zero is judged beside the largest result of its kind."""
    alike = results_by_kind(results)[dimension_of(answer.target)]
    return max(abs(size.approximate(point)) for size in [ZERO, *alike])


def _decimal(number: float, digits: int) -> str:
    return f"{Decimal(f'{number:.{digits}g}'):f}"
