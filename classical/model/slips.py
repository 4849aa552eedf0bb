"""Things that make sense as written, but are seldom meant."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from fractions import Fraction
from math import hypot
from typing import TYPE_CHECKING

from classical.exact.functions import evident_sign
from classical.model.faults import Place
from classical.model.loads import Distributed, SupportRotation
from classical.model.measured import plain
from classical.model.placing import is_along
from classical.model.symbols import first_places
from classical.model.values import ValueReader
from classical.quantities.catalogue import find_unit
from classical.quantities.dimension import DEGREES, ROTATION
from classical.quantities.tokens import GREEK, RIGIDITIES

if TYPE_CHECKING:
    from classical.model.problem import Problem

Slip = tuple[Place, str]

_PLACE_WORDS = ("start", "end", "mid", "middle", "midspan", "centre", "center", "span", "tengah", "ujung")
_LARGE_ROTATION = 0.2  # radians
_CLOSE = 1e-9  # of a member's length


def likely_slips(problem: Problem) -> Iterator[Slip]:
    yield from _touching(problem)
    yield from _separate(problem)
    yield from _doubtful_loads(problem)
    yield from _doubtful_symbols(problem)


def _touching(problem: Problem) -> Iterator[Slip]:
    """Nodes that lie on a member without joining it. Floats will do, since no result depends on them."""
    sample = {name: Fraction(997 + 131 * index**2, 1009) for index, name in enumerate(sorted(problem.symbols))}
    points = {name: (x.approximate(sample), y.approximate(sample)) for name, (x, y) in problem.nodes.items()}
    is_symbolic = any(number.symbols for point in problem.nodes.values() for number in point)
    axis = int(len({y for _, y in points.values()}) > len({x for x, _ in points.values()}))
    order = sorted(points, key=lambda node: points[node][axis])
    keys = [points[node][axis] for node in order]
    for name, member in problem.members.items():
        (x0, y0), (x1, y1) = ends = points[member.start], points[member.end]
        low, high = sorted(end[axis] for end in ends)
        length = hypot(x1 - x0, y1 - y0)
        for node in order[bisect_left(keys, low) : bisect_right(keys, high)]:
            x, y = points[node]
            detour = hypot(x - x0, y - y0) + hypot(x - x1, y - y1) - length
            if node in (member.start, member.end) or not detour <= _CLOSE * length:
                continue
            if not is_symbolic or _is_evidently_between(problem, member.start, node, member.end):
                advice = f"to join them, end a member at {node}"
                yield ("members", name), f"node {node} lies on member {name} without joining it; {advice}"
                break


def _is_evidently_between(problem: Problem, *names: str) -> bool:
    (x0, y0), (x, y), (x1, y1) = (problem.nodes[name] for name in names)
    return evident_sign((x - x0) * (x1 - x) + (y - y0) * (y1 - y)) in (0, 1)


def _separate(problem: Problem) -> Iterator[Slip]:
    groups = {node: {node} for node in problem.nodes}
    for member in problem.members.values():
        small, large = sorted((groups[member.start], groups[member.end]), key=len)
        if small is not large:
            large |= small
            groups.update(dict.fromkeys(small, large))
    first = next(iter(problem.nodes))
    if apart := next((node for node in problem.nodes if node not in groups[first]), None):
        yield ("nodes", apart), f"the structure is in separate pieces: no members lead from {first} to {apart}"


def _doubtful_loads(problem: Problem) -> Iterator[Slip]:
    if not problem.loads:
        yield ("loads",), "the problem has no loads"
    seen: dict[object, int] = {}
    for number, load in enumerate(problem.loads, 1):
        place = ("loads", number - 1)
        if (first := seen.setdefault(load, number)) != number:
            yield place, f"load {number} repeats load {first}; both act"
        if isinstance(load, SupportRotation) and not load.size.symbols and abs(float(load.size)) > _LARGE_ROTATION:
            yield place, f"load {number} turns {load.support} by {plain(load.size)} radians; for degrees, add deg"
        if (
            isinstance(load, Distributed)
            and load.per == "projection"
            and is_along(problem, problem.members[load.member], load.direction)
        ):
            cause = "whose projection across it is zero, so it does nothing"
            yield place, f"load {number} acts along {load.member}, {cause}"


def _doubtful_symbols(problem: Problem) -> Iterator[Slip]:
    uses = ValueReader(problem).dimensions if problem.symbols else {}
    for name, place in sorted(first_places(problem).items()):
        if doubt := _doubt_of_name(problem, name) or _doubt_of_use(problem, name, place):
            yield place, doubt
        elif {DEGREES, ROTATION} <= set(uses.get(name, ())):
            yield place, f"{name} is used both in degrees and in radians; inside cos and sin, write {name} deg"


def _doubt_of_name(problem: Problem, name: str) -> str | None:
    if name in ("EI", "EA") and problem.symbols >= set(name):
        return f"{name} is one symbol, unrelated to E·{name[1]}; give every member's rigidity in the same form"
    looks_like_unit = find_unit(name) or (len(name) > 2 and name[:2].lower() in ("kn", "kg", "mm", "cm"))
    if looks_like_unit and name not in ("N", "t", "tf", "psi") and (problem.units or name != "m"):
        return f"{name} is read as a symbol; a unit goes straight after its number, as in 5 kN/m"
    is_two_letters = len(name) == 2 and name.isalpha() and name not in (*RIGIDITIES, *GREEK)
    if is_two_letters and (name[1] in "Lx" or name[1] in problem.symbols):
        return f"{name} is read as one symbol; for a product, write {name[0]}*{name[1]}"
    return None


def _doubt_of_use(problem: Problem, name: str, place: Place) -> str | None:
    """A name that seems to refer to something else in the problem, and does not. `place` is its first use."""
    key = place[-1]
    if key in ("at", "start", "end") and (name in ("L", "l", *problem.nodes) or name.lower() in _PLACE_WORDS):
        return f"{name} is read as an unknown distance, not as a node or a member's length; write the distance itself"
    if (place[0], name) in (("nodes", "O"), ("nodes", "o"), ("members", "El"), ("members", "Ei")):
        return f"{name} is read as a symbol of its own; did you mean {'0' if place[0] == 'nodes' else 'EI'}?"
    if key == "size" and name == "X":
        return "X is read as a symbol; the distance along a member is a small x"
    if key == name and name in ("EI", "EA", "I", "A"):
        for other, member in problem.members.items():
            rigidity = member.bending_rigidity if "I" in name else member.axial_rigidity
            if rigidity and not rigidity.symbols:
                return f"{name} stays a symbol here, though {other} has a number; to give it one, use `values`"
    return None
