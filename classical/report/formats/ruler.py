"""How much room a format has, and how wide its text is."""

import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from classical.report.maths.measure import displayed_width, inline_width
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
PAPER = Ruler(40.5, _ems, inline_width, displayed_width, 1.1, smallest_table=0.85, smallest_matrix=0.65, bold=1.15)
