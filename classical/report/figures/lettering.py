"""Labels set on one line: their runs of type, and the room that they take."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple
from unicodedata import combining, east_asian_width

from classical.report.maths.nodes import (
    Digits,
    Fenced,
    Letter,
    Math,
    Matrix,
    Over,
    Root,
    Row,
    Script,
    Sign,
    Word,
    row,
)
from classical.report.text import Strong, Text

SCRIPT = 0.72  # the size of a subscript, as a share of its base
BASELINE = 0.32  # below a label's centre, in ems
_RAISED, _LOWERED = 0.38, -0.2
_TERMS = frozenset("+−-±")
_RELATIONS = frozenset("=≈<>≤≥≠⇒")
# Widths in ems, rounded up from Computer Modern, the widest of the faces that a label may be set in.
_WIDTHS = {
    character: width
    for characters, width in (
        (".,:;'′!|·", 0.28),
        (" ijl", 0.34),
        ("()[]⟨⟩rst²³⁴¹⁻", 0.42),
        ("0123456789/°cezI", 0.5),
        ("+−=≈<>≤≥×±wΔ√&#%@", 0.8),
        ("mMW←→⇒↻↺", 1.0),
    )
    for character in characters
}


class Run(NamedTuple):
    """Characters in one style. `size` and `rise` are in ems of the label."""

    text: str
    italic: bool = False
    bold: bool = False
    size: float = 1.0
    rise: float = 0.0


def one_line(math: Math) -> Math:
    """The same mathematics with slashes for fraction bars, and the brackets which that calls for."""
    match math:
        case Over(above, below):
            return row(_grouped(above, _TERMS), Sign("/"), _grouped(below, _TERMS | {"/", "·", "×"}))
        case Row(items):
            # A factor after a bare a/b would read as part of b.
            crowded = [isinstance(item, Over) and _is_factor(items[i + 1 : i + 2]) for i, item in enumerate(items)]
            return row(*(Fenced(one_line(m)) if c else one_line(m) for m, c in zip(items, crowded, strict=True)))
        case Script(base, below, above):
            inner = Fenced(one_line(base)) if isinstance(base, Over) else one_line(base)
            return Script(inner, below and one_line(below), above and one_line(above))
        case Root(radicand):
            return Root(one_line(radicand))
        case Fenced(inside):
            return replace(math, inside=one_line(inside))
        case Matrix(rows, fences):
            return Fenced(row(*[part for line in rows for m in line for part in (Sign(","), one_line(m))][1:]), fences)
    return math


def _is_factor(following: tuple[Math, ...]) -> bool:
    return any(not isinstance(item, Sign) and not (isinstance(item, Word) and item.spaced) for item in following)


def _grouped(math: Math, signs: frozenset[str]) -> Math:
    flat = one_line(math)
    loose = any(isinstance(item, Sign) and item.text in signs for item in row(flat).items[1:])
    return Fenced(flat) if loose else flat


def runs(text: Text, style: Run = Run("")) -> list[Run]:  # noqa: B008
    found: list[Run] = []
    for part in text:
        if isinstance(part, str):
            found.append(style._replace(text=" ".join(part.splitlines())))
        elif isinstance(part, Strong):
            found += runs(part.text, style._replace(bold=True))
        else:
            found += _math_runs(one_line(part), style)
    return found


def _math_runs(math: Math, style: Run) -> Iterator[Run]:
    match math:
        case Letter(text):
            for character in text:
                upright = not character.isalpha() or "Α" <= character <= "Ω"
                yield Run(character, not upright, *style[2:])
        case Digits(text) | Word(text) | Sign(text):
            yield Run(text, *style[1:])
        case Row(items):
            for index, item in enumerate(items):
                if index and style.size == 1 and _stand_apart(items, index):
                    yield style._replace(text=" ")
                yield from _math_runs(item, style)
        case Script(base, below, above):
            yield from _math_runs(base, style)
            for script, rise in ((below, _LOWERED), (above, _RAISED)):
                if script is not None:
                    small = style._replace(size=style.size * SCRIPT, rise=style.rise + rise * style.size)
                    yield from _math_runs(script, small)
        case Root(radicand):
            simple = len(row(radicand).items) == 1 and isinstance(row(radicand).items[0], Digits | Letter)
            yield from _math_runs(row(Sign("√"), radicand if simple else Fenced(radicand)), style)
        case Fenced(inside, fences):
            yield style._replace(text=fences[0])
            yield from _math_runs(inside, style)
            yield style._replace(text=fences[1])


def _stand_apart(items: tuple[Math, ...], index: int) -> bool:
    """Whether a space goes before this item."""
    before = items[index - 1]
    if before == Sign(",") or (isinstance(before, Root) and _is_factor(items[index : index + 1])):
        return True
    return _is_spaced(items, index) or _is_spaced(items, index - 1)


def _is_spaced(items: tuple[Math, ...], index: int) -> bool:
    item = items[index]
    if isinstance(item, Sign):
        binary = item.text in _TERMS and index > 0 and not isinstance(items[index - 1], Sign)
        return binary or item.text in _RELATIONS
    return isinstance(item, Word) and item.spaced


def extent(text: Text, size: float) -> tuple[float, float]:
    """The width and height of a label."""
    found = runs(text)
    width = sum(sum(map(_width, run.text)) * run.size * (1.15 if run.bold else 1) for run in found)
    return width * size, size * (1.25 if any(run.rise for run in found) else 1.0)


@cache
def _width(character: str) -> float:
    if combining(character):
        return 0.0
    usual = 1.0 if east_asian_width(character) in "WF" else 0.8 if character.isupper() else 0.56
    return _WIDTHS.get(character, usual)
