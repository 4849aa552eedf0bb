"""Mathematics as one line of Unicode text."""

import re

from classical.report.maths.nodes import (
    Digits,
    Fenced,
    Letter,
    Math,
    Matrix,
    Over,
    Root,
    Row,
    Script,
    Sign,
    Word,
    remembered,
)
from classical.report.maths.signs import THIN, TIMES, Role, gap, parts, roles
from classical.report.maths.slashes import DIFFERENTIALS, VULGAR, is_vulgar, on_one_line, raised_base
from classical.report.text import Strong, Text

_LOWERED = dict(zip("0123456789,", "₀₁₂₃₄₅₆₇₈₉,", strict=True))
_RAISED = dict(zip("0123456789+−LTn′″‴°ᵀ*", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᴸᵀⁿ′″‴°ᵀ*", strict=True))


def plain_text(text: Text) -> str:
    return "".join(
        part if isinstance(part, str) else plain_text(part.text) if isinstance(part, Strong) else plain(part)
        for part in text
    )


@remembered
def plain(math: Math) -> str:
    if isinstance(math, Letter | Digits | Word):
        return math.text
    items = on_one_line(math)
    cast = roles(items)
    line = ""
    for index, item in enumerate(items):
        following = items[index + 1 : index + 2]
        if index and not line.endswith(" ") and line:
            line += _between(items[index - 1], cast[index - 1], item, cast[index], following)
        if item != THIN:
            line += _item(item)
        elif not line.endswith((" ", ")")) or any(after in DIFFERENTIALS for after in following):
            line += " "
    return line


def _between(left: Math, left_role: Role, right: Math, right_role: Role, following: list[Math]) -> str:
    if right_role == "space":
        return ""
    if "times" in (left_role, right_role):
        sign, after = (left, [right]) if left_role == "times" else (right, following)
        return " " if sign == TIMES and not any(map(_is_power_of_ten, after)) else ""
    if left_role == "large" and left in (Sign("Σ"), Sign("∑")):
        return ""
    if gap(left_role, right_role):
        return " "
    if left_role != "operand" or right_role != "operand":
        return ""
    if isinstance(left, Root) or (isinstance(left, Digits) and is_vulgar(right)):
        return "·"  # √2L and 2½ would each say something else
    return " " if isinstance(left, Script) and _ends_open(left) and not isinstance(right, Fenced) else ""


def _is_power_of_ten(item: Math) -> bool:
    return isinstance(item, Script) and item.base == Digits("10")


def _ends_open(script: Script) -> bool:
    """Whether the next letter would seem to go on with this script, as in m_iM."""
    last = _script(script.above, "^") if script.above is not None else _script(script.below, "_")
    return last.startswith(("_", "^"))


@remembered
def _item(item: Math) -> str:
    match item:
        case Letter(text) | Digits(text) | Sign(text) | Word(text):
            return text
        case Over():
            return VULGAR[item]
        case Script(_, below, above):
            return plain(raised_base(item)) + _script(below, "_") + _script(above, "^")
        case Root(radicand):
            inside = parts(radicand)
            bare = len(inside) == 1 and isinstance(inside[0], Digits | Letter | Fenced)
            return "√" + plain(radicand if bare else Fenced(radicand))
        case Fenced(enclosed, fences):
            return fences[:1] + plain(enclosed) + fences[1:]
        case Matrix(rows, fences):
            return fences[:1] + "; ".join("  ".join(map(plain, cells)) for cells in rows) + fences[1:]
    return plain(item)


def _script(script: Math | None, mark: str) -> str:
    if script is None:
        return ""
    text = re.sub(r" ?([+−=,]) ?", r"\1", plain(script)) if isinstance(script, Row) else plain(script)
    small = _LOWERED if mark == "_" else _RAISED
    if all(character in small for character in text):
        return "".join(small[character] for character in text)
    return mark + (text if text.replace(",", "").replace("'", "").isalnum() else f"({text})")
