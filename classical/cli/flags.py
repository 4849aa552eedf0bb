"""The flags that several subcommands share, and their values as the library takes them."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from classical.errors import InputError

if TYPE_CHECKING:
    from classical.model import Problem

# These two lists repeat the report's, which is slow to import. A test holds them in step.
FORMATS = ("text", "json", "tex", "md", "html", "pdf", "docx")
STYLE = ("lang", "digits", "detail", "moments_on", "integrals", "templates", "fragment")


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


def declare_working(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("the working")
    group.add_argument("--detail", choices=("full", "brief"), help="by default full, unless the structure is large")
    group.add_argument("--signs", choices=("clockwise", "anticlockwise"), help="of end moments (clockwise)")
    group.add_argument("--full-equations", action="store_true", default=None, help="no 3EI/L form at pinned ends")
    group.add_argument("--integrals", choices=("written", "diagrams"), help="written out, or as area times ordinate")
    group.add_argument("--moments-on", choices=("tension", "compression"), help="the side on which M is drawn")
    group.add_argument("--precision", type=int, metavar="N", help="digits to which moments are distributed (4)")


def given(arguments: Namespace, *names: str) -> dict[str, Any]:
    """The flags that were used, as keyword arguments, so that each default stands in one place."""
    return {name: value for name in names if (value := getattr(arguments, name, None)) is not None}


def style_of(arguments: Namespace) -> dict[str, Any]:
    return given(arguments, *STYLE)


def budget_of(problem: Problem, arguments: Namespace) -> AbstractContextManager[None]:
    """One time limit for solving and writing together."""
    from classical.analysis import budgeted

    return budgeted(problem) if arguments.time_limit is None else budgeted(problem, arguments.time_limit)


def values_of(arguments: Namespace) -> dict[str, str]:
    values = {}
    for setting in arguments.set:
        name, equals, value = setting.partition("=")
        if not equals:
            raise InputError(f"--set takes NAME=VALUE, such as L=6, not {setting!r}")
        values[name.strip()] = value
    return values
