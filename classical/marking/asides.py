"""Numbers that a solution prints on its way, though no later step of its working calls them by name."""

from collections.abc import Iterator
from typing import NamedTuple

from classical.exact import ONE, ZERO, Exact
from classical.exact.formula import Name
from classical.mechanics.load_work import simple_shear
from classical.mechanics.results import dimension_of
from classical.mechanics.span import Vector
from classical.mechanics.structure import End, ends_of
from classical.methods.common.derivation import Derivation
from classical.methods.force.method import ForceMethod
from classical.methods.moment_distribution.method import MomentDistribution
from classical.methods.virtual_work import VirtualWork
from classical.quantities.dimension import FORCE, NUMBER, Dimension


class Aside(NamedTuple):
    name: Name
    value: Exact
    dimension: Dimension
    before: Name  # the step of the working that comes next
    or_else: Exact | None = None  # what other textbooks write, to the same effect


def asides(derivation: Derivation) -> Iterator[Aside]:
    yield from _simple_shears(derivation)
    if isinstance(derivation, MomentDistribution):
        yield from _factors(derivation)
    if isinstance(real := derivation.real if isinstance(derivation, VirtualWork) else derivation, ForceMethod):
        yield from _unit_reactions(real)


def _ends(derivation: Derivation) -> list[End]:
    return [end for name, span in derivation.structure.spans.items() if not span.is_bar for end in ends_of(name)]


def _simple_shears(derivation: Derivation) -> Iterator[Aside]:
    for end in _ends(derivation):
        if (shear := derivation.names.end_shear(end).name) in derivation.working.quantities:
            value = simple_shear(derivation.structure.spans[end.member], end.side).linear({}).constant
            yield Aside(Name("V0", shear.index), value, FORCE, shear)


def _factors(derivation: MomentDistribution) -> Iterator[Aside]:
    """A pinned end takes no share once it is released, and all of it when it is: its DF is 0 or 1."""
    frame, factors = derivation.frame, derivation.factors
    if (before := next((moment.name for moment in derivation.fixed.values()), None)) is None:
        return
    for end in _ends(derivation):
        index = derivation.names.index(end)
        if end not in factors.distribution:
            yield Aside(Name("DF", index), ZERO, NUMBER, before, ONE if end in frame.pinned else None)
        carried = ONE / 2 if end.member in frame.spans and end.far not in frame.pinned else ZERO
        # An end that is never balanced has nothing to carry over.
        yield Aside(Name("COF", index), carried, NUMBER, before, None if end in factors.distribution else ZERO)


def _unit_reactions(derivation: ForceMethod) -> Iterator[Aside]:
    first = derivation.primaries[0]
    for number, (release, unit) in enumerate(zip(first.primary.releases, first.primary.units, strict=True), 1):
        before, per = first.load_terms[0].quantity.name, dimension_of(release.target)
        for node, reaction in unit.reactions.items():
            for axis, size in zip(Vector._fields, reaction, strict=True):
                real = derivation.names.reaction(node, axis)
                yield Aside(Name(f"{real.name.letter}{number}", node), size, real.dimension / per, before)
