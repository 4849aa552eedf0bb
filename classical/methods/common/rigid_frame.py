"""A frame as slope-deflection and moment distribution both see it: joints that turn, chords that sway."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

from classical.exact import ZERO, Exact
from classical.exact.formula import Formula, Name, Number, add
from classical.exact.functions import evident_sign
from classical.mechanics.load_work import rigid_work, times
from classical.mechanics.overhangs import Overhangs
from classical.mechanics.phrase import Phrase
from classical.mechanics.span import Span, Vector
from classical.mechanics.structure import Action, End, Freedom, Structure, ends_of
from classical.mechanics.sway import Measure, Translations, chord_rotation, find_sways
from classical.methods.common.closing_statics import spring_force
from classical.methods.common.fixed_end import FixedEnd, fixed_end_moments
from classical.methods.common.names import Names
from classical.methods.common.working import Quantity, Unknown, Working
from classical.quantities.dimension import LENGTH


def objection(structure: Structure) -> Phrase | None:
    """Both methods count bending alone."""
    spans = structure.spans.values()
    reasons = {
        "bars": [span.name for span in spans if span.is_bar],
        "stretch": [span.name for span in spans if span.EA is not None],
        "shear": [span.name for span in spans if span.GAs is not None],
        "rigid_ends": [span.name for span in spans if span.has_rigid_ends],
    }
    return next((Phrase(f"objection.{key}", member=found[0]) for key, found in reasons.items() if found), None)


@dataclass(frozen=True)
class SwayMode:
    unknown: Unknown
    measure: Measure
    movements: Translations  # for a unit of the sway; an overhang moves with its root
    chords: Mapping[str, Exact]  # the members that turn, in the method's signs
    load_work: Formula
    is_storey: bool  # only columns turn, so its equation is a storey's shear

    def chord(self, member: str) -> Formula:
        """The member's chord rotation in terms of this sway."""
        return self.turned(member, self.unknown.name)

    def moment_work(self, moment: Callable[[End], Formula]) -> list[Formula]:
        """What each member's two end moments do as its chord turns in a unit of this sway."""
        return [self.turned(member, moment(End(member, 0)) + moment(End(member, 1))) for member in self.chords]

    def turned(self, member: str, formula: Formula) -> Formula:
        """A formula times the member's unit chord rotation; written over a length, as Δ/4 or a column's shear is."""
        arm = 1 / self.chords[member]
        if len(arm.terms) > 1 or arm.denominator != 1 or (arm.is_rational and 10 % arm.fraction.denominator):
            return times(self.chords[member], formula)
        sign = evident_sign(arm) or 1
        return formula / (arm * sign) * sign


@dataclass(frozen=True, eq=False)
class RigidFrame:
    names: Names
    full_equations: bool = False

    @property
    def structure(self) -> Structure:
        return self.names.structure

    @cached_property
    def overhangs(self) -> Overhangs:
        return Overhangs(self.structure)

    @cached_property
    def spans(self) -> dict[str, Span]:
        """The members that are not overhangs."""
        return {name: span for name, span in self.structure.spans.items() if name not in self.overhangs.roots}

    @cached_property
    def rigid_ends(self) -> dict[str, list[End]]:
        """At each joint that turns and is not part of an overhang, the ends of `spans` that turn with it."""
        structure = self.structure
        return {
            node: [end for end in structure.ends[node] if end.member in self.spans and not structure.is_hinged(end)]
            for node in structure.nodes
            if node not in self.overhangs.nodes and not structure.is_pin_joint(node)
        }

    def is_held(self, node: str) -> bool:
        return (node, "rz") in self.structure.restraints

    @cached_property
    def pinned(self) -> list[End]:
        """Ends whose moment is known beforehand: hinges, and ends that alone turn a joint."""
        if self.full_equations:
            return []
        structure = self.structure
        alone = {
            ends[0]
            for node, ends in self.rigid_ends.items()
            if len(ends) == 1 and not self.is_held(node) and (node, "krz") not in structure.restraints
        }
        ends = (end for member in self.spans for end in ends_of(member))
        return [end for end in ends if end in alone or structure.is_hinged(end)]

    @cached_property
    def turning(self) -> list[str]:
        """The joints whose rotation is an unknown."""
        pinned = set(self.pinned)
        return [node for node, ends in self.rigid_ends.items() if not self.is_held(node) and pinned.isdisjoint(ends)]

    def couple(self, node: str) -> Exact:
        """The couple applied to a joint, in the method's signs."""
        return self.structure.node_loads.get(Freedom(node, "rz"), ZERO) * self.names.sense

    def ground_rotation(self, node: str) -> Exact:
        restraints = self.structure.restraints
        restraint = restraints.get(Action(node, "rz")) or restraints.get(Action(node, "krz"))
        return restraint.movement * self.names.sense if restraint else ZERO

    def overhang_moments(self, working: Working) -> dict[End, Quantity]:
        ends = [end for root in self.overhangs.roots.values() for end in (root.far, root)]
        return {
            end: working.define(self.names.end_moment(end), self.overhangs.moment(end, self.names.sense))
            for end in ends
        }

    def pinned_moments(self, working: Working) -> dict[End, Quantity]:
        """Zero at a hinge; otherwise what balances the joint's couple and its overhangs."""
        moments = {}
        for end in self.pinned:
            node = self.structure.node_of(end)
            hanging = [
                self.names.end_moment(other).name
                for other in self.structure.ends[node]
                if other.member not in self.spans
            ]
            formula = Number(ZERO) if self.structure.is_hinged(end) else self.couple(node) - add(hanging)
            moments[end] = working.define(self.names.end_moment(end), formula)
        return moments

    @cached_property
    def table_terms(self) -> dict[str, list[FixedEnd]]:
        return {name: fixed_end_moments(span, self.names.sense) for name, span in self.spans.items()}

    def fixed_moments(self, working: Working) -> dict[End, Quantity]:
        return {
            end: working.define(self.names.fixed_end_moment(end), add(term.moments[end.side] for term in terms))
            for member, terms in self.table_terms.items()
            for end in ends_of(member)
        }

    @cached_property
    def _sways(self) -> tuple[list[SwayMode], Translations]:
        sways = find_sways(self.structure, self.overhangs.roots)
        numbers = [str(n + 1) if len(sways.modes) > 1 else "" for n in range(len(sways.modes))]
        return [self._mode(n, *mode) for n, mode in zip(numbers, sways.modes.items(), strict=True)], sways.imposed

    @property
    def modes(self) -> list[SwayMode]:
        return self._sways[0]

    @property
    def imposed(self) -> Translations:
        """The joints' translations that support movement, heat and misfit force, with every sway at zero."""
        return self._sways[1]

    def chord(self, span: Span, movements: Translations) -> Exact:
        return chord_rotation(span, movements) * self.names.sense

    def translation(self, freedom: Freedom) -> Formula:
        """In terms of the sways."""
        swayed = (times(size, mode.unknown.name) for mode in self.modes if (size := mode.movements.get(freedom)))
        return add([*swayed, self.imposed.get(freedom, ZERO)])

    def movements(self, working: Working) -> dict[Freedom, Formula]:
        """Of every joint but those on overhangs, as far as the working gives them, in the signs of the JSON."""
        structure, names = self.structure, self.names
        movements = {
            f: self.translation(f) for f in structure.freedoms if f.axis != "rz" and f.node not in self.overhangs.nodes
        }
        for node in self.rigid_ends:
            if self.is_held(node):
                movements[Freedom(node, "rz")] = Number(self.ground_rotation(node)) * names.sense
            elif (theta := names.rotation(node).name) in working.values:
                movements[Freedom(node, "rz")] = theta * names.sense
        return movements

    def spring_work(self, mode: SwayMode) -> Formula:
        terms = []
        for spring in self.structure.restraints.values():
            freedom = Freedom(spring.node, spring.axis)
            if spring.stiffness is not None and (size := mode.movements.get(freedom)):
                terms.append(times(-size, spring_force(spring, self.translation(freedom))))
        return add(terms)

    def _mode(self, number: str, measure: Measure, translations: Translations) -> SwayMode:
        structure = self.structure
        movements = dict(translations)
        for root in reversed(list(self.overhangs.roots.values())):
            for axis in "xy":
                if size := movements.get(Freedom(structure.node_of(root), axis)):
                    movements[Freedom(structure.node_of(root.far), axis)] = size
        chords = {name: turn for name, span in self.spans.items() if (turn := self.chord(span, movements))}
        pairs = [(size, movements[freedom]) for freedom, size in structure.node_loads.items() if freedom in movements]
        for span in structure.spans.values():
            x, y = (movements.get(Freedom(span.start, axis), ZERO) for axis in "xy")
            if span.is_loaded and (span.name in chords or x or y):
                pairs += rigid_work(span, Vector(x, y, chords.get(span.name, ZERO) * self.names.sense))
        if measure.base:
            meaning = Phrase("names.drift", node=measure.node, base=measure.base)
        else:
            meaning = Phrase(f"names.u{measure.axis}", node=measure.node)
        is_storey = bool(chords) and all(freedom.axis == "x" for freedom in movements)
        return SwayMode(
            Unknown(Name("Delta", number), LENGTH, meaning),
            measure,
            movements,
            chords,
            add(times(size, distance) for size, distance in pairs if size and distance),
            is_storey and all(not self.spans[name].cos for name in chords),
        )
