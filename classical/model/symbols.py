"""Where a problem's symbols stand, and putting values in their places."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from typing import TYPE_CHECKING, Any

from classical.errors import InputError
from classical.exact import Exact
from classical.model.faults import Findings, Place
from classical.model.measured import Measured, plain
from classical.quantities.dimension import LENGTH, NUMBER, STRESS, Dimension
from classical.quantities.parsing import with_values

if TYPE_CHECKING:
    from classical.model.problem import Problem

SPAN = "span"
SETTINGS = {"allowable_stress": STRESS, "deflection_limit": LENGTH, "points": NUMBER}
_PARTS = ("members", "supports", "loads", "redundants", "find")


def _parts(problem: Problem, key: str) -> Iterator[tuple[str | int, Measured]]:
    held = getattr(problem, key) or ()
    entries = held.items() if isinstance(held, Mapping) else enumerate(held)
    return ((label, part) for label, part in entries if part is not None)


def quantities(problem: Problem) -> Iterator[tuple[Place, Dimension | None, Exact]]:
    """Every quantity that is not a plain number, outside `require`."""
    for name, point in problem.nodes.items():
        yield from ((("nodes", name), LENGTH, number) for number in point if not number.is_rational)
    for key in _PARTS:
        for label, part in _parts(problem, key):
            for field, dimension, number in part.quantities():
                yield (key, label, field), dimension, number
    for key, dimension in SETTINGS.items():
        if (number := getattr(problem, key)) is not None:
            yield (key,), dimension, number
    for name, number in problem.values.items():
        yield ("values", name), None, number
    for name, choices in problem.vary.items():
        yield from ((("vary", name), None, number) for number in (choices if isinstance(choices, tuple) else ()))


def first_places(problem: Problem) -> dict[str, Place]:
    """Each symbol, with the place where it first stands."""
    places: dict[str, Place] = {}
    seen = set()
    for place, _, number in quantities(problem):
        if id(number) not in seen:
            seen.add(id(number))
            for name in sorted(number.symbols - {"x", SPAN if place == ("deflection_limit",) else "x"}):
                places.setdefault(name, place)
    return places


def resolved(values: Mapping[str, Exact]) -> dict[str, Exact]:
    """The values with none left in terms of another."""
    done: dict[str, Exact] = {}
    try:
        for name in TopologicalSorter({name: sorted(value.symbols) for name, value in values.items()}).static_order():
            if name in values:
                done[name] = with_values(values[name], done)
    except CycleError as error:
        raise InputError(f"they go round in a circle: {' needs '.join(error.args[1][::-1])}") from None
    return done


def substituted_fields(problem: Problem) -> dict[str, Any]:
    findings = Findings()
    values = findings.attempt(("values",), resolved, problem.values) or {}
    findings.refuse()

    done: dict[int, Exact] = {}  # by identity: most quantities are shared, and hashing one is slow

    def put(number: Exact) -> Exact:
        if id(number) not in done:
            done[id(number)] = with_values(number, values)
        return done[id(number)]

    fields: dict[str, Any] = {"values": {}}
    fields["nodes"] = {
        name: findings.attempt(("nodes", name), tuple, (c if c.is_rational else put(c) for c in point))
        for name, point in problem.nodes.items()
    }
    for key in _PARTS:
        if held := getattr(problem, key):
            parts = {label: findings.attempt((key, label), part.changed, put) for label, part in _parts(problem, key)}
            fields[key] = parts if isinstance(held, Mapping) else tuple(parts.values())
    outside_span = {name: value for name, value in values.items() if name != SPAN}
    for key in SETTINGS:
        if (number := getattr(problem, key)) is not None:
            known = outside_span if key == "deflection_limit" else values
            fields[key] = findings.attempt((key,), with_values, number, known)
    fields["require"] = tuple(_open_conditions(problem, values, findings))
    fields["vary"] = {}
    findings.refuse()
    if unset := {name: choices for name, choices in problem.vary.items() if name not in values}:
        left = replace(problem, **fields).symbols
        fields["vary"] = {
            name: tuple(map(put, choices)) if isinstance(choices, tuple) else choices
            for name, choices in unset.items()
            if name in left
        }
    return fields


def _open_conditions(problem: Problem, values: Mapping[str, Exact], findings: Findings) -> Iterator[Measured]:
    for condition in problem.require:
        names = sorted((condition.left.symbols | condition.right.symbols) & values.keys())
        verdict = findings.attempt(("require",), condition.holds, values)
        if verdict is False:
            given = ", ".join(f"{name} = {plain(values[name])}" for name in names)
            findings.add(("require",), f"{condition} does not hold with {given}")
        elif verdict is None:
            yield findings.attempt(("require",), condition.changed, lambda n: with_values(n, values)) or condition
