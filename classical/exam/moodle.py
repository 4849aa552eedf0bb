"""The question bank as Moodle XML: a category for each problem, and a cloze question for each variant."""

import re
from base64 import b64encode
from collections.abc import Sequence
from dataclasses import replace
from html import escape

from classical.exact import Exact, symbol
from classical.exam.gaps import Gap, gaps
from classical.exam.plan import Plan, label
from classical.exam.question import letter, positive, stated, task, unit, wanted
from classical.exam.variants import Solved
from classical.mechanics.phrase import Phrase
from classical.report.blocks import Block, Bullets
from classical.report.figures.shapes import Drawing
from classical.report.figures.svg import svg
from classical.report.formats.html import html_fragment
from classical.report.formats.pdf import png
from classical.report.formats.spelling import printable
from classical.report.maths.nodes import Sign, row
from classical.report.narration.page import Page
from classical.report.text import Text

OPENING, CLOSING = b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n', b"</quiz>\n"

_DOTS_PER_INCH = 144
_SLOT = "\ue000"  # no name in a problem can hold this character
_READ_AS_A_GAP = re.compile(r"\{(?=\d*:|#\d)")


def category(course: str, name: str) -> bytes:
    """A single slash parts the levels of a category, and a double one is a slash."""
    levels = [re.sub("^(?=/)|(?<=/)$", " ", level.replace("/", "//")) for level in (course, name) if level]
    path = _text("/".join(["$course$", "top", *map(printable, levels)]))
    return f'<question type="category">\n<category>{path}</category>\n</question>\n'.encode()


def question(number: int, found: Solved, working: Sequence[Block], plan: Plan) -> bytes:
    """In the signs of key.csv, which each gap states. The worked solution is the feedback."""
    page, figures = stated(found, plan.style), _Figures(plan)
    asked = [_asked(page, found, index, plan.tolerance) for index in range(len(found.answers))]
    boxes = [gap for _, own in asked for gap in own]
    note = Phrase("exam.type_coefficients") if any(gap.factor != 1 for gap in boxes) else None
    page.paragraph(*task(page, found.analysis.method), Phrase("exam.type_decimals"), note)
    slots = iter(boxes)
    statement, entries = (figures.html(page, part) for part in (page.blocks, [Bullets(tuple(t for t, _ in asked))]))
    text = statement + re.sub(_SLOT, lambda _: str(next(slots)), entries)
    own = _Figures(plan)  # Moodle keeps the files of each field apart
    name = page.notation.plain(Phrase("exam.question_name", problem=found.variant.name, number=label(number)))
    parts = [
        '<question type="cloze">',
        f"<name>{_text(name)}</name>",
        figures.field("questiontext", text),
        own.field("generalfeedback", own.html(page, working)),
        "</question>\n",
    ]
    return "\n".join(parts).encode(errors="replace")


def _asked(page: Page, found: Solved, index: int, tolerance: float) -> tuple[Text, list[Gap]]:
    n, answer = page.notation, found.answers[index]
    own, point = gaps(answer, found.analysis.results, page.rigidity, tolerance)
    terms = [(_SLOT,) if gap.factor == 1 else (_SLOT, " × ", n.value(gap.factor)) for gap in own]
    slots: Text = tuple(part for term in terms for part in (" + ", *term))[1:]
    what = wanted(page, found, answer)
    if point:
        values = [row(n.value(symbol(name)), Sign("="), n.value(Exact(size))) for name, size in point.items()]
        what = Phrase("exam.evaluated", what=what, values=values)
    return n.say(
        Phrase(
            "exam.gap",
            letter=letter(index),
            what=what,
            way=positive(page, answer.target, 1),
            slots=(*slots, " ", unit(page, answer)),
        )
    ), own


class _Figures:
    """The files of one field of a question."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._files: dict[str, bytes] = {}

    def html(self, page: Page, blocks: Sequence[Block]) -> str:
        """What a person typed cannot become a gap."""
        document = replace(page.document(""), blocks=tuple(blocks))
        return _READ_AS_A_GAP.sub("&#123;", html_fragment(document, self._address, self._plan.style.templates))

    def field(self, tag: str, html: str) -> str:
        files = "".join(
            f'<file name="{name}" path="/" encoding="base64">{b64encode(data).decode()}</file>\n'
            for name, data in self._files.items()
        )
        return f'<{tag} format="html">\n{_text(html)}\n{files}</{tag}>'

    def _address(self, drawing: Drawing) -> str:
        ending, data = ("png", png(drawing, _DOTS_PER_INCH)) if self._plan.typeset else ("svg", svg(drawing).encode())
        name = f"figure-{len(self._files) + 1}.{ending}"
        self._files[name] = data
        return f"@@PLUGINFILE@@/{name}"


def _text(text: str) -> str:
    return f"<text>{escape(text, quote=False)}</text>"
