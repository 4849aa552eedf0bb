"""One case of moment distribution: its table, and the exact limit of that table."""

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from classical.exact import ZERO, Exact
from classical.exact.formula import Formula
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import End
from classical.methods.moment_distribution.case import Case
from classical.methods.moment_distribution.method import MomentDistribution
from classical.methods.moment_distribution.table import Table, Written
from classical.quantities.dimension import MOMENT
from classical.report.maths.arithmetic import negated
from classical.report.maths.nodes import Digits, Math, Sign, row
from classical.report.maths.plain import plain
from classical.report.narration import equations
from classical.report.narration.page import Cell, Page

_COLUMNS = 10  # of a table, in a summary
_LONGEST = 28  # characters of a symbolic limit that still fits in a table


class Column(NamedTuple):
    key: Hashable
    node: str
    label: Cell


def narrate_distribution(page: Page, derivation: MomentDistribution, case: Case, explain: bool) -> None:
    """The procedure is explained only once."""
    values = derivation.working.values
    if any(quantity.value for quantity in case.unbalanced.values()):
        page.paragraph(Phrase("moment_distribution.table_why") if explain else None)
        tables = derivation.tables(case)
        page.paragraph(Phrase("moment_distribution.parts") if len(tables) > 1 else None)
        for table in tables:
            _table(page, derivation, case, table)
        _limit(page, derivation, case, explain)
    else:
        page.say("moment_distribution.balanced" if case.unbalanced else "moment_distribution.nothing_to_distribute")
    moments = list(case.moments.values())
    idle = not any(quantity.value for quantity in case.system.quantities)
    equations.worked_all(page, [q._replace(formula=None) for q in moments] if idle else moments, values)


def _limit(page: Page, derivation: MomentDistribution, case: Case, explain: bool) -> None:
    values, system = derivation.working.values, case.system
    page.say("moment_distribution.limit_why" if explain else "moment_distribution.limit_again")
    page.lines(page.worked(quantity, values) for quantity in page.examples(list(case.unbalanced.values())))
    if all(len(form.coefficients) == 1 for form in system.forms):
        page.say("moment_distribution.one_balance")
        pairs = zip(system.quantities, system.equations, strict=True)
        page.lines(page.worked(q._replace(formula=e.right), values) for q, e in page.examples(list(pairs)))
    else:
        page.say("moment_distribution.totals" if explain else "moment_distribution.totals_again")
        order = [quantity.name for quantity in system.quantities]
        numbered = [
            page.numbered(row(equations.stated(page, equation), Sign("⇒"), equations.collected(page, form, order)))
            for equation, form in page.examples(list(zip(system.equations, system.forms, strict=True)))
        ]
        page.lines(numbered)
        equations.solution(page, system, [] if page.left_out(order) else [line.tag for line in numbered])
    if case.moments:
        page.say("moment_distribution.limit_moments" if explain else "moment_distribution.limit_moments_again")


def _columns(derivation: MomentDistribution, case: Case) -> Iterator[Column]:
    """Joint by joint."""
    structure, frame = derivation.structure, derivation.frame
    joints = {joint.node: joint for joint in derivation.factors.joints if not joint.is_hinge}
    for node, ends in structure.ends.items():
        spans = [end for end in ends if end.member in frame.spans]
        for end in ends if case.is_loaded and (spans or node in joints) else spans:
            yield Column(end, node, derivation.names.index(end))
        if joint := joints.get(node):
            springs = (place for place in joint.places if not isinstance(place, End))
            yield from (Column(spring, node, Phrase("moment_distribution.spring")) for spring in springs)
            if joint.couple and case.is_loaded:
                yield Column(joint.label, node, Phrase("moment_distribution.couple"))


def _table(page: Page, derivation: MomentDistribution, case: Case, table: Table) -> None:
    every = list(_columns(derivation, case))
    columns = page.examples(every, _COLUMNS)
    page.paragraph(
        *_caption(page, derivation, table),
        Phrase("moment_distribution.couple_column") if any(isinstance(c.key, str) for c in columns) else None,
        Phrase("moment_distribution.first_columns", count=len(every)) if len(columns) < len(every) else None,
    )

    def line(
        key: str,
        entries: Written,
        places: int | None,
        blank: Exact | None = None,
        **gaps: object,
    ) -> list[Cell]:
        found = (entries.get(column.key, blank) for column in columns)
        return [Phrase(f"moment_distribution.row_{key}", **gaps), *(_entry(page, size, places) for size in found)]

    numeric = table.places is not None
    lines = [
        [Phrase("moment_distribution.row_end"), *(column.label for column in columns)],
        line("factor", table.factors, _decimals(list(table.factors.values())) if numeric else None, ZERO),
        line("start", table.start, table.places, ZERO),
    ]
    for number, cycle in enumerate(table.cycles, 1):
        lines.append(line("balance", cycle.balanced, table.places, number=number))
        lines += [line("carry", cycle.carried, table.places)] if cycle.carried else []
    rules = [2]
    if table.sums is not None:
        rules.append(len(lines))
        lines.append(line("sum", table.sums, table.places, ZERO))
    if table.places is not None:
        lines.append(line("limit", table.limit, table.places + 1, ZERO))
    elif table.sums is None:
        lines.append([Sign("…")] * (len(columns) + 1))
        rules.append(len(lines))
        short = all(len(plain(page.notation.value(size))) <= _LONGEST for size in table.limit.values())
        named: dict[Hashable, Formula] = {end: moment.name for end, moment in case.moments.items() if not short}
        lines.append(line("limit", {**table.limit, **named}, None, ZERO))
    page.table([Phrase("moment_distribution.row_joint"), *(column.node for column in columns)], lines, rules=rules)


def _caption(page: Page, derivation: MomentDistribution, table: Table) -> list[Phrase]:
    if table.places is None:
        return [Phrase("moment_distribution.broken_off")] if table.sums is None else []
    step = _entry(page, Exact(10) ** -table.places, table.places)
    said = [Phrase("moment_distribution.rounded", step=step, digits=derivation.precision, count=len(table.cycles))]
    if table.unit != 1:
        return [Phrase("moment_distribution.multiples", unit=page.notation.amount(table.unit, MOMENT)), *said]
    unit = page.notation.unit(MOMENT)
    return [Phrase("moment_distribution.unit", unit=unit), *said] if plain(unit) else said


def _decimals(factors: Sequence[Exact]) -> int:
    """As few as show every factor in full."""
    places = 0
    while any((factor * 10**places).fraction.denominator > 1 for factor in factors):
        places += 1
    return places


def _entry(page: Page, size: Exact | Formula | None, places: int | None) -> Math | None:
    """To a fixed decimal place, so that a column can be added by eye."""
    if isinstance(size, Formula):
        return page.notation.formula(size)
    if size is None or places is None or not size:
        return None if size is None else page.notation.value(size)
    scaled = size * Exact(10) ** places
    count = round(scaled.fraction if scaled.is_rational else float(scaled))
    if places <= 0 or not count:
        return negated(Digits(str(abs(count) * 10 ** max(-places, 0))), count < 0)
    whole, part = divmod(abs(count), 10**places)
    return negated(page.notation.markup(f"{whole}.{part:0{places}}"), count < 0)
