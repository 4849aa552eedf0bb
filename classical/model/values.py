"""The values given to symbols, read in the light of where each symbol is used."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from classical.errors import InputError
from classical.exact import PI, Exact, symbol
from classical.exact.functions import evident_sign
from classical.model.conditions import Range
from classical.model.measured import constant, listed, plain
from classical.model.symbols import quantities
from classical.quantities.dimension import DEGREES, LENGTH, ROTATION, Dimension
from classical.quantities.limits import degree
from classical.quantities.measure import may_be_degrees
from classical.quantities.parsing import measure
from classical.quantities.spelling import shown

if TYPE_CHECKING:
    from classical.model.problem import Problem


class ValueReader:
    def __init__(self, problem: Problem) -> None:
        self.units = problem.units
        self.dimensions: dict[str, list[Dimension]] = defaultdict(list)
        self.in_geometry: set[str] = set()
        uses = {(at[0], at[-1], dimension, id(number)): number for at, dimension, number in quantities(problem)}
        for (key, field, dimension, _), number in uses.items():
            if key == "nodes":
                self.in_geometry |= number.symbols
            if dimension is not None:
                self._learn(number, dimension)
                if key == "members" and field in number.symbols and (number / symbol(str(field))).is_rational:
                    self._note(str(field), dimension)  # EI: 2EI

    def _learn(self, number: Exact, dimension: Dimension) -> None:
        """A symbol that stands alone, or in a plain sum of lengths or angles, has the dimension of its place."""
        is_plain_sum = dimension in (LENGTH, DEGREES) and degree(number) == 1 and number.denominator == 1
        for atom in number.atoms:
            if atom.kind == "symbol" and (is_plain_sum or number == symbol(atom.name)):
                self._note(atom.name, dimension)
            elif atom.kind in ("sin", "cos") and atom.argument is not None:
                for name in atom.argument.symbols:
                    is_in_degrees = "pi" not in {part.kind for part in (atom.argument / PI).atoms}
                    self._note(name, DEGREES if is_in_degrees else ROTATION)
            elif atom.argument is not None:
                self._learn(atom.argument, Dimension())

    def _note(self, name: str, dimension: Dimension) -> None:
        if dimension not in (*self.dimensions[name], Dimension()):
            self.dimensions[name].append(dimension)

    def value(self, name: str, given: object) -> Exact:
        if name == "x":
            raise InputError("x is the distance along a member, and takes no value")
        dimensions = self.dimensions[name]
        if DEGREES in dimensions and ROTATION in dimensions:
            raise InputError(f"it is used both in degrees and in radians: write cos({name} deg) and sin({name} deg)")
        found = measure(given, self.units, dimensions[0] if dimensions else None)
        is_bare = not isinstance(given, Exact) and found.dimension is None
        if dimensions == [ROTATION] and is_bare and may_be_degrees(found.number):
            raise InputError(f"{shown(given)} is ambiguous: write {given}deg for degrees or {given} rad for radians")
        try:
            number = found.expressed_as(
                found.dimension if found.dimension in dimensions or not dimensions else dimensions[0]
            )
        except InputError as error:
            raise InputError(f"{shown(given)}: {error}") from None
        if name in self.in_geometry and {DEGREES, ROTATION}.isdisjoint(dimensions) and evident_sign(number) == -1:
            raise InputError(f"a symbol in the nodes' positions is positive, so it cannot be {plain(number)}")
        return constant(number, None, None)

    def choices(self, name: str, given: Any) -> tuple[Exact, ...] | Range:
        if isinstance(given, Range):
            return given
        if isinstance(given, Mapping):
            if not {"from", "to"} <= given.keys() <= {"from", "to", "step"}:
                raise InputError("a range needs `from` and `to`, and may have a `step`")
            return Range(*(self.value(name, given.get(key, 1)) for key in ("from", "to", "step")))
        if not (items := listed(given)):
            raise InputError("the list of values is empty")
        return tuple(self.value(name, item) for item in items)
