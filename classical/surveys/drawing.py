"""What was understood of a problem, without solving it."""

from typing import Any

from classical.errors import InputError, UnstableError
from classical.mechanics.phrase import Phrase
from classical.mechanics.stability import stable
from classical.mechanics.structure import Structure
from classical.model import Problem
from classical.report.blocks import Document
from classical.report.narration.opening import assumptions, narrate_problem
from classical.report.narration.page import Page
from classical.report.narration.targets import describe
from classical.report.printable import Printable
from classical.report.style import Style


class Picture(Printable):
    """A mechanism is drawn too, since its picture shows what is missing."""

    def __init__(self, problem: Problem) -> None:
        self._structure, self.fault = Structure.of(problem.substituted()), None
        try:
            self._structure = stable(self._structure)
        except (UnstableError, InputError) as error:
            self.fault = str(error)

    def to_dict(self) -> dict[str, Any]:
        import yaml

        from classical.reading import dumps

        return dict(yaml.safe_load(dumps(self._structure.problem)))

    def svg(self, **style: Any) -> str:
        from classical.report.figures.svg import svg

        return svg(Page(self._structure, Style(**style)).draw.problem())

    def _document(self, style: Style, illustrated: bool) -> Document:
        page, problem = Page(self._structure, style, illustrated), self._structure.problem
        narrate_problem(page)
        if problem.find:
            page.say("opening.find", asked=[describe(page, target) for target in problem.find])
        page.paragraph(*assumptions(page))
        degree = self._structure.indeterminacy
        if self.fault:
            page.say("surveys.unsolvable", degree=degree)
        else:
            page.say("surveys.indeterminate" if degree else "surveys.determinate", degree=degree)
        return page.document(problem.title or page.notation.plain(Phrase("opening.problem")))
