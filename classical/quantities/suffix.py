"""The unit that follows a number: kN/m², kip-ft, N.mm2, /°C."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import TYPE_CHECKING

from classical.errors import InputError
from classical.exact import ONE
from classical.quantities.catalogue import US_CUSTOMARY, Unit, find_unit
from classical.quantities.dimension import TEMPERATURE, Dimension
from classical.quantities.measure import Measure
from classical.quantities.tokens import FUNCTIONS, GREEK, RIGIDITIES, Token

if TYPE_CHECKING:
    from classical.quantities.units import Units


@dataclass(frozen=True)
class Setting:
    """What decides whether a name is a unit or a symbol."""

    units: Units | None = None
    dimension: Dimension | None = None
    known: Collection[str] | None = None

    def first_unit(self, token: Token, following: Token) -> Unit | None:
        """The unit that this token is when it follows a number."""
        name = token.text
        if token.kind != "name" or name in (self.known or ()):
            return None
        if name in ("°F", "degF"):
            raise InputError("°F is not converted: give the temperature and alpha as bare numbers, in the same degrees")
        if self.dimension and self.dimension.temperature and name in ("K", "C", "°", "deg"):
            return Unit(ONE, TEMPERATURE)
        if name == "t" and self.units is None and not token.spaced:
            return None
        if unit := find_unit(name):
            return unit
        self._refuse_lookalike(token, following)
        return None

    def starts_compound(self, token: Token, joint: Token, following: Token) -> Unit | None:
        """A doubtful letter that the next unit settles: k/ft, T/m, k-in."""
        if token.kind == following.kind == "name" and joint.text in ("/", "-", ".") and not joint.spaced:
            second = find_unit(following.text)
            if second and {token.text, following.text}.isdisjoint(self.known or ()):
                return find_unit(token.text, any_letter=True)
        return None

    def _refuse_lookalike(self, token: Token, following: Token) -> None:
        """4 M where a length belongs, or 2T in a problem in tonnes."""
        unit = find_unit(token.text, any_letter=True)
        if self.units is None or unit is None or unit.dimension != self.dimension or following.kind != "end":
            return
        if token.spaced or unit.size == self.units.size(unit.dimension):
            spelled = {"t": "tf", "k": "kip", "n": "N"}.get(token.text.lower(), token.text.lower())
            raise InputError(
                f"'{token.text}' is ambiguous: write {spelled} for the unit, or *{token.text} for a symbol"
            )

    def refuse_unknown_unit(self, token: Token) -> None:
        """A word that stands where a unit would, as in 30 mmm, must not pass for a symbol."""
        name = token.text
        is_word = name.isalpha() and len(name) > 1 and name not in (*RIGIDITIES, *FUNCTIONS)
        if self.units and self.known is None and is_word and name.lower() not in GREEK:
            raise InputError(f"'{name}' is not a known unit; for a symbol, write * before it, or put it in brackets")

    def measure(self, unit: Unit, name: str) -> Measure:
        """One of this unit, in the problem's units."""
        if not unit.dimension.force and not unit.dimension.length:
            return Measure(unit.size, unit.dimension)
        if self.units is None:
            raise InputError(
                f"'{name}' is ambiguous, since the problem sets no units: for the unit, add "
                f"units: {{force: kN, length: m}} (in Python, use Units.quantity); "
                f"for a symbol, multiply with *{'P*a' if name == 'Pa' else name}"
            )
        if name.lower() in ("ton", "tons") and self.units.force in US_CUSTOMARY:
            raise InputError(f"'{name}' may be 1000 kgf or 2000 lbf: write tf, or use kip")
        return Measure(unit.size / self.units.size(unit.dimension), unit.dimension)
