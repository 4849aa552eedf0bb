"""A member's stiffness matrix, in its own axes and in the structure's.

Every matrix here is 6×6, for the movements x, y and rz of the start and then of the end. A bar and a span of a
continuous beam use only some of those rows, and are printed with those alone.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from classical.exact import ONE, ZERO, Exact, Linear
from classical.exact.formula import Formula, Given, Number, Operand, given
from classical.exact.matrices import Grid, congruent, product
from classical.mechanics.restraints import AXES
from classical.mechanics.span import Span
from classical.mechanics.structure import Freedom
from classical.methods.stiffness.freedoms import Freedoms

# Sets of rows.
AXIAL, SHEARS, ROTATIONS = (0, 3), (1, 4), (2, 5)
ALL, BENDING, TRANSLATIONS = (0, 1, 2, 3, 4, 5), (1, 2, 4, 5), (0, 1, 3, 4)
_O = Number(ZERO)


class _Bending(NamedTuple):
    """The bending entries of k. Pairs are for the start and the end."""

    shear: Formula = _O  # of a unit sway
    sway: Sequence[Formula] = (_O, _O)  # the end moments of a unit sway
    near: Sequence[Formula] = (_O, _O)  # the moment that turns an end through a unit angle
    far: Formula = _O  # what that carries over


@dataclass(frozen=True, eq=False)
class Element:
    span: Span
    movements: Sequence[Linear[int]]  # of its ends in global axes, in terms of the numbered freedoms
    local_rows: Sequence[int]
    global_rows: Sequence[int]

    @cached_property
    def shear_ratio(self) -> Given | None:
        """φ, the deflection in shear over that in bending."""
        span = self.span
        if span.EI is None or span.GAs is None or all(span.hinged):
            return None
        return given("phi", 12 * given("EI", span.EI) / (given("GAs", span.GAs) * self.length**2))

    @property
    def length(self) -> Given:
        """Of the part that deforms."""
        return given("l" if self.span.has_rigid_ends else "L", self.span.flexible_length)

    @property
    def condensed_row(self) -> int | None:
        """A hinge beyond a rigid end is not in the table, so its rotation is eliminated afterwards."""
        span = self.span
        return ROTATIONS[span.hinged.index(True)] if span.has_rigid_ends and sum(span.hinged) == 1 else None

    @cached_property
    def table(self) -> list[list[Formula]]:
        """The textbook's matrix for the part that deforms."""
        axial = _O if self.span.EA is None else given("EA", self.span.EA) / self.length
        shear, (start, end), (first, last), across = self._bending_terms()
        return [
            [axial, _O, _O, -axial, _O, _O],
            [_O, shear, start, _O, -shear, end],
            [_O, start, first, _O, -start, across],
            [-axial, _O, _O, axial, _O, _O],
            [_O, -shear, -start, _O, shear, -end],
            [_O, end, across, _O, -end, last],
        ]

    def _bending_terms(self) -> _Bending:
        span, L, phi = self.span, self.length, self.shear_ratio
        if span.EI is None or all(span.hinged):
            return _Bending()
        EI = given("EI", span.EI)

        def held(factor: Operand, power: int) -> Formula:
            return factor * EI / ((1 + phi) * L**power if phi else L**power)

        def propped(power: int) -> Formula:
            return 12 * EI / ((4 + phi) * L**power) if phi else 3 * EI / L**power

        if span.hinged == (True, False) and not span.has_rigid_ends:
            return _Bending(propped(3), (_O, propped(2)), (_O, propped(1)))
        if span.hinged == (False, True) and not span.has_rigid_ends:
            return _Bending(propped(3), (propped(2), _O), (propped(1), _O))
        near, far = (held(4 + phi, 1), held(2 - phi, 1)) if phi else (held(4, 1), held(2, 1))
        return _Bending(held(12, 3), (held(6, 2), held(6, 2)), (near, near), far)

    @cached_property
    def flexible(self) -> Grid:
        return [[entry.evaluate({}) for entry in row] for row in self.table]

    @cached_property
    def arms(self) -> Grid:
        """H: the movements where the rigid ends stop, from those of the joints."""
        arms = [[ONE if i == j else ZERO for j in ALL] for i in ALL]
        arms[1][2], arms[4][5] = self.span.flexible[0], self.span.flexible[1] - self.span.length
        return arms

    @cached_property
    def with_arms(self) -> Grid:
        return congruent(self.flexible, self.arms) if self.span.has_rigid_ends else self.flexible

    @cached_property
    def k(self) -> Grid:
        k, r = self.with_arms, self.condensed_row
        return k if r is None else [[k[i][j] - k[i][r] * k[r][j] / k[r][r] for j in ALL] for i in ALL]

    @cached_property
    def rotation(self) -> Grid:
        """T, which gives local movements from global ones."""
        return [[entry.evaluate({}) for entry in row] for row in self.rotation_table]

    @cached_property
    def rotation_table(self) -> list[list[Formula]]:
        c, s = given("c", self.span.cos), given("s", self.span.sin)
        turn: list[list[Formula]] = [[c, s, _O], [-s, c, _O], [_O, _O, Number(ONE)]]
        return [[*row, _O, _O, _O] for row in turn] + [[_O, _O, _O, *row] for row in turn]

    @cached_property
    def global_k(self) -> Grid:
        return congruent(self.k, self.rotation)

    @cached_property
    def numbers(self) -> list[int]:
        """The freedoms that move this member."""
        return sorted({number for row in self.global_rows for number in self.movements[row].coefficients})

    @cached_property
    def links(self) -> Grid:
        """A: its end movements for a unit of each of `numbers`."""
        return [[movement[number] for number in self.numbers] for movement in self.movements]

    @cached_property
    def location(self) -> list[int] | None:
        """The freedom at each global row, or 0. None where an end moves by some other multiple of the freedoms."""
        rows = [self.movements[row].coefficients for row in self.global_rows]
        return [next(iter(row), 0) for row in rows] if all(list(row.values()) in ([], [1]) for row in rows) else None

    @cached_property
    def share(self) -> Grid:
        """What it adds to K, in the rows and columns `numbers`."""
        return congruent(self.global_k, self.links) if self.numbers else []

    @cached_property
    def local_links(self) -> Grid:
        """TA: its local end movements for a unit of each of `numbers`."""
        return product(self.rotation, self.links) if self.numbers else [[] for _ in ALL]

    @property
    def imposed(self) -> list[Exact]:
        """Its end movements while every numbered freedom is held."""
        return [movement.constant for movement in self.movements]


def element_of(span: Span, freedoms: Freedoms, is_beam: bool) -> Element:
    movements = [freedoms.movement(Freedom(node, axis)) for node in span.nodes for axis in AXES]
    if span.is_bar and not (span.simple.start.y or span.simple.end.y):
        return Element(span, movements, AXIAL, TRANSLATIONS)
    return Element(span, movements, BENDING, BENDING) if is_beam else Element(span, movements, ALL, ALL)
