"""The places where a piecewise polynomial can be greatest or least, and where it changes sign."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from classical.exact.assumptions import Assumptions
from classical.exact.bernstein import bernstein, proved_crossings
from classical.exact.budget import spend
from classical.exact.functions import symbolic_part
from classical.exact.number import ONE, Exact
from classical.exact.piecewise import Piece, Piecewise
from classical.exact.polynomial import Polynomial
from classical.exact.reals import Real
from classical.exact.roots import Isolated, crossings, written

# No sign of a longer coefficient is likely to be provable, and the attempt is slow.
_MOST_TERMS = 48
_MOST_SYMBOLS = 6
_UNITY = Real.of(ONE)


class Scaled(NamedTuple):
    """A number times an expression in symbols."""

    number: Real
    scale: Exact = ONE

    @staticmethod
    def of(value: Exact) -> Scaled:
        return Scaled(_UNITY, value) if value.symbols else Scaled(Real.of(value))

    @property
    def value(self) -> Exact | Isolated:
        return written(*self)

    def __neg__(self) -> Scaled:
        return Scaled(-self.number, self.scale)

    def compare(self, other: Scaled, assumptions: Assumptions) -> int | None:
        """The sign of self − other, if it can be proved."""
        if self.scale == other.scale:
            order = self.number.compare(other.number)
            sign = order and assumptions.sign(self.scale)
            return None if sign is None else sign * order
        if _is_too_long(self.scale) or _is_too_long(other.scale):
            return None
        signs = {assumptions.sign(mine - theirs) for mine in self._limits() for theirs in other._limits()}
        return signs.pop() if len(signs) == 1 else None

    def _limits(self) -> list[Exact]:
        value = self.value
        return [value] if isinstance(value, Exact) else value.limits


class Landmark(NamedTuple):
    at: Scaled
    amount: Scaled
    is_peak: bool = False  # the curve turns here, inside a piece
    beaten: frozenset[int] = frozenset()  # holds 1 if a neighbour is proved higher, −1 if one is proved lower


class Survey(NamedTuple):
    landmarks: list[Landmark]  # in order along the curve
    bounds: list[Scaled]  # pieces whose turning points are not known stay between these and their own ends


@dataclass(frozen=True)
class NumericCurve:
    """A curve that is `size` times a function of x/`unit` with no symbols in it."""

    pieces: list[Piece]
    unit: Exact
    size: Exact

    def crossings(self, piece: Piece) -> list[Scaled]:
        return [Scaled(root, self.unit) for root in self._roots(piece.polynomial, piece)]

    def place(self, station: Exact) -> Scaled:
        return Scaled(Real.of(station), self.unit)

    @cached_property
    def survey(self) -> Survey:
        landmarks = []
        for piece in self.pieces:
            start, end, polynomial = piece
            landmarks.append(self._station(start, polynomial))
            for root in self._roots(polynomial.derivative(), piece):
                amount = Scaled(root.put_into(polynomial), self.size)
                landmarks.append(Landmark(Scaled(root, self.unit), amount, is_peak=True))
            if polynomial.degree > 0:
                landmarks.append(self._station(end, polynomial))
        return Survey(landmarks, [])

    def _station(self, station: Exact, polynomial: Polynomial) -> Landmark:
        return Landmark(self.place(station), Scaled(Real.of(polynomial(station)), self.size))

    def _roots(self, polynomial: Polynomial, piece: Piece) -> list[Real]:
        return crossings(polynomial, piece.start, piece.end, self.pieces[-1].end)


@dataclass(frozen=True)
class SymbolicCurve:
    """A curve whose very shape depends on symbols."""

    pieces: list[Piece]
    assumptions: Assumptions

    def crossings(self, piece: Piece) -> list[Scaled] | None:
        roots = proved_crossings(piece.polynomial, piece.start, piece.end, self.assumptions)
        return None if roots is None else list(map(Scaled.of, roots))

    def place(self, station: Exact) -> Scaled:
        return Scaled.of(station)

    @cached_property
    def survey(self) -> Survey:
        points: list[tuple[Exact, Exact, bool]] = []
        trends: list[int | None] = []  # from each point to the next: 1 rising, −1 falling
        bounds: list[Exact] = []
        for start, end, polynomial in self.pieces:
            value = polynomial(start)
            if not points or value != points[-1][1]:
                trends += [self.assumptions.sign(value - points[-1][1])] if points else []
                points.append((start, value, False))
            if polynomial.degree < 1:
                continue
            turns = proved_crossings(polynomial.derivative(), start, end, self.assumptions)
            trend = None
            if turns is None:
                bounds += bernstein(polynomial, start, end)[1:-1]
            else:
                trend = self.assumptions.sign(leaving(polynomial.derivative(), start, 1))
            for count, place in enumerate([*(turns or []), end]):
                points.append((place, polynomial(place), place is not end))
                trends.append(trend and trend * (-1) ** count)
        landmarks = [
            Landmark(Scaled.of(at), Scaled.of(amount), turns_here, frozenset({-(into or 0), onward or 0}))
            for (at, amount, turns_here), (into, onward) in zip(points, pairwise([None, *trends, None]), strict=True)
        ]
        return Survey(landmarks, list(map(Scaled.of, bounds)))


def prepared(curve: Piecewise, assumptions: Assumptions) -> NumericCurve | SymbolicCurve | None:
    """The curve in the form that lets most be proved, or None if it is beyond proving anything."""
    # A page asks for a curve's extremes, its zeros and its largest value in turn, so the form is kept on the curve.
    kept: dict[object, NumericCurve | SymbolicCurve | None] = vars(curve).setdefault("_prepared", {})
    if (key := (assumptions, len(assumptions.stated))) not in kept:
        kept[key] = _prepared(curve, assumptions)
    return kept[key]


def _prepared(curve: Piecewise, assumptions: Assumptions) -> NumericCurve | SymbolicCurve | None:
    spend()
    pieces = curve.merged()
    coefficients = [number for piece in pieces for number in piece.polynomial.coefficients]
    if not any(number.symbols for number in (*coefficients, *(piece.end for piece in pieces))):
        return NumericCurve(pieces, ONE, ONE)
    lengthy = [number for number in coefficients if _is_too_long(number)]
    # A coefficient may be long from its surds alone, and then the symbols still come out.
    if all(len(number.symbols) <= _MOST_SYMBOLS for number in lengthy) and (scaled := _without_dimensions(pieces)):
        return scaled
    constant = len(pieces) == 1 and pieces[0].polynomial.degree < 1
    return None if lengthy and not constant else SymbolicCurve(pieces, assumptions)


def _without_dimensions(pieces: list[Piece]) -> NumericCurve | None:
    unit, size, scaled = symbolic_part(pieces[-1].end), None, []
    for start, end, polynomial in pieces:
        polynomial = polynomial.stretched(unit)
        if polynomial:
            size = size or symbolic_part(polynomial.coefficients[-1])
            polynomial /= size
        scaled.append(Piece(start / unit, end / unit, polynomial))
        if any(number.symbols for number in (scaled[-1].start, scaled[-1].end, *polynomial.coefficients)):
            return None
    return NumericCurve(scaled, unit, size or ONE)


def _is_too_long(number: Exact) -> bool:
    return number.term_count > _MOST_TERMS


def leaving(polynomial: Polynomial, place: Exact, side: int) -> Exact:
    """A number with the sign that a polynomial, not zero, has just after (1) or just before (−1) a place."""
    return polynomial(place) or leaving(polynomial.derivative(), place, side) * side
