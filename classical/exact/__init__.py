"""Exact algebra with no mechanics in it."""

from classical.exact.assumptions import Assumptions
from classical.exact.functions import PI, cos, degrees, sin, sqrt, substitute, symbol
from classical.exact.linear import Linear
from classical.exact.number import ONE, ZERO, Exact, total
from classical.exact.piecewise import Piece, Piecewise
from classical.exact.polynomial import Polynomial, X

__all__ = [
    "ONE",
    "PI",
    "ZERO",
    "Assumptions",
    "Exact",
    "Linear",
    "Piece",
    "Piecewise",
    "Polynomial",
    "X",
    "cos",
    "degrees",
    "sin",
    "sqrt",
    "substitute",
    "symbol",
    "total",
]
