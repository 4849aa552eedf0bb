"""The places where a chain of equalities is best broken."""

from itertools import pairwise

from classical.report.maths.measure import width
from classical.report.maths.nodes import Math, Row, Sign
from classical.report.maths.signs import Role, parts, roles

EQUALITIES = (Sign("="), Sign("≈"))
SO = Sign("⇒")
_BRIEF = 3  # em


def clauses(math: Math) -> list[Row]:
    """The runs between relations. One as short as `M` or `= 0` stays with its neighbour."""
    found: list[Row] = []
    for clause in cut(math, "relation"):
        brief = width(clause) < _BRIEF and SO not in clause.items
        if found and (brief or _awaits_its_relation(found[-1])):
            clause = Row(found.pop().items + clause.items)
        found.append(clause)
    return found


def cut(math: Math, before: Role) -> list[Row]:
    items = parts(math)
    starts = [index for index, role in enumerate(roles(items)) if index and role == before]
    return [Row(tuple(items[start:end])) for start, end in pairwise([0, *starts, len(items)])]


def _awaits_its_relation(clause: Row) -> bool:
    return len(clause.items) <= 2 and not any(item in EQUALITIES for item in clause.items)
