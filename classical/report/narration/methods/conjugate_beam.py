"""The steps of the conjugate-beam method."""

from classical.exact.formula import is_number
from classical.mechanics.phrase import Phrase
from classical.methods.beams.conclusion import answers
from classical.methods.conjugate_beam import ConjugateBeam
from classical.quantities.dimension import LENGTH
from classical.report.narration.methods.areas import narrate_cut_parts, narrate_parts, narrate_solving
from classical.report.narration.methods.beams import directed, narrate_end, narrate_start, place
from classical.report.narration.page import Page

_SYMBOLS = {
    "fixed_end": "fixed",
    "simple_end": "pin",
    "guided_end": "guided",
    "support": "roller",
    "hinge": "hinge",
    "hinged_support": "hinge on roller",
}


def narrate(page: Page, derivation: ConjugateBeam) -> None:
    beam = derivation.beam
    narrate_start(page, beam)
    narrate_parts(page, derivation.areas)
    _supports(page, derivation)
    page.step("conjugate_beam.equilibrium")
    page.paragraph(
        Phrase("conjugate_beam.equilibrium_why"),
        Phrase("conjugate_beam.pieces") if derivation.piece_count > 1 else None,
        Phrase("conjugate_beam.unstable") if beam.redundancy else None,
    )
    narrate_solving(page, derivation.areas, derivation.systems)
    _values(page, derivation)
    narrate_end(page, derivation)


def _supports(page: Page, derivation: ConjugateBeam) -> None:
    n, line = page.notation, derivation.beam.line
    page.step("conjugate_beam.supports")
    page.say("conjugate_beam.supports_why")
    page.table(
        [
            Phrase("opening.joint"),
            page.heading_of(n.markup("x"), LENGTH, line.stations),
            *(Phrase(f"conjugate_beam.{key}") for key in ("real", "conjugate", "demands")),
        ],
        (
            [
                line.nodes[station],
                line.stations[station],
                _real(page, line.nodes[station], real),
                Phrase(f"conjugate_beam.{kind}"),
                Phrase("conjugate_beam.list", items=[n.chain(n.name(name), n.formula(v)) for name, v in demands])
                if demands
                else "–",
            ]
            for station, real, kind, demands in derivation.supports
        ),
        "lllll",
    )
    if any(not is_number(value, 0) for *_, demands in derivation.supports for _, value in demands):
        page.say("conjugate_beam.yielding")
    supports = [
        (line.stations[support.station], _SYMBOLS.get(support.kind, "free"), page.text(line.nodes[support.station]))
        for support in derivation.supports
    ]
    load = derivation.areas.diagram().merged()
    caption = Phrase("conjugate_beam.figure_later" if derivation.beam.redundancy else "conjugate_beam.figure")
    page.figure(lambda draw: draw.conjugate(supports, load), caption)


def _real(page: Page, node: str, kind: str) -> Phrase:
    support, said = page.structure.problem.supports.get(node), Phrase(f"conjugate_beam.{kind}")
    return Phrase("conjugate_beam.elastic", support=said) if support and support.springs else said


def _values(page: Page, derivation: ConjugateBeam) -> None:
    beam, found, values = derivation.beam, answers(derivation), derivation.working.values
    if found:
        page.step("conjugate_beam.values")
        page.say("conjugate_beam.values_why")
    for spot, near, parts, action in derivation.cuts:
        where = place(page, beam, spot.station)
        if spot.component == "slope" and spot.station in beam.line.hinges:
            where = Phrase("conjugate_beam.right_side" if spot.after else "conjugate_beam.left_side", place=where)
        if action is None or near is None:
            page.say(f"conjugate_beam.known_{spot.component}", place=where)
        else:
            page.say(f"conjugate_beam.cut_{spot.component}", place=where, near=beam.questions.labels[near])
            narrate_cut_parts(page, derivation.areas, parts)
            page.lines([page.worked(action, values)])
        page.lines([directed(page, beam, page.worked(found[spot], values), found[spot])])
