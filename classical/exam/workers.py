"""Running tasks here, in processes or on any executor: in order, and with only a few results waiting."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar

from classical.errors import LimitError

Task = TypeVar("Task")
Result = TypeVar("Result")

_IN_FLIGHT = 32  # on an executor of unknown size


@dataclass(frozen=True)
class Workers:
    executor: Executor | None = None
    in_flight: int = 1

    def map(self, work: Callable[[Task], Result], tasks: Iterable[Task]) -> Generator[Result, None, None]:
        """Unlike `Executor.map`, it reads the tasks only as results are taken."""
        if self.executor is None:
            yield from map(work, tasks)
            return
        waiting: deque[Future[Result]] = deque()
        try:
            for task in tasks:
                waiting.append(self.executor.submit(work, task))
                if len(waiting) >= self.in_flight:
                    yield waiting.popleft().result()
            while waiting:
                yield waiting.popleft().result()
        except BrokenExecutor:
            raise LimitError(
                "a worker process ended before its work was done, so no exam was written. "
                "If memory ran out, use fewer --jobs"
            ) from None
        finally:
            for future in waiting:
                future.cancel()


@contextmanager
def hired(executor: Executor | None, jobs: int) -> Iterator[Workers]:
    """The caller's executor, which is left running; or so many processes; or, for one job, this process."""
    if executor is not None or jobs == 1:
        yield Workers(executor, max(_IN_FLIGHT, 2 * jobs))
        return
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker)
    try:
        with _inherited_by_workers():
            for _ in range(jobs):  # a process starts for each task that finds none idle
                pool.submit(int)
        yield Workers(pool, 3 * jobs)
    finally:
        with _deaf_to_interrupts():
            pool.shutdown(cancel_futures=True)


@contextmanager
def _inherited_by_workers() -> Iterator[None]:
    """One thread each for NumPy, and no Ctrl-C: this process alone answers that, even while they start."""
    was_set = "OPENBLAS_NUM_THREADS" in os.environ
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        with _deaf_to_interrupts():
            yield
    finally:
        if not was_set:
            del os.environ["OPENBLAS_NUM_THREADS"]


@contextmanager
def _deaf_to_interrupts() -> Iterator[None]:
    is_main = threading.current_thread() is threading.main_thread()  # no other thread may set a handler
    before = signal.signal(signal.SIGINT, signal.SIG_IGN) if is_main else None
    try:
        yield
    finally:
        if before is not None:
            signal.signal(signal.SIGINT, before)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A worker whose parent was killed would otherwise wait for tasks for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
