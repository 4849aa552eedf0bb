"""The bending moments at a continuous beam's joints: which statics gives, and which are the unknowns."""

from dataclasses import dataclass, field

from classical.exact import ZERO
from classical.exact.formula import Formula, Given, Name, Number, Operand
from classical.mechanics.overhangs import Overhangs
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import End
from classical.methods.common.working import Quantity, Unknown, Working
from classical.methods.three_moment.continuous_beam import ContinuousBeam, Joint
from classical.model import Target
from classical.quantities.dimension import MOMENT


@dataclass(eq=False)
class JointMoments:
    """Sagging moments. M_B is the one at B; where it jumps, M′_B is just left of B and M″_B just right.

    At a fixed end it is M′_A too, because M_A is the reaction.
    """

    beam: ContinuousBeam
    working: Working
    at: dict[End, Formula] = field(default_factory=dict)
    known: list[Quantity] = field(default_factory=list)
    sought: list[tuple[Unknown, list[End]]] = field(default_factory=list)  # each with the ends that turn as one
    jumps: list[tuple[Unknown, Formula]] = field(default_factory=list)  # right of a couple, once the left is solved

    def is_held(self, joint: Joint) -> bool:
        return (joint.node, "rz") in self.beam.structure.restraints

    def unknown(self, joint: Joint, end: End) -> Unknown:
        node, left, right = joint
        key, letter = "moment", "M'" if self.is_held(joint) else "M"
        if left and right and (self.is_held(joint) or self.beam.couple(node)):
            key, letter = ("moment_left", "M'") if end == left else ("moment_right", "M''")
        target = Target(end.member, ("start.mz", "end.mz")[end.side])
        return Unknown(Name(letter, node), MOMENT, Phrase(f"three_moment.{key}", node=node), target)

    def define(self, joint: Joint, end: End, formula: Operand) -> list[Quantity]:
        """The moment on one side of a joint that is free to turn, and from it the moment on the other."""
        found = [self.working.define(self.unknown(joint, end), formula)]
        self.at[end] = found[0].name
        if other := joint.right if end == joint.left else joint.left:
            self.at[other] = self._passed(joint, end)
            if self.beam.couple(joint.node):
                found.append(self.working.define(self.unknown(joint, other), self.at[other]))
                self.at[other] = found[1].name
        return found

    def _passed(self, joint: Joint, end: End) -> Formula:
        """An anticlockwise couple lowers the moment to its right."""
        return self.at[end] + self.beam.couple(joint.node) * (-1 if end == joint.left else 1)

    def sort_out(self) -> None:
        """Every joint but those inside a span."""
        inner = {joint.node for bay in self.beam.bays for joint in bay.joints[1:-1]}
        overhangs = Overhangs(self.beam.structure)
        for joint in (joint for joint in self.beam.joints if joint.node not in inner):
            ends = [end for end in (joint.left, joint.right) if end]
            given = {end: moment for end in ends if (moment := self._by_statics(overhangs, joint, end)) is not None}
            if self.is_held(joint):
                for end in ends:
                    self._held_side(joint, end, given.get(end))
            elif given:
                self.known += self.define(joint, *next(iter(given.items())))
            else:
                self._continuous(joint, *ends)

    def settle_jumps(self) -> list[Quantity]:
        """Once the equations are solved, the moment right of each couple has a value and goes by its own name."""
        self.at.update({end: moment.name for end, moment in self.at.items() if isinstance(moment, Given)})
        return [self.working.define(*jump) for jump in self.jumps]

    def _by_statics(self, overhangs: Overhangs, joint: Joint, end: End) -> Formula | None:
        sense = 1 if end == joint.left else -1
        if self.beam.structure.is_hinged(end):
            return Number(ZERO)
        if end.member in overhangs.roots:
            return overhangs.moment(end, sense)
        if not (self.is_held(joint) or (joint.left and joint.right)):
            return Number(self.beam.couple(joint.node) * sense)
        return None

    def _held_side(self, joint: Joint, end: End, moment: Formula | None) -> None:
        unknown = self.unknown(joint, end)
        self.at[end] = unknown.name
        if moment is None:
            self.sought.append((unknown, [end]))
        else:
            self.known.append(self.working.define(unknown, moment))

    def _continuous(self, joint: Joint, left: End, right: End) -> None:
        unknown = self.unknown(joint, left)
        self.sought.append((unknown, [left, right]))
        self.at[left] = self.at[right] = unknown.name
        if self.beam.couple(joint.node):
            beyond, formula = self.unknown(joint, right), self._passed(joint, left)
            self.jumps.append((beyond, formula))
            self.at[right] = Given(beyond.name, formula)
