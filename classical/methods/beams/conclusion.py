"""From a beam's elastic curve and reactions to its results, and to the rest of the values asked for."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from classical.exact import ZERO, Exact
from classical.exact.formula import Formula, Name, Number, given
from classical.mechanics.deformation import Shape, joint_movements
from classical.mechanics.directions import composed
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import Results, dimension_of
from classical.mechanics.structure import FREEDOM_OF, Action, End, Freedom
from classical.methods.beams.beam import Beam
from classical.methods.beams.brackets import AFTER, BEFORE, JOINT
from classical.methods.beams.line import Spot
from classical.methods.beams.supports import other_reactions
from classical.methods.common.derivation import Derivation, forces_from
from classical.methods.common.working import Quantity, System, Unknown
from classical.model import Target
from classical.model.targets import JOINT_MOVEMENTS

_LETTERS = {"deflection": "v", "slope": "theta"}


@dataclass(frozen=True, kw_only=True, eq=False)
class BeamDerivation(Derivation):
    beam: Beam
    systems: list[System]  # the conditions, solved
    curve: Shape  # of the whole beam, in its one x
    components: list[Quantity]  # reactions that follow from others
    others: list[Quantity]  # asked for, and not a slope or deflection of the line itself


Kind = TypeVar("Kind", bound=BeamDerivation)


def concluded(kind: type[Kind], beam: Beam, systems: list[System], curve: Shape, **own: Any) -> Kind:
    """Every slope and deflection in the beam's questions must be in the working already."""
    working, line = beam.working, beam.line
    beam.solve_lengthwise()
    components = list(other_reactions(line, beam.names, working))
    actions = _actions(beam)
    forces = forces_from(line.structure, actions, working.values)
    results = Results(forces, joint_movements(forces, dict(_movements(beam, curve))), line.shapes(curve))
    others = [working.define(*asked) for asked in _others(beam, actions)]
    return kind(
        working=working,
        names=beam.names,
        results=results,
        unknown_count=max((len(system.quantities) for system in systems), default=0),
        actions=actions,
        movements={
            Freedom(q.target.owner, FREEDOM_OF[q.target.component]): q.name
            for q in working.quantities.values()
            if q.target and q.target.component in JOINT_MOVEMENTS
        },
        beam=beam,
        systems=systems,
        curve=curve,
        components=components,
        others=others,
        **own,
    )


def _actions(beam: Beam) -> dict[Action, Formula]:
    line, structure = beam.line, beam.line.structure
    actions: dict[Action, Formula] = {action: beam.names.restraint(action).name for action in structure.restraints}
    for member, laid in line.members.items():
        actions[Action(member, "N")] = beam.names.axial_force(member).name
        for end, slot in ((laid.left, JOINT), (laid.left.far, BEFORE)):
            if not structure.is_hinged(end):
                actions[end.moment] = beam.moment.at(line.station_of[structure.node_of(end)], slot) * laid.sense
    return actions


def _movements(beam: Beam, curve: Shape) -> Iterator[tuple[Freedom, Exact]]:
    line = beam.line
    for station, node in line.nodes.items():
        x = line.stations[station]
        along = beam.lengthwise.slides[node].linear(beam.working.values).constant
        across = curve.deflection.polynomials[max(station - 1, 0)](x)
        ux, uy = composed(along, across, line.axis)
        yield Freedom(node, "x"), ux
        yield Freedom(node, "y"), uy
        if not line.structure.is_pin_joint(node):
            segment = station if line.rotation(node).after else max(station - 1, 0)
            yield Freedom(node, "rz"), curve.slope.polynomials[segment](x)


def _others(beam: Beam, actions: Mapping[Action, Formula]) -> Iterator[tuple[Unknown, Formula]]:
    questions, names = beam.questions, beam.names
    for target in questions.targets:
        owner, component = target.owner, target.component
        if questions.is_claimed(target) or (component == "rz" and not questions.share(target)):
            continue
        formula: Formula = Number(ZERO)
        if share := questions.share(target):
            formula = times(share[1], questions.unknown(share[0]).name)
        if component in ("ux", "uy"):
            slid = times(beam.line.axis[component == "uy"], beam.lengthwise.slides[owner])
            yield names.translation(owner, component[1]), slid + formula
        elif target.on_node:
            if (reaction := names.reaction(owner, FREEDOM_OF[component])).name not in beam.working.values:
                yield reaction, formula
        elif "." in component:
            side, part = component.split(".")
            end = End(owner, int(side == "end"))
            name = Name({"fx": "Fx", "fy": "Fy", "mz": "M"}[part], names.index(end))
            meaning = names.at_end(f"targets.end_{part}", end)
            yield Unknown(name, dimension_of(target), meaning, target), _end_force(beam, actions, end, part)
        else:
            if not share:
                formula = _internal(beam, owner, component, target.at or ZERO, questions.looks_right(target))
            yield _along_member(beam, target), formula


def _along_member(beam: Beam, target: Target) -> Unknown:
    """Named for its point, and for its member too wherever the point's name alone could be mistaken."""
    station = beam.questions.station(target)
    label = index = beam.questions.labels[station]
    letter = _LETTERS.get(target.component, target.component)
    if target.is_movement or station in beam.line.nodes:
        index = f"{target.owner}_{label}"
    if Name(letter, index) in beam.working.values:  # a bar's N, asked for both with and without its place
        index += "_0"
    meaning = Phrase(f"targets.{target.component}", place=Phrase("targets.at_end", member=target.owner, node=label))
    return Unknown(Name(letter, index), dimension_of(target), meaning, target)


def _internal(beam: Beam, member: str, component: str, at: Exact, to_the_right: bool) -> Formula:
    laid = beam.line.members[member]
    if component == "N":
        return beam.lengthwise.tension(member, 0) + laid.span.simple.N.before(at)
    cut = beam.line.index[laid.x(at)], AFTER if to_the_right else BEFORE - 1
    return beam.moment.at(*cut) * laid.sense if component == "M" else beam.moment.derivative().at(*cut)


def _end_force(beam: Beam, actions: Mapping[Action, Formula], end: End, part: str) -> Formula:
    span, sign = beam.line.structure.spans[end.member], 1 if end.side else -1
    moments = [actions.get(End(end.member, side).moment, Number(ZERO)) for side in (0, 1)]
    if part == "fy":
        simple = (span.simple.start, span.simple.end)[end.side].y
        return simple - (moments[1] - moments[0]) / given("L", span.length) * sign
    return (moments[end.side] if part == "mz" else beam.lengthwise.tension(*end)) * sign


def answers(derivation: BeamDerivation) -> dict[Spot, Quantity]:
    questions = derivation.beam.questions
    return {spot: derivation.working.quantities[questions.unknown(spot).name] for spot in questions.spots}
