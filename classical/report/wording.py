"""The phrases of each language, and a user's own changes to them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

import yaml

from classical.errors import InputError
from classical.report.maths.markup import MarkupError, read_markup
from classical.report.maths.nodes import Math

Entry = str | dict[str, str]  # a phrase, or its forms for `one` and `other`
Section = dict[str, Entry]

_SHIPPED = Path(str(import_module("classical.templates").__file__)).with_name("wording")
_FALLBACK = "en"
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # leaves `no` and `1` as text
_PIECE = re.compile(r"(\$[^$]*\$|\*\*|\{\w+\})")


@dataclass(frozen=True)
class Gap:
    name: str


Piece = str | Math | Gap
Run = tuple[bool, tuple[Piece, ...]]  # whether it is strong, and what it holds


@cache
def read_phrase(phrase: str, decimal_mark: str = ".") -> tuple[Run, ...]:
    """A phrase as runs that are by turns ordinary and strong."""
    runs: list[list[Piece]] = [[]]
    for place, piece in enumerate(_PIECE.split(phrase)):
        if place % 2 == 0:
            if "$" in piece:
                raise MarkupError("a $ has no partner")
            runs[-1] += [piece] if piece else []
        elif piece == "**":
            runs.append([])
        else:
            runs[-1].append(Gap(piece[1:-1]) if piece[0] == "{" else read_markup(piece[1:-1], decimal_mark))
    if len(runs) % 2 == 0:
        raise MarkupError("a ** has no partner")
    return tuple((place % 2 == 1, tuple(run)) for place, run in enumerate(runs) if run)


def forms(entry: Entry) -> Iterator[str]:
    yield from entry.values() if isinstance(entry, dict) else [entry]


def languages(templates: Path | None = None) -> list[str]:
    shipped = {path.stem for path in _SHIPPED.glob("*.yaml")}
    return sorted(shipped | {path.stem for path in (templates.glob("wording/*.yaml") if templates else ())})


class Wording:
    """A language's phrases: the user's own first, then those shipped, then the English."""

    def __init__(self, language: str = _FALLBACK, templates: Path | None = None) -> None:
        if language not in (known := languages(templates)):
            raise InputError(f"there is no wording for the language '{language}'; choose from {', '.join(known)}")
        self.language = language
        self._own = _read_own(templates / "wording" / f"{language}.yaml") if templates else {}
        self._sections: dict[str, Section] = {}

    def section(self, name: str) -> Section:
        if name not in self._sections:
            self._sections[name] = shipped(_FALLBACK, name) | shipped(self.language, name) | self._own.get(name, {})
        return self._sections[name]

    def phrase(self, key: str, count: object = None) -> str:
        name, _, rest = key.partition(".")
        entry = self.section(name).get(rest)
        if entry is None:
            raise KeyError(f"the wording has no phrase '{key}'")
        return entry if isinstance(entry, str) else entry["one" if count == 1 and "one" in entry else "other"]


def shipped(language: str, section: str) -> Section:
    path = _SHIPPED / f"{language}.yaml"
    return dict(_read_shipped(path).get(section, {})) if path.is_file() else {}


@cache
def _read_shipped(path: Path) -> Any:
    return _read(path)


def _read(path: Path) -> Any:
    try:
        with path.open(encoding="utf-8") as stream:
            return yaml.load(stream, _LOADER) or {}
    except (OSError, UnicodeError, yaml.YAMLError) as error:
        raise InputError(f"{path}: the wording cannot be read: {error}") from error


def _read_own(path: Path) -> dict[str, Section]:
    sections = _read(path) if path.is_file() else {}
    if not isinstance(sections, dict) or not all(isinstance(section, dict) for section in sections.values()):
        raise InputError(f"{path}: a wording file holds sections, each a mapping from keys to phrases")
    for name, section in sections.items():
        english = shipped(_FALLBACK, name)
        for key, entry in section.items():
            if fault := _fault(key, entry, english):
                raise InputError(f"{path}: {name}.{key}: {fault}")
    return sections


def _fault(key: str, entry: Any, english: Section) -> str | None:
    if key not in english:
        from difflib import get_close_matches

        return "there is no such phrase" + "".join(
            f"; did you mean '{near}'?" for near in get_close_matches(key, english, 1)
        )
    plural = isinstance(entry, dict) and set(entry) - {"one"} == {"other"}
    if not (isinstance(entry, str) or (plural and all(isinstance(form, str) for form in forms(entry)))):
        return "a phrase is text, or a mapping with `one` and `other`; put text that opens with { in quotes"
    try:
        unknown = gaps(entry) - gaps(english[key])
    except MarkupError as error:
        return str(error)
    allowed = ", ".join(f"{{{name}}}" for name in sorted(gaps(english[key]))) or "none"
    return f"nothing fills the gap {{{min(unknown)}}}; this phrase has {allowed}" if unknown else None


def gaps(entry: Entry) -> set[str]:
    """The names that a phrase uses. One with plural forms always has `count`."""
    pieces = (piece for form in forms(entry) for _, run in read_phrase(form) for piece in run)
    return {piece.name for piece in pieces if isinstance(piece, Gap)} | (
        {"count"} if isinstance(entry, dict) else set()
    )
