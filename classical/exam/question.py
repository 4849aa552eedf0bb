"""A problem as it is set, on paper or in Moodle: the data, the method and what is asked, and no answer."""

from dataclasses import replace

from classical.exam.answers import Answer
from classical.exam.variants import Solved
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import dimension_of
from classical.mechanics.span import Span
from classical.methods.catalogue import title
from classical.model import Target
from classical.report.maths.nodes import Math
from classical.report.maths.signs import EMPTY
from classical.report.narration.opening import assumptions, limits, narrate_problem
from classical.report.narration.page import Page
from classical.report.narration.targets import describe
from classical.report.style import Style

_ALONG_AXES = {(1, 0): "right", (-1, 0): "left", (0, 1): "up", (0, -1): "down"}


def stated(found: Solved, style: Style, illustrated: bool = True) -> Page:
    """In full, however large the structure: a summary would leave out data."""
    page = Page(found.analysis.structure, replace(style, detail="full"), illustrated)
    narrate_problem(page)
    page.paragraph(*assumptions(page))
    page.paragraph(page.structure.problem.question or None, *limits(page))
    return page


def task(page: Page, method: str) -> list[Phrase]:
    sentences = [Phrase("exam.task", method=title(method))]
    if (redundants := page.structure.problem.redundants) and method in ("force", "virtual-work"):
        named = [describe(page, redundant) for redundant in redundants]
        sentences.append(Phrase("exam.redundants", redundants=named, count=len(named)))
    return sentences


def wanted(page: Page, found: Solved, answer: Answer) -> Phrase:
    """Where the value jumps at the point, the side is named."""
    what = describe(page, answer.target)
    if found.analysis.results.value_after(answer.target) == answer.value:
        return what
    return Phrase("exam.just_before", what=what, start=page.structure.spans[answer.target.owner].start)


def positive(page: Page, target: Target, sense: int) -> Phrase:
    """The direction that counts as positive. `sense` is 1 where moments and rotations are anticlockwise."""
    component = target.component
    if turns(target):
        return Phrase("opening.ccw" if sense == 1 else "opening.cw")
    if target.on_node:
        return Phrase("opening.right" if component.endswith("x") else "opening.up")
    span = page.structure.spans[target.owner]
    ends = {"start": span.start, "end": span.end}
    if component in ("N", "V"):
        return Phrase(f"exam.positive_{component}")
    if component.endswith("fx"):
        return Phrase("exam.along", **ends)
    across = _across(span)
    if component == "M":
        return Phrase(f"exam.tension_{across}") if across else Phrase("exam.tension_beside", **ends)
    return Phrase(f"opening.{across}") if across else Phrase("exam.across", **ends)


def turns(target: Target) -> bool:
    """Whether its sign follows the method's choice of clockwise or anticlockwise."""
    return target.component.endswith(("mz", "rz", "slope"))


def _across(span: Span) -> str | None:
    """Where local y points, if that is along an axis."""
    return next((way for (x, y), way in _ALONG_AXES.items() if -span.sin == x and span.cos == y), None)


def unit(page: Page, answer: Answer) -> Math:
    """None where the answer may hold symbols. That is judged from the problem, lest it tell which answers are zero."""
    symbols = page.structure.problem.symbols
    is_number = not symbols or (symbols <= page.rigidity.symbols and not answer.is_movement)
    return page.notation.unit(dimension_of(answer.target), answer.value) if is_number else EMPTY


def letter(index: int) -> str:
    """(a) to (z), then (aa), (bb) and so on."""
    return f"({chr(ord('a') + index % 26) * (index // 26 + 1)})"
