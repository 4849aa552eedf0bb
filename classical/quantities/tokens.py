"""A quantity's text as numbers, names and signs."""

import re
import unicodedata
from collections.abc import Collection
from typing import Literal, NamedTuple

from classical.errors import InputError
from classical.quantities import limits
from classical.quantities.catalogue import find_unit
from classical.quantities.numerals import NUMERAL
from classical.quantities.spelling import shown, splittings

FUNCTIONS = ("sqrt", "sin", "cos", "tan")
RIGIDITIES = ("EI", "EA", "GA", "GAs")
GREEK = (
    "alpha",
    "beta",
    "gamma",
    "delta",
    "epsilon",
    "theta",
    "lambda",
    "mu",
    "nu",
    "pi",
    "rho",
    "phi",
    "psi",
    "omega",
)

_SAME = {"-": "−–—‐‑‒﹣", "*": "×·⋅∙•∗✕", "/": "÷∕⁄", "°": "º˚", "(": "[", ")": "]", "'": "’′"}
_PLAIN = str.maketrans({sign: plain for plain, signs in _SAME.items() for sign in signs})
_RAISED = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_VULGAR = re.compile(r"(?:(?<![\w.,^/])([0-9]+) ?)?([¼-¾⅐-⅞])")
_REWRITES = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"\*\*", "^"),
        (r"\s+", " "),
        (" per ", "/"),
        ("π", " pi "),
        ("√", " sqrt "),
        (r"\b(sqrt|sin|cos|tan)(?=[0-9])", r"\1 "),
        (r"(?<=[0-9])(?: ?[xX] ?(?=10 ?\^)| [xX] (?=[0-9]))", "*"),  # the letter x as a times sign
        (r"(?<=[0-9]) 1/(?=°|deg|[KC]$)", "/"),  # 12e-6 1/K
        (r"° (?=[CF]\b)", "°"),
        (r"(?<=/m)'", ""),  # kN/m', a metre run in Indonesian and Dutch practice
    )
]
_TOKEN = re.compile(rf"( ?)(?:({NUMERAL})|(°[CFK]?|[^\W\d_]\w*)|(.))")


class Token(NamedTuple):
    kind: Literal["number", "name", "sign", "end"]
    text: str
    spaced: bool = False  # a space stands before it


def tokenize(text: str, known: Collection[str] | None) -> list[Token]:
    """Where the symbols are `known`, those run together come apart."""
    limits.require_within(len(text), limits.QUANTITY_LENGTH, "characters in a quantity")
    tokens = []
    for space, number, name, sign in _TOKEN.findall(_plain(text)):
        if name:
            limits.require_within(len(name), limits.NAME_LENGTH, "characters in a name")
            first, *rest = _names(name, known)
            tokens += [Token("name", first, bool(space)), *(Token("name", part) for part in rest)]
        else:
            tokens.append(Token("number" if number else "sign", number or sign, bool(space)))
    return [*tokens, Token("end", "")]


def _plain(text: str) -> str:
    if not text.isascii():
        text = _RAISED.sub(lambda raised: f"^({raised[0]})", text)
        text = _VULGAR.sub(lambda mixed: f"({mixed[1] or 0}+{mixed[2]})", text)
        text = unicodedata.normalize("NFKC", text.translate(_PLAIN))
    text = text.translate(_PLAIN)
    for pattern, plain in _REWRITES:
        text = pattern.sub(plain, text)
    return text.strip()


def _names(name: str, known: Collection[str] | None) -> tuple[str, ...]:
    if name.lower() in FUNCTIONS:
        return (name.lower(),)
    if known is None or name in known or (name != "Pa" and find_unit(name)):
        return (name,)
    ways = splittings(name, {*known, "pi", *FUNCTIONS})
    if len(ways) > 1:
        raise InputError(f"{shown(name)} is ambiguous: write {' or '.join('*'.join(way) for way in ways)}")
    return ways[0] if ways else (name,)
