"""A document written out in each format. A writer is imported only when its format is asked for."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from classical.errors import OutputError
from classical.report.blocks import Document
from classical.report.formats.writing import is_stream, write_whole

__all__ = ["ENDINGS", "FORMATS", "TEXT_FORMATS", "files", "format_of", "render", "save", "write_whole"]

ENDINGS = {"text": ".txt", "tex": ".tex", "md": ".md", "html": ".html", "pdf": ".pdf", "docx": ".docx"}
FORMATS = tuple(ENDINGS)
TEXT_FORMATS = ("text", "tex", "md", "html")

_OTHER_ENDINGS = {".text": "text", ".latex": "tex", ".markdown": "md", ".htm": "html"}


def format_of(path: Path | str) -> str:
    """The format that a file's ending stands for."""
    known = {ending: format for format, ending in ENDINGS.items()} | _OTHER_ENDINGS
    ending = Path(path).suffix.lower()
    if ending not in known:
        endings = ", ".join(ENDINGS.values())
        raise OutputError(f"cannot tell the format of {path}: end its name in one of {endings}, or name the format")
    return known[ending]


def render(document: Document, format: str, *, templates: Path | None = None, fragment: bool = False) -> str:
    """The document as one string. A fragment is LaTeX to `\\input`, or HTML to place in another page."""
    _check(format, fragment)
    if format not in TEXT_FORMATS:
        raise OutputError(f"{format} is not text: save it to a file whose name ends in {ENDINGS[format]}")
    writer: Callable[[Document, Path | None, bool], str] = import_module(f"{__name__}.{format}").render
    return writer(document, templates, fragment)


def files(
    document: Document, format: str, name: str, *, templates: Path | None = None, fragment: bool = False
) -> dict[str, bytes]:
    """The file called `name`, and any figures that go beside it, by relative path. The document comes last."""
    _check(format, fragment)
    if format == "md":
        from classical.report.formats.md import with_figures

        return with_figures(document, name, templates)
    if format in TEXT_FORMATS:
        return {name: render(document, format, templates=templates, fragment=fragment).encode(errors="replace")}
    return {name: import_module(f"{__name__}.{format}").build(document, templates)}


def save(
    document: Document,
    path: Path | str,
    format: str | None = None,
    *,
    templates: Path | None = None,
    fragment: bool = False,
) -> None:
    """Write the document after its figures, so that it never points to one that is missing."""
    path = Path(path)
    format = format or format_of(path)
    if path.is_dir():
        raise OutputError(f"cannot write {path}: it is a folder")
    if format == "md" and is_stream(path):  # a pipe has nothing beside it
        contents = {path.name: render(document, format, templates=templates).encode(errors="replace")}
    else:
        contents = files(document, format, path.name, templates=templates, fragment=fragment)
    for name, data in contents.items():
        write_whole(path.parent / name, data)


def _check(format: str, fragment: bool) -> None:
    if format not in FORMATS:
        raise OutputError(f"unknown format '{format}': choose from {', '.join(FORMATS)}")
    if fragment and format not in ("tex", "html"):
        raise OutputError(f"only tex and html can be written as a fragment, not {format}")
