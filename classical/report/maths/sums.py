"""Sums whose order is fixed: polynomials by their powers, and linear expressions by their unknowns."""

from math import prod

from classical.exact import ONE, Exact, Linear, Polynomial, symbol
from classical.exact.formula import Name
from classical.report.maths.arithmetic import ONE_DIGIT, divided, multiplied, negated, raised, summed, unsigned
from classical.report.maths.factoring import content, factorise
from classical.report.maths.nodes import Digits, Letter, Math, Over, row
from classical.report.maths.numerals import holds_rounding, length
from classical.report.maths.signs import THIN, is_sum, parts
from classical.report.maths.symbols import is_rigidity, name_math, symbol_math
from classical.report.maths.values import Values


def write_polynomial(values: Values, polynomial: Polynomial, variable: str, decimal: bool = False) -> Math:
    """In rising powers: 3wLx/8 − wx²/2, or w(3L²x² − 5Lx³ + 2x⁴)/48EI where the terms share enough."""
    terms = {power: size for power, size in enumerate(polynomial.coefficients) if size}
    if any(map(values.omits, terms.values())):
        return values.omission(sum(size.term_count for size in terms.values()))
    outside = _shared_factor(list(terms.values()))
    if outside != 1 and holds_rounding(values.write(outside)):
        outside = ONE
    inside = summed(_term(values, size / outside, variable, power, decimal) for power, size in terms.items())
    if outside == 1:
        return inside
    negative, factor = unsigned(values.write(outside))
    if not isinstance(factor, Over):
        return negated(multiplied([factor, inside]), negative)
    above = inside if factor.above == ONE_DIGIT else multiplied([factor.above, inside])
    return negated(divided(above, factor.below), negative)


def _term(values: Values, size: Exact, variable: str, power: int, decimal: bool) -> Math:
    coefficient = values.write(size, decimal=decimal)
    if power and is_sum(coefficient):
        return multiplied([coefficient, raised(symbol_math(variable), power)])
    return values.write(size * symbol(variable) ** power, decimal=decimal)


def _shared_factor(sizes: list[Exact]) -> Exact:
    """What is worth taking out: a rigidity below the line, or symbols that three or more terms repeat."""
    if len(sizes) < 2 or not all(size.symbols for size in sizes):
        return ONE
    numbers, factored = zip(*map(factorise, sizes), strict=True)
    least = {factor: min(each.get(factor, 0) for each in factored) for each in factored for factor in each}
    brackets = [factor for factor, power in least.items() if power < 0 and len(factor.terms) > 1]
    if any(factor not in each for factor in brackets for each in factored):
        return ONE  # a plain term such as wx²/2 would be multiplied out past recognition
    shared = prod((factor**power for factor, power in least.items() if factor.symbols), start=ONE)
    flexible = any(map(is_rigidity, shared.denominator.symbols))
    if not flexible and (len(sizes) < 3 or not shared.numerator.symbols):
        return ONE
    scale = content(list(numbers))
    in_numbers = all(is_rigidity(name) for size in sizes for name in size.symbols)
    if in_numbers or max(length(int(number / scale)) for number in numbers) > 4:
        return shared
    return shared * Exact(scale if numbers[0] > 0 else -scale)


def write_linear(values: Values, linear: Linear[Name], outside: Exact, decimal: bool = False) -> Math:
    """½ EIθ_B − ⅜ EIΔ − 400: `outside` is taken from each coefficient and set beside its unknown."""
    terms = [
        _multiple(values, size, outside, name_math(name.letter, name.index), decimal)
        for name, size in linear.coefficients.items()
    ]
    return summed([*terms, values.write(linear.constant, decimal)])


def _multiple(values: Values, size: Exact, outside: Exact, unknown: Math, decimal: bool) -> Math:
    apart = bool(outside.symbols) and not (size / outside).symbols
    if apart:
        size, unknown = size / outside, multiplied([values.write(outside), unknown])
    negative, coefficient = unsigned(values.write(size, decimal))
    if coefficient == ONE_DIGIT:
        return negated(unknown, negative)
    if apart and isinstance(coefficient, Digits) and isinstance(parts(unknown)[0], Letter):
        return negated(row(coefficient, THIN, unknown), negative)
    return negated(multiplied([coefficient, unknown]), negative)
