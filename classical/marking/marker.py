"""Marking one answers file by the route that its author took."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from classical.analysis import Analysis, budgeted
from classical.errors import InputError, LimitError, NotApplicableError
from classical.marking.answers import Answer, Reader
from classical.marking.bindings import bindings
from classical.marking.causes import likely_cause
from classical.marking.closeness import DEFAULT_TOLERANCE, Closeness
from classical.marking.conventions import reversed_throughout, turned, turns
from classical.marking.equilibrium import Balance, balances
from classical.marking.following import Follower, Judgement
from classical.marking.glossary import Glossary, OtherRouteError
from classical.marking.repeats import implied_values
from classical.marking.sheet import Sheet
from classical.marking.trials import with_own_trials
from classical.mechanics.phrase import Phrase
from classical.methods.catalogue import METHODS
from classical.model import Problem
from classical.solution import Redundants, solve

_GUESS_SECONDS = 2.0  # for a method that is tried only because the file names none


class Route(NamedTuple):
    method: str | None = None
    redundants: Redundants | None = None
    signs: str | None = None
    full_equations: bool | None = None
    precision: int | None = None


@dataclass(frozen=True)
class Marked:
    sheet: Sheet
    glossary: Glossary
    closeness: Closeness
    judgements: Sequence[Judgement]
    is_reversed: bool = False  # every moment and rotation is right in the opposite convention

    @property
    def analysis(self) -> Analysis:
        return self.glossary.analysis

    @property
    def errors(self) -> list[Judgement]:
        return [judgement for judgement in self.judgements if judgement.status != "correct"]

    @property
    def harshness(self) -> tuple[int, int, int]:
        """A FEM is read as FEM′ only where that saves a fault: later answers may show that it was used as FEM."""
        renamed = sum(answer.step.letter == "FEM'" != answer.item.identity.letter for answer, _, _ in self.judgements)
        slips = [error for error in self.errors if error.is_fault and not (self.is_reversed and turns(error.answer))]
        return len(slips) + self.is_reversed, renamed, len(self.errors)

    @cached_property
    def cause(self) -> Phrase | None:
        """The verdicts stand even where the search for a cause runs out of time."""
        if self.is_reversed and turns(self.errors[0].answer):
            return Phrase("marking.opposite_convention")
        with suppress(LimitError), budgeted(self.analysis.structure.problem, self.analysis.seconds):
            return likely_cause(self.judgements, self.glossary, self.closeness)
        return None

    @cached_property
    def breaks(self) -> list[Balance]:
        """The sums of equilibrium that hold an error and do not come to zero."""
        errors = {error.answer.name for error in self.errors}
        return [
            balance
            for balance in balances([judgement.answer for judgement in self.judgements], self.analysis.results)
            if not errors.isdisjoint(balance.terms)
            and not self.closeness.is_negligible(balance.residual / 2, [balance.loads, *balance.terms.values()])
        ]


class Marker:
    """Solves each route once, however many people took it."""

    def __init__(self, problem: Problem, seconds: float) -> None:
        if not isinstance(problem, Problem):
            raise InputError(f"a Problem is needed, not {type(problem).__name__}: read a file with classical.load")
        self.problem, self.seconds = problem, seconds
        self._solved: dict[Route, Analysis] = {}

    def analysis(self, route: Route, seconds: float | None = None) -> Analysis:
        if route.redundants is not None and not isinstance(route.redundants, str):
            route = route._replace(redundants=tuple(route.redundants))
        if route not in self._solved:
            options = {key: value for key, value in route._asdict().items() if value is not None}
            problem = replace(self.problem, method=options.pop("method")) if route.method else self.problem
            analysis = solve(problem, **options, time_limit=seconds or self.seconds)._analysis
            if route.signs and analysis.derivation.names.sense != analysis.options.sense:
                raise OtherRouteError(
                    f"in the {analysis.method} solution, moments and rotations are never {route.signs}: "
                    "leave `signs` out and use the signs that it prints, or name the method that was used"
                )
            self._solved[route] = replace(analysis, seconds=self.seconds)
        return self._solved[route]

    def mark(self, sheet: Sheet, route: Route, tolerance: float | None) -> Marked:
        """What `route` and `tolerance` leave open is taken from the sheet."""
        if not any(entry.value for entry in sheet.entries):
            raise InputError(f"{sheet.source}: no answer is filled in")
        route = Route(*(getattr(sheet, key) if value is None else value for key, value in route._asdict().items()))
        if route.redundants and not route.method and self.problem.method != "virtual-work":
            route = route._replace(method="force")
        tolerance = next(size for size in (tolerance, sheet.tolerance, DEFAULT_TOLERANCE) if size is not None)
        try:
            return self._kindest(sheet, route, tolerance)
        except OtherRouteError:
            # With no method named anywhere, the names themselves tell which one was used.
            for method in () if route.method or self.problem.method else METHODS:
                with suppress(InputError, NotApplicableError, LimitError):
                    self.analysis(route._replace(method=method), min(self.seconds, _GUESS_SECONDS))
                    return self._kindest(sheet, route._replace(method=method), tolerance)
            raise

    def _kindest(self, sheet: Sheet, route: Route, tolerance: float) -> Marked:
        found: list[Marked] = []
        refusals = []
        for analysis in self._routes(route):
            try:
                for marked in self._markings(sheet, analysis, tolerance):
                    if not marked.errors:
                        return marked
                    found.append(marked)
            except OtherRouteError as error:
                refusals.append(error)
        if not found:
            raise refusals[0]
        return min(found, key=lambda marked: marked.harshness)

    def _routes(self, route: Route) -> Iterator[Analysis]:
        """Unless they say, a person may have written either equation at a pinned end."""
        yield (first := self.analysis(route))
        if route.full_equations is None and getattr(getattr(first.derivation, "frame", None), "pinned", None):
            yield self.analysis(route._replace(full_equations=True))

    def _markings(self, sheet: Sheet, analysis: Analysis, tolerance: float) -> list[Marked]:
        with budgeted(analysis.structure.problem, self.seconds):
            reader, closeness = Reader(self.problem, analysis.structure), Closeness(analysis.structure, tolerance)
            answers = reader.answers(sheet, glossary := Glossary(analysis, reader.position))
            if own := with_own_trials(analysis, answers):
                answers = reader.answers(sheet, glossary := Glossary(own, reader.position))
            accounts = _accounts(answers, glossary, closeness)
            return [Marked(sheet, glossary, closeness, *account) for account in accounts]


def _accounts(
    answers: Sequence[Answer], glossary: Glossary, closeness: Closeness
) -> Iterator[tuple[list[Judgement], bool]]:
    """The verdicts under each account of what the person did, and whether it reverses their convention."""
    found = []
    for bound in bindings(answers, glossary, closeness):
        found.append(Follower(glossary, closeness, bound, {}).follow())
        if implied := implied_values(found[-1], glossary, closeness):
            found.append(Follower(glossary, closeness, bound, implied).follow())
    kindest = min(found, key=lambda judgements: sum(judgement.is_fault for judgement in judgements))
    if sum(turns(answer) and status != "correct" for answer, status, _ in kindest) > 1:
        for bound in bindings(turned(answers), glossary, closeness):
            if verdicts := reversed_throughout(kindest, Follower(glossary, closeness, bound, {}).follow()):
                yield verdicts, True
    yield from ((judgements, False) for judgements in found)
