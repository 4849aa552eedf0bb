"""`classical solve`."""

from argparse import ArgumentParser, Namespace

from classical.cli.shared import declare_output, declare_problem, deliver, given, read_problem


def declare(parser: ArgumentParser) -> None:
    declare_problem(parser)
    parser.add_argument(
        "--method",
        help="slope-deflection, force, integration, virtual-work, moment-area, conjugate-beam, "
        "moment-distribution, three-moment or stiffness; by default, the one a teacher would choose",
    )
    parser.add_argument("--redundants", metavar="R1,R2", help="for the force method, such as B.fy,BC.M@0")
    parser.add_argument("--also", action="append", metavar="R1,R2", help="work a further primary structure too")
    declare_output(parser)
    declare_working(parser)


def declare_working(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("the working")
    group.add_argument("--detail", choices=("full", "brief"), help="by default full, unless the structure is large")
    group.add_argument("--signs", choices=("clockwise", "anticlockwise"), help="of end moments (clockwise)")
    group.add_argument("--full-equations", action="store_true", default=None, help="no 3EI/L form at pinned ends")
    group.add_argument("--integrals", choices=("written", "diagrams"), help="written out, or as area times ordinate")
    group.add_argument("--moments-on", choices=("tension", "compression"), help="the side on which M is drawn")
    group.add_argument("--precision", type=int, metavar="N", help="digits to which moments are distributed (4)")


def run(arguments: Namespace) -> int:
    from classical.analysis import budgeted
    from classical.solution import solve

    options = given(arguments, "method", "redundants", "also", "signs", "full_equations", "precision", "time_limit")
    problem = read_problem(arguments)
    with budgeted(problem, *given(arguments, "time_limit").values()):  # one limit for solving and writing together
        deliver(solve(problem, **options), arguments, arguments.problem)
    return 0
