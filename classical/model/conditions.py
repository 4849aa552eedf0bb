"""What the symbols of a problem must satisfy, and the values that an exam may give them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, Literal

from classical.errors import InputError
from classical.exact import Exact
from classical.exact.functions import evident_sign
from classical.model.faults import refusal
from classical.model.measured import Measured, plain
from classical.quantities import Units, Vocabulary, limits, quantity
from classical.quantities.dimension import Dimension
from classical.quantities.parsing import measure, with_values
from classical.quantities.spelling import shown

Relation = Literal["<", "<=", ">", ">=", "=", "!="]

_SIGNS: dict[Relation, tuple[int, ...]] = {"<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1), "=": (0,), "!=": (-1, 1)}
_RELATIONS = Vocabulary[Relation]("relation", {"<": "", "<=": "≤ ⩽ =<", ">": "", ">=": "≥ ⩾", "=": "==", "!=": "≠ <>"})
_RELATION = re.compile(r"([<>=!≤≥⩽⩾≠]+)")


@dataclass(frozen=True)
class Condition(Measured):
    """One entry of `require`."""

    left: Exact
    relation: Relation
    right: Exact

    DIMENSIONS: ClassVar[Mapping[str, Dimension]] = dict.fromkeys(("left", "right"), Dimension())

    def _settle(self) -> None:
        self._set("relation", _RELATIONS[self.relation])

    def holds(self, values: Mapping[str, object] | None = None) -> bool | None:
        """True or False, or None while the symbols left over leave it open."""
        exact = {name: quantity(value) for name, value in (values or {}).items()}
        sign = evident_sign(with_values(self.left - self.right, exact))
        return None if sign is None else sign in _SIGNS[self.relation]

    def __str__(self) -> str:
        return f"{plain(self.left)} {self.relation} {plain(self.right)}"


def conditions(given: object, units: Units | None) -> list[Condition]:
    """One condition, or the links of a chain such as 0 < a < L."""
    if isinstance(given, Condition):
        return [given]
    limits.require_within(len(str(given)), limits.QUANTITY_LENGTH, "characters in a condition")
    parts = _RELATION.split(str(given))
    if len(parts) < 3:
        raise InputError(f"{shown(given)} compares nothing: write a condition such as a < L")
    sides = [measure(side.strip(), units).number for side in parts[::2]]
    return [Condition(sides[i], _RELATIONS[sign], sides[i + 1]) for i, sign in enumerate(parts[1::2])]


@dataclass(frozen=True)
class Range(Measured):
    """The values of an exam parameter from `start` to `stop`, both included."""

    start: Exact
    stop: Exact
    step: Exact

    DIMENSIONS: ClassVar[Mapping[str, Dimension]] = dict.fromkeys(("start", "stop", "step"), Dimension())
    POSITIVE = ("step",)

    def _settle(self) -> None:
        steps = (self.stop - self.start) / self.step
        if not steps.is_rational:
            raise InputError("a range needs plain numbers")
        if steps.fraction < 0:
            raise refusal("to", f"the range runs backwards, from {plain(self.start)} to {plain(self.stop)}")
