"""Anything that can be written out: a solution, a marking report, a comparison."""

import json
from abc import ABC, abstractmethod
from contextlib import AbstractContextManager, nullcontext
from dataclasses import fields
from os import PathLike
from pathlib import Path
from typing import Any

from classical.errors import InputError
from classical.report import formats
from classical.report.blocks import Document
from classical.report.style import Style


class Printable(ABC):
    """`style` takes lang, digits, detail, moments_on, integrals, templates and fragment."""

    @abstractmethod
    def to_dict(self) -> dict[str, Any]:
        """The JSON."""

    @abstractmethod
    def _document(self, style: Style, illustrated: bool) -> Document: ...

    def _budget(self) -> AbstractContextManager[None]:
        """The time that writing may take."""
        return nullcontext()

    def render(self, format: str = "text", **style: Any) -> str:
        """As text, json, tex, md or html."""
        chosen = _style(style)
        if format == "json":
            return json.dumps(self.to_dict(), indent=2, ensure_ascii=False) + "\n"
        with self._budget():
            document = self._document(chosen, format != "text")
            return formats.render(document, format, templates=chosen.templates, fragment=chosen.fragment)

    def save(self, path: str | PathLike[str], format: str | None = None, **style: Any) -> None:
        """In the format that the file's ending names. The file appears whole or not at all."""
        from classical.report.formats.writing import write_whole

        path, chosen = Path(path), _style(style)
        format = format or ("json" if path.suffix.lower() == ".json" else formats.format_of(path))
        if format == "json":
            write_whole(path, self.render("json").encode())
        else:
            with self._budget():
                document = self._document(chosen, format != "text")
                formats.save(document, path, format, templates=chosen.templates, fragment=chosen.fragment)

    def __str__(self) -> str:
        return self.render()

    def _repr_html_(self) -> str:
        return self.render("html", fragment=True)


def _style(options: dict[str, Any]) -> Style:
    known = [field.name for field in fields(Style)]
    for name in options.keys() - known:
        raise InputError(f"there is no option {name!r}; the options are {', '.join(known)}")
    return Style(**options)
