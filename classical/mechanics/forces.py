"""A set of forces in equilibrium, and everything that follows from it by statics."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from classical.exact import ZERO, Exact, Piecewise, Polynomial
from classical.mechanics.span import SimpleBeam, Span, Vector
from classical.mechanics.structure import Action, Structure


@dataclass(frozen=True, eq=False)
class Forces:
    """Actions that are absent are zero. A unit redundant's forces are not `loaded`: they carry no member loads."""

    structure: Structure
    actions: Mapping[Action, Exact]
    loaded: bool = True
    _curves: dict[tuple[str, str], Piecewise] = field(default_factory=dict, repr=False)

    def basic(self, member: str) -> tuple[Exact, Exact, Exact]:
        """The axial force at the member's start, and its two sagging end moments."""
        get = self.actions.get
        return get(Action(member, "N"), ZERO), get(Action(member, "Ms"), ZERO), get(Action(member, "Me"), ZERO)

    def end_forces(self, member: str) -> tuple[Vector, Vector]:
        """On the member's start and end, in its local axes."""
        span = self.structure.spans[member]
        N, Ms, Me = self.basic(member)
        simple, shear = self._simple(span), (Me - Ms) / span.length
        return Vector(-N, simple.start.y + shear, -Ms), Vector(N + simple.end.x, simple.end.y - shear, Me)

    def curve(self, member: str, component: str) -> Piecewise:
        """N, V or M along the member: the simple beam's, plus the straight line that its ends add."""
        if (member, component) not in self._curves:
            span = self.structure.spans[member]
            N, Ms, Me = self.basic(member)
            shear = (Me - Ms) / span.length
            line = Polynomial({"N": [N], "V": [shear], "M": [Ms, shear]}[component])
            self._curves[member, component] = self._simple(span).curve(component) + line
        return self._curves[member, component]

    def curves(self, component: str) -> dict[str, Piecewise]:
        return {member: self.curve(member, component) for member in self.structure.spans}

    @cached_property
    def reactions(self) -> dict[str, Vector]:
        """On the structure, in global axes, at every support."""
        reactions = {node: Vector() for node in self.structure.problem.supports}
        for action, restraint in self.structure.restraints.items():
            if size := self.actions.get(action):
                pairs = zip(reactions[action.owner], restraint.direction, strict=True)
                reactions[action.owner] = Vector(*(before + size * part for before, part in pairs))
        return reactions

    def _simple(self, span: Span) -> SimpleBeam:
        if self.loaded or not span.is_loaded:
            return span.simple
        return SimpleBeam(span.zero, span.zero, span.zero, Vector(), Vector())
