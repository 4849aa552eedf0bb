"""Numerals with decimal points or commas, and with or without marks between thousands."""

import re

from classical.errors import InputError
from classical.exact import Exact
from classical.quantities import limits

NUMERAL = (
    r"(?:[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9])|[0-9]+|(?=\.[0-9]))(?:[.,][0-9]+)*"
    r"(?:\.?[eE][-+]?[0-9]+|\.(?![.\w]))?"
)
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:\{mark}[0-9]{{3}})+") for mark in ".,"}


def numeral(text: str) -> Exact:
    digits, _, exponent = text.replace(" ", "").lower().partition("e")
    whole, decimals = _parts(digits.rstrip("."))
    power = int(exponent or 0) - len(decimals)
    limits.require_within(len(whole + decimals) + abs(int(exponent or 0)), limits.DIGITS, "digits in a number")
    return Exact(int(whole + decimals)) * Exact(10) ** power


def either_reading(digits: str, mark: str) -> InputError:
    """The refusal of 1,000, which is one to some and a thousand to others."""
    whole, _, rest = digits.partition(mark)
    decimal = f"{whole}.{rest.rstrip('0') or 0}" if rest.endswith("0") else f"{whole}.{rest}0"
    return InputError(
        f"{digits} is ambiguous: write {whole}{rest} if '{mark}' marks thousands, or {decimal} if it marks decimals"
    )


def _parts(digits: str) -> tuple[str, str]:
    """The digits before and after the decimal mark."""
    marks = re.findall("[.,]", digits)
    if not marks:
        return digits, ""
    last = marks[-1]
    if _GROUPED[last].fullmatch(digits):
        if len(marks) > 1:
            return digits.replace(last, ""), ""
        if last == ",":
            raise either_reading(digits, last)
    whole, _, decimals = digits.rpartition(last)
    if len(marks) > 1 and (marks[0] == last or not _GROUPED[marks[0]].fullmatch(whole)):
        raise InputError(f"{digits} is not one number")
    return re.sub("[.,]", "", whole), decimals
