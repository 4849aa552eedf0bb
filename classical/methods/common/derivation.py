"""What a method returns."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from classical.exact import Exact
from classical.exact.formula import Formula, Name
from classical.mechanics.deformation import joint_movements
from classical.mechanics.forces import Forces
from classical.mechanics.results import Results
from classical.mechanics.structure import Action, Freedom, Structure
from classical.methods.common.names import Names
from classical.methods.common.working import Working


@dataclass(frozen=True, kw_only=True, eq=False)
class Derivation:
    """Each method adds the parts of its working that its narration needs."""

    working: Working
    names: Names
    results: Results
    unknown_count: int  # of the equations that the method has to solve together
    # The results as formulas of named quantities, in the JSON's signs, so that marking can follow a slip into them.
    actions: Mapping[Action, Formula]
    movements: Mapping[Freedom, Formula] = field(default_factory=dict)

    @property
    def structure(self) -> Structure:
        return self.results.structure

    def summary(self) -> Mapping[str, object]:
        """The method's own entries of the JSON's `working`: lists and mappings of exact values, integers and text."""
        return {}


def forces_from(structure: Structure, actions: Mapping[Action, Formula], values: Mapping[Name, Exact]) -> Forces:
    return Forces(structure, {action: formula.linear(values).constant for action, formula in actions.items()})


def results_from(
    structure: Structure,
    actions: Mapping[Action, Formula],
    movements: Mapping[Freedom, Formula],
    values: Mapping[Name, Exact],
) -> Results:
    """The movements that the working does not give follow from its forces."""
    forces = forces_from(structure, actions, values)
    found = {freedom: formula.linear(values).constant for freedom, formula in movements.items()}
    return Results(forces, joint_movements(forces, found))
