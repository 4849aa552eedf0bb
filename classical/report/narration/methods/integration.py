"""The steps of double integration."""

from collections.abc import Mapping
from itertools import groupby
from math import factorial

from classical.exact import ONE, Exact, Piecewise, Polynomial, symbol
from classical.exact.formula import Name, Product, Quotient, Sum, add
from classical.exact.roots import Isolated
from classical.mechanics.extremes import largest
from classical.mechanics.phrase import Phrase
from classical.methods.beams.brackets import JOINT, Brackets, Term
from classical.methods.beams.conclusion import answers
from classical.methods.common.working import Quantity
from classical.methods.integration import Integration
from classical.quantities.dimension import BENDING_RIGIDITY, LENGTH
from classical.report.maths.arithmetic import negated, raised, summed
from classical.report.maths.nodes import Digits, Fenced, Math, Script, Sign, row
from classical.report.maths.signs import THIN
from classical.report.narration.closing import LARGEST_DEFLECTION
from classical.report.narration.internal_forces import figure_of
from classical.report.narration.methods.beams import (
    directed,
    multiple,
    narrate_end,
    narrate_start,
    narrate_systems,
    place,
)
from classical.report.narration.page import Page

_TERMS = 10  # of a sum of brackets, in a summary
_IN_LETTERS = 5  # terms


def narrate(page: Page, derivation: Integration) -> None:
    narrate_start(page, derivation.beam)
    _moment(page, derivation)
    _integrals(page, derivation)
    page.step("integration.conditions")
    page.say("integration.conditions_with_reactions" if derivation.beam.redundancy else "integration.conditions_why")
    narrate_systems(page, derivation.systems, derivation.working.values)
    _curves(page, derivation)
    _values(page, derivation)
    _largest(page, derivation)
    narrate_end(page, derivation)


def _moment(page: Page, derivation: Integration) -> None:
    n, beam = page.notation, derivation.beam
    inner = [term for term in beam.moment.terms if 0 < term.station < beam.line.last]
    page.step("integration.moment")
    page.paragraph(
        Phrase("integration.moment_why"),
        Phrase("integration.brackets") if inner else None,
        Phrase("integration.load_stops") if any(term.power > 1 for term in inner) else None,
    )
    page.lines([n.chain(n.markup("M"), _sum(page, beam.moment, {}), _sum(page, beam.moment, beam.known))])


def _integrals(page: Page, derivation: Integration) -> None:
    n, beam, EI = page.notation, derivation.beam, derivation.rigidity
    size = EI.evaluate({})
    is_stepped = derivation.is_stepped
    is_heated = any(segment.curvature for segment in beam.line.segments)
    is_plain = not is_stepped and not is_heated
    page.step("integration.integrate")
    page.paragraph(
        Phrase("integration.heated" if is_heated else "integration.curvature"),
        None if size.symbols else Phrase("integration.rigidity", EI=EI, size=n.amount(size, BENDING_RIGIDITY)),
        Phrase("integration.stepped", EI=EI) if is_stepped else None,
        Phrase("integration.rigid") if not all(segment.flexibility for segment in beam.line.segments) else None,
        Phrase("integration.twice"),
        Phrase("integration.whole_brackets")
        if any(0 < term.station < beam.line.last for term in derivation.slope.terms)
        else None,
        *(Phrase("integration.hinge", node=node, constant=name) for node, name in derivation.kinks.items()),
    )
    sums = {"v''": derivation.bending, "v'": derivation.slope, "v": derivation.deflection}
    page.lines(
        n.chain(
            row(n.formula(EI), THIN, n.markup(letter)),
            *([n.markup("M")] if is_plain and letter == "v''" else []),
            _sum(page, brackets, beam.known),
        )
        for letter, brackets in sums.items()
    )


def _sum(page: Page, brackets: Brackets, values: Mapping[Name, Exact]) -> Math:
    """Terms that start at the far end never act, so they are left out."""
    last = len(brackets.stations) - 1
    acting = Brackets(brackets.stations, (term._replace(slot=JOINT) for term in brackets.terms if term.station < last))
    terms = acting.given(values).terms
    written = [_term(page, term, brackets.stations[term.station]) for term in page.examples(terms, _TERMS)]
    return summed([*written, Sign("…")] if len(written) < len(terms) else written)


def _term(page: Page, term: Term, start: Exact) -> Math:
    n = page.notation
    factors = [n.name(term.name)] if term.name else []
    if start:
        inside = summed([n.markup("x"), negated(n.value(start))])
        factors.append(Script(Fenced(inside, "⟨⟩"), above=Digits(str(term.power))))
    elif term.power:
        factors.append(raised(n.markup("x"), term.power))
    return multiple(page, term.size / factorial(term.power), factors)


def _curves(page: Page, derivation: Integration) -> None:
    n, curve = page.notation, derivation.curve
    pieces = curve.deflection.merged()
    # A rigidity that is a number stays on the left, where it keeps the coefficients short.
    EI: Exact = derivation.rigidity.evaluate({})
    beside, scale = ([], ONE) if EI.symbols else ([n.formula(derivation.rigidity), THIN], EI)
    page.step("integration.curves")
    page.say("integration.curves_why" if len(pieces) == 1 else "integration.segments_why")
    for start, end, deflection in page.examples(pieces):
        if len(pieces) > 1:
            page.say("integration.segment", start=start, end=n.amount(end, LENGTH))
        slope = curve.slope.polynomials[derivation.beam.line.index[start]]
        page.lines(
            n.chain(row(*beside, n.markup(left)), _as_in_tables(page, right * scale))
            for left, right in (("θ", slope), ("v", deflection))
        )
    page.left_out(pieces)


def _as_in_tables(page: Page, polynomial: Polynomial) -> Math:
    """In factors where they are all simple, −qx²(L − x)²/24EI; else with the lowest power of x outside."""
    x, lowest = symbol("x"), next((power for power, size in enumerate(polynomial.coefficients) if size), 0)
    factors = [factor for factor, _ in polynomial(x).factors()[1] if "x" in factor.symbols]
    if all(len(factor.terms) <= 2 and Polynomial.of(factor).degree == 1 for factor in factors):
        return page.notation.value(polynomial(x))
    return page.notation.polynomial(Polynomial(polynomial.coefficients[lowest:]) * x**lowest)


def _values(page: Page, derivation: Integration) -> None:
    beam, found = derivation.beam, answers(derivation)
    if found:
        page.step("integration.values")
        page.say("integration.values_why")
    for station, spots in groupby(found, key=lambda spot: spot.station):
        page.say("beam.at", place=place(page, beam, station))
        page.lines(directed(page, beam, _put_in(page, derivation, found[spot]), found[spot]) for spot in spots)


def _put_in(page: Page, derivation: Integration, quantity: Quantity) -> Math:
    """The sum in letters if it is short, with its numbers, and then with each term worked out."""
    n, values, formula = page.notation, derivation.working.values, quantity.formula
    match formula:
        case Product((Quotient() as outside, Sum(terms))) if not page.brief:
            worked = [value for term in terms if (value := term.evaluate(values))]
            letters = [n.formula(formula)] if len(terms) <= _IN_LETTERS else []
            left = n.chain(n.name(quantity.name), *letters, n.formula(formula, values))
            last = outside * add(worked) if len(worked) > 1 else None
            return page.evaluated(left, last, values, quantity.value, quantity.dimension, letters=False)
    return page.solved(quantity) if page.brief else page.worked(quantity, values)


def _largest(page: Page, derivation: Integration) -> None:
    curve: Piecewise = derivation.curve.deflection
    if page.brief or not curve or not (found := largest({"": curve}, page.structure.assumptions)):
        return
    at, amount = found.extreme
    slope = derivation.curve.slope
    is_level = not (isinstance(at, Exact) and at in slope.stations and (slope.before(at) or slope.after(at)))
    page.told.add(LARGEST_DEFLECTION)
    page.step("integration.largest")
    page.say(
        "integration.level" if is_level else "integration.not_level",
        at=_equation(page, "x", at),
        amount=_equation(page, "v", amount),
    )


def _equation(page: Page, letter: str, length: Exact | Isolated) -> Math:
    if isinstance(length, Exact):
        return row(page.notation.markup(letter), page.notation.result(length, LENGTH))
    return row(page.notation.markup(letter), Sign("≈"), figure_of(page, length, LENGTH))
