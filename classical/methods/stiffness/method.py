"""The stiffness method: assemble Kd = P from the members' matrices, solve it, and recover the end forces."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from classical.exact import ZERO, Exact, Linear
from classical.exact.formula import Formula, Name, Number, add, given
from classical.exact.matrices import applied, product, transposed
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import Results
from classical.mechanics.structure import End, Freedom, Structure, ends_of
from classical.methods.common.closing_statics import Statics, balance_joints
from classical.methods.common.derivation import Derivation, forces_from
from classical.methods.common.names import Names
from classical.methods.common.working import Equation, Quantity, System, Unknown, Working
from classical.methods.options import Options
from classical.methods.stiffness.element import AXIAL, ROTATIONS, SHEARS, Element, element_of
from classical.methods.stiffness.fixed_forces import FixedForces, fixed_forces
from classical.methods.stiffness.freedoms import (
    Freedoms,
    displacement,
    in_displacements,
    joint_movement,
    number_freedoms,
)
from classical.quantities.dimension import FORCE, LENGTH, MOMENT, NUMBER, Dimension


@dataclass(frozen=True, kw_only=True, eq=False)
class Stiffness(Derivation):
    freedoms: Freedoms
    is_beam: bool  # level, with nothing that stretches or slides, so that bending is all there is
    elements: Mapping[str, Element]
    fixed: Mapping[str, FixedForces]
    K: Mapping[tuple[int, int], Quantity]  # on and above the diagonal, where anything adds to it
    P: Mapping[int, Quantity]
    system: System
    end_forces: Mapping[str, Sequence[Quantity]]
    statics: Statics

    def summary(self) -> Mapping[str, object]:
        return {"freedoms": [str(quantity.target) for quantity in self.system.quantities]}


def objection(structure: Structure) -> Phrase | None:
    """The method takes every structure that stands."""
    return None


def derive(structure: Structure, options: Options) -> Stiffness:
    working, names, freedoms = Working(), Names(structure), number_freedoms(structure)
    is_level_and_rigid = all(span.EA is None and not span.sin for span in structure.spans.values())
    is_beam = is_level_and_rigid and all(freedom.axis != "x" for freedom in freedoms.free.values())
    elements = {name: element_of(span, freedoms, is_beam) for name, span in structure.spans.items()}
    fixed = {name: fixed_forces(working, names, element) for name, element in elements.items()}
    K = _assemble_stiffness(working, structure, freedoms, elements)
    P = _assemble_loads(working, structure, freedoms, elements, fixed)
    system = working.solve(
        [joint_movement(names, freedom)._replace(name=displacement(n)) for n, freedom in freedoms.free.items()],
        _equations(K, P),
    )

    end_forces: dict[str, list[Quantity]] = {}
    for name, element in elements.items():
        end_forces[name] = [working.define(*force) for force in _end_forces(names, element, fixed[name])]
    ends = [end for member in elements for end in ends_of(member)]
    moments = {end: Number(ZERO) if structure.is_hinged(end) else names.end_moment(end).name for end in ends}
    shears = {end: shear for end in ends if (shear := working.quantities.get(names.end_shear(end).name))}
    movements = {freedom: freedoms.formula(freedom) for freedom in structure.freedoms}
    statics = balance_joints(working, names, movements, moments, shears)
    found = {freedom: formula.evaluate(working.values) for freedom, formula in movements.items()}
    return Stiffness(
        working=working,
        names=names,
        results=Results(forces_from(structure, statics.actions, working.values), found),
        unknown_count=len(freedoms.free),
        actions=statics.actions,
        movements=movements,
        freedoms=freedoms,
        is_beam=is_beam,
        elements=elements,
        fixed=fixed,
        K=K,
        P=P,
        system=system,
        end_forces=end_forces,
        statics=statics,
    )


def _assemble_stiffness(
    working: Working, structure: Structure, freedoms: Freedoms, elements: Mapping[str, Element]
) -> dict[tuple[int, int], Quantity]:
    terms: dict[tuple[int, int], list[Exact]] = defaultdict(list)
    for element in elements.values():
        for i, row in zip(element.numbers, element.share, strict=True):
            for j, size in zip(element.numbers, row, strict=True):
                if i <= j and size:
                    terms[i, j].append(size)
    for stiffness, strain in _springs(structure, freedoms):
        for i, j in ((i, j) for i in strain.coefficients for j in strain.coefficients if i <= j):
            terms[i, j].append(stiffness * strain[i] * strain[j])
    joiner = "," if len(freedoms.free) > 9 else ""
    K = {}
    for i, j in sorted(terms):
        dimension = _force_at(freedoms.free[i]) / (NUMBER if freedoms.free[j].axis == "rz" else LENGTH)
        entry = Unknown(Name("K", f"{i}{joiner}{j}"), dimension, Phrase("stiffness.entry", row=i, column=j))
        K[i, j] = working.define(entry, add(terms[i, j]))
    return K


def _assemble_loads(
    working: Working,
    structure: Structure,
    freedoms: Freedoms,
    elements: Mapping[str, Element],
    fixed: Mapping[str, FixedForces],
) -> dict[int, Quantity]:
    """The joint loads, less the forces that hold the joints still against everything else."""
    terms: dict[int, list[Formula]] = {number: [] for number in freedoms.free}
    for freedom, load in structure.node_loads.items():
        for number, size in freedoms.movement(freedom).coefficients.items():
            terms[number].append(times(load, size))
    for name, element in elements.items():
        for row in sorted(fixed[name].rows):
            for number, size in zip(element.numbers, element.local_links[row], strict=True):
                terms[number].append(times(-size, fixed[name].formula(row)))
        if any(element.imposed):
            held = applied(transposed(element.links), applied(element.global_k, element.imposed))
            for number, size in zip(element.numbers, held, strict=True):
                terms[number].append(Number(-size))
    for stiffness, strain in _springs(structure, freedoms):
        for number, size in strain.coefficients.items():
            terms[number].append(times(-size * strain.constant, given("k", stiffness)))
    return {
        n: working.define(Unknown(Name("P", str(n)), _force_at(f), Phrase("stiffness.load", row=n)), add(terms[n]))
        for n, f in freedoms.free.items()
    }


def _springs(structure: Structure, freedoms: Freedoms) -> Iterator[tuple[Exact, Linear[int]]]:
    """Each spring's stiffness, and the movement of its joint relative to the ground."""
    for spring in structure.restraints.values():
        if spring.stiffness is not None:
            yield spring.stiffness, freedoms.movement(Freedom(spring.node, spring.axis)) - spring.movement


def _force_at(freedom: Freedom) -> Dimension:
    return MOMENT if freedom.axis == "rz" else FORCE


def _equations(K: Mapping[tuple[int, int], Quantity], P: Mapping[int, Quantity]) -> list[Equation]:
    rows: dict[int, list[Formula]] = {number: [] for number in P}
    for (i, j), entry in K.items():
        rows[i].append(entry.name * displacement(j))
        if i != j:
            rows[j].append(entry.name * displacement(i))
    return [Equation(add(rows[n]), load.name, Phrase("stiffness.equation", row=n)) for n, load in P.items()]


def _end_forces(names: Names, element: Element, fixed: FixedForces) -> Iterator[tuple[Unknown, Formula]]:
    """The rows of Q = kTu + Qᶠ, under the names and signs that every method uses."""
    span = element.span
    per_freedom = product(element.k, element.local_links) if element.numbers else element.local_links
    held = applied(element.k, applied(element.rotation, element.imposed))

    def force(row: int, sign: int) -> Formula:
        sizes = {number: size for number, size in zip(element.numbers, per_freedom[row], strict=True) if size}
        return in_displacements(Linear(sizes, held[row]) * sign) + fixed.formula(row) * sign

    if span.EA is not None:
        yield names.axial_force(span.name), force(0, -1)
    if element.local_rows == AXIAL:
        return
    for side, sign in enumerate((1, -1)):
        yield names.end_shear(End(span.name, side)), force(SHEARS[side], sign)
        if not span.hinged[side]:
            yield names.end_moment(End(span.name, side)), force(ROTATIONS[side], 1)
