"""A problem as a clean file, which reads back as an equal problem."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import fields
from typing import Any

from classical.errors import InputError
from classical.exact import Exact
from classical.model import Condition, Load, Member, Problem, Range, Section, Support, Target, Units
from classical.model.measured import plain
from classical.model.members import ends_named
from classical.model.supports import HELD_BY
from classical.model.values import ValueReader
from classical.quantities.dimension import ROTATION
from classical.quantities.measure import may_be_degrees
from classical.reading import keys
from classical.reading.decoding import tidy

_PLAIN = re.compile(r"(?!null$)(?:[\w(]|-[\w(])(?:[\w .@*/^()+<>=!-]*[\w)])?", re.ASCII)
_BARE_ANGLE = re.compile(r"\b(cos|sin)\(([0-9/]+)\)")
_ONE_TO_A_LINE = ("nodes", "members", "supports", "loads")


def dumps(problem: Problem) -> str:
    lines = []
    for key, entry in _entries(problem):
        if key not in _ONE_TO_A_LINE or not entry:
            lines.append(f"{key}: {_flow(entry)}")
        elif isinstance(entry, Mapping):
            lines += [f"{key}:", *(f"  {_flow(name)}: {_flow(part)}" for name, part in entry.items())]
        else:
            lines += [f"{key}:", *(f"  - {_flow(part)}" for part in entry)]
    return "\n".join(lines) + "\n"


def _entries(problem: Problem) -> Iterator[tuple[str, Any]]:
    entries: dict[str, Any] = _given(problem) | {
        "format": str(keys.FORMAT),
        "members": {name: _member(name, member, problem) for name, member in problem.members.items()},
        "supports": {name: _support(support) for name, support in problem.supports.items()},
    }
    if problem.loads:
        entries["loads"] = [_load(load) for load in problem.loads]
    for key in entries.keys() & {"find", "redundants"}:
        entries[key] = [_target(target, problem.units) for target in entries[key]]
    uses = ValueReader(problem).dimensions
    for key in ("values", "vary"):
        if named := entries.pop(key):
            entries[key] = {name: _value(value, uses[name] == [ROTATION]) for name, value in named.items()}
    return ((key, entries[key]) for key in keys.PROBLEM.words if key in entries)


def _given(part: Any) -> dict[str, Any]:
    """The fields that are not at their defaults."""
    return {field.name: value for field in fields(part) if (value := getattr(part, field.name)) != field.default}


def _member(name: str, member: Member, problem: Problem) -> dict[str, Any]:
    given = _given(member)
    ends = given.pop("start"), given.pop("end")
    try:
        if ends_named(name, problem.nodes) == ends:
            return given
    except InputError:
        pass
    return {"nodes": ends, **given}


def _support(support: Support) -> object:
    given = _given(support)
    kind = next((kind for kind, held in HELD_BY.items() if held and held == support.holds), None)
    if kind is None:
        return given
    del given["holds"]
    return {"type": kind, **given} if given else kind


def _load(load: Load) -> dict[str, Any]:
    given = _given(load)
    place = {key: given.pop(key) for key in ("node", "member", "support") if key in given}
    if isinstance(angle := given.get("direction"), Exact) and angle.symbols:
        given["direction"] = f"({_formula(angle)})"
    kind = next(key for key, kind in keys.LOAD_KINDS.items() if isinstance(load, kind))
    spelled = {"size": kind} | {field: key for key, field in keys.LOAD_FIELDS.items()}
    return place | {spelled.get(field, field): value for field, value in given.items()}


def _target(target: Target, units: Units | None) -> str:
    """As it was typed, unless values have since been put into it."""
    if target.text and Target.of(target.text, units) == target:
        return target.text
    return f"{target.owner}.{target.component}" + ("" if target.at is None else f"@{_formula(target.at)}")


def _value(value: Exact | tuple[Exact, ...] | Range, in_radians: bool) -> object:
    if isinstance(value, Range):
        return dict(zip(keys.RANGE.words, (_value(end, in_radians) for end in _given(value).values()), strict=True))
    if isinstance(value, tuple):
        return [_value(choice, in_radians) for choice in value]
    return f"{plain(value)} rad" if in_radians and may_be_degrees(value) else value


def _formula(number: Exact) -> str:
    return _BARE_ANGLE.sub(r"\1(\2 rad)", plain(number).replace("**", "^"))


def _flow(entry: Any) -> str:
    match entry:
        case bool():
            return str(entry).lower()
        case str():
            return entry if _PLAIN.fullmatch(entry) else _quoted(entry)
        case Exact():
            return _flow(_formula(entry))
        case Condition():
            return _flow(f"{_formula(entry.left)} {entry.relation} {_formula(entry.right)}")
        case Units():
            return _flow(vars(entry))
        case Section():
            return _flow({shape: _given(entry) for shape, kind in keys.SHAPES.items() if isinstance(entry, kind)})
        case Mapping():
            return "{" + ", ".join(f"{_flow(key)}: {_flow(value)}" for key, value in entry.items()) + "}"
    return "[" + ", ".join(map(_flow, entry)) + "]"


def _quoted(text: str) -> str:
    survives = tidy(text) == text
    escapes = {'"': '\\"', "\\": "\\\\", "\n": "\\n"}
    signs = (
        escapes.get(sign) or (sign if sign.isprintable() and (survives or sign.isascii()) else f"\\U{ord(sign):08x}")
        for sign in text
    )
    return f'"{"".join(signs)}"'
