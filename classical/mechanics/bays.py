"""The spans that a deflection limit speaks of, which need not be the members, and how far each deflects.

A bay is a straight run of members between supports or joints. Its deflection is measured from the line through
its two ends or, where one end is nearer the supports than the other, as in an overhang or a column, from that end.
A truss is taken whole: its bays lie between its supports, and their deflection is the vertical movement of joints.
So is a triangulated frame, whose loaded members are bays as well.
"""

from collections.abc import Iterator, Mapping
from functools import cmp_to_key
from itertools import pairwise
from typing import NamedTuple

from classical.exact import ONE, ZERO, Exact, Piecewise, Polynomial, total
from classical.mechanics.overhangs import Overhangs
from classical.mechanics.results import Results
from classical.mechanics.span import Span
from classical.mechanics.structure import End, Structure


class Bay(NamedTuple):
    first: str
    last: str
    length: Exact
    deflections: Mapping[str, Piecewise]  # by member; in a truss, a constant for each joint
    datum: str | None = None  # the end that they are measured from, if there is just one
    by_joints: bool = False


def bays(results: Results) -> list[Bay]:
    structure = results.structure
    runs = list(_runs(structure))
    if structure.is_truss or (structure.axis is None and len(structure.spans) >= 2 * len(structure.nodes) - 3):
        loaded = [run for run in runs if any(structure.spans[end.member].is_loaded for end in run)]
        return _truss_bays(results) + [_bay(results, run, None) for run in loaded]
    steps = _steps_from_supports(structure, runs)
    return [_bay(results, run, steps) for run in runs]


def _runs(structure: Structure) -> Iterator[list[End]]:
    """Each straight run of beams, as the near end of one member after another."""
    hanging = Overhangs(structure).roots

    def onward(near: End) -> Iterator[End]:
        while True:
            yield near
            span, node = structure.spans[near.member], structure.node_of(near.far)
            # A bracket that hangs from a span does not hold it up.
            others = [
                end
                for end in structure.ends[node]
                if end != near.far and (end.member in hanging) == (near.member in hanging)
            ]
            if len(others) != 1 or _holds_across(structure, node, span):
                return
            near, following = others[0], structure.spans[others[0].member]
            if following.is_bar or following.cos * span.sin != following.sin * span.cos or near.member in seen:
                return
            seen.add(near.member)

    seen: set[str] = set()
    for name, span in structure.spans.items():
        if name not in seen and not span.is_bar:
            seen.add(name)
            behind = [end.far for end in onward(End(name, 1))]
            yield [*reversed(behind[1:]), *onward(End(name, 0))]


def _holds_across(structure: Structure, node: str, span: Span) -> bool:
    return node in structure.problem.supports and any(
        restraint.node == node and span.to_local(restraint.direction.x, restraint.direction.y)[1]
        for restraint in structure.restraints.values()
    )


def _steps_from_supports(structure: Structure, runs: list[list[End]]) -> dict[str, int]:
    """How many runs or bars lie between each node and the nearest support."""
    groups = [[structure.node_of(end) for end in (*run, run[-1].far)] for run in runs]
    groups += [list(span.nodes) for span in structure.spans.values() if span.is_bar]
    steps = dict.fromkeys(structure.problem.supports, 0)
    for step in range(1, len(groups) + 1):
        reached = [
            node for group in groups if not steps.keys().isdisjoint(group) for node in group if node not in steps
        ]
        if not reached:
            break
        steps.update(dict.fromkeys(reached, step))
    return steps


def _bay(results: Results, run: list[End], steps: Mapping[str, int] | None) -> Bay:
    structure = results.structure
    spans = [structure.spans[end.member] for end in run]
    first, last = structure.node_of(run[0]), structure.node_of(run[-1].far)
    length = total(span.length for span in spans)
    datum = None
    if steps is not None:
        near, far = ((steps[node], not _holds_across(structure, node, spans[0])) for node in (first, last))
        if near != far:
            datum = first if near < far else last
    deflections, passed = {}, ZERO
    for end, span in zip(run, spans, strict=True):
        start, finish = (span.to_local(*results.translation(datum or node))[1] for node in (first, last))
        along = Polynomial([passed + span.length, -ONE] if end.side else [passed, ONE])
        deflections[span.name] = results.curve(span.name, "deflection") - (along * ((finish - start) / length) + start)
        passed += span.length
    return Bay(first, last, length, deflections, datum)


def _truss_bays(results: Results) -> list[Bay]:
    """No bays, if the order of the joints from left to right depends on symbols."""
    structure = results.structure
    sign, supports = structure.assumptions.sign, structure.problem.supports
    x = {node: place[0] for node, place in structure.nodes.items()}

    def order(a: Exact, b: Exact) -> int:
        return sign(a - b) or 0

    places = sorted(dict.fromkeys(x.values()), key=cmp_to_key(order))
    if any(sign(b - a) != 1 for a, b in pairwise(places)):
        return []
    column = {node: places.index(place) for node, place in x.items()}
    held = [restraint.node for restraint in structure.restraints.values() if restraint.direction.y]
    outermost = [node for node in (*supports, *x) if column[node] in (0, len(places) - 1)]
    limits = {column[node]: node for node in reversed([*held, *outermost])}
    found = []
    for (left, first), (right, last) in pairwise(sorted(limits.items())):
        length = x[last] - x[first]
        movements = {
            node: Piecewise.uniform((ZERO, length), Polynomial([results.translation(node)[1]]))
            for node in x
            if left <= column[node] <= right
        }
        found.append(Bay(first, last, length, movements, by_joints=True))
    return found
