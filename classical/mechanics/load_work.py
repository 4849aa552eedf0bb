"""The work of loads in a rigid movement, written as a person writes it: size times distance."""

from classical.exact import Exact, X
from classical.exact.formula import Formula, Number
from classical.exact.functions import evident_sign
from classical.mechanics.span import Span


def rigid_work(span: Span, along: Exact, across: Exact, turn: Exact) -> list[tuple[Exact, Exact]]:
    """Each load and the movement that it works through, when the member's start moves and it turns unbent."""
    pairs = []
    for point in span.point_loads:
        pairs += [(point.across, across + turn * point.at), (point.along, along), (point.couple, turn)]
    for line in span.line_loads:
        resultant = line.across.integral(line.start, line.end)
        moment = (line.across * X).integral(line.start, line.end)
        pairs += [(resultant, across + turn * moment / resultant) if resultant else (moment, turn)]
        pairs += [(line.along.integral(line.start, line.end), along)]
    return pairs


def times(size: Exact, distance: Exact | Formula) -> Formula:
    """A product with its sign in front: −50·5, not 50·(−5)."""
    sign = evident_sign(size) or 1
    if isinstance(distance, Formula):
        return Number(size * sign) * distance * sign
    other = evident_sign(distance) or 1
    return Number(size * sign) * (distance * other) * (sign * other)
