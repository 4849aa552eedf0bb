"""Mathematics as MathML Core, which browsers set with no script and no network."""

from classical.report.maths.latex import is_tall
from classical.report.maths.nodes import Digits, Fenced, Letter, Math, Matrix, Over, Root, Script, Sign, Word
from classical.report.maths.signs import THIN, Role, roles, stands_apart
from classical.report.maths.slashes import is_vulgar, raised_base, typeset

_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", " ": "\u00a0"}
    | dict.fromkeys(map(chr, range(32)), "\u00a0")
)
_TIGHT = ' lspace="0" rspace="0"'
_ATTRIBUTES: dict[Role, str] = {
    "unary": ' form="prefix"' + _TIGHT,
    "binary": ' form="infix"',
    "relation": ' form="infix" stretchy="false"',
    "arrow": ' stretchy="false" lspace="0.28em" rspace="0.28em"',
    "comma": ' lspace="0" rspace="0.35em"',
    "large": ' lspace="0" rspace="0.1em"',
    "times": ' lspace="0.15em" rspace="0.15em"',
}


def mathml(math: Math, inline: bool = False) -> str:
    """A whole `<math>` element. Inline, fractions take a slash, so that they keep to the height of a line."""
    display = "" if inline else ' display="block"'
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML"{display}>{_row(math, inline)}</math>'


def _row(math: Math, inline: bool) -> str:
    items = typeset(math, inline)
    cast = roles(items)
    pieces = []
    for index, (item, role) in enumerate(zip(items, cast, strict=True)):
        if index and stands_apart(cast[index - 1], role):
            pieces.append('<mspace width="0.28em"></mspace>')
        pieces.append(_sign(item, role) if isinstance(item, Sign) else _item(item, inline))
    return pieces[0] if len(pieces) == 1 else f"<mrow>{''.join(pieces)}</mrow>"


def _sign(sign: Sign, role: Role) -> str:
    if role == "space":
        return f'<mspace width="{0.17 if sign == THIN else 0.33}em"></mspace>'
    attributes = _ATTRIBUTES.get(role, ' stretchy="false"' + _TIGHT)
    return f"<mo{attributes}>{sign.text.translate(_ESCAPES)}</mo>"


def _item(item: Math, inline: bool) -> str:
    match item:
        case Letter(text):
            return _letter(text)
        case Digits(text):
            return f"<mn>{text.translate(_ESCAPES)}</mn>"
        case Word(text):
            return f"<mtext>{text.translate(_ESCAPES)}</mtext>"
        case Over(above, below):
            small = ' displaystyle="false"' if is_vulgar(item) else ""
            return f"<mfrac{small}>{_row(above, True)}{_row(below, True)}</mfrac>"
        case Script(_, below, above):
            scripts = "".join(_row(part, True) for part in (below, above) if part is not None)
            tag = "m" + "sub" * (below is not None) + "sup" * (above is not None) if scripts else "mrow"
            return f"<{tag}>{_row(raised_base(item), inline)}{scripts}</{tag}>"
        case Root(radicand):
            return f"<msqrt>{_row(radicand, inline)}</msqrt>"
        case Fenced(inside, fences):
            return _fenced(_row(inside, inline), fences, grow=not inline and is_tall(inside))
        case Matrix(rows, fences):
            body = "".join(f"<mtr>{''.join(f'<mtd>{_row(c, inline)}</mtd>' for c in cells)}</mtr>" for cells in rows)
            return _fenced(f'<mtable displaystyle="{str(not inline).lower()}">{body}</mtable>', fences, grow=True)
    return _row(item, inline)


def _letter(text: str) -> str:
    if len(text) == 2 and text[1] == "\u0304":
        return f'<mover>{_letter(text[0])}<mo stretchy="false">‾</mo></mover>'
    if len(text) == 1:
        upright = ' mathvariant="normal"' if "Α" <= text <= "Ω" else ""
        return f"<mi{upright}>{text.translate(_ESCAPES)}</mi>"
    # A browser slants only single letters by itself.
    if text.isascii() and text.isalpha() and (text.isupper() or len(text) == 2):
        return f"<mrow>{''.join(map(_letter, text))}</mrow>"
    return f'<mi style="font-style:italic">{text.translate(_ESCAPES)}</mi>'


def _fenced(inside: str, fences: str, grow: bool) -> str:
    opening = f'<mo stretchy="{str(grow).lower()}"{_TIGHT}>'
    left, right = (f"{opening}{fence}</mo>" for fence in fences) if fences else ("", "")
    return f"<mrow>{left}{inside}{right}</mrow>"
