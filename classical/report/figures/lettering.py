"""Labels set on one line: their runs of type, and the room that they take."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from classical.report.maths.measure import width
from classical.report.maths.nodes import Digits, Fenced, Letter, Math, Over, Root, Script, Sign, Word
from classical.report.maths.plain import plain
from classical.report.maths.signs import gap, parts, roles
from classical.report.maths.slashes import on_one_line, raised_base
from classical.report.text import Strong, Text

BASELINE = 0.32  # below a label's centre, in ems
_SCRIPT = 0.72  # the size of a subscript, as a share of its base
_RAISED, _LOWERED = 0.38, -0.2


class Run(NamedTuple):
    """Characters in one style. `size` and `rise` are in ems of the label."""

    text: str
    italic: bool = False
    bold: bool = False
    size: float = 1.0
    rise: float = 0.0


def runs(text: Text, bold: bool = False) -> Iterator[Run]:
    for part in text:
        if isinstance(part, Strong):
            yield from runs(part.text, bold=True)
        elif isinstance(part, str):
            yield Run(part, bold=bold)
        else:
            yield from _row(part, Run("", bold=bold))


def _row(math: Math, style: Run) -> Iterator[Run]:
    items = on_one_line(math)
    cast = roles(items)
    for index, item in enumerate(items):
        if (
            index
            and style.size == 1
            and gap(cast[index - 1], cast[index])
            and "times" not in cast[index - 1 : index + 1]
        ):
            yield style._replace(text=" ")
        yield from _item(item, style)


def _item(item: Math, style: Run) -> Iterator[Run]:
    match item:
        case Letter(text):
            # As in TeX, digits and Greek capitals stay upright.
            for character in text:
                yield Run(character, character.isalpha() and not "Α" <= character <= "Ω", *style[2:])
        case Digits(text) | Word(text) | Sign(text):
            yield Run(text, *style[1:])
        case Script(_, below, above):
            yield from _row(raised_base(item), style)
            for script, rise in ((below, _LOWERED), (above, _RAISED)):
                if script is not None:
                    yield from _row(
                        script, style._replace(size=style.size * _SCRIPT, rise=style.rise + rise * style.size)
                    )
        case Root(radicand):
            # With no bar over it, a root ends at a bracket or a space.
            bare = len(parts(radicand)) == 1 and isinstance(parts(radicand)[0], Digits | Letter)
            yield style._replace(text="√")
            yield from _row(radicand if bare else Fenced(radicand), style)
            yield style._replace(text="\N{THIN SPACE}" if bare else "")
        case Fenced(inside, fences):
            yield style._replace(text=fences[:1])
            yield from _row(inside, style)
            yield style._replace(text=fences[1:])
        case _:
            yield style._replace(text=plain(item))


@lru_cache(maxsize=1024)
def extent(text: Text) -> tuple[float, float]:
    """The width and height of a label, in ems."""
    across, tall = 0.0, False
    for part in text:
        if isinstance(part, Strong):
            across += 1.15 * extent(part.text)[0]
        elif isinstance(part, str):
            across += width(Word(part))
        else:
            across += width(part, inline=True)
            tall |= any(isinstance(item, Script | Over | Fenced | Root) for item in parts(part))
    return across, 1.2 if tall else 0.9
