"""One distribution, carried to its limit.

The balancing moments of a joint, cycle after cycle, form a series. Their total S must undo the joint's first
unbalance and everything carried over to it, which is half of a share of each neighbour's own total. So the totals
solve a small linear system, and that is the exact sum of the series.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from classical.exact import ZERO, Exact
from classical.exact.formula import Formula, Name, Number, add
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import End, ends_of
from classical.methods.common.rigid_frame import RigidFrame
from classical.methods.common.working import Equation, Quantity, System, Unknown, Working
from classical.methods.moment_distribution.joints import Factors, Joint, Place, described, index_of
from classical.quantities.dimension import MOMENT


@dataclass(frozen=True)
class Case:
    number: int | None  # 0 for the held frame, 1 and on for the sways; None where nothing sways
    start: Mapping[Place, Quantity]  # the first row of the table; what is not listed starts at zero
    unbalanced: Mapping[str, Quantity]  # by the label of the joint
    system: System
    moments: Mapping[End, Quantity]  # the limit, at the ends that were not known beforehand

    @property
    def is_loaded(self) -> bool:
        """Whether it carries the real loads, rather than a trial sway."""
        return not self.number

    def moment(self, end: End) -> Formula:
        found = self.moments.get(end) or self.start.get(end)
        return found.name if found and (found.value or end in self.moments) else Number(ZERO)


def in_case(letter: str, index: str, number: int | None) -> Name:
    return Name(letter, index if number is None else f"{index},{number}")


def meaning_in_case(meaning: Phrase, number: int | None) -> Phrase:
    return meaning if number is None else Phrase("moment_distribution.in_case", meaning=meaning, number=number)


def total_balance(joint: Joint, number: int | None) -> Name:
    return in_case("S", joint.label, number)


def distribute(
    working: Working, frame: RigidFrame, factors: Factors, start: Mapping[Place, Quantity], number: int | None
) -> Case:
    def first(place: Place) -> Formula:
        return start[place].name if place in start and start[place].value else Number(ZERO)

    def taken(place: Place) -> Formula:
        joint = factors.joint_of.get(place)
        return factors.distribution[place].name * total_balance(joint, number) if joint else Number(ZERO)

    def received(place: Place) -> Formula:
        if isinstance(place, End) and place.far in factors.carried:
            return Exact(1, 2) * taken(place.far)
        return Number(ZERO)

    def at_joint(letter: str, joint: Joint) -> Unknown:
        where = described(frame, joint.places[0]) if joint.is_hinge else joint.node
        meaning = Phrase(f"moment_distribution.{letter}", place=where, turn=frame.names.turn)
        return Unknown(in_case(letter, joint.label, number), MOMENT, meaning_in_case(meaning, number))

    unbalanced, equations = {}, []
    for joint in factors.joints:
        held = add(map(first, (*joint.places, *joint.hanging))) - (ZERO if number else joint.couple)
        unbalanced[joint.label] = working.define(at_joint("U", joint), held)
        left = add([total_balance(joint, number), *map(received, joint.places)])
        equations.append(
            Equation(left, -unbalanced[joint.label].name, Phrase("moment_distribution.joint", node=joint.node))
        )
    system = working.solve([at_joint("S", joint) for joint in factors.joints], equations)

    moments = {}
    for end in free_ends(frame):
        unknown = frame.names.end_moment(end)
        if number is not None:
            unknown = Unknown(
                in_case("M", index_of(frame, end), number), MOMENT, meaning_in_case(unknown.meaning, number)
            )
        moments[end] = working.define(unknown, first(end) + taken(end) + received(end))
    return Case(number, start, unbalanced, system, moments)


def free_ends(frame: RigidFrame) -> list[End]:
    """The ends whose moments are not known beforehand."""
    pinned = set(frame.pinned)
    return [end for member in frame.spans for end in ends_of(member) if end not in pinned]
