"""200 variants of a portal as PDFs on two cores, beside a cold `classical solve`: `python -m benchmarks.exam`."""

import sys
from argparse import ArgumentParser
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.timing import Stopwatch

_EXAM = "-m classical exam examples/exam/portal.yaml --variants {0} --seed 1 --jobs 2 -o SCRATCH/{0} --overwrite"
_SOLVE = "-m classical solve SCRATCH/{}/problems/01/portal.yaml -o SCRATCH/solution.pdf"
_FEW, _MANY, _COLD_RUNS = 20, 200, 5
_MOST_TIME, _MOST_GROWTH = 0.5, 1.2


def main() -> int:
    parser = ArgumentParser(prog="python -m benchmarks.exam", description=__doc__)
    parser.add_argument(
        "--clock", choices=("wall", "cpu"), default="wall", help="cpu, for a busy machine, halves all processes' time"
    )
    clock = parser.parse_args().clock
    with TemporaryDirectory() as scratch:
        stopwatch = Stopwatch(Path(scratch), clock)
        few, many = (stopwatch.run(_EXAM.format(count)) for count in (_FEW, _MANY))
        cold = min(stopwatch.run(_SOLVE.format(_MANY)).seconds for _ in range(_COLD_RUNS))
    each = many.seconds / _MANY / (2 if clock == "cpu" else 1)
    print("| Measure | This | Beside | Ratio | Must reach |\n| --- | --- | --- | --- | --- |")
    met = [
        _row(f"Seconds ({clock}) for one of {_MANY} variants, beside a cold solve", each, cold, _MOST_TIME),
        _row(f"Peak MB of a process, {_MANY} variants beside {_FEW}", many.megabytes, few.megabytes, _MOST_GROWTH),
    ]
    return 0 if all(met) else 1


def _row(measure: str, own: float, beside: float, most: float) -> bool:
    met = own / beside <= most
    print(f"| {measure} | {own:.3g} | {beside:.3g} | {own / beside:.2f} | {most:g}: {'met' if met else '**missed**'} |")
    return met


if __name__ == "__main__":
    sys.exit(main())
