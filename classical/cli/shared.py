"""The flags, the reading and the writing that several subcommands share."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from classical.errors import InputError, OutputError

if TYPE_CHECKING:
    from classical.model import Problem
    from classical.report.printable import Printable

FORMATS = ("text", "json", "tex", "md", "html", "pdf", "docx")
_STYLE = ("lang", "digits", "detail", "moments_on", "integrals", "templates", "fragment")


def declare_problem(parser: ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM", type=Path, help="the problem file")
    declare_values(parser)


def declare_values(parser: ArgumentParser) -> None:
    parser.add_argument("--set", action="append", default=[], metavar="NAME=VALUE", help="give a symbol a value")
    parser.add_argument("--time-limit", type=float, metavar="SECONDS", help="for the exact algebra (45)")


def declare_style(parser: ArgumentParser) -> None:
    parser.add_argument("--lang", help="en (English, the default) or id (Indonesian)")
    parser.add_argument("--digits", type=int, metavar="N", help="significant digits of decimals (5)")
    parser.add_argument("--templates", type=Path, metavar="FOLDER", help="your own layouts and wording")


def declare_output(parser: ArgumentParser, formats: Iterable[str] = FORMATS) -> None:
    parser.add_argument("--format", choices=list(formats), help="text, unless the ending of FILE says otherwise")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write here, not to standard output")
    parser.add_argument("--fragment", action="store_true", default=None, help="LaTeX to \\input, or an HTML body")
    declare_style(parser)


def given(arguments: Namespace, *names: str) -> dict[str, Any]:
    """The flags that were used, as keyword arguments, so that each default stands in one place."""
    return {name: value for name in names if (value := getattr(arguments, name, None)) is not None}


def style_of(arguments: Namespace) -> dict[str, Any]:
    return given(arguments, *_STYLE)


def values_of(arguments: Namespace) -> dict[str, str]:
    values = {}
    for setting in arguments.set:
        name, equals, value = setting.partition("=")
        if not equals:
            raise InputError(f"--set takes NAME=VALUE, such as L=6, not {setting!r}")
        values[name.strip()] = value
    return values


def read_problem(arguments: Namespace) -> Problem:
    from classical.reading import load

    problem = load(arguments.problem, values_of(arguments))
    for warning in problem.warnings:
        print(f"classical: warning: {warning}", file=sys.stderr)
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
