"""`classical solve`."""

from argparse import ArgumentParser, Namespace

from classical.cli.flags import budget_of, declare_output, declare_problem, declare_working, given
from classical.cli.streams import deliver, read_problem
from classical.methods.catalogue import METHODS


def declare(parser: ArgumentParser) -> None:
    declare_problem(parser)
    methods = f"{', '.join(METHODS[:-1])} or {METHODS[-1]}"
    parser.add_argument("--method", help=f"{methods}; by default, the one a teacher would choose")
    parser.add_argument("--redundants", metavar="R1,R2", help="for the force method, such as B.fy,BC.M@0")
    parser.add_argument("--also", action="append", metavar="R1,R2", help="work a further primary structure too")
    declare_output(parser)
    declare_working(parser)


def run(arguments: Namespace) -> int:
    from classical.solution import solve

    options = given(arguments, "method", "redundants", "also", "signs", "full_equations", "precision", "time_limit")
    problem = read_problem(arguments)
    with budget_of(problem, arguments):
        deliver(solve(problem, **options), arguments, arguments.problem)
    return 0
