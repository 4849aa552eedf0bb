"""`classical exam`."""

import os
import signal
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from classical.cli.flags import FORMATS, declare_style, declare_values, declare_working, given, style_of, values_of
from classical.cli.streams import show, warn

_OPTIONS = (
    *("seed", "variants", "students", "format", "course", "date", "method", "overwrite", "time_limit"),
    *("tidy", "nonzero", "apart", "tolerance", "tries", "signs", "full_equations", "precision"),
)
_MOST_JOBS_UNASKED = 8  # each takes about 150 MB


def declare(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("problems", metavar="PROBLEM", type=Path, nargs="+", help="the problem files, in the order of the paper")
    add("--variants", type=int, metavar="N", help="how many papers; by default, one for each of --students")
    add("--seed", required=True, metavar="S", help="any number or word; the same seed gives the same variants")
    add("-o", "--output", required=True, type=Path, metavar="FOLDER", help="a new or empty folder")
    add("--overwrite", action="store_true", help="replace an earlier exam in that folder")
    add("--format", choices=FORMATS, help="of the papers and solutions (pdf)")
    add("--students", "--class-list", type=Path, metavar="FILE", help="a class list, as CSV")
    add("--course", metavar="TEXT", help="the heading of every paper")
    add("--date", metavar="TEXT", help="printed as typed; without it, papers have a line for the date")
    add("--method", help="for every problem, in place of its own")
    add("--jobs", type=int, metavar="N", help=f"processes (one for each core, up to {_MOST_JOBS_UNASKED})")
    declare_values(parser)
    declare_style(parser)
    add = parser.add_argument_group("fairness").add_argument
    add("--tidy", type=int, nargs="?", const=1, metavar="N", help="only whole answers, or denominators up to N")
    add("--nonzero", action="store_true", help="drop variants in which something asked for is zero")
    add("--apart", action="store_true", help="no answer within the tolerance of another student's")
    add("--tolerance", metavar="0.5%", help="of marking, for --apart and for Moodle (0.5%%)")
    add("--tries", type=int, metavar="N", help="give up after dropping this many variants in a row (1000)")
    declare_working(parser)


def run(arguments: Namespace) -> int:
    from classical.exam import write_exam

    before = signal.signal(signal.SIGTERM, signal.default_int_handler)  # as Ctrl-C, so that the draft is removed
    try:
        exam = write_exam(
            arguments.problems,
            arguments.output,
            values=values_of(arguments),
            jobs=min(_cores(), _MOST_JOBS_UNASKED) if arguments.jobs is None else arguments.jobs,
            progress=sys.stderr.isatty(),
            **given(arguments, *_OPTIONS),
            **style_of(arguments),
        )
    finally:
        signal.signal(signal.SIGTERM, before)
    for warning in exam.warnings:
        warn(warning)
    told = f"Wrote {exam.variants} variant{'s' * (exam.variants > 1)} to {exam.folder}, every key cross-checked.\n"
    if exam.students:
        told += f"Names on papers: {len(exam.students)}, from {exam.students[0]} to {exam.students[-1]}.\n"
    show(told)
    return 0


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
