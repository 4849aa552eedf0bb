"""A whole problem: the structure, its loads, and what is asked."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal

from classical.exact import Exact
from classical.model.loads import Load
from classical.model.members import Member
from classical.model.supports import Support
from classical.model.targets import Target
from classical.quantities.units import Units


@dataclass(frozen=True)
class Condition:
    """One entry of `require`."""

    left: Exact
    relation: Literal["<", "<=", ">", ">=", "=", "!="]
    right: Exact


@dataclass(frozen=True)
class Range:
    """The values of an exam parameter from `start` to `stop`, both included."""

    start: Exact
    stop: Exact
    step: Exact


@dataclass(frozen=True)
class Problem:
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

    def is_hinged(self, member: str, node: str) -> bool:
        """Whether no moment passes between this member and this node of it."""
        found = self.members[member]
        return found.type == "bar" or node in found.hinges or node in self.hinges
