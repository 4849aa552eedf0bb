"""A polynomial's terms, gathered by some of its atoms."""

from collections.abc import Callable

from classical.exact.number import Exact, settle
from classical.exact.ring import Atom, Flint

Powers = tuple[tuple[Atom, int], ...]


def is_symbolic(atom: Atom) -> bool:
    return bool(atom.symbols)


def gather(value: Exact, chosen: Callable[[Atom], bool]) -> dict[Powers, Exact]:
    """The coefficient, in the numerator, of each product of the chosen atoms."""
    ring = value.ring
    if ring is None:
        return {(): value}
    # Dividing by an atom parts its multiples from the rest, without a look at each term.
    parts: dict[Powers, Flint] = {(): value.top}
    for index, atom in enumerate(ring.atoms):
        if atom not in value.atoms or not chosen(atom):
            continue
        generator = ring.context.gen(index)
        parts = {
            (*powers, (atom, power)) if power else powers: coefficient
            for powers, part in parts.items()
            for power, coefficient in _by_power(part, generator)
        }
    return {powers: settle(part, None, ring) for powers, part in parts.items()}


def _by_power(polynomial: Flint, generator: Flint) -> list[tuple[int, Flint]]:
    """The coefficient of each power of one atom, from the highest down."""
    coefficients = []
    while polynomial:
        polynomial, rest = divmod(polynomial, generator)
        coefficients.append(rest)
    return [pair for pair in enumerate(coefficients) if pair[1]][::-1]
