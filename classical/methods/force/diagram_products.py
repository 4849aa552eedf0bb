"""Diagram multiplication: ∫ m·M dx is the area of M times the ordinate of the straight m under its centroid."""

from typing import NamedTuple

from classical.exact import ZERO, Exact, Piece, Polynomial, X
from classical.exact.formula import Formula, Number


class Product(NamedTuple):
    area: Formula
    ordinate: Exact


def multiply_diagrams(line: Polynomial, piece: Piece) -> list[Product]:
    """The piece is split into shapes whose areas are known: a rectangle or triangles, and what bulges beyond them."""
    start, end, curve = piece
    base, first, last = end - start, curve(start), curve(end)
    if curve.degree >= 2 and (spandrel := _spandrel(line, piece)):
        return [spandrel]
    if first == last:
        shapes = [(Number(base) * first, Exact(1, 2), first)]
    else:
        shapes = [
            (Number(Exact(1, 2)) * base * height, share, height)
            for height, share in ((first, Exact(1, 3)), (last, Exact(2, 3)))
        ]
    products = [Product(area, line(start + base * share)) for area, share, height in shapes if height]
    bulge = curve - Polynomial.through(start, first, end, last)
    if bulge.degree == 2:
        middle = start + base / 2
        products.append(Product(Number(Exact(2, 3)) * base * bulge(middle), line(middle)))
    elif bulge:
        # Power by power, so that no part has a zero area and so no centroid.
        local = bulge.compose(X + start)
        for power, size in enumerate(local.coefficients):
            if size:
                area = Number(Exact(1, power + 1)) * base * (size * base**power)
                products.append(Product(area, line(start + base * (power + 1) / (power + 2))))
    return [product for product in products if product.ordinate]


def _spandrel(line: Polynomial, piece: Piece) -> Product | None:
    """A single power of the distance from one end, as under a loaded cantilever."""
    start, end, curve = piece
    n = curve.degree
    for vertex, far in ((start, end), (end, start)):
        if all(size == ZERO for size in curve.compose(X + vertex).coefficients[:-1]):
            area = Number(Exact(1, n + 1)) * (end - start) * curve(far)
            return Product(area, line(vertex + (far - vertex) * (n + 1) / (n + 2)))
    return None
