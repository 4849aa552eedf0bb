"""An exam's problems, each under its own name, with the settings that override their files."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from classical.errors import InputError
from classical.methods.catalogue import method_named
from classical.model import Problem
from classical.quantities.spelling import shown
from classical.reading import load

File = str | PathLike[str]
Problems = File | Problem | Iterable[File | Problem] | Mapping[str, File | Problem]

_NOT_IN_A_NAME = re.compile(r'[\\/:*?"<>|]|^\.*$')


def named(problems: Problems) -> dict[str, File | Problem]:
    """A file is known by its name without the ending, and a Problem by its key or its place."""
    if isinstance(problems, str | PathLike | Problem):
        problems = [problems]
    pairs = problems.items() if isinstance(problems, Mapping) else ((None, entry) for entry in problems)
    found: dict[str, File | Problem] = {}
    for place, (key, entry) in enumerate(pairs, 1):
        if not isinstance(entry, str | PathLike | Problem):
            raise InputError(f"a problem is a file's path or a Problem, not {type(entry).__name__}")
        own = f"problem-{place}" if isinstance(entry, Problem) else Path(entry).stem
        name = unicodedata.normalize("NFC", own if key is None else str(key))  # macOS takes accents apart
        if _NOT_IN_A_NAME.search(name) or not name.isprintable():
            raise InputError(f"{shown(name)} cannot name a problem, since it must name a file on any system")
        if name.casefold() in map(str.casefold, found):
            raise InputError(f"two problems are named {shown(name)}: give each file a name of its own")
        found[name] = entry
    if not found:
        raise InputError("an exam needs at least one problem")
    return found


def read(entries: Mapping[str, File | Problem], method: str | None, values: Mapping[str, Any]) -> dict[str, Problem]:
    """`values` go to every problem that has the symbol, which then no longer varies."""
    problems = {name: entry if isinstance(entry, Problem) else load(entry) for name, entry in entries.items()}
    for symbol in values:
        if not any(symbol in problem.symbols for problem in problems.values()):
            raise InputError(f"no problem of the exam has a symbol {shown(symbol)}")
    if method:
        method_named(method)  # a misspelling is no fault of one variant
    return {name: _overridden(name, problem, method, values) for name, problem in problems.items()}


def _overridden(name: str, problem: Problem, method: str | None, values: Mapping[str, Any]) -> Problem:
    own = {symbol: value for symbol, value in values.items() if symbol in problem.symbols}
    vary = {symbol: choices for symbol, choices in problem.vary.items() if symbol not in own}
    try:
        return replace(problem, method=method or problem.method, values={**problem.values, **own}, vary=vary)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
