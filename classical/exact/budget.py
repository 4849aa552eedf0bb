"""A time budget for exact algebra, which has no natural bound once symbols and surds multiply."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from classical.errors import LimitError

DEFAULT_SECONDS = 45.0
# One product of polynomials cannot be interrupted, so one that could fill the memory is never begun.
MAX_TERM_PAIRS = 20_000_000
MAX_TERMS = 200_000
MAX_WRITTEN_TERMS = 20_000  # a term takes far more time and room in Python than in FLINT
MAX_MEGABYTES = 400  # gained while long expressions are worked on; FLINT cannot survive running out
LONG = 40  # terms; shorter polynomials cost less than a look at the clock


class _Allowance(NamedTuple):
    deadline: float
    megabytes: float


_allowance: ContextVar[_Allowance | None] = ContextVar("allowance", default=None)


class SwellingError(LimitError):
    """Exact algebra ran out of time or room."""


class OutOfTimeError(SwellingError):
    """More time might have been enough."""


@contextmanager
def time_budget(seconds: float) -> Iterator[None]:
    """Inside another budget, whichever runs out first decides."""
    own = _Allowance(time.monotonic() + seconds, _peak_megabytes() + MAX_MEGABYTES)
    token = _allowance.set(own._replace(deadline=min(own.deadline, (_allowance.get() or own).deadline)))
    try:
        yield
    finally:
        _allowance.reset(token)


def spend(terms: int = 1, other_terms: int = 1, words: int = 1) -> None:
    """Stop here if time is up, or if polynomials of these lengths, and `words` to a coefficient, are too long."""
    longest = max(terms, other_terms)
    if terms * other_terms * words > MAX_TERM_PAIRS or longest > MAX_TERMS:
        raise SwellingError(f"an exact expression passed the size limit, at {longest} terms")
    allowance = _allowance.get()
    if allowance is None:
        return
    if time.monotonic() > allowance.deadline:
        raise OutOfTimeError("the exact algebra passed its time limit")
    if longest > LONG and _peak_megabytes() > allowance.megabytes:
        raise SwellingError(f"the exact algebra passed its memory limit of {MAX_MEGABYTES} MB")


def spend_on_writing(terms: int) -> None:
    """Likewise, before a polynomial is taken apart into its terms."""
    if terms > MAX_WRITTEN_TERMS:
        raise SwellingError(f"an exact expression of {terms} terms passed the size limit for being written out")
    spend(terms)


def _peak_megabytes() -> float:
    if sys.platform == "win32":  # it keeps no such count, and the limits on size must do
        return 0.0
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
