"""The virtual-work sum in letters, and what its terms for springs, heat, misfit and settlement mean."""

from collections.abc import Iterator

from classical.exact.formula import Name, given
from classical.mechanics.span import Span
from classical.quantities.dimension import LENGTH, NUMBER
from classical.report.maths.nodes import Digits, Letter, Math, Over, Sign, row
from classical.report.maths.signs import THIN
from classical.report.narration.methods.work_sums import RIGIDITIES, Case, added, is_plain_bar
from classical.report.narration.page import Page


def general_sum(page: Page, causes: set[str], virtual: Case, real: Case) -> Math:
    """The formula in letters, with only the kinds of term that occur."""
    n, spans = page.notation, page.structure.spans.values()

    def integral(component: str) -> Math:
        product = row(virtual.label(component), real.label(component))
        return row(n.markup("Σ∫"), Over(product, n.markup(RIGIDITIES[component][0])), THIN, n.markup("dx"))

    terms = [integral(component) for component in "MV" if component in causes]
    if "N" in causes and any(span.EA and not is_plain_bar(span) for span in spans):
        terms.append(integral("N"))
    if "N" in causes and any(map(is_plain_bar, spans)):
        terms.append(row(Sign("Σ"), Over(row(virtual.label("N"), real.label("N"), Letter("L")), n.markup("EA"))))
    others = {
        "spring": row(Sign("Σ"), Over(row(virtual.label("R"), real.label("R")), Letter("k"))),
        "curvature": row(n.markup("Σ∫"), virtual.label("M"), THIN, n.markup("κ dx")),
        "strain": row(Sign("Σ"), virtual.label("N"), n.markup("ε L")),
        "misfit": row(Sign("Σ"), virtual.label("N"), Letter("e")),
    }
    terms += [math for cause, math in others.items() if cause in causes]
    if "support" in causes:
        return row(added(terms), Sign("−"), Sign("Σ"), virtual.label("R"), Letter("s"))
    return added(terms) if terms else Digits("0")


def explain_causes(page: Page, causes: set[str]) -> None:
    keys = [cause for cause in ("spring", "curvature", "strain", "misfit", "support") if cause in causes]
    diagrams = page.style.integrals == "diagrams" and causes & {"M", "curvature"}
    is_heated = any(f"work.{key}" not in page.told for key in causes & {"curvature", "strain"})
    page.paragraph(*(page.once(f"work.{key}") for key in keys), page.once("work.diagrams") if diagrams else None)
    if is_heated:
        heated = [span for span in page.structure.spans.values() if span.curvature or span.strain]
        page.lines(line for span in page.examples(heated) for line in _heat(page, span, causes))


def _heat(page: Page, span: Span, causes: set[str]) -> Iterator[Math]:
    member = page.structure.problem.members[span.name]
    assert member.alpha is not None
    alpha, depth, name = given("alpha", member.alpha), member.section_depth, page.notation.name
    if span.curvature and depth and "curvature" in causes:
        formula = alpha * given("ΔT", span.curvature * depth / member.alpha) / given("h", depth)
        yield page.evaluated(name(Name("kappa", span.name)), formula, {}, span.curvature, NUMBER / LENGTH)
    if span.strain and "strain" in causes:
        formula = alpha * given("T", span.strain / member.alpha)
        yield page.evaluated(name(Name("epsilon", span.name)), formula, {}, span.strain, NUMBER)
