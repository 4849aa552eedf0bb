"""`classical compare`."""

from argparse import ArgumentParser, Namespace

from classical.cli.flags import declare_output, declare_problem, given
from classical.cli.streams import deliver, read_problem


def declare(parser: ArgumentParser) -> None:
    declare_problem(parser)
    declare_output(parser)


def run(arguments: Namespace) -> int:
    from classical.surveys.comparison import compare

    deliver(compare(read_problem(arguments), **given(arguments, "time_limit")), arguments, arguments.problem)
    return 0
