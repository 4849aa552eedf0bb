"""The statics that follows the end moments."""

from collections.abc import Iterator

from classical.exact.formula import Name
from classical.mechanics.load_work import simple_shear
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import End
from classical.methods.common.closing_statics import Statics
from classical.methods.common.derivation import Derivation
from classical.quantities.dimension import FORCE
from classical.report.maths.nodes import Math
from classical.report.narration.equations import in_turn, listing
from classical.report.narration.page import Page

_FREE_BODIES = 6  # members; more cannot be drawn apart legibly


def narrate_statics(page: Page, derivation: Derivation, statics: Statics) -> None:
    structure = derivation.structure
    page.step("statics.shears")
    page.paragraph(Phrase("statics.shears_why"))
    members = list(structure.spans)
    for member in page.examples(members):
        page.lines(_shears(page, derivation, statics, member))
    if page.left_out(members):
        listing(page, list(statics.shears.values()))
    if 1 < len(members) <= _FREE_BODIES:
        page.figure(lambda draw: draw.free_bodies(derivation.results.forces), Phrase("statics.free_bodies"))
    page.step("statics.joints")
    narrate_joints(page, derivation, statics)


def _shears(page: Page, derivation: Derivation, statics: Statics, member: str) -> Iterator[Math]:
    span, n = derivation.structure.spans[member], page.notation
    start, end = (statics.shears[End(member, side)] for side in (0, 1))
    if not (span.simple.start.y or span.simple.end.y):
        yield n.chain(n.name(end.name), page.worked(start, derivation.working.values))
        return
    for side, shear in enumerate((start, end)):
        simple = simple_shear(span, side)
        yield page.evaluated(n.name(Name("V0", shear.name.index)), simple, {}, simple.evaluate({}), FORCE)
    yield from (page.worked(shear, derivation.working.values) for shear in (start, end))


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
