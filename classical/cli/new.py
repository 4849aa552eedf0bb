"""`classical new`."""

from argparse import ArgumentParser, Namespace
from importlib.resources import files
from pathlib import Path

from classical.cli.streams import show
from classical.errors import OutputError

_FILES = {kind: f"starters/{kind}.yaml" for kind in ("beam", "frame", "truss")} | {"schema": "problem.schema.json"}


def declare(parser: ArgumentParser) -> None:
    parser.add_argument("kind", choices=list(_FILES), help="`schema` is the JSON Schema, for an editor's completion")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write here, not to standard output")


def run(arguments: Namespace) -> int:
    from classical.report.formats.writing import write_whole

    text = files("classical.templates").joinpath(_FILES[arguments.kind]).read_text(encoding="utf-8")
    if arguments.output is None:
        show(text, for_people=False)
    elif arguments.output.is_file():
        raise OutputError(f"{arguments.output}: it exists already, and a starter is never written over your work")
    else:
        write_whole(arguments.output, text.encode())
    return 0
