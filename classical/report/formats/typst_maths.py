"""Mathematics in Typst's own notation. Every character that could be read as code is written by its number."""

import re

from classical.report.formats.spelling import printable
from classical.report.maths.latex import is_tall
from classical.report.maths.nodes import Digits, Fenced, Letter, Math, Matrix, Over, Root, Script, Sign, Word
from classical.report.maths.signs import THIN, Role, roles, stands_apart
from classical.report.maths.slashes import is_vulgar, raised_base, typeset

_CLASSES: dict[Role, str] = {
    "binary": "binary", "times": "binary", "relation": "relation", "arrow": "relation", "comma": "punctuation",
    "open": "opening", "close": "closing",
}  # fmt: skip
_RAISED = {"′": "prime", "″": "prime.double", "‴": "prime.triple", "°": "compose", "ᵀ": "sans(upright(T))"}
_LARGE = {"Σ": "Sigma", "∑": "scripts(sum)", "∫": "integral"}
_ACCENTED = re.compile("(.)([\u0300-\u036f\u20d7]?)", re.S)


def typst(math: Math, inline: bool = False) -> str:
    items = typeset(math, inline)
    cast = roles(items)
    pieces: list[str] = []
    for index, (item, role) in enumerate(zip(items, cast, strict=True)):
        if isinstance(item, Sign) and item.text in _RAISED:
            pieces.append(f"attach({pieces.pop() if pieces else 'zws'}, tr: {_RAISED[item.text]})")
            continue
        if index and stands_apart(cast[index - 1], role):
            pieces.append("thick")
        pieces.append(_sign(item, role) if isinstance(item, Sign) else _item(item, inline))
    if cast[:1] == ["relation"]:
        pieces.insert(0, "zws")  # something to keep its distance from
    return " ".join(pieces) or "zws"


def quoted(string: str) -> str:
    return '"' + string.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _numbered(character: str) -> str:
    return f"\\u{{{ord(character):x}}}"


def _sign(sign: Sign, role: Role) -> str:
    if role == "space":
        return "thin" if sign == THIN else "thick"
    if role == "large":
        return _LARGE[sign.text]
    glyphs = " ".join(map(_numbered, sign.text.replace("-", "−").replace("·", "⋅"))) or "zws"
    return f'class("{_CLASSES.get(role, "normal")}", {glyphs})' + " thick" * (role == "comma")


def _letters(text: str) -> str:
    found = []
    for character, accent in _ACCENTED.findall(printable(text)):
        glyph = character if character.isascii() and character.isalnum() else _numbered(character)
        if character.isspace():
            glyph = "space"
        elif not character.isalnum():
            glyph = f'class("normal", {glyph})'
        found.append(f"accent({glyph}, {quoted(accent)})" if accent else glyph)
    return " ".join(found) or "zws"


def _item(item: Math, inline: bool) -> str:
    match item:
        case Digits(text) if re.fullmatch(r"[0-9]+(\.[0-9]+)?", text):
            return text
        case Letter(text):
            return _letters(text)
        case Digits(text) | Word(text):
            return f"upright({_letters(text.replace('·', '⋅'))})"
        case Over(above, below):
            fraction = f"frac({typst(above, True)}, {typst(below, True)})"
            return f"inline({fraction})" if is_vulgar(item) and not inline else fraction
        case Script(_, below, above):
            scripts = (f", {place}: {_script(part)}" for place, part in (("br", below), ("tr", above)) if part)
            base = Sign("∑") if item.base == Sign("Σ") else raised_base(item)
            return f"attach({typst(base, inline)}{''.join(scripts)})"
        case Root(radicand):
            return f"sqrt({typst(radicand, inline)})"
        case Fenced(inside, fences):
            return _fenced(typst(inside, inline), fences, grow=not inline and is_tall(inside))
        case Matrix(rows, fences):
            style = "inline" if inline else "display"
            body = "; ".join(", ".join(f"{style}({typst(cell, inline)})" for cell in cells) for cells in rows)
            return _fenced(f"thin mat(delim: #none, {body}) thin", fences, grow=True)
    return typst(item, inline)


def _script(script: Math) -> str:
    if isinstance(script, Sign) and script.text in _RAISED:
        return _RAISED[script.text]
    return typst(script, True).replace(") thick", ")")


def _fenced(inside: str, fences: str, grow: bool) -> str:
    if not fences:
        return inside
    left, right = map(_numbered, fences)
    return f"lr({left} {inside} {right})" if grow else f'class("opening", {left}) {inside} class("closing", {right})'
