"""The members of a straight beam in order, along one x from its left end (or from the foot of a column)."""

from typing import NamedTuple

from classical.exact import ZERO, Exact, Polynomial, X
from classical.mechanics.span import Span
from classical.mechanics.structure import End, Structure


class Laid(NamedTuple):
    """A member on the line. With `sense` −1 it is drawn backwards, so its deflection and moment change sign."""

    span: Span
    sense: int
    origin: Exact  # the x of its start

    @staticmethod
    def from_left(span: Span, side: int, x: Exact) -> "Laid":
        """With this side of the member on the left, at x."""
        return Laid(span, -1, x + span.length) if side else Laid(span, 1, x)

    @property
    def left(self) -> End:
        return End(self.span.name, int(self.sense < 0))

    def x(self, at: Exact) -> Exact:
        return self.origin + at * self.sense

    def on_line(self, polynomial: Polynomial) -> Polynomial:
        return polynomial.compose((X - self.origin) * self.sense)


def left_to_right(structure: Structure) -> list[Laid]:
    """No members at all if they are not in one line, or if they overlap or leave a gap."""
    if structure.axis is None:
        return []
    leaving: dict[str, End] = {}  # the left end of the member that runs on from each node
    for span in structure.spans.values():
        left = End(span.name, 0 if (span.cos, span.sin) == structure.axis else 1)
        leaving[structure.node_of(left)] = left
    node = min(leaving.keys() - {structure.node_of(left.far) for left in leaving.values()})
    members, x = [], ZERO
    while end := leaving.get(node):
        span = structure.spans[end.member]
        members.append(Laid.from_left(span, end.side, x))
        node, x = structure.node_of(end.far), x + span.length
    return members if len(members) == len(structure.spans) else []
