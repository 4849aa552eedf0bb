"""A time budget for exact algebra, which has no natural bound once symbols and surds multiply."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from classical.errors import LimitError

DEFAULT_SECONDS = 45.0
# One product of polynomials cannot be interrupted, so one that could fill the memory is never begun.
MAX_TERM_PAIRS = 20_000_000
MAX_TERMS = 200_000

_deadline: ContextVar[float | None] = ContextVar("deadline", default=None)


class SwellingError(LimitError):
    """Exact algebra ran out of time or room."""


@contextmanager
def time_budget(seconds: float) -> Iterator[None]:
    token = _deadline.set(time.monotonic() + seconds)
    try:
        yield
    finally:
        _deadline.reset(token)


def spend(terms: int = 1, other_terms: int = 1) -> None:
    """Stop here if time is up, or if polynomials of these lengths are too long to combine."""
    if terms * other_terms > MAX_TERM_PAIRS or max(terms, other_terms) > MAX_TERMS:
        raise SwellingError(f"an exact expression passed the size limit, at {max(terms, other_terms)} terms")
    deadline = _deadline.get()
    if deadline is not None and time.monotonic() > deadline:
        raise SwellingError("the exact algebra passed its time limit")
