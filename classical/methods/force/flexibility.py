"""The load terms and flexibility coefficients of a primary structure."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from classical.exact import ZERO, Exact
from classical.exact.formula import Formula, Name, add
from classical.mechanics.forces import Forces
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import dimension_of
from classical.mechanics.structure import Action, Structure
from classical.methods.common.names import Names
from classical.methods.common.working import Quantity, Unknown, Working
from classical.methods.force.determinate import Determinate
from classical.methods.force.primary import Primary
from classical.methods.force.releases import Release, redundant_name
from classical.methods.force.work_formula import work_formula
from classical.methods.force.work_terms import Deformations, WorkTerm
from classical.quantities.dimension import FORCE, LENGTH, MOMENT, ROTATION

_FEW = 9  # redundants; up to here every coefficient is named, zero or not, with two plain digits


@dataclass(frozen=True)
class Coefficient:
    quantity: Quantity
    terms: Sequence[WorkTerm]


class Sums:
    """The virtual-work sums. A bar's forces are named, as its row of the table is."""

    def __init__(self, working: Working, primary: Primary, loads: Determinate) -> None:
        self.working, self.primary, self.loads = working, primary, loads
        self.structure, self.few = primary.structure, len(primary.units) <= _FEW
        self.under_loads = Deformations(loads.forces)
        self.under_units = [Deformations(unit) for unit in primary.units]
        self.bars: dict[tuple[int, str], Name] = {}
        for i, unit in enumerate(primary.units if self.few else ()):
            for name in (name for name, span in self.structure.spans.items() if span.is_bar):
                meaning = Phrase("force.unit_bar", member=name, redundant=redundant_name(i))
                unknown = Unknown(Name(f"n{i + 1}", name), FORCE / dimension_of(primary.releases[i].target), meaning)
                self.bars[i, name] = working.define(unknown, unit.basic(name)[0]).name

    def pairs(self) -> list[tuple[int, int]]:
        count = len(self.under_units)
        if self.few:
            return [(i, j) for i in range(count) for j in range(i, count)]
        sharing: dict[object, list[int]] = {}
        for i, unit in enumerate(self.under_units):
            springs = [a for a in unit.forces.actions if a.is_reaction and self.structure.restraints[a].stiffness]
            for part in (*unit.strains, *springs):
                sharing.setdefault(part, []).append(i)
        return sorted({(i, j) for cases in sharing.values() for i in cases for j in cases if i <= j})

    def load_term(self, i: int) -> Coefficient:
        release, unit = self.primary.releases[i], self.primary.units[i]
        touched = {action.owner for action in unit.actions if not action.is_reaction}
        terms = self.under_loads.work_of(unit, [name for name in self.structure.spans if name in touched])
        if own := own_movement(self.structure, release, unit):
            terms.remove(next(term for term in terms if term.cause == "support" and term.value == -own))
        turns = dimension_of(release.target) == MOMENT
        unknown = Unknown(
            Name("D", str(i + 1)),
            ROTATION if turns else LENGTH,
            Phrase("force.load_term", redundant=redundant_name(i)),
        )
        return self._define(unknown, terms, i, None)

    def flexibility(self, i: int, j: int) -> Coefficient:
        first, second = (dimension_of(self.primary.releases[k].target) for k in (i, j))
        shared = [name for name in self.under_units[j].strains if name in self.under_units[i].strains]
        meaning = Phrase("force.flexibility", at=redundant_name(i), due=redundant_name(j))
        name = Name("f", f"{i + 1}{'' if self.few else '_'}{j + 1}")
        terms = self.under_units[j].work_of(self.primary.units[i], shared)
        return self._define(Unknown(name, MOMENT / first / second, meaning), terms, i, j)

    def _define(self, unknown: Unknown, terms: list[WorkTerm], i: int, j: int | None) -> Coefficient:
        bars = {name: force for (k, name), force in self.bars.items() if k == i and self.working.values[force]}
        named: Mapping[Action, Formula]
        if j is None:
            real, named = self.loads.forces, self.loads.actions if self.few else {}
        else:
            real, named = self.primary.units[j], {Action(name, "N"): self.bars[j, name] for name in bars}
        return Coefficient(self.working.define(unknown, work_formula(terms, real, named, bars)), terms)

    def superposition(self, redundants: Sequence[Name]) -> dict[Action, Formula]:
        """Each action under its own name's sign."""
        if not redundants:
            return {}
        names = Names(self.structure)
        signs = {action: names.action(action)[1] for action in self.structure.effects}
        terms = {action: [self.loads.actions[action] * sign] for action, sign in signs.items()}
        for i, unit in enumerate(self.primary.units):
            for action, size in unit.actions.items():
                bar = self.bars.get((i, action.owner)) if action.kind == "N" else None
                terms[action].append(times(size * signs[action], redundants[i]) if bar is None else bar * redundants[i])
        return {action: add(found) for action, found in terms.items()}


def own_movement(structure: Structure, release: Release, unit: Forces) -> Exact:
    """How far a released support is made to move, along its redundant."""
    if len(release.weights) > 1:
        return ZERO
    (action,) = release.weights
    return unit.actions[action] * structure.restraints[action].movement if action.is_reaction else ZERO
