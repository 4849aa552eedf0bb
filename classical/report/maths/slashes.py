"""Stacked fractions rewritten on one line, with the brackets that keep their meaning."""

from classical.report.maths.nodes import Digits, Fenced, Letter, Math, Over, Row, Script, Sign, Word, remembered
from classical.report.maths.signs import FUNCTIONS, SLASH, Role, is_sum, parts, role_of

VULGAR = {
    Over(Digits(above), Digits(below)): sign
    for below, aboves, signs in (
        ("2", "1", "½"),
        ("3", "12", "⅓⅔"),
        ("4", "13", "¼¾"),
        ("5", "1234", "⅕⅖⅗⅘"),
        ("6", "15", "⅙⅚"),
        ("8", "1357", "⅛⅜⅝⅞"),
    )
    for above, sign in zip(aboves, signs, strict=True)
}
DIFFERENTIALS = (Letter("dx"), Letter("ds"))


def is_vulgar(item: Math) -> bool:
    """Whether this is a fraction as small as ⅜, which stays stacked even in running text."""
    return isinstance(item, Over) and isinstance(item.above, Digits) and item in VULGAR


def has_function(math: Math) -> bool:
    """Whether a sine or cosine could be read as taking in whatever comes next."""
    bases = (item.base if isinstance(item, Script) else item for item in parts(math))
    return any(isinstance(base, Word) and base.text in FUNCTIONS for base in bases)


def on_one_line(math: Math) -> list[Math]:
    """The items of a row, each of its own fractions written with a slash."""
    items = parts(math)
    if Over not in map(type, items):
        return items
    line: list[Math] = []
    for index, item in enumerate(items):
        if isinstance(item, Over) and not is_vulgar(item):
            line += slashed(items, index)
        else:
            line.append(item)
    return line


def typeset(math: Math, inline: bool) -> list[Math]:
    """The items of a row as they go on a page, where a Σ grows to match the integral after it."""
    items = on_one_line(math) if inline else parts(math)
    for index, item in enumerate(items[:-1]):
        if isinstance(item, Sign) and item.text == "Σ" and role_of(items[index + 1]) == "large":
            items[index] = Sign("∑")
    return items


def slashed(items: list[Math], index: int) -> list[Math]:
    """The fraction at this place in a row, in brackets if a neighbour could seem to belong to it."""
    bracketed = _with_slash(items[index])
    quotient = parts(bracketed.inside)
    before, after = _nearest(items[max(index - 2, 0) : index][::-1]), _nearest(items[index + 1 : index + 3])
    crowded = (
        before in ("operand", "postfix", "close", "slash")
        or (before in ("binary", "times") and role_of(quotient[0]) == "binary")
        or after in ("operand", "postfix", "times", "slash", "large", "open")
    )
    return [bracketed] if crowded else quotient


def _nearest(neighbours: list[Math]) -> Role | None:
    """The role of the first that is more than a space."""
    for role in map(role_of, neighbours):
        if role != "space":
            return role
    return None


@remembered
def _with_slash(fraction: Math) -> Fenced:
    assert isinstance(fraction, Over)
    above, below = parts(fraction.above), parts(fraction.below)
    if is_sum(fraction.above) or has_function(fraction.above) or any(_divides(item) for item in above):
        above = [Fenced(fraction.above)]
    if len(below) != 1 or _divides(below[0]):
        below = [Fenced(fraction.below)]
    return Fenced(Row((*above, SLASH, *below)))


def _divides(item: Math) -> bool:
    return isinstance(item, Over) or item == SLASH


def raised_base(script: Script) -> Math:
    """What a script is attached to, in brackets if the script could seem to belong to its last part only."""
    items = parts(script.base)
    if len(items) == 1 and not isinstance(items[0], Over):
        return items[0]
    return Fenced(script.base) if is_sum(script.base) or any(map(_divides, items)) else script.base
