"""Members, from their entries in a file and its defaults."""

from collections.abc import Collection, Iterator
from typing import Any

from classical.errors import InputError
from classical.model import Member
from classical.model.faults import Place
from classical.model.measured import name_of
from classical.model.members import BEAM_ONLY, ends_named
from classical.model.words import MEMBER_TYPES
from classical.reading import keys
from classical.reading.parts import PartReader
from classical.reading.source import items_of, text_of, truth_of, words_of
from classical.reading.tree import Items, Table, Text, Tree

Properties = dict[str, Any]

# The defaults that a member's own property takes the place of.
_DISPLACED = {
    "EI": ("I",),
    "I": ("EI",),
    "EA": ("A",),
    "A": ("EA",),
    "section": ("EI", "I", "EA", "A", "depth"),
}


def read_members(reader: PartReader, tree: Tree, defaults: Tree, nodes: Collection[str]) -> dict[str, Member]:
    source = reader.source
    before = len(source.faults)
    shared = _properties(reader, ("defaults",), source.table(("defaults",), defaults, keys.DEFAULTS))
    if len(source.faults) == before:
        source.attempt(("defaults",), _check_defaults, shared, nodes)
    is_sound = len(source.faults) == before
    members = {}
    for name, entry in source.table(("members",), _as_table(reader, tree)).items():
        place, before = ("members", name), len(source.faults)
        is_pair = isinstance(entry, Items)
        own = _properties(reader, place, {"nodes": entry} if is_pair else source.table(place, entry, keys.MEMBER))
        if len(source.faults) == before:
            if not is_sound:  # so that its loads are not blamed for what the defaults lack
                own = {"alpha": 1, "depth": 1} | own
            members[name] = source.attempt(place, _member, name, own, shared if is_sound else {}, nodes)
    return {name: member for name, member in members.items() if member is not None}


def _as_table(reader: PartReader, tree: Tree) -> Table:
    return tree if isinstance(tree, Table) else Table(tree.line, list(_listed(reader, tree)))


def _listed(reader: PartReader, tree: Tree) -> Iterator[tuple[Text, Tree]]:
    """The entries of a plain list: AB, [A, B] or {AB: {...}}."""
    for item in items_of(tree):
        if isinstance(item, Table):
            yield from item.entries
        elif names := reader.source.attempt(("members",), words_of, item):
            if isinstance(item, Items):
                yield Text("".join(names), item.line), item
            else:
                yield from ((Text(name, item.line), Text("", item.line)) for name in names)


def _properties(reader: PartReader, place: Place, entries: dict[str, Tree]) -> Properties:
    def read(key: str, tree: Tree) -> object:
        if key in ("nodes", "hinges"):
            return words_of(tree)
        if key == "type":
            return MEMBER_TYPES[text_of(tree)]
        return truth_of(tree) if key == "axial" else reader.field(Member, key, tree)

    return {
        key: reader.section((*place, key), tree)
        if key == "section"
        else reader.source.attempt((*place, key), read, key, tree)
        for key, tree in entries.items()
    }


def _check_defaults(shared: Properties, nodes: Collection[str]) -> None:
    for whole, part in (("EI", "I"), ("EA", "A")):
        if whole in shared and part in shared:
            raise InputError(f"give either {whole}, or E and {part}")
    for node in shared.get("hinges", ()):
        if node not in nodes:
            raise InputError(f"there is no node '{node}' to hinge")


def _member(name: str, own: Properties, shared: Properties, nodes: Collection[str]) -> Member:
    ends = own.pop("nodes") if "nodes" in own else ends_named(name_of(name), nodes)
    if len(ends) != 2:
        raise InputError(f"a member joins two nodes, not {len(ends)}")
    given = _inherited(own, shared) | own
    if "hinges" in shared and "hinges" not in own:
        given["hinges"] = [node for node in shared["hinges"] if node in ends]
    if given.get("axial") is False and (given.get("type") == "bar" or "A" in given or "EA" in given):
        if "axial" in own or "A" in shared or "EA" in shared:
            raise InputError("`axial: false` contradicts its area, its EA or its being a bar")
        del given["axial"]
    return Member(*ends, **given)


def _inherited(own: Properties, shared: Properties) -> Properties:
    """The defaults that still apply beside a member's own properties."""
    is_bar = own.get("type", shared.get("type")) == "bar"
    dropped = {key for mine in own for key in _DISPLACED.get(mine, ())}
    if is_bar:
        dropped.update(BEAM_ONLY)
    if own.get("axial") is False and not is_bar:
        dropped.update(("EA", "A"))
    kept = {key: value for key, value in shared.items() if key not in dropped}
    if "E" in own and not _uses_modulus(kept | own, is_bar):
        kept = {key: value for key, value in kept.items() if key not in ("EI", "EA")}
    if {"EA", "A"} & shared.keys() and not {"EA", "A"} & (kept | own).keys() and not is_bar:
        kept["axial"] = True  # it still stretches, as the defaults say
    if not _uses_modulus(kept | own, is_bar):
        kept.pop("E", None)
    return kept


def _uses_modulus(given: Properties, is_bar: bool) -> bool:
    stretches = is_bar or given.get("axial") or "A" in given
    return (not is_bar and "EI" not in given) or bool(stretches and "EA" not in given)
