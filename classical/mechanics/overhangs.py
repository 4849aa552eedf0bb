"""Overhangs: the branches that hang from the rest of a structure, and that statics alone can solve."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from classical.exact import ONE
from classical.exact.formula import Formula, add
from classical.mechanics.balance import moved
from classical.mechanics.load_work import rigid_work, times
from classical.mechanics.span import Vector
from classical.mechanics.structure import End, Structure, vector_at


@dataclass(frozen=True)
class Overhangs:
    structure: Structure

    @cached_property
    def roots(self) -> Mapping[str, End]:
        """Each overhanging member's end nearer the supports, from the tips inwards."""
        structure = self.structure
        left = {node: list(ends) for node, ends in structure.ends.items()}
        roots: dict[str, End] = {}
        tips = list(structure.nodes)
        for tip in tips:
            if len(left[tip]) == 1 and tip not in structure.problem.supports:
                root = left[tip].pop().far
                roots[root.member] = root
                left[structure.node_of(root)].remove(root)
                tips.append(structure.node_of(root))
        return roots

    @cached_property
    def nodes(self) -> set[str]:
        """The joints that hang."""
        return {self.structure.node_of(root.far) for root in self.roots.values()}

    def beyond(self, node: str) -> Iterator[End]:
        """The root ends of the members that hang from a node, at any remove."""
        nodes = [node]
        for near in nodes:
            for end in self.structure.ends[near]:
                if self.roots.get(end.member) == end:
                    nodes.append(self.structure.node_of(end.far))
                    yield end

    def moment(self, end: End, sense: int) -> Formula:
        """The moment on an overhanging member's end, as loads times their arms; `sense` is 1 for anticlockwise."""
        root = self.roots[end.member]
        tip = self.structure.node_of(root.far)
        outer = list(self.beyond(tip))
        members = [other.member for other in outer] + ([end.member] if end == root else [])
        nodes = [tip, *(self.structure.node_of(other.far) for other in outer)]
        structure, about, turn = self.structure, self.structure.node_of(end), Vector(rz=ONE)
        spans = [structure.spans[member] for member in members]
        turns = [pair for span in spans for pair in rigid_work(span, moved(structure, span.start, turn, about))]
        for node in nodes:
            load, arm = vector_at(node, structure.node_loads), moved(structure, node, turn, about)
            turns += [(load.y, arm.y), (load.x, arm.x), (load.rz, arm.rz)]
        # The root holds the loads back; the tip passes them on.
        return add(times(size * (-sense if end == root else sense), arm) for size, arm in turns)
