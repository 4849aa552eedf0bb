"""A problem's fields, from the forms in which people give them to the one form that the solvers see."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from classical.errors import InputError
from classical.exact import Exact, substitute, symbol
from classical.model.conditions import conditions
from classical.model.faults import Findings
from classical.model.loads import Load
from classical.model.measured import constant, listed, name_of, pair, require_positive
from classical.model.members import Member, ends_named
from classical.model.supports import Support
from classical.model.symbols import SETTINGS, SPAN, first_places
from classical.model.targets import Target
from classical.model.values import ValueReader
from classical.quantities import Units, limits
from classical.quantities.dimension import LENGTH
from classical.quantities.spelling import shown

if TYPE_CHECKING:
    from classical.model.problem import Problem

Part = TypeVar("Part")
UNREAD = object()  # keeps the place of a load whose fault is already noted, so that later loads keep their numbers
MOST = {"nodes": limits.NODES, "members": limits.MEMBERS, "supports": limits.NODES, "loads": limits.LOADS}


def settle(problem: Problem, findings: Findings) -> None:
    """Rewrite the fields of a problem under construction, leaving out what cannot be read."""
    fields = vars(problem)

    def named(key: str, read: Callable[[str, Any], object]) -> None:
        fields[key] = _named(key, fields[key], read, findings)

    def each(key: str, read: Callable[[Any], object]) -> None:
        items = () if fields[key] is None else listed(fields[key])
        findings.attempt((key,), limits.require_within, len(items), MOST.get(key, limits.LOADS), key)
        fields[key] = tuple(findings.attempt((key, index), read, item) for index, item in enumerate(items))

    units = fields["units"] = findings.attempt(("units",), _units, problem.units)
    node_names = {str(name) for name in listed(problem.nodes)}
    named("nodes", lambda _, point: pair(point, LENGTH, units))
    if not isinstance(problem.members, Mapping):
        fields["members"] = _by_name(listed(problem.members), findings)
    named("members", lambda name, given: _member(name, given, node_names))
    named("supports", lambda _, given: given if isinstance(given, Support) else Support(given))
    each("loads", _load)
    each("hinges", name_of)
    each("find", lambda given: Target.of(given, units))
    if problem.redundants is not None:
        each("redundants", lambda given: Target.of(given, units))
    each("require", lambda given: conditions(given, units))
    fields["require"] = tuple(link for chain in fields["require"] for link in chain or ())
    for key in SETTINGS:
        if fields[key] is not None:
            fields[key] = findings.attempt((key,), _setting, key, fields[key], units)
    fields.update(title=_prose(problem.title), question=_prose(problem.question), method=method_word(problem.method))
    _settle_values(problem, findings)


def _named(key: str, given: object, read: Callable[[str, Any], Part], findings: Findings) -> dict[str, Part]:
    if not isinstance(given, Mapping):
        findings.add((key,), "give a mapping from names")
        return {}
    findings.attempt((key,), limits.require_within, len(given), MOST.get(key, limits.NODES), key)
    parts = {}
    for label, entry in given.items():
        place = (key, str(label))
        name = findings.attempt(place, name_of, label)
        if name in parts:
            findings.add(place, "it is given twice")
        if name is not None and (part := findings.attempt(place, read, name, entry)) is not None:
            parts[name] = part
    return parts


def _by_name(members: tuple[Any, ...], findings: Findings) -> dict[str, Any]:
    named: dict[str, Any] = {}
    for given in members:
        ends = (given.start, given.end) if isinstance(given, Member) else listed(given)
        name = "".join(map(str, ends))
        if name in named:
            findings.add(("members", name), "it is given twice")
        named[name] = None if len(ends) == 1 else given
    return named


def _member(name: str, given: object, nodes: Collection[str]) -> Member:
    if isinstance(given, Member):
        return given
    if isinstance(given, tuple | list) and len(given) == 2:
        return Member(*given)
    if given is None or given == {}:
        return Member(*ends_named(name, nodes))
    raise InputError(f"{shown(given)} is not a Member, nor a pair of nodes")


def _load(given: object) -> Load | None:
    if given is UNREAD:
        return None
    if not isinstance(given, Load):
        raise InputError(f"{shown(given)} is not a load such as Force, Couple or Distributed")
    return given


def _units(given: object) -> Units | None:
    if isinstance(given, tuple | list) and len(given) == 2:
        return Units(*given)
    if not isinstance(given, Units | None):
        raise InputError("give Units(force, length)")
    return given


def _setting(key: str, given: object, units: Units | None) -> Exact:
    number = constant(given, SETTINGS[key], units)
    if key == "points" and not number.is_rational:
        raise InputError(f"{shown(given)} is not a plain number")
    require_positive(number)
    return number


def _prose(given: object) -> str:
    """Text with no control characters, which a terminal or TeX would obey."""
    return re.sub("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", " ", str(given or "")).strip()


def method_word(given: object) -> str | None:
    return None if given is None else re.sub(r"[\s_\-–]+", "-", str(given).strip().lower())


def _settle_values(problem: Problem, findings: Findings) -> None:
    fields = vars(problem)
    values, vary, limit = problem.values, problem.vary, problem.deflection_limit
    fields.update(values={}, vary={}, deflection_limit=None)
    if values or vary:
        reader = ValueReader(problem)
        fields["values"] = _named("values", values, reader.value, findings)
        fields["vary"] = _named("vary", vary, reader.choices, findings)
    if limit is not None and "L" in limit.symbols and "L" not in {*first_places(problem), *problem.values}:
        limit = substitute(limit, {"L": symbol(SPAN)})
    fields["deflection_limit"] = limit
