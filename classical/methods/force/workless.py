"""Redundants that do no work, because they only pull on members that do not stretch."""

from collections.abc import Sequence

from classical.exact import ZERO, Exact, total
from classical.exact.elimination import Echelon
from classical.exact.formula import Number, add
from classical.mechanics.forces import Forces
from classical.mechanics.load_work import times
from classical.mechanics.phrase import Phrase
from classical.mechanics.stretching import State, open_states
from classical.mechanics.structure import Action
from classical.methods.common.working import Equation, Unknown
from classical.methods.force.primary import Primary


def workless_states(primary: Primary) -> dict[int, State]:
    """For each open set of axial forces, a redundant whose own equation says nothing that the others do not."""
    holding: dict[Action, list[tuple[int, Exact]]] = {}
    for i, release in enumerate(primary.releases):
        for action, weight in release.weights.items():
            holding.setdefault(action, []).append((i, weight))
    echelon: Echelon[int] = Echelon(preference=lambda i: -i)
    states = open_states(primary.structure)
    for state in states:
        row: dict[int, Exact] = {}
        for action, size in state.items():
            for i, weight in holding.get(action, ()):
                row[i] = row.get(i, ZERO) + weight * size
        echelon.add(row)
    return dict(zip(echelon.pivots, states, strict=True))


def stretch_equation(primary: Primary, loads: Forces, state: State, redundants: Sequence[Unknown], i: int) -> Equation:
    """Σ∫ n·N dx = 0 over the members that do not stretch, which is compatibility with their common EA cancelled."""
    spans = primary.structure.spans
    pulls = {spans[action.owner]: size for action, size in state.items() if not action.is_reaction}
    constant = total(size * span.where_flexible(loads.curve(span.name, "N")).integral() for span, size in pulls.items())
    sizes = [
        total(
            size * span.flexible_length * force
            for span, size in pulls.items()
            if (force := unit.actions.get(Action(span.name, "N")))
        )
        for unit in primary.units
    ]
    terms = [times(size, unknown.name) for size, unknown in zip(sizes, redundants, strict=True) if size]
    reason = Phrase("force.workless", redundant=redundants[i].name, members=sorted(span.name for span in pulls))
    return Equation(add([constant, *terms]), Number(ZERO), reason)
