"""Functions made of polynomial pieces, such as the moment along a member."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from classical.exact.number import ZERO, Exact, total
from classical.exact.polynomial import Polynomial


class Piece(NamedTuple):
    start: Exact
    end: Exact
    polynomial: Polynomial


@dataclass(frozen=True)
class Piecewise:
    """One polynomial between each pair of stations, all in the same x.

    Functions of one member share their stations, so no arithmetic ever has to order symbolic positions.
    """

    stations: tuple[Exact, ...]
    polynomials: tuple[Polynomial, ...]

    @staticmethod
    def uniform(stations: tuple[Exact, ...], polynomial: Polynomial) -> Piecewise:
        return Piecewise(stations, (polynomial,) * (len(stations) - 1))

    def __iter__(self) -> Iterator[Piece]:
        return map(Piece, self.stations, self.stations[1:], self.polynomials)

    def __bool__(self) -> bool:
        return any(self.polynomials)

    def before(self, station: Exact) -> Exact:
        """The value just before a station; just after, at the first."""
        return self.polynomials[max(self.stations.index(station) - 1, 0)](station)

    def after(self, station: Exact) -> Exact:
        """The value just after a station; just before, at the last."""
        return self.polynomials[min(self.stations.index(station), len(self.polynomials) - 1)](station)

    def merged(self, kept: Collection[Exact | None] = ()) -> list[Piece]:
        """The pieces, with neighbours joined where one formula serves both, except at the `kept` stations."""
        pieces: list[Piece] = []
        for piece in self:
            if pieces and pieces[-1].polynomial == piece.polynomial and piece.start not in kept:
                pieces[-1] = pieces[-1]._replace(end=piece.end)
            else:
                pieces.append(piece)
        return pieces

    def map(self, change: Callable[[Polynomial], Polynomial]) -> Piecewise:
        return Piecewise(self.stations, tuple(map(change, self.polynomials)))

    def antiderivative(self, value: Exact = ZERO) -> Piecewise:
        """The continuous integral that has `value` at the first station."""
        polynomials = []
        for start, end, polynomial in self:
            polynomials.append(polynomial.antiderivative(start, value))
            if len(polynomials) < len(self.polynomials):
                value = polynomials[-1](end)
        return Piecewise(self.stations, tuple(polynomials))

    def integral(self) -> Exact:
        return total(polynomial.integral(start, end) for start, end, polynomial in self if polynomial)

    def _pairs(
        self, other: Piecewise | Polynomial | Exact | int
    ) -> Iterable[tuple[Polynomial, Polynomial | Exact | int]]:
        if isinstance(other, Piecewise):
            return zip(self.polynomials, other.polynomials, strict=True)
        return ((polynomial, other) for polynomial in self.polynomials)

    def __add__(self, other: Piecewise | Polynomial | Exact | int) -> Piecewise:
        return Piecewise(self.stations, tuple(a + b for a, b in self._pairs(other)))

    def __mul__(self, other: Piecewise | Polynomial | Exact | int) -> Piecewise:
        return Piecewise(self.stations, tuple(a * b for a, b in self._pairs(other)))

    def __neg__(self) -> Piecewise:
        return self * -1

    def __sub__(self, other: Piecewise | Polynomial | Exact | int) -> Piecewise:
        return self + -other
