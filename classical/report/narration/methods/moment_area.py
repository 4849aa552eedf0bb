"""The steps of the moment-area method."""

from classical.mechanics.phrase import Phrase
from classical.methods.beams.conclusion import answers
from classical.methods.moment_area import Deviation, MomentArea
from classical.report.narration.methods.areas import narrate_cut_parts, narrate_parts, narrate_solving
from classical.report.narration.methods.beams import directed, in_unknowns, narrate_end, narrate_start, place
from classical.report.narration.page import Page


def narrate(page: Page, derivation: MomentArea) -> None:
    beam = derivation.beam
    narrate_start(page, beam)
    narrate_parts(page, derivation.areas)
    page.step("moment_area.theorems")
    page.say("moment_area.theorems_why")
    page.lines(map(page.notation.markup, ("θ_j = θ_i + ΣA", "v_j = v_i + (x_j - x_i)θ_i + t_{j/i}")))
    for deviation in page.examples(derivation.deviations):
        labels = beam.questions.labels
        page.say("moment_area.tangent", near=labels[deviation.near], far=labels[deviation.far])
        _deviation(page, derivation, deviation, is_solved=False)
    page.left_out(derivation.deviations)

    page.step("moment_area.conditions")
    page.paragraph(Phrase("moment_area.conditions_with_reactions" if beam.redundancy else "moment_area.conditions_why"))
    page.bullets(condition.reason for condition in page.examples(list(beam.conditions.values()), 4))
    narrate_solving(page, derivation.areas, derivation.systems)
    _values(page, derivation)
    narrate_end(page, derivation)


def _deviation(page: Page, derivation: MomentArea, deviation: Deviation, is_solved: bool) -> None:
    n, working, stations = page.notation, derivation.working, derivation.beam.line.stations
    quantity = working.quantities[deviation.name]
    assert quantity.formula is not None
    if quantity.value or any(derivation.curve.deflection.polynomials[slice(*sorted(deviation[:2]))]):
        at, to, label = stations[deviation.near], stations[deviation.far], page.text(deviation.name)
        label = label if quantity.value else (n.chain(n.name(deviation.name), n.value(quantity.value)),)
        page.figure(lambda draw: draw.tangent(derivation.results, at, to, label))
    if is_solved or quantity not in derivation.areas.settled:
        page.lines([page.worked(quantity, working.values)])
    else:
        form = quantity.formula.linear(derivation.beam.known)
        page.lines([n.chain(n.name(quantity.name), n.formula(quantity.formula), in_unknowns(page, form))])


def _values(page: Page, derivation: MomentArea) -> None:
    beam, found = derivation.beam, answers(derivation)
    readings = {reading.spot: reading for reading in derivation.readings}
    if found:
        page.step("moment_area.values")
    if ends := [quantity for spot, quantity in found.items() if spot not in readings]:
        page.say("beam.found")
        page.lines(directed(page, beam, page.solved(quantity), quantity) for quantity in ends)
    for spot, near, parts, deviation in derivation.readings:
        near_label = beam.questions.labels[near]
        page.say(f"moment_area.read_{spot.component}", place=place(page, beam, spot.station), near=near_label)
        narrate_cut_parts(page, derivation.areas, parts)
        if deviation:
            _deviation(page, derivation, deviation, is_solved=True)
        page.lines([directed(page, beam, page.worked(found[spot], derivation.working.values), found[spot])])
