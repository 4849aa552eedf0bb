"""PDF pages and PNG pictures, set by Typst with only the fonts that it carries, so they are the same everywhere."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from classical.errors import OutputError
from classical.report.blocks import Document
from classical.report.figures.shapes import Drawing
from classical.report.figures.svg import svg
from classical.report.formats.extra import require
from classical.report.formats.layouts import fill
from classical.report.formats.page import Printer, page
from classical.report.formats.spelling import Spelling, printable
from classical.report.formats.typst_maths import quoted, typst

_NARROW_DOT = '<tspan font-family="Libertinus Serif">·</tspan>'  # Computer Modern's own would split kN·m in two
_LONG_WORD = re.compile(r"\S{25,}")
_APOSTROPHE = re.compile(r"(?<=[a-z]{2})'")
_LIGATURE = re.compile(r"(?<=-)(?=-)|(?<=')(?=')|(?<=,)(?=,)|(?<=<)(?=<)|(?<=>)(?=>)|(?<=[`!?])(?=`)")


def build(document: Document, templates: Path | None = None) -> bytes:
    text = Spelling(_string, lambda math: f"${typst(math, inline=True)}$", "#strong[%s];", longest=36)
    fields = page(document, Printer(text, typst, _image)) | {"name": quoted(printable(document.title))}
    return _compile(fill("document.typ", fields, templates), templates, format="pdf", pdf_tags=False)


def png(drawing: Drawing, dots_per_inch: float = 200) -> bytes:
    source = f"#set page(width: auto, height: auto, margin: 0pt)\n#{_image(drawing)}"
    return _compile(source, None, format="png", ppi=dots_per_inch)


def _string(string: str) -> str:
    """As a string value, in which nothing is markup."""
    string = _LONG_WORD.sub(lambda word: "\N{ZERO WIDTH SPACE}".join(word[0]), string)
    string = _LIGATURE.sub("\N{ZERO WIDTH NON-JOINER}", string)
    return f"#{quoted(_APOSTROPHE.sub('’', string))};"


def _image(drawing: Drawing) -> str:
    source = svg(drawing).replace("·", _NARROW_DOT)
    return f'image(bytes({quoted(source)}), format: "svg", width: {drawing.width:.2f}mm)'


def _compile(source: str, templates: Path | None, **options: Any) -> bytes:
    """A layout may read files, such as a crest, from the user's templates folder and from nowhere else."""
    library = require("typst")
    try:
        root = templates or Path(__file__).parent
        return bytes(library.compile(source.encode(errors="replace"), root=root, font_paths=_fonts(), **options))
    except library.TypstError as error:
        raise OutputError(f"Typst cannot set the page: {error.diagnostic.strip()}") from None


@cache
def _fonts() -> Any:
    return require("typst").Fonts(include_system_fonts=False)
