"""Running text cut into lines."""

import re
from collections.abc import Iterator

from classical.report.formats.ruler import Ruler
from classical.report.maths.breaking import break_line
from classical.report.maths.nodes import Math
from classical.report.text import Strong, Text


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
