"""A straight beam's supports, seen along it and across it."""

from collections.abc import Iterator
from typing import NamedTuple

from classical.exact import ONE, ZERO, Exact
from classical.exact.formula import Formula, Name, Number, given
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Action, Freedom
from classical.methods.beams.line import BeamLine
from classical.methods.common.closing_statics import inclined_components
from classical.methods.common.names import Names
from classical.methods.common.working import Quantity, Unknown, Working
from classical.quantities.dimension import FORCE


class Hold(NamedTuple):
    """One reaction, with its parts along the beam and across it. A moment has neither."""

    node: str
    reaction: Unknown
    along: Exact
    across: Exact
    stiffness: Exact | None
    ground: Exact  # the ground's movement in the reaction's direction

    @property
    def is_moment(self) -> bool:
        return not self.along and not self.across

    @property
    def movement(self) -> Formula:
        """Of the beam, in the reaction's direction: the ground's, less what a spring gives."""
        ground = Number(self.ground)
        return ground if self.stiffness is None else ground - self.reaction.name / given("k", self.stiffness)


def holds_of(line: BeamLine, names: Names) -> list[Hold]:
    """From left to right. A pin under a sloping beam is given one reaction across the beam and one along it."""
    structure, holds = line.structure, []
    pins = _sloping_pins(line)
    for action, (node, kind, direction, stiffness, ground) in structure.restraints.items():
        if node in pins and kind == "x":
            along, across = line.resolved(ground, structure.restraints[Action(node, "y")].movement)
            normal = Unknown(Name("R", node), FORCE, Phrase("beam.across", node=node))
            holds.append(Hold(node, normal, ZERO, ONE, None, across))
            holds.append(Hold(node, names.restraint(Action(node, "along")), ONE, ZERO, None, along))
        elif not (node in pins and kind == "y") and not (direction.rz and structure.is_pin_joint(node)):
            holds.append(Hold(node, names.restraint(action), *line.resolved(*direction[:2]), stiffness, ground))
    return sorted(holds, key=lambda hold: line.station_of[hold.node])


def other_reactions(line: BeamLine, names: Names, working: Working) -> Iterator[Quantity]:
    """H and V where a reaction slopes, and the moment on a support that no member is fixed to."""
    structure, (c, s) = line.structure, line.axis
    for node in _sloping_pins(line):
        along, across = Name("T", node), Name("R", node)
        yield working.define(names.reaction(node, "x"), times(c, along) - times(s, across))
        yield working.define(names.reaction(node, "y"), times(s, along) + times(c, across))
    yield from inclined_components(working, names)
    for action, restraint in structure.restraints.items():
        if restraint.direction.rz and structure.is_pin_joint(action.owner):
            yield working.define(names.restraint(action), -structure.node_loads.get(Freedom(action.owner, "rz"), ZERO))


def _sloping_pins(line: BeamLine) -> list[str]:
    restraints = line.structure.restraints
    return [node for node, kind in restraints if all(line.axis) and kind == "x" and (node, "y") in restraints]
