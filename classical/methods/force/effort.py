"""How much hand work a primary structure causes.

Only the pattern of zeros matters here, so this works in floats at one sample of the symbols. No result depends on it.
"""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from classical.mechanics.structure import Action, Structure
from classical.methods.force.primary import unit_cases
from classical.methods.force.releases import Release

Case = dict[Action, float]
TINY = 1e-9  # relative; what cancellation leaves of a zero


class Effort(NamedTuple):
    integrals: int  # over one segment, bar or spring each, and not zero
    reactions: int  # that must be found before the moments can be written

    @property
    def total(self) -> int:
        return 2 * self.integrals + self.reactions


class Assessor:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.point = structure.sample_point()
        self.lengths = {name: span.length.approximate(self.point) for name, span in structure.spans.items()}
        self._parts = {action: self._part(action) for action in structure.effects}
        # Each straight piece of a member's simple-beam moment, which the end moments might cancel; None if curved.
        self._pieces = {
            name: [
                None if p.degree > 1 else (p[0].approximate(self.point), p[1].approximate(self.point))
                for _, _, p in span.simple.M.merged()
            ]
            for name, span in structure.spans.items()
        }
        self._shears = {
            name: (span.simple.start.y.approximate(self.point), -span.simple.end.y.approximate(self.point))
            for name, span in structure.spans.items()
            if span.simple.M
        }

    def cases(self, releases: Sequence[Release]) -> list[Case]:
        exact = unit_cases(self.structure, releases, with_loads=True)
        return [{action: size.approximate(self.point) for action, size in case.items()} for case in exact]

    def effort(self, cases: Sequence[Case], released: Sequence[Action]) -> Effort:
        """`cases` are the unit redundants', then the loads'."""
        *units, loads = cases
        held = {action.owner for action in self.structure.restraints if action not in released}
        crossings = Counter(part for case in units for part in {self._parts[action] for action in case} if part)
        integrals = sum(k * (k + 1) // 2 + k * self._load_segments(part, loads, held) for part, k in crossings.items())
        # Working from the free ends inwards, one support's reactions are never needed.
        supports = Counter(a.owner for case in cases for a in case if a.is_reaction and a not in released)
        return Effort(integrals, supports.total() - max(supports.values(), default=0))

    def _part(self, action: Action) -> Action | None:
        """What an action strains: a member in bending, a member lengthwise, or a spring."""
        if action.is_reaction:
            return action if self.structure.restraints[action].stiffness else None
        if action.kind == "N":
            return action if self.structure.spans[action.owner].EA else None
        return Action(action.owner, "M")

    def _load_segments(self, part: Action, loads: Case, held: set[str]) -> int:
        if part.kind != "M":
            return 1  # a row of the table is filled in, zero or not
        start, end = (loads.get(Action(part.owner, kind), 0.0) for kind in ("Ms", "Me"))
        line = (start, (end - start) / self.lengths[part.owner])
        segments = sum(piece is None or not all(map(_cancel, piece, line)) for piece in self._pieces[part.owner])
        # A loaded span with end moments is two diagrams to integrate, unless it is a plain cantilever.
        shears = self._shears.get(part.owner)
        if shears is None or not (start or end):
            return segments
        ends = zip(self.structure.spans[part.owner].nodes, (start, end), shears, strict=True)
        return segments + all(node in held or moment or not _cancel(shear, line[1]) for node, moment, shear in ends)


def _cancel(first: float, second: float) -> bool:
    return abs(first + second) <= TINY * abs(first)
