"""Small matrices, as rows of exact numbers."""

from collections.abc import Sequence

from classical.exact.number import Exact, total

Grid = Sequence[Sequence[Exact]]


def transposed(matrix: Grid) -> Grid:
    return list(zip(*matrix, strict=True))


def applied(matrix: Grid, vector: Sequence[Exact]) -> list[Exact]:
    """The matrix times a column."""
    present = [(index, size) for index, size in enumerate(vector) if size]
    return [total(row[index] * size for index, size in present) for row in matrix]


def product(left: Grid, right: Grid) -> Grid:
    return transposed([applied(left, column) for column in transposed(right)])


def congruent(matrix: Grid, change: Grid) -> Grid:
    """CᵀkC: a stiffness k in other coordinates, where C gives the old movements from the new."""
    return product(transposed(change), product(matrix, change))
