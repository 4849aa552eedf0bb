"""Time every row beside its peer, check that their answers agree, and print the table of docs/performance.md."""

import math
import os
import platform
import subprocess
import sys
from argparse import ArgumentParser
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.rows import ROWS, Row
from benchmarks.timing import Run, Stopwatch

_HEADER = ("Work", "Time", "Peak memory", "Beside", "Its time", "Its memory", "Ratio", "Must reach", "Goal", "Answers")
_PACKAGES = ("python-flint", "numpy", "sympy", "PyNiteFEA")


def main() -> int:
    parser = ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("words", nargs="*", help="run only the rows whose work holds one of these words")
    parser.add_argument("--repeats", type=int, default=5, help="fresh processes for each side; the best counts (5)")
    parser.add_argument("--clock", choices=("wall", "cpu"), default="wall", help="cpu is steadier on a busy machine")
    parser.add_argument("--exam", action="store_true", help="also time an exam of 200 variants, which takes minutes")
    arguments = parser.parse_args()
    rows = [row for row in ROWS if any(word.lower() in row.own.label.lower() for word in arguments.words or [""])]
    if not rows or arguments.repeats < 1:
        parser.error("there is nothing to run")
    print(f"{_machine()} Best of {arguments.repeats}, {arguments.clock} time.\n")
    print(_line(*_HEADER), _line(*("---" for _ in _HEADER)), sep="\n")
    passed = True
    with TemporaryDirectory() as scratch:
        stopwatch = Stopwatch(Path(scratch), arguments.clock)
        for row in rows:
            # The two sides take turns, so that a busy moment slows both.
            pairs = [(stopwatch.run(row.own.work), stopwatch.run(row.peer.work)) for _ in range(arguments.repeats)]
            passed &= _report(row, *map(min, zip(*pairs, strict=True)))
    if arguments.exam:
        print(flush=True)
        passed &= subprocess.call([sys.executable, "-m", "benchmarks.exam", "--clock", arguments.clock]) == 0
    return 0 if passed else 1


def _report(row: Row, own: Run, peer: Run) -> bool:
    """Print a row, and say whether it reached what it must."""
    ratio = own.seconds / peer.seconds
    reached = ratio <= row.must and own.megabytes <= (row.megabytes or math.inf)
    must = f"{row.must:g}" + (f", {row.megabytes:g} MB" if row.megabytes else "")
    goal = "" if row.goal is None else _verdict(f"{row.goal:g}", ratio <= row.goal)
    agreed = row.tolerance is None or _agree(own, peer, row.tolerance)
    answers = "cross-checked" if row.tolerance is None else "agree" if agreed else "**differ**"
    sides = [
        (side.label, f"{run.seconds:.3f} s", f"{run.megabytes:.0f} MB")
        for side, run in ((row.own, own), (row.peer, peer))
    ]
    print(_line(*sides[0], *sides[1], f"{ratio:.3g}", _verdict(must, reached), goal, answers), flush=True)
    return reached and agreed


def _agree(own: Run, peer: Run, tolerance: float) -> bool:
    pairs = zip(own.answers, peer.answers, strict=True)
    return bool(own.answers) and all(math.isclose(mine, theirs, rel_tol=tolerance) for mine, theirs in pairs)


def _verdict(bar: str, met: bool) -> str:
    return f"{bar}: {'met' if met else '**missed**'}"


def _line(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def _machine() -> str:
    details = Path("/proc/cpuinfo")
    lines = details.read_text().splitlines() if details.exists() else []
    processor = next((line.partition(":")[2].strip() for line in lines if "model name" in line), platform.machine())
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    packages = ", ".join(f"{name} {version(name)}" for name in _PACKAGES)
    return f"{processor}, {cores} cores, {platform.system()}; Python {platform.python_version()}, {packages}."


if __name__ == "__main__":
    sys.exit(main())
