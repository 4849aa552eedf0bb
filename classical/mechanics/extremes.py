"""The greatest and least values of a curve along a member, its peaks, and its points of contraflexure.

An answer is given only if it holds for every allowed value of the symbols. Both sides of a jump count,
and of equal values the one nearest the start is taken.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from classical.exact import Assumptions, Exact, Piecewise
from classical.exact.landmarks import Landmark, Scaled, Survey, leaving, prepared
from classical.exact.roots import Isolated

Order = Callable[[Scaled, Scaled], int | None]


class Extreme(NamedTuple):
    at: Exact | Isolated
    amount: Exact | Isolated


class Extremes(NamedTuple):
    max: Extreme | None
    min: Extreme | None


def extremes(curve: Piecewise, assumptions: Assumptions) -> Extremes:
    survey = _survey(curve, assumptions)
    if survey is None:
        return Extremes(None, None)

    def furthest(way: int, order: Order) -> Extreme | None:
        rivals = [landmark for landmark in survey.landmarks if way not in landmark.beaten]
        index = _winner([rival.amount for rival in rivals], survey.bounds, order)
        return None if index is None else _extreme(rivals[index])

    return Extremes(
        furthest(1, lambda a, b: a.compare(b, assumptions)), furthest(-1, lambda a, b: b.compare(a, assumptions))
    )


def peaks(curve: Piecewise, assumptions: Assumptions) -> list[Extreme]:
    """The proved turning points strictly inside the pieces."""
    survey = _survey(curve, assumptions)
    return [_extreme(landmark) for landmark in survey.landmarks if landmark.is_peak] if survey else []


def contraflexure(curve: Piecewise, assumptions: Assumptions) -> list[Exact | Isolated] | None:
    """Where the curve changes sign, through zero or across a jump. A stretch of zero between counts at its start."""
    shape = prepared(curve, assumptions)
    if shape is None:
        return None
    places: list[Scaled] = []
    previous = None
    for piece in (piece for piece in shape.pieces if piece.polynomial):
        if previous is not None:
            before, after = leaving(previous.polynomial, previous.end, -1), leaving(piece.polynomial, piece.start, 1)
            if before != after and (sign := assumptions.sign(before * after)) != 1:
                if sign is None:
                    return None
                places.append(shape.place(previous.end))
        inside = shape.crossings(piece)
        if inside is None:
            return None
        places += inside
        previous = piece
    return [place.value for place in places]


def largest(curves: Mapping[str, Piecewise], assumptions: Assumptions) -> tuple[str, Extreme] | None:
    """The member with the value of greatest size, and that value with its sign."""
    rivals: list[tuple[str, Landmark]] = []
    bounds: list[Scaled] = []
    for member, curve in curves.items():
        survey = _survey(curve, assumptions)
        if survey is None:
            return None
        rivals += [(member, landmark) for landmark in survey.landmarks if not {1, -1} <= landmark.beaten]
        bounds += survey.bounds

    def by_size(a: Scaled, b: Scaled) -> int | None:
        if a.scale == b.scale:
            return a.number.compare(b.number) * a.number.compare(-b.number)
        difference, total = a.compare(b, assumptions), a.compare(-b, assumptions)  # a² − b² is their product
        return 0 if 0 in (difference, total) else difference and total and difference * total

    index = _winner([landmark.amount for _, landmark in rivals], bounds, by_size)
    return None if index is None else (rivals[index][0], _extreme(rivals[index][1]))


def _survey(curve: Piecewise, assumptions: Assumptions) -> Survey | None:
    shape = prepared(curve, assumptions)
    return None if shape is None else shape.survey


def _winner(amounts: Sequence[Scaled], bounds: Sequence[Scaled], order: Order) -> int | None:
    """The index of the first amount that no other, and no bound, can pass."""
    if not amounts:
        return None
    best, undecided = 0, []
    for index in range(1, len(amounts)):
        sign = order(amounts[index], amounts[best])
        if sign == 1:
            best = index
        elif sign is None:
            undecided.append(amounts[index])
    return best if all(order(amounts[best], other) in (0, 1) for other in (*undecided, *bounds)) else None


def _extreme(landmark: Landmark) -> Extreme:
    return Extreme(landmark.at.value, landmark.amount.value)
