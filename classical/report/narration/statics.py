"""The statics that follows the end moments."""

from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import End
from classical.methods.closing_statics import Statics
from classical.methods.derivation import Derivation
from classical.report.narration.equations import in_turn, listing
from classical.report.narration.page import Page

_FREE_BODIES = 6  # members; more cannot be drawn apart legibly


def narrate_statics(page: Page, derivation: Derivation, statics: Statics) -> None:
    values, structure = derivation.working.values, derivation.structure
    page.step("statics.shears")
    page.paragraph(Phrase("statics.shears_why"))
    members = list(structure.spans)
    for member in page.examples(members):
        page.lines(page.worked(statics.shears[End(member, side)], values) for side in (0, 1))
    if page.left_out(members):
        listing(page, list(statics.shears.values()))
    if 1 < len(members) <= _FREE_BODIES:
        page.figure(lambda draw: draw.free_bodies(derivation.results.forces), Phrase("statics.free_bodies"))
    page.step("statics.joints")
    narrate_joints(page, derivation, statics)


def narrate_joints(page: Page, derivation: Derivation, statics: Statics) -> None:
    values = derivation.working.values
    if statics.springs:
        page.say("statics.springs")
        page.lines(page.worked(quantity, values) for quantity in statics.springs)
    page.say("statics.joints_why", turn=derivation.names.turn)
    in_turn(page, statics.joints, values)
    if statics.components:
        page.say("statics.components")
        page.lines(page.worked(quantity, values) for quantity in statics.components)
