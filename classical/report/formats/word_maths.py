"""Mathematics as the LaTeX from which pandoc makes equations that both Word and LibreOffice set well."""

import re

from classical.report.maths.latex import latex
from classical.report.maths.measure import width
from classical.report.maths.nodes import Digits, Letter, Math, Row, Sign, Word
from classical.report.maths.signs import parts, role_of
from classical.report.maths.slashes import on_one_line

_NOTHING = "\\text{\N{ZERO WIDTH SPACE}}"
_CHANGES = (
    (r"([0-9]+)\{,\}([0-9]+)", r"\\text{\1,\2}"),
    (r"\\mathrm\{([A-Za-z0-9]+)\}", r"\\text{\1}"),  # only text stays upright in LibreOffice
    (r"\{(\\[&%$#_{}]|[,()\[\]<>=+/*!])\}", r"{\\text{\1}}"),  # a mark in a name is no operator
    (r"\\tfrac", r"\\frac"),  # pandoc would give it a slash, and 3/8EI says something else
    (r"\\;", r"\\text{ }"),
    (r"\^\{\\circ\}", r"\\text{°}"),
)


def word_latex(math: Math, inline: bool = False) -> str:
    """LibreOffice wants something on both sides of a sign, and takes a lone bracket for an error."""
    items = parts(math)
    lone = [Word(item.text) if isinstance(item, Sign) and item.text in "()[]{}" else item for item in items]
    source = latex(Row(tuple(lone)), inline)
    for pattern, change in _CHANGES:
        source = re.sub(pattern, change, source)
    if items and (items[0] == Letter("") or role_of(items[0]) in ("relation", "times", "slash")):
        source = _NOTHING + source
    if items and role_of(items[-1]) in ("relation", "binary", "times", "slash"):
        source += _NOTHING
    return source


def word_width(math: Math) -> float:
    """In a table's ems. LibreOffice sets every formula in large type, and cuts off what passes the edge of a cell."""
    return width(math, inline=True) * (1.1 if is_plain(math) else 1.4)


def is_plain(math: Math) -> bool:
    """Whether it is only a number, perhaps with a unit, and so is better as ordinary text."""
    return all(isinstance(item, Digits | Word | Sign) for item in on_one_line(math))
