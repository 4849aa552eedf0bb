"""The layout of mathematics, from which plain text, LaTeX and MathML are all printed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from sys import intern
from typing import TypeVar

Result = TypeVar("Result")


@dataclass(frozen=True)
class Letter:
    """A variable or a user's name, in italics: w, θ, EI. Any Unicode; printers escape it."""

    text: str


@dataclass(frozen=True)
class Digits:
    """An unsigned number, with the language's decimal mark."""

    text: str


@dataclass(frozen=True)
class Sign:
    """An operator, relation, arrow or mark: + − · × = ≈ < ≤ ⇒ ↑ ↻ , ′ ° Σ ∫. Printers choose the spacing."""

    text: str


@dataclass(frozen=True)
class Word:
    """Upright text: FEM, cos, max, or with `spaced`, a unit or a word that stands apart from its neighbours."""

    text: str
    spaced: bool = False


@dataclass(frozen=True)
class Row:
    items: tuple[Math, ...]

    def __hash__(self) -> int:
        return _hash_of_row(self)


@dataclass(frozen=True)
class Over:
    above: Math
    below: Math


@dataclass(frozen=True)
class Script:
    """A subscript, a power, or the limits of an integral."""

    base: Math
    below: Math | None = None
    above: Math | None = None


@dataclass(frozen=True)
class Root:
    radicand: Math


@dataclass(frozen=True)
class Fenced:
    inside: Math
    fences: str = "()"  # or "[]", "{}", "⟨⟩", "||"


@dataclass(frozen=True)
class Matrix:
    rows: tuple[tuple[Math, ...], ...]
    fences: str = "[]"


Math = Letter | Digits | Sign | Word | Row | Over | Script | Root | Fenced | Matrix


def remembered(function: Callable[[Math], Result]) -> Callable[[Math], Result]:
    """Keep the result on the node itself, which never changes. A long value is printed and measured many times."""
    key = intern(f"{function.__module__}.{function.__name__}")

    @wraps(function)
    def recall(math: Math) -> Result:
        result: Result | None = getattr(math, key, None)
        if result is None:
            object.__setattr__(math, key, result := function(math))
        return result

    return recall


@remembered
def _hash_of_row(math: Math) -> int:
    assert isinstance(math, Row)
    return hash(math.items)


def row(*items: Math) -> Row:
    """The items side by side, with inner rows opened so that a long line can break between any two."""
    opened: list[Math] = []
    for item in items:
        opened += item.items if isinstance(item, Row) else (item,)
    return Row(tuple(opened))
