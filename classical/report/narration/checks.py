"""The two checks that end every solution: equilibrium, and the numeric core."""

from classical.analysis import Analysis
from classical.errors import CrossCheckError
from classical.exact import ZERO, Exact, symbol
from classical.exact.formula import Formula, Negative, Sum, add
from classical.mechanics.balance import sums
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import dimension_of
from classical.model import Target
from classical.model.targets import REACTIONS
from classical.quantities.dimension import NUMBER
from classical.report.maths.nodes import Letter, Script, Sign, row
from classical.report.narration.page import Page
from classical.report.narration.targets import describe
from classical.report.text import Text

_ROWS = 14  # of the comparison with the numeric core
_TERMS = 16  # written out in a sum of equilibrium


def narrate_checks(page: Page, analysis: Analysis) -> None:
    _equilibrium(page, analysis)
    _numeric(page, analysis)


def _equilibrium(page: Page, analysis: Analysis) -> None:
    n, about = page.notation, next(iter(page.structure.problem.supports))
    page.step("checks.equilibrium")
    page.say("checks.equilibrium_why", node=about)
    labels = (n.markup("ΣF_x"), n.markup("ΣF_y"), row(Sign("Σ"), Script(Letter("M"), Letter(about))))
    formulas = sums(analysis.results.forces, about)
    if any(formula.evaluate({}) for formula in formulas):
        raise CrossCheckError(
            "the reactions do not balance the loads. This is a fault in Classical, not in the problem."
        )
    page.lines(
        row(page.evaluated(label, _gathered(formula), {}, ZERO, NUMBER), Sign("✓"))
        for label, formula in zip(labels, formulas, strict=True)
    )


def _gathered(formula: Formula) -> Formula:
    """A sum too long to read, as the total of its terms that add and of those that take away."""
    if not isinstance(formula, Sum) or len(formula.terms) <= _TERMS:
        return formula
    sides = ([term for term in formula.terms if isinstance(term, Negative) == taken] for taken in (False, True))
    return add(add(side).evaluate({}) for side in sides)


def _quantity(page: Page, target: Target, has_symbols: bool) -> Text:
    """With its unit, unless it is worked out for sample values of the symbols."""
    what = page.capitalised(describe(page, target))
    return what if has_symbols else page.heading_of(what, dimension_of(target))


def _numeric(page: Page, analysis: Analysis) -> None:
    n, check, problem = page.notation, analysis.check, page.structure.problem
    page.step("checks.numeric")
    values = [
        row(n.value(symbol(name)), Sign("="), n.decimal(Exact(value))) for name, value in sorted(check.point.items())
    ]
    rough = float(f"{check.max_relative_error:.0e}")
    page.paragraph(
        Phrase("checks.numeric_why", count=len(check.comparisons)),
        Phrase("checks.agree", error=n.decimal(rough)) if rough else Phrase("checks.agree_fully"),
        None if page.structure.is_truss else Phrase("checks.turn"),
        Phrase("checks.at_values", values=values) if values else None,
    )

    nonzero = [comparison for comparison in check.comparisons if comparison.exact]
    asked = [c for c in nonzero if c.target in problem.find]
    at_nodes = [c for c in nonzero if c.target.on_node and c.target not in problem.find]
    at_nodes.sort(key=lambda c: c.target.component not in REACTIONS)
    shown = (asked + at_nodes or nonzero)[:_ROWS]
    page.table(
        [Phrase("working.quantity"), Phrase("checks.by_hand"), Phrase("checks.by_core")],
        (
            [_quantity(page, c.target, bool(values)), n.decimal(c.exact or 0.0), n.decimal(c.numeric or 0.0)]
            for c in shown
        ),
    )
