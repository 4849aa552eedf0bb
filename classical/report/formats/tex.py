"""LaTeX that pdflatex compiles with the packages of a small TeX Live."""

import re
import unicodedata
from pathlib import Path

from classical.report.blocks import Document
from classical.report.figures.tikz import tikz
from classical.report.formats.layouts import fill
from classical.report.formats.page import Printer, page
from classical.report.formats.spelling import Spelling
from classical.report.maths.latex import latex
from classical.report.maths.latex_letters import letters

_ESCAPES = str.maketrans(
    {sign: "\\" + sign for sign in "&%$#_{}"}
    | {sign: f"{{{sign}}}" for sign in "[]*"}  # which \\ and \item would take for their own
    | {
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        '"': r"\textquotedbl{}",
        "`": r"\textasciigrave{}",
        "\N{NO-BREAK SPACE}": "~",
    }
)
_LIGATURE = re.compile(r"([-',])(?=\1)")
_LONG_WORD = re.compile(r"\S{25,}")
# All but the characters that the T1 and TS1 encodings hold.
_FOREIGN = re.compile(r"[^\n -~¡-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț–—‘’‚“”„†‡•…‰‹›€™]")
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030c\u0323\u0327", "`'^~=u.\"rvdc", strict=True)
)


def render(document: Document, templates: Path | None = None, fragment: bool = False) -> str:
    printer = Printer(
        Spelling(_string, lambda math: f"${_settable(latex(math, inline=True))}$", r"\textbf{%s}", longest=36),
        lambda math: _settable(latex(math)),
        lambda drawing: _settable(tikz(drawing)),
    )
    return fill("fragment.tex" if fragment else "document.tex", page(document, printer), templates)


def _string(string: str) -> str:
    string = _LONG_WORD.sub(lambda word: "\0".join(word[0]), string)
    return _settable(_LIGATURE.sub(r"\1{}", string.translate(_ESCAPES)).replace("\0", r"\hspace{0pt}"))


def _settable(source: str) -> str:
    return _FOREIGN.sub(lambda found: _foreign(found[0]), source)


def _foreign(character: str) -> str:
    """From the fonts for mathematics, or built from accents, or failing both, a box with the character's number."""
    if unicodedata.category(character) == "Cf":
        return ""  # it has no shape in any font
    base, *marks = list(unicodedata.normalize("NFD", character))
    if marks and base.isascii() and all(mark in _ACCENTS for mark in marks):
        for mark in marks:
            base = f"\\{_ACCENTS[mark]}{{{base}}}"
        return base
    if (source := letters(character, upright=True)).isascii():
        return f"\\ensuremath{{{source}}}"
    if (simpler := unicodedata.normalize("NFKC", character).replace("⁄", "/")).isascii():
        return simpler.translate(_ESCAPES)
    return f"\\missingletter{{{ord(character):04X}}}"
