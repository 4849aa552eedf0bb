"""How symbols and names are set, and the order in which engineers write them."""

import re
from functools import cache

from classical.report.maths.greek import GREEK
from classical.report.maths.nodes import Digits, Letter, Math, Script, Sign, Word, row

RIGIDITIES = ("E", "G", "EI", "EA", "AE", "GAs", "GA", "I", "A", "k")
_LOADS = ("w", "q", "p", "P", "F", "W", "Q", "M")
_CAUSES = ("γ", "ρ", "α", "dT", "ΔT", "T", "Δ", "δ", "θ", "φ", "ψ")  # weight, heat and movement
_SPANS = ("L", "l")
_POSITIONS = ("x", "s", "z", "ξ")
_ORDER = (*_LOADS, *RIGIDITIES, *_CAUSES, "", "H", *_SPANS, *_POSITIONS)  # any other symbol stands at ""

_PRIMES = {1: Sign("′"), 2: Sign("″")}
_CASE = re.compile(r"([HVMNRTn]|S[xy])(\d+|u\d*)")  # a force in one load case: V0, n2, Mu
_INDEXED = re.compile(r"([^_]+)_(.+)|(\D+)(\d+)", re.S)


@cache
def _split(symbol: str) -> tuple[str, str]:
    """The letter and the index: w1 and w_1 are both w₁."""
    found = _INDEXED.fullmatch(symbol)
    letter, index = (found[1] or found[3], found[2] or found[4]) if found else (symbol, "")
    return _greek(letter), index


def _greek(letter: str) -> str:
    return "Δ" + letter[-1] if re.fullmatch("Delta[A-Z]", letter) else GREEK.get(letter, letter)


def is_load(symbol: str) -> bool:
    return _split(symbol)[0] in _LOADS


def is_rigidity(symbol: str) -> bool:
    return _split(symbol)[0] in RIGIDITIES


def is_position(symbol: str) -> bool:
    return _split(symbol)[0] in _POSITIONS


@cache
def place_in_product(symbol: str, below: bool = False) -> tuple[int, str, int, str]:
    """Loads, rigidities, then lengths: wL², EIθ, aL. Below the line, rigidities come last."""
    letter, index = _split(symbol)
    place = _ORDER.index(letter if letter in _ORDER else "")
    return place + len(_ORDER) * (below and is_rigidity(symbol)), letter.swapcase(), len(index), index


def place_in_sum(symbol: str) -> tuple[bool, bool, tuple[int, str, int, str]]:
    """A sum runs down the powers of its span: 6L² − 8aL + 3a²."""
    return not (is_load(symbol) or is_rigidity(symbol)), _split(symbol)[0] not in _SPANS, place_in_product(symbol)


@cache
def symbol_math(symbol: str) -> Math:
    """A symbol of the problem."""
    letter, index = _split(symbol)
    return _indexed(letter, _greek(index), upright=False)


@cache
def name_math(letter: str, index: str = "") -> Math:
    """A quantity of the working. Its index is the user's own name for a joint or a member, and stays as typed."""
    if primes := _PRIMES.get(len(letter) - len(bare := letter.rstrip("'"))):
        return row(name_math(bare), Script(primes, index_math(index)) if index else primes)
    if case := _CASE.fullmatch(letter):
        mark = index_math(case[2])
        return Script(Letter(case[1]), row(mark, Sign(","), index_math(index)) if index else mark)
    abbreviation = len(letter) > 1 and letter.isascii() and letter.isupper() and letter.isalpha()
    return _indexed(_greek(letter), index, upright=abbreviation and letter not in RIGIDITIES)


def index_math(index: str) -> Math:
    if re.fullmatch("[0-9]+(_[0-9]+)*", index):
        return (
            row(*[part for number in index.split("_") for part in (Sign(","), Digits(number))][1:])
            if "_" in index
            else Digits(index)
        )
    return Word(index) if len(index) > 2 and index.isalpha() and index.islower() else Letter(index)


def _indexed(letter: str, index: str, upright: bool) -> Math:
    if letter == "GAs":
        letter, index = "GA", "s" + index
    base = Word(letter) if upright else Letter(letter)
    return Script(base, index_math(index)) if index else base
