"""Formulas too long to help a reader: kept under their names in later lines, or left out altogether."""

from classical.exact import Exact
from classical.exact.gathering import is_symbolic
from classical.report.maths.nodes import Math, Word
from classical.report.maths.plain import plain
from classical.report.maths.signs import kinds

LONGEST_COPIED, LONGEST_PRINTED = 200, 450  # characters, of which a line holds about 90
MOST_IN_A_KEY_RESULT = 60  # terms, in an unknown that the rest is worked from, or in a value asked for
_FEW = 10  # terms; these are never too many
_VAST = 400  # terms; no factorising brings these down to a few lines


class Omitted(Word):
    """What stands in the place of a formula that is left out."""


def holds_omission(math: Math) -> bool:
    return Omitted in kinds(math)


def is_vast(value: Exact) -> bool:
    """Whether it need not be written to be known too long. A long sum of surds may yet round to one number."""
    return value.term_count > _VAST and all(map(is_symbolic, value.atoms))


def may_be_long(value: Exact) -> bool:
    return bool(value.symbols) and value.term_count > _FEW


def is_longer(value: Exact, written: Math, characters: int) -> bool:
    return may_be_long(value) and len(plain(written)) > characters
