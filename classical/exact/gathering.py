"""A polynomial's terms, gathered by some of its atoms."""

from collections.abc import Callable
from itertools import compress

from classical.exact.number import Exact, settle, wrap
from classical.exact.ring import Atom, Flint

Powers = tuple[tuple[Atom, int], ...]


def is_symbolic(atom: Atom) -> bool:
    return bool(atom.symbols)


def gather(value: Exact, chosen: Callable[[Atom], bool]) -> dict[Powers, Exact]:
    """The coefficient, in the numerator, of each product of the chosen atoms."""
    ring = value.ring
    if ring is None:
        return {(): value}
    taken = [chosen(atom) for atom in ring.atoms]
    atoms = list(compress(ring.atoms, taken))

    def key(exponents: Flint) -> Powers:
        return tuple([(atom, int(n)) for atom, n in zip(atoms, compress(exponents, taken), strict=True) if n])

    ones = {index: 1 for index, take in enumerate(taken) if take}
    shared = value.top.term_content()
    if not any(compress((value.top / shared).degrees(), taken)):
        return {key(shared.degrees()): settle(value.top.subs(ones), None, ring)}
    if not any(degree for degree, take in zip(value.top.degrees(), taken, strict=True) if not take):
        return {key(exponents): wrap(coefficient) for exponents, coefficient in value.top.terms()}
    groups: dict[Powers, dict[tuple[int, ...], Flint]] = {}
    for exponents, coefficient in value.top.terms():
        groups.setdefault(key(exponents), {})[exponents] = coefficient
    return {powers: settle(ring.context.from_dict(terms).subs(ones), None, ring) for powers, terms in groups.items()}
