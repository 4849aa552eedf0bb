"""Taking a tree apart as the shapes that a reader expects, and tracing each fault to its line."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from classical.errors import InputError, LimitError
from classical.model.faults import MOST_FAULTS, Faults, Findings, Origin, Place
from classical.quantities import Vocabulary, limits
from classical.quantities.spelling import shown
from classical.reading.tree import Items, Table, Text, Tree

_YES_OR_NO = Vocabulary("answer", {"true": "yes on 1 ya benar", "false": "no off 0 tidak salah"})


class Source(Findings):
    """The faults of one file, with the line of each place that was read."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.name = name
        self.lines: dict[Place, int] = {}
        self.origin = Origin(name, self.lines)

    def table(self, place: Place, tree: Tree, keys: Vocabulary[str] | None = None) -> dict[str, Tree]:
        """A mapping's entries. With `keys`, each is under its own name, whichever synonym was typed."""
        if not isinstance(tree, Table):
            if not is_blank(tree):
                self.add(place, f"entries such as `name: value` are needed here, not {describe(tree)}")
            return {}
        entries: dict[str, Tree] = {}
        for typed, value in tree.entries:
            key = typed.text if keys is None else keys.get(typed.text)
            if key is None or key in entries:
                if key is not None:
                    first = self.lines[*place, key]
                    self.add((*place, key, typed.line), f"it is given twice, first on line {first}")
                    self.lines[*place, key, typed.line] = typed.line
                elif keys is not None:
                    self.lines[*place, "", typed.line] = typed.line
                    self.attempt((*place, "", typed.line), keys.__getitem__, typed.text)
                continue
            self.lines[*place, key] = typed.line
            entries[key] = value
        return entries

    def entries(self, place: Place, tree: Tree) -> list[Tree]:
        """A list's items, each with its line noted."""
        items = items_of(tree)
        self.lines.update({(*place, index): item.line for index, item in enumerate(items)})
        return items

    def texts(self, place: Place, tree: Tree) -> list[str]:
        """A list of words or formulas, in brackets or not, where 2,5 is one number."""
        texts = self.attempt(place, _cut, tree) or []
        self.lines.update({(*place, index): text.line for index, text in enumerate(texts)})
        return [text.text for text in _joined(texts)]

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Raise every fault found inside as one refusal, each with its file and line."""
        try:
            yield
            self.refuse()
        except Faults as error:
            faults = sorted(error.faults[:MOST_FAULTS], key=lambda fault: self.origin.line_of(fault.place))
            lines = [self.origin.located(fault.place, str(fault)) for fault in faults]
            if len(self.faults) >= MOST_FAULTS:
                lines.append(f"{self.name}: reading stopped here; there may be more")
            raise (LimitError if isinstance(error, LimitError) else InputError)("\n".join(lines)) from None


def is_blank(tree: Tree) -> bool:
    return isinstance(tree, Text) and not tree.text


def items_of(tree: Tree) -> list[Tree]:
    """A list's items. A lone item needs no list around it."""
    if isinstance(tree, Items):
        return tree.items
    return [] if is_blank(tree) else [tree]


def describe(tree: Tree) -> str:
    return shown(tree.text) if isinstance(tree, Text) else "a list" if isinstance(tree, Items) else "a mapping"


def text_of(tree: Tree) -> str:
    if not isinstance(tree, Text):
        raise InputError(f"one value is needed here, not {describe(tree)}")
    if not tree.text:
        raise InputError("its value is missing")
    return tree.text


def truth_of(tree: Tree) -> bool:
    return _YES_OR_NO[text_of(tree)] == "true"


def words_of(tree: Tree) -> list[str]:
    """Names, where 1,2 are two."""
    return [text.text for text in _cut(tree)]


def pair_of(tree: Tree) -> list[str]:
    """The two quantities of [0, 4], (0, 4), [2,5; 0] or [2,5, 0], or else however many there are."""
    texts = _cut(tree)
    is_settled = len(texts) == 2 and not any(";" in text.text for text in _parts(tree))
    joined = texts if is_settled else _joined(texts)
    return [text.text for text in (joined if len(joined) == 2 or len(texts) < 3 else texts)]


def numbers_of(tree: Tree) -> list[str]:
    """A list of any length, where nothing but the spacing could tell a decimal comma."""
    texts = _cut(tree)
    joined = _joined(texts)
    if any(";" in text.text for text in _parts(tree)):
        return [text.text for text in joined]
    if 1 < len(joined) < len(texts):
        apart, decimal = ", ".join(t.text for t in texts), ", ".join(t.text.replace(",", ".") for t in joined)
        raise InputError(f"its commas are ambiguous: write [{apart}] or [{decimal}]")
    return [text.text for text in texts]


def _parts(tree: Tree) -> list[Text]:
    return [item for item in items_of(tree) if text_of(item) and isinstance(item, Text)]


def _cut(tree: Tree) -> list[Text]:
    """The items of a list, cut at every comma and semicolon. Quotes and the lines of a block list keep a comma."""
    parts = _parts(tree)
    if isinstance(tree, Items) and not any(";" in part.text for part in parts):
        return parts
    texts = []
    for part in parts:
        whole = part.text
        limits.require_within(len(whole), limits.QUANTITY_LENGTH, "characters in a list without brackets")
        if isinstance(tree, Text) and _is_enclosed(whole):
            whole = whole[1:-1]
        pieces = re.split(r"([;,]\s*)", whole)
        texts.append(Text(pieces[0].strip(), part.line, part.glued))
        for before, mark, piece in zip(pieces[::2], pieces[1::2], pieces[2::2], strict=False):
            glued = mark == "," and before[-1:].isdigit() and piece[:1].isdigit()
            texts.append(Text(piece.strip(), part.line, glued))
    return texts


def _is_enclosed(text: str) -> bool:
    depth = 0
    for sign in text[:-1]:
        depth += (sign in "([") - (sign in ")]")
        if depth <= 0:
            return False
    return depth == 1 and text[-1] in ")]"


def _joined(texts: list[Text]) -> list[Text]:
    groups: list[list[Text]] = []
    for text in texts:
        if text.glued and groups and not re.search(r"\.[A-Za-z]", text.text):
            groups[-1].append(text)
        else:
            groups.append([text])
    return [Text(",".join(text.text for text in group), group[0].line) for group in groups]
