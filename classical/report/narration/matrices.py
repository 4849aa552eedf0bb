"""Matrices and columns as they are written by hand, with a common factor outside."""

from collections.abc import Iterable, Sequence

from classical.exact import ONE, Exact
from classical.exact.formula import Formula
from classical.exact.matrices import Grid
from classical.report.maths.nodes import Math, Matrix, row
from classical.report.maths.plain import plain
from classical.report.narration.page import Page

_SHORT = 7  # characters; a longer number is written as a decimal


def entry(page: Page, value: Exact) -> Math:
    return page.notation.decimal(value) if _is_long(page, value) else page.notation.value(value)


def _is_long(page: Page, value: Exact) -> bool:
    n = page.notation
    return not value.symbols and (n.is_rounded(value) or len(plain(n.value(value))) > _SHORT)


def matrix(page: Page, grid: Grid) -> Math:
    outside = _common_factor(page, [value for values in grid for value in values if value])
    inside = [[value / outside for value in values] for values in grid]
    # Fractions and decimals side by side are hard to compare.
    decimal = any(_is_long(page, value) for values in inside for value in values)
    write = page.notation.short if decimal else page.notation.value
    cells = Matrix(tuple(tuple(map(write, values)) for values in inside))
    return cells if outside == 1 else row(page.notation.value(outside), cells)


def column(page: Page, values: Iterable[Exact]) -> Math:
    return matrix(page, [[value] for value in values])


def in_letters(page: Page, grid: Sequence[Sequence[Formula]]) -> Math:
    return Matrix(tuple(tuple(map(page.notation.formula, formulas)) for formulas in grid))


def _common_factor(page: Page, values: Sequence[Exact]) -> Exact:
    """The shared rigidity, above or below the line, over the powers of lengths below it: EI/L³."""
    if not values or not all(value.symbols for value in values):
        return ONE
    rigidity = page.rigidity
    shared = (r for r in (rigidity, 1 / rigidity) if all((v / r).symbols.isdisjoint(r.symbols) for v in values))
    outside = next(shared, ONE)
    for value in values if outside == rigidity != 1 else ():
        if len((below := (value / outside).denominator).terms) == 1:
            outside /= below
    return outside
