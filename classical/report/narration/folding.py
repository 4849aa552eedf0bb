"""A long, narrow table set in two or three runs side by side, so that it does not take a page of its own."""

from collections.abc import Sequence
from math import ceil

from classical.report.blocks import Table
from classical.report.maths.plain import plain_text
from classical.report.text import Text

_LONG = 16  # rows
_LINE = 90  # characters
_GAP = 3
_MOST_RUNS = 3


def folded(table: Table) -> Table:
    count = len(table.header)
    if len(table.rows) < _LONG or table.rules or any(len(cells) != count for cells in table.rows):
        return table
    columns = zip(table.header, *table.rows, strict=True)
    width = sum(max(len(plain_text(cell)) for cell in column) + _GAP for column in columns) + _GAP
    runs = min(_MOST_RUNS, _LINE // width)
    if runs < 2:
        return table
    height = ceil(len(table.rows) / runs)
    padded = [*table.rows, *[((),) * count] * (height * runs - len(table.rows))]
    rows = tuple(_side_by_side(padded[line::height]) for line in range(height))
    return Table(_side_by_side([table.header] * runs), rows, "l".join([(table.align or "l").ljust(count, "r")] * runs))


def _side_by_side(runs: Sequence[Sequence[Text]]) -> tuple[Text, ...]:
    """With an empty column between one run and the next."""
    return tuple(cell for cells in runs for cell in ((), *cells))[1:]
