"""A table made to fit the line: it shrinks a little, then its long cells wrap, then it is split."""

from dataclasses import dataclass

from classical.report.blocks import Table
from classical.report.formats.ruler import Ruler, wrap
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
    for percent in range(80, 24, -5):
        part = _part([_narrowed(column, percent / 100 * room, ruler) for column in whole], ruler)
        if part.width <= room:
            return [part]
    first, *others = whole
    return _split(
        _narrowed(first, 0.3 * room, ruler), [_narrowed(other, 0.55 * room, ruler) for other in others], ruler
    )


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
