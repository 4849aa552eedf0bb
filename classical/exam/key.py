"""Every variant's answers: as rows of CSV, and as a document with one table for each problem."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from classical.exact import symbol
from classical.exam.paper import headed, notation_of
from classical.exam.plan import Plan, label
from classical.exam.question import letter, positive, turns, unit
from classical.exam.students import Student
from classical.exam.variants import Solved
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import dimension_of
from classical.report.blocks import Block, Paragraph, Table
from classical.report.data import as_json
from classical.report.formats.spreadsheet import inert
from classical.report.narration.page import Page
from classical.report.narration.targets import describe
from classical.report.text import Text

COLUMNS = ("variant", "problem", "quantity", "exact", "value", "unit")


class Entry(NamedTuple):
    """One variant's line in the table of one problem, and what stands above the table."""

    above: list[Block]
    header: tuple[Text, ...]
    cells: tuple[Text, ...]


def rows(number: int, found: Solved, student: Student) -> Iterator[list[object]]:
    """`exact` is the JSON's own string, so a minus sign stays: only text that a person typed is made inert."""
    units = found.analysis.structure.problem.units
    for answer in found.answers:
        result = as_json(answer.value)
        # Excel reads a plain CSV file in a Windows code page, and would garble the dot of kN·m.
        unit = units.label(dimension_of(answer.target)).replace("·", "*") if units else ""
        whose = map(inert, student)
        yield [label(number), inert(found.variant.name), answer.path, result["exact"], result["value"], unit, *whose]


def entry(found: Solved, heading: Block, plan: Plan) -> Entry:
    """In the signs that the paper asks for, so that a script is marked by eye."""
    page = Page(found.analysis.structure, plan.style)
    n, values, sense = page.notation, found.variant.values, found.analysis.derivation.names.sense
    header, cells = [page.text(symbol(name)) for name in values], list(values.values())
    legend, turned = [], []
    for index, answer in enumerate(found.answers):
        what, way = describe(page, answer.asked), positive(page, answer.target, sense)
        legend.append(Phrase("exam.legend", letter=letter(index), what=what, way=way))
        header.append((letter(index), " ", unit(page, answer)))
        cells.append(answer.value * sense if turns(answer.target) else answer.value)
        turned += [letter(index)] if turns(answer.target) and sense == -1 else []
    page.paragraph(*legend, Phrase("exam.turned", letters=turned, count=len(turned)) if turned else None)
    return Entry([heading, *page.blocks], tuple(header), tuple((n.short(cell),) for cell in cells))


class Key:
    """Keeps a line of each variant, and nothing else of it."""

    def __init__(self, plan: Plan, students: Sequence[Student]) -> None:
        self._plan, self._students = plan, students
        self._firsts: Sequence[Entry] = ()
        self._lines: list[list[tuple[Text, ...]]] = []

    def add(self, entries: Sequence[Entry]) -> None:
        self._firsts = self._firsts or entries
        self._lines.append([entry.cells for entry in entries])

    def files(self) -> dict[str, bytes]:
        """As PDF wherever that can be made, and in the papers' format too."""
        plan, n = self._plan, notation_of(self._plan)
        blocks: list[Block] = [Paragraph(n.say(Phrase("exam.key_note")))]
        whose = [n.say(Phrase(f"exam.{key}_column")) for key in ("variant", "name")[: 1 + bool(self._students)]]
        for place, first in enumerate(self._firsts):
            lines = tuple((*self._whose(index), *line[place]) for index, line in enumerate(self._lines))
            align = "l" * len(whose) + "r" * len(first.header)
            blocks += [*first.above, Table((*whose, *first.header), lines, align)]
        document = headed(plan, blocks, Phrase("exam.key"))
        formats = {plan.format, *(["pdf"] if plan.typeset else [])} - {"json"}
        return {name: data for format in formats for name, data in plan.files(document, "key", format).items()}

    def _whose(self, index: int) -> list[Text]:
        name = self._students[index].name if index < len(self._students) else ""
        return [(label(index + 1),), *([(name,)] if self._students else [])]
