"""Equations, and the solving of them."""

from collections.abc import Iterable, Mapping, Sequence

from classical.exact import ONE, Exact, Linear, Piece, Polynomial
from classical.exact.formula import Name
from classical.exact.terms import merged_surd
from classical.mechanics.phrase import Phrase
from classical.methods.common.working import Equation, Quantity, System
from classical.report.blocks import Line
from classical.report.maths.arithmetic import summed
from classical.report.maths.nodes import Fenced, Math, Script, Sign, row
from classical.report.maths.numerals import holds_rounding
from classical.report.maths.plain import plain, plain_text
from classical.report.narration.page import Cell, Page

MOST_NAMED = 12  # in one sentence; more are only counted
_LISTED = 120  # results in one table of a summary
_LINE = 88  # characters
_TIDY = 50  # the largest denominator, or number under a root, that still reads well in a formula


def by_count(items: Sequence[object], none: str, few: str, many: str) -> str:
    """The key of the sentence that suits this many things."""
    if not items:
        return none
    return few if len(items) <= MOST_NAMED else many


def is_unwieldy(formulas: Iterable[Polynomial]) -> bool:
    """Whether these formulas are in plain numbers that read better as decimals."""
    sizes = [size for formula in formulas for size in formula.coefficients]
    if any(size.symbols for size in sizes):
        return False
    sums = [size.terms for size in sizes if size]
    return any(
        rest or max(first.coefficient.denominator, merged_surd(first.powers)[0]) > _TIDY for first, *rest in sums
    )


def stated(page: Page, equation: Equation, values: Mapping[Name, Exact] | None = None) -> Math:
    """In letters, or with these values put in."""
    return row(page.notation.formula(equation.left, values), Sign("="), page.notation.formula(equation.right, values))


def collected(
    page: Page, form: Linear[Name], order: Sequence[Name], outside: Exact = ONE, decimal: bool = False
) -> Math:
    """The unknowns in order on the left, and the constant on the right."""
    n = page.notation
    left = n.linear(Linear({name: form[name] for name in order if form[name]}), outside, decimal)
    right = n.decimal(-form.constant) if decimal else n.value(-form.constant)
    return row(left, Sign("≈" if holds_rounding(row(left, right)) else "="), right)


def distinct(steps: Iterable[Math]) -> list[Math]:
    """Steps that read alike are written once."""
    return list({plain(step): step for step in steps}.values())


def _has_surds(form: Linear[Name]) -> bool:
    sizes = (*form.coefficients.values(), form.constant)
    return any(atom.argument is not None and not atom.argument.symbols for size in sizes for atom in size.atoms)


def set_up(page: Page, system: System, outside: Exact = ONE) -> list[str]:
    """Each equation with its reason, then collected and numbered. Returns the numbers."""
    order = [quantity.name for quantity in system.quantities]
    tags = []
    for equation, form in page.examples(list(zip(system.equations, system.forms, strict=True))):
        page.paragraph(equation.reason)
        steps = [stated(page, equation), collected(page, form, order, outside)]
        if _has_surds(form):
            # Half exact and half rounded helps no one.
            if holds_rounding(steps[-1]):
                steps.pop()
            steps.append(collected(page, form, order, outside, decimal=True))
        *earlier, last = distinct(steps)
        page.lines([*earlier, line := page.numbered(last)])
        tags.append(line.tag)
    return [] if page.left_out(system.equations) else tags


def solution(page: Page, system: System, tags: Sequence[str], outside: Exact = ONE) -> None:
    if len(tags) > 1:
        page.say("working.solve_two" if len(tags) == 2 else "working.solve_many", first=tags[0], last=tags[-1])
    else:
        page.paragraph(
            Phrase("working.solve_one", tag=tags[0]) if tags else Phrase("working.solve_all", count=len(system.forms))
        )
    if page.brief and len(system.quantities) > 6:
        listing(page, system.quantities)
    else:
        page.lines(page.solved(quantity, outside) for quantity in system.quantities)


def integrals(page: Page, pieces: Iterable[Piece]) -> Math:
    """The integral of each piece between its limits, summed."""
    n = page.notation
    return summed(
        row(Script(Sign("∫"), n.value(start), n.value(end)), Fenced(n.polynomial(integrand)), n.markup("dx"))
        for start, end, integrand in pieces
        if integrand
    )


def worked_all(page: Page, quantities: Sequence[Quantity], values: Mapping[Name, Exact], letters: bool = True) -> None:
    """Each one worked out; in a summary, the first few, and then all the results."""
    page.lines(page.worked(quantity, values, letters) for quantity in page.examples(quantities))
    if page.left_out(quantities):
        listing(page, quantities)


def listing(page: Page, quantities: Sequence[Quantity], across: int = 4) -> None:
    """Many results, as many to a row as fit. A unit that they all share stands in the heading."""
    n = page.notation
    shown = quantities[:_LISTED] if page.brief else quantities
    units = [n.unit(quantity.dimension, quantity.value) for quantity in shown]
    shared = len(set(units)) == 1
    cells: list[Cell] = [
        row(n.chain(n.name(quantity.name), n.short(quantity.value)), *([] if shared else [unit]))
        for quantity, unit in zip(shown, units, strict=True)
    ]
    if cells:
        longest = max(len(plain_text(page.text(cell))) for cell in cells)
        across = max(1, min(across, len(cells), _LINE // (longest + 3)))
        cells += [None] * (-len(cells) % across)
        heading: Cell = Phrase("working.values")
        if shared:
            heading = page.heading_of(heading, shown[0].dimension, [shown[0].value])
        rows = (cells[start : start + across] for start in range(0, len(cells), across))
        page.table([heading, *[None] * (across - 1)], rows, "l" * across)
    if len(shown) < len(quantities):
        page.say("working.rows_left_out")


def worked_list(
    page: Page, quantities: Sequence[Quantity], values: Mapping[Name, Exact], lead: Phrase, letters: bool = True
) -> None:
    """The same after a sentence, unless there is nothing to work out."""
    if quantities:
        page.paragraph(lead)
        worked_all(page, quantities, values, letters)


def in_turn(page: Page, systems: Sequence[System], values: Mapping[Name, Exact]) -> None:
    """Equilibrium equations solved one or two at a time. Results that are plainly zero are only listed."""
    n = page.notation
    zeros = [q.name for system in systems if _is_idle(system, values) for q in system.quantities]
    busy = [system for system in systems if not _is_idle(system, values)]
    if zeros:
        page.paragraph(
            Phrase("statics.zeros", names=zeros, count=len(zeros))
            if len(zeros) <= MOST_NAMED
            else Phrase("statics.many_zeros", count=len(zeros))
        )
    for system in page.examples(busy):
        sought = {quantity.name for quantity in system.quantities}
        known = {name: values[name] for equation in system.equations for name in equation.names() if name not in sought}
        page.paragraph(*(equation.reason for equation in system.equations))
        lines: list[Math | Line] = []
        for equation in system.equations:
            letters, numbers = stated(page, equation), stated(page, equation, known)
            lines.append(letters if plain(letters) == plain(numbers) else row(letters, Sign("⇒"), numbers))
        rounded = any(isinstance(line, Math) and holds_rounding(line) for line in lines)
        answers = [n.outcome(n.name(q.name), q.value, q.dimension, rounded) for q in system.quantities]
        if len(answers) == 1 and isinstance(only := lines[0], Math):
            lines = [row(only, Sign("⇒"), answers[0])]
        else:
            lines += answers
        page.lines(lines)
    if page.left_out(busy):
        listing(page, [quantity for system in busy for quantity in system.quantities])


def _is_idle(system: System, values: Mapping[Name, Exact]) -> bool:
    return not any(values[name] for equation in system.equations for name in equation.names())
