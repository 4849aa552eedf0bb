"""A primary structure: what is left when the redundants are released, and its forces under each unit redundant."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from classical.errors import UnstableError
from classical.exact import ONE, Exact
from classical.exact.elimination import Echelon
from classical.mechanics.forces import Forces
from classical.mechanics.stability import describe, mechanisms
from classical.mechanics.structure import Action, Freedom, Structure
from classical.methods.force.releases import Release


@dataclass(frozen=True, eq=False)
class Primary:
    structure: Structure
    releases: tuple[Release, ...]
    units: tuple[Forces, ...]  # one self-balanced set of forces for each redundant

    @staticmethod
    def of(structure: Structure, releases: Sequence[Release]) -> "Primary":
        cases = unit_cases(structure, releases) if releases else []
        return Primary(structure, tuple(releases), tuple(Forces(structure, case, loaded=False) for case in cases))


def unit_cases(
    structure: Structure, releases: Sequence[Release], with_loads: bool = False
) -> list[dict[Action, Exact]]:
    """The actions that keep every joint in equilibrium when one redundant is 1; the loads' own case comes last."""
    # An equation's keys are the unknown actions, and the numbers of the cases for its known terms.
    loads = len(releases)
    echelon: Echelon[Hashable] = Echelon(is_unknown=lambda key: isinstance(key, Action))
    for index, release in enumerate(releases):
        row: dict[Hashable, Exact] = {index: -ONE}
        row.update(release.weights.items())
        if with_loads:
            row[loads] = release.from_loads(structure)
        echelon.add(row)
    for row in _joint_equations(structure, loads if with_loads else None):
        echelon.add(row)
    if echelon.rank < len(structure.effects):
        raise UnstableError(_mechanism(structure, releases, echelon.conditions[0]))
    cases: list[dict[Action, Exact]] = [{} for _ in range(loads + with_loads)]
    for key, meaning in echelon.solved().items():
        for case, size in meaning.items():
            assert isinstance(key, Action) and isinstance(case, int)
            cases[case][key] = size
    return cases


def _joint_equations(structure: Structure, load_case: int | None) -> list[dict[Hashable, Exact]]:
    """The shortest first, which keeps the elimination sparse."""
    rows: dict[Freedom, dict[Hashable, Exact]] = {
        freedom: dict(row.items()) for freedom, row in structure.equilibrium_rows().items()
    }
    if load_case is not None:
        for freedom, size in structure.joint_loads.items():
            rows[freedom][load_case] = size
    return sorted(rows.values(), key=len)


def _mechanism(structure: Structure, releases: Sequence[Release], condition: dict[Hashable, Exact]) -> str:
    """`condition` ties together the redundants that are needed for equilibrium."""
    tied = [release for index, release in enumerate(releases) if index in condition]
    named = " and ".join(str(release.target) for release in tied)
    why = "statics alone gives it" if len(tied) == 1 else "statics ties them together"
    found = mechanisms(
        structure, [action for release in tied for action in release.weights if len(release.weights) == 1]
    )
    how = f" ({describe(structure, found[0])})" if found else ""
    return f"releasing {named} leaves an unstable primary structure{how}, because {why}"
