"""Exact values as they are written by hand: 3wL/8, PL³/192EI, L(15 − √33)/16."""

from collections.abc import Callable
from fractions import Fraction
from functools import cache
from math import prod

from classical.exact import PI, Exact
from classical.exact.budget import spend
from classical.exact.gathering import Powers, gather, is_symbolic
from classical.exact.ring import Atom
from classical.exact.terms import Term, merged_surd
from classical.report.maths.abridging import (
    LONGEST_COPIED,
    LONGEST_PRINTED,
    Omitted,
    is_longer,
    is_vast,
    may_be_long,
)
from classical.report.maths.arithmetic import ONE_DIGIT, divided, has_minus, multiplied, negated, raised, summed
from classical.report.maths.factoring import (
    Factors,
    estimate,
    factorised_effects,
    ordered,
    sole_atom,
)
from classical.report.maths.nodes import Digits, Fenced, Letter, Math, Root, Script, Sign, Word, row
from classical.report.maths.numerals import Numerals, Rounded, length
from classical.report.maths.readability import MOST_SURDS, is_formula, is_readable, reads_as_decimal
from classical.report.maths.signs import THIN, parts
from classical.report.maths.symbols import place_in_product, symbol_math

Bracket = tuple[Math, int]  # a sum that is a factor, and its power


class Values:
    """Writes values, and remembers them, since a document prints each one many times.

    `stand_in` words the place of a formula of so many terms that is too long to print. Without it, all are printed.
    """

    def __init__(self, numerals: Numerals, stand_in: Callable[[int], str] | None = None) -> None:
        self.numerals, self._stand_in = numerals, stand_in
        self.has_omitted = False
        self._written: dict[tuple[Exact, bool], Math] = {}
        self._atom, self._letters = cache(self._write_atom), cache(self._write_letters)
        self._bracket = cache(lambda factor: self._sum(factor.terms))

    def write(self, value: Exact, decimal: bool = False) -> Math:
        """Exactly, unless that is too long to help or `decimal` is asked for."""
        written = self._written.get((value, decimal))
        if written is None:
            spend()
            written = self._written[value, decimal] = self._abridged(value, decimal)
        return written

    def omits(self, value: Exact) -> bool:
        return self._stand_in is not None and may_be_long(value) and isinstance(self.write(value), Omitted)

    def is_too_long_to_copy(self, value: Exact) -> bool:
        if self._stand_in is None or not may_be_long(value):
            return False
        return self.omits(value) or is_longer(value, self.write(value), LONGEST_COPIED)

    def _abridged(self, value: Exact, decimal: bool) -> Math:
        if self._stand_in is None:
            return self._write(value, decimal)
        if not is_vast(value) and not is_longer(value, written := self._write(value, decimal), LONGEST_PRINTED):
            return written
        return self.omission(value.term_count)

    def omission(self, terms: int) -> Math:
        assert self._stand_in is not None
        self.has_omitted = True
        return Omitted(self._stand_in(terms))

    def _write(self, value: Exact, decimal: bool) -> Math:
        if value.is_rational:
            return (self.numerals.decimal if decimal else self.numerals.exact)(value.fraction)
        if not value.symbols and (decimal or len(value.top) > MOST_SURDS):
            return self.numerals.decimal(estimate(value), approximate=True)
        if decimal and is_formula(value):
            return self.write(value)
        factored = factorised_effects(value)
        exact = not decimal and all(is_readable(*effect) for effect in factored)
        return _plus_first([(self._exact if exact else self._rounded)(*effect) for effect in factored])

    def _exact(self, size: Fraction, factors: Factors) -> Math:
        powers, sums = _sorted_out(factors)
        if not powers and list(sums.values()) == [1]:
            terms = [Term(term.coefficient * size, term.powers) for term in next(iter(sums)).terms]
            if any(term.coefficient.denominator == 1 for term in terms):
                return self._sum(terms)
            if size < 0 and len(terms) == 2 and terms[0].coefficient * terms[1].coefficient < 0:
                size, sums = -size, {-factor: 1 for factor in sums}
        return self._product(size, powers, [(self._bracket(factor), power) for factor, power in sums.items()])

    def _sum(self, terms: list[Term]) -> Math:
        return _plus_first([self._product(*term, []) for term in ordered(terms)])

    def _product(self, size: Fraction, powers: Powers, brackets: list[Bracket]) -> Math:
        spend()
        if not powers and not brackets:
            return self.numerals.exact(size)
        if not brackets and size.denominator == 1 and length(size.numerator) < 7 and all(n > 0 for _, n in powers):
            whole = size.numerator  # the usual term of a long sum
            return negated(self._side(self.numerals.exact(abs(whole)), powers, [], 1), whole < 0)
        if reads_as_decimal(size, powers, bool(brackets)):
            return self._quotient(self.numerals.exact(size), ONE_DIGIT, powers, brackets)
        above, below = map(self.numerals.exact, size.as_integer_ratio())
        return self._quotient(above, below, powers, brackets)

    def _rounded(self, size: Fraction, factors: Factors) -> Math:
        """Every number gathered into one decimal, save those inside a bracket."""
        numbers = {factor: power for factor, power in factors.items() if not factor.symbols}
        size *= prod(estimate(factor) ** power for factor, power in numbers.items())
        powers, sums = _sorted_out({factor: power for factor, power in factors.items() if factor not in numbers})
        approximate, brackets = bool(numbers), []
        for factor, power in sums.items():
            alone = power == 1 and sum(n > 0 for _, n in (*powers, *sums.items())) == 1
            groups = gather(factor, is_symbolic)
            irrational = not all(group.is_rational for group in groups.values())
            if not alone and not irrational and is_readable(Fraction(1), {factor: 1}):
                brackets.append((self._bracket(factor), power))
                continue
            terms = ordered([Term(estimate(group), key) for key, group in groups.items()])
            # A bracket that is all of the numerator takes the number in; any other opens with a one.
            scale = 1 / size if alone else terms[0].coefficient
            size *= scale**power
            inexact = {key for key, group in groups.items() if not group.is_rational or (approximate and alone)}
            inside = [
                self._decimal_term(n / scale, key, [], key in inexact and (alone or n != scale)) for n, key in terms
            ]
            brackets.append((_plus_first(inside), power))
            approximate = (approximate or irrational) and not alone
        return self._decimal_term(size, powers, brackets, approximate)

    def _decimal_term(self, size: Fraction, powers: Powers, brackets: list[Bracket], approximate: bool) -> Math:
        number = self.numerals.decimal(abs(size), approximate)
        if number == Rounded("1") and (powers or brackets):
            number = Rounded(f"1{self.numerals.mark}0")  # neither 1L nor an exact L
        return self._quotient(negated(number, size < 0), ONE_DIGIT, powers, brackets)

    def _quotient(self, above: Math, below: Math, powers: Powers, brackets: list[Bracket]) -> Math:
        negative = has_minus(above)
        above = self._side(negated(above, negative), powers, brackets, 1)
        below = self._side(below, powers, brackets, -1)
        return negated(above if below == ONE_DIGIT else divided(above, below), negative)

    def _side(self, number: Math, powers: Powers, brackets: list[Bracket], side: int) -> Math:
        """One side of the line: the number, its surd, the symbols, the brackets, then roots and cosines."""
        sums = sorted(((math, n * side) for math, n in brackets if n * side > 0), key=lambda pair: len(parts(pair[0])))
        own = tuple((atom, n * side) for atom, n in powers if n * side > 0)
        if sums or not own:
            return multiplied([*([] if number == ONE_DIGIT else [number]), *self._factors(own, sums, side)])
        letters = self._letters(own, side)
        return letters if number == ONE_DIGIT else multiplied([number, letters])

    def _write_letters(self, powers: Powers, side: int) -> Math:
        return multiplied(self._factors(powers, [], side))

    def _factors(self, powers: Powers, sums: list[Bracket], side: int) -> list[Math]:
        radicand, atoms = merged_surd(powers)
        atoms.sort(key=lambda pair: (pair[0].kind != "pi", place_in_product(pair[0].name, side < 0)))
        factors: list[Math] = [Root(self.numerals.exact(radicand))] if radicand > 1 else []
        factors += [self._atom(atom, n) for atom, n in atoms if atom.argument is None]
        factors += [raised(math, n) for math, n in sums]
        for kind in ("sqrt", "sin", "cos"):
            factors += [self._atom(atom, n) for atom, n in atoms if atom.kind == kind]
        return factors

    def _write_atom(self, atom: Atom, power: int) -> Math:
        if atom.argument is None:
            return raised(symbol_math(atom.name), power)
        if atom.kind == "sqrt":
            return raised(Root(self.write(atom.argument)), power)
        function = Word(atom.kind) if power == 1 else Script(Word(atom.kind), above=Digits(str(power)))
        in_degrees = any(inner.kind == "pi" for inner in atom.argument.atoms)
        size = atom.argument * 180 / PI if in_degrees else atom.argument
        angle = self.write(size)
        angle = angle if isinstance(angle, Digits | Letter | Script) else Fenced(angle)
        if in_degrees:
            return row(function, THIN, angle, Sign("°"))
        return row(function, angle) if isinstance(angle, Fenced) else row(function, THIN, angle)


def _sorted_out(factors: Factors) -> tuple[Powers, Factors]:
    """The single atoms, and the sums."""
    atoms = {factor: sole_atom(factor) for factor in factors}
    powers = tuple((atom, factors[factor]) for factor, atom in atoms.items() if atom)
    return powers, {factor: factors[factor] for factor, atom in atoms.items() if atom is None}


def _plus_first(terms: list[Math]) -> Math:
    """b − a rather than −a + b."""
    swap = len(terms) == 2 and has_minus(terms[0]) and not has_minus(terms[1])
    return summed(reversed(terms) if swap else terms)
