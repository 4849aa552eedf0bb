"""From the model's members and loads to spans, ordering symbolic positions on the way."""

from collections.abc import Sequence
from dataclasses import replace

from classical.errors import InputError
from classical.exact import ZERO, Assumptions, Exact, Polynomial, sqrt, total
from classical.mechanics.directions import TURNS, unit_vector
from classical.mechanics.orienting import orient
from classical.mechanics.span import LineLoad, PointLoad, Span
from classical.model import (
    Couple,
    Distributed,
    Force,
    Load,
    Misfit,
    Problem,
    Settlement,
    SupportRotation,
    Target,
    Temperature,
)


def resolve_spans(problem: Problem, assumptions: Assumptions, marked: Sequence[Target]) -> dict[str, Span]:
    loads: dict[str, list[Load]] = {name: [] for name in problem.members}
    for load in problem.loads:
        if not isinstance(load, Settlement | SupportRotation) and load.member is not None:
            loads[load.member].append(load)
    marks: dict[str, list[Exact]] = {name: [] for name in problem.members}
    for target in (*(problem.redundants or ()), *problem.find, *marked):
        if target.at is not None:
            marks[target.owner].append(target.at)
    orient(problem, assumptions)
    # What must hold is taken in everywhere before the order of the file decides anything.
    spans = [_loaded(_bare(problem, name, assumptions), problem, loads[name], assumptions) for name in problem.members]
    positions = {span.name: _positions(span, marks[span.name], loads[span.name], assumptions) for span in spans}
    return {span.name: replace(span, stations=assumptions.order(positions[span.name])) for span in spans}


def _bare(problem: Problem, name: str, assumptions: Assumptions) -> Span:
    member = problem.members[name]
    (x0, y0), (x1, y1) = problem.nodes[member.start], problem.nodes[member.end]
    dx, dy = x1 - x0, y1 - y0
    if dx and dy:
        length = sqrt(dx**2 + dy**2, assumptions.sign)
    else:
        length = _size(dx or dy, assumptions, f"the length of member {name}")
    return Span(
        name,
        member.start,
        member.end,
        length,
        dx / length,
        dy / length,
        member.bending_rigidity,
        member.axial_rigidity,
        None if member.type == "bar" else member.GAs,
        (problem.is_hinged(name, member.start), problem.is_hinged(name, member.end)),
        (member.rigid_ends[0], length - member.rigid_ends[1]),
        (ZERO, length),
    )


def _size(number: Exact, assumptions: Assumptions, what: str) -> Exact:
    if assumptions.sign(number) is None and not assumptions.assume(ZERO, number):
        assumptions.assume(number, ZERO)
    sign = assumptions.sign(number)
    if sign is None:
        raise InputError(f"{what} is ±({number}), and nothing says which: give values to its symbols")
    return number * sign


def _loaded(span: Span, problem: Problem, loads: Sequence[Load], assumptions: Assumptions) -> Span:
    if not loads:
        return span
    member = problem.members[span.name]
    strain = curvature = ZERO
    for top, bottom in (load.faces for load in loads if isinstance(load, Temperature)):
        assert member.alpha is not None
        strain += member.alpha * (top + (bottom - top) * member.bottom_share)
        if top != bottom and member.section_depth:
            curvature += member.alpha * (bottom - top) / member.section_depth
    return replace(
        span,
        point_loads=tuple(_point_load(span, load) for load in loads if isinstance(load, Force | Couple)),
        line_loads=tuple(_line_load(span, load, assumptions) for load in loads if isinstance(load, Distributed)),
        strain=strain,
        curvature=curvature,
        misfit=total(load.size for load in loads if isinstance(load, Misfit)),
    )


def _point_load(span: Span, load: Force | Couple) -> PointLoad:
    assert load.at is not None
    if isinstance(load, Couple):
        return PointLoad(load.at, ZERO, ZERO, load.size * TURNS[load.direction], load)
    along, across = span.to_local(*unit_vector(load.direction, (span.cos, span.sin)))
    return PointLoad(load.at, load.size * along, load.size * across, ZERO, load)


def _line_load(span: Span, load: Distributed, assumptions: Assumptions) -> LineLoad:
    start, end = load.start or ZERO, span.length if load.end is None else load.end
    if not assumptions.assume(start, end):
        raise InputError(f"a distributed load on member {span.name} runs from {start} to {end}, which is not forwards")
    if isinstance(load.size, tuple):
        size = Polynomial.through(start, load.size[0], end, load.size[1])
    else:
        size = Polynomial.of(load.size)
    along, across = span.to_local(*unit_vector(load.direction, (span.cos, span.sin)))
    if load.per == "projection":
        size *= _size(across, assumptions, f"the projection of member {span.name}")
    return LineLoad(start, end, size * along, size * across, load)


def _positions(span: Span, marks: list[Exact], loads: Sequence[Load], assumptions: Assumptions) -> list[Exact]:
    """Every station of the span, in the order of the file."""
    inner = [span.flexible[0]]
    for load in loads:
        if isinstance(load, Distributed):
            inner += [position for position in (load.start, load.end) if position is not None]
        elif isinstance(load, Force | Couple) and load.at is not None:
            inner.append(load.at)
    inner += [*marks, span.flexible[1]]
    inner = [position for position in inner if position and position != span.length]
    for position in inner:
        if not (assumptions.assume(ZERO, position) and assumptions.assume(position, span.length)):
            raise InputError(f"the position {position} is not on member {span.name}, whose length is {span.length}")
    if not assumptions.assume(*span.flexible):
        raise InputError(f"the rigid ends of member {span.name} leave nothing of it to deform")
    return [ZERO, *inner, span.length]
