"""The statics of a straight beam across its length: its bending moment, and its equations of equilibrium."""

from collections.abc import Iterator, Sequence

from classical.exact import ONE, ZERO, Exact
from classical.exact.formula import Formula, Number, add
from classical.mechanics.load_work import rigid_work, times
from classical.mechanics.phrase import Phrase
from classical.mechanics.span import Vector
from classical.mechanics.straight import Laid
from classical.mechanics.structure import vector_at
from classical.methods.beams.brackets import AFTER, BEFORE, JOINT, Brackets, Term
from classical.methods.beams.line import BeamLine
from classical.methods.beams.supports import Hold
from classical.methods.common.working import Equation

_ZERO = Number(ZERO)


def bending_moment(line: BeamLine, holds: Sequence[Hold]) -> Brackets:
    """The sagging moment of everything to the left of a cut."""
    terms = [*_joint_terms(line, holds), *(term for laid in line.members.values() for term in _load_terms(line, laid))]
    return Brackets(line.stations, sorted(terms, key=lambda term: (term.station, term.power)))


def _joint_terms(line: BeamLine, holds: Sequence[Hold]) -> Iterator[Term]:
    for hold in holds:
        power, size = (0, -ONE) if hold.is_moment else (1, hold.across)
        yield Term(line.station_of[hold.node], JOINT, power, size, hold.reaction.name)
    for station, node in line.nodes.items():
        x, y, couple = vector_at(node, line.structure.node_loads)
        yield Term(station, JOINT, 1, line.resolved(x, y)[1])
        if not line.structure.is_pin_joint(node):
            yield Term(station, JOINT, 0, -couple)


def _load_terms(line: BeamLine, laid: Laid) -> Iterator[Term]:
    for load in laid.span.point_loads:
        slot = AFTER if load.at == laid.span.length * laid.left.side else BEFORE
        yield Term(line.index[laid.x(load.at)], slot, 1, load.across * laid.sense)
        yield Term(line.index[laid.x(load.at)], slot, 0, -load.couple)
    for spread in laid.span.line_loads:
        # A bracket never ends, so the load is taken off again where it stops.
        intensity = laid.on_line(spread.across)
        for power in range(2, intensity.degree + 3):
            for x, sign in ((laid.x(spread.start), 1), (laid.x(spread.end), -1)):
                yield Term(line.index[x], JOINT, power, intensity(x) * sign)
            intensity = intensity.derivative()


def equilibrium(line: BeamLine, holds: Sequence[Hold]) -> list[Equation]:
    """No moment at each hinge; then the whole beam's moments about its last support, and its forces."""
    body, equations = _FreeBody(line, holds), []
    held = [line.station_of[hold.node] for hold in holds if hold.across or hold.is_moment]
    for hinge in line.hinges:
        is_left = sum(station < hinge for station in held) <= sum(station > hinge for station in held)
        first, last = (0, hinge) if is_left else (hinge, line.last)
        # The joint's own couples belong to the side that is not hinged.
        without = hinge if line.rotation(line.nodes[hinge]).after == is_left else None
        reason = Phrase("beam.hinge_left" if is_left else "beam.hinge_right", node=line.nodes[hinge])
        equations.append(Equation(body.work(first, last, -line.stations[hinge], ONE, without), _ZERO, reason))
    moments = body.work(0, line.last, -line.stations[held[-1]], ONE)
    return [
        *equations,
        Equation(moments, _ZERO, Phrase("beam.moments", node=line.nodes[held[-1]])),
        Equation(body.work(0, line.last, ONE, ZERO), _ZERO, Phrase("beam.forces")),
    ]


class _FreeBody:
    def __init__(self, line: BeamLine, holds: Sequence[Hold]) -> None:
        self.line, self.terms = line, list(_joint_terms(line, holds))

    def work(self, first: int, last: int, lift: Exact, turn: Exact, without: int | None = None) -> Formula:
        """Of a part's forces when each point rises by lift + turn·x: their sum, or their anticlockwise moment."""
        line, (c, s), found = self.line, self.line.axis, []
        for station, _, power, size, name in self.terms:
            arm = lift + turn * line.stations[station] if power else -turn
            if first <= station <= last and station != without and size and arm:
                found.append(times(size * arm, name) if name else times(size, arm))
        for laid in line.members.values():
            if first <= line.station_of[line.structure.node_of(laid.left)] < last:
                rise = lift + turn * laid.origin
                found += [times(*pair) for pair in rigid_work(laid.span, Vector(-s * rise, c * rise, turn))]
        return add(found)
