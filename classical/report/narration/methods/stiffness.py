"""The steps of the stiffness method."""

from collections.abc import Sequence

from classical.exact import ZERO, Linear
from classical.exact.formula import Sum
from classical.exact.functions import evident_sign
from classical.mechanics.phrase import Phrase
from classical.mechanics.span import Span
from classical.mechanics.structure import Action, Freedom
from classical.methods.common.working import Quantity
from classical.methods.stiffness.element import Element
from classical.methods.stiffness.freedoms import displacement, joint_movement
from classical.methods.stiffness.method import Stiffness
from classical.report.maths.arithmetic import summed
from classical.report.maths.nodes import Math, Sign, row
from classical.report.narration.equations import listing
from classical.report.narration.matrices import column, entry, in_letters, matrix
from classical.report.narration.methods.closing_statics import narrate_joints
from classical.report.narration.methods.stiffness_members import narrate_end_forces, narrate_formulas, narrate_member
from classical.report.narration.page import Cell, Page

_WHOLE = 12  # freedoms; a larger K is listed entry by entry
_JOINTS = 20  # whose movements a summary lists
_TIES = 4  # listed in a summary
_ENTRIES = 24  # of a large K, listed in a summary
_SUMS = 6  # entries of K whose assembly is written out, where K is large


def narrate(page: Page, derivation: Stiffness) -> None:
    elements = list(derivation.elements.values())
    _freedoms(page, derivation)
    # A summary should show a loaded member among its examples.
    loaded = [element for element in elements if derivation.fixed[element.span.name].rows]
    shown = page.examples(list(dict.fromkeys([*elements[:1], *loaded, *elements])) if page.brief else elements)
    page.step("stiffness.formulas")
    page.say("stiffness.formulas_why")
    narrate_formulas(page, shown)
    for place, element in enumerate(shown):
        narrate_member(page, derivation, element, shown[:place])
    page.left_out(elements)
    if derivation.P:
        _assembly(page, derivation)
        _solution(page, derivation)
    _end_forces(page, derivation, shown)
    page.step("statics.joints" if _unstretched(page) else "stiffness.reactions")
    narrate_joints(page, derivation, derivation.statics)


def _unstretched(page: Page) -> list[Span]:
    return [span for span in page.structure.spans.values() if span.EA is None]


def _freedoms(page: Page, derivation: Stiffness) -> None:
    structure, freedoms, names = page.structure, derivation.freedoms, derivation.names
    page.step("stiffness.freedoms")
    held = sum(restraint.stiffness is None for restraint in structure.restraints.values())
    if derivation.is_beam:
        page.say("stiffness.count_beam")
    else:
        page.paragraph(
            Phrase("stiffness.moves_truss" if structure.is_truss else "stiffness.moves_frame"),
            Phrase("stiffness.count", total=len(structure.freedoms), held=held),
            Phrase("stiffness.inclined") if any(action.kind == "normal" for action in structure.restraints) else None,
        )
        if fixed := _unstretched(page):
            page.say("stiffness.ties", count=len(structure.freedoms) - held - len(freedoms.free))
            page.table(
                [Phrase("stiffness.column_member"), Phrase("stiffness.column_tie")],
                ([span.name, _tie(page, derivation, span)] for span in page.examples(fixed, _TIES)),
                "ll",
            )
            page.left_out(fixed, _TIES)
    page.paragraph(Phrase("stiffness.left", count=len(freedoms.free)) if freedoms.free else Phrase("stiffness.none"))
    _movements(page, derivation)
    if freedoms.free:
        numbers = {(node, axis): (str(number),) for number, (node, axis) in freedoms.free.items()}
        page.figure(lambda draw: draw.freedoms(numbers), Phrase("stiffness.figure", turn=names.turn))


def _movements(page: Page, derivation: Stiffness) -> None:
    """Each joint's movements in terms of the freedoms."""
    n, freedoms, nodes = page.notation, derivation.freedoms, list(page.structure.nodes)
    axes = {"x": "u", "y": "v", "rz": "θ"}
    if derivation.is_beam:
        del axes["x"]
    elif page.structure.is_truss:
        del axes["rz"]

    def movement(freedom: Freedom) -> Cell:
        return n.formula(freedoms.formula(freedom)) if freedom in freedoms.movements else "–"

    page.table(
        [Phrase("stiffness.column_joint"), *map(n.markup, axes.values())],
        ([node, *(movement(Freedom(node, axis)) for axis in axes)] for node in page.examples(nodes, _JOINTS)),
    )
    page.left_out(nodes, _JOINTS)


def _tie(page: Page, derivation: Stiffness, span: Span) -> Math:
    """The member's change of length, which heat and misfit alone decide."""
    effect = page.structure.effects[Action(span.name, "N")]
    signed = sorted(effect.items(), key=lambda item: evident_sign(item[1]) or 0)
    change = Linear({joint_movement(derivation.names, freedom).name: -size for freedom, size in signed})
    return row(page.notation.linear(change), Sign("="), page.notation.value(span.free_lengthening))


def _assembly(page: Page, derivation: Stiffness) -> None:
    values, K, P = derivation.working.values, derivation.K, derivation.P
    page.step("stiffness.assembly")
    springs = any(restraint.stiffness for restraint in page.structure.restraints.values())
    sums = [quantity for quantity in K.values() if isinstance(quantity.formula, Sum)]
    page.paragraph(
        Phrase("stiffness.assembly_why"),
        Phrase("stiffness.springs") if springs else None,
        Phrase("stiffness.sums") if sums else None,
    )
    page.lines(_summed(page, quantity) for quantity in page.examples(sums, _SUMS))
    page.left_out(sums, _SUMS)
    if len(P) > _WHOLE:
        page.say("stiffness.large", size=len(P), band=max(j - i for i, j in K))
        entries = [quantity for quantity in K.values() if quantity.value]
        listing(page, page.examples(entries, _ENTRIES))
        page.left_out(entries, _ENTRIES)
    moved = any(movement.constant for movement in derivation.freedoms.movements.values())
    page.paragraph(Phrase("stiffness.loads_why"), Phrase("stiffness.loads_imposed") if moved else None)
    loads = [load for load in P.values() if load.value or (load.formula and any(load.formula.names()))]
    page.lines(page.worked(load, values) for load in page.examples(loads, _SUMS))
    if page.left_out(loads, _SUMS):
        listing(page, loads)
    if len(loads) < len(P):
        page.say("stiffness.other_loads" if loads else "stiffness.no_loads")


def _summed(page: Page, quantity: Quantity) -> Math:
    """An entry of K, from its terms as the members' matrices show them."""
    n = page.notation
    assert isinstance(quantity.formula, Sum)
    terms = summed(entry(page, term.evaluate({})) for term in quantity.formula.terms)
    steps = n.chain(n.name(quantity.name), terms, entry(page, quantity.value))
    return row(steps, n.unit(quantity.dimension, quantity.value))


def _solution(page: Page, derivation: Stiffness) -> None:
    K, P, found = derivation.K, derivation.P, derivation.system.quantities
    page.step("stiffness.displacements")
    page.say("stiffness.system")
    if len(P) <= _WHOLE:
        grid = [[q.value if (q := K.get((min(i, j), max(i, j)))) else ZERO for j in P] for i in P]
        left = row(matrix(page, grid), in_letters(page, [[displacement(number)] for number in P]))
        page.lines([page.notation.chain(left, column(page, (load.value for load in P.values())))])
    page.say("stiffness.solved")
    if page.brief and len(found) > _WHOLE:
        listing(page, found)
    else:
        page.lines(page.solved(quantity) for quantity in found)


def _end_forces(page: Page, derivation: Stiffness, shown: Sequence[Element]) -> None:
    kind = "beam" if derivation.is_beam else "frame"
    if page.structure.is_truss:
        kind = "bar"
    page.step("stiffness.end_forces")
    page.paragraph(
        Phrase("stiffness.end_forces_why"),
        Phrase(f"stiffness.read_{kind}"),
        Phrase("stiffness.axial_later") if _unstretched(page) and not derivation.is_beam else None,
    )
    for element in shown:
        narrate_end_forces(page, derivation, element)
    if page.left_out(list(derivation.elements)):
        listing(page, [force for forces in derivation.end_forces.values() for force in forces])
