"""Reading the problem, and writing to a file, to standard output and to standard error."""

from __future__ import annotations

import sys
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from classical.cli.flags import FORMATS, style_of, values_of
from classical.errors import OutputError

if TYPE_CHECKING:
    from classical.model import Problem
    from classical.report.printable import Printable


def read_problem(arguments: Namespace) -> Problem:
    from classical.reading import load

    problem = load(arguments.problem, values_of(arguments))
    for warning in problem.warnings:
        warn(warning)
    return problem


def deliver(printable: Printable, arguments: Namespace, *inputs: Path) -> None:
    """To the output file, or to standard output."""
    if arguments.output is not None:
        refuse_overwriting(arguments.output, *inputs)
        printable.save(arguments.output, _format_for(arguments.output, arguments.format), **style_of(arguments))
    elif arguments.format in ("pdf", "docx"):
        raise OutputError(f"{arguments.format} is not text: name a file with -o")
    else:
        show(printable.render(arguments.format or "text", **style_of(arguments)), arguments.format in (None, "text"))


def _format_for(output: Path, flag: str | None) -> str | None:
    """The file's ending decides; the flag serves where it names no format."""
    return None if output.suffix.lower().lstrip(".") in (*FORMATS, "txt") else flag


def refuse_overwriting(output: Path, *inputs: Path) -> None:
    if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise OutputError(f"{output}: that is an input file, and it is never written over")


def show(text: str, for_people: bool = True) -> None:
    """A console that lacks the mathematical signs gets their plain spellings; a file or a pipe gets UTF-8."""
    output = sys.stdout
    if for_people and output.isatty():
        from classical.cli.console import spelled_for

        output.write(spelled_for(text, output.encoding))
    elif hasattr(output, "buffer"):
        output.flush()
        output.buffer.write(text.encode())
    else:
        output.write(text)


def warn(message: str) -> None:
    print(f"classical: warning: {message}", file=sys.stderr)
