"""The rules that keep one student's numbers from being easier, or the same, as another's."""

from bisect import bisect, insort
from collections import defaultdict
from dataclasses import dataclass
from hashlib import sha256
from typing import NamedTuple

from classical.errors import InputError
from classical.exact import Exact
from classical.exam.answers import Answer, coefficients, trial_values
from classical.exam.plan import Plan
from classical.exam.variants import Solved, Variant, solved
from classical.marking.closeness import allowed
from classical.reading import dumps


@dataclass(frozen=True)
class Rules:
    tidy: int | None = None  # the largest denominator of an answer
    nonzero: bool = False
    apart: bool = False

    def __post_init__(self) -> None:
        if self.tidy is not None and (not isinstance(self.tidy, int) or self.tidy < 1):
            raise InputError(f"tidy is the largest denominator allowed, such as 1 or 4, not {self.tidy!r}")


class Trial(NamedTuple):
    """What a worker finds out about a candidate, with no regard to the others."""

    fault: str | None
    identity: bytes  # the same for values that make the same problem
    sizes: dict[str, float]  # of the answers that are not zero
    method: str
    warnings: list[str]


def tried(variant: Variant, rules: Rules, plan: Plan) -> Trial:
    found = solved(variant, plan)
    structure = found.analysis.structure
    point = trial_values(structure)
    sizes = {str(answer.asked): answer.value.approximate(point) for answer in found.answers if answer.value}
    identity = sha256(dumps(structure.problem).encode()).digest()
    return Trial(_fault(found, rules), identity, sizes, found.analysis.method, found.warnings)


def _fault(found: Solved, rules: Rules) -> str | None:
    for answer in found.answers:
        if rules.nonzero and not answer.value and not _is_idle(answer, found):
            return f"{answer.asked} is zero"
        if rules.tidy and not _is_tidy(answer.value, rules.tidy):
            return f"{answer.asked} is not tidy"
    return None


def _is_idle(answer: Answer, found: Solved) -> bool:
    """With no `find`, a beam's lengthwise reaction is asked for even where no support pushes that way."""
    alike = (other.value for other in found.answers if other.target.component == "fx")
    return not found.variant.problem.find and answer.target.component == "fx" and not any(alike)


def _is_tidy(value: Exact, largest: int) -> bool:
    numbers = coefficients(value)
    return numbers is not None and all(n.is_rational and n.fraction.denominator <= largest for n in numbers.values())


class Kept:
    """The candidates accepted so far, beside which the next is judged."""

    def __init__(self, rules: Rules, tolerance: float) -> None:
        self._apart, self._tolerance = rules.apart, tolerance
        self._identities: set[bytes] = set()
        self._sizes: dict[str, list[float]] = defaultdict(list)  # each in order

    def objection(self, trial: Trial) -> str | None:
        if trial.identity in self._identities:
            return "the problem repeats another variant"
        close = (asked for asked, size in trial.sizes.items() if self._apart and self._is_taken(asked, size))
        return trial.fault or next((f"{asked} is too close to another variant's" for asked in close), None)

    def add(self, trial: Trial) -> None:
        self._identities.add(trial.identity)
        for asked, size in trial.sizes.items():
            insort(self._sizes[asked], size)

    def _is_taken(self, asked: str, size: float) -> bool:
        sizes = self._sizes[asked]
        place = bisect(sizes, size)
        share = allowed(self._tolerance)
        neighbours = sizes[max(place - 1, 0) : place + 1]
        return any(abs(size - other) <= share * max(abs(size), abs(other)) for other in neighbours)
