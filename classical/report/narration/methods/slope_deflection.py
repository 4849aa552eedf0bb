"""The steps of slope-deflection."""

from classical.exact import Exact, Linear
from classical.exact.formula import Name, Number, add
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import End
from classical.methods.slope_deflection import SlopeDeflection
from classical.report.maths.nodes import Math
from classical.report.narration import equations
from classical.report.narration.methods.closing_statics import narrate_statics
from classical.report.narration.methods.rigid_frame import narrate_fixed_moments, narrate_known_moments, narrate_sways
from classical.report.narration.page import Page

_ENDS = 4  # worked in a summary


def narrate(page: Page, derivation: SlopeDeflection) -> None:
    frame, system = derivation.frame, derivation.system
    _unknowns(page, derivation)
    narrate_known_moments(page, frame, derivation.known_moments, derivation.working)
    if frame.spans:
        narrate_fixed_moments(page, frame, derivation.fixed)
    if derivation.member_equations:
        _member_equations(page, derivation)
    if system.quantities:
        page.step("slope_deflection.equilibrium")
        page.say("slope_deflection.equilibrium_why")
        tags = equations.set_up(page, system, page.rigidity)
        page.step("slope_deflection.solution")
        equations.solution(page, system, tags, page.rigidity)
    _back_substitution(page, derivation)
    narrate_statics(page, derivation, derivation.statics)


def _unknowns(page: Page, derivation: SlopeDeflection) -> None:
    frame, names, structure = derivation.frame, derivation.names, derivation.structure
    page.step("slope_deflection.unknowns")
    rotations = [q.name for q in derivation.system.quantities if q.name.letter == "theta"]
    held = [node for node, ends in frame.rigid_ends.items() if ends and frame.is_held(node)]
    pinned = list(dict.fromkeys(structure.node_of(end) for end in frame.pinned))
    turned = [
        page.notation.chain(
            page.notation.name(names.rotation(node).name), page.notation.value(frame.ground_rotation(node))
        )
        for node in held
    ]
    key = equations.by_count(rotations, none="no_rotations", few="rotations", many="many_rotations")
    page.paragraph(
        Phrase(f"slope_deflection.{key}", names=rotations, count=len(rotations)),
        Phrase("slope_deflection.held", values=turned, count=len(held))
        if 0 < len(held) <= equations.MOST_NAMED
        else None,
        Phrase("slope_deflection.pinned", nodes=pinned, count=len(pinned)) if pinned else None,
    )
    narrate_sways(page, frame)


def _member_equations(page: Page, derivation: SlopeDeflection) -> None:
    n, values = page.notation, derivation.working.values
    page.step("slope_deflection.members")
    if len(derivation.modified) < len(derivation.member_equations):
        page.say("slope_deflection.members_why")
        page.lines([n.markup("M_{nf} = {2EI}/{L} (2θ_n + θ_f - 3ψ) + FEM_{nf}")])
    if derivation.modified:
        page.say("slope_deflection.modified_why")
        page.lines(
            [
                n.markup("M_{nf} = {3EI}/{L} (θ_n - ψ) + FEM′_{nf}"),
                n.markup("FEM′_{nf} = FEM_{nf} - {FEM_{fn}}/{2} + {M_{fn}}/{2}"),
            ]
        )
        modified = [quantity for quantity in derivation.modified.values() if quantity.value]
        page.lines(page.worked(quantity, values) for quantity in page.examples(modified))
    page.say("slope_deflection.each_end")
    ends, known = list(derivation.member_equations), _fixed_values(derivation)
    page.lines(_member_equation(page, derivation, end, known) for end in page.examples(ends, _ENDS))
    page.left_out(ends, _ENDS)


def _member_equation(page: Page, derivation: SlopeDeflection, end: End, known: dict[Name, Exact]) -> Math:
    n, formula = page.notation, derivation.member_equations[end]
    return n.chain(
        n.name(derivation.names.end_moment(end).name),
        n.formula(formula, known),
        n.linear(_ordered(derivation, formula.linear(known)), page.rigidity),
    )


def _fixed_values(derivation: SlopeDeflection) -> dict[Name, Exact]:
    return {moment.name: moment.value for moment in (*derivation.fixed.values(), *derivation.modified.values())}


def _ordered(derivation: SlopeDeflection, form: Linear[Name]) -> Linear[Name]:
    return Linear({q.name: form[q.name] for q in derivation.system.quantities if form[q.name]}, form.constant)


def _back_substitution(page: Page, derivation: SlopeDeflection) -> None:
    n, values, outside = page.notation, derivation.working.values, page.rigidity
    moments = list(derivation.moments.items())
    if derivation.system.quantities and moments:
        page.step("slope_deflection.moments")
        page.say("slope_deflection.moments_why")
        known = _fixed_values(derivation)
        lines = []
        for end, quantity in page.examples(moments, _ENDS):
            form = _ordered(derivation, derivation.member_equations[end].linear(known))
            terms = [
                times(size, name)
                if n.is_too_long_to_copy(values[name])
                else times(size / outside, Number(values[name] * outside))
                for name, size in form.coefficients.items()
            ]
            put_in = add([*terms, form.constant])
            lines.append(page.evaluated(n.name(quantity.name), put_in, {}, quantity.value, quantity.dimension))
        page.lines(lines)
        if page.left_out(moments, _ENDS):
            equations.listing(page, list(derivation.moments.values()))
    if derivation.pinned_rotations and not page.brief:
        if not moments:
            page.step("slope_deflection.end_rotations")
        page.say("slope_deflection.pinned_rotations")
        page.lines(page.worked(quantity, values) for quantity in derivation.pinned_rotations)
