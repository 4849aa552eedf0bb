"""Mathematics as the LaTeX from which pandoc makes equations that both Word and LibreOffice set well."""

import re

from classical.report.maths.latex import latex
from classical.report.maths.measure import width
from classical.report.maths.nodes import Digits, Letter, Math, Sign, Word
from classical.report.maths.signs import parts, role_of
from classical.report.maths.slashes import on_one_line

_NOTHING = "\\text{\N{ZERO WIDTH SPACE}}"
_TOKENS = re.compile(r"\\(?:left|right)(?![a-z])(?:\\[a-z]+|\\?.)|\\\\\[\w+\]|\\[A-Za-z]+|\\?.", re.S)
_OPENING = {"(": "(", "[": "[", r"\langle": "⟨"}
_CLOSING = {")": ")", "]": "]", r"\rangle": "⟩"}
_CHANGES = (
    (r"([0-9]+)\{,\}([0-9]+)", r"\\text{\1,\2}"),
    (r"\\mathrm\{([A-Za-z0-9]+)\}", r"\\text{\1}"),  # only text stays upright in LibreOffice
    (r"(?<!\\text)\{(\\[&%$#_{}]|[,<>=+/*!])\}", r"{\\text{\1}}"),  # a mark in a name is no operator
    (r"\\tfrac", r"\\frac"),  # pandoc would give it a slash, and 3/8EI says something else
    (r"\\surd ?", r"\\text{√}"),  # which pandoc knows only with a radicand
    (r"\\;", r"\\text{ }"),
    (r"\^\{\\prime\}", r"\\text{′}"),
    (r"\^\{\\prime\\prime\}", r"\\text{″}"),
    (r"\^\{\\circ\}", r"\\text{°}"),
)


def word_latex(math: Math, inline: bool = False) -> str:
    """LibreOffice wants something on both sides of a sign."""
    items = parts(math)
    source = _paired(latex(math, inline))
    for pattern, change in _CHANGES:
        source = re.sub(pattern, change, source)
    if items and (items[0] == Letter("") or role_of(items[0]) in ("relation", "times", "slash")):
        source = _NOTHING + source
    if items and role_of(items[-1]) in ("relation", "binary", "times", "slash"):
        source += _NOTHING
    return source


def _paired(source: str) -> str:
    """Each pair of brackets as one object, which a power or an integral then takes whole. A lone bracket is text."""
    tokens = _TOKENS.findall(source)
    done = [f"\\text{{{sign}}}" if (sign := (_OPENING | _CLOSING).get(token)) else token for token in tokens]
    groups: list[list[int]] = [[]]  # the brackets still open, within each group
    for index, token in enumerate(tokens):
        if token == "{":
            groups.append([])
        elif token == "}":
            groups.pop()
        elif token in _OPENING:
            groups[-1].append(index)
        elif token in _CLOSING and groups[-1]:
            start = groups[-1].pop()
            done[start], done[index] = rf"\left{tokens[start]}", rf"\right{token}"
    return "".join(done)


def word_width(math: Math) -> float:
    """In a table's ems. LibreOffice sets every formula in large type, and cuts off what passes the edge of a cell."""
    return width(math, inline=True) * (1.1 if is_plain(math) else 1.4)


def is_plain(math: Math) -> bool:
    """Whether it is only a number, perhaps with a unit, and so is better as ordinary text."""
    return all(isinstance(item, Digits | Word | Sign) for item in on_one_line(math))
