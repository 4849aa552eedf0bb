"""The ways people type a name: θ_B, thetaB, M_{AB}, Mab, X₁."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches
from typing import Generic, TypeVar

from classical.errors import InputError
from classical.quantities.spelling import shown
from classical.report.maths.greek import GREEK

Meaning = TypeVar("Meaning")

_SPELLED = str.maketrans(
    {letter: word for word, letter in GREEK.items() if len(letter) == 1}
    | {"∆": "Delta", "Θ": "theta", "Ψ": "psi"}
    | dict.fromkeys("′’‘`", "'")
)
_DECORATION = re.compile(r"\\(?:mathrm|text)|[\s_{}()\[\]$\\^,\-–]")
# A capital may be typed small, but these small letters are other quantities: a movement, and a unit load's forces.
_NEVER_SMALL = "VMN"
_NEAREST = 3


def squeezed(typed: str) -> str:
    """Without its subscript marks, brackets and spaces, and with Greek letters spelled out. A prime comes last."""
    plain = _DECORATION.sub("", unicodedata.normalize("NFKC", typed).translate(_SPELLED))
    return plain.replace("'", "") + "'" * plain.count("'")


class Spellings(Generic[Meaning]):
    """Finds a name as printed, then without its decoration, then in any letter case."""

    def __init__(self, names: Iterable[tuple[str, Meaning]]) -> None:
        self._meanings = dict(names)
        self._alike: dict[str, list[str]] = defaultdict(list)
        for name in self._meanings:
            self._alike[squeezed(name).casefold()].append(name)

    def get(self, typed: str) -> Meaning | None:
        if typed in self._meanings:
            return self._meanings[typed]
        plain = squeezed(typed)
        alike = self._alike.get(plain.casefold(), [])
        if plain[:1] in _NEVER_SMALL:
            alike = [name for name in alike if name[0] == plain[:1]]
        found = (
            [name for name in alike if squeezed(name) == plain]
            or [name for name in alike if plain[0].isupper() and name[0] == plain[0]]
            or alike
        )
        if any(self._meanings[name] != self._meanings[found[0]] for name in found):
            raise InputError(f"{shown(typed)} is ambiguous: write {' or '.join(found)}")
        return self._meanings[found[0]] if found else None

    def nearest(self, typed: str) -> list[str]:
        close = get_close_matches(squeezed(typed[:60]).casefold(), self._alike, n=_NEAREST, cutoff=0.5)
        return [name for key in close for name in self._alike[key]][:_NEAREST]
