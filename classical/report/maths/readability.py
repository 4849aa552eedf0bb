"""Whether a value reads better in its exact form or in decimals."""

from fractions import Fraction

from classical.exact import Exact
from classical.exact.gathering import Powers, gather, is_symbolic
from classical.exact.terms import merged_surd
from classical.report.maths.factoring import Factors, factorise, sole_atom
from classical.report.maths.numerals import is_short, is_typed, length
from classical.report.maths.symbols import is_position, is_rigidity

MOST_SURDS = 3  # terms in one numerical coefficient
_MOST_DIGITS = 14  # in all of those terms together
_MOST_UNDER_A_ROOT = 6  # digits
_MOST_IN_A_SUM = 8  # digits in one whole coefficient


def is_formula(value: Exact) -> bool:
    """Whether it is so much a matter of symbols that decimal coefficients would make it no easier to read."""
    is_long = len(value.top) > 8 or (len(value.symbols) > 3 and len(value.bottom or ()) > 1)
    return is_long and all(map(is_symbolic, value.atoms))


def is_readable(size: Fraction, factors: Factors) -> bool:
    surds = length(size.numerator) + length(size.denominator) - 2
    for factor in factors:
        if not _has_short_coefficients(factor, surds):
            return False
        atom = sole_atom(factor)
        if atom and atom.argument and not atom.argument.symbols and not is_readable(*factorise(atom.argument)):
            return False
        if atom and atom.argument and atom.argument.is_rational and atom.argument.fraction >= 10**_MOST_UNDER_A_ROOT:
            return False
    return is_short(size)


def _has_short_coefficients(factor: Exact, digits_outside: int) -> bool:
    if all(map(is_symbolic, factor.atoms)):
        return all(length(int(size.p)) <= _MOST_IN_A_SUM for size in factor.top.coeffs())
    for group in gather(factor, is_symbolic).values():
        if not group.is_rational and len(group.top) > MOST_SURDS:
            return False
        terms = group.terms
        digits = [length(term.coefficient.numerator) for term in terms]
        radicands = [length(merged_surd(term.powers)[0]) for term in terms]
        under_roots = sum(size for size in radicands if size > 2)
        if max(digits + radicands) > _MOST_IN_A_SUM:
            return False
        if len(terms) > 1 and digits_outside + sum(digits) + under_roots > _MOST_DIGITS:
            return False
    return True


def reads_as_decimal(size: Fraction, powers: Powers, has_brackets: bool) -> bool:
    """187.5/EI and 2.5x belong to a problem in numbers; 7wL/20 and x/5 are better as fractions."""
    if not is_typed(size):
        return False
    if length(size.numerator) + length(size.denominator) > 7 or size.denominator % 1000 == 0:
        return True
    in_numbers = not has_brackets and all(is_rigidity(atom.name) or is_position(atom.name) for atom, _ in powers)
    return in_numbers and (abs(size) > 1 or size.denominator > 20)
