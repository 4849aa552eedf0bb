"""The steps that integration, moment-area and the conjugate beam share."""

from collections.abc import Mapping, Sequence

from classical.exact import Exact, Linear
from classical.exact.formula import Name
from classical.mechanics.phrase import Phrase
from classical.methods.beams.beam import Beam
from classical.methods.beams.conclusion import BeamDerivation
from classical.methods.common.working import Equation, Quantity, System
from classical.quantities.dimension import LENGTH
from classical.report.maths.arithmetic import scaled, summed
from classical.report.maths.nodes import Math, Sign, row
from classical.report.maths.plain import plain
from classical.report.narration import equations
from classical.report.narration.page import Page
from classical.report.narration.targets import describe

_LINE = 64  # characters; steps longer than this together get a line each
_SYSTEMS = 4  # worked in a summary
_LISTED = 8  # names in a sentence, or in an equation of a summary


def narrate_start(page: Page, beam: Beam) -> None:
    """The axis, and the reactions or the unknowns that stand for them."""
    line, reactions = beam.line, [hold.reaction.name for hold in beam.holds]
    page.step("beam.reactions")
    backwards = [name for name, laid in line.members.items() if laid.sense < 0]
    page.paragraph(
        Phrase("beam.axis" if line.is_level else "beam.sloping_axis", first=line.nodes[0], last=line.nodes[line.last]),
        Phrase("beam.backwards", members=backwards, count=len(backwards)) if 0 < len(backwards) <= _LISTED else None,
        Phrase("beam.sloping_pin") if any(hold.reaction.meaning.key == "beam.across" for hold in beam.holds) else None,
    )
    if beam.redundancy:
        page.paragraph(
            Phrase("beam.unknown_reactions", names=reactions) if len(reactions) <= _LISTED else None,
            Phrase("beam.indeterminate", equations=len(beam.equilibrium), count=beam.redundancy),
        )
    else:
        page.say("beam.determinate")
        narrate_systems(page, beam.statics, beam.working.values)
    if beam.is_axial_first:
        _lengthwise(page, beam)


def narrate_systems(page: Page, systems: Sequence[System], values: Mapping[Name, Exact]) -> None:
    """Each equation with its reason, and what it gives."""
    for system in map(_tidied, page.examples(systems, _SYSTEMS)):
        sought = [quantity.name for quantity in system.quantities]
        tags = []
        for equation, form in page.examples(list(zip(system.equations, system.forms, strict=True))):
            page.paragraph(equation.reason)
            if len(sought) == 1:
                page.lines(_solved_alone(page, equation, system.quantities[0], values))
                continue
            known = _known(equation, sought, values)
            steps = _steps(page, equation, known)
            if known and not any(known.values()):
                steps = steps[:1]
            *first, last = equations.distinct([*steps, equations.collected(page, form, sought)])
            page.lines([*first, numbered := page.numbered(last)])
            tags.append(numbered.tag)
        if len(sought) > 1:
            equations.solution(page, system, [] if page.left_out(system.equations) else tags)
    if page.left_out(systems, _SYSTEMS):
        equations.listing(page, [quantity for system in systems[_SYSTEMS:] for quantity in system.quantities])


def _known(equation: Equation, sought: Sequence[Name], values: Mapping[Name, Exact]) -> dict[Name, Exact]:
    return {name: values[name] for name in equation.names() if name not in sought}


def _steps(page: Page, equation: Equation, known: Mapping[Name, Exact]) -> list[Math]:
    """In letters, then with what is known put in. A summary leaves a long equation out."""
    if page.brief and len(equation.names()) > _LISTED:
        return []
    return [equations.stated(page, equation), equations.stated(page, equation, known)]


def _solved_alone(page: Page, equation: Equation, quantity: Quantity, values: Mapping[Name, Exact]) -> list[Math]:
    known = _known(equation, [quantity.name], values)
    steps = _steps(page, equation, known)
    if quantity.name == equation.left and equation.names().count(quantity.name) == 1:
        return [page.worked(quantity._replace(formula=equation.right if steps else None), known)]
    return _leading_to(steps, page.solved(quantity))


def _tidied(system: System) -> System:
    """With its unknowns in alphabetical order."""
    ordered = sorted(system.quantities, key=lambda q: (q.name.letter, len(q.name.index), q.name.index))
    return system._replace(quantities=tuple(ordered))


def _leading_to(steps: Sequence[Math], result: Math) -> list[Math]:
    *first, last = equations.distinct(
        [*(step for step in steps if not plain(result).startswith(plain(step) + " ")), result]
    )
    lines = [last]
    for step in reversed(first):
        if len(plain(step) + plain(lines[0])) <= _LINE:
            lines[0] = row(step, Sign("⇒"), lines[0])
        else:
            lines.insert(0, step)
    return lines


def multiple(page: Page, size: Exact, factors: Sequence[Math]) -> Math:
    return scaled(page.notation.value(size), factors)


def in_unknowns(page: Page, form: Linear[Name]) -> Math:
    n = page.notation
    terms = [multiple(page, size, [n.name(name)]) for name, size in form.coefficients.items()]
    return summed([*terms, n.value(form.constant)])


def place(page: Page, beam: Beam, station: int) -> Phrase:
    """A point's name and its x."""
    x = page.notation.amount(beam.line.stations[station], LENGTH)
    key = "beam.midspan" if beam.line.stations[station] in beam.line.midspans else "beam.point"
    return Phrase(key, point=beam.questions.labels[station], x=x)


def directed(page: Page, beam: Beam, worked: Math, quantity: Quantity) -> Math:
    """A slope or deflection worked out, then which way it goes."""
    sign = page.structure.assumptions.sign(quantity.value)
    is_slope = quantity.dimension != LENGTH
    if not sign or not (is_slope or beam.line.is_level):
        return worked
    arrows = "↺↻" if is_slope else "↑↓"
    return row(worked, page.notation.markup(f'" " ({arrows[sign < 0]})'))


def narrate_end(page: Page, derivation: BeamDerivation) -> None:
    """What statics still has to give."""
    beam, values = derivation.beam, derivation.working.values
    if not beam.is_axial_first:
        _lengthwise(page, beam)
    if derivation.components:
        page.step("beam.components")
        page.lines(page.worked(quantity, values) for quantity in derivation.components)
    if derivation.others:
        page.step("beam.others")
        for quantity in derivation.others:
            page.say("beam.other", what=describe(page, quantity.target) if quantity.target else quantity.meaning)
            page.lines([page.worked(quantity, values)])


def _lengthwise(page: Page, beam: Beam) -> None:
    quantities = [quantity for system in beam.axial for quantity in system.quantities]
    if any(quantity.value for quantity in quantities) or any(span.simple.N for span in page.structure.spans.values()):
        page.step("beam.lengthwise")
        page.say("beam.lengthwise_why")
        narrate_systems(page, beam.axial, beam.working.values)
    elif quantities:
        names = [quantity.name for quantity in quantities if quantity.name.letter != "N"]
        page.paragraph(
            Phrase("beam.no_axial"),
            Phrase("beam.no_thrust", names=names, count=len(names)) if len(names) <= _LISTED else None,
        )
