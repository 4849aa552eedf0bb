"""A whole worked solution: the problem, the method's own steps, the results and the checks."""

from importlib import import_module

from classical.analysis import Analysis
from classical.exact import ONE, ZERO, Exact
from classical.mechanics.phrase import Phrase
from classical.methods.catalogue import slug, title
from classical.model import Distributed
from classical.quantities.dimension import BENDING_RIGIDITY, FORCE
from classical.report.blocks import Document
from classical.report.narration import stresses
from classical.report.narration.checks import narrate_checks
from classical.report.narration.closing import narrate_results
from classical.report.narration.opening import assumptions, limits, narrate_problem
from classical.report.narration.page import Page
from classical.report.narration.targets import describe
from classical.report.style import Style


def worked_solution(analysis: Analysis, style: Style, illustrated: bool = True) -> Document:
    page = Page(analysis.structure, style, illustrated, abridged=style.detail != "full")
    narrate_solution(page, analysis)
    return page.titled(Phrase("opening.subtitle", method=title(analysis.method)))


def narrate_solution(page: Page, analysis: Analysis) -> None:
    problem = page.structure.problem
    page.part("opening.problem")
    narrate_problem(page)
    asked = [describe(page, target) for target in problem.find]
    page.paragraph(
        problem.question or None,
        Phrase("opening.find", asked=asked) if asked else Phrase("opening.find_usual"),
        *limits(page),
    )
    page.paragraph(*assumptions(page), _units(page))
    _signs(page, analysis)

    page.part("opening.working")
    page.paragraph(
        analysis.reason, Phrase("working.summarised") if page.brief and page.style.detail == "auto" else None
    )
    _resultants(page)
    import_module(f"classical.report.narration.methods.{slug(analysis.method)}").narrate(page, analysis.derivation)

    page.part("opening.results")
    narrate_results(page, analysis)
    stresses.narrate(page, analysis.results)
    narrate_checks(page, analysis)


def _units(page: Page) -> Phrase | None:
    """A value with a symbol in it prints no unit, so the units that the symbols are to be put in are said once."""
    units, spans = page.notation.units, page.structure.spans.values()
    rigidities = {"EI": ([span.EI for span in spans], BENDING_RIGIDITY), "EA": ([span.EA for span in spans], FORCE)}
    if units is None:
        return None
    symbolic = [
        Phrase("opening.in_unit", what=page.notation.markup(letters), unit=page.notation.unit(dimension))
        for letters, (sizes, dimension) in rigidities.items()
        if any(size and size.symbols for size in sizes)
    ]
    return Phrase("opening.symbol_units", rigidities=symbolic, length=units.length) if symbolic else None


def _resultants(page: Page) -> None:
    """The sums of forces and moments use these numbers, which the problem does not state."""
    n, spans, sign = page.notation, page.structure.spans, page.structure.assumptions.sign
    loads = [load for load in page.structure.problem.loads if isinstance(load, Distributed)]
    uniform = []
    for load in loads:
        span = spans[load.member]
        projected = {"down": span.cos, "up": span.cos, "left": span.sin, "right": span.sin}
        share = projected.get(str(load.direction)) if load.per == "projection" else ONE
        if share and isinstance(load.size, Exact) and not load.size.symbols and load.size:
            length = ((load.end or span.length) - (load.start or ZERO)) * share * (sign(share) or 1)
            uniform.append(Phrase("opening.resultant", total=n.amount(load.size * length, FORCE), member=load.member))
    if uniform and not page.brief:
        page.say("opening.resultants", loads=uniform)


def _signs(page: Page, analysis: Analysis) -> None:
    names, truss = analysis.derivation.names, page.structure.is_truss
    page.paragraph(Phrase("opening.signs_truss") if truss else Phrase("opening.signs", turn=names.turn))
    if not truss:
        page.figure(lambda draw: draw.signs(names.sense == -1), Phrase("opening.signs_figure"))
