"""The choices that change a method's working, though never its answers."""

from dataclasses import dataclass
from typing import Literal

from classical.errors import InputError
from classical.model import Target


@dataclass(frozen=True)
class Options:
    signs: Literal["clockwise", "anticlockwise"] = "clockwise"  # of end moments, where a method has a choice
    full_equations: bool = False  # no 3EI/L shortcut at pinned ends
    primaries: tuple[tuple[Target, ...], ...] = ()  # further choices of redundants to work beside the first
    precision: int = 4  # significant digits to which moment distribution is carried

    @property
    def sense(self) -> int:
        """The factor between an anticlockwise value and one in the chosen signs."""
        return 1 if self.signs == "anticlockwise" else -1

    def __post_init__(self) -> None:
        if self.signs not in ("clockwise", "anticlockwise"):
            raise InputError(f"signs is clockwise or anticlockwise, not {self.signs!r}")
        if not isinstance(self.precision, int) or not 1 <= self.precision <= 10:
            raise InputError(f"precision is a whole number from 1 to 10, not {self.precision!r}")
