"""Mathematical signs on a console that is not UTF-8."""

import re
import unicodedata

_SIGNS = {
    **dict(zip("−–·×⟨⟩′─━═│⁄•⎡⎢⎣⎤⎥⎦", "--*x<>'-==|/*[[[]]]", strict=True)),
    **{"≈": "~=", "≤": "<=", "≥": ">=", "⇒": "=>", "√": "sqrt ", "∫": "integral", "Σ": "sum ", "✓": "ok"},
    **{"→": "(right)", "←": "(left)", "↑": "(up)", "↓": "(down)", "↺": "(ccw)", "↻": "(cw)"},
}
_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᴸᵀ]+")


def spelled_for(text: str, encoding: str) -> str:
    def has(characters: str) -> bool:
        return all(character.encode(encoding, "ignore") for character in characters)

    text = _RAISED.sub(lambda run: run[0] if has(run[0]) else "^" + unicodedata.normalize("NFKC", run[0]), text)
    return "".join(character if has(character) else _spelled(character) for character in text)


def _spelled(character: str) -> str:
    if character in _SIGNS:
        return _SIGNS[character]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        return name.split()[-1].lower() if "SMALL" in name else name.split()[-1].capitalize()
    parts = [_SIGNS.get(part, part) for part in unicodedata.normalize("NFKD", character)]
    spelling = "".join(part for part in parts if part.isascii()) or "?"
    return f"({spelling})" if "FRACTION" in name else spelling
