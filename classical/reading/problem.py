"""A problem file, from its tree to the model."""

import re
from collections.abc import Mapping
from os import PathLike
from typing import Any

from classical.errors import InputError
from classical.model import Problem, Units
from classical.model.coercion import MOST, UNREAD
from classical.model.faults import Faults
from classical.quantities import limits
from classical.quantities.spelling import fold, shown
from classical.reading import keys
from classical.reading.ambiguity import check_marks, check_names
from classical.reading.decoding import decode, read_text
from classical.reading.members import read_members
from classical.reading.parts import PartReader
from classical.reading.source import Source, is_blank, items_of, numbers_of, pair_of, text_of, words_of
from classical.reading.tree import Items, Table, Text, Tree, parse_tree

_REQUIRED = ("nodes", "members", "supports")
_PROSE = ("title", "question")
_NOTHING = Text("", 0)


def load(path: str | PathLike[str], values: Mapping[str, Any] | None = None) -> Problem:
    """The problem in a file. `values` stand beside the file's own, or in place of them."""
    return loads(read_text(path), str(path), values)


def loads(text: str | bytes, name: str = "<text>", values: Mapping[str, Any] | None = None) -> Problem:
    """The problem in the text of a file. A refusal lists every fault, each with its line."""
    tree = parse_tree(decode(text, name) if isinstance(text, bytes) else text, name)
    if not isinstance(tree, Table):
        found = "it is empty" if is_blank(tree) else "this is not a problem file"
        raise InputError(f"{name}: {found}; a problem needs the keys nodes, members and supports")
    source = Source(name)
    with source.reporting(), limits.one_file():
        problem = _problem(source, tree, values or {})
        check_names(problem, source)
        source.refuse()
        _check_with_values(problem)
    return problem


def _problem(source: Source, tree: Table, values: Mapping[str, Any]) -> Problem:
    top = source.table((), tree, keys.PROBLEM)
    if "format" in top:
        _check_format(source, top["format"])
    for key in _REQUIRED:
        if key not in top:
            source.add((key,), "this key is missing", follows=("",))
    if not top.keys() >= {"nodes", "members"}:
        source.refuse()
    top = {key: entry for key, entry in top.items() if not is_blank(entry)}
    for key, limit in MOST.items():  # before any is read, so that the refusal is quick
        entries = top.get(key, _NOTHING)
        count = len(entries.entries if isinstance(entries, Table) else items_of(entries))
        source.attempt((key,), limits.require_within, count, limit, key)
    check_marks([entry for key, entry in top.items() if key not in _PROSE], source)
    given = _structure(source, top) | _questions(source, top)
    given["values"] |= values
    for name in values:
        source.lines["values", name] = 0  # not from the file
    problem = source.attempt((), Problem, **given, origin=source.origin)
    if problem is None:
        source.refuse()
    assert problem is not None
    return problem


def _check_format(source: Source, tree: Tree) -> None:
    """Nothing else is reported of a later format, whose keys this release cannot judge."""
    number = tree.text if isinstance(tree, Text) else ""
    if re.fullmatch("[1-9][0-9]{0,5}", number) and int(number) > keys.FORMAT:
        source.faults.clear()
        source.add(
            ("format",), f"this file is in format {number}, and this release reads {keys.FORMAT}: upgrade Classical"
        )
        source.refuse()
    if number != str(keys.FORMAT):
        source.add(("format",), f"{shown(number)} is not a version of the file format: write {keys.FORMAT}, or nothing")


def _structure(source: Source, top: dict[str, Tree]) -> dict[str, Any]:
    units = _units(source, top["units"]) if "units" in top else None
    reader = PartReader(source, units)
    nodes, supports = (source.table((key,), _merged(top.get(key, _NOTHING))) for key in ("nodes", "supports"))
    entries = source.entries(("loads",), top.get("loads", _NOTHING))
    read: dict[str, Mapping[str, object]] = {
        "nodes": {name: _point(source, name, point) for name, point in nodes.items()},
        "members": read_members(reader, top.get("members", _NOTHING), top.get("defaults", _NOTHING), nodes),
        "supports": {
            name: reader.support(("supports", name), entry)
            for name, entry in supports.items()
            if not (name in nodes and isinstance(entry, Text) and fold(entry.text) in ("free", "none", "bebas"))
        },
    }
    return {key: _sound(parts) for key, parts in read.items()} | {
        "units": units,
        "loads": [reader.load(("loads", index), entry) or UNREAD for index, entry in enumerate(entries)],
        "hinges": source.attempt(("hinges",), words_of, top.get("hinges", _NOTHING)) or (),
    }


def _sound(parts: Mapping[str, object]) -> dict[str, object]:
    return {name: part for name, part in parts.items() if part is not None}


def _merged(tree: Tree) -> Tree:
    """A list of one-entry mappings, as one mapping."""
    if isinstance(tree, Items) and all(isinstance(item, Table) for item in tree.items):
        return Table(tree.line, [entry for item in tree.items if isinstance(item, Table) for entry in item.entries])
    return tree


def _units(source: Source, tree: Tree) -> Units:
    place, before = ("units",), len(source.faults)
    if isinstance(tree, Table):
        entries = source.table(place, tree, keys.UNITS)
        names = [source.attempt((*place, key), text_of, entries[key]) for key in keys.UNITS.words if key in entries]
    else:
        names = list(re.findall(r"[^\W\d]+", " ".join(source.attempt(place, words_of, tree) or ())))
    if len(source.faults) == before and len(names) != 2:
        source.add(place, "give a force and a length, as in {force: kN, length: m}")
    return (source.attempt(place, Units, *names) if len(source.faults) == before else None) or Units()


def _point(source: Source, name: str, tree: Tree) -> list[str | None] | list[str] | None:
    place, before = ("nodes", name), len(source.faults)
    if not isinstance(tree, Table):
        return source.attempt(place, pair_of, tree)
    entries = source.table(place, tree, keys.POINT)
    point = [source.attempt((*place, axis), text_of, entries.get(axis, _NOTHING)) for axis in keys.POINT.words]
    return point if len(source.faults) == before else None


def _questions(source: Source, top: dict[str, Tree]) -> dict[str, Any]:
    single = (*_PROSE, "method", "points", "allowable_stress", "deflection_limit")
    given: dict[str, Any] = _sound({key: source.attempt((key,), text_of, top[key]) for key in single if key in top})
    given |= {key: source.texts((key,), top[key]) for key in ("find", "redundants", "require") if key in top}
    values, vary = (source.table((key,), _merged(top.get(key, _NOTHING))) for key in ("values", "vary"))
    given["values"] = _sound({name: source.attempt(("values", name), text_of, v) for name, v in values.items()})
    given["vary"] = _sound({name: _choices(source, name, entry) for name, entry in vary.items()})
    return given


def _choices(source: Source, name: str, tree: Tree) -> object:
    place, before = ("vary", name), len(source.faults)
    if not isinstance(tree, Table):
        return source.attempt(place, numbers_of, tree)
    entries = source.table(place, tree, keys.RANGE)
    ends = {key: source.attempt((*place, key), text_of, entry) for key, entry in entries.items()}
    return ends if len(source.faults) == before else None


def _check_with_values(problem: Problem) -> None:
    """Put the values in now, while each fault can still be traced to its line."""
    try:
        problem.substituted()
    except Faults as error:
        note = " (with the values given)"
        faults = [
            f if f.place[:1] in (("values",), ("require",)) else f._replace(cause=f.cause + note) for f in error.faults
        ]
        raise type(error)(faults) from None
