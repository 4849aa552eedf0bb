"""YAML as a tree of raw text with line numbers. Nothing is guessed: NO is not false, and 010 is not eight."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from classical.errors import InputError, LimitError
from classical.quantities import limits
from classical.quantities.spelling import shown
from classical.reading.decoding import require_small, tidy
from classical.reading.repairs import repaired

_LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_ENTRY_LENGTH = 40  # characters; longer text counts as several entries, since an alias may repeat it
_DECIMALS = re.compile(r"[0-9][^@]*")


@dataclass
class Text:
    text: str  # empty where nothing was written
    line: int
    glued: bool = False  # it follows a digit and a comma with no space, as the 5 of 0,5 does


@dataclass
class Items:
    line: int
    items: list[Tree] = field(default_factory=list)


@dataclass
class Table:
    """Its entries are in the order of the file. A key given twice is there twice, for the reader to refuse."""

    line: int
    entries: list[tuple[Text, Tree]] = field(default_factory=list)


Tree = Text | Items | Table


def parse_tree(text: str, name: str = "<text>") -> Tree:
    require_small(len(text), name)
    text = tidy(text)
    if text.count("\n") > limits.LINES:
        raise LimitError(f"{name}: past the limit of {limits.LINES:,} lines in a file")
    if stray := re.search("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text):
        line = text.count("\n", 0, stray.start()) + 1
        raise InputError(f"{name}, line {line}: U+{ord(stray[0]):04X} is not a character of text; save it as UTF-8")
    refusals = []
    for tab_width in (4, 2, 8) if "\t" in text else (4,):
        source = repaired(text, tab_width)
        try:
            return _Builder(source, name).document()
        except yaml.YAMLError as error:
            refusals.append(_syntax_error(error, text, name))
    raise refusals[0]


def _syntax_error(error: yaml.YAMLError, text: str, name: str) -> InputError | LimitError:
    problem, context = getattr(error, "problem", None) or str(error), getattr(error, "context", None) or ""
    opened = "flow" in context or "quoted" in context or "simple key" in context
    mark = getattr(error, "context_mark" if opened else "problem_mark", None)
    lines = text.split("\n")
    line = min(mark.line if mark else 0, len(lines) - 1)
    if "nesting depth" in problem:  # libyaml looks ahead, and so may meet its own limit first
        return LimitError(f"{name}, line {line + 1}: past the limit of {limits.NESTING} levels in a file")
    if "flow" in context:
        advice = "a bracket opened here is not closed, or a comma is missing inside it"
    elif "quoted" in context:
        advice = "check the quotes; a backslash needs 'single quotes'"
    elif "simple key" in context:
        advice = "a colon is missing after the key"
    elif "//" in lines[line]:
        advice = "a comment starts with #"
    elif lines[line].rstrip().endswith(","):
        advice = "outside brackets, no comma ends a line"
    elif re.match(r"\s*[0-9]+[.)]\s", lines[line]):
        advice = "each entry of a list starts with a dash, not a number"
    else:
        advice = "check the indentation here and just above, and put text with a colon in quotes"
    return InputError(f"{name}, line {line + 1}: cannot read {shown(lines[line].strip())}: {advice} ({problem})")


class _Builder:
    def __init__(self, source: str, name: str) -> None:
        self.loader, self.name = _LOADER(source), name
        self.anchors: dict[str, tuple[Tree, int, int]] = {}  # with its size and height
        self.count = self.deepest = 0
        self.last: Any = None  # the event before

    def document(self) -> Tree:
        trees = []
        while not isinstance(event := self.loader.get_event(), yaml.StreamEndEvent):
            if isinstance(event, yaml.NodeEvent):
                tree = self._node(event, 0, flow=False)
                if not isinstance(tree, Text) or tree.text:
                    trees.append(tree)
        if len(trees) > 1:
            raise InputError(f"{self.name}, line {trees[1].line}: a second document begins here; keep one to a file")
        return trees[0] if trees else Text("", 1)

    def _grow(self, size: int, depth: int, line: int) -> None:
        self.count += size
        self.deepest = max(self.deepest, depth)
        if self.count > limits.ENTRIES or depth > limits.NESTING:
            limit = f"{limits.NESTING} levels" if depth > limits.NESTING else f"{limits.ENTRIES:,} entries"
            raise LimitError(f"{self.name}, line {line}: past the limit of {limit} in a file, with aliases written out")

    def _node(self, event: Any, depth: int, flow: bool) -> Tree:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(f"{self.name}, line {line}: *{event.anchor} refers to no &{event.anchor} before it")
            tree, size, height = self.anchors[event.anchor]
            self._grow(size, depth + height, line)
            return tree
        if event.tag and event.tag.rpartition(":")[2] not in ("str", "int", "float", "seq", "map"):
            raise InputError(f"{self.name}, line {line}: the tag {shown(event.tag)} has no meaning here")
        before = self.count
        self._grow(1, depth, line)
        if isinstance(event, yaml.ScalarEvent):
            self.count += len(event.value) // _ENTRY_LENGTH
            tree = self._text(event, line, flow)
        else:
            tree = self._collection(event, depth, line)
        if event.anchor:
            self.anchors[event.anchor] = tree, self.count - before, self.deepest - depth
        return tree

    def _text(self, event: Any, line: int, flow: bool) -> Text:
        last, self.last = self.last, event
        text = event.value.strip()
        if event.style:
            return Text(text, line)
        glued = (
            flow
            and last is not None
            and not last.style
            and last.end_mark.index + 1 == event.start_mark.index
            and "0" <= last.value[-1:] <= "9"
            and _DECIMALS.fullmatch(text) is not None
        )
        return Text("" if text in ("~", "null") else text, line, glued)

    def _collection(self, event: Any, depth: int, line: int) -> Tree:
        children = []
        while not isinstance(child := self.loader.get_event(), yaml.CollectionEndEvent):
            children.append(self._node(child, depth + 1, bool(event.flow_style)))
        if isinstance(event, yaml.SequenceStartEvent):
            return Items(line, children)
        return self._table(children, line, bool(event.flow_style))

    def _table(self, children: list[Tree], line: int, flow: bool) -> Table:
        entries: list[tuple[Text, Tree]] = []
        merged: list[Tree] = []
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Text):
                raise InputError(f"{self.name}, line {key.line}: a key must be a word, not something in brackets")
            is_bare = flow and isinstance(value, Text) and not value.text
            if key.text == "<<":
                merged += value.items if isinstance(value, Items) else [value]
            elif is_bare and entries and isinstance(head := entries[-1][1], Text) and _continues(head, key):
                entries[-1] = entries[-1][0], Text(f"{head.text},{'' if key.glued else ' '}{key.text}", head.line)
            else:
                entries.append((key, value))
        taken = {key.text for key, _ in entries}
        for source in merged:
            if not isinstance(source, Table):
                raise InputError(f"{self.name}, line {source.line}: only a mapping can be merged with <<")
            entries += [entry for entry in source.entries if entry[0].text not in taken]
            taken.update(key.text for key, _ in source.entries)
        return Table(line, entries)


def _continues(head: Text, tail: Text) -> bool:
    """Whether YAML cut one value at a comma: {force: 0,5} or {A: (0, 4)}."""
    return len(head.text) < limits.QUANTITY_LENGTH and (tail.glued or head.text.count("(") > head.text.count(")"))
