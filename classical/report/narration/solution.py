"""A whole worked solution: the problem, the method's own steps, the results and the checks."""

from importlib import import_module

from classical.analysis import Analysis
from classical.mechanics.phrase import Phrase
from classical.methods.catalogue import slug, title
from classical.report.blocks import Document
from classical.report.narration import stresses
from classical.report.narration.checks import narrate_checks
from classical.report.narration.closing import narrate_results
from classical.report.narration.opening import assumptions, describe, narrate_problem
from classical.report.narration.page import Page
from classical.report.style import Style


def worked_solution(analysis: Analysis, style: Style, illustrated: bool = True) -> Document:
    page = Page(analysis.structure, style, illustrated)
    narrate_solution(page, analysis)
    return page.titled(Phrase("opening.subtitle", method=title(analysis.method)))


def narrate_solution(page: Page, analysis: Analysis) -> None:
    problem = page.structure.problem
    page.part("opening.problem")
    narrate_problem(page)
    asked = [describe(page, target) for target in problem.find]
    page.paragraph(
        problem.question or None, Phrase("opening.find", asked=asked) if asked else Phrase("opening.find_usual")
    )
    page.paragraph(*assumptions(page))
    _signs(page, analysis)

    page.part("opening.working")
    page.paragraph(
        analysis.reason, Phrase("working.summarised") if page.brief and page.style.detail == "auto" else None
    )
    import_module(f"classical.report.narration.{slug(analysis.method)}").narrate(page, analysis.derivation)

    page.part("opening.results")
    narrate_results(page, analysis)
    stresses.narrate(page, analysis.results)
    narrate_checks(page, analysis)


def _signs(page: Page, analysis: Analysis) -> None:
    names, truss = analysis.derivation.names, page.structure.is_truss
    page.paragraph(Phrase("opening.signs_truss") if truss else Phrase("opening.signs", turn=names.turn))
    if not truss:
        page.figure(lambda draw: draw.signs(names.sense == -1), Phrase("opening.signs_figure"))
