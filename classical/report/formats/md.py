"""Markdown as GitHub renders it."""

import re
from base64 import b64encode
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from urllib.parse import quote

from classical.report.blocks import Document
from classical.report.figures.shapes import Drawing
from classical.report.figures.svg import svg
from classical.report.formats.layouts import fill
from classical.report.formats.page import Printer, page
from classical.report.formats.ruler import PAPER
from classical.report.formats.spelling import Spelling
from classical.report.maths.latex import latex
from classical.report.maths.nodes import Math
from classical.report.text import Strong, Text

_RULER = replace(PAPER, line=46, smallest_table=1.0, smallest_matrix=0.9)
_MARKUP = re.compile(r"[\\`*_\[\]<>|~#&$]|:(?=\w+:)")
_OPENS_A_LIST = re.compile(r"^(\d*)((?<=\d)[.)](?= |$)|(?<!\d)[-+=])")
_CROWDED = re.compile(r"(?<=[^\s(`])(?=\$`[^`]*`\$)|(?<=`\$)(?=\w)")  # where GitHub would not see a formula
# GitHub reads these as HTML, as the edge of a cell or as the end of the formula, before it looks for mathematics.
_IN_MATHS = str.maketrans({"<": r"\lt ", ">": r"\gt ", "|": r"\vert ", "`": "'"})


def render(document: Document, templates: Path | None = None, fragment: bool = False) -> str:
    """With no place for files, each figure is carried in its own address."""
    return _render(document, templates, lambda d: "data:image/svg+xml;base64," + b64encode(svg(d).encode()).decode())


def with_figures(document: Document, name: str, templates: Path | None) -> dict[str, bytes]:
    files: dict[str, bytes] = {}

    def address(drawing: Drawing) -> str:
        figure = Path(name).with_name(f"{Path(name).stem}-figure-{len(files) + 1}.svg")
        files[figure.as_posix()] = svg(drawing).encode(errors="replace")
        return quote(figure.name)

    source = _render(document, templates, address)
    return files | {name: source.encode(errors="replace")}


def _render(document: Document, templates: Path | None, address: Callable[[Drawing], str]) -> str:
    return fill("document.md", page(document, Printer(_text, _latex, address, _RULER)), templates)


def _text(text: Text) -> str:
    # Between backticks, Markdown leaves the backslashes and underscores of a formula alone.
    spell = Spelling(_string, lambda math: f"$`{_latex(math, inline=True)}`$", "<b>%s</b>")
    source = _CROWDED.sub(" ", spell(tuple(_formulas_unbolded(text))))
    return _OPENS_A_LIST.sub(r"\1\\\2", source.strip())


def _formulas_unbolded(text: Text, bold: bool = False) -> Iterator[str | Math | Strong]:
    """GitHub does not look for mathematics inside emphasis."""
    for part in text:
        if isinstance(part, Strong):
            yield from _formulas_unbolded(part.text, bold=True)
        else:
            yield Strong((part,)) if bold and isinstance(part, str) else part


def _string(string: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", string).replace(r"\$", r"<span>\$</span>")


def _latex(math: Math, inline: bool = False) -> str:
    return latex(math, inline).translate(_IN_MATHS).strip()
