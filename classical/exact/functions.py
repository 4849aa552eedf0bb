"""Symbols, square roots, sines and cosines, and putting values in."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import cache
from math import prod

from flint import fmpz

from classical.exact.evaluation import sign_of
from classical.exact.gathering import gather, is_symbolic
from classical.exact.number import ONE, ZERO, Exact, total
from classical.exact.ring import Atom
from classical.exact.terms import Term

PI = Exact.of_atom(Atom("pi", "pi"))

Sign = Callable[[Exact], int | None]


class ImaginaryError(ArithmeticError):
    """The square root of a negative number."""


@cache
def symbol(name: str) -> Exact:
    return Exact.of_atom(Atom(name))


def evident_sign(number: Exact) -> int | None:
    """The sign, where it follows from every symbol being positive."""
    if number.is_rational:
        return (1 if number.top.p > 0 else -1) if number.top else 0
    if not number.symbols:
        return sign_of(number)
    if any(atom.kind == "sin" and atom.argument and evident_sign(atom.argument) is None for atom in number.atoms):
        return None
    sign = 1
    for part in (number.numerator, number.denominator):
        signs = _signs_of_terms(part)
        if len(signs) > 1:
            return None
        sign *= signs.pop() or 0
    return sign


def _signs_of_terms(polynomial: Exact) -> set[int | None]:
    """Of the numeric coefficient of each product of symbolic atoms. A symbolic angle counts as acute."""
    if not polynomial.is_rational and all(map(is_symbolic, polynomial.atoms)):
        return {1 if size > 0 else -1 for size in polynomial.top.coeffs()}
    return {evident_sign(coefficient) for coefficient in gather(polynomial, is_symbolic).values()}


def symbolic_part(number: Exact) -> Exact:
    """The number without its numeric factor: wL² of 3√2·wL²/8."""
    if not number.symbols:
        return ONE
    parts = []
    for part in (number.numerator, number.denominator):
        groups = gather(part, is_symbolic)
        lead = groups[min(groups, key=lambda powers: [(atom.name, power) for atom, power in powers])]
        parts.append(Exact.of_terms([Term(Fraction(1), *groups)]) if len(groups) == 1 else part / lead)
    return parts[0] / parts[1]


def sqrt(number: Exact, sign: Sign = evident_sign) -> Exact:
    """The positive root. A factor whose `sign` is unknown stays under the root."""
    if sign(number) == -1:
        raise ImaginaryError(f"sqrt({number}) is imaginary")
    if not number:
        return ZERO
    content, factors = with_sines(*number.factors())
    outside, under, unsigned = ONE, ONE, ONE
    for factor, power in factors:
        known = sign(factor)
        if not known:
            unsigned *= factor ** abs(power)
            outside *= factor ** min(power, 0)
            if power < 0:
                # 1/f^n keeps its size but not its sign when it leaves the root, so it leaves as f²ⁿ.
                unsigned *= factor ** (-2 * power)
                outside *= factor**power
            continue
        content *= known ** abs(power)
        outside *= (factor * known) ** (power // 2)
        if power % 2:
            under *= _root(factor * known)
    if unsigned != 1:
        under *= _root_atom(unsigned if content > 0 else -unsigned)
    return _rational_root(abs(content)) * outside * under


def with_sines(content: Fraction, factors: list[tuple[Exact, int]]) -> tuple[Fraction, list[tuple[Exact, int]]]:
    """The same product with (cos θ − 1)(cos θ + 1) as −sin²θ, which the canonical form never holds."""
    angles = [atom.argument for f, _ in factors if len(f.top) == 2 for atom in f.atoms if atom.kind == "cos"]
    if not angles:
        return content, factors
    powers = dict(factors)
    for angle in filter(None, angles):
        pair = _cosine_atom(angle) - 1, _cosine_atom(angle) + 1
        least, most = sorted(powers.get(factor, 0) for factor in pair)
        if least * most > 0:
            shared, sine = min(least, most, key=abs), _sine_atom(angle)
            content *= (-1) ** abs(shared)
            powers |= {factor: powers[factor] - shared for factor in pair} | {sine: powers.get(sine, 0) + 2 * shared}
    return content, [(factor, power) for factor, power in powers.items() if power]


def _rational_root(number: Fraction) -> Exact:
    whole = fmpz(number.numerator * number.denominator)
    root = Exact(1, number.denominator)
    if whole.is_square():
        return root * int(whole.isqrt())
    # A very large number is only freed of its small primes; the rest stands as one surd.
    for factor, power in whole.factor() if whole.bit_length() <= 130 else whole.factor_smooth(20):
        prime, power = (int(factor.isqrt()), 2 * power) if factor.is_square() else (int(factor), power)
        root *= prime ** (power // 2)
        if power % 2:
            root *= _root_atom(Exact(prime))
    return root


def _root(irreducible: Exact) -> Exact:
    """Denest √(a + b√c) where a² − b²c is a square."""
    terms = irreducible.terms
    if len(terms) == 2 and not terms[1].powers and not irreducible.symbols:
        a = Exact(terms[1].coefficient)
        surd = irreducible - a
        difference = a**2 - surd**2
        if difference.is_rational and difference.fraction > 0 and (gap := sqrt(difference)).is_rational:
            return sqrt((a + gap) / 2) + sqrt((a - gap) / 2) * (1 if terms[0].coefficient > 0 else -1)
    return _root_atom(irreducible)


def _root_atom(polynomial: Exact) -> Exact:
    return Exact.of_atom(Atom(f"sqrt({polynomial})", "sqrt", polynomial, polynomial))


def degrees(angle: Exact) -> Exact:
    """An angle in degrees, as radians."""
    return angle * PI / 180


def cos(radians: Exact) -> Exact:
    turn = radians * 180 / PI
    if not turn.is_rational:
        return _cos_and_sin(radians)[0]
    angle = abs((turn.fraction + 180) % 360 - 180)
    if angle > 90:
        return -cos(degrees(Exact(180 - angle)))
    if angle % 15 == 0:
        two, three, six = (sqrt(Exact(n)) for n in (2, 3, 6))
        return [ONE, (six + two) / 4, three / 2, two / 2, ONE / 2, (six - two) / 4, ZERO][angle // 15]
    return _cosine_atom(degrees(Exact(angle))) if angle < 45 else _sine_atom(degrees(Exact(90 - angle)))


def sin(radians: Exact) -> Exact:
    if (radians / PI).is_rational:
        return cos(PI / 2 - radians)
    return _cos_and_sin(radians)[1]


def _cos_and_sin(radians: Exact) -> tuple[Exact, Exact]:
    """Of an angle that is no simple part of a turn. Any such part is split off, as only the rest counts as acute."""
    terms = [term for term in radians.terms if term.powers == PI.terms[0].powers and radians.denominator == 1]
    turn = Exact.of_terms(terms)
    rest = radians - turn
    sense = evident_sign(rest) or (1 if rest.terms[0].coefficient > 0 else -1)
    c, s = _cosine_atom(rest * sense), _sine_atom(rest * sense) * sense
    return c * cos(turn) - s * sin(turn), s * cos(turn) + c * sin(turn)


def _cosine_atom(radians: Exact) -> Exact:
    return Exact.of_atom(Atom(f"cos({radians})", "cos", radians))


def _sine_atom(radians: Exact) -> Exact:
    return Exact.of_atom(Atom(f"sin({radians})", "sin", radians, 1 - _cosine_atom(radians) ** 2))


def substitute(number: Exact, values: Mapping[str, Exact]) -> Exact:
    """The number with these values in place of its symbols."""
    if number.ring is None or number.symbols.isdisjoint(values):
        return number
    images = {atom: _image(atom, values) for atom in number.atoms}
    above, below = (
        total(prod((images[atom] ** power for atom, power in powers), start=Exact(size)) for size, powers in part.terms)
        for part in (number, number.denominator)
    )
    return above / below


def _image(atom: Atom, values: Mapping[str, Exact]) -> Exact:
    if atom.argument is None:
        return values.get(atom.name, Exact.of_atom(atom))
    argument = substitute(atom.argument, values)
    return sqrt(argument) if atom.kind == "sqrt" else cos(argument) if atom.kind == "cos" else sin(argument)
