"""How much room a format has, and running text cut to fit it."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache

from classical.report.maths.measure import break_line, width
from classical.report.maths.nodes import Math
from classical.report.text import Strong, Text


@dataclass(frozen=True)
class Ruler:
    """Widths in the format's own unit: ems on paper, columns in a terminal."""

    line: float
    string: Callable[[str], float]
    inline: Callable[[Math], float]
    displayed: Callable[[Math], float]
    gap: float  # between the columns of a table
    smallest_table: float = 1.0  # how far type may shrink before a table or a matrix is split
    smallest_matrix: float = 1.0
    bold: float = 1.0  # how much wider strong text is
    reflows: bool = False  # whether the reader's screen breaks equations by itself
    aligns: bool = True  # whether lines of equations can be set with their relations under each other

    def text(self, text: Text) -> float:
        return sum(self._part(part) for part in text)

    def _part(self, part: str | Math | Strong) -> float:
        if isinstance(part, Strong):
            return self.bold * self.text(part.text)
        return self.string(part) if isinstance(part, str) else self.inline(part)


def columns(string: str) -> int:
    """The width of a string in a terminal, where an accent takes no room and a Chinese character takes two columns."""
    if string.isascii():
        return len(string)
    return len(string) + sum(extra * string.count(c) for c in set(string) if (extra := _extra_columns(c)))


@cache
def _extra_columns(character: str) -> int:
    return -1 if unicodedata.combining(character) else int(unicodedata.east_asian_width(character) in "WF")


def _ems(string: str) -> float:
    return sum(map(_em, string))


def _em(character: str) -> float:
    """Close to the widths of Computer Modern, and rather too wide than too narrow."""
    if character in " ijlft.,:;!'|()[]rsI-":
        return 0.35
    if character in "mMW%@—–−→←↑↓":
        return 0.95
    if character >= "\u0400":
        return 1.4  # room for the box that stands for a letter which TeX lacks
    return 0.53 if character.isdigit() or (character.islower() and character != "w") else 0.77


TEXT_WIDTH = 160.0  # millimetres
PAPER = Ruler(
    40.5, _ems, lambda math: width(math, inline=True), width, 1.1, smallest_table=0.85, smallest_matrix=0.65, bold=1.15
)


def wrap(text: Text, limit: float, ruler: Ruler) -> list[Text]:
    """Lines no wider than the limit. A formula or a word is broken only if it cannot have a line of its own."""
    if ruler.text(text) <= limit:
        return [text]
    lines: list[Text] = []
    used = 0.0
    for word in _words(text, limit, ruler):
        size = ruler.text(word)
        used += ruler.string(" ") + size
        if lines and used <= limit:
            lines[-1] += (" ", *word)
        else:
            lines.append(word)
            used = size
    return lines or [()]


def _words(text: Text, limit: float, ruler: Ruler) -> Iterator[Text]:
    word: Text = ()
    for piece in _pieces(text, limit, ruler):
        if word and (piece is None or ruler.text((*word, piece)) > limit):
            yield word
            word = ()
        if piece is not None:
            word += (piece,)
    if word:
        yield word


def _pieces(text: Text, limit: float, ruler: Ruler) -> Iterator[str | Math | Strong | None]:
    """The smallest parts of a text, with None for each space."""
    for part in text:
        if isinstance(part, Strong):
            yield from (None if piece is None else Strong((piece,)) for piece in _pieces(part.text, limit, ruler))
        elif isinstance(part, str):
            for run in re.findall(r"[ \t\n]+|[^ \t\n]+", part):
                yield from [None] if run[0] in " \t\n" else [run] if ruler.string(run) <= limit else run
        else:
            first, *others = break_line(part, limit, ruler.inline)
            yield first
            for other in others:
                yield from (None, other)
