"""How large a problem may be. Each limit lies well above real use; docs/limits.md lists them."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from math import comb

from classical.errors import LimitError
from classical.exact import Exact
from classical.exact.ring import Atom, Flint

FILE_BYTES = 1_000_000
LINES = 50_000
ENTRIES = 100_000  # keys and values in a file, with its aliases written out
NESTING = 20  # of brackets in a quantity, and of lists and mappings in a file
NODES = MEMBERS = 2_000
LOADS = 10_000
SYMBOLS = 60
NAME_LENGTH = 40

QUANTITY_LENGTH = 2_000
DIGITS = 400
MAGNITUDE = 40  # powers of ten, either way, so that the cross-check's floats cannot overflow
DEGREE = 20
TERMS = 200
SURDS = 12  # different roots, sines and cosines in one quantity
ROOTS = 6  # different square roots in one divisor: each doubles the work of clearing them

LONG_TERMS = 20_000  # in all the long formulas of one file, each of which may be within its own limits

_BITS = DIGITS * 10 // 3
_SHORT = 8  # terms
_EASY_BITS = 80  # a longer number under a root is slow to factorise
_HARD_ROOT = 400  # terms that take as long
_RESERVED = ("x", "span")


@dataclass
class _Tally:
    terms: int = 0
    names: set[str] = field(default_factory=set)


_tally: ContextVar[_Tally | None] = ContextVar("tally", default=None)


@contextmanager
def one_file() -> Iterator[None]:
    """Count the long formulas and the symbols that are read inside, to stop as soon as there are too many."""
    token = _tally.set(_Tally())
    try:
        yield
    finally:
        _tally.reset(token)


def count_work(number: Exact, *, under_root: bool = False) -> None:
    terms = _HARD_ROOT if under_root and _bits(number) > _EASY_BITS else term_count(number)
    if terms > _SHORT and (tally := _tally.get()) is not None:
        tally.terms += terms
        require_within(tally.terms, LONG_TERMS, "terms in the long formulas of a file")


def count_symbol(name: str) -> None:
    if name not in _RESERVED and (tally := _tally.get()) is not None:
        tally.names.add(name)
        require_within(len(tally.names), SYMBOLS, "different symbols")


def require_within(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise LimitError(f"past the limit of {limit:,} {what}")


def degree(number: Exact) -> int:
    return max((int(part.total_degree()) for part in _polynomials(number)), default=0)


def _polynomials(number: Exact) -> list[Flint]:
    return [] if number.is_rational else [part for part in (number.top, number.bottom) if part is not None]


def term_count(number: Exact) -> int:
    return max(map(len, _polynomials(number)), default=1)


def _bits(number: Exact) -> int:
    if number.is_rational:
        return int(number.top.height_bits())
    return max(int(coefficient.height_bits()) for part in _polynomials(number) for coefficient in part.coeffs())


def _surds(number: Exact) -> set[Atom]:
    """Its roots, sines and cosines, and those within them."""
    return {inner for atom in number.atoms if atom.argument is not None for inner in (atom, *_surds(atom.argument))}


def bounded(number: Exact) -> Exact:
    """The number, if it is small enough to work with."""
    if not number.is_rational:
        require_within(term_count(number), TERMS, "terms in a quantity")
        require_within(degree(number), DEGREE, "for the degree of a quantity")
        count_work(number)
        surds = _surds(number)
        require_within(len(surds), SURDS, "different roots, sines and cosines in a quantity")
        require_within(max((len(atom.name) for atom in surds), default=0), QUANTITY_LENGTH, "characters in a quantity")
    require_within(_bits(number) * DIGITS // _BITS, DIGITS, "digits in a number")
    return number


def require_expandable(terms: int, power: int) -> None:
    """Refuse a power of a sum before multiplying it out."""
    require_within(comb(terms + power - 1, power), TERMS * 50, "terms while multiplying out")


def bounded_power(base: Exact, exponent: int) -> Exact:
    size = abs(exponent)
    require_within(size * max(_bits(base) - 1, 1) * DIGITS // _BITS, DIGITS, "digits in a number")
    if base.symbols:
        require_within(size, DEGREE, "for the degree of a quantity")
    require_expandable(term_count(base), size)
    return bounded((bounded_inverse(base) if exponent < 0 else base) ** size)


def bounded_inverse(number: Exact) -> Exact:
    nested = [atom.square for atom in number.atoms if atom.square is not None and not atom.square.is_rational]
    if (terms := term_count(number) + sum(term_count(square) - 1 for square in nested)) > 1:
        is_one_term = term_count(number) == 1
        surds = {atom for part in (nested if is_one_term else [number]) for atom in _surds(part)}
        roots = sum(atom.square is not None for atom in surds)
        require_within(roots, ROOTS, "different square roots in a divisor")
        if roots and number.symbols:
            require_expandable(terms, 2**roots)
    return bounded(number.inverse())
