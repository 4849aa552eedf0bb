"""Exact polynomial pieces as floats to plot, and the values of their peaks."""

from itertools import pairwise

from classical.exact import Exact, Piece, Piecewise
from classical.mechanics.extremes import peaks
from classical.quantities.dimension import NUMBER, Dimension
from classical.report.figures.plane import spread
from classical.report.figures.proportions import Sample
from classical.report.figures.sheet import Scene
from classical.report.maths.nodes import row
from classical.report.text import Text


class Curve:
    """A piece at the sample point."""

    def __init__(self, piece: Piece, sample: Sample, steps: int = 20) -> None:
        self.piece = piece
        self.start, self.end = sample(piece.start), sample(piece.end)
        self._coefficients = [sample(coefficient) for coefficient in reversed(piece.polynomial.coefficients)]
        places = spread(self.start, self.end, steps if piece.polynomial.degree > 1 else 1)
        self.points = [(x, self(x)) for x in places]

    def __call__(self, x: float) -> float:
        value = 0.0
        for coefficient in self._coefficients:
            value = value * x + coefficient
        return value

    def slope(self, x: float) -> float:
        value = slope = 0.0
        for coefficient in self._coefficients:
            value, slope = value * x + coefficient, slope * x + value
        return slope

    @property
    def largest(self) -> float:
        return max(abs(value) for _, value in self.points)

    def turning_points(self) -> list[float]:
        """Strictly inside the piece."""
        if self.piece.polynomial.degree < 2:
            return []
        margin = 1e-6 * (self.end - self.start)
        rises = [(x, self.slope(x) > 0) for x in spread(self.start + margin, self.end - margin, 12)]
        found = []
        for (low, rising), (high, still_rising) in pairwise(rises):
            if rising != still_rising:
                for _ in range(30):
                    middle = (low + high) / 2
                    low, high = (middle, high) if (self.slope(middle) > 0) == rising else (low, middle)
                found.append(low)
        return [x for x in found if min(x - self.start, self.end - x) > 1000 * margin]

    def peak(self, x: float, scene: Scene, sign: int = 1, dimension: Dimension = NUMBER) -> Text:
        """The label for the turning point at x; empty if no one value holds whatever the symbols."""
        start, end, polynomial = self.piece
        found = peaks(Piecewise((start, end), (polynomial * sign,)), scene.structure.assumptions)
        for at, amount in found:
            place = scene.sample(at) if isinstance(at, Exact) else at.factor * scene.sample(at.scale)
            if abs(place - x) < 1e-4 * (self.end - self.start):
                if isinstance(amount, Exact):
                    return scene.amount(amount, dimension)
                size = amount.limits[0]
                return (row(scene.notation.decimal(size), scene.notation.unit(dimension, size)),)
        return ()
