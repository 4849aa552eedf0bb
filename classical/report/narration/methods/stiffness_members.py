"""Each member's matrices, fixed-end forces and end forces, in the stiffness method."""

from collections.abc import Sequence
from typing import TypeVar

from classical.exact import Exact
from classical.exact.matrices import applied, transposed
from classical.mechanics.phrase import Phrase
from classical.methods.stiffness.element import ALL, AXIAL, BENDING, ROTATIONS, SHEARS, Element
from classical.methods.stiffness.method import Stiffness
from classical.quantities.dimension import LENGTH, NUMBER
from classical.report.maths.nodes import Math, Matrix, Sign, row
from classical.report.narration.equations import integrals
from classical.report.narration.matrices import column, entry, in_letters, matrix
from classical.report.narration.methods.rigid_frame import narrate_table_terms
from classical.report.narration.page import Page

Entry = TypeVar("Entry")


def _part(grid: Sequence[Sequence[Entry]], rows: Sequence[int], columns: Sequence[int]) -> list[list[Entry]]:
    return [[grid[i][j] for j in columns] for i in rows]


def _rows(page: Page, values: Sequence[Exact], rows: Sequence[int]) -> Math:
    return column(page, (values[i] for i in rows))


def _is_turned(element: Element) -> bool:
    return element.local_rows == AXIAL or element.span.cos != 1


def narrate_formulas(page: Page, elements: Sequence[Element]) -> None:
    """Each kind of matrix once, in letters."""
    n = page.notation
    kinds: dict[Math, list[Element]] = {}
    for element in elements:
        letters = in_letters(page, _part(element.table, element.local_rows, element.local_rows))
        kinds.setdefault(letters, []).append(element)
    for letters, alike in kinds.items():
        first = alike[0]
        page.paragraph(Phrase("stiffness.for", members=[e.span.name for e in alike]), *_features(first))
        page.lines([n.chain(n.markup("k_0" if first.span.has_rigid_ends else "k"), letters)])
        if first.shear_ratio:
            page.lines([n.chain(n.formula(first.shear_ratio), n.formula(first.shear_ratio.meaning))])
    turned = {tuple(element.local_rows): element for element in elements if _is_turned(element)}
    if turned:
        page.say("stiffness.rotation_why")
    for element in turned.values():
        letters = in_letters(page, _part(element.rotation_table, element.local_rows, element.global_rows))
        page.lines([n.chain(n.markup("T"), letters)])


def _features(element: Element) -> list[Phrase]:
    span = element.span
    if element.local_rows == AXIAL:
        return [Phrase("stiffness.rows_bar")]
    features = {
        "rows_beam": element.local_rows == BENDING,
        "rows_frame": element.local_rows == ALL,
        "no_stretch": element.local_rows == ALL and span.EA is None,
        "hinged_start": span.hinged == (True, False) and not span.has_rigid_ends,
        "hinged_end": span.hinged == (False, True) and not span.has_rigid_ends,
        "hinged_both": all(span.hinged),
        "shears": element.shear_ratio is not None,
        "rigid": span.has_rigid_ends,
    }
    return [Phrase(f"stiffness.{key}") for key, present in features.items() if present]


def narrate_member(page: Page, derivation: Stiffness, element: Element, earlier: Sequence[Element]) -> None:
    n, span, local, outer = page.notation, element.span, element.local_rows, element.global_rows
    page.step("stiffness.member", member=span.name)
    page.say("stiffness.runs", start=span.start, end=span.end, data=_data(page, element))
    alike = [other for other in earlier if (other.local_rows, other.k) == (local, element.k)]
    parallel = [other for other in alike if other.rotation == element.rotation]
    if alike:
        key = "stiffness.same_global" if parallel and _is_turned(element) else "stiffness.same_local"
        page.say(key, member=(parallel or alike)[0].span.name)
    else:
        _local_matrix(page, element)
    if not _is_turned(element):
        page.paragraph(None if derivation.is_beam else Phrase("stiffness.not_turned"))
    elif not parallel:
        page.lines([n.chain(n.markup("T"), matrix(page, _part(element.rotation, local, outer)))])
        page.lines([n.chain(n.markup("T^T k T"), matrix(page, _part(element.global_k, outer, outer)))])
    _location(page, element)
    _fixed_forces(page, derivation, element)
    if any(held := applied(element.global_k, element.imposed)):
        page.say("stiffness.imposed")
        start = n.chain(n.markup("D_0"), _rows(page, element.imposed, outer))
        page.lines([row(start, Sign("⇒"), n.chain(n.markup("T^T k T D_0"), _rows(page, held, outer)))])


def _data(page: Page, element: Element) -> list[Math]:
    n, span = page.notation, element.span
    data = [row(n.markup("L"), n.result(span.length, LENGTH))]
    if span.has_rigid_ends:
        data.append(row(n.markup("l"), n.result(span.flexible_length, LENGTH)))
    sizes = {"c": span.cos, "s": span.sin} if _is_turned(element) else {}
    sizes |= {key: size for key, size in (("EI", span.EI), ("EA", span.EA), ("GAs", span.GAs)) if size is not None}
    said = {letter: n.chain(n.markup(letter), entry(page, size)) for letter, size in sizes.items()}
    return data + [math for letter, math in said.items() if str(sizes[letter]) != letter]


def _local_matrix(page: Page, element: Element) -> None:
    n, rows = page.notation, element.local_rows
    if phi := element.shear_ratio:
        page.lines([page.evaluated(n.formula(phi), phi.meaning, {}, phi.evaluate({}), NUMBER)])
    steps = [("k", element.k)]
    if element.span.has_rigid_ends:
        steps = [("k_0", element.flexible), ("H", element.arms), ("k = H^T k_0 H", element.with_arms)]
    for name, grid in steps:
        page.lines([n.chain(n.markup(name), matrix(page, _part(grid, rows, rows)))])
    if element.condensed_row is not None:
        page.say("stiffness.condensed", row=rows.index(element.condensed_row) + 1)
        page.lines([n.chain(n.markup("k"), matrix(page, _part(element.k, rows, rows)))])


def _location(page: Page, element: Element) -> None:
    n = page.notation
    if not element.numbers:
        page.say("stiffness.no_location")
    elif element.location is not None:
        page.say("stiffness.location")
        page.lines([Matrix((tuple(n.value(Exact(number)) for number in element.location),))])
    else:
        page.say("stiffness.linked", numbers=element.numbers)
        links = matrix(page, [element.links[i] for i in element.global_rows])
        page.lines([n.chain(n.markup("A"), links), n.chain(n.markup("A^T (T^T k T) A"), matrix(page, element.share))])


def _fixed_forces(page: Page, derivation: Stiffness, element: Element) -> None:
    n, fixed, values = page.notation, derivation.fixed[element.span.name], derivation.working.values
    if not fixed.rows:
        return
    if fixed.terms:
        narrate_table_terms(page, 1, element.span.name, fixed.terms, fixed.clamped)
    if fixed.rotations:
        page.say("stiffness.no_table")
        page.lines(
            row(n.chain(n.name(alpha.name), integrals(page, turn.merged())), n.result(alpha.value, alpha.dimension))
            for alpha, turn in fixed.rotations
        )
    groups = {
        "turned_back" if fixed.rotations else "released": [fixed.rows.get(i) for i in ROTATIONS],
        "fixed_shears": [fixed.rows.get(i) for i in SHEARS],
        "fixed_axials": [fixed.rows.get(i) for i in AXIAL],
    }
    for key, found in groups.items():
        if quantities := [q for q in found if q is not None and q not in fixed.clamped.values()]:
            page.say(f"stiffness.{key}")
            page.lines(page.worked(quantity, values) for quantity in quantities)
    forces = _fixed_column(derivation, element)
    page.say("stiffness.fixed_column")
    line = n.chain(n.markup("Q^F"), _rows(page, forces, element.local_rows))
    if _is_turned(element):
        turned = _rows(page, applied(transposed(element.rotation), forces), element.global_rows)
        line = row(line, Sign("⇒"), n.chain(n.markup("T^T Q^F"), turned))
    page.lines([line])


def _fixed_column(derivation: Stiffness, element: Element) -> list[Exact]:
    return [derivation.fixed[element.span.name].formula(i).evaluate(derivation.working.values) for i in ALL]


def narrate_end_forces(page: Page, derivation: Stiffness, element: Element) -> None:
    n, span, values = page.notation, element.span, derivation.working.values
    solution = dict(enumerate((quantity.value for quantity in derivation.system.quantities), 1))
    moved = [movement.at(solution) for movement in element.movements]
    local = applied(element.rotation, moved)
    elastic, fixed = applied(element.k, local), _fixed_column(derivation, element)
    # The axial rows of a member that does not stretch wait for the equilibrium of the joints.
    rows = element.local_rows if span.EA is not None else BENDING
    page.say("stiffness.forces_of", member=span.name)
    movements = n.chain(n.markup("D"), _rows(page, moved, element.global_rows))
    if _is_turned(element):
        movements = row(movements, Sign("⇒"), n.chain(n.markup("T D"), _rows(page, local, element.local_rows)))
    steps = (
        [row(_rows(page, elastic, rows), Sign("+"), _rows(page, fixed, rows))] if any(fixed) and any(elastic) else []
    )
    forces = _rows(page, [a + b for a, b in zip(elastic, fixed, strict=True)], rows)
    page.lines([movements, n.chain(n.markup("Q"), *steps, forces)])
    page.lines(page.worked(q._replace(formula=None), values) for q in derivation.end_forces[span.name])
