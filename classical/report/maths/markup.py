"""The mathematics that wording files hold between dollar signs.

- Letters are italic, each by itself (`wL^2`), except EI, EA, GAs, dx, ds and dT. FEM, DF, COF, cos, sin, tan, max, maks
  and min are upright, and so is a word in double quotes. Greek is typed as itself or by name (`θ`, `theta`).
- `_` takes the digits or the letters that follow (`M_AB`, `f_12`), and `^` the digits or one character (`L^2`, `T^T`).
  Braces give either of them more: `M_{i+1}`, `∫_0^{L/2}`. The characters ² and ₁ work too.
- `{2EI}/{L}`, with braces on both sides, is a stacked fraction, and so is ½. Any other slash stays a slash.
- `√` takes the number, letter or group after it. The brackets ( ), [ ] and ⟨ ⟩ must pair.
- `-` is a minus, `'` and `''` are primes, and `<=`, `>=` and `...` are ≤, ≥ and …. Any other sign stands for itself.
- A point between digits becomes the language's decimal mark. A combining macron stays on its letter: `x̄`.
- A space between two factors is a thin space (`M dx`); other spaces mean nothing.
"""

import re
import unicodedata
from functools import lru_cache

from classical.report.maths.arithmetic import joined
from classical.report.maths.greek import GREEK
from classical.report.maths.nodes import Digits, Fenced, Math, Over, Root, Script, Sign, Word
from classical.report.maths.signs import FUNCTIONS, THIN, role_of
from classical.report.maths.slashes import VULGAR
from classical.report.maths.symbols import index_math, symbol_math

_UPRIGHT = ("FEM", "DF", "COF", "max", "maks", "min", *FUNCTIONS)
_SYMBOLS = ("EI", "EA", "GAs", "dx", "ds", "dT")
_SPELLINGS = {"-": "−", "'": "′", "''": "″", "<=": "≤", ">=": "≥", "...": "…"}
_FRACTIONS = {sign: fraction for fraction, sign in VULGAR.items()}
_CLOSERS = {"(": ")", "[": "]", "⟨": "⟩", "{": "}"}

_WORD = f"(?<![A-Za-z])(?:{'|'.join(GREEK)})(?![A-Za-z])|{'|'.join(_UPRIGHT + _SYMBOLS)}"
_TOKEN = re.compile(
    rf"""(?<=_)[A-Za-z]+|(?<=[_^])[0-9]+|{_WORD}|[0-9]+(?:[.,][0-9]+)?|"[^"]*"|''|[<>]=|\.\.\.|\s+|.[\u0300-\u036f]*""",
    re.S,
)
_SMALL = re.compile("([⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᴸ]+)|([₀₁₂₃₄₅₆₇₈₉ᵢⱼ]+)")


class MarkupError(ValueError):
    """Markup that cannot be read."""


@lru_cache(maxsize=2048)
def read_markup(source: str, decimal_mark: str = ".") -> Math:
    spelled = _SMALL.sub(
        lambda small: f"{'^' if small[1] else '_'}{{{unicodedata.normalize('NFKC', small[0])}}}", source
    )
    return _Reader(source, _TOKEN.findall(spelled)[::-1], decimal_mark).row_until("")


class _Reader:
    def __init__(self, source: str, tokens: list[str], decimal_mark: str) -> None:
        self.source, self.decimal_mark = source, decimal_mark
        self.tokens = tokens  # the next one is last

    def take(self) -> str:
        return self.tokens.pop() if self.tokens else ""

    def row_until(self, closer: str) -> Math:
        items: list[Math] = []
        spaced = False
        while (token := self.take()) != closer:
            if token.isspace():
                spaced = True
                continue
            if not token:
                raise MarkupError(f"'{closer}' is missing in ${self.source}$")
            item = self.scripted(self.item(token))
            if spaced and items and role_of(items[-1]) in ("operand", "postfix") and role_of(item) == "operand":
                items.append(THIN)
            items.append(item)
            spaced = False
        return joined(items)

    def scripted(self, base: Math) -> Math:
        scripts: dict[str, Math] = {}
        while self.tokens and self.tokens[-1] in ("_", "^") and self.tokens[-1] not in scripts:
            mark, token = self.take(), self.take()
            scripts[mark] = self.index(token) if mark == "_" else self.item(token)
        return Script(base, scripts.get("_"), scripts.get("^")) if scripts else base

    def index(self, token: str) -> Math:
        """A word in a subscript is one name, with or without its braces."""
        if token == "{" and "}" in self.tokens:
            start = len(self.tokens) - self.tokens[::-1].index("}")
            if (name := "".join(reversed(self.tokens[start:]))).isalnum():
                del self.tokens[start - 1 :]
                token = name
        return index_math(GREEK.get(token, token)) if token.isalnum() else self.item(token)

    def item(self, token: str) -> Math:
        if token == "{":
            group = self.row_until("}")
            if self.tokens[-2:] != ["{", "/"]:
                return group
            del self.tokens[-2:]
            return Over(group, self.row_until("}"))
        if token in _CLOSERS:
            return Fenced(self.row_until(_CLOSERS[token]), token + _CLOSERS[token])
        if token == "√":
            radicand = self.item(self.take())
            return Root(radicand.inside if isinstance(radicand, Fenced) else radicand)
        if not token.strip() or token in ("_", "^", '"', "\\", *_CLOSERS.values()):
            raise MarkupError(f"{repr(token) if token else 'the end'} is out of place in ${self.source}$")
        return self.leaf(token)

    def leaf(self, token: str) -> Math:
        if token in _FRACTIONS:
            return _FRACTIONS[token]
        if token[0].isdigit():
            return Digits(token.replace(".", self.decimal_mark))
        if token[0] == '"':
            return Word(token[1:-1], spaced=True)
        if token in _UPRIGHT:
            return Word(token)
        if token[0].isalpha() and token not in "Σᵀ":
            return symbol_math(token)
        return Sign(_SPELLINGS.get(token, token))
