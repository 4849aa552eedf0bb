"""`classical check`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from classical.cli import REFUSED
from classical.cli.flags import FORMATS, declare_output, declare_problem, given
from classical.cli.streams import deliver, read_problem, refuse_overwriting, show
from classical.errors import InputError, OutputError

_FOUND_ERROR = 1
_ENDINGS = (".yaml", ".yml", ".txt", ".json")


def declare(parser: ArgumentParser) -> None:
    declare_problem(parser)
    answers = parser.add_argument(
        "answers", metavar="ANSWERS", type=Path, nargs="+", help="a file, several, or a folder"
    )
    answers.required = False  # for --blank; with nargs="*", no flag could stand between the problem and the answers
    parser.add_argument("--method", help="the method that was used, in place of the file's own")
    parser.add_argument("--redundants", metavar="R1,R2", help="the redundants that were used, such as B.fx,B.fy")
    parser.add_argument("--tolerance", metavar="PERCENT", help="how near an answer must be (0.5%%)")
    parser.add_argument("--hints", action="store_true", help="give the verdicts and the place, but no right value")
    parser.add_argument("--credit", type=float, metavar="SHARE", help="a class's mark for follow-through, 0 to 1 (1)")
    declare_output(parser, (*FORMATS, "csv"))
    group = parser.add_argument_group("an answers file to fill in")
    group.add_argument("--blank", action="store_true", help="write one, and check nothing")
    group.add_argument("--signs", choices=("clockwise", "anticlockwise"), help="of its end moments")
    group.add_argument("--full-equations", action="store_true", default=None, help="no 3EI/L form at pinned ends")


def run(arguments: Namespace) -> int:
    from classical.marking import check, check_class

    if arguments.blank:
        return _write_blank(arguments)
    if not arguments.answers:
        raise InputError("name an answers file after the problem, or write one to fill in with --blank")
    if given(arguments, "signs", "full_equations"):
        raise InputError("--signs and --full-equations go with --blank; an answers file has keys of those names")
    files = [file for path in arguments.answers for file in _files_at(path, arguments.problem)]
    problem = read_problem(arguments)
    options = given(arguments, "method", "redundants", "tolerance", "hints", "time_limit")
    is_csv = arguments.format == "csv" or (arguments.output and arguments.output.suffix.lower() == ".csv")
    if files == arguments.answers[:1] and not is_csv and arguments.credit is None:
        report = check(problem, files[0], **options)
        deliver(report, arguments, arguments.problem, *files)
        return _FOUND_ERROR if report.first_error else 0
    marks = check_class(problem, files, **options, **given(arguments, "credit"))
    for cause in marks.refusals.values():
        print(f"classical: {cause}", file=sys.stderr)
    deliver(marks, arguments, arguments.problem, *files)
    if marks.refusals:
        return REFUSED
    return _FOUND_ERROR if any(report.first_error for report in marks.reports.values()) else 0


def _files_at(path: Path, problem: Path) -> list[Path]:
    """A folder stands for the answers files in it."""
    if not path.is_dir():
        return [path]
    found = [file for file in sorted(path.iterdir()) if file.suffix.lower() in _ENDINGS and file.name[0] not in ".~"]
    if not (files := [file for file in found if file.resolve() != problem.resolve()]):
        raise InputError(f"{path}: this folder holds no answers file ending in {', '.join(_ENDINGS)}")
    return files


def _write_blank(arguments: Namespace) -> int:
    from classical.marking import blank_answers
    from classical.report.formats import write_whole

    if arguments.answers or arguments.format:
        raise InputError("--blank writes a YAML file, and takes no answers and no --format; name its file with -o")
    options = given(arguments, "method", "redundants", "signs", "full_equations", "lang", "templates", "time_limit")
    text = blank_answers(read_problem(arguments), **options)
    if arguments.output is None:
        show(text, for_people=False)
        return 0
    refuse_overwriting(arguments.output, arguments.problem)
    if arguments.output.is_file() and arguments.output.stat().st_size:
        raise OutputError(f"{arguments.output}: it exists and may hold answers, so it is not written over")
    write_whole(arguments.output, text.encode())
    return 0
