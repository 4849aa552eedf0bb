"""A table made to fit the line: it shrinks a little, then its long cells wrap, then it is split."""

from dataclasses import dataclass
from itertools import takewhile

from classical.report.blocks import Table
from classical.report.formats.ruler import Ruler
from classical.report.formats.wrapping import wrap
from classical.report.text import Text

Cell = list[Text]  # its lines


@dataclass(frozen=True)
class Column:
    cells: list[Cell]  # the header's comes first
    align: str
    width: float


@dataclass(frozen=True)
class Part:
    """As many columns as fit side by side."""

    columns: list[Column]
    width: float

    @property
    def rows(self) -> list[tuple[Cell, ...]]:
        return list(zip(*(column.cells for column in self.columns), strict=True))


def fit_table(table: Table, ruler: Ruler) -> list[Part]:
    room = ruler.line / ruler.smallest_table
    whole = _columns(table, ruler)
    if not whole:
        return []
    if _part(whole, ruler).width <= room:
        return [_part(whole, ruler)]
    if wrapped := _wrapped(whole, room, ruler):
        return [wrapped]
    first, *others = whole
    return _split(
        _narrowed(first, 0.3 * room, ruler), [_narrowed(other, 0.55 * room, ruler) for other in others], ruler
    )


def _wrapped(whole: list[Column], room: float, ruler: Ruler) -> Part | None:
    """With the widest limit on a column that lets them all fit. Wrapping is slow, so start from the likeliest."""

    def attempt(limit: float) -> Part | None:
        part = _part([_narrowed(column, limit, ruler) for column in whole], ruler)
        return part if part.width <= room else None

    limits = [percent / 100 * room for percent in range(25, 85, 5)]
    spare = room - ruler.gap * (len(whole) - 1)
    start = max(sum(sum(min(column.width, limit) for column in whole) <= spare for limit in limits) - 1, 0)
    if best := list(takewhile(bool, map(attempt, limits[start:]))):
        return best[-1]
    return next(filter(None, map(attempt, reversed(limits[:start]))), None)


def _columns(table: Table, ruler: Ruler) -> list[Column]:
    rows = (table.header, *table.rows)
    count = max(map(len, rows))
    align = (table.align or "l").ljust(count, "r")
    return [_column([[row[i] if i < len(row) else ()] for row in rows], align[i], ruler) for i in range(count)]


def _column(cells: list[Cell], align: str, ruler: Ruler) -> Column:
    return Column(cells, align, max(ruler.text(line) for cell in cells for line in cell))


def _narrowed(column: Column, limit: float, ruler: Ruler) -> Column:
    if column.width <= limit:
        return column
    return _column([wrap(cell[0], limit, ruler) for cell in column.cells], column.align, ruler)


def _part(columns: list[Column], ruler: Ruler) -> Part:
    return Part(columns, sum(column.width + ruler.gap for column in columns) - ruler.gap)


def _split(first: Column, others: list[Column], ruler: Ruler) -> list[Part]:
    """The fewest parts, each opening with the first column, and as even as they can be."""
    room = ruler.line / ruler.smallest_table
    parts = _packed(first, others, room, ruler)
    for step in range(1, 11):
        evener = _packed(first, others, room * (1 - step / 20), ruler)
        if len(evener) == len(parts):
            parts = evener
    return parts


def _packed(first: Column, others: list[Column], room: float, ruler: Ruler) -> list[Part]:
    groups = [[first]]
    for column in others:
        if len(groups[-1]) > 1 and _part([*groups[-1], column], ruler).width > room:
            groups.append([first])
        groups[-1].append(column)
    return [_part(group, ruler) for group in groups]
