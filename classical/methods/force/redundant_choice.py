"""Choosing redundants as a teacher would: valid sets, ranked by the hand work that they cause."""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from typing import NamedTuple

from classical.exact.elimination import Echelon
from classical.mechanics.structure import Action, Freedom, Structure
from classical.methods.force.effort import TINY, Assessor, Case, Effort
from classical.methods.force.releases import Release, release_of_action

_BUDGET = 60_000  # entries of unit cases looked at in one search
_SEARCHED = 12  # redundants; beyond this the first set, which hinges the joints, is kept


class Choice(NamedTuple):
    releases: tuple[Release, ...]
    effort: Effort


def best_releases(structure: Structure) -> tuple[Release, ...]:
    if not 0 < structure.indeterminacy <= _SEARCHED:
        return _releases(structure, _first_set(structure))
    return ranked_choices(structure, 1)[0].releases


def ranked_choices(structure: Structure, count: int) -> list[Choice]:
    """A best-first search. Each move trades one redundant for an action that its unit case calls on."""
    assessor, candidates = Assessor(structure), set(_candidates(structure))
    first = tuple(_first_set(structure))
    releases = [release_of_action(structure, action) for action in first]
    cases = assessor.cases(releases)
    found = {frozenset(first): assessor.effort(cases, first)}
    queue, budget = [(0, 0, first, cases)], _BUDGET
    while queue and budget > 0:
        _, _, released, cases = heappop(queue)
        for index, entering in _trades(released, cases, candidates):
            traded = (*released[:index], entering, *released[index + 1 :])
            if frozenset(traded) not in found and budget > 0:
                pivoted = _pivot(cases, index, entering)
                found[frozenset(traded)] = effort = assessor.effort(pivoted, traded)
                heappush(queue, (effort.total, len(found), traded, pivoted))
                budget -= sum(map(len, pivoted))
    place = {action: index for index, action in enumerate(structure.effects)}

    def rank(actions: frozenset[Action]) -> tuple[float, ...]:
        """Between equals: reactions before cuts, forces before moments, long bars first, then the far end."""
        lengths = sum(assessor.lengths[action.owner] for action in actions if action.kind == "N")
        cuts, moments = sum(not a.is_reaction for a in actions), sum(a.kind.endswith("rz") for a in actions)
        return found[actions].total, cuts, moments, -round(lengths, 9), -sum(place[action] for action in actions)

    return [Choice(_releases(structure, list(actions)), found[actions]) for actions in sorted(found, key=rank)[:count]]


def assess(structure: Structure, releases: Sequence[Release]) -> Effort:
    assessor = Assessor(structure)
    cases = assessor.cases(releases)
    return assessor.effort(cases, [action for release in releases for action in release.weights])


def _trades(released: Sequence[Action], cases: list[Case], candidates: set[Action]) -> Iterator[tuple[int, Action]]:
    for index, leaving in enumerate(released):
        yield from ((index, action) for action in cases[index] if action in candidates and action != leaving)


def _pivot(cases: list[Case], index: int, entering: Action) -> list[Case]:
    unit = {action: size / cases[index][entering] for action, size in cases[index].items()}
    pivoted = []
    for other, case in enumerate(cases):
        if other == index:
            case = unit
        elif factor := case.get(entering):
            case = dict(case)
            for action, size in unit.items():
                before = case.pop(action, 0.0)
                if abs(after := before - factor * size) > TINY * abs(before):
                    case[action] = after
        pivoted.append(case)
    return pivoted


def _candidates(structure: Structure) -> list[Action]:
    """What a person would think of releasing, in the order of keeping: supports, short bars, then moments."""
    spans = structure.spans
    sloping = {action.owner for action in structure.restraints if action.kind == "normal"}
    crowded = {
        action.owner for action in structure.restraints if action.owner in sloping and action.kind in ("kx", "ky")
    }
    forces = [a for a in structure.restraints if not a.kind.endswith("rz") and a.owner not in crowded]
    bars = [Action(name, "N") for name, span in spans.items() if span.is_bar or (span.EA and all(span.hinged))]
    bars.sort(key=lambda action: bool(spans[action.owner].cos and spans[action.owner].sin))
    moments = []
    for node, ends in structure.ends.items():
        here = [Action(node, kind) for kind in ("rz", "krz") if (node, kind) in structure.restraints]
        here += [end.moment for end in sorted(ends, key=lambda end: end.side) if not structure.is_hinged(end)]
        # Where two moments meet they are one and the same, and the first is the natural name for it.
        moments += here[:1] if len(here) == 2 else here
    moments.sort(key=lambda action: 2 if action.is_reaction else bool(spans[action.owner].sin))
    return [*forces, *bars, *moments]


def _first_set(structure: Structure) -> list[Action]:
    """Keep actions one by one while they add stability; the rest are redundant."""
    candidates = dict.fromkeys(_candidates(structure) if structure.indeterminacy else structure.effects)
    echelon: Echelon[Freedom] = Echelon()
    order = [*(action for action in structure.effects if action not in candidates), *candidates]
    full = len(structure.freedoms)
    return [action for action in order if echelon.rank == full or not echelon.add(structure.effects[action])]


def _releases(structure: Structure, actions: list[Action]) -> tuple[Release, ...]:
    place = {action: index for index, action in enumerate(structure.effects)}
    return tuple(release_of_action(structure, action) for action in sorted(actions, key=place.__getitem__))
