"""One way through: a problem, a method's derivation, and the check against the numeric core."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from numbers import Real

from classical.errors import InputError, LimitError, NotApplicableError
from classical.exact.budget import DEFAULT_SECONDS, OutOfTimeError, SwellingError, time_budget
from classical.exact.collector import collector_paused
from classical.mechanics.extremes import Extremes, extremes
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import Results
from classical.mechanics.stability import stable
from classical.mechanics.structure import Structure
from classical.methods.catalogue import method_named
from classical.methods.choice import choose_method
from classical.methods.common.derivation import Derivation
from classical.methods.options import Options
from classical.model import Problem
from classical.numeric import CrossCheck
from classical.verification import verify, verify_extremes


class ObjectionError(NotApplicableError):
    """Its reason is a phrase, so that it can be told in any language."""

    def __init__(self, method: str, reason: Phrase, instead: str) -> None:
        super().__init__(method, reason, instead)
        self.method, self.reason, self.instead = method, reason, instead


@dataclass(frozen=True, eq=False)
class Analysis:
    method: str
    reason: Phrase | None  # why this method, where it was chosen for the user
    options: Options
    derivation: Derivation
    check: CrossCheck
    seconds: float = DEFAULT_SECONDS

    @property
    def results(self) -> Results:
        return self.derivation.results

    @property
    def structure(self) -> Structure:
        return self.derivation.structure

    @cached_property
    def extremes(self) -> dict[tuple[str, str], Extremes]:
        """Of M, V and deflection in each member. Found only when asked for, and then cross-checked too."""
        structure = self.structure
        found = {
            (member, component): extremes(self.results.curve(member, component), structure.assumptions)
            for member in structure.spans
            for component in ("M", "V", "deflection")
        }
        verify_extremes(structure, found)
        return found


def analyse(
    problem: Problem, method: str | None = None, options: Options | None = None, seconds: float = DEFAULT_SECONDS
) -> Analysis:
    options = options or Options()
    with budgeted(problem, seconds), collector_paused():
        structure = stable(Structure.of(problem.substituted(), [cut for cuts in options.primaries for cut in cuts]))
        method, reason = method or problem.method, None
        if not method:
            method, reason = choose_method(structure)
        if objection := method_named(method).objection(structure):
            raise ObjectionError(method, objection, choose_method(structure)[0])
        derivation = method_named(method).derive(structure, options)
        return Analysis(method, reason, options, derivation, verify(derivation.results), seconds)


@contextmanager
def budgeted(problem: Problem, seconds: float = DEFAULT_SECONDS) -> Iterator[None]:
    """Run exact algebra within its time, and say what would help if it swells."""
    if isinstance(seconds, bool) or not isinstance(seconds, Real) or not seconds > 0:
        raise InputError(f"the time limit is a positive number of seconds, not {seconds!r}")
    try:
        with time_budget(float(seconds)):
            yield
    except SwellingError as error:
        advice = _advice(problem)
        if isinstance(error, OutOfTimeError):
            advice += f", or allow more than {float(seconds):g} s with --time-limit"
        raise LimitError(f"{error}. {advice}.") from None


def _advice(problem: Problem) -> str:
    """Symbols in lengths swell the algebra most, then the surds of different slopes, then the other symbols."""
    free = problem.symbols - set(problem.values)
    in_lengths = free & {name for point in problem.nodes.values() for size in point for name in size.symbols}
    ends = (zip(problem.nodes[m.start], problem.nodes[m.end], strict=True) for m in problem.members.values())
    runs = ([b - a for a, b in pairs] for pairs in ends)
    slopes = {frozenset((dx, -dx, dy, -dy)) for dx, dy in runs if dx and dy}
    names = sorted(in_lengths or free)
    if in_lengths or len(names) > len(slopes):
        return f"Give values to {', '.join(names)} (--set {names[0]}=…)"
    return "Choose coordinates that give fewer different irrational lengths" if slopes else "Solve a smaller structure"
