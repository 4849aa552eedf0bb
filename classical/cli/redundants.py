"""`classical redundants`."""

from argparse import ArgumentParser, Namespace

from classical.cli.flags import budget_of, declare_output, declare_problem
from classical.cli.streams import deliver, read_problem
from classical.errors import InputError


def declare(parser: ArgumentParser) -> None:
    declare_problem(parser)
    parser.add_argument("--count", type=int, default=10, metavar="N", help="how many choices to list (10)")
    parser.add_argument("--also", action="append", default=[], metavar="R1,R2", help="rate a choice of your own too")
    declare_output(parser)


def run(arguments: Namespace) -> int:
    from classical.solution import targets_of
    from classical.surveys.redundants import RedundantChoices

    if arguments.count < 1:
        raise InputError(f"--count is at least 1, not {arguments.count}")
    problem = read_problem(arguments)
    own = [targets_of(problem, choice) for choice in arguments.also]
    with budget_of(problem, arguments):
        deliver(RedundantChoices(problem.substituted(), arguments.count, own), arguments, arguments.problem)
    return 0
