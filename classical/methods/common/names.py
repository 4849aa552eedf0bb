"""The names that several methods share, each with its meaning."""

from dataclasses import dataclass
from functools import cached_property

from classical.exact.formula import Name
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Action, End, Structure
from classical.methods.common.working import Unknown
from classical.model import Target
from classical.quantities.dimension import FORCE, LENGTH, MOMENT, ROTATION

_REACTIONS = {"x": ("H", "fx"), "y": ("V", "fy"), "rz": ("M", "mz")}


@dataclass(frozen=True, eq=False)
class Names:
    """`sense` is 1 where moments and rotations are anticlockwise, and −1 where they are clockwise."""

    structure: Structure
    sense: int = 1

    @cached_property
    def turn(self) -> Phrase:
        return Phrase("names.anticlockwise" if self.sense == 1 else "names.clockwise")

    @cached_property
    def _joiner(self) -> str:
        """Nothing, unless names run together would be mistaken: nodes 1 and 12 against 11 and 2."""
        pairs = [span.nodes[::step] for span in self.structure.spans.values() for step in (1, -1)]
        indices = {"".join(pair) for pair in pairs}
        return "" if len(indices) == len(pairs) and indices.isdisjoint(self.structure.nodes) else "_"

    def index(self, end: End) -> str:
        """The near node, then the far one."""
        return self.structure.node_of(end) + self._joiner + self.structure.node_of(end.far)

    def at_end(self, key: str, end: End) -> Phrase:
        return Phrase(key, member=end.member, node=self.structure.node_of(end), turn=self.turn)

    def end_moment(self, end: End) -> Unknown:
        target = Target(end.member, ("start.mz", "end.mz")[end.side])
        return Unknown(Name("M", self.index(end)), MOMENT, self.at_end("names.end_moment", end), target)

    def fixed_end_moment(self, end: End) -> Unknown:
        return Unknown(Name("FEM", self.index(end)), MOMENT, self.at_end("names.fixed_end_moment", end))

    def released_fixed_end_moment(self, end: End) -> Unknown:
        """With the far end free to turn."""
        return Unknown(Name("FEM'", self.index(end)), MOMENT, self.at_end("names.released_fixed_end_moment", end))

    def end_shear(self, end: End) -> Unknown:
        """V = dM/dx, which is positive when it turns the member clockwise."""
        return Unknown(Name("V", self.index(end)), FORCE, self.at_end("names.end_shear", end))

    def axial_force(self, member: str) -> Unknown:
        """At the member's start."""
        return Unknown(Name("N", member), FORCE, Phrase("names.axial_force", member=member))

    def rotation(self, node: str) -> Unknown:
        return Unknown(
            Name("theta", node), ROTATION, Phrase("names.rotation", node=node, turn=self.turn), Target(node, "rz")
        )

    def end_rotation(self, end: End) -> Unknown:
        """Of a member's hinged end, which does not turn with its joint."""
        return Unknown(Name("theta", self.index(end)), ROTATION, self.at_end("names.end_rotation", end))

    def translation(self, node: str, axis: str) -> Unknown:
        name = Name({"x": "u", "y": "v"}[axis], node)
        return Unknown(name, LENGTH, Phrase(f"names.u{axis}", node=node), Target(node, f"u{axis}"))

    def reaction(self, node: str, axis: str) -> Unknown:
        """H, V or M: all that a support gives along a global axis."""
        letter, component = _REACTIONS[axis]
        meaning = Phrase(f"names.{component}", node=node, turn=self.turn)
        return Unknown(Name(letter, node), MOMENT if axis == "rz" else FORCE, meaning, Target(node, component))

    def restraint(self, action: Action) -> Unknown:
        """A single restraint's reaction. It is the support's H, V or M, unless the support is inclined."""
        node, axis = action.owner, action.kind.removeprefix("k")
        if axis not in _REACTIONS:
            return Unknown(Name("R" if axis == "normal" else "T", node), FORCE, Phrase(f"names.{axis}", node=node))
        if axis != "rz" and (node, "normal") in self.structure.restraints:
            return Unknown(Name(f"S{axis}", node), FORCE, Phrase(f"names.spring_{axis}", node=node))
        return self.reaction(node, axis)

    def action(self, action: Action) -> tuple[Unknown, int]:
        """The named quantity for an action, and the sign that turns it into the action."""
        if action.is_reaction:
            return self.restraint(action), self.sense if action.kind.endswith("rz") else 1
        if action.kind == "N":
            return self.axial_force(action.owner), 1
        side = int(action.kind == "Me")
        return self.end_moment(End(action.owner, side)), self.sense if side else -self.sense
