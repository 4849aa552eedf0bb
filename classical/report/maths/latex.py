"""Mathematics as LaTeX, for pdflatex with amsmath and amssymb, pandoc and MathJax."""

import re

from classical.report.maths.latex_letters import COMMANDS, MARKS, letters
from classical.report.maths.nodes import (
    Digits,
    Fenced,
    Letter,
    Math,
    Matrix,
    Over,
    Root,
    Script,
    Sign,
    Word,
    remembered,
)
from classical.report.maths.signs import Role, roles, stands_apart
from classical.report.maths.slashes import is_vulgar, raised_base, typeset

_IDLE_SPACE = re.compile(r"(\\[A-Za-z]+) (?![A-Za-z])")


def latex(math: Math, inline: bool = False) -> str:
    """With no `$` around it. Inline, fractions take a slash, so that they keep to the height of a line."""
    source = _IDLE_SPACE.sub(r"\1", _row(math, inline)).lstrip()
    # Markdown ends mathematics only at a $ with no space before it.
    return source + "{}" if source.endswith("\\ ") else source.rstrip()


def is_tall(math: Math) -> bool:
    """Whether brackets must grow to hold it."""
    match math:
        case Over() | Matrix():
            return not is_vulgar(math)
        case Script(inner) | Root(inner) | Fenced(inner):
            return is_tall(inner)
        case Letter() | Digits() | Word() | Sign():
            return math in (Sign("∫"), Sign("∑"))
    return any(map(is_tall, math.items))


def _row(math: Math, inline: bool) -> str:
    items = typeset(math, inline)
    cast = roles(items)
    write = _inline_item if inline else _displayed_item
    pieces: list[str] = []
    for index, (item, role) in enumerate(zip(items, cast, strict=True)):
        before = cast[index - 1] if index else None
        if isinstance(item, Sign) and item.text in MARKS:
            base = pieces.pop() if pieces else ""
            pieces.append(f"{base if base.isalnum() else f'{{{base}}}'}^{{{MARKS[item.text]}}}")
            continue
        if before is not None and stands_apart(before, role):
            pieces.append(r"\;")
        pieces.append(_sign(item.text, role, before) if isinstance(item, Sign) else write(item))
    return "".join(pieces)


def _sign(text: str, role: Role, before: Role | None) -> str:
    if role == "comma":
        return (r"{:}" if text == ":" else text) + r"\;"
    command = "-" if text == "-" else COMMANDS.get(text) or letters(text, upright=True)
    if role == "unary" and before not in (None, "relation", "open"):
        return f"{{{command}}}"
    if role == "arrow":
        return f"\\;{{{command}}}" if text not in "→↔" else command
    return f" {command.rstrip()} " if role in ("relation", "binary") else command


@remembered
def _inline_item(item: Math) -> str:
    return _item(item, True)


@remembered
def _displayed_item(item: Math) -> str:
    return _item(item, False)


def _item(item: Math, inline: bool) -> str:
    match item:
        case Letter(text) | Word(text):
            return letters(text, upright=isinstance(item, Word))
        case Digits(text):
            return text.replace(",", "{,}")
        case Over(above, below):
            command = "tfrac" if is_vulgar(item) else "frac"
            return f"\\{command}{{{_row(above, True)}}}{{{_row(below, True)}}}"
        case Script():
            return _script(item, inline)
        case Root(radicand):
            return f"\\sqrt{{{_row(radicand, inline)}}}"
        case Fenced(inside, fences):
            return _fenced(_row(inside, inline), fences, grow=not inline and is_tall(inside))
        case Matrix():
            return _matrix(item, inline)
    return _row(item, inline)


def _script(script: Script, inline: bool) -> str:
    base = raised_base(script)
    source = r"\sum " if base == Sign("Σ") else _row(base, inline)
    if not isinstance(base, Letter | Digits | Word | Sign | Fenced) or source.endswith(r"\;") or "^" in source[:3]:
        source = f"{{{source}}}"
    for mark, part in (("_", script.below), ("^", script.above)):
        if isinstance(part, Sign) and part.text in MARKS:
            source += f"{mark}{{{MARKS[part.text]}}}"
        elif part is not None:
            source += mark + "{" + _row(part, True).replace(r",\;", ",") + "}"
    return source


def _fenced(inside: str, fences: str, grow: bool) -> str:
    left, right = (COMMANDS[fence] for fence in fences) if fences else (".", ".")
    if grow or fences == "||":
        return f"\\left{left}{inside}\\right{right}"
    return left + inside + right if fences else inside


def _matrix(matrix: Matrix, inline: bool) -> str:
    tall = not inline and any(is_tall(cell) for cells in matrix.rows for cell in cells)
    # The braces keep a cell that opens with [ from being read as the row's spacing.
    rows = (" & ".join(f"{{{_row(cell, inline)}}}" for cell in cells) for cells in matrix.rows)
    body = (r" \\[2ex] " if tall else r" \\ ").join(rows).replace(r"\frac", r"\dfrac")
    columns = "c" * max(map(len, matrix.rows), default=1)
    return _fenced(f"\\begin{{array}}{{{columns}}}{body}\\end{{array}}", matrix.fences, grow=True)
