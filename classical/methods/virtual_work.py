"""Virtual work: a movement is the work that a unit load's forces do through the real deformations."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from classical.errors import CrossCheckError
from classical.exact import Exact
from classical.exact.formula import Name
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import Results, dimension_of
from classical.mechanics.structure import FREEDOM_OF, Action, Structure
from classical.methods import force
from classical.methods.common.derivation import Derivation
from classical.methods.common.working import Quantity, Unknown
from classical.methods.force.determinate import Determinate, LoadCase, solve_by_statics
from classical.methods.force.method import ForceMethod, objection
from classical.methods.force.work_formula import work_formula
from classical.methods.force.work_terms import Deformations, WorkTerm
from classical.methods.options import Options
from classical.model import Target
from classical.quantities.dimension import FORCE, LENGTH, MOMENT

__all__ = ["VirtualWork", "derive", "objection"]


@dataclass(frozen=True)
class UnitLoad:
    target: Target
    case: Determinate
    terms: Sequence[WorkTerm]
    movement: Quantity


@dataclass(frozen=True, kw_only=True, eq=False)
class VirtualWork(Derivation):
    real: ForceMethod
    unit_loads: tuple[UnitLoad, ...]
    asked: bool  # whether the movements are the user's, or the one that a teacher would ask for


def derive(structure: Structure, options: Options) -> VirtualWork:
    real = force.derive(structure, options)
    movements = [target for target in structure.problem.find if target.is_movement]
    targets = [target for target in dict.fromkeys(movements) if real.results.value(target) is not None]
    if not (asked := bool(targets)):
        target = _largest(real.results)
        targets = [target]
        if target.at is not None and target.at not in structure.spans[target.owner].stations:
            real = force.derive(_with_station(structure, target.owner, target.at), options)
    numbers = [str(n + 1) if len(targets) > 1 else "" for n in range(len(targets))]
    return VirtualWork(
        working=real.working,
        names=real.names,
        results=real.results,
        unknown_count=real.unknown_count,
        actions=real.actions,
        real=real,
        unit_loads=tuple(_unit_load(real, target, number) for target, number in zip(targets, numbers, strict=True)),
        asked=asked,
    )


def _unit_load(real: ForceMethod, target: Target, number: str) -> UnitLoad:
    """Any forces that balance the unit load will do, so it stands on the primary structure."""
    structure, working = real.structure, real.working
    releases = real.primaries[0].primary.releases
    unit = FORCE if dimension_of(target) == LENGTH else MOMENT
    marks = LoadCase(f"u{number}", Phrase("virtual_work.unit_case", target=str(target)), unit)
    case = solve_by_statics(working, structure.under_unit_load(target), releases, marks)
    terms = Deformations(real.results.forces, [(target.owner, target.at)]).work_of(case.forces, structure.spans)
    bars = {name: case.actions[Action(name, "N")] for name, span in structure.spans.items() if span.is_bar}
    movement = working.define(_name(real, target, number), work_formula(terms, real.results.forces, real.actions, bars))
    if movement.value != real.results.value(target):
        raise CrossCheckError(
            f"virtual work and the deformed shape disagree on {target}. This is a fault in Classical."
        )
    return UnitLoad(target, case, terms, movement)


def _name(real: ForceMethod, target: Target, number: str) -> Unknown:
    if target.component == "rz":
        return real.names.rotation(target.owner)
    if target.on_node:
        return real.names.translation(target.owner, FREEDOM_OF[target.component])
    name = Name("delta" if target.component == "deflection" else "phi", number)
    meaning = Phrase(f"virtual_work.{target.component}", member=target.owner, at=target.at)
    return Unknown(name, dimension_of(target), meaning, target)


def _largest(results: Results) -> Target:
    """The largest movement at a joint or midspan, with sample values for any symbols."""
    structure = results.structure
    point = structure.sample_point()
    # Rounded, so that of two equal movements the first is taken.
    sizes = {target: float(f"{abs(size.approximate(point)):.9e}") for target, size in _usual_movements(results)}
    return max(sizes, key=lambda target: sizes[target])


def _usual_movements(results: Results) -> Iterator[tuple[Target, Exact]]:
    structure = results.structure
    for node in structure.nodes:
        ux, uy = results.translation(node)
        yield Target(node, "uy"), uy
        yield Target(node, "ux"), ux
    for name, span in structure.spans.items():
        middle, curve = span.length / 2, results.curve(name, "deflection")
        sides = [structure.assumptions.sign(station - middle) for station in span.stations]
        if None in sides:  # symbols leave open which side of midspan a load is on, so look under the loads
            yield from ((Target(name, "deflection", at), curve.before(at)) for at in span.stations[1:-1])
        elif not span.is_bar:
            yield Target(name, "deflection", middle), curve.polynomials[sides.count(-1) - 1](middle)


def _with_station(structure: Structure, member: str, at: Exact) -> Structure:
    span = structure.spans[member]
    stations = structure.assumptions.order([*span.stations, at])
    return replace(structure, spans={**structure.spans, member: replace(span, stations=stations)})
