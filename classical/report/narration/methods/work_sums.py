"""Virtual-work sums as they are written by hand: the tables of segments and bars, and each integral."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from classical.exact import ONE, Exact, Piece, Polynomial, X, total
from classical.exact.formula import Number, add
from classical.mechanics.forces import Forces
from classical.mechanics.phrase import Phrase
from classical.mechanics.span import Span
from classical.methods.common.working import Quantity
from classical.methods.force.diagram_products import multiply_diagrams
from classical.methods.force.work_terms import WorkTerm
from classical.quantities.dimension import BENDING_RIGIDITY, FORCE, LENGTH
from classical.report.maths.arithmetic import raised
from classical.report.maths.nodes import Digits, Fenced, Letter, Math, Over, Script, Sign, row
from classical.report.maths.numerals import holds_rounding
from classical.report.maths.plain import plain
from classical.report.maths.signs import THIN, is_sum
from classical.report.narration.equations import is_unwieldy
from classical.report.narration.methods.load_by_load import load_by_load
from classical.report.narration.page import Cell, Page

RIGIDITIES = {"M": ("EI", BENDING_RIGIDITY), "V": ("GA_s", FORCE), "N": ("EA", FORCE)}
_LUMPS = ("spring", "misfit", "support")
_TIDY = 8  # characters
_MOST_TERMS = 8  # written out in one sum of a summary


class Case(NamedTuple):
    """A set of forces and how it is labelled: M₀, m₁, or plain m."""

    forces: Forces
    mark: str = ""
    small: bool = False

    def label(self, component: str) -> Math:
        letter = Letter(component.lower() if self.small else component)
        if not self.mark:
            return letter
        return Script(letter, Digits(self.mark) if self.mark.isdigit() else Letter(self.mark))


class WorkSums:
    """Each member's x runs from whichever end gives the shorter formulas."""

    def __init__(self, page: Page, cases: Sequence[Case]) -> None:
        self.page, self.cases, self.n = page, cases, page.notation
        self._backwards: dict[str, bool] = {}
        self._bars = [span for span in page.structure.spans.values() if is_plain_bar(span)]
        rigidities = {span.EA for span in self._bars}
        self._shared = rigidities.pop() if len(rigidities) == 1 else None

    def segment_tables(self) -> None:
        if not self.page.brief:
            self._moments_built_up()
        for component, (letters, dimension) in RIGIDITIES.items():
            spans = [span for span in self.page.structure.spans.values() if self._counts(span, component)]
            if spans:
                rigidities = [_rigidity(span, component) for span in spans]
                self.page.table(
                    [
                        *(Phrase("opening.member"), Phrase("work.origin")),
                        self.page.heading_of(self.n.markup("x"), LENGTH, [span.length for span in spans]),
                        self.page.heading_of(self.n.markup(letters), dimension, filter(None, rigidities)),
                        *(self._heading(case, component, spans) for case in self.cases),
                    ],
                    (cells for span in spans for cells in self._rows(span, component)),
                    "lcll" + "l" * len(self.cases),
                )

    def _heading(self, case: Case, component: str, spans: Sequence[Span]) -> Cell:
        curves = (case.forces.curve(span.name, component) for span in spans)
        return (
            case.label(component) if case.small else self.page.force_heading(case.label(component), component, curves)
        )

    def _moments_built_up(self) -> None:
        """How the real moment arises in each loaded member, where the table's tidied formula hides it."""
        rows: list[list[Cell]] = []
        for span in self.page.structure.spans.values():
            if span.simple.M and span.EI and len(pieces := [first for first, *_ in self._segments(span, "M")]) > 1:
                rows += [
                    [span.name, span.nodes[self._from_end(span)], _limits(piece), built]
                    for piece, built in zip(pieces, load_by_load(self.n, pieces), strict=True)
                    if is_sum(built) and plain(built) != plain(self._formula(piece.polynomial))
                ]
        self.page.paragraph(
            self.page.once("work.cut") if any(s.EI for s in self.page.structure.spans.values()) else None
        )
        heading = Phrase("work.built", moment=self.cases[0].label("M"))
        self.page.table([Phrase("opening.member"), Phrase("work.origin"), Letter("x"), heading], rows, "lcll")

    def bar_table(self, products: Sequence[tuple[int, int]]) -> None:
        """With a column, and its sum, for each product of two cases. An EA that all bars share stays outside."""
        if not (bars := self._bars):
            return
        lengths, rigidities = [span.flexible_length for span in bars], [span.EA or ONE for span in bars]
        forces = [[case.forces.basic(span.name)[0] for span in bars] for case in self.cases]
        headings: list[Cell] = [self.page.heading_of(Letter("L"), LENGTH, lengths)]
        columns = [lengths]
        if self._shared is None:
            headings.append(self.page.heading_of(self.n.markup("EA"), FORCE, rigidities))
            columns.append(rigidities)
        for case, column in zip(self.cases, forces, strict=True):
            headings.append(case.label("N") if case.small else self.page.heading_of(case.label("N"), FORCE, column))
            columns.append(column)
        cells: list[list[Cell]] = [[*self._column(column), None] for column in columns]
        gives = [
            length / (rigidity if self._shared is None else 1)
            for length, rigidity in zip(lengths, rigidities, strict=True)
        ]
        for i, j in products:
            factors = row(self.cases[i].label("N"), self.cases[j].label("N"), Letter("L"))
            headings.append(factors if self._shared else Over(factors, self.n.markup("EA")))
            column = [a * b * give for a, b, give in zip(forces[i], forces[j], gives, strict=True)]
            cells.append(self._column([*column, total(column)]))
        rows = list(zip([*(span.name for span in bars), Sign("Σ")], *cells, strict=True))
        self.page.table(
            [Phrase("closing.bar"), *headings], rows if products else rows[:-1], rules=[-1] if products else []
        )

    def written(self, quantity: Quantity, terms: Sequence[WorkTerm], tabulated: bool = False) -> Math:
        """Name = the integrals = their values = the result. `tabulated` bars are summed in their table already."""
        spans = self.page.structure.spans
        listed = [
            term
            for term in self._in_table_order(terms)
            if not (tabulated and term.cause == "N" and is_plain_bar(spans[term.owner]))
        ]
        summed = total(term.value for term in terms) - total(term.value for term in listed)
        steps = []
        if not (self.page.brief and len(listed) > _MOST_TERMS):
            parts = [self._table_sum(summed)] if summed else []
            values = [value for value in (summed, *(term.value for term in listed)) if value]
            steps = [added([*parts, *map(self._term, listed)])]
            if len(values) > 1:
                steps.append(self.n.formula(add(values), {}, decimal=holds_rounding(steps[0])))
        return self.n.outcome(self.n.chain(self.n.name(quantity.name), *steps), quantity.value, quantity.dimension)

    def _table_sum(self, value: Exact) -> Math:
        return (
            self.n.value(value) if self._shared is None else self.n.formula(Number(value * self._shared) / self._shared)
        )

    def _in_table_order(self, terms: Sequence[WorkTerm]) -> Iterator[WorkTerm]:
        for (owner, cause), run in groupby(terms, lambda term: (term.owner, term.cause)):
            backwards = cause not in _LUMPS and self._from_end(self.page.structure.spans[owner])
            yield from list(run)[:: -1 if backwards else 1]

    def _formula(self, polynomial: Polynomial) -> Math:
        return self.n.polynomial(polynomial, decimal=is_unwieldy([polynomial]))

    def _column(self, values: Sequence[Exact]) -> list[Cell]:
        """Exact, unless that would make any entry too long to read at a glance."""
        tidy = all(len(plain(self.n.value(value))) <= _TIDY for value in values)
        return [self.n.value(value) if tidy else self.n.short(value) for value in values]

    def _counts(self, span: Span, component: str) -> bool:
        if self.page.brief and not any(case.forces.curve(span.name, component) for case in self.cases if case.small):
            return False
        if component == "N":
            return not is_plain_bar(span) and bool(span.EA or span.strain)
        return _rigidity(span, component) is not None

    def _segments(self, span: Span, component: str) -> Iterator[list[Piece]]:
        """In order from the origin of x, each with a piece for every case."""
        curves = [case.forces.curve(span.name, component) for case in self.cases]
        breaks = {piece.start for curve in curves for piece in curve.merged()} | set(span.flexible)
        first, last = (span.stations.index(limit) for limit in span.flexible)
        starts = [i for i in range(first, last) if span.stations[i] in breaks]
        segments = list(zip(starts, [*starts[1:], last], strict=True))
        for i, j in segments[::-1] if self._from_end(span) else segments:
            yield [self._measured(span, Piece(span.stations[i], span.stations[j], c.polynomials[i])) for c in curves]

    def _rows(self, span: Span, component: str) -> Iterator[list[Cell]]:
        for number, pieces in enumerate(self._segments(span, component)):
            yield [
                *((None, None) if number else (span.name, span.nodes[self._from_end(span)])),
                _limits(pieces[0]),
                self.n.handy(rigidity) if (rigidity := _rigidity(span, component)) else "–",
                *(self._formula(piece.polynomial) for piece in pieces),
            ]

    def _from_end(self, span: Span) -> bool:
        if span.name not in self._backwards:
            polynomials = [p for case in self.cases for _, _, p in case.forces.curve(span.name, "M").merged() if p]
            turned = [p.compose(span.length - X) for p in polynomials]
            forwards, backwards = (
                sum(bool(c) for p in group for c in p.coefficients) for group in (polynomials, turned)
            )
            self._backwards[span.name] = backwards < forwards
        return self._backwards[span.name]

    def _measured(self, span: Span, piece: Piece) -> Piece:
        if not self._from_end(span):
            return piece
        return Piece(span.length - piece.end, span.length - piece.start, piece.polynomial.compose(span.length - X))

    def _term(self, term: WorkTerm) -> Math:
        n = self.n
        if term.cause in _LUMPS:
            return _over(
                n.handy(term.rigidity),
                term,
                row(Fenced(n.value(term.virtual[0])), Fenced(n.value(term.real.polynomial[0]))),
            )
        span = self.page.structure.spans[term.owner]
        start, end, real = self._measured(span, term.real)
        virtual = self._measured(span, term.real._replace(polynomial=term.virtual)).polynomial
        if real.degree == 0 and virtual.degree == 0 and term.cause not in ("M", "curvature"):
            factors = (self._formula(Polynomial([size])) for size in (virtual[0], real[0], end - start))
            return _over(n.handy(term.rigidity), term, row(*map(Fenced, factors)))
        if self.page.style.integrals == "diagrams":
            inside = self._products(virtual, Piece(start, end, real))
        else:
            limits = Script(Sign("∫"), n.value(start), n.value(end))
            square = raised(self._formula(real), 2)
            integrand = [square] if virtual == real else [Fenced(self._formula(virtual)), Fenced(self._formula(real))]
            inside = row(limits, *integrand, THIN, n.markup("dx"))
        return inside if term.rigidity == 1 else row(Over(Digits("1"), n.handy(term.rigidity)), inside)

    def _products(self, line: Polynomial, piece: Piece) -> Math:
        products = [
            row(Fenced(self.n.formula(product.area, {})), Fenced(self.n.value(product.ordinate)))
            for product in multiply_diagrams(line, piece)
        ]
        return Fenced(added(products) if products else Digits("0"), "[]")


def _limits(piece: Piece) -> Phrase:
    return Phrase("working.limits", first=piece.start, last=piece.end)


def added(terms: Sequence[Math]) -> Math:
    return row(*[item for term in terms for item in (Sign("+"), term)][1:])


def _over(rigidity: Math, term: WorkTerm, product: Math) -> Math:
    return product if term.rigidity == 1 else Over(product, rigidity)


def _rigidity(span: Span, component: str) -> Exact | None:
    return {"M": span.EI, "V": span.GAs, "N": span.EA}[component]


def is_plain_bar(span: Span) -> bool:
    return span.is_bar and not span.is_loaded
