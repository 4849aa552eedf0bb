"""One student's paper, and its worked solutions."""

from collections.abc import Sequence
from dataclasses import dataclass

from classical.exact import ZERO, symbol, total
from classical.exam.plan import Plan, label
from classical.exam.question import letter, positive, stated, task, unit, wanted
from classical.exam.students import Student
from classical.exam.variants import Solved
from classical.mechanics.phrase import Phrase
from classical.methods.catalogue import title
from classical.model import Problem
from classical.report.blocks import Blanks, Block, Document, Heading, PageBreak, Paragraph
from classical.report.maths.plain import plain
from classical.report.narration.page import Page
from classical.report.notation import Notation

_LINE_TO_WRITE_ON = "." * 24 + "\N{NO-BREAK SPACE}"


def notation_of(plan: Plan) -> Notation:
    return Notation(plan.style.lang, plan.style.digits, None, plan.style.templates)


def headed(plan: Plan, blocks: Sequence[Block], *kind: Phrase) -> Document:
    """Under the course, with the date and the kind of document beneath it."""
    n = notation_of(plan)
    subtitle = " · ".join(filter(None, [plan.date, *map(n.plain, kind)]))
    course = plan.course or n.plain(Phrase("exam.untitled"))
    return Document(course, tuple(blocks), subtitle, plan.style.lang, n.section("page"))


def problem_heading(n: Notation, place: int, problem: Problem) -> Heading:
    text = n.say(Phrase("exam.titled" if problem.title else "exam.problem", number=place, title=problem.title))
    if problem.points:
        text = n.say(Phrase("exam.worth", problem=text, points=_points(n, [problem])))
    return Heading(text, 1)


def _points(n: Notation, problems: Sequence[Problem]) -> Phrase:
    points = total(problem.points or ZERO for problem in problems)
    return Phrase("exam.points", points=plain(n.decimal(points)), count=points)


@dataclass(frozen=True)
class Booklet:
    number: int
    student: Student
    problems: Sequence[Solved]
    plan: Plan

    def paper(self) -> Document:
        n, illustrated = notation_of(self.plan), self.plan.format != "text"
        blanks = [key for key in ("name", "id") if not getattr(self.student, key)]
        blanks += [] if self.plan.date else ["date"]
        front = [*self._student(n), Blanks(tuple(n.say(Phrase(f"exam.{key}_line")) for key in blanks))]
        problems = [found.analysis.structure.problem for found in self.problems]
        if len(problems) > 1:
            worth = _points(n, problems) if all(problem.points for problem in problems) else None
            key = "exam.answer_all_for" if worth else "exam.answer_all"
            front.append(Paragraph(n.say(Phrase(key, problems=len(problems), points=worth))))
        pages = [_set(stated(found, self.plan.style, illustrated), found) for found in self.problems]
        return self._bound(n, front, pages)

    def solutions(self, workings: Sequence[Sequence[Block]]) -> Document:
        """Each problem's own heading takes the place of the one that opens its working."""
        n = notation_of(self.plan)
        pages = [
            [Paragraph(n.say(Phrase("exam.solved_by", method=title(found.analysis.method)))), *blocks[1:]]
            for found, blocks in zip(self.problems, workings, strict=True)
        ]
        return self._bound(n, self._student(n), pages, Phrase("exam.solutions"))

    def _student(self, n: Notation) -> list[Block]:
        if not self.student.name:
            return []
        key = "exam.student_with_id" if self.student.id else "exam.student"
        return [Paragraph(n.say(Phrase(key, name=self.student.name, id=self.student.id)))]

    def _bound(self, n: Notation, front: list[Block], pages: Sequence[Sequence[Block]], *kind: Phrase) -> Document:
        variant = Phrase("exam.variant", number=label(self.number))
        blocks = list(front)
        for place, (found, page) in enumerate(zip(self.problems, pages, strict=True), 1):
            # Loose sheets get mixed up, so each says whose it is.
            blocks += [PageBreak(), Paragraph(n.say(variant))] if place > 1 else []
            blocks += [problem_heading(n, place, found.analysis.structure.problem), *page]
        return headed(self.plan, blocks, variant, *kind)


def _set(page: Page, found: Solved) -> list[Block]:
    """In the signs of the method, which are those of the worked solution and of `check`."""
    symbols = [symbol(name) for name in sorted(page.structure.problem.symbols)]
    in_symbols = symbols and any(answer.value.symbols or answer.is_movement for answer in found.answers)
    note = Phrase("exam.in_symbols", symbols=symbols) if in_symbols else None
    page.paragraph(*task(page, found.analysis.method), note)
    sense = found.analysis.derivation.names.sense
    page.table(
        [None, *(Phrase(f"exam.{key}") for key in ("quantity", "positive", "answer"))],
        (
            [
                letter(index),
                wanted(page, found, answer),
                positive(page, answer.target, sense),
                (_LINE_TO_WRITE_ON, unit(page, answer)),
            ]
            for index, answer in enumerate(found.answers)
        ),
        "llll",
    )
    return page.blocks
