"""The work of loads in a rigid movement, written as a person writes it: size times distance."""

from classical.exact import ZERO, Exact
from classical.exact.formula import Formula, Number, add
from classical.exact.functions import evident_sign
from classical.mechanics.span import Span, Vector


def rigid_work(span: Span, motion: Vector) -> list[tuple[Exact, Exact]]:
    """Each load's x and y parts, and how far each moves, when the member's start has this motion and nothing bends."""
    pairs = []
    for at, along, across, couple, _ in span.resultants:
        x, y = span.to_global(along, across)
        dx, dy = span.to_global(ZERO, motion.rz * at)
        pairs += [(x, motion.x + dx), (y, motion.y + dy), (couple, motion.rz)]
    return [(size, distance) for size, distance in pairs if size and distance]


def simple_shear(span: Span, side: int) -> Formula:
    """The shear at one end of a simple beam, by moments about the other end."""
    terms: list[Formula | Exact] = []
    for at, _, across, couple, _ in span.resultants:
        terms += [times(across, at) if side else times(-across, span.length - at), couple]
    return add(terms) / span.length


def times(size: Exact, distance: Exact | Formula) -> Formula:
    """A product with its sign in front: −50·5, not 50·(−5)."""
    sign = evident_sign(size) or 1
    if isinstance(distance, Formula):
        return Number(size * sign) * distance * sign
    other = evident_sign(distance) or 1
    return Number(size * sign) * (distance * other) * (sign * other)
