"""Which way a member runs where its symbols leave that open, as between nodes at a and at L."""

from collections.abc import Iterator

from classical.exact import Assumptions, Exact
from classical.mechanics.premises import assume_positive
from classical.model import Distributed, Problem
from classical.model.placing import chord, heading

Run = tuple[str, int]  # a member, and the axis that it is measured along


def orient(problem: Problem, assumptions: Assumptions) -> None:
    """Assume the sign of each run that matters. A member goes on from one in line with it, and never folds back."""
    if not any(size.symbols for point in problem.nodes.values() for size in point):
        return
    runs = list(_needed(problem, assumptions))
    while runs := [run for run in runs if assumptions.sign(_size(problem, run)) is None]:
        led = ((run, way) for run in runs for way in _onward(problem, run, assumptions))
        run, way = next(led, None) or (runs[0], _as_listed(problem, runs[0]))
        runs.remove(run)
        likely = _size(problem, run) * way
        if not assume_positive(assumptions, likely):
            assume_positive(assumptions, -likely)


def _size(problem: Problem, run: Run) -> Exact:
    return chord(problem, problem.members[run[0]])[run[1]]


def _needed(problem: Problem, assumptions: Assumptions) -> Iterator[Run]:
    """The runs whose sign decides a member's length, or the projection that a load is spread over."""
    for name, member in problem.members.items():
        dx, dy = chord(problem, member)
        if assumptions.sign(dx or dy) is None and (not dx or assumptions.sign(dy / dx) is not None):
            yield name, 0 if dx else 1
    for load in problem.loads:
        if isinstance(load, Distributed) and load.per == "projection" and load.direction not in ("normal", "axial"):
            yield load.member, 0 if heading(load.direction)[1] else 1


def _onward(problem: Problem, run: Run, assumptions: Assumptions) -> Iterator[int]:
    """The sign that each neighbour in line with the member asks of its run."""
    name, axis = run
    member = problem.members[name]
    dx, dy = chord(problem, member)
    for other in problem.members.values():
        for node in {member.start, member.end} & {other.start, other.end}:
            along = chord(problem, other)
            if along[0] * dy == along[1] * dx and (sign := assumptions.sign(along[axis])):
                yield sign if (node == member.start) == (node == other.end) else -sign


def _as_listed(problem: Problem, run: Run) -> int:
    """Nodes are taken to be listed from left to right, and a frame to rise from its supports."""
    name, axis = run
    member, order = problem.members[name], list(problem.nodes)
    start, end = ((axis and _steps_to_support(problem, node), order.index(node)) for node in (member.start, member.end))
    return 1 if start < end else -1


def _steps_to_support(problem: Problem, node: str) -> int:
    """How many members lie between a node and the nearest support."""
    steps, reached = 0, {node}
    while reached.isdisjoint(problem.supports) and steps < len(problem.nodes):
        reached |= {end for m in problem.members.values() if reached & {m.start, m.end} for end in (m.start, m.end)}
        steps += 1
    return steps
