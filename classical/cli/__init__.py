"""The `classical` command. Each subcommand is a module with `declare(parser)` and `run(arguments)`."""

import os
import sys
from argparse import ArgumentParser
from collections.abc import Sequence
from importlib import import_module

from classical.errors import ClassicalError, CrossCheckError

_COMMANDS = {
    "solve": "write a worked solution",
    "check": "find where a hand calculation first went wrong",
    "exam": "write a different paper for each student, with keys",
    "compare": "solve by every method that applies, side by side",
    "redundants": "list the best choices of redundants for the force method",
    "draw": "show what was understood, without solving",
    "new": "write a commented starter file",
}
REFUSED, DISAGREED, INTERRUPTED, PIPE_CLOSED = 2, 3, 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    # Small matrices gain nothing from threads, and starting them costs more than the solve.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        arguments = _parser(words[0] if words else "").parse_args(words)
        status: int = import_module(f"classical.cli.{arguments.command}").run(arguments)
        sys.stdout.flush()
    except ClassicalError as error:
        print(f"classical: {error}", file=sys.stderr)
        return DISAGREED if isinstance(error, CrossCheckError) else REFUSED
    except MemoryError:
        print("classical: the work passed the memory limit; give values to some symbols with --set", file=sys.stderr)
        return REFUSED
    except KeyboardInterrupt:
        print("classical: interrupted", file=sys.stderr)
        return INTERRUPTED
    except OSError as error:
        # Python would otherwise try the broken output again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return PIPE_CLOSED
        print(f"classical: {error.filename or 'the output'}: {error.strerror or error}", file=sys.stderr)
        return REFUSED
    return status


def _parser(chosen: str) -> ArgumentParser:
    parser = ArgumentParser(
        prog="classical",
        description="Beams, plane frames and trusses by the hand methods: exact, step by step, cross-checked.",
        epilog="Exit status: 0 done; 1 `check` found a wrong answer; 2 refused; 3 the cross-check disagreed.",
    )
    parser.add_argument("--version", action="version", version=_release() if chosen.startswith("--v") else "")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, purpose in _COMMANDS.items():
        # No abbreviations: a flag added later must not break a script that shortened another.
        command = commands.add_parser(name, help=purpose, description=purpose.capitalize() + ".", allow_abbrev=False)
        if name == chosen:
            import_module(f"classical.cli.{name}").declare(command)
    return parser


def _release() -> str:
    from importlib.metadata import version  # slow to import, so only when asked for

    return f"classical {version('classical-methods')}"
