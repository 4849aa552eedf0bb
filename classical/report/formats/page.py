"""Blocks as a layout receives them: numbered, fitted to the page, and with every text already printed."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from heapq import nlargest
from typing import Any

from classical.report.blocks import (
    Blanks,
    Block,
    Bullets,
    Document,
    Equations,
    Figure,
    Figures,
    Heading,
    PageBreak,
    Paragraph,
    Table,
)
from classical.report.figures.shapes import Drawing
from classical.report.formats.equations import fit_equations, has_matrix
from classical.report.formats.outline import numbered
from classical.report.formats.ruler import PAPER, TEXT_WIDTH, Ruler
from classical.report.formats.tables import Column, Part, fit_table
from classical.report.maths.nodes import Math
from classical.report.text import Text

Fields = dict[str, Any]

_SHORT_TABLE = 16  # lines; a table no longer than this stays on one page
_FIGURE_GAP = 5.0  # millimetres
_CAPTION_WIDTH = 45.0


@dataclass(frozen=True)
class Printer:
    """How one format spells text, displayed mathematics and a drawing."""

    text: Callable[[Text], Any]
    math: Callable[[Math], Any]
    figure: Callable[[Drawing], Any]
    ruler: Ruler = PAPER


def page(document: Document, printer: Printer) -> Fields:
    """All that a layout may use."""
    return {
        "title": printer.text((document.title,)) if document.title else "",
        "subtitle": printer.text((document.subtitle,)) if document.subtitle else "",
        "language": "".join(c for c in document.language if c.isascii() and (c.isalnum() or c == "-")),
        "labels": {key: printer.text((label,)) for key, label in document.labels.items()},
        "blocks": [fields for block, number in numbered(document) for fields in _block(block, number, printer)],
    }


def _block(block: Block, number: str, printer: Printer) -> Iterator[Fields]:
    match block:
        case Heading(text, level):
            yield {"kind": "heading", "level": min(level, 3), "number": number, "text": printer.text(text)}
        case Paragraph(text) if text:
            yield {"kind": "paragraph", "text": printer.text(text)}
        case Bullets(items) if items:
            yield {"kind": "bullets", "entries": [printer.text(item) for item in items]}
        case Blanks(labels) if labels:
            yield {"kind": "blanks", "entries": [printer.text(label) for label in labels]}
        case Equations(lines) if lines:
            yield _equations(block, printer)
        case Table():
            parts = fit_table(block, printer.ruler)
            yield from (_table(part, block, max(part.width for part in parts), printer) for part in parts)
        case Figures(items):
            yield from (_figures(figures, printer) for figures in _side_by_side(items))
        case PageBreak():
            yield {"kind": "break"}


def _equations(equations: Equations, printer: Printer) -> Fields:
    ruler, lines = printer.ruler, []
    pieces = fit_equations(equations, ruler)
    for piece in pieces:
        used = ruler.displayed(piece.right) / piece.room
        lines.append(
            {
                "left": printer.math(piece.left) if piece.left.items else "",
                "right": printer.math(piece.right),
                "tag": printer.text((piece.tag,)) if piece.tag else "",
                "indented": piece.indented,
                "last": piece.last,
                # Widths are estimates, so the typesetter is asked to measure any line that comes close.
                "room": round(piece.room / ruler.line, 3) if used > 0.85 else None,
                "scale": round(1 / used, 2) if used > 1 and has_matrix(piece.right) else 1,
            }
        )
    return {"kind": "equations", "lines": lines, "margin": round(max(ruler.displayed(p.left) for p in pieces), 2)}


def _table(part: Part, table: Table, widest: float, printer: Printer) -> Fields:
    header, *rows = ([[printer.text(line) for line in cell] for cell in cells] for cells in part.rows)
    long = sum(max(map(len, cells)) for cells in rows) > _SHORT_TABLE
    gap, line = printer.ruler.gap, printer.ruler.line
    return {
        "kind": "table",
        "header": header if any(table.header) else [],
        "rows": [{"cells": cells, "ruled": index in table.rules and index > 0} for index, cells in enumerate(rows)],
        "align": [column.align for column in part.columns],
        "widths": [column.width + gap for column in part.columns],
        "widest": [_widest(column, printer) for column in part.columns] if long else [],
        "small": widest * 0.92 > line,  # tables are a size smaller than the text, and these are two sizes smaller
        "roomy": widest + len(part.columns) * gap < line,
        "long": long,
    }


def _widest(column: Column, printer: Printer) -> list[Any]:
    """The few lines that may set a column's width. Told of them first, LaTeX lines up a long table in one run."""
    lines = dict.fromkeys(line for cell in column.cells for line in cell)
    return [printer.text(line) for line in nlargest(4, lines, key=printer.ruler.text)]


def _side_by_side(figures: tuple[Figure, ...]) -> list[list[Figure]]:
    rows: list[list[Figure]] = []
    for figure in figures:
        if rows and sum(_slot(other) + _FIGURE_GAP for other in rows[-1]) + _slot(figure) <= TEXT_WIDTH:
            rows[-1].append(figure)
        else:
            rows.append([figure])
    return rows


def _slot(figure: Figure) -> float:
    return max(figure.drawing.width, _CAPTION_WIDTH if figure.caption else 1.0)


def _figures(figures: list[Figure], printer: Printer) -> Fields:
    """One row. The room left over is shared out, so that captions have it."""
    spare = (TEXT_WIDTH - sum(map(_slot, figures))) / len(figures)
    entries = [
        {
            "picture": printer.figure(figure.drawing),
            "caption": printer.text(figure.caption) if figure.caption else "",
            "share": int(1000 * (_slot(figure) + spare) / TEXT_WIDTH) / 1000,
        }
        for figure in figures
    ]
    return {"kind": "figures", "entries": entries}
