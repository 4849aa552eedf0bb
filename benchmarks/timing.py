"""Running a job or a command in a fresh process, for its time and its peak memory."""

import json
import os
import shlex
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from benchmarks.jobs import JOBS

ROOT = Path(__file__).resolve().parent.parent
_MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10  # in the unit of ru_maxrss


class Run(NamedTuple):
    seconds: float
    megabytes: float
    answers: Sequence[float] = ()


class Stopwatch:
    """`clock` is `wall` or `cpu`. Output and bytecode go to the `scratch` folder."""

    def __init__(self, scratch: Path, clock: str) -> None:
        self._scratch, self._clock = scratch, clock
        # An installed package runs from compiled bytecode, so every process here does too.
        self._environment = {**os.environ, "PYTHONPYCACHEPREFIX": str(scratch / "bytecode")}
        self._environment.pop("PYTHONDONTWRITEBYTECODE", None)
        self._compiled: set[str] = set()

    def run(self, work: str) -> Run:
        """`work` is the name of a job, or the arguments of `python`, which are then timed as a whole process."""
        if work not in self._compiled:  # a first run compiles, and is not counted
            self._compiled.add(work)
            self.run(work)
        if work not in JOBS:
            return self._process([word.replace("SCRATCH", str(self._scratch)) for word in shlex.split(work)])[0]
        # One thread, as the command itself asks for: more only slow matrices of this size, for the peers too.
        _, output = self._process(["-m", "benchmarks.jobs", work], OPENBLAS_NUM_THREADS="1")
        report = json.loads(output)
        return Run(report[self._clock], report["memory"] / _MEGABYTE, report["answers"])

    def _process(self, arguments: list[str], **variables: str) -> tuple[Run, bytes]:
        start = time.perf_counter()
        with subprocess.Popen(
            [sys.executable, *arguments], cwd=ROOT, env=self._environment | variables, stdout=subprocess.PIPE
        ) as process:
            assert process.stdout is not None
            output = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise SystemExit(f"python {' '.join(arguments)} ended with status {process.returncode}")
        times = {"wall": time.perf_counter() - start, "cpu": usage.ru_utime + usage.ru_stime}
        return Run(times[self._clock], usage.ru_maxrss / _MEGABYTE), output
