"""Supports, loads and sections, from their entries in a file."""

from collections.abc import Callable
from dataclasses import MISSING, fields
from typing import Any, TypeVar

from classical.model import Load, Section, Support, Units
from classical.model.faults import Place
from classical.model.measured import Measured
from classical.model.supports import HELD_BY
from classical.model.words import AXES, SUPPORT_TYPES, TURNS
from classical.quantities import Vocabulary
from classical.reading import keys
from classical.reading.source import Source, is_blank, pair_of, text_of, words_of
from classical.reading.tree import Items, Table, Text, Tree

Part = TypeVar("Part")


class PartReader:
    """Each method returns None for a part with a fault, once the fault is noted."""

    def __init__(self, source: Source, units: Units | None) -> None:
        self.source, self.units = source, units

    def field(self, kind: type[Measured], key: str, tree: Tree) -> Any:
        if key not in kind.DIMENSIONS:
            return text_of(tree)
        is_pair = isinstance(tree, Items) or (isinstance(tree, Text) and _looks_like_pair(tree.text))
        return kind.read_field(key, pair_of(tree) if is_pair and key in kind.PAIRS else text_of(tree), self.units)

    def build(self, place: Place, faults_before: int, kind: Callable[..., Part], given: dict[str, Any]) -> Part | None:
        return self.source.attempt(place, kind, **given) if len(self.source.faults) == faults_before else None

    def section(self, place: Place, tree: Tree) -> Section | None:
        source, before = self.source, len(self.source.faults)
        shapes = source.table(place, tree, keys.SECTION)
        if len(shapes) != 1:
            if len(source.faults) == before:
                source.add(place, "give one shape, as in {rectangle: {b: 0.3, h: 0.5}}")
            return None
        [(shape, sizes)] = shapes.items()
        kind, place = keys.SHAPES[shape], (*place, shape)
        entries = source.table(place, sizes, Vocabulary("key", dict.fromkeys(kind.DIMENSIONS, "")))
        if len(source.faults) == before and len(entries) < len(kind.DIMENSIONS):
            source.add(place, f"it needs {', '.join(kind.DIMENSIONS)}")
        if all(map(is_blank, entries.values())):  # {b, h}: the sizes are the symbols of those names
            entries = {key: Text(key, size.line) for key, size in entries.items()}
        given = {key: source.attempt((*place, key), self.field, kind, key, size) for key, size in entries.items()}
        return self.build(place, before, kind, given)

    def support(self, place: Place, tree: Tree) -> Support | None:
        source, before = self.source, len(self.source.faults)
        entries = source.table(place, tree, keys.SUPPORT) if isinstance(tree, Table) else {}
        if not isinstance(tree, Table):
            entries["holds" if isinstance(tree, Items) else "type"] = tree
        if "type" in entries and "holds" in entries:
            source.add(place, "give either `type` or `holds`")
        given: dict[str, Any] = {}
        for key, value in entries.items():
            if key in ("type", "holds"):
                given["holds"] = source.attempt(place, _held, key, value)
            else:
                given[key] = source.attempt((*place, key), self.field, Support, key, value)
        return self.build(place, before, Support, given)

    def load(self, place: Place, tree: Tree) -> Load | None:
        source, before = self.source, len(self.source.faults)
        entries = source.table(place, tree, keys.LOAD)
        kinds = [key for key in entries if key in keys.LOAD_KINDS]
        if len(kinds) != 1:
            if kinds:
                source.add(place, f"it has both {kinds[0]} and {kinds[1]}: give each load an entry of its own")
            elif len(source.faults) == before:
                source.add(place, f"its size is missing: give one of {', '.join(keys.LOAD_KINDS)}")
            return None
        kind = keys.LOAD_KINDS[kinds[0]]
        accepted = {field.name: field.default is MISSING for field in fields(kind)}
        renamed = {**keys.LOAD_FIELDS, kinds[0]: "size"}
        if ("node" in accepted) != ("node" in entries) and ("support" in accepted) != ("support" in entries):
            renamed |= {"node": "support", "support": "node"}  # both name a node
        given: dict[str, Any] = {}
        for key, value in entries.items():
            if (field := renamed.get(key, key)) not in accepted:
                source.add((*place, key), f"it does not go with `{kinds[0]}`")
            else:
                given[field] = source.attempt((*place, key), self.field, kind, field, value)
        if "direction" in given and accepted["direction"] and given["direction"]:
            source.attempt((*place, "direction"), TURNS.__getitem__, given["direction"])
        for field in (name for name, is_needed in accepted.items() if is_needed and name not in given):
            if len(source.faults) == before:
                source.add(place, f"`{field}` is missing{': write cw or ccw' * (field == 'direction')}")
        make: Callable[..., Load] = kind
        return self.build(place, before, make, given)


def _looks_like_pair(text: str) -> bool:
    return ";" in text or ", " in text or (text[:1] in "([" and text[-1:] in ")]" and "," in text)


def _held(key: str, tree: Tree) -> tuple[str, ...]:
    return HELD_BY[SUPPORT_TYPES[text_of(tree)]] if key == "type" else tuple(AXES[word] for word in words_of(tree))
