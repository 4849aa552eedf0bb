"""One HTML file that needs no network, and the plainer HTML that a question bank takes."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from html import escape
from pathlib import Path

from classical.report.blocks import Document
from classical.report.figures.shapes import Drawing
from classical.report.figures.svg import svg
from classical.report.formats.clauses import clauses, cut
from classical.report.formats.equations import has_matrix
from classical.report.formats.layouts import fill
from classical.report.formats.page import Printer, page
from classical.report.formats.ruler import PAPER
from classical.report.formats.spelling import Spelling
from classical.report.maths.breaking import break_line
from classical.report.maths.latex import is_tall, latex
from classical.report.maths.mathml import mathml
from classical.report.maths.nodes import Letter, Math, Row

_RULER = replace(PAPER, reflows=True)
_PHONE, _DESKTOP = 13, 28  # em: the widest piece of an equation; a stacked fraction is worth scrolling for


def render(document: Document, templates: Path | None = None, fragment: bool = False) -> str:
    text = Spelling(escape, partial(mathml, inline=True), "<strong>%s</strong>")
    printer = Printer(text, partial(_reflowing, spell=mathml), svg, _RULER)
    return fill("fragment.html" if fragment else "document.html", page(document, printer), templates)


def html_fragment(document: Document, image: Callable[[Drawing], str], templates: Path | None = None) -> str:
    """The blocks alone, with no title, style or script. Mathematics is `\\( … \\)`, and `image` gives an address."""

    def picture(drawing: Drawing) -> str:
        style = f"width:{drawing.width:.0f}mm;max-width:100%"
        return f'<img src="{escape(image(drawing))}" alt="{escape(document.labels.get("figure", ""))}" style="{style}">'

    text = Spelling(_inert, lambda math: rf"\({escape(latex(math, inline=True))}\)", "<strong>%s</strong>")
    display = partial(_reflowing, spell=lambda math: rf"\(\displaystyle {escape(latex(math))}\)")
    return fill("body.html", page(document, Printer(text, display, picture, _RULER)), templates)


def _inert(string: str) -> str:
    """MathJax looks for its delimiters within one element, so a span keeps typed ones from counting."""
    return escape(string).replace("\\", "<span>\\</span>").replace("$", "<span>$</span>")


def _reflowing(math: Math, spell: Callable[[Math], str]) -> str:
    """A browser cannot break a formula, so it is given pieces: it breaks before a relation, or else before a term."""
    if has_matrix(math):
        return f'<span class="clause">{spell(math)}</span>'
    spans = []
    for clause in clauses(math):
        terms = [_carried(term) if index else term for index, term in enumerate(cut(clause, "binary"))]
        pieces = [piece for term in terms for piece in break_line(term, _DESKTOP if is_tall(term) else _PHONE)]
        spans.append(f'<span class="clause">{"".join(map(spell, pieces))}</span>')
    return "".join(spans)


def _carried(term: Row) -> Row:
    """With an empty letter in front, a leading + or − keeps the spacing of a sum."""
    return Row((Letter(""), *term.items))
