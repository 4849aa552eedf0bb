"""The force method: release the redundants, and find the values that close the gaps again."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from classical.errors import CrossCheckError, InputError, UnstableError
from classical.exact import ZERO
from classical.exact.elimination import Echelon
from classical.mechanics.deformation import joint_movements
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import Results
from classical.mechanics.stretching import open_states
from classical.mechanics.structure import Structure
from classical.methods.common.derivation import Derivation
from classical.methods.common.names import Names
from classical.methods.force.compatibility import Compatibility, solve_primary
from classical.methods.force.redundant_choice import best_releases
from classical.methods.force.releases import Release, release_of, release_of_action
from classical.methods.options import Options
from classical.model import Target


@dataclass(frozen=True, kw_only=True, eq=False)
class ForceMethod(Derivation):
    primaries: tuple[Compatibility, ...]  # the first gives the results
    named: tuple[int, ...]  # how many redundants of each the user named

    def summary(self) -> Mapping[str, object]:
        first = self.primaries[0]
        count = range(len(first.load_terms))
        f = {pair: coefficient.quantity.value for pair, coefficient in first.flexibility.items()}
        return {
            "released": [str(release.target) for release in first.primary.releases],
            "redundants": [quantity.value for quantity in first.system.quantities],
            "flexibility": [[f.get((min(i, j), max(i, j)), ZERO) for j in count] for i in count],
            "load_terms": [term.quantity.value for term in first.load_terms],
        }


def objection(structure: Structure) -> Phrase | None:
    """The method takes every structure that stands."""
    return None


def derive(structure: Structure, options: Options) -> ForceMethod:
    named = structure.problem.redundants
    first = solve_named(structure, named) if named else solve_primary(structure, best_releases(structure))
    others = [solve_named(structure, targets) for targets in options.primaries]
    if any(other.forces.actions != first.forces.actions for other in others):
        raise CrossCheckError("two primary structures gave different forces. This is a fault in Classical.")
    return ForceMethod(
        working=first.working,
        names=Names(structure),
        results=Results(first.forces, joint_movements(first.forces)),
        unknown_count=structure.indeterminacy,
        actions=first.actions,
        primaries=(first, *others),
        named=(len(named or ()), *map(len, options.primaries)),
    )


def solve_named(structure: Structure, targets: Sequence[Target]) -> Compatibility:
    with advice(structure):
        return solve_primary(structure, named_releases(structure, targets))


def named_releases(structure: Structure, targets: Sequence[Target]) -> list[Release]:
    releases, degree = [release_of(structure, target) for target in targets], structure.indeterminacy
    if len(releases) < degree and len(lengthwise := _lengthwise(structure, releases)) == degree - len(releases):
        releases += lengthwise
    if len(releases) != degree:
        fault = "too few" if len(releases) < degree else "too many, and would leave a mechanism"
        listed = ", ".join(map(str, targets))
        raise InputError(f"the degree of indeterminacy is {degree}, so the redundants named ({listed}) are {fault}")
    return releases


def _lengthwise(structure: Structure, named: Sequence[Release]) -> list[Release]:
    """The spare reactions along a straight beam that does not stretch. Textbooks leave them out of the count."""
    states = open_states(structure) if structure.axis else []
    if any(action in state for release in named for action in release.weights for state in states):
        return []
    place = {action: index for index, action in enumerate(structure.restraints)}
    reactions = ({action: size for action, size in state.items() if action in place} for state in states)
    spare = Echelon(reactions, preference=lambda action: -place[action]).pivots
    return [release_of_action(structure, action) for action in sorted(spare, key=place.__getitem__)]


@contextmanager
def advice(structure: Structure) -> Iterator[None]:
    """Add a set that works to a refusal of the user's redundants."""
    try:
        yield
    except (InputError, UnstableError) as error:
        good = [str(release.target) for release in best_releases(structure)]
        works = f"A set that works is {','.join(good)}" if good else "The structure needs no redundant"
        raise type(error)(f"{error}. {works}.") from None
