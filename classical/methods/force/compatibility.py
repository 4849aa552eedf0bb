"""The force method on one primary structure: displacements at the releases, compatibility, superposition."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from classical.exact.formula import Formula, Number, add
from classical.mechanics.forces import Forces
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import dimension_of
from classical.mechanics.structure import Action, Structure
from classical.methods.common.closing_statics import inclined_components
from classical.methods.common.derivation import forces_from
from classical.methods.common.names import Names
from classical.methods.common.working import Equation, Quantity, System, Unknown, Working
from classical.methods.force.determinate import Determinate, LoadCase, solve_by_statics
from classical.methods.force.flexibility import Coefficient, Sums, own_movement
from classical.methods.force.primary import Primary
from classical.methods.force.releases import Release, redundant_name
from classical.methods.force.workless import stretch_equation, workless_states


@dataclass(frozen=True, eq=False)
class Compatibility:
    working: Working
    primary: Primary
    loads: Determinate  # the primary structure under the loads
    load_terms: Sequence[Coefficient]
    flexibility: Mapping[tuple[int, int], Coefficient]  # i ≤ j; one that is absent is zero
    workless: Sequence[int]  # redundants whose equation is the common-EA rule
    system: System
    superposed: Mapping[Action, Quantity]
    components: tuple[Quantity, ...]
    actions: Mapping[Action, Formula]
    forces: Forces


def solve_primary(structure: Structure, releases: Sequence[Release]) -> Compatibility:
    working, names, primary = Working(), Names(structure), Primary.of(structure, releases)
    case = LoadCase("0", Phrase("force.load_case")) if releases else None
    loads = solve_by_statics(working, structure, releases, case)
    sums = Sums(working, primary, loads)
    load_terms = [sums.load_term(i) for i in range(len(releases))]
    flexibility = {(i, j): sums.flexibility(i, j) for i, j in sums.pairs()}

    redundants = [
        Unknown(redundant_name(i), dimension_of(target), Phrase("force.redundant", target=str(target)))
        for i, (target, _) in enumerate(releases)
    ]
    equations = _compatibility_equations(primary, load_terms, flexibility)
    workless = workless_states(primary) if releases else {}
    for i, state in workless.items():
        equations[i] = stretch_equation(primary, loads.forces, state, redundants, i)
    system = working.solve(redundants, equations)

    superposed, actions = {}, dict(loads.actions)
    for action, formula in sums.superposition([unknown.name for unknown in redundants]).items():
        unknown, sign = names.action(action)
        superposed[action] = working.define(unknown, formula)
        actions[action] = unknown.name * sign
    components = inclined_components(working, names)
    forces = forces_from(structure, actions, working.values)
    return Compatibility(
        working,
        primary,
        loads,
        load_terms,
        flexibility,
        list(workless),
        system,
        superposed,
        components,
        actions,
        forces,
    )


def _compatibility_equations(
    primary: Primary, load_terms: Sequence[Coefficient], flexibility: Mapping[tuple[int, int], Coefficient]
) -> list[Equation]:
    """Dᵢ + Σ fᵢⱼXⱼ is the movement that release i really has. By Maxwell's theorem, fⱼᵢ = fᵢⱼ."""
    rows: list[list[Formula]] = [[term.quantity.name] for term in load_terms]
    for (i, j), coefficient in flexibility.items():
        rows[i].append(coefficient.quantity.name * redundant_name(j))
        if i != j:
            rows[j].append(coefficient.quantity.name * redundant_name(i))
    equations = []
    for i, row in enumerate(rows):
        movement = own_movement(primary.structure, primary.releases[i], primary.units[i])
        equations.append(Equation(add(row), Number(movement), Phrase("force.fits", redundant=redundant_name(i))))
    return equations
