"""Every method that applies to a problem, side by side."""

from collections.abc import Sequence
from typing import Any

from classical.analysis import Analysis, ObjectionError, analyse
from classical.errors import CrossCheckError
from classical.exact.budget import DEFAULT_SECONDS
from classical.exact.formula import Name
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import Results, dimension_of
from classical.methods.catalogue import METHODS
from classical.model import Problem, Target
from classical.model.targets import REACTIONS
from classical.report import data
from classical.report.blocks import Document
from classical.report.narration.page import Cell, Page
from classical.report.narration.targets import LETTERS, describe
from classical.report.notation import Notation
from classical.report.printable import Printable
from classical.report.style import Style
from classical.report.text import Text

_COLUMNS = 3  # results beside each method


class Comparison(Printable):
    """`methods` are those that apply. They have all given exactly the same results."""

    def __init__(self, analyses: list[Analysis], objections: dict[str, Phrase]) -> None:
        self._analyses, self._objections = analyses, objections
        self.methods = tuple(analysis.method for analysis in analyses)

    def to_dict(self) -> dict[str, Any]:
        methods: dict[str, Any] = {
            method: {"applies": False, "reason": Notation().plain(reason)}
            for method, reason in self._objections.items()
        }
        for analysis in self._analyses:
            tree = data.result_tree(analysis)
            results = data.converted({key: tree[key] for key in ("reactions", "find", "check")}, data.as_json)
            methods[analysis.method] = {"applies": True, "unknowns": analysis.derivation.unknown_count, **results}
        return {"format": data.FORMAT, "methods": {method: methods[method] for method in METHODS}}

    def _document(self, style: Style, illustrated: bool) -> Document:
        first = self._analyses[0].results
        page = Page(first.structure, style, illustrated)
        reactions = [Target(node, component) for node in first.forces.reactions for component in REACTIONS]
        targets = list(dict.fromkeys([*first.structure.problem.find, *filter(first.value, reactions)]))
        page.figure(lambda draw: draw.problem(), Phrase("opening.figure"))
        _side_by_side(page, self._analyses, targets[:_COLUMNS])
        _common_results(page, first, targets)
        if self._objections:
            page.step("surveys.not_applying")
            page.bullets(Phrase("surveys.objection", method=m, reason=reason) for m, reason in self._objections.items())
        return page.titled(Phrase("surveys.comparison"))


def _side_by_side(page: Page, analyses: Sequence[Analysis], targets: Sequence[Target]) -> None:
    page.step("surveys.applying")
    page.say("surveys.applying_why")
    headings = [_heading(page, analyses[0].results, target) for target in targets]
    page.table(
        [Phrase("surveys.method"), Phrase("surveys.unknowns"), *headings],
        ([each.method, str(each.derivation.unknown_count), *map(each.results.value, targets)] for each in analyses),
    )


def _common_results(page: Page, results: Results, targets: Sequence[Target]) -> None:
    def amount(target: Target) -> Cell:
        value = results.value(target)
        return "–" if value is None else page.notation.amount(value, dimension_of(target))

    page.step("surveys.common")
    page.say("surveys.common_why")
    page.table(
        [Phrase("working.quantity"), Phrase("working.value")],
        ([page.capitalised(describe(page, target)), amount(target)] for target in targets),
    )


def _heading(page: Page, results: Results, target: Target) -> Text:
    values = filter(None, [results.value(target)])
    label = (
        Name(LETTERS[target.component], target.owner) if target.on_node else page.capitalised(describe(page, target))
    )
    return page.heading_of(label, dimension_of(target), values)


def compare(problem: Problem, *, time_limit: float = DEFAULT_SECONDS) -> Comparison:
    """Solve by every method that applies, and insist that they agree exactly."""
    analyses, objections = [], {}
    for method in METHODS:
        try:
            analyses.append(analyse(problem, method, seconds=time_limit))
        except ObjectionError as error:
            objections[method] = error.reason
    answers = analyses[0].results.answers()  # the force method takes every structure, so there is a first
    for other in analyses[1:]:
        if other.results.answers() != answers:
            raise CrossCheckError(f"{analyses[0].method} and {other.method} disagree. This is a fault in Classical.")
    return Comparison(analyses, objections)
