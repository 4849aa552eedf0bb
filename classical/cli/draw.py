"""`classical draw`."""

import sys
from argparse import ArgumentParser, Namespace

from classical.cli import shared


def declare(parser: ArgumentParser) -> None:
    shared.declare_problem(parser)
    shared.declare_output(parser, (*shared.FORMATS, "svg"))


def run(arguments: Namespace) -> int:
    from classical.analysis import budgeted
    from classical.report.formats.writing import write_whole
    from classical.surveys.drawing import Picture

    problem, output = shared.read_problem(arguments), arguments.output
    with budgeted(problem, *shared.given(arguments, "time_limit").values()):
        picture = Picture(problem)
        if picture.fault:
            print(f"classical: warning: {picture.fault}", file=sys.stderr)
        if output is None and arguments.format == "svg":
            shared.show(picture.svg(**shared.style_of(arguments)), for_people=False)
        elif output is not None and "svg" in (output.suffix.lower()[1:], arguments.format):
            shared.refuse_overwriting(output, arguments.problem)
            write_whole(output, picture.svg(**shared.style_of(arguments)).encode())
        else:
            shared.deliver(picture, arguments, arguments.problem)
    return 0
