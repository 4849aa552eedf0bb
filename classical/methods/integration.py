"""Double integration: EIv″ = M in Macaulay brackets, with the constants and reactions fixed by the supports."""

from collections.abc import Iterator
from dataclasses import dataclass

from classical.exact import ONE, ZERO, Exact
from classical.exact.formula import Formula, Name, Number, Sum, given
from classical.mechanics.deformation import Shape
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Structure
from classical.methods.beams.beam import Beam
from classical.methods.beams.brackets import AFTER, JOINT, Brackets, Term
from classical.methods.beams.conclusion import BeamDerivation, concluded
from classical.methods.beams.line import BeamLine, Segment, Spot, objection
from classical.methods.common.working import Equation, Unknown
from classical.methods.options import Options
from classical.quantities.dimension import BENDING_RIGIDITY, LENGTH

__all__ = ["Integration", "derive", "objection"]


@dataclass(frozen=True, kw_only=True, eq=False)
class Integration(BeamDerivation):
    rigidity: Formula  # the EI that multiplies each of the three
    is_stepped: bool  # whether some of the beam has another rigidity
    bending: Brackets
    slope: Brackets
    deflection: Brackets
    kinks: dict[str, Name]  # each hinge's constant


def derive(structure: Structure, options: Options) -> Integration:
    beam = Beam(structure)
    line, working = beam.line, beam.working
    EI = _reference(line)
    is_stepped = any(segment.flexibility * EI != 1 for segment in line.segments)
    index = "0" if is_stepped else ""
    rigidity = Number(EI) if EI.symbols else given("EI", EI, index)

    first = Unknown(Name("C", "1"), BENDING_RIGIDITY, Phrase("integration.first_constant"))
    second = Unknown(Name("C", "2"), BENDING_RIGIDITY * LENGTH, Phrase("integration.second_constant"))
    kinks = {
        hinge: Unknown(Name("C", str(number)), BENDING_RIGIDITY, Phrase("integration.kink", node=line.nodes[hinge]))
        for number, hinge in enumerate(line.hinges, 3)
    }
    bending = Brackets(line.stations, _curvature_terms(beam, EI))
    jumps = [Term(hinge, AFTER, 0, ONE, kink.name) for hinge, kink in kinks.items()]
    slope = bending.integrated([Term(0, JOINT, 0, ONE, first.name), *jumps])
    deflection = slope.integrated([Term(0, JOINT, 0, ONE, second.name)])

    def at(spot: Spot) -> Formula:
        brackets = slope if spot.component == "slope" else deflection
        return brackets.at(spot.station, AFTER if spot.after else JOINT)

    equations = [Equation(at(spot), rigidity * value, reason) for spot, value, reason in beam.conditions.values()]
    systems = beam.solve([first, second, *kinks.values()], equations)
    for spot in beam.questions.spots:
        value = at(spot)
        working.define(
            beam.questions.unknown(spot), 1 / rigidity * value if isinstance(value, Sum) else value / rigidity
        )
    curve = Shape(*(line.curve(each.given(working.values).loads) * (1 / EI) for each in (slope, deflection)))
    return concluded(
        Integration,
        beam,
        systems,
        curve,
        rigidity=rigidity,
        is_stepped=is_stepped,
        bending=bending,
        slope=slope,
        deflection=deflection,
        kinks={line.nodes[hinge]: kink.name for hinge, kink in kinks.items()},
    )


def _reference(line: BeamLine) -> Exact:
    """The least rigidity, of those that can be compared with the first."""
    found = [1 / segment.flexibility for segment in line.segments if segment.flexibility]
    return min((EI for EI in found if (EI / found[0]).is_rational), key=lambda EI: (EI / found[0]).fraction)


def _curvature_terms(beam: Beam, EI: Exact) -> Iterator[Term]:
    """EI times the curvature. Where the section changes, the moment so far starts again with the change in 1/EI."""
    moment, before = beam.moment, Segment(ZERO, ZERO)
    starting: dict[int, list[Term]] = {}
    for term in moment.terms:
        starting.setdefault(term.station, []).append(term._replace(slot=JOINT))
    passed: list[Term] = []
    for station, segment in enumerate(beam.line.segments):
        if step := (segment.flexibility - before.flexibility) * EI:
            carried = sorted(moment.carried(passed, station), key=lambda term: term.power)
            yield from (term._replace(size=term.size * step) for term in carried)
        here = starting.get(station, [])
        yield from (term._replace(size=term.size * segment.flexibility * EI) for term in here)
        yield Term(station, JOINT, 0, (segment.curvature - before.curvature) * EI)
        passed += here
        before = segment
