"""The steps of one calculation, joined on one line."""

from collections.abc import Iterable
from itertools import takewhile

from classical.report.maths.nodes import Math, Sign, row
from classical.report.maths.numerals import holds_rounding
from classical.report.maths.plain import plain
from classical.report.maths.signs import ABOUT, EQUALS, parts, role_of


def relation_to(math: Math) -> Sign:
    return ABOUT if holds_rounding(math) else EQUALS


def _last_step(items: list[Math]) -> list[Math]:
    return list(takewhile(lambda item: role_of(item) != "relation", reversed(items)))[::-1]


def ends_rounded(math: Math) -> bool:
    return holds_rounding(row(*_last_step(parts(math))))


def with_true_relations(math: Math) -> Math:
    """The same line, with ≈ for each = that stands beside a rounded number."""
    items = parts(math)
    if not holds_rounding(math):
        return math
    places = [-1, *(index for index, item in enumerate(items) if role_of(item) == "relation"), len(items)]
    for before, place, after in zip(places, places[1:], places[2:], strict=False):
        if items[place] == EQUALS:
            items[place] = relation_to(row(*items[before + 1 : after]))
    return row(*items)


def chained(steps: Iterable[Math]) -> Math:
    """A step may bring its own relation, and its unit is kept even if its value is dropped as a repeat."""
    line: list[Math] = []
    for items in filter(None, map(parts, steps)):
        if not line:
            line = items
            continue
        relation = items.pop(0) if role_of(items[0]) == "relation" else EQUALS
        last = _last_step(line)
        opening = list(takewhile(lambda item: role_of(item) not in ("relation", "word", "arrow"), items))
        if plain(row(*opening)) == plain(row(*last)):
            line += items[len(opening) :]
        else:
            line += [relation_to(row(*last, *opening)) if relation == EQUALS else relation, *items]
    return row(*line)
