"""`classical draw`."""

from argparse import ArgumentParser, Namespace

from classical.cli.flags import FORMATS, budget_of, declare_output, declare_problem, style_of
from classical.cli.streams import deliver, read_problem, refuse_overwriting, show, warn


def declare(parser: ArgumentParser) -> None:
    declare_problem(parser)
    declare_output(parser, (*FORMATS, "svg"))


def run(arguments: Namespace) -> int:
    from classical.report.formats.writing import write_whole
    from classical.surveys.drawing import Picture

    problem, output = read_problem(arguments), arguments.output
    with budget_of(problem, arguments):
        picture = Picture(problem)
        if picture.fault:
            warn(picture.fault)
        if output is None and arguments.format == "svg":
            show(picture.svg(**style_of(arguments)), for_people=False)
        elif output is not None and "svg" in (output.suffix.lower()[1:], arguments.format):
            refuse_overwriting(output, arguments.problem)
            write_whole(output, picture.svg(**style_of(arguments)).encode())
        else:
            deliver(picture, arguments, arguments.problem)
    return 0
