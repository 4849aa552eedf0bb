"""Short ways to write small problems and claims."""

from fractions import Fraction

from classical.exact import Exact
from classical.model import Member, Problem, Support, Target

FIXED = Support(("x", "y", "rz"))
PIN = Support(("x", "y"))
ROLLER = Support(("y",))


def n(number):
    return number if isinstance(number, Exact) else Exact(Fraction(number))


def target(text):
    path, _, at = text.partition("@")
    return Target(*path.split(".", 1), n(at) if at else None)


def claims(results):
    return {target(text): None if value is None else n(value) for text, value in results.items()}


def structure(nodes, members, supports, *loads, **options):
    """`members` maps two one-letter node names to the member's properties."""
    return Problem(
        {name: (n(x), n(y)) for name, (x, y) in nodes.items()},
        {name: Member(*name, **properties) for name, properties in members.items()},
        supports,
        loads,
        **options,
    )


def span(length, supports, *loads, **properties):
    return structure({"A": (0, 0), "B": (length, 0)}, {"AB": {"EI": n(1), **properties}}, supports, *loads)


def chain(count, length, supports, loads, **properties):
    """Members m0, m1, … in a line, between nodes n0, n1, …."""
    nodes = {f"n{i}": (n(length) * i, n(0)) for i in range(count + 1)}
    members = {f"m{i}": Member(f"n{i}", f"n{i + 1}", **properties) for i in range(count)}
    return Problem(nodes, members, supports, tuple(loads))
