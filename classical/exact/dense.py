"""A quick route for square systems whose coefficients are numbers and surds, times a common symbolic factor.

Each unknown is split into its rational part and its multiple of each surd, and each right-hand side into its
products of symbols. That leaves one rational system, which FLINT solves without any swelling of fractions.
"""

from collections.abc import Hashable, Sequence
from typing import TypeVar

from flint import fmpq, fmpq_mat

from classical.exact.denominators import over_one_line
from classical.exact.gathering import Powers
from classical.exact.linear import Linear
from classical.exact.number import ONE, ZERO, Exact, total, wrap
from classical.exact.ring import Atom, Flint
from classical.exact.terms import Term, is_prime_root

Key = TypeVar("Key", bound=Hashable)

_SMALL = 5  # unknowns; below this, plain elimination is quicker
_LARGEST = 1200  # rows of the rational system
_BANDED = 4  # terms per equation; a chain of spans is best eliminated as it stands


def solve_dense(
    equations: Sequence[Linear[Key]], unknowns: Sequence[Key], most_surds: int = _LARGEST
) -> dict[Key, Exact] | None:
    """The solution, or None where this route does not apply. `most_surds` counts their products too."""
    size = len(unknowns)
    entries = sum(len(equation.coefficients) for equation in equations)
    if size < _SMALL or len(equations) != size or not all(equation.coefficients for equation in equations):
        return None
    if entries < _BANDED * size and size > 40:
        return None
    scaled = _without_symbols(equations)
    if scaled is None:
        return None
    rows, scales = scaled
    constants, fraction = over_one_line([row.constant for row in rows])
    sides = [_split(-constant) for constant in constants]
    cells = [{key: _split(value).get((), {}) for key, value in row.coefficients.items()} for row in rows]
    surds = _closure(
        {surd for row in cells for cell in row.values() for surd in cell}
        | {surd for side in sides for part in side.values() for surd in part},
        min(most_surds, _LARGEST // size),
    )
    if surds is None:
        return None
    width = len(surds)
    place = {surd: index for index, surd in enumerate(surds)}
    column = {unknown: index * width for index, unknown in enumerate(unknowns)}
    monomials = list(dict.fromkeys(powers for side in sides for powers in side))
    matrix, right = fmpq_mat(size * width, size * width), fmpq_mat(size * width, len(monomials) or 1)
    for i, (cell_row, side) in enumerate(zip(cells, sides, strict=True)):
        for unknown, cell in cell_row.items():
            for surd, value in cell.items():
                for other, j in place.items():
                    matrix[i * width + place[surd ^ other], column[unknown] + j] = value * _square(surd & other)
        for j, powers in enumerate(monomials):
            for surd, value in side.get(powers, {}).items():
                right[i * width + place[surd], j] = value
    try:
        solution = matrix.solve(right)
    except ZeroDivisionError:
        return None
    basis = [
        (i, j, Exact.of_terms([Term(ONE.fraction, (*powers, *((atom, 1) for atom in surd)))]))
        for surd, i in place.items()
        for j, powers in enumerate(monomials)
    ]
    return {
        unknown: total(wrap(solution[start + i, j]) * unit for i, j, unit in basis) * fraction / scales[unknown]
        for unknown, start in column.items()
    }


def _without_symbols(equations: Sequence[Linear[Key]]) -> tuple[list[Linear[Key]], dict[Key, Exact]] | None:
    """Scale each equation and each unknown, as choosing units would, so that no symbol stays in a coefficient."""
    scales: dict[Key, Exact] = {}
    rows = []
    waiting = list(equations)
    while waiting:
        equation = waiting.pop(
            next((i for i, row in enumerate(waiting) if not scales.keys().isdisjoint(row.coefficients)), 0)
        )
        lead = next((key for key in equation.coefficients if key in scales), next(iter(equation.coefficients)))
        factor = _symbolic_part(equation[lead] / scales.get(lead, ONE)).inverse()
        coefficients = {}
        for key, value in equation.coefficients.items():
            value *= factor
            if key not in scales:
                scales[key] = _symbolic_part(value)
            coefficients[key] = value = value / scales[key]
            if value.bottom is not None or not all(map(is_prime_root, value.atoms)):
                return None
        rows.append(Linear(coefficients, equation.constant * factor))
    return (rows, scales) if len(scales) == len(rows) else None


def _symbolic_part(number: Exact) -> Exact:
    if number.is_rational:
        return ONE
    return Exact.of_terms([Term(ONE.fraction, next(iter(_split(number))))]) / number.denominator


def _split(polynomial: Exact) -> dict[Powers, dict[frozenset[Atom], Flint]]:
    """The rational multiple of each surd, for each product of the other atoms."""
    if polynomial.is_rational:
        return {(): {frozenset(): polynomial.top}} if polynomial != ZERO else {}
    parts: dict[Powers, dict[frozenset[Atom], Flint]] = {}
    for size, powers in polynomial.terms:
        surd = frozenset(atom for atom, _ in powers if is_prime_root(atom))
        others = tuple(pair for pair in powers if pair[0] not in surd)
        parts.setdefault(others, {})[surd] = fmpq(size.numerator, size.denominator)
    return parts


def _closure(surds: set[frozenset[Atom]], most: int) -> list[frozenset[Atom]] | None:
    """Every product of these surds, unless there are too many."""
    products: list[frozenset[Atom]] = [frozenset()]
    for surd in surds:
        if surd not in products:
            products += [surd ^ product for product in products]
        if len(products) > most:
            return None
    return products


def _square(surd: frozenset[Atom]) -> Flint:
    value = 1
    for atom in surd:
        assert atom.square is not None
        value *= atom.square.top
    return value
