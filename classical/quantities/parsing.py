"""Anything that a person may give for a quantity, as an exact number."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from functools import lru_cache
from numbers import Rational, Real
from typing import TYPE_CHECKING, Any

from classical.errors import InputError, LimitError
from classical.exact import Exact, substitute
from classical.exact.functions import ImaginaryError
from classical.quantities import limits
from classical.quantities.dimension import Dimension
from classical.quantities.grammar import Parser
from classical.quantities.measure import Measure
from classical.quantities.spelling import shown
from classical.quantities.suffix import Setting

if TYPE_CHECKING:
    from classical.quantities.units import Units


def quantity(
    given: object,
    dimension: Dimension | None = None,
    units: Units | None = None,
    *,
    known: Collection[str] | None = None,
) -> Exact:
    """Text, a Python number or a SymPy expression as a bare number in `units`, checked against `dimension`.

    With `known` symbols, other names are refused, and text reads as textbooks print it: wL^3/24EI is wL³/(24EI).
    """
    if isinstance(given, Exact):
        return given
    if isinstance(given, str):
        return _read(given, Setting(units, dimension, None if known is None else frozenset(known)))
    return measure(given).number


@lru_cache(maxsize=4096)
def _read(text: str, setting: Setting) -> Exact:
    if text.isascii() and text.isdigit() and len(text) <= limits.DIGITS:
        return Exact(int(text))
    with _about(text):
        return Parser(text, setting).whole().expressed_as(setting.dimension)


def measure(given: Any, units: Units | None = None, dimension: Dimension | None = None) -> Measure:
    """As `quantity`, but keeping the dimension that was written."""
    if isinstance(given, Exact):
        return Measure(given)
    if type(given).__module__.startswith("sympy.") and getattr(given, "is_commutative", False):
        from classical.exact.sympy_bridge import from_sympy

        with _about(given):
            return Measure(limits.bounded(from_sympy(given)))
    if isinstance(given, bool) or not isinstance(given, str | Real | Decimal):
        raise InputError(f"{shown(given)} is not a quantity: give a number, or text such as '2EI'")
    if isinstance(given, Rational):
        return Measure(limits.bounded(Exact(int(given.numerator), int(given.denominator))))
    with _about(given):  # a float prints as its shortest decimal
        return Parser(str(given), Setting(units, dimension)).whole()


def with_values(number: Exact, values: Mapping[str, Exact]) -> Exact:
    """The number with these values put in, within the limits."""
    if number.is_rational or not (used := number.symbols & values.keys()):
        return number
    with _about(number):
        terms = sum(limits.term_count(values[name]) - 1 for name in used) + 1
        limits.require_expandable(terms, limits.degree(number))
        for atom in number.atoms:
            if atom.argument is not None:
                with_values(atom.argument, values)
        if number.denominator != 1:
            limits.bounded_inverse(with_values(number.denominator, values))
        return limits.bounded(substitute(number, values))


@contextmanager
def _about(text: object) -> Iterator[None]:
    """Name the quantity in whatever goes wrong with it."""
    try:
        yield
    except ZeroDivisionError:
        raise InputError(f"{shown(text)}: division by zero") from None
    except ImaginaryError:
        raise InputError(f"{shown(text)}: the square root of a negative number is imaginary") from None
    except (InputError, LimitError) as error:
        raise type(error)(f"{shown(text)}: {error}") from None
