"""The steps of virtual work."""

from classical.mechanics.phrase import Phrase
from classical.methods.virtual_work import UnitLoad, VirtualWork
from classical.report.maths.nodes import Digits, Sign, row
from classical.report.narration.closing import signed
from classical.report.narration.methods import force
from classical.report.narration.methods.determinate import narrate_case
from classical.report.narration.methods.primary import case_figures
from classical.report.narration.methods.work_in_letters import explain_causes, general_sum
from classical.report.narration.methods.work_sums import Case, WorkSums
from classical.report.narration.page import Page
from classical.report.narration.targets import describe


def narrate(page: Page, derivation: VirtualWork) -> None:
    page.say("virtual_work.plan_indeterminate" if page.structure.indeterminacy else "virtual_work.plan")
    force.narrate(page, derivation.real)
    for unit in derivation.unit_loads:
        _unit_load(page, derivation, unit)


def _unit_load(page: Page, derivation: VirtualWork, unit: UnitLoad) -> None:
    target, movement, n = unit.target, unit.movement, page.notation
    released = [release.target for release in derivation.real.primaries[0].primary.releases]
    real, virtual, what = Case(derivation.results.forces), Case(unit.case.forces, small=True), describe(page, target)
    page.step("virtual_work.unit_load", name=movement.name)
    page.paragraph(
        None if derivation.asked else Phrase("virtual_work.not_asked"),
        Phrase(
            "virtual_work.apply", name=movement.name, what=what, load=Phrase(f"virtual_work.unit_{target.component}")
        ),
        Phrase("virtual_work.on_primary") if released else None,
    )
    narrate_case(page, unit.case, derivation.working)
    page.figures(case_figures(page, released, {target: (Digits("1"),)}, virtual, Phrase("virtual_work.unit_figure")))

    page.step("virtual_work.sum", name=movement.name)
    page.say("virtual_work.sum_why")
    sums, causes = WorkSums(page, [real, virtual]), {term.cause for term in unit.terms}
    page.lines(
        [row(Digits("1"), Sign("·"), n.name(movement.name), Sign("="), general_sum(page, causes, virtual, real))]
    )
    explain_causes(page, causes)
    sums.segment_tables()
    sums.bar_table([(1, 0)])
    page.lines([sums.written(movement, unit.terms, tabulated=True)])
    meanings = {1: "positive", -1: "negative", 0: "zero", None: "either"}
    meaning = meanings[page.structure.assumptions.sign(movement.value)]
    page.say(f"virtual_work.{meaning}", what=what, amount=signed(page, target, movement.value))
