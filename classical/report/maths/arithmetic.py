"""Sums, products and powers of pieces that are already laid out, with the brackets and dots that they need."""

from collections.abc import Iterable, Sequence

from classical.report.maths.nodes import Digits, Fenced, Letter, Math, Over, Root, Script, Word, row
from classical.report.maths.numerals import integer
from classical.report.maths.signs import DOT, MINUS, PLUS, THIN, TIMES, first_part, is_sum, parts
from classical.report.maths.slashes import has_function
from classical.report.maths.symbols import RIGIDITIES

ZERO_DIGIT, ONE_DIGIT = Digits("0"), Digits("1")


def joined(items: Iterable[Math]) -> Math:
    """A row, or its only item."""
    whole = row(*items)
    return whole.items[0] if len(whole.items) == 1 else whole


def has_minus(math: Math) -> bool:
    return first_part(math) == MINUS


def unsigned(math: Math) -> tuple[bool, Math]:
    """Whether a minus stands before the whole of it, and the rest."""
    return (True, joined(parts(math)[1:])) if has_minus(math) and not is_sum(math) else (False, math)


def negated(math: Math, negative: bool = True) -> Math:
    if not negative or math == ZERO_DIGIT:
        return math
    was_negative, size = unsigned(math)
    return size if was_negative else row(MINUS, Fenced(size) if is_sum(size) else size)


def summed(terms: Iterable[Math]) -> Math:
    items: list[Math] = []
    for term in terms:
        if term != ZERO_DIGIT:
            items += [PLUS, term] if items and not has_minus(term) else [term]
    return joined(items) if items else ZERO_DIGIT


def multiplied(factors: Iterable[Math]) -> Math:
    """The factors side by side, with their signs brought to the front."""
    signed = [unsigned(factor) for factor in factors] or [(False, ONE_DIGIT)]
    if len(signed) == 1:
        return negated(signed[0][1], signed[0][0])
    items: list[Math] = []
    for place, (_, factor) in enumerate(signed, 1):
        following = signed[place][1] if place < len(signed) else None
        if is_sum(factor) or (following is not None and has_function(factor) and not _is_function(following)):
            factor = Fenced(factor)
        items += [*_between(items, parts(factor)), *parts(factor)]
    return negated(joined(items), sum(negative for negative, _ in signed) % 2 == 1)


def divided(above: Math, below: Math) -> Math:
    (minus_above, above), (minus_below, below) = unsigned(above), unsigned(below)
    return negated(Over(above, below), minus_above != minus_below)


def raised(base: Math, exponent: int) -> Math:
    if exponent == 1:
        return base
    match base:
        case Script(Letter(text) as letter, below, None) if len(text) == 1:
            return Script(letter, below, integer(exponent))
        case Letter(text) if len(text) == 1:
            return Script(base, above=integer(exponent))
        case Digits() | Fenced():
            return Script(base, above=integer(exponent))
    return Script(Fenced(base), above=integer(exponent))


def _is_function(factor: Math) -> bool:
    return has_function(parts(factor)[0])


def _base(item: Math) -> Math:
    return item.base if isinstance(item, Script) else item


def _between(left: list[Math], right: list[Math]) -> list[Math]:
    """Nothing in 2wL, a dot in 300·4², and a thin space in ½ EI, √2 P and α dT."""
    if not left:
        return []
    last, first = _base(left[-1]), _base(right[0])
    if isinstance(first, Digits | Over):
        return [DOT]
    if isinstance(first, Fenced):
        return []
    if isinstance(last, Letter) and (left[-1] == right[0] or len(right) > 1) and not isinstance(first, Word):
        return [DOT]
    if isinstance(last, Over | Root | Word) or isinstance(first, Word) or left[-2:-1] == [TIMES]:
        return [THIN]
    if isinstance(first, Letter) and _could_run_together(left[-1], first):
        return [THIN]
    return []


def _could_run_together(left: Math, right: Letter) -> bool:
    last = _base(left)
    if not isinstance(last, Letter):
        return False
    long = [letter.text for letter in (last, right) if len(letter.text) > 1]
    if any(text not in RIGIDITIES for text in long):
        return True
    # A rigidity is known at sight, unless it touches another Latin letter.
    return bool(long) and left is last and (last.text + right.text).isascii()


def scaled(number: Math, factors: Sequence[Math], over: Math | None = None) -> Math:
    """A written number times factors that stand above its line: L²V_B/2EI. `over` is a line for a whole number."""
    negative, size = unsigned(number)
    above, below = (size.above, size.below) if isinstance(size, Over) else (size, over)
    product = multiplied(factors if above == ONE_DIGIT else [above, *factors])
    return negated(divided(product, below) if below else product, negative)
