"""Loads as a textbook figure gives them: a size and a direction."""

from dataclasses import KW_ONLY, dataclass
from typing import Literal

from classical.exact import Exact

# A word, or an angle in degrees anticlockwise from +x. `normal` is local −y and `axial` is local +x.
Direction = Literal["down", "up", "left", "right", "normal", "axial"] | Exact
Turn = Literal["cw", "ccw"]


@dataclass(frozen=True)
class Force:
    """On a node, or on a member at a distance from its start."""

    size: Exact
    _: KW_ONLY
    node: str | None = None
    member: str | None = None
    at: Exact | None = None
    direction: Direction = "down"


@dataclass(frozen=True)
class Couple:
    size: Exact
    _: KW_ONLY
    direction: Turn
    node: str | None = None
    member: str | None = None
    at: Exact | None = None


@dataclass(frozen=True)
class Distributed:
    """Uniform, a polynomial in x from the member's start, or linear between the sizes at `start` and `end`."""

    size: Exact | tuple[Exact, Exact]
    _: KW_ONLY
    member: str
    start: Exact | None = None
    end: Exact | None = None
    direction: Direction = "down"
    per: Literal["length", "projection"] = "length"


@dataclass(frozen=True)
class Settlement:
    """A movement of a support, or of the ground under its spring."""

    size: Exact
    _: KW_ONLY
    support: str
    direction: Direction = "down"


@dataclass(frozen=True)
class SupportRotation:
    """In radians."""

    size: Exact
    _: KW_ONLY
    support: str
    direction: Turn


@dataclass(frozen=True)
class Temperature:
    """A rise, the same throughout or as (top, bottom), top being the local +y face."""

    size: Exact | tuple[Exact, Exact]
    _: KW_ONLY
    member: str

    @property
    def faces(self) -> tuple[Exact, Exact]:
        return self.size if isinstance(self.size, tuple) else (self.size, self.size)


@dataclass(frozen=True)
class Misfit:
    """The member was made too long by this much."""

    size: Exact
    _: KW_ONLY
    member: str


Load = Force | Couple | Distributed | Settlement | SupportRotation | Temperature | Misfit
