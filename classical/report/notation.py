"""Values, formulas and phrases as one document writes them: in its language, to its digits, in its units."""

from collections.abc import Mapping
from copy import copy
from fractions import Fraction
from math import isinf
from pathlib import Path

from classical.errors import InputError
from classical.exact import ONE, Exact, Linear, Polynomial
from classical.exact.formula import Formula, Name
from classical.exact.gathering import is_symbolic
from classical.mechanics.phrase import Phrase
from classical.quantities.dimension import Dimension
from classical.quantities.units import Units
from classical.report.maths.abridging import MOST_IN_A_KEY_RESULT
from classical.report.maths.arithmetic import negated
from classical.report.maths.chains import chained, ends_rounded, relation_to
from classical.report.maths.formulas import Formulas
from classical.report.maths.markup import read_markup
from classical.report.maths.nodes import Digits, Math, Over, Sign, Word, row
from classical.report.maths.numerals import Numerals, holds_rounding
from classical.report.maths.pencil import is_cumbersome, is_in_numbers
from classical.report.maths.plain import plain, plain_text
from classical.report.maths.signs import EMPTY, parts
from classical.report.maths.sums import write_linear, write_polynomial
from classical.report.maths.symbols import is_rigidity, name_math
from classical.report.maths.values import Values
from classical.report.text import Strong, Text
from classical.report.wording import Gap, Wording, read_phrase

MOST_DIGITS = 15  # surds are rounded through a float


class Notation:
    def __init__(
        self,
        language: str = "en",
        digits: int = 5,
        units: Units | None = None,
        templates: Path | None = None,
        abridged: bool = False,
    ) -> None:
        """If `abridged`, a long formula is not copied into later lines, and a very long one is left out."""
        if not 1 <= digits <= MOST_DIGITS:
            raise InputError(f"digits must be from 1 to {MOST_DIGITS}, not {digits}")
        self.language, self.digits, self.units = language, digits, units
        self._wording = Wording(language, Path(templates) if templates else None)
        self._numerals = Numerals(self._wording.phrase("language.decimal_mark"), digits)
        self._values = Values(self._numerals, self._stand_in if abridged else None)

    def _stand_in(self, terms: int) -> str:
        return self.plain(Phrase("working.omitted", terms=terms))

    @property
    def has_omitted(self) -> bool:
        return self._values.has_omitted

    def is_too_long_to_copy(self, value: Exact) -> bool:
        return self._values.is_too_long_to_copy(value)

    def for_key_result(self, value: Exact) -> "Notation":
        """The notation for a result that matters enough to be printed at greater length than the others."""
        if value.term_count > MOST_IN_A_KEY_RESULT or not self._values.omits(value):
            return self
        unabridged = copy(self)
        unabridged._values = Values(self._numerals)
        return unabridged

    def name(self, name: Name) -> Math:
        return name_math(name.letter, name.index)

    def value(self, value: Exact) -> Math:
        """As by hand, or as a decimal where the exact form is too long to help."""
        return self._values.write(value)

    def handy(self, value: Exact) -> Math:
        """A value that is to be calculated with: a decimal, unless its exact form is easy to carry."""
        return self._values.write(value, is_cumbersome(value))

    def is_rounded(self, value: Exact) -> bool:
        return holds_rounding(self.value(value))

    def decimal(self, value: Exact | float) -> Math:
        """A value with symbols gets decimal coefficients: 838.1/EI."""
        if isinstance(value, Exact):
            return self._values.write(value, decimal=True)
        return negated(Sign("∞"), value < 0) if isinf(value) else self._numerals.decimal(Fraction(str(value)))

    def short(self, value: Exact) -> Math:
        """For figures and dense tables: a decimal for a number, and the shorter form where there are symbols."""
        if not value.symbols:
            return self.decimal(value)
        return min(self.value(value), self.decimal(value), key=lambda math: len(plain(math)))

    def unit(self, dimension: Dimension, value: Exact | None = None) -> Math:
        """Nothing for a value with symbols, since they carry units of their own."""
        label = self.units.label(dimension) if self.units and (value is None or not value.symbols) else ""
        return Word(label, spaced=True) if label else EMPTY

    def amount(self, value: Exact, dimension: Dimension) -> Math:
        """−21200/21 ≈ −1009.5 kgf·m."""
        items = [self.value(value)]
        if self._decimal_helps(value):
            items += [relation_to(self.decimal(value)), self.decimal(value)]
        return row(*items, self.unit(dimension, value))

    def result(self, value: Exact, dimension: Dimension) -> Math:
        """The amount, after its = or ≈."""
        return row(relation_to(self.value(value)), self.amount(value, dimension))

    def outcome(self, working: Math, value: Exact, dimension: Dimension, rounded: bool = False) -> Math:
        """A calculation and its result. Rounded numbers lead to a decimal, never back to a fraction."""
        if is_in_numbers(value) and (rounded or ends_rounded(working)):
            return chained([working, row(self.decimal(value), self.unit(dimension, value))])
        return chained([working, self.result(value, dimension)])

    def _decimal_helps(self, value: Exact) -> bool:
        if self.is_rounded(value):
            return False
        exact, decimal = plain(self.value(value)), plain(self.decimal(value))
        if exact == decimal:
            return False
        if not all(map(is_symbolic, value.atoms)):
            return True
        if not value.numerator.symbols and all(map(is_rigidity, value.symbols)):
            return not _is_decimal(self.value(value))
        return len(decimal) < len(exact) - 2

    def polynomial(self, polynomial: Polynomial, variable: str = "x", decimal: bool = False) -> Math:
        return write_polynomial(self._values, polynomial, variable, decimal)

    def formula(self, formula: Formula, values: Mapping[Name, Exact] | None = None, decimal: bool = False) -> Math:
        """In letters or, given `values` (even none), with the numbers put in."""
        math = Formulas(self._values, values).write(formula)
        return Formulas(self._values, values, True).write(formula) if decimal or holds_rounding(math) else math

    def linear(self, linear: Linear[Name], outside: Exact = ONE, decimal: bool = False) -> Math:
        """The same expression, with `outside` taken from each coefficient and set beside its unknown: ½ EIθ_B."""
        return write_linear(self._values, linear, outside, decimal)

    def chain(self, *steps: Math) -> Math:
        """Steps joined by =, or by ≈ beside a rounded number. A step that says nothing new is dropped."""
        return chained(steps)

    def markup(self, source: str) -> Math:
        return read_markup(source, self._numerals.mark)

    def say(self, phrase: Phrase) -> Text:
        """What fills a gap is never read as markup."""
        wording = self._wording.phrase(phrase.key, phrase.arguments.get("count"))
        said: list[str | Math | Strong] = []
        for strong, run in read_phrase(wording, self._numerals.mark):
            text = tuple(
                part
                for piece in run
                for part in (self._fill(_argument(phrase, piece)) if isinstance(piece, Gap) else (piece,))
            )
            said += [Strong(text)] if strong else text
        return tuple(said)

    def plain(self, phrase: Phrase) -> str:
        return plain_text(self.say(phrase))

    def section(self, name: str) -> dict[str, str]:
        """A whole section of the wording, with its gaps unfilled."""
        return {key: self._wording.phrase(f"{name}.{key}") for key in self._wording.section(name)}

    def _fill(self, filling: object) -> Text:
        match filling:
            case Phrase():
                return self.say(filling)
            case int():
                return (str(filling).replace("-", "−"),)
            case float():
                return (self.decimal(filling),)
            case Exact():
                return (self.value(filling),)
            case Formula():
                return (self.formula(filling),)
            case tuple() if any(isinstance(part, str | Math | Strong) for part in filling):
                return tuple(part for item in filling for part in self._fill(item))
            case list() | tuple():
                return self._listed([self._fill(item) for item in filling])
        if isinstance(filling, str | Math | Strong):
            return (filling,)
        raise TypeError(f"a {type(filling).__name__} cannot fill a gap")

    def _listed(self, items: list[Text]) -> Text:
        """A, B and C. Commas cannot part numbers that have commas of their own."""
        numbers = any(not isinstance(part, str | Strong) and _has_number(part) for item in items for part in item)
        separator = self._wording.phrase("language.number_separator" if numbers else "language.separator")
        joints = ["", *[separator] * (len(items) - 2), f" {self._wording.phrase('language.and')} "]
        return tuple(part for joint, item in zip(joints, items, strict=False) for part in (joint, *item) if part)


def _has_number(math: Math) -> bool:
    return any(isinstance(item, Digits | Over) for item in parts(math))


def _is_decimal(math: Math) -> bool:
    """Whether no whole number stands below its line, as in 187.5/EI."""
    return not any(isinstance(item, Over) and _has_number(item.below) for item in parts(math))


def _argument(phrase: Phrase, gap: Gap) -> object:
    if gap.name not in phrase.arguments:
        raise KeyError(f"nothing fills the gap {{{gap.name}}} of the phrase '{phrase.key}'")
    return phrase.arguments[gap.name]
