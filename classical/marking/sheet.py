"""An answers file as it was typed: the route that a person took, and their entries, still as text."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from typing import Any, NamedTuple

from classical.errors import InputError, LimitError
from classical.marking.closeness import read_tolerance
from classical.model.words import TURNS
from classical.quantities import Vocabulary, limits
from classical.quantities.spelling import shown
from classical.reading.ambiguity import check_marks
from classical.reading.decoding import read_text
from classical.reading.source import Source, is_blank, text_of, truth_of
from classical.reading.tree import Items, Table, Text, Tree, parse_tree

FORMAT = 1
Answers = str | PathLike[str] | Mapping[str, Any]

_KEYS = Vocabulary(
    "key",
    {
        "format": "",
        "name": "student nama mahasiswa",
        "method": "metode",
        "signs": "sign tanda",
        "redundants": "redundant redundan",
        "full_equations": "persamaan_lengkap",
        "precision": "ketelitian",
        "tolerance": "toleransi",
        "answers": "answer jawaban",
    },
)
_DECIMAL_COMMA = re.compile(r"(?<![0-9])0,[0-9]|[0-9]{4},[0-9]|[0-9],(?![0-9]{3}(?![0-9]))[0-9]")
_EQUALS = re.compile(r"^([ \t]*(?:- )?[^\s#=≈:\[{\"'][^\n#=≈:]{0,80})[=≈](?![^\n#]*:)", re.MULTILINE)


class Entry(NamedTuple):
    name: str
    value: str  # empty where it was left blank
    line: int


@dataclass(frozen=True)
class Sheet:
    source: str
    entries: tuple[Entry, ...]
    name: str | None = None
    method: str | None = None
    signs: str | None = None
    redundants: tuple[str, ...] | None = None
    full_equations: bool | None = None
    precision: int | None = None
    tolerance: float | None = None

    @cached_property
    def has_decimal_commas(self) -> bool:
        """Whether other values show that the comma of 41,667 marks decimals, and not thousands."""
        values = "; ".join(entry.value for entry in self.entries)
        return bool(_DECIMAL_COMMA.search(values)) and not re.search(r"\.[0-9]", values)

    @property
    def unanswered(self) -> list[str]:
        return [entry.name for entry in self.entries if not entry.value]


def read_sheet(answers: Answers) -> Sheet:
    if isinstance(answers, Mapping):
        return _sheet(_as_tree(answers), "the answers")
    if not isinstance(answers, str | PathLike):
        raise InputError(f"the answers are a file's path or a mapping, not {type(answers).__name__}")
    return parse_sheet(read_text(answers), str(answers))


def parse_sheet(text: str, name: str = "<text>") -> Sheet:
    """`M_AB = 12`, as it stands on a page of working, reads as `M_AB: 12`."""
    return _sheet(parse_tree(_EQUALS.sub(r"\1: ", text), name), name)


def _sheet(tree: Tree, name: str) -> Sheet:
    if not isinstance(tree, Table):
        found = "it is empty" if is_blank(tree) else "this is not an answers file"
        raise InputError(f"{name}: {found}; write `answers:`, then a line such as `  V_A: 12.5` for each answer")
    if any(key.text.lower() == "nodes" for key, _ in tree.entries):
        raise InputError(f"{name}: this is a problem file, where an answers file is needed")
    source = Source(name)
    with source.reporting():
        settings, listed = _apart(tree)
        top = source.table((), settings, _KEYS)
        top = {key: entry for key, entry in top.items() if not is_blank(entry)}
        if "format" in top:
            source.attempt(("format",), _require_format, top["format"])
        pairs = source.attempt(("answers",), _pairs, top.get("answers", listed)) or []
        check_marks([value for _, value in pairs], source)
        entries = []
        for key, value in pairs:
            source.lines[key.text, key.line] = key.line
            text = "" if is_blank(value) else source.attempt((key.text, key.line), text_of, value)
            entries.append(Entry(key.text, text or "", key.line))
        given: dict[str, Any] = {
            key: source.attempt((key,), read, top[key]) for key, read in _SETTINGS.items() if key in top
        }
        if "redundants" in top:
            given["redundants"] = tuple(source.texts(("redundants",), top["redundants"]))
    return Sheet(name, tuple(entries), **given)


def _apart(tree: Table) -> tuple[Table, Table]:
    """The settings, and the answers where they stand beside them and not under `answers`."""
    if any(_KEYS.get(key.text) == "answers" and not is_blank(value) for key, value in tree.entries):
        return tree, Table(tree.line)
    settings, answers = Table(tree.line), Table(tree.line)
    for key, value in tree.entries:
        (settings if _KEYS.get(key.text) else answers).entries.append((key, value))
    return settings, answers


def _pairs(tree: Tree) -> list[tuple[Text, Tree]]:
    """Of a mapping, or of a list of them."""
    tables = tree.items if isinstance(tree, Items) else [tree]
    if not all(isinstance(table, Table) for table in tables):
        raise InputError("each answer needs a line of its own, such as `V_A: 12.5`")
    return [entry for table in tables if isinstance(table, Table) for entry in table.entries]


def _require_format(tree: Tree) -> None:
    if text_of(tree) != str(FORMAT):
        raise InputError(f"this release reads format {FORMAT}, not {shown(text_of(tree))}")


def _precision(tree: Tree) -> int:
    if not re.fullmatch("[1-9]|10", text_of(tree)):
        raise InputError(f"give a whole number from 1 to 10, not {shown(text_of(tree))}")
    return int(text_of(tree))


_SETTINGS = {
    "name": text_of,
    "method": text_of,
    "signs": lambda tree: "clockwise" if TURNS[text_of(tree)] == "cw" else "anticlockwise",
    "full_equations": truth_of,
    "precision": _precision,
    "tolerance": lambda tree: read_tolerance(text_of(tree)),
}


def _as_tree(given: object, depth: int = 0) -> Tree:
    """Python's own values, as if they had been typed."""
    if depth > limits.NESTING:
        raise LimitError(f"the answers are past the limit of {limits.NESTING} levels")
    if isinstance(given, Mapping):
        return Table(0, [(Text(str(key), 0), _as_tree(value, depth + 1)) for key, value in given.items()])
    if isinstance(given, list | tuple):
        return Items(0, [_as_tree(item, depth + 1) for item in given])
    return Text("" if given is None else str(given).strip(), 0)
