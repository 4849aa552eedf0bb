"""The greatest and least values of a curve along a member, its peaks, and its points of contraflexure.

An answer is given only if it holds for every allowed value of the symbols. Both sides of a jump count,
and of equal values the one nearest the start is taken.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from classical.exact import Assumptions, Exact, Piecewise
from classical.exact.landmarks import Landmark, Scaled, leaving, prepared
from classical.exact.roots import Isolated

Order = Callable[[Scaled, Scaled], int | None]


class Extreme(NamedTuple):
    at: Exact | Isolated
    amount: Exact | Isolated


class Extremes(NamedTuple):
    max: Extreme | None
    min: Extreme | None


class Located(NamedTuple):
    """An extreme of several curves."""

    owner: str  # the name of the curve that has it
    extreme: Extreme


def extremes(curve: Piecewise, assumptions: Assumptions) -> Extremes:
    found = envelope({"": curve}, assumptions)
    return Extremes(*(None if side is None else side.extreme for side in found))


def envelope(curves: Mapping[str, Piecewise], assumptions: Assumptions) -> tuple[Located | None, Located | None]:
    """The greatest and the least value over several curves, each with the name of its curve."""
    landmarks, bounds = _survey(curves, assumptions)

    def furthest(way: int, order: Order) -> Located | None:
        return _winner([(name, point) for name, point in landmarks if way not in point.beaten], bounds, order)

    return furthest(1, lambda a, b: a.compare(b, assumptions)), furthest(-1, lambda a, b: b.compare(a, assumptions))


def largest(curves: Mapping[str, Piecewise], assumptions: Assumptions) -> Located | None:
    """The value of greatest size, with its sign, and the name of its curve."""

    def by_size(a: Scaled, b: Scaled) -> int | None:
        if a.scale == b.scale:
            return a.number.compare(b.number) * a.number.compare(-b.number)
        difference, total = a.compare(b, assumptions), a.compare(-b, assumptions)  # a² − b² is their product
        if 0 in (difference, total):
            return 0
        return None if difference is None or total is None else difference * total

    landmarks, bounds = _survey(curves, assumptions)
    return _winner([(name, point) for name, point in landmarks if not {1, -1} <= point.beaten], bounds, by_size)


def peaks(curve: Piecewise, assumptions: Assumptions) -> list[Extreme]:
    """The proved turning points strictly inside the pieces."""
    landmarks, _ = _survey({"": curve}, assumptions)
    return [_extreme(point) for _, point in landmarks if point.is_peak]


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


def is_within(amount: Exact | Isolated, limit: Exact, assumptions: Assumptions) -> bool | None:
    """Whether the size of an amount is at most the limit; None if the symbols leave that open."""
    ends = [amount] if isinstance(amount, Exact) else amount.limits
    margins = [{assumptions.sign(limit + end * side) for end in ends} for side in (1, -1)]
    if {-1} in margins:
        return False
    return True if all(signs <= {0, 1} for signs in margins) else None


def _survey(
    curves: Mapping[str, Piecewise], assumptions: Assumptions
) -> tuple[list[tuple[str, Landmark]], list[Scaled]]:
    """The landmarks and bounds of all the curves, or none at all if one of them cannot be surveyed."""
    landmarks: list[tuple[str, Landmark]] = []
    bounds: list[Scaled] = []
    for name, curve in curves.items():
        shape = prepared(curve, assumptions)
        if shape is None:
            return [], []
        landmarks += [(name, point) for point in shape.survey.landmarks]
        bounds += shape.survey.bounds
    return landmarks, bounds


def _winner(rivals: Sequence[tuple[str, Landmark]], bounds: Sequence[Scaled], order: Order) -> Located | None:
    """The first of the rivals that no other, and no bound, can pass."""
    if not rivals:
        return None
    (name, best), undecided = rivals[0], []
    for other_name, other in rivals[1:]:
        sign = order(other.amount, best.amount)
        if sign == 1:
            name, best = other_name, other
        elif sign is None:
            undecided.append(other.amount)
    proved = all(order(best.amount, amount) in (0, 1) for amount in (*undecided, *bounds))
    return Located(name, _extreme(best)) if proved else None


def _extreme(landmark: Landmark) -> Extreme:
    return Extreme(landmark.at.value, landmark.amount.value)
