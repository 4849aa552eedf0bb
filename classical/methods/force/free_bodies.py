"""The equilibrium equations of a determinate structure's free bodies, in the order in which a person tries them."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from classical.exact import ONE, ZERO
from classical.exact.formula import Formula, Number, Sum, add
from classical.mechanics.balance import load_work_terms, moved
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.restraints import dot
from classical.mechanics.span import Vector
from classical.mechanics.structure import Action, End, Structure, ends_of
from classical.methods.common.working import Equation
from classical.methods.force.releases import Release

_FEW = 24  # members; the parts of a larger structure would give equations too long to help
_TURN, _ZERO = Vector(rz=ONE), Number(ZERO)


class Body(NamedTuple):
    nodes: frozenset[str]
    members: frozenset[str]


class _Part(NamedTuple):
    """The moments on one side of a cut. A person tries hinges first, and short equations before long ones."""

    equation: Equation
    has_moment: bool  # at the cut

    @property
    def length(self) -> int:
        return len(self.equation.left.terms) if isinstance(self.equation.left, Sum) else 0


class FreeBodies:
    """`named` gives the formula of each action: a name, or zero where it is released."""

    def __init__(self, structure: Structure, named: Callable[[Action], Formula]) -> None:
        self.structure, self.named = structure, named

    def equations(self, releases: Sequence[Release], unit: Release | None = None) -> list[Equation]:
        """Far more than are needed: the whole, the parts on either side of a hinge or a cut, and each joint."""
        structure = self.structure
        whole = Body(frozenset(structure.nodes), frozenset(structure.spans))
        # Moments about the support with the most unknown forces leave the fewest in the equation.
        unknown = Counter(action.owner for action in structure.restraints if self.named(action) != _ZERO)
        supports = [node for node, _ in unknown.most_common(4)]
        equations = [
            self._sum(whole, Vector(x=ONE), supports[0], Phrase("determinate.whole_x")),
            self._sum(whole, Vector(y=ONE), supports[0], Phrase("determinate.whole_y")),
            *(self._sum(whole, _TURN, node, Phrase("determinate.whole_moment", node=node)) for node in supports),
        ]
        if len(structure.spans) <= _FEW and not structure.is_truss:
            parts = [part for name in structure.spans for end in ends_of(name) for part in self._parts(end)]
            equations += [part.equation for part in sorted(parts, key=lambda part: (part.has_moment, part.length))]
        return [*equations, *(self._release(release, release is unit) for release in releases), *self._joints()]

    def _parts(self, end: End) -> Iterator[_Part]:
        """Cut a member at its end. If that parts the structure, each side's moments about the cut balance."""
        structure, node = self.structure, self.structure.node_of(end)
        beyond = self._reach(end)
        if node in beyond.nodes:
            return
        rest = Body(frozenset(structure.nodes) - beyond.nodes, frozenset(structure.spans) - beyond.members)
        on_member = self.named(end.moment) * (1 if end.side else -1)
        for body, moment in ((beyond, on_member), (rest, -on_member)):
            key = "determinate.part_hinge" if on_member == _ZERO else "determinate.part_cut"
            nodes = [other for other in structure.nodes if other in body.nodes or other == node]
            reason = Phrase(key, nodes="–".join(nodes), node=node, member=end.member)
            yield _Part(self._sum(body, _TURN, node, reason, moment), self.named(end.moment) != _ZERO)

    def _reach(self, cut: End) -> Body:
        """What hangs together with a member when it is cut at this end."""
        structure = self.structure
        nodes, members = [structure.node_of(cut.far)], {cut.member}
        for node in nodes:
            for end in structure.ends[node]:
                if end.member not in members:
                    members.add(end.member)
                    nodes.append(structure.node_of(end.far))
        return Body(frozenset(nodes), frozenset(members))

    def _sum(self, body: Body, motion: Vector, about: str, reason: Phrase, first: Formula = _ZERO) -> Equation:
        structure = self.structure
        terms = [first]
        for action, restraint in structure.restraints.items():
            if action.owner in body.nodes:
                arm = dot(restraint.direction, moved(structure, action.owner, motion, about))
                terms.append(times(arm, self.named(action)))
        terms += load_work_terms(structure, body.nodes, body.members, motion, about)
        return Equation(add(terms), _ZERO, reason)

    def _release(self, release: Release, is_unit: bool) -> Equation:
        terms = [times(size, self.named(action)) for action, size in release.weights.items()]
        reason = Phrase("determinate.released", owner=release.target.owner, size=int(is_unit))
        return Equation(add([*terms, release.from_loads(self.structure)]), Number(ONE) if is_unit else _ZERO, reason)

    def _joints(self) -> Iterator[Equation]:
        structure = self.structure
        for freedom, row in structure.equilibrium_rows().items():
            found = [times(size, self.named(action)) for action, size in row.items()]
            reason = Phrase(f"statics.joint_{freedom.axis}", node=freedom.node)
            yield Equation(add([*found, structure.joint_loads.get(freedom, ZERO)]), _ZERO, reason)
