"""The best choices of redundants, with the hand work that each causes."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from classical.mechanics.phrase import Phrase
from classical.mechanics.stability import stable
from classical.mechanics.structure import Structure
from classical.methods.force.method import advice, named_releases
from classical.methods.force.redundant_choice import Choice, assess, ranked_choices
from classical.model import Problem, Target
from classical.report.blocks import Document
from classical.report.data import FORMAT
from classical.report.figures.shapes import Drawing
from classical.report.maths.nodes import Digits, Letter, Script
from classical.report.narration.methods.effort import tabulate_efforts
from classical.report.narration.page import Page
from classical.report.printable import Printable
from classical.report.style import Style

if TYPE_CHECKING:
    from classical.report.figures.illustrator import Illustrator

_DRAWN = 6


class RedundantChoices(Printable):
    def __init__(self, problem: Problem, count: int, own: Sequence[Sequence[Target]] = ()) -> None:
        """The user's `own` sets, and the problem's, are rated beside the best."""
        own = [*own, *([problem.redundants] if problem.redundants else [])]
        self._structure = structure = stable(Structure.of(problem, [target for targets in own for target in targets]))
        choices = ranked_choices(structure, count) if structure.indeterminacy else []
        for targets in own:
            with advice(structure):
                releases = tuple(named_releases(structure, targets))
                effort = assess(structure, releases)
            if all(set(targets) != set(_targets(choice)) for choice in choices):
                choices.append(Choice(releases, effort))
        self._choices = sorted(choices, key=lambda choice: choice.effort.total)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "indeterminacy": {"static": self._structure.indeterminacy},
            "choices": [
                {
                    "redundants": list(map(str, _targets(choice))),
                    **choice.effort._asdict(),
                    "effort": choice.effort.total,
                }
                for choice in self._choices
            ],
        }

    def _document(self, style: Style, illustrated: bool) -> Document:
        page, degree = Page(self._structure, style, illustrated), self._structure.indeterminacy
        page.paragraph(
            Phrase("surveys.indeterminate" if degree else "surveys.determinate", degree=degree),
            Phrase("redundants.explained") if degree else None,
        )
        listed = [(", ".join(map(str, _targets(choice))), choice.effort) for choice in self._choices]
        tabulate_efforts(page, None, listed)
        page.figures(
            (partial(_sketch, _targets(choice)), Phrase("force.primary_number", number=number))
            for number, choice in enumerate(self._choices[:_DRAWN], 1)
        )
        return page.titled(Phrase("redundants.title"))


def _targets(choice: Choice) -> list[Target]:
    return [release.target for release in choice.releases]


def _sketch(targets: list[Target], draw: "Illustrator") -> Drawing:
    arrows = {target: (Script(Letter("X"), Digits(str(number))),) for number, target in enumerate(targets, 1)}
    return draw.primary(targets, arrows, False, small=True)
