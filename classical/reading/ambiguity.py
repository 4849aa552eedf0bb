"""Readings that only the rest of the file makes doubtful."""

import re
from collections.abc import Iterator

from classical.model import Problem
from classical.model.faults import Findings
from classical.model.symbols import first_places
from classical.quantities.numerals import either_reading
from classical.quantities.spelling import splittings, suggestion
from classical.quantities.tokens import GREEK, RIGIDITIES
from classical.reading.source import Source
from classical.reading.tree import Items, Text, Tree

_DECIMAL_COMMA = re.compile(r"(?<![\w.,])[0-9]+,[0-9]+(?![0-9.,])")
_THOUSANDS_POINT = re.compile(r"(?<![\w.,])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,]|[eE][-+]?[0-9])")


def check_names(problem: Problem, findings: Findings) -> None:
    """wL beside w and L may be their product; a name in `require` alone is a slip of the pen."""
    names = problem.symbols
    for name in sorted(names):
        if name not in (*RIGIDITIES, *GREEK) and (
            ways := splittings(name, {*names, *problem.values, "x", "pi"} - {name})
        ):
            findings.add(
                first_places(problem)[name],
                f"'{name}' is ambiguous beside {' and '.join(dict.fromkeys(ways[0]))}: "
                f"write {'*'.join(ways[0])} for the product, or {'_'.join(ways[0])} for a symbol of its own",
            )
    for condition in problem.require:
        for name in sorted((condition.left.symbols | condition.right.symbols) - names):
            findings.add(
                ("require",), f"the problem has no symbol '{name}'{suggestion(name, sorted(names))}", follows=()
            )


def check_marks(trees: list[Tree], source: Source) -> None:
    """Someone who writes 0,5 may well mean a thousand by 1.000."""
    texts = [text for tree in trees for text in _values(tree)]
    if comma := next((text for text in texts if _DECIMAL_COMMA.match(text.text.lstrip("-−"))), None):
        for text in texts:
            if point := _THOUSANDS_POINT.search(text.text):
                source.lines["", text.line] = text.line
                source.add(("", text.line), f"{either_reading(point[0], '.')} (line {comma.line} has a decimal comma)")


def _values(tree: Tree) -> Iterator[Text]:
    if isinstance(tree, Text):
        yield tree
    else:
        for child in tree.items if isinstance(tree, Items) else (value for _, value in tree.entries):
            yield from _values(child)
