"""`check`, and the report that it returns."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

from classical.exact import Exact
from classical.exact.budget import DEFAULT_SECONDS
from classical.marking.closeness import read_tolerance
from classical.marking.following import Judgement, Status
from classical.marking.marker import Marked, Marker, Route
from classical.marking.narration import marking_report
from classical.marking.sheet import Answers, read_sheet
from classical.model import Problem
from classical.report.blocks import Document
from classical.report.data import as_json
from classical.report.printable import Printable
from classical.report.style import Style
from classical.solution import Redundants

FORMAT = 1


class Verdict(NamedTuple):
    status: Status
    name: str  # as it was typed
    value: str  # likewise


class Report(Printable):
    """The verdicts on one person's answers. With `hints`, no format holds a right value or a cause."""

    def __init__(self, marked: Marked, hints: bool = False) -> None:
        self._marked, self._hints = marked, hints

    @cached_property
    def verdicts(self) -> Mapping[str, Verdict]:
        """By the names that the solution prints, in the order of its working."""
        return {
            answer.name: Verdict(status, answer.entry.name, answer.entry.value)
            for answer, status, _ in self._marked.judgements
        }

    @property
    def first_error(self) -> str | None:
        """The name of the earliest answer that is not correct."""
        return next((error.answer.name for error in self._marked.errors), None)

    def to_dict(self) -> dict[str, Any]:
        marked, analysis = self._marked, self._marked.analysis
        cause = None if self._hints else marked.cause
        return {
            "format": FORMAT,
            "name": marked.sheet.name,
            "method": analysis.method,
            "signs": "anticlockwise" if analysis.derivation.names.sense == 1 else "clockwise",
            "redundants": analysis.derivation.summary().get("released"),
            "full_equations": analysis.options.full_equations,
            "tolerance": marked.closeness.tolerance,
            "verdicts": {judgement.answer.name: self._verdict(judgement) for judgement in marked.judgements},
            "first_error": self.first_error,
            "cause": cause and cause.key.removeprefix("marking."),
            "equilibrium_breaks": [{"joint": balance.joint, "axis": balance.axis} for balance in marked.breaks],
            "unanswered": marked.sheet.unanswered,
        }

    def _verdict(self, judgement: Judgement) -> dict[str, Any]:
        answer = judgement.answer

        def written(value: Exact | None) -> dict[str, Any] | None:
            return None if value is None else as_json(value * answer.factor)

        verdict = {"status": judgement.status, "typed": answer.entry.name, "given": written(answer.value)}
        if self._hints:
            return verdict
        right = self._marked.glossary.truth[answer.step]
        return verdict | {"expected": written(right), "from_own_values": written(judgement.followed)}

    def _document(self, style: Style, illustrated: bool) -> Document:
        return marking_report(self._marked, style, self._hints)

    def __repr__(self) -> str:
        return f"<Report on {len(self.verdicts)} answers; first error {self.first_error}>"


def check(
    problem: Problem,
    answers: Answers,
    method: str | None = None,
    redundants: Redundants | None = None,
    *,
    tolerance: float | str | None = None,
    hints: bool = False,
    time_limit: float = DEFAULT_SECONDS,
) -> Report:
    """Find where a hand calculation first went wrong.

    `answers` is the path of an answers file, a mapping with such a file's keys, or just a mapping of names to values.
    `method`, `redundants` and `tolerance` ("0.5%", or 0.005) stand in place of the file's own.
    """
    allowed = None if tolerance is None else read_tolerance(tolerance)
    return Report(Marker(problem, time_limit).mark(read_sheet(answers), Route(method, redundants), allowed), hints)
