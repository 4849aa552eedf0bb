"""The steps of the three-moment equation."""

from collections.abc import Iterator, Sequence
from functools import partial

from classical.exact import Exact, Polynomial, X
from classical.exact.formula import add
from classical.mechanics.phrase import Phrase
from classical.mechanics.straight import left_to_right
from classical.methods.common.working import Quantity
from classical.methods.three_moment.load_terms import LoadTerm
from classical.methods.three_moment.method import ThreeMoment
from classical.methods.three_moment.spans import SpanTerms
from classical.quantities.dimension import BENDING_RIGIDITY, LENGTH, Dimension
from classical.report.maths.nodes import Fenced, Math, Script, Sign, row
from classical.report.maths.plain import plain
from classical.report.narration import equations
from classical.report.narration.methods.closing_statics import narrate_statics
from classical.report.narration.page import Page
from classical.report.text import Text

_DRAWN = 8  # spans whose simple-beam diagrams still fit side by side
# Each integral in letters, at a span's left end and at its right.
_INTEGRALS = {
    "integral": ("∫ w {(L - x)(L^2 - (L - x)^2)}/{L} dx", "∫ w {x (L^2 - x^2)}/{L} dx"),
    "stepped": ("{6}/{L} ∫ {EI_0}/{EI} M_0 (L - x) dx", "{6}/{L} ∫ {EI_0}/{EI} M_0 x dx"),
}
_LENGTHS = {(0, 0): "(L - x)^2 dx", (0, 1): "x (L - x) dx", (1, 1): "x^2 dx"}


def narrate(page: Page, derivation: ThreeMoment) -> None:
    worked = partial(equations.worked_all, page, values=derivation.working.values)
    _support_moments(page, derivation)
    if derivation.spans:
        _spans(page, derivation)
    if derivation.system.quantities:
        _equations(page, derivation)
    if derivation.jumps:
        page.say("three_moment.jumps")
        worked(derivation.jumps)
    if derivation.inner:
        page.step("three_moment.inner")
        page.say("three_moment.inner_why")
        worked(derivation.inner)
    if derivation.rotations:
        page.step("three_moment.rotations")
        page.say("three_moment.rotations_why")
        worked(derivation.rotations)
    narrate_statics(page, derivation, derivation.statics)


def _support_moments(page: Page, derivation: ThreeMoment) -> None:
    moments, sought = derivation.moments, [quantity.name for quantity in derivation.system.quantities]
    split = [s for s in derivation.beam.joints if s.left and s.right and moments.at[s.left] != moments.at[s.right]]
    ends = [s.node for s in derivation.beam.joints if moments.is_held(s) and not (s.left and s.right)]
    axis = page.structure.axis
    page.step("three_moment.moments")
    page.paragraph(
        Phrase("three_moment.sagging"),
        Phrase("three_moment.sloping", first=derivation.beam.joints[0].node) if axis and axis[1] else None,
        Phrase("three_moment.primes", nodes=[joint.node for joint in split]) if split else None,
        Phrase("three_moment.fixed_prime", nodes=ends, count=len(ends)) if ends else None,
    )
    if moments.known:
        page.say("three_moment.known")
        equations.worked_all(page, moments.known, derivation.working.values)
    key = equations.by_count(sought, none="determinate", few="unknowns", many="many_unknowns")
    page.say(f"three_moment.{key}", names=sought, count=len(sought))


def _spans(page: Page, derivation: ThreeMoment) -> None:
    n, spans = page.notation, derivation.spans
    page.step("three_moment.spans")
    if any(span.ratio != 1 or span.lengths for span in spans):
        page.say("three_moment.ratios", reference=n.amount(derivation.reference, BENDING_RIGIDITY))
        page.table(
            [Phrase("three_moment.span"), page.heading_of(n.markup("L"), LENGTH, _lengths(spans)), n.markup("n")],
            ([s.index, s.bay.span.length, Phrase("three_moment.varies") if s.lengths else s.ratio] for s in spans),
        )
    loaded = [span for span in spans if span.load_terms]
    page.say("three_moment.terms_why" if loaded else "three_moment.no_terms")
    if len(spans) <= _DRAWN and (diagrams := _diagrams(page, derivation)):
        page.figure(lambda draw: draw.parts(diagrams), Phrase("three_moment.figure"))
    busy = [span for span in spans if span.load_terms or span.lengths]
    for span in page.examples(busy):
        _span(page, span)
    if page.left_out(busy):
        equations.listing(page, [term for span in loaded for term in span.load_terms.values()], across=2)
    if loaded and len(loaded) < len(spans):
        page.say("three_moment.other_terms")


def _lengths(spans: Sequence[SpanTerms]) -> list[Exact]:
    return [span.bay.span.length for span in spans]


def _diagrams(page: Page, derivation: ThreeMoment) -> list[tuple[Exact, Exact, Polynomial, Text]]:
    """Each span's M₀, with x from the left end of the beam."""
    structure = page.structure
    places = {
        structure.node_of(laid.left): laid.x(laid.span.length * laid.left.side) for laid in left_to_right(structure)
    }
    diagrams: list[tuple[Exact, Exact, Polynomial, Text]] = []
    for bay in derivation.beam.bays:
        origin = places[bay.span.start]
        for start, end, moment in bay.span.simple.M.merged():
            if moment:
                diagrams.append((origin + start, origin + end, moment.compose(X - origin), ()))
    return diagrams


def _span(page: Page, span: SpanTerms) -> None:
    n = page.notation
    kinds = dict.fromkeys(term.kind for term in span.loads[0] if term.kind != "stepped")
    own = ("partial", "part_gradient")  # the others are told as for fixed-end moments
    loads = [Phrase(f"{'three_moment' if kind in own else 'frame'}.load_{kind}") for kind in kinds]
    if span.lengths:
        page.say("three_moment.stepped", span=span.index)
        page.lines(
            _integral(page, n.name(quantity.name), "{6}/{L^2} ∫ {EI_0}/{EI} " + _LENGTHS[sides], term, LENGTH)
            for sides, (quantity, term) in span.lengths.items()
        )
    if loads:
        page.say("frame.carries", member=span.index, loads=loads)
    if len(span.loads[0]) == 1 and span.loads[0] == span.loads[1]:
        first, last = span.load_terms.values()
        page.lines([row(n.name(first.name), Sign("="), page.worked(last, {}))])
    else:
        page.lines(line for side, q in span.load_terms.items() for line in _load_term(page, q, span.loads[side], side))


def _load_term(page: Page, quantity: Quantity, terms: Sequence[LoadTerm], side: int) -> Iterator[Math]:
    n, dimension = page.notation, quantity.dimension
    name = n.name(quantity.name)
    for number, term in enumerate(terms, 1):
        label = Script(Fenced(name), n.markup(str(number))) if len(terms) > 1 else name
        if term.integrand:
            yield _integral(page, label, _INTEGRALS[term.kind][side], term, dimension)
        else:
            yield page.evaluated(label, term.formula, {}, term.formula.evaluate({}), dimension)
    if len(terms) > 1:
        yield page.evaluated(name, add(term.formula.evaluate({}) for term in terms), {}, quantity.value, dimension)


def _integral(page: Page, label: Math, letters: str, term: LoadTerm, dimension: Dimension) -> Math:
    n = page.notation
    steps = n.chain(label, n.markup(letters), equations.integrals(page, term.integrand))
    return row(steps, n.result(term.formula.evaluate({}), dimension))


def _equations(page: Page, derivation: ThreeMoment) -> None:
    system, order = derivation.system, [quantity.name for quantity in derivation.system.quantities]
    solved = set(order)
    known = {name: value for name, value in derivation.working.values.items() if name not in solved}
    moved = any(span.heights[0] != span.heights[1] for span in derivation.spans)
    page.step("three_moment.equations")
    page.say("three_moment.equations_why")
    page.lines([page.notation.markup(_general(any(s.ratio != 1 or s.lengths for s in derivation.spans), moved))])
    page.paragraph(
        Phrase("three_moment.heights") if moved else None,
        Phrase("three_moment.imaginary") if any(len(ends) == 1 for _, ends in derivation.moments.sought) else None,
    )
    tags = []
    for equation, form in page.examples(list(zip(system.equations, system.forms, strict=True))):
        page.paragraph(equation.reason)
        line = page.numbered(equations.collected(page, form, order))
        steps = equations.distinct([equations.stated(page, equation), equations.stated(page, equation, known)])
        page.lines([*(step for step in steps if plain(step) != plain(line.math)), line])
        tags.append(line.tag)
    tags = [] if page.left_out(order) else tags
    page.step("three_moment.solution")
    equations.solution(page, system, tags)


def _general(unlike: bool, moved: bool) -> str:
    """The equation in letters, with only the terms that this beam has."""

    def over(letters: str, side: int) -> str:
        return f"{{{letters}_{side}}}/{{n_{side}}}" if unlike else f"{letters}_{side}"

    left = f"{over('L', 1)} M_1 + 2({over('L', 1)} + {over('L', 2)}) M + {over('L', 2)} M_2"
    settling = f" + 6{'EI_0' if unlike else 'EI'} ({{h_1}}/{{L_1}} + {{h_2}}/{{L_2}})" if moved else ""
    return f"{left} = -{over('Φ', 1)} - {over('Φ', 2)}{settling}"
