"""Choosing a problem's variants: the first of the shuffled grid that meet `require` and the rules of fairness.

A candidate is judged only beside those before it, so neither the number asked for nor the workers change the choice.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice, tee

from classical.errors import InputError, LimitError
from classical.exact import ZERO, Exact
from classical.exam.fairness import Kept, Rules, tried
from classical.exam.grid import Grid, Values
from classical.exam.plan import Plan
from classical.exam.variants import Variant
from classical.exam.workers import Workers
from classical.model import Condition, Problem
from classical.model.symbols import resolved

DEFAULT_TRIES = 1000
_LOOKS_PER_TRY, _LOOKS_PER_VARIANT = 50, 200  # `require` costs far less to test than a solution


@dataclass(frozen=True)
class Selection:
    variants: list[Variant]
    warnings: list[str]


@dataclass(frozen=True)
class Selector:
    seed: str
    count: int
    rules: Rules
    tries: int  # candidates solved and dropped in a row, before giving up
    plan: Plan

    def select(self, name: str, problem: Problem, workers: Workers, advance: Callable[[], object]) -> Selection:
        """A problem with no `vary` has one variant, and no rule applies to it."""
        count, rules = (self.count, self.rules) if problem.vary else (1, Rules())
        grid, dropped, kept = Grid(problem.vary), Counter[str](), Kept(rules, self.plan.tolerance)
        chosen: list[Variant] = []
        warnings: dict[str, None] = {}
        failures = 0
        candidates, sent = tee(self._candidates(name, problem, grid, dropped))
        with closing(workers.map(partial(tried, rules=rules, plan=self.plan), sent)) as trials:
            for candidate, trial in zip(candidates, trials, strict=True):
                if objection := kept.objection(trial):
                    dropped[objection] += 1
                    failures += 1
                else:
                    if not chosen:  # one method for everyone, and written in each file, where `check` finds it
                        problem = replace(problem, method=trial.method)
                    chosen.append(replace(candidate, problem=problem))
                    kept.add(trial)
                    warnings |= dict.fromkeys(trial.warnings)
                    failures = 0
                    advance()
                if len(chosen) == count:
                    return Selection(chosen * (self.count // count), list(warnings))
                if failures == self.tries:
                    break
        raise self._too_few(name, len(chosen), grid.size, dropped)

    def _candidates(self, name: str, problem: Problem, grid: Grid, dropped: Counter[str]) -> Iterator[Variant]:
        looks = _LOOKS_PER_TRY * self.tries + _LOOKS_PER_VARIANT * self.count
        requirements = list(map(_Requirement, problem.require))
        for values in islice(grid.shuffled(f"{self.seed}\n{name}"), looks):
            broken = next((r.condition for r in requirements if r.is_broken({**problem.values, **values})), None)
            if broken is None:
                yield Variant(name, problem, values)
            else:
                dropped[f"`{broken}` does not hold"] += 1

    def _too_few(self, name: str, found: int, size: int, dropped: Counter[str]) -> InputError | LimitError:
        seen = found + dropped.total()
        causes = "".join(f"\n  in {times:,}, {cause}" for cause, times in dropped.most_common())
        advice = "Give `vary` more values" + (", loosen the conditions," if dropped else "") + " or ask for fewer"
        if seen == size:
            exist = {0: "0 variants exist", 1: "only 1 variant exists"}.get(found, f"only {found:,} variants exist")
            told = f"{exist}, not {self.count:,}. `vary` gives {size:,} sets of values"
            return InputError(f"{name}: {told}{':' if causes else '.'}{causes}\n{advice}.")
        told = f"only {found:,} of {self.count:,} variants were found in {seen:,} of the {size:,} sets of values"
        return LimitError(f"{name}: {told}:{causes}\n{advice}; --tries {10 * self.tries} searches longer.")


class _Requirement:
    """One entry of `require`. A search may test it very often, so plain numbers take a short cut."""

    def __init__(self, condition: Condition) -> None:
        self.condition, self._difference = condition, condition.left - condition.right
        self._symbols = self._difference.symbols
        self._is_plain = all(atom.kind == "symbol" for atom in self._difference.atoms)
        self._allowed = [sign for sign in (-1, 0, 1) if replace(condition, left=Exact(sign), right=ZERO).holds()]

    def is_broken(self, values: Values) -> bool:
        point = {name: values[name].fraction for name in self._symbols if name in values and values[name].is_rational}
        try:
            if self._is_plain and len(point) == len(self._symbols):
                size = self._difference.approximate(point)  # rounded only once, so its sign is exact
                return (size > 0) - (size < 0) not in self._allowed
            return self.condition.holds(resolved(values)) is False
        except (InputError, ArithmeticError):
            return False  # such as a division by zero, which the variant's own refusal will name
