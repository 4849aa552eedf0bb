"""Fixed-end forces: what the joints exert on a member, in its own axes, while they are held still."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from classical.exact import ZERO, Piecewise
from classical.exact.formula import Formula, Name, Number, add, given
from classical.mechanics.deformation import turning
from classical.mechanics.forces import Forces
from classical.mechanics.span import Span
from classical.mechanics.structure import End, ends_of
from classical.methods.common.fixed_end import FixedEnd, fixed_end_moments
from classical.methods.common.names import Names
from classical.methods.common.working import Quantity, Unknown, Working
from classical.methods.stiffness.element import AXIAL, ROTATIONS, SHEARS, Element
from classical.quantities.dimension import FORCE, ROTATION


class Rotation(NamedTuple):
    angle: Quantity
    integrand: Piecewise


@dataclass(frozen=True)
class FixedForces:
    terms: Sequence[FixedEnd]  # the table's formulas, where they apply
    clamped: Mapping[End, Quantity]  # their sums
    rotations: Sequence[Rotation]  # as a simple beam, where no table applies
    rows: Mapping[int, Quantity]  # the entries of Qᶠ by row; the others are zero

    def formula(self, row: int) -> Formula:
        return self.rows[row].name if row in self.rows and self.rows[row].value else Number(ZERO)


def fixed_forces(working: Working, names: Names, element: Element) -> FixedForces:
    span = element.span
    held = [end for end in ends_of(span.name) if not span.hinged[end.side]]
    is_in_tables = span.GAs is None and not span.has_rigid_ends
    terms = fixed_end_moments(span, 1) if is_in_tables and held else []
    clamped = _table_moments(working, names, span.name, terms) if terms else {}
    turns = {} if is_in_tables else _simple_rotations(working, names, span, held)

    if turns:
        moments = _turned_back(working, names, element, turns)
    elif clamped and len(held) == 1:
        (end,) = held
        released = clamped[end].name - clamped[end.far].name / 2
        moments = {end: working.define(names.released_fixed_end_moment(end), released)}
    else:
        moments = clamped
    rows = {ROTATIONS[end.side]: moment for end, moment in moments.items()}
    rows |= _force_rows(working, names, element, moments)
    return FixedForces(terms, clamped, list(turns.values()), rows)


def _table_moments(working: Working, names: Names, member: str, terms: Sequence[FixedEnd]) -> dict[End, Quantity]:
    return {
        end: working.define(names.fixed_end_moment(end), add(term.moments[end.side] for term in terms))
        for end in ends_of(member)
    }


def _simple_rotations(working: Working, names: Names, span: Span, held: Sequence[End]) -> dict[End, Rotation]:
    """How far the loads would turn each held end, if the member were a simple beam."""
    if not (span.simple.M or span.curvature):
        return {}
    turns = {}
    for end in held:
        integrand = turning(Forces(names.structure, {}), span, end.moment.kind) * (1 if end.side else -1)
        alpha = Unknown(Name("alpha", names.index(end)), ROTATION, names.at_end("stiffness.simple_rotation", end))
        turns[end] = Rotation(working.define(alpha, integrand.integral()), integrand)
    return turns


def _turned_back(
    working: Working, names: Names, element: Element, turns: Mapping[End, Rotation]
) -> dict[End, Quantity]:
    """The moments that undo those rotations."""
    moments = {}
    for end in turns:
        needed = add(_rotational(element, end, other) * turn.angle.name for other, turn in turns.items())
        moments[end] = working.define(names.fixed_end_moment(end), -needed)
    return moments


def _force_rows(
    working: Working, names: Names, element: Element, moments: Mapping[End, Quantity]
) -> dict[int, Quantity]:
    """The shears, which balance the loads and the end moments, then the axial forces."""

    def define(letter: str, end: End, key: str, formula: Formula) -> Quantity:
        return working.define(Unknown(Name(letter, names.index(end)), FORCE, names.at_end(key, end)), formula)

    span, rows = element.span, {}
    couple = add(moment.name for moment in moments.values()) / given("L", span.length)
    for end, simple, sign in zip(ends_of(span.name), (span.simple.start.y, span.simple.end.y), (1, -1), strict=True):
        if simple or moments:
            shear = (given("R", simple, "0") if simple else 0) + couple * sign
            rows[SHEARS[end.side]] = define("FEV", end, "stiffness.fixed_shear", shear)
    for end, formula in zip(ends_of(span.name), _axial(element), strict=False):
        rows[AXIAL[end.side]] = define("FEN", end, "stiffness.fixed_axial", formula)
    return rows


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
