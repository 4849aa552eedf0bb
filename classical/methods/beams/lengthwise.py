"""A straight beam along its length: axial forces, the reactions to them, and how far each joint slides."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from classical.exact import ZERO, Exact
from classical.exact.formula import Formula, Name, Number, add, given
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.straight import Laid
from classical.mechanics.stretching import open_states
from classical.mechanics.structure import vector_at
from classical.methods.beams.line import BeamLine
from classical.methods.beams.supports import Hold
from classical.methods.common.closing_statics import common_stretch
from classical.methods.common.names import Names
from classical.methods.common.working import Equation, Unknown
from classical.quantities.dimension import LENGTH


class Lengthwise:
    def __init__(self, line: BeamLine, names: Names, holds: Sequence[Hold]) -> None:
        self.line, self.names = line, names
        self._holds = [hold for hold in holds if hold.along]
        self._anchors = {hold.node: hold for hold in self._holds if not hold.across and hold.stiffness is None}
        self.unknowns = [hold.reaction for hold in self._holds if not hold.across]
        self.unknowns += map(names.axial_force, line.members)
        self._fits: list[Equation] = []
        self.slides = self._slides()
        stretches = any(laid.span.EA is not None for laid in line.members.values())
        # A sloping reaction ties the deflection to a slide, which may itself depend on the forces.
        self.affects_bending = any(hold.across for hold in self._holds) and (stretches or not self._anchors)

    def equations(self) -> list[Equation]:
        springs = (
            self._fit(hold, self.slides[hold.node])
            for hold in self._holds
            if not hold.across and hold.stiffness is not None
        )
        states = (common_stretch(self.names, state) for state in open_states(self.line.structure))
        return [*self._joints(), *self._fits, *springs, *states]

    def tension(self, member: str, side: int) -> Formula:
        """At a member's start or end."""
        span = self.line.structure.spans[member]
        return self.names.axial_force(member).name + (span.simple.end.x if side else ZERO)

    def _joints(self) -> Iterator[Equation]:
        line, structure = self.line, self.line.structure
        terms: dict[str, list[Formula | Exact]] = {node: [] for node in line.station_of}
        for hold in self._holds:
            terms[hold.node].append(times(hold.along, hold.reaction.name))
        for laid in line.members.values():
            for end, sign in ((laid.left, 1), (laid.left.far, -1)):
                terms[structure.node_of(end)].append(self.tension(*end) * sign)
        for node, found in terms.items():
            x, y, _ = vector_at(node, structure.node_loads)
            load, _ = line.resolved(x, y)
            yield Equation(add([*found, load]), Number(ZERO), Phrase("beam.joint_along", node=node))

    def _slides(self) -> dict[str, Formula]:
        """Each joint's movement along the beam, by adding up changes of length from a joint that is held."""
        nodes, members = list(self.line.station_of), list(self.line.members.values())
        start = next(iter(self._anchors), nodes[0])
        if start in self._anchors:
            slides = {start: Number(self._anchors[start].ground * self._anchors[start].along) + ZERO}
        else:
            self.unknowns.append(Unknown(Name("s", start), LENGTH, Phrase("beam.slide", node=start)))
            slides = {start: self.unknowns[-1].name}
        place, links = nodes.index(start), list(zip(pairwise(nodes), members, strict=True))
        for (left, right), laid in reversed(links[:place]):
            slides[left] = slides[right] - self._lengthening(laid)
        for (left, right), laid in links[place:]:
            slides[right] = slides[left] + self._lengthening(laid)
            if anchor := self._anchors.get(right):
                if any(slides[right].names()):
                    self._fits.append(self._fit(anchor, slides[right]))
                slides[right] = Number(anchor.ground * anchor.along)
        return slides

    def _lengthening(self, laid: Laid) -> Formula:
        span = laid.span
        if span.EA is None:
            return Number(span.free_lengthening)
        pull = self.tension(span.name, 0) * span.flexible_length + span.where_flexible(span.simple.N).integral()
        return pull / given("EA", span.EA) + span.free_lengthening

    @staticmethod
    def _fit(hold: Hold, slide: Formula) -> Equation:
        return Equation(times(hold.along, slide), hold.movement, Phrase("beam.fits", node=hold.node))
