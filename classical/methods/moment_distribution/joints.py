"""The joints of moment distribution, and the share of a balancing moment that each member end takes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from classical.exact import ZERO, Exact
from classical.exact.formula import Formula, Name, add, given
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Action, End
from classical.methods.common.rigid_frame import RigidFrame
from classical.methods.common.working import Quantity, Unknown, Working
from classical.quantities.dimension import MOMENT, NUMBER

Place = End | Action  # what a moment acts on: a member's end, or a rotational spring


class Joint(NamedTuple):
    """What turns as one: a node with its rigid ends, or a hinged end alone where the full stiffness is used."""

    node: str
    label: str  # the index of its quantities
    places: Sequence[Place]  # those that resist its turning
    hanging: Sequence[End] = ()  # overhangs, which load it and resist nothing
    couple: Exact = ZERO
    is_hinge: bool = False


@dataclass(frozen=True)
class Factors:
    joints: Sequence[Joint]
    joint_of: Mapping[Place, Joint]
    stiffness: Mapping[Place, Quantity]
    distribution: Mapping[Place, Quantity]
    carried: frozenset[Place]  # the ends that send half of what they take to their far ends


def find_factors(working: Working, frame: RigidFrame) -> Factors:
    joints, pinned = list(_joints(frame)), set(frame.pinned)
    joint_of = {place: joint for joint in joints for place in joint.places}
    carried = frozenset(place for place in joint_of if isinstance(place, End) and place.far not in pinned)

    def define(letter: str, place: Place, formula: Formula) -> Quantity:
        name, dimension = Name(letter, index_of(frame, place)), MOMENT if letter == "K" else NUMBER
        meaning = Phrase(f"moment_distribution.{letter}", place=described(frame, place))
        return working.define(Unknown(name, dimension, meaning), formula)

    stiffness = {place: define("K", place, _stiffness(frame, place, place in carried)) for place in joint_of}
    distribution = {
        place: define("DF", place, stiffness[place].name / add(stiffness[other].name for other in joint.places))
        for place, joint in joint_of.items()
    }
    return Factors(joints, joint_of, stiffness, distribution, carried)


def index_of(frame: RigidFrame, place: Place) -> str:
    return frame.names.index(place) if isinstance(place, End) else place.owner


def described(frame: RigidFrame, place: Place) -> Phrase:
    if isinstance(place, End):
        return frame.names.at_end("moment_distribution.at_end", place)
    return Phrase("moment_distribution.at_spring", node=place.owner)


def _joints(frame: RigidFrame) -> Iterator[Joint]:
    structure, turning = frame.structure, set(frame.turning)
    for node, ends in structure.ends.items():
        if node in turning:
            springs = [spring] if (spring := Action(node, "krz")) in structure.restraints else []
            hanging = [end for end in ends if end.member not in frame.spans]
            yield Joint(node, node, [*frame.rigid_ends[node], *springs], hanging, frame.couple(node))
        for end in ends if frame.full_equations else ():
            if end.member in frame.spans and structure.is_hinged(end):
                yield Joint(node, frame.names.index(end), [end], is_hinge=True)


def _stiffness(frame: RigidFrame, place: Place, far_end_held: bool) -> Formula:
    """The moment that turns it through a unit angle."""
    if isinstance(place, End):
        return flexural(frame, place, 4 if far_end_held else 3)
    return given("k", frame.structure.restraints[place].stiffness or ZERO)


def flexural(frame: RigidFrame, end: End, factor: int, rotation: Formula | int = 1) -> Formula:
    """A multiple of EIθ/L."""
    span = frame.spans[end.member]
    assert span.EI is not None
    return factor * given("EI", span.EI) * rotation / given("L", span.length)
