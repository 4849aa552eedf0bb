"""A whole problem: the structure, its loads, and what is asked."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from importlib import import_module
from typing import Any

from classical.exact import Exact
from classical.model import checks, coercion, slips, symbols
from classical.model.conditions import Condition, Range
from classical.model.faults import Findings, Origin
from classical.model.loads import Load
from classical.model.members import Member
from classical.model.supports import Support
from classical.model.targets import Target
from classical.quantities.units import Units


@dataclass(frozen=True)
class Problem:
    """Takes its parts in any form that a file could give them, and refuses a problem that makes no sense."""

    nodes: Mapping[str, tuple[Exact, Exact]]
    members: Mapping[str, Member]
    supports: Mapping[str, Support]
    loads: tuple[Load, ...] = ()
    _: KW_ONLY
    hinges: tuple[str, ...] = ()
    title: str = ""
    units: Units | None = None
    values: Mapping[str, Exact] = field(default_factory=dict)
    method: str | None = None
    redundants: tuple[Target, ...] | None = None
    find: tuple[Target, ...] = ()
    vary: Mapping[str, tuple[Exact, ...] | Range] = field(default_factory=dict)
    require: tuple[Condition, ...] = ()
    allowable_stress: Exact | None = None
    deflection_limit: Exact | None = None  # a length; the symbol `span` in it stands for each span's own length
    question: str = ""
    points: Exact | None = None
    origin: Origin | None = field(default=None, compare=False, repr=False)

    def __post_init__(self) -> None:
        findings = Findings()
        coercion.settle(self, findings)
        checks.check(self, findings)
        findings.refuse()

    def _repr_svg_(self) -> str:
        """Jupyter asks the problem itself for its picture, so this one call reaches up, and only when it is made."""
        return str(import_module("classical.surveys.drawing").Picture(self).svg())

    def is_hinged(self, member: str, node: str) -> bool:
        """Whether no moment passes between this member and this node of it."""
        found = self.members[member]
        return found.type == "bar" or node in found.hinges or node in self.hinges

    @cached_property
    def symbols(self) -> frozenset[str]:
        """Every symbol that the problem uses, with a value or not; never x, nor the `span` of a deflection limit."""
        return frozenset(symbols.first_places(self))

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """Likely slips that are no reason to refuse."""
        found = slips.likely_slips(self.substituted())
        return tuple(dict.fromkeys(self.origin.located(*slip) if self.origin else slip[1] for slip in found))

    def with_values(self, values: Mapping[str, Any]) -> Problem:
        """The same problem with these values beside its own, or in place of them."""
        return (
            replace(self, values={**self.values, **{str(name): value for name, value in values.items()}})
            if values
            else self
        )

    def substituted(self) -> Problem:
        """The problem with its `values` put in everywhere."""
        return self._substituted if self.values else self

    @cached_property
    def _substituted(self) -> Problem:
        return replace(self, **symbols.substituted_fields(self))

    def target(self, text: str | Target) -> Target:
        """Something to find in this problem, such as "AB.M@2"."""
        return checks.checked_target(self, Target.of(text, self.units))

    def redundant(self, text: str | Target) -> Target:
        """A redundant of this problem, such as "B.fy"."""
        return checks.checked_redundant(self, Target.of(text, self.units))
