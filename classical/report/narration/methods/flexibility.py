"""The displacements at a primary structure's releases: load terms and flexibility coefficients."""

from collections.abc import Sequence

from classical.methods.force.compatibility import Compatibility
from classical.methods.force.flexibility import Coefficient
from classical.report.maths.nodes import Sign, row
from classical.report.narration import equations
from classical.report.narration.methods.primary import cases_of
from classical.report.narration.methods.work_in_letters import explain_causes, general_sum
from classical.report.narration.methods.work_sums import Case, WorkSums
from classical.report.narration.page import Page

_TABULATED = 2  # redundants; with more, the table of bars has no room for their products
_LISTED = 45  # flexibilities


def narrate_coefficients(page: Page, solved: Compatibility) -> None:
    cases, count = cases_of(page, solved), len(solved.load_terms)
    sums, tabulated, units = WorkSums(page, cases), count <= _TABULATED, range(1, count + 1)
    page.step("force.tables")
    page.say("force.tables_truss" if page.structure.is_truss else "force.tables_why")
    sums.segment_tables()
    sums.bar_table([*((i, 0) for i in units), *((i, j) for i in units for j in units if i <= j)] if tabulated else [])
    virtual = Case(solved.loads.forces, "i", small=True)

    page.step("force.load_terms")
    page.paragraph(page.once("force.load_terms_why"))
    _in_letters(page, "D_i", solved.load_terms, virtual, cases[0])
    _worked(page, sums, solved.load_terms, tabulated)

    page.step("force.flexibilities")
    page.paragraph(page.once("force.flexibilities_why"), page.once("force.reciprocity") if count > 1 else None)
    flexibilities = list(solved.flexibility.values())
    diagonal = [coefficient for (i, j), coefficient in solved.flexibility.items() if i == j]
    _in_letters(page, "f_{ij}", flexibilities, virtual, virtual._replace(mark="j"))
    _worked(page, sums, flexibilities, tabulated, diagonal)


def _in_letters(page: Page, letters: str, coefficients: Sequence[Coefficient], virtual: Case, real: Case) -> None:
    if causes := {term.cause for coefficient in coefficients for term in coefficient.terms}:
        page.lines([row(page.notation.markup(letters), Sign("="), general_sum(page, causes, virtual, real))])
        explain_causes(page, causes)


def _worked(
    page: Page,
    sums: WorkSums,
    coefficients: Sequence[Coefficient],
    tabulated: bool,
    diagonal: Sequence[Coefficient] = (),
) -> None:
    """Where there are too many to list, a summary keeps only the `diagonal`."""
    busy = [coefficient for coefficient in coefficients if coefficient.terms]
    page.lines(sums.written(each.quantity, each.terms, tabulated) for each in page.examples(busy))
    if page.left_out(busy):
        if diagonal and len(busy) > _LISTED:
            page.say("force.diagonal")
            busy = list(diagonal)
        equations.listing(page, [coefficient.quantity for coefficient in busy])
    idle = [coefficient.quantity.name for coefficient in coefficients if not coefficient.terms]
    if len(idle) > equations.MOST_NAMED:
        page.say("force.rest_zero")
    elif idle:
        page.say("force.zeros", names=idle, count=len(idle))
