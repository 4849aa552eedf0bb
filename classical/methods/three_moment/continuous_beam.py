"""A straight beam as the three-moment equation sees it: joints from left to right, and spans between supports."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from classical.exact import ZERO, Exact, Polynomial, total
from classical.exact.formula import Number, add, given
from classical.mechanics.directions import resolved
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.span import LineLoad, PointLoad, Span
from classical.mechanics.straight import Laid, left_to_right
from classical.mechanics.stretching import imposed, open_states
from classical.mechanics.structure import Action, End, Freedom, Structure, vector_at
from classical.mechanics.sway import find_sways
from classical.methods.common import rigid_frame
from classical.methods.common.names import Names
from classical.methods.common.working import Equation


class Joint(NamedTuple):
    """A node, with the member ends on its two sides."""

    node: str
    left: End | None
    right: End | None


class Stretch(NamedTuple):
    """One member's part of a span."""

    start: Exact
    end: Exact
    EI: Exact
    curvature: Exact


@dataclass(frozen=True, eq=False)
class Bay:
    """The beam between two neighbouring supports, however many members make it up."""

    joints: Sequence[Joint]
    span: Span  # all of it as one member from left to right, with every load across it
    stretches: Sequence[Stretch]

    def end(self, side: int) -> End:
        """The member end at its left (0) or its right (1)."""
        end = self.joints[-1].left if side else self.joints[0].right
        assert end is not None
        return end

    @property
    def EI(self) -> Exact | None:
        """None where it changes along the span."""
        first = self.stretches[0].EI
        return first if all(first == stretch.EI for stretch in self.stretches) else None


def objection(structure: Structure) -> Phrase | None:
    beam = ContinuousBeam(structure)
    if not beam.joints:
        return Phrase("three_moment.not_straight")
    if reason := rigid_frame.objection(_unstretched(structure)):
        return reason
    supports = structure.problem.supports
    for node, left, right in beam.joints:
        if left and right and node not in supports and (structure.is_hinged(left) or structure.is_hinged(right)):
            return Phrase("three_moment.hinge", node=node)
    for restraint in structure.restraints.values():
        if restraint.stiffness is not None:
            return Phrase("three_moment.spring", node=restraint.node)
    for movements in find_sways(structure).modes.values():
        for node in dict.fromkeys(freedom.node for freedom in movements):
            if node in supports and beam.across(movements, node):
                return Phrase("three_moment.moves", node=node)
    return None


def _unstretched(structure: Structure) -> Structure:
    """A straight beam bends in the same way whether it stretches or not."""
    return replace(structure, spans={name: replace(span, EA=None) for name, span in structure.spans.items()})


def lengthwise_conditions(names: Names) -> Iterator[Equation]:
    """Where members with an EA lie between two lengthwise holds, their changes of length must fit between them."""
    structure = names.structure
    elastic = {name: span for name, span in structure.spans.items() if span.EA is not None}
    for state in open_states(_unstretched(structure)) if elastic else ():
        terms = [times(size, imposed(structure, action)) for action, size in state.items()]
        members = [action.owner for action in state if action.kind == "N" and action.owner in elastic]
        for member in members:
            span = elastic[member]
            force = names.axial_force(member).name * given("L", span.length) + span.simple.N.integral()
            terms.append(times(state[Action(member, "N")], force / given("EA", span.EA or ZERO)))
        if members:
            yield Equation(add(terms), Number(ZERO), Phrase("three_moment.lengthwise", members=members))


@dataclass(frozen=True, eq=False)
class ContinuousBeam:
    structure: Structure

    @cached_property
    def joints(self) -> list[Joint]:
        """Empty unless the members follow one another in a single line."""
        ends = [laid.left for laid in left_to_right(self.structure)]
        if not ends:
            return []
        nodes = [self.structure.node_of(end) for end in (*ends, ends[-1].far)]
        return list(map(Joint, nodes, [None, *(end.far for end in ends)], [*ends, None]))

    @cached_property
    def bays(self) -> list[Bay]:
        supported = [i for i, joint in enumerate(self.joints) if joint.node in self.structure.problem.supports]
        return [self._bay(self.joints[first : last + 1]) for first, last in pairwise(supported)]

    def across(self, vectors: Mapping[Freedom, Exact], node: str) -> Exact:
        """The upward part of a joint's load or movement; for a sloping beam, the part at right angles to it."""
        assert self.structure.axis is not None
        x, y, _ = vector_at(node, vectors)
        return resolved(x, y, self.structure.axis)[1]

    def couple(self, node: str) -> Exact:
        """Anticlockwise."""
        return self.structure.node_loads.get(Freedom(node, "rz"), ZERO)

    def _bay(self, joints: Sequence[Joint]) -> Bay:
        offset, marks = ZERO, [ZERO]
        points: list[PointLoad] = []
        lines: list[LineLoad] = []
        stretches: list[Stretch] = []
        for node, _, end in joints[:-1]:
            assert end is not None
            if stretches:
                points.append(PointLoad(offset, ZERO, self.across(self.structure.node_loads, node), self.couple(node)))
            member = _turned(Laid.from_left(self.structure.spans[end.member], end.side, offset))
            assert member.EI is not None
            points += member.point_loads
            lines += member.line_loads
            marks += member.stations[1:]
            stretches.append(Stretch(offset, offset + member.length, member.EI, member.curvature))
            offset += member.length
        whole = replace(
            member,
            start=joints[0].node,
            end=joints[-1].node,
            length=offset,
            flexible=(ZERO, offset),
            stations=tuple(marks),
            point_loads=tuple(point for point in points if point.across or point.couple),
            line_loads=tuple(line for line in lines if line.across),
        )
        return Bay(joints, whole, stretches)

    def simple_moment(self, bay: Bay, index: int) -> Exact:
        """M₀ just left of a joint inside a span, and so past any couple on the very end of the member before it."""
        end = bay.joints[index].left
        assert end is not None
        member = self.structure.spans[end.member]
        passed = total(load.couple for load in member.point_loads if load.at == (member.length if end.side else ZERO))
        return bay.span.simple.M.before(bay.stretches[index].start) - passed


def _turned(laid: Laid) -> Span:
    """The member's loads and stations, with x from the left end of its span and y upwards."""
    member, sense = laid.span, laid.sense

    def line(load: LineLoad) -> LineLoad:
        start, end = (laid.x(load.start), laid.x(load.end))[::sense]
        return LineLoad(start, end, Polynomial(), laid.on_line(load.across) * sense)

    return replace(
        member,
        stations=tuple(map(laid.x, member.stations[::sense])),
        point_loads=tuple(PointLoad(laid.x(p.at), ZERO, p.across * sense, p.couple) for p in member.point_loads),
        line_loads=tuple(map(line, member.line_loads)),
        curvature=member.curvature * sense,
    )
