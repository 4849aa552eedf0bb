"""The part that each sign plays in a line, and the space that it takes."""

from collections.abc import Sequence
from functools import cache
from typing import Literal

from classical.report.maths.nodes import Fenced, Math, Over, Root, Row, Script, Sign, Word, remembered

Role = Literal[
    "operand", "word", "space", "unary", "binary", "times", "slash",
    "relation", "arrow", "comma", "postfix", "large", "open", "close",
]  # fmt: skip

PLUS, MINUS, DOT, TIMES, SLASH, EQUALS, ABOUT = map(Sign, "+−·×/=≈")
THIN = Sign("\u2009")  # keeps factors apart: ½ EI, cos 20°, M dx
EMPTY = Row(())

FUNCTIONS = ("cos", "sin", "tan")

_SIGNS: dict[Role, str] = {
    "binary": "+−±∓-",
    "times": "·×",
    "slash": "/",
    "relation": "=≈≠<>≤≥≡⇒⇔",
    "arrow": "→←↑↓↗↖↘↙↔↻↺✓✗",
    "comma": ",;:",
    "postfix": "′″‴°ᵀ%!",
    "large": "Σ∑∫",
    "open": "([{⟨",
    "close": ")]}⟩",
    "space": THIN.text + " ",
}
ROLES: dict[str, Role] = {sign: role for role, signs in _SIGNS.items() for sign in signs}
_JOINS = frozenset(("binary", "relation", "comma"))
_ENDS_A_VALUE = ("operand", "postfix", "close")


def parts(math: Math) -> list[Math]:
    """The items that stand side by side, however their rows are nested."""
    if not isinstance(math, Row):
        return [math]
    found: list[Math] = []
    for item in math.items:
        if isinstance(item, Row):
            found += parts(item)
        else:
            found.append(item)
    return found


def first_part(math: Math) -> Math | None:
    if not isinstance(math, Row):
        return math
    for item in math.items:
        if (first := first_part(item)) is not None:
            return first
    return None


@remembered
def kinds(math: Math) -> frozenset[type]:
    """The classes of its letters, numbers, signs and words, save those in scripts and matrices."""
    inner = _inner(math)
    return frozenset([type(math)]) if inner is None else frozenset().union(*map(kinds, inner))


def first_leaf(math: Math) -> Math:
    return first_leaf(inner[0]) if (inner := _inner(math)) else math


def _inner(math: Math) -> tuple[Math, ...] | None:
    match math:
        case Row(items):
            return items
        case Over(above, below):
            return above, below
        case Script(inner) | Root(inner) | Fenced(inner):
            return (inner,)
    return None


def role_of(item: Math) -> Role:
    if isinstance(item, Script):
        item = item.base
    if isinstance(item, Sign):
        return ROLES.get(item.text, "operand")
    return "word" if isinstance(item, Word) and item.spaced else "operand"


def roles(items: Sequence[Math]) -> list[Role]:
    """A plus or minus is unary unless a value comes before it. A word that follows a number is its unit."""
    found: list[Role] = []
    after_value = False
    for role in map(role_of, items):
        if role == "operand":
            after_value = True
        elif role not in ("space", "word"):
            if role == "binary" and not after_value:
                role = "unary"
            after_value = role in _ENDS_A_VALUE
        found.append(role)
    return found


@remembered
def is_sum(math: Math) -> bool:
    """Whether it needs brackets to be a factor, for any reason but a leading sign."""
    return not _JOINS.isdisjoint(roles(parts(math)))


def stands_apart(left: Role, right: Role) -> bool:
    """Whether a word's space comes between two neighbours that bring no space of their own."""
    if left in ("open", "slash", "unary", "times") or right in ("close", "comma", "slash", "postfix", "times"):
        return False
    return "word" in (left, right) and not {left, right} & {"relation", "binary", "arrow", "space"}


@cache
def gap(left: Role, right: Role) -> float:
    """The space between two neighbours, in em, much as TeX sets it."""
    pair = (left, right)
    if right in ("comma", "close") or left == "open":
        return 0.0
    if left == "comma":
        return 0.45
    if "relation" in pair or "arrow" in pair:
        return 0.28
    if "binary" in pair or "times" in pair:
        return 0.22
    if stands_apart(left, right):
        return 0.28
    return 0.17 if "large" in pair and left != "unary" else 0.0
