"""Loads as a textbook figure gives them: a size and a direction."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar, Literal

from classical.errors import InputError
from classical.exact import Exact, Polynomial
from classical.model.faults import refusal
from classical.model.measured import Measured, name_of
from classical.model.words import DIRECTIONS, SPREADS, TURNS
from classical.quantities import Units, quantity, suggestion
from classical.quantities.dimension import (
    DEGREES,
    FORCE,
    FORCE_PER_LENGTH,
    LENGTH,
    MOMENT,
    ROTATION,
    TEMPERATURE,
    Dimension,
)
from classical.quantities.spelling import shown
from classical.quantities.tokens import GREEK

# A word, or an angle in degrees anticlockwise from +x. `normal` is local −y and `axial` is local +x.
Direction = Literal["down", "up", "left", "right", "normal", "axial"] | Exact
Turn = Literal["cw", "ccw"]
Dimensions = Mapping[str, Dimension]

_ANGLE_NAMES = (*GREEK, *"αβγθφψ")


class _Load(Measured):
    @classmethod
    def read_field(cls, key: str, given: Any, units: Units | None = None) -> Any:
        if key == "direction" and isinstance(given, str):
            if word := DIRECTIONS.get(given):
                return word
            _refuse_misspelt_direction(given, units)
        return super().read_field(key, given, units)

    def _settle(self) -> None:
        given = vars(self)
        for key in ("node", "member", "support"):
            if given.get(key) is not None:
                self._set(key, name_of(given[key]))
        if "direction" in given and "direction" not in self.DIMENSIONS:
            self._set("direction", TURNS[given["direction"]])
        if "at" in given:
            _require_one_place(given["node"], given["member"], given["at"])
        if given.get("direction") in ("normal", "axial") and given.get("member") is None:
            raise refusal("direction", f"'{given['direction']}' needs a member: use down, up, left, right or an angle")


def _refuse_misspelt_direction(text: str, units: Units | None) -> None:
    """A word must not pass for a symbolic angle, which has a Greek name or stands in brackets."""
    if text.strip().startswith("("):
        return
    names = quantity(text, DEGREES, units).symbols
    if any(name.rstrip("_0123456789") not in _ANGLE_NAMES for name in names):
        advice = suggestion(text, DIRECTIONS.words)
        raise InputError(f"unknown direction {shown(text)} (a symbolic angle goes in brackets){advice}")


def _require_one_place(node: str | None, member: str | None, at: Exact | None) -> None:
    if (node is None) == (member is None):
        raise InputError("give either `node`, or `member` and `at`")
    if member is not None and at is None:
        raise InputError(f"`at` is missing: how far along {member} does it act?")
    if node is not None and at is not None:
        raise refusal("at", "a load on a node has no position; use `member` with `at`")


@dataclass(frozen=True)
class Force(_Load):
    """On a node, or on a member at a distance from its start."""

    size: Exact
    _: KW_ONLY
    node: str | None = None
    member: str | None = None
    at: Exact | None = None
    direction: Direction = "down"

    DIMENSIONS: ClassVar[Dimensions] = {"size": FORCE, "at": LENGTH, "direction": DEGREES}


@dataclass(frozen=True)
class Couple(_Load):
    size: Exact
    _: KW_ONLY
    direction: Turn
    node: str | None = None
    member: str | None = None
    at: Exact | None = None

    DIMENSIONS: ClassVar[Dimensions] = {"size": MOMENT, "at": LENGTH}


@dataclass(frozen=True)
class Distributed(_Load):
    """Uniform, a polynomial in x from the member's start, or linear between the sizes at `start` and `end`."""

    size: Exact | tuple[Exact, Exact]
    _: KW_ONLY
    member: str
    start: Exact | None = None
    end: Exact | None = None
    direction: Direction = "down"
    per: Literal["length", "projection"] = "length"

    DIMENSIONS: ClassVar[Dimensions] = {"size": FORCE_PER_LENGTH, "start": LENGTH, "end": LENGTH, "direction": DEGREES}
    PAIRS = ("size",)

    @classmethod
    def may_vary(cls, key: str) -> bool:
        return key == "size"

    def _settle(self) -> None:
        super()._settle()
        self._set("per", SPREADS[self.per])
        if isinstance(self.size, Exact) and "x" in self.size.symbols:
            try:
                Polynomial.of(self.size)
            except ValueError as error:
                raise refusal("size", str(error)) from None


@dataclass(frozen=True)
class Settlement(_Load):
    """A movement of a support, or of the ground under its spring."""

    size: Exact
    _: KW_ONLY
    support: str
    direction: Direction = "down"

    DIMENSIONS: ClassVar[Dimensions] = {"size": LENGTH, "direction": DEGREES}


@dataclass(frozen=True)
class SupportRotation(_Load):
    """In radians."""

    size: Exact
    _: KW_ONLY
    support: str
    direction: Turn

    DIMENSIONS: ClassVar[Dimensions] = {"size": ROTATION}


@dataclass(frozen=True)
class Temperature(_Load):
    """A rise, the same throughout or as (top, bottom), top being the local +y face."""

    size: Exact | tuple[Exact, Exact]
    _: KW_ONLY
    member: str

    DIMENSIONS: ClassVar[Dimensions] = {"size": TEMPERATURE}
    PAIRS = ("size",)

    @property
    def faces(self) -> tuple[Exact, Exact]:
        return self.size if isinstance(self.size, tuple) else (self.size, self.size)


@dataclass(frozen=True)
class Misfit(_Load):
    """The member was made too long by this much."""

    size: Exact
    _: KW_ONLY
    member: str

    DIMENSIONS: ClassVar[Dimensions] = {"size": LENGTH}


Load = Force | Couple | Distributed | Settlement | SupportRotation | Temperature | Misfit
