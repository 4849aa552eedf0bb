"""Where a line of mathematics that is too long breaks."""

from collections.abc import Callable, Iterator
from itertools import accumulate, pairwise

from classical.exact.budget import spend
from classical.report.maths.measure import displayed_width
from classical.report.maths.nodes import Digits, Fenced, Letter, Math, Over, Root, Row, Script, Sign, remembered
from classical.report.maths.signs import Role, parts, role_of, roles
from classical.report.maths.slashes import slashed

_BREAKS: tuple[tuple[Role, ...], ...] = (("relation",), ("binary",), ("times", "slash"))
_CARRIED = Letter("")  # opens a line that goes on with + or −, which would otherwise be set as a sign
_FENCES = {fence: Sign(fence) for fence in "()[]{}⟨⟩|"}
_MANY = 12  # items in a row

Measure = Callable[[Math], float]


def break_line(math: Math, limit: float, measure: Measure = displayed_width) -> list[Math]:
    """Lines no wider than `limit`, broken before relations if that is enough, then before + and −.

    A bracket or a fraction that is itself too long is opened. A matrix, a name and a number stay whole.
    """
    if measure(math) <= limit:
        return [math]
    lines: list[list[Math]] = [[]]

    runs = _runs(math)

    def run(items: list[Math]) -> Row:
        key = tuple(map(id, items))
        return runs.get(key) or runs.setdefault(key, Row(tuple(items)))

    def fits(items: list[Math]) -> bool:
        # A row is at least as wide as its items, so the first few can show that a long one does not fit.
        if len(items) > _MANY and any(total > limit for total in accumulate(map(measure, items))):
            return False
        return measure(run(items)) <= limit

    def place(items: list[Math], level: int) -> None:
        spend()
        fresh = [_CARRIED, *items] if role_of(items[0]) == "binary" and lines[-1] else items
        # A name is not left alone on the first line if some of its terms can follow it.
        lonely = level == 1 and len(lines) == 1 and "relation" not in roles(lines[0]) and len(lines[0]) < 4
        if fits(lines[-1] + items):
            lines[-1] += items
        elif fits(fresh) and not (lonely and "binary" in roles(items)):
            lines.append(fresh)
        elif level < len(_BREAKS):
            for piece in _split(items, _BREAKS[level]):
                place(piece, level + 1)
        elif (opened := _open_widest(items, measure)) is not None:
            place(opened, 1)
        elif len(items) > 1:
            cut = _middle(items)
            place(items[:cut], level)
            place(items[cut:], level)
        else:
            lines.append(fresh)

    place(parts(math), 0)
    return [run(line) for line in lines if line]


@remembered
def _runs(math: Math) -> dict[tuple[int, ...], Row]:
    """The runs of its items tried so far, which keep their widths: a table breaks a cell at one limit after another."""
    return {}


def _split(items: list[Math], before: tuple[Role, ...]) -> Iterator[list[Math]]:
    cast = roles(items)
    starts = [index for index in range(1, len(items)) if cast[index] in before or cast[index - 1] == "comma"]
    return (items[start:end] for start, end in pairwise([0, *starts, len(items)]))


def _middle(items: list[Math]) -> int:
    """A place near the middle that parts no sign or bracket from its value, if there is one."""
    cast = roles(items)
    between = [
        index
        for index in range(1, len(items))
        if cast[index - 1] in ("operand", "close", "postfix") and cast[index] not in ("close", "postfix", "arrow")
    ]
    return min(between or range(1, len(items)), key=lambda index: abs(2 * index - len(items)))


def _open_widest(items: list[Math], measure: Measure) -> list[Math] | None:
    """The same items with the widest taken apart, if it has parts."""
    index = max(range(len(items)), key=lambda place: measure(items[place]))
    match items[index]:
        case Over():
            inside = slashed(items, index)
        case Fenced(enclosed, fences) if fences:
            inside = [_FENCES[fences[0]], *parts(enclosed), _FENCES[fences[1]]]
        case Root(radicand):
            inside = [Script(Fenced(radicand), above=Over(Digits("1"), Digits("2")))]
        case Script(Fenced(enclosed, fences), below, above) if fences:
            inside = [Sign(fences[0]), *parts(enclosed), Script(Sign(fences[1]), below, above)]
        case _:
            return None
    return [*items[:index], *inside, *items[index + 1 :]]
