"""Any text as LaTeX for mathematics, using only what pdflatex, pandoc and MathJax all know."""

import re
import unicodedata
from functools import lru_cache

from classical.report.maths.greek import GREEK

_LATIN_TWINS = dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))  # TeX has no command for these
_NAMED = {
    "ε": "varepsilon", "ϵ": "epsilon", "φ": "varphi", "ϕ": "phi", "ϑ": "vartheta", "ς": "varsigma", "µ": "mu",
    "∆": "Delta", "ℓ": "ell", "\\": "backslash", "~": "sim", "|": "vert", "±": "pm", "∓": "mp", "·": "cdot",
    "×": "times", "÷": "div", "≈": "approx", "≠": "neq", "≤": "leq", "≥": "geq", "≡": "equiv", "⇒": "Rightarrow",
    "⇔": "Leftrightarrow", "→": "rightarrow", "←": "leftarrow", "↑": "uparrow", "↓": "downarrow", "↗": "nearrow",
    "↖": "nwarrow", "↘": "searrow", "↙": "swarrow", "↔": "leftrightarrow", "↻": "circlearrowright",
    "↺": "circlearrowleft", "✓": "checkmark", "✗": "times", "∑": "sum", "∫": "int", "…": "ldots", "⋯": "cdots",
    "⋮": "vdots", "⋱": "ddots", "∞": "infty", "∂": "partial", "√": "surd", "⟨": "langle", "⟩": "rangle",
    "⊥": "perp", "∥": "parallel", "∠": "angle",
}  # fmt: skip
COMMANDS = (
    {letter: f"\\{name} " for name, letter in GREEK.items()}
    | {letter: f"\\mathrm{{{twin}}}" for letter, twin in _LATIN_TWINS.items()}
    | {sign: f"\\{name} " for sign, name in _NAMED.items()}
    | {sign: "\\" + sign for sign in "&%$#_{} "}
    | {sign: sign for sign in "+=<>/()[]!*"}
    | {"−": "-", "^": r"\hat{\ }", "\u2009": r"\,"}
)
MARKS = {"′": r"\prime", "″": r"\prime\prime", "‴": r"\prime\prime\prime", "°": r"\circ", "ᵀ": r"\mathsf{T}"}
_ACCENTS = {
    "\u0300": "grave", "\u0301": "acute", "\u0302": "hat", "\u0303": "tilde", "\u0304": "bar", "\u0305": "bar",
    "\u0306": "breve", "\u0307": "dot", "\u0308": "ddot", "\u030c": "check", "\u20d7": "vec",
}  # fmt: skip
_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "₀₁₂₃₄₅₆₇₈₉"
_PIECES = re.compile(f"[A-Za-z0-9]+(?![\u0300-\u036f\u20d7])|[{_RAISED}]+|[{_LOWERED}]+|.[\u0300-\u036f\u20d7]*", re.S)


@lru_cache(maxsize=4096)
def letters(text: str, upright: bool) -> str:
    """The text as one ordinary symbol, so that a sign inside a name takes no space."""
    pieces = _PIECES.findall(unicodedata.normalize("NFC", text))
    done = ""
    for piece in pieces:
        if script := _script(piece):
            done = (f"{{{done}}}" if not done or "^" in done or "_" in done else done) + script
        else:
            done += _piece(piece, upright)
    return f"{{{done}}}" if not done or any(map(_script, pieces)) else done


def _script(piece: str) -> str:
    if piece in MARKS:
        return f"^{{{MARKS[piece]}}}"
    if piece[0] in _RAISED + _LOWERED:
        size = unicodedata.normalize("NFKC", piece).replace("−", "-")
        return f"{'^' if piece[0] in _RAISED else '_'}{{{size}}}"
    return ""


def _piece(piece: str, upright: bool) -> str:
    if piece.isascii() and piece.isalnum():
        if upright:
            return f"\\mathrm{{{piece}}}"
        # The italics of mathematics are spaced for products, which suits EI and AB but not a word.
        return f"\\mathit{{{piece}}}" if re.search("[a-z]{2}", piece) and len(piece) > 2 else piece
    if piece.isspace() or not piece.isprintable():
        return r"\ "
    if piece in COMMANDS:
        return COMMANDS[piece] if piece.isalpha() else f"{{{COMMANDS[piece]}}}"
    base, *marks = list(unicodedata.normalize("NFD", piece))
    in_text_fonts = len(piece) == 1 and piece <= "ž"
    if marks and not in_text_fonts and all(mark in _ACCENTS or mark == "\u0323" for mark in marks):
        done = _piece(base, upright)
        for mark in marks:
            done = f"\\{_ACCENTS[mark]}{{{done}}}" if mark in _ACCENTS else f"\\underset{{\\cdot}}{{{done}}}"
        return done
    return f"\\textit{{{piece}}}" if piece.isalpha() and not upright else f"\\text{{{piece}}}"
