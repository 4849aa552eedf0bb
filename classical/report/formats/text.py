"""Plain text for a terminal of 100 columns. Figures are left out."""

import re
from itertools import groupby, zip_longest
from pathlib import Path

from classical.report.blocks import Blanks, Block, Bullets, Document, Equations, Heading, Paragraph, Table
from classical.report.formats.equations import fit_equations
from classical.report.formats.outline import numbered
from classical.report.formats.ruler import Ruler, columns
from classical.report.formats.tables import Cell, Part, fit_table
from classical.report.formats.wrapping import wrap
from classical.report.maths.nodes import Math, Matrix, Row, row
from classical.report.maths.plain import plain, plain_text
from classical.report.text import Text

WIDTH = 100
_TAG_COLUMN = 70  # equation numbers stand under each other here, unless a long line pushes them on
# The top, middle and bottom of each tall bracket.
_TALL = {"[": "⎡⎢⎣", "]": "⎤⎥⎦", "(": "⎛⎜⎝", ")": "⎞⎟⎠", "{": "⎧⎪⎩", "}": "⎫⎪⎭"}


def render(document: Document, templates: Path | None = None, fragment: bool = False) -> str:
    title = _lines((document.title,)) + (_lines((document.subtitle,)) if document.subtitle else [])
    passages = [_underlined(title, "═"), *(_block(block, number) for block, number in numbered(document))]
    text = "\n\n".join("\n".join(line.rstrip() for line in lines) for lines in passages if any(lines))
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", " ", text) + "\n"  # a title must not steer the terminal


def _block(block: Block, number: str) -> list[str]:
    match block:
        case Heading(text, level):
            lines = _lines(text, f"{number}. " if number else "")
            return _underlined(lines, "━" if level == 1 else "─") if level <= 2 else lines
        case Paragraph(text):
            return _lines(text)
        case Bullets(items):
            return [line for item in items for line in _lines(item, "  • ")]
        case Equations():
            return _equations(block)
        case Table():
            return [line for part in fit_table(block, _TABLES) for line in ("", *_table(part, block))][1:]
        case Blanks(labels):
            return [line for label in labels for line in ("", *_lines((*label, " " + "_" * 30), "  "))][1:]
    return []


def _lines(text: Text, lead: str = "") -> list[str]:
    lines = wrap(text, WIDTH - len(lead), _LINES)
    return [(" " * len(lead) if index else lead) + plain_text(line) for index, line in enumerate(lines)]


def _underlined(lines: list[str], rule: str) -> list[str]:
    return [*lines, rule * max(map(columns, lines))]


def _padded(string: str, width: float, align: str) -> str:
    spare = int(width) - columns(string)
    before = {"l": 0, "c": spare // 2, "r": spare}[align]
    return " " * before + string + " " * (spare - before)


def _equations(equations: Equations) -> list[str]:
    pieces = fit_equations(equations, _LINES)
    margin = max((columns(plain(piece.left)) for piece in pieces), default=0)
    boxes = []
    for piece in pieces:
        lead = "    " + _padded(plain(piece.left), margin, "r") + " " * (margin > 0) + "  " * piece.indented
        boxes.append(_beside([[lead], _box(piece.right)], ""))
    edge = max([_TAG_COLUMN, *(columns(box[0]) for box in boxes)])
    lines: list[str] = []
    for piece, box in zip(pieces, boxes, strict=True):
        if piece.tag:
            middle = (len(box) - 1) // 2
            box[middle] = f"{_padded(box[middle], edge, 'l')}   ({piece.tag})"
        lines += [""] * (len(box) > 1 and bool(lines)) + box
    return lines


def _box(math: Math) -> list[str]:
    """The lines of a formula: one, unless it holds matrices."""
    boxes = []
    for is_matrix, items in groupby(row(math).items, key=lambda item: isinstance(item, Matrix)):
        if is_matrix:
            boxes += [_matrix(item) for item in items if isinstance(item, Matrix)]
        else:
            boxes.append([plain(Row(tuple(items))).strip()])
    return _beside(boxes, " ") or [""]


def _beside(boxes: list[list[str]], gap: str) -> list[str]:
    height = max(map(len, boxes), default=0)
    padded = []
    for box in boxes:
        blank, spare = " " * columns(box[0]), height - len(box)
        padded.append([blank] * (spare // 2) + box + [blank] * (spare - spare // 2))
    return [gap.join(parts) for parts in zip(*padded, strict=True)]


def _matrix(matrix: Matrix) -> list[str]:
    cells = [[plain(entry) for entry in entries] for entries in matrix.rows]
    widths = [max(map(columns, column)) for column in zip(*cells, strict=True)]
    lines = ["  ".join(_padded(cell, size, "r") for cell, size in zip(line, widths, strict=True)) for line in cells]
    left, right = (_bracket(fence, len(lines)) for fence in matrix.fences)
    return [" ".join(parts) for parts in zip(left, lines, right, strict=True)]


def _bracket(fence: str, height: int) -> str:
    top, middle, bottom = tuple(_TALL.get(fence, "│││"))
    return fence if height == 1 else top + middle * (height - 2) + bottom


def _table(part: Part, table: Table) -> list[str]:
    def printed(cells: tuple[Cell, ...]) -> list[str]:
        return [
            "  "
            + "   ".join(
                _padded(plain_text(text), c.width, c.align) for text, c in zip(line, part.columns, strict=True)
            )
            for line in zip_longest(*cells, fillvalue=())
        ]

    rule = "  " + "─" * int(part.width)
    header, *rows = part.rows
    lines = [*printed(header), rule] if any(table.header) else []
    for index, cells in enumerate(rows):
        lines += [rule] * (index in table.rules and index > 0) + printed(cells)
    return lines


def _inline(math: Math) -> float:
    return columns(plain(math))


_LINES = Ruler(WIDTH - 2, columns, _inline, lambda math: columns(_box(math)[0]), gap=2)
_TABLES = Ruler(WIDTH - 2, columns, _inline, _inline, gap=3)
