"""Fixed-end forces: what the joints exert on a member, in its own axes, while they are held still."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from classical.exact import ZERO, Piecewise
from classical.exact.formula import Formula, Name, Number, add, given
from classical.mechanics.deformation import turning
from classical.mechanics.forces import Forces
from classical.mechanics.structure import End
from classical.methods.common.fixed_end import FixedEnd, fixed_end_moments
from classical.methods.common.names import Names
from classical.methods.common.working import Quantity, Unknown, Working
from classical.methods.stiffness.member import ROTATIONS, Element
from classical.quantities.dimension import FORCE, MOMENT, ROTATION, Dimension


@dataclass(frozen=True)
class FixedForces:
    terms: Sequence[FixedEnd]  # the table's formulas, where they apply
    clamped: Mapping[End, Quantity]  # their sums
    rotations: Sequence[tuple[Quantity, Piecewise]]  # as a simple beam, with their integrands, where no table applies
    rows: Mapping[int, Quantity]  # the entries of Qᶠ by row; the others are zero

    def formula(self, row: int) -> Formula:
        return self.rows[row].name if row in self.rows and self.rows[row].value else Number(ZERO)


def fixed_forces(working: Working, names: Names, element: Element) -> FixedForces:
    span = element.span
    ends = [End(span.name, side) for side in (0, 1)]
    held = [end for end in ends if not span.hinged[end.side]]

    def define(letter: str, end: End, dimension: Dimension, key: str, formula: Formula) -> Quantity:
        return working.define(Unknown(Name(letter, names.index(end)), dimension, names.at_end(key, end)), formula)

    terms: list[FixedEnd] = []
    clamped: dict[End, Quantity] = {}
    turns: dict[End, tuple[Quantity, Piecewise]] = {}
    moments: dict[End, Quantity] = {}
    if span.GAs is None and not span.has_rigid_ends:
        terms = fixed_end_moments(span, 1) if held else []
        for end in ends if terms else ():
            clamped[end] = define("FEM", end, MOMENT, "names.fixed_end_moment", add(t.moments[end.side] for t in terms))
        moments = clamped
        if terms and len(held) == 1:
            released = clamped[held[0]].name - clamped[held[0].far].name / 2
            moments = {held[0]: define("FEM'", held[0], MOMENT, "slope_deflection.modified", released)}
    elif span.simple.M or span.curvature:
        for end in held:
            turn = turning(Forces(names.structure, {}), span, end.moment.kind) * (1 if end.side else -1)
            turns[end] = define("alpha", end, ROTATION, "stiffness.simple_rotation", Number(turn.integral())), turn
        for end in held:
            back = add(_rotational(element, end, other) * turns[other][0].name for other in held)
            moments[end] = define("FEM", end, MOMENT, "names.fixed_end_moment", -back)

    rows = {ROTATIONS[end.side]: moment for end, moment in moments.items()}
    couple = add(moment.name for moment in moments.values()) / given("L", span.length)
    for end, simple, sign in zip(ends, (span.simple.start.y, span.simple.end.y), (1, -1), strict=True):
        if simple or moments:
            shear = (given("R", simple, "0") if simple else 0) + couple * sign
            rows[3 * end.side + 1] = define("FEV", end, FORCE, "stiffness.fixed_shear", shear)
    for end, formula in zip(ends, _axial(element), strict=False):
        rows[3 * end.side] = define("FEN", end, FORCE, "stiffness.fixed_axial", formula)
    return FixedForces(terms, clamped, list(turns.values()), rows)


def _rotational(element: Element, end: End, other: End) -> Formula:
    """The entry of k that joins two end rotations, numbered as k is printed."""
    i, j = ROTATIONS[end.side], ROTATIONS[other.side]
    return given("k", element.k[i][j], "".join(str(element.local_rows.index(row) + 1) for row in (i, j)))


def _axial(element: Element) -> list[Formula]:
    """The ends share the lengthwise loads so that the length is kept, and push back any free lengthening e."""
    span = element.span
    mean = span.where_flexible(span.simple.N).integral() / span.flexible_length if span.is_loaded else ZERO
    shares = (mean, span.simple.end.x - mean)
    push: Formula = Number(ZERO)
    if span.EA is not None and span.free_lengthening:
        push = given("EA", span.EA) * given("e", span.free_lengthening) / element.length
    elif 0 not in element.local_rows or not any(shares):
        return []
    return [(given("N", share, "0") if share else 0) + push * sign for share, sign in zip(shares, (1, -1), strict=True)]
