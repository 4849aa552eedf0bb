"""Results that a working does not name, worked out from whatever values its quantities are given."""

from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from classical.errors import InputError
from classical.exact import Exact, Piecewise
from classical.exact.formula import Name
from classical.exact.roots import Isolated
from classical.mechanics.deformation import joint_movements
from classical.mechanics.extremes import extremes
from classical.mechanics.forces import Forces
from classical.mechanics.results import Results, dimension_of
from classical.mechanics.structure import FREEDOM_OF, Action, Structure
from classical.methods.common.derivation import Derivation, forces_from
from classical.model import Target
from classical.quantities.dimension import FORCE, MOMENT


class Peak(NamedTuple):
    """An entry of a member's `extremes`."""

    member: str
    component: str
    kind: str  # max or min
    part: str  # at or amount


Outcome = Target | Peak | Exact  # a bare number follows from nothing that a person states


def value_of(outcome: Outcome, results: Results) -> Exact | None:
    if isinstance(outcome, Exact):
        return outcome
    assumptions = results.structure.assumptions
    if isinstance(outcome, Peak):
        extreme = getattr(extremes(results.curve(outcome.member, outcome.component), assumptions), outcome.kind)
        return None if extreme is None else as_exact(getattr(extreme, outcome.part))
    if outcome.at is None:
        return results.value(outcome)
    return _just_before(results.curve(outcome.owner, outcome.component), outcome.at, results.structure)


def as_exact(number: Exact | Isolated) -> Exact:
    return number if isinstance(number, Exact) else number.scale * Exact(Fraction(number.factor))


def _just_before(curve: Piecewise, at: Exact, structure: Structure) -> Exact:
    if at in curve.stations:
        return curve.before(at)
    sign = structure.assumptions.sign
    for start, end, polynomial in curve.merged():
        if (not start or sign(at - start) == 1) and (end == curve.stations[-1] or sign(end - at) == 1):
            return polynomial(at)
    raise InputError("it is not known on which side of a load this point lies: add it to the problem's `find`")


def action_of(target: Target, structure: Structure) -> tuple[Action, int] | None:
    """The unknown force of the structure that a result is, and the sign between the two."""
    owner, component = target.owner, target.component
    if component in ("fx", "fy", "mz"):
        inclined = component != "mz" and (owner, "normal") in structure.restraints
        kinds = () if inclined else (FREEDOM_OF[component], "k" + FREEDOM_OF[component])
        found = [(Action(owner, kind), 1) for kind in kinds]
    elif component == "M":
        ends = (("Ms", 0), ("Me", structure.spans[owner].length))
        found = [(Action(owner, kind), 1) for kind, at in ends if target.at == at]
    else:
        kinds_and_signs = {"N": ("N", 1), "start.fx": ("N", -1), "start.mz": ("Ms", -1), "end.mz": ("Me", 1)}
        kind, sign = kinds_and_signs.get(component, ("", 1))
        found = [] if target.at else [(Action(owner, kind), sign)]
    return next((pair for pair in found if pair[0] in structure.effects), None)


class Consequences:
    """The results that these values lead to. A force that the person `stated` stands in place of its formula."""

    def __init__(self, derivation: Derivation, values: Mapping[Name, Exact], stated: Mapping[Action, Exact]) -> None:
        self._derivation, self._values = derivation, values
        structure = derivation.structure
        self._forces = Forces(structure, {**forces_from(structure, derivation.actions, values).actions, **stated})

    def value(self, outcome: Outcome) -> Exact | None:
        target = Target(outcome.member, outcome.component) if isinstance(outcome, Peak) else outcome
        is_force = isinstance(target, Exact) or dimension_of(target) in (FORCE, MOMENT)
        return value_of(outcome, Results(self._forces, {}) if is_force else self._moved)

    @cached_property
    def _moved(self) -> Results:
        known = {key: formula.linear(self._values).constant for key, formula in self._derivation.movements.items()}
        return Results(self._forces, joint_movements(self._forces, known))
