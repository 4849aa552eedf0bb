"""Displayed equations made to fit the line, and aligned on their first relation where that helps."""

from dataclasses import dataclass

from classical.report.blocks import Equations
from classical.report.formats.clauses import EQUALITIES, SO, clauses
from classical.report.formats.ruler import Ruler
from classical.report.maths.breaking import break_line
from classical.report.maths.nodes import Math, Matrix, Row, Sign, row

_MORE = Sign("⋯")


@dataclass(frozen=True)
class Piece:
    """One printed line: `left` stands before the point of alignment and `right` after it."""

    left: Row
    right: Math
    indented: bool
    tag: str
    last: bool  # of its equation
    room: float  # what `right` may take; a matrix may be wider, and is then shrunk


def fit_equations(equations: Equations, ruler: Ruler) -> list[Piece]:
    sides = [_sides(line.math) for line in equations.lines]
    margin = max((ruler.displayed(left) for left, _ in sides), default=0.0)
    aligned = ruler.aligns and margin <= ruler.line / 5 and all(left.items for left, _ in sides)
    if not aligned:
        sides, margin = [(row(), row(line.math)) for line in equations.lines], 0.0
    tags = max((ruler.string(f"  ({line.tag})") for line in equations.lines if line.tag), default=0.0)
    indent = 2 * ruler.gap
    room = ruler.line - indent - margin - tags
    pieces = []
    for line, (left, right) in zip(equations.lines, sides, strict=True):
        parts = [right] if ruler.displayed(right) <= room else _broken(right, room - indent, ruler)
        for index, part in enumerate(parts):
            indented = index > 0 and not (aligned and row(part).items[0] in EQUALITIES)
            last = index == len(parts) - 1
            tag = line.tag if last else ""
            pieces.append(Piece(row() if index else left, part, indented, tag, last, room - indent * indented))
    return pieces


def has_matrix(math: Math) -> bool:
    return any(isinstance(item, Matrix) for item in row(math).items)


def _sides(math: Math) -> tuple[Row, Row]:
    items = row(math).items
    if SO in items:  # several equations, of which the first relation is no more important than the others
        return row(), Row(items)
    at = next((index for index, item in enumerate(items) if item in EQUALITIES), 0)
    return Row(items[:at]), Row(items[at:])


def _broken(math: Row, room: float, ruler: Ruler) -> list[Math]:
    if not has_matrix(math):
        return [math] if ruler.reflows else _chain(math, room, ruler)
    # A matrix equation reads best on one line, so it may shrink before it breaks.
    room /= ruler.smallest_matrix
    lines: list[Math] = []
    for group in _factors(math, room - 2 * ruler.gap, ruler):
        if lines and ruler.displayed(row(lines[-1], group)) <= room:
            lines[-1] = row(lines[-1], group)
        else:
            lines.append(group)
    return lines


def _chain(math: Row, room: float, ruler: Ruler) -> list[Math]:
    """A side that takes several lines starts on a fresh one, so that its first term is not read as the whole of it."""
    lines: list[Math] = []
    for clause in clauses(math):
        if lines and ruler.displayed(row(lines[-1], clause)) <= room:
            lines[-1] = row(lines[-1], clause)
        else:
            lines += break_line(clause, room, ruler.displayed)
    return lines


def _factors(math: Row, room: float, ruler: Ruler) -> list[Math]:
    """The parts between which a line may break: each matrix, with the signs and factors that lead up to it."""
    groups: list[Math] = []
    lead: list[Math] = []
    for item in math.items:
        if not isinstance(item, Matrix):
            lead.append(item)
            continue
        if ruler.displayed(row(*lead)) > room / 3:
            groups += break_line(row(*lead), room * ruler.smallest_matrix, ruler.displayed)
            lead = []
        first, *others = _slices(item, room - ruler.displayed(row(*lead)), ruler)
        groups += [row(*lead, first), *others]
        lead = []
    return groups + (break_line(row(*lead), room * ruler.smallest_matrix, ruler.displayed) if lead else [])


def _slices(matrix: Matrix, room: float, ruler: Ruler) -> list[Matrix]:
    """The fewest even runs of columns that fit, with dots where the matrix goes on."""
    count = len(matrix.rows[0])
    for parts in range(1, count + 1):
        slices = [_slice(matrix, count * part // parts, count * (part + 1) // parts) for part in range(parts)]
        if all(ruler.displayed(piece) <= room for piece in slices):
            break
    return slices


def _slice(matrix: Matrix, start: int, stop: int) -> Matrix:
    before, after = (_MORE,) * (start > 0), (_MORE,) * (stop < len(matrix.rows[0]))
    return Matrix(tuple((*before, *entries[start:stop], *after) for entries in matrix.rows), matrix.fences)
