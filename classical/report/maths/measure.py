"""How wide mathematics is when typeset."""

import unicodedata
from functools import lru_cache
from itertools import zip_longest

from classical.report.maths.latex import is_tall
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
    remembered,
)
from classical.report.maths.signs import gap, roles
from classical.report.maths.slashes import is_vulgar, raised_base, typeset

# Widths in em, rounded from the Computer Modern fonts.
_CLASSES = {
    0.17: "\u2009",
    0.28: ".,;:·′|![]",
    0.36: "ijlt ",
    0.39: "()⟨⟩",
    0.5: "0123456789/{}↑↓°″Ibcers",
    0.75: "wωψ",
    0.78: "+−±∓×=≈≠<>≤≥≡↻↺",
    0.88: "m%√✓",
    1.05: "MW⇒⇔→←↔↗↖↘↙∞∫",
    1.3: "…⋯∑",
}
_WIDTHS = {character: size for size, characters in _CLASSES.items() for character in characters}
_SCRIPT = 0.8  # smaller type, but with wider letters


def width(math: Math, inline: bool = False) -> float:
    """In em."""
    return inline_width(math) if inline else displayed_width(math)


@remembered
def inline_width(math: Math) -> float:
    return _row(math, True) if isinstance(math, Row | Over) else _item(math, True)


@remembered
def displayed_width(math: Math) -> float:
    return _row(math, False) if isinstance(math, Row) else _item(math, False)


def _row(math: Math, inline: bool) -> float:
    items = typeset(math, inline)
    spaces = sum(map(gap, cast := roles(items), cast[1:]))
    if len(items) == 1 and items[0] is math:
        return _item(math, inline)
    return spaces + sum(map(inline_width if inline else displayed_width, items))


def _item(item: Math, inline: bool) -> float:
    match item:
        case Letter(text) | Digits(text) | Sign(text) | Word(text):
            return _text(text)
        case Over(above, below):
            return max(width(above, True), width(below, True)) * (_SCRIPT if is_vulgar(item) else 1) + 0.24
        case Script(_, below, above):
            scripts = max((width(part, True) for part in (below, above) if part is not None), default=0)
            return width(raised_base(item), inline) + _SCRIPT * scripts + 0.05
        case Root(radicand):
            return width(radicand, inline) + 0.9
        case Fenced(inside):
            return width(inside, inline) + (1.75 if not inline and is_tall(inside) else 0.78)
        case Matrix(rows):
            columns = zip_longest(*rows, fillvalue=Row(()))
            return sum(max(width(cell, inline) for cell in column) + 1 for column in columns) + 1.5
    return width(item, inline)


@lru_cache(maxsize=4096)
def _text(text: str) -> float:
    return sum(_WIDTHS.get(character) or _unlisted(character) for character in text)


def _unlisted(character: str) -> float:
    if unicodedata.combining(character):
        return 0.0
    return 1.0 if unicodedata.east_asian_width(character) in "WF" else 0.79 if character.isupper() else 0.54
