"""The opening steps that slope-deflection and moment distribution share."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from classical.exact.formula import add
from classical.mechanics.directions import unit_vector
from classical.mechanics.phrase import Phrase
from classical.mechanics.span import LineLoad, PointLoad
from classical.mechanics.structure import End, ends_of, vector_at
from classical.methods.common.fixed_end import FixedEnd, influence_lines
from classical.methods.common.rigid_frame import RigidFrame, SwayMode
from classical.methods.common.working import Quantity, Working
from classical.model import Distributed, Force
from classical.quantities.dimension import MOMENT, NUMBER
from classical.report.figures.shapes import Drawing
from classical.report.maths.nodes import Fenced, Letter, Math, Script, Sign, row
from classical.report.maths.signs import THIN
from classical.report.narration.equations import listing, worked_all
from classical.report.narration.page import Page


def narrate_sways(page: Page, frame: RigidFrame) -> None:
    """How many modes there are, and for each, what measures it, and how the chords turn."""
    n = page.notation
    page.paragraph(Phrase("frame.sways", count=len(frame.modes)) if frame.modes else Phrase("frame.no_sway"))
    modes = page.examples(frame.modes)
    for mode in modes:
        turns = [row(Script(Letter("ψ"), Letter(name)), Sign("="), _chord(page, mode, name)) for name in mode.chords]
        said = Phrase("frame.mode_chords", chords=turns) if turns else Phrase("frame.mode_no_chords")
        page.paragraph(Phrase("frame.mode", sway=mode.unknown.name, meaning=mode.unknown.meaning), said)
    page.figures((partial(_sketch, page, mode), Phrase("frame.mode_figure", sway=mode.unknown.name)) for mode in modes)
    page.left_out(frame.modes)
    forced = [
        row(Script(Letter("ψ"), Letter(name)), Sign("="), n.value(turn))
        for name, span in frame.spans.items()
        if (turn := frame.chord(span, frame.imposed))
    ]
    if forced:
        moves = [
            row(n.name(frame.names.translation(*freedom).name), Sign("="), n.value(size))
            for freedom, size in sorted(frame.imposed.items())
        ]
        page.say("frame.imposed_swaying" if frame.modes else "frame.imposed", moves=moves, chords=forced)


def _chord(page: Page, mode: SwayMode, member: str) -> Math:
    return page.notation.formula(mode.chord(member))


def _sketch(page: Page, mode: SwayMode, _: object) -> Drawing:
    movements = {node: vector_at(node, mode.movements)[:2] for node in page.structure.nodes}
    chords = {name: (row(Letter("ψ"), Sign("="), _chord(page, mode, name)),) for name in mode.chords}
    return page.draw.sway_mode(movements, chords, page.text(mode.unknown.name), small=True)


def narrate_known_moments(page: Page, frame: RigidFrame, known: Mapping[End, Quantity], working: Working) -> None:
    roots = frame.overhangs.roots
    if roots:
        page.step("frame.overhangs")
        page.say("frame.overhangs_why", members=list(roots), count=len(roots))
        shown = [q for end, q in known.items() if end.member in roots and (q.value or end == roots[end.member])]
        worked_all(page, shown, working.values)
    if loaded := [known[end] for end in frame.pinned if known[end].value]:
        page.say("frame.pinned_moments")
        page.lines(page.worked(quantity, working.values) for quantity in loaded)


def narrate_fixed_moments(page: Page, frame: RigidFrame, fixed: Mapping[End, Quantity]) -> None:
    page.step("frame.fixed")
    loaded = [member for member, terms in frame.table_terms.items() if terms]
    page.say("frame.fixed_why" if loaded else "frame.fixed_none")
    for member in page.examples(loaded):
        narrate_table_terms(page, frame.names.sense, member, frame.table_terms[member], fixed)
    if page.left_out(loaded):
        listing(page, [fixed[end] for member in loaded for end in ends_of(member)], across=2)
    if loaded and len(loaded) < len(frame.spans):
        page.say("frame.fixed_others")


def narrate_table_terms(
    page: Page, sense: int, member: str, terms: Sequence[FixedEnd], fixed: Mapping[End, Quantity]
) -> None:
    """One member's fixed-end moments, load by load."""
    kinds = [Phrase(f"frame.load_{kind}") for kind in dict.fromkeys(term.kind for term in terms)]
    page.paragraph(Phrase("frame.carries", member=member, loads=kinds), *_slanting(page, member))
    if len(terms) == 1 and not terms[0].integrated:
        page.lines(page.worked(fixed[end], {}) for end in ends_of(member))
        return
    for side in (0, 1):
        quantity = fixed[End(member, side)]
        name = page.notation.name(quantity.name)
        labels = (
            [Script(Fenced(name), page.notation.markup(str(i + 1))) for i in range(len(terms))]
            if len(terms) > 1
            else [name]
        )
        lines = [_term(page, sense, End(member, side), label, term) for label, term in zip(labels, terms, strict=True)]
        if len(terms) > 1:
            values = [term.moments[side].evaluate({}) for term in terms]
            # Long formulas are not copied out a second time.
            parts = add(values) if all(len(value.terms) <= 1 for value in values) else None
            lines.append(page.evaluated(name, parts, {}, quantity.value, MOMENT))
        page.lines(lines)


def _slanting(page: Page, member: str) -> Iterator[Phrase]:
    """For each load that is not at right angles to the member, the share of it that is."""
    span, said = page.structure.spans[member], set()
    loads: list[PointLoad | LineLoad] = [*span.point_loads, *span.line_loads]
    for load in loads:
        if isinstance(source := load.source, Force | Distributed) and load.along and load.across:
            share = span.to_local(*unit_vector(source.direction, (span.cos, span.sin)))[1]
            share *= page.structure.assumptions.sign(share) or 1
            kind = "point" if isinstance(source, Force) else source.per
            if (kind, share) not in said:
                said.add((kind, share))
                yield Phrase(f"frame.slanting_{kind}", share=page.notation.amount(share, NUMBER))


def _term(page: Page, sense: int, end: End, label: Math, term: FixedEnd) -> Math:
    n, formula = page.notation, term.moments[end.side]
    value = formula.evaluate({})
    if (load := term.integrated) is None:
        return page.evaluated(label, formula, {}, value, MOMENT)
    sign = [Sign("−")] if (end.side == 0) == (sense == -1) else []
    integral = row(*sign, Script(Sign("∫"), n.value(load.start), n.value(load.end)))
    letters = n.markup("w {x^2 (L - x)}/{L^2} dx" if end.side else "w {x (L - x)^2}/{L^2} dx")
    integrand = -load.across * influence_lines(page.structure.spans[end.member])[end.side]
    numbers = row(integral, Fenced(n.polynomial(integrand)), THIN, n.markup("dx"))
    return row(n.chain(label, row(integral, letters), numbers), n.result(value, MOMENT))
