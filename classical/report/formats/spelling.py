"""Running text in any markup, given how that markup spells a string, a formula and strong type."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass

from classical.report.maths.breaking import break_line
from classical.report.maths.measure import inline_width
from classical.report.maths.nodes import Math
from classical.report.text import Strong, Text

_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")


@dataclass(frozen=True)
class Spelling:
    string: Callable[[str], str]
    math: Callable[[Math], str]
    strong: str  # with %s for what is inside
    longest: float = 17  # em: a longer formula is given in parts, between which the line can break

    def __call__(self, text: Text) -> str:
        return "".join(self._part(part) for part in text)

    def _part(self, part: str | Math | Strong) -> str:
        if isinstance(part, Strong):
            return self.strong % inside if (inside := self(part.text)) else ""
        if isinstance(part, str):
            return self.string(printable(part))
        return " ".join(map(self.math, inline_parts(part, self.longest)))


def printable(string: str) -> str:
    """With a space for each line end or control character, and with accents joined to their letters."""
    return unicodedata.normalize("NFC", _UNPRINTABLE.sub(" ", string))


def inline_parts(math: Math, longest: float) -> list[Math]:
    return [part for part in break_line(math, longest, inline_width) if inline_width(part)]
