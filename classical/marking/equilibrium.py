"""The equations of equilibrium that a person's own answers are enough to test."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from classical.exact import ONE, ZERO, Exact
from classical.marking.answers import Answer
from classical.marking.outcomes import action_of
from classical.mechanics.balance import load_work, moved
from classical.mechanics.results import Results
from classical.mechanics.span import Vector
from classical.mechanics.structure import Action, Structure


class Balance(NamedTuple):
    """One sum that should be zero, term by term. A force that is truly zero need not be stated."""

    joint: str | None  # None for the whole structure
    axis: str
    terms: Mapping[str, Exact]  # by the name of the answer
    loads: Exact

    @property
    def residual(self) -> Exact:
        return sum(self.terms.values(), self.loads)


def stated_action(answer: Answer, structure: Structure) -> tuple[Action, Exact] | None:
    """The unknown force that an answer gives, and the factor that takes the answer's step to it."""
    item = answer.item
    found = action_of(item.target, structure) if item.target else None
    return found and (found[0], item.scale * item.sense * found[1])


def balances(answers: Sequence[Answer], results: Results) -> list[Balance]:
    structure = results.structure
    stated = {
        found[0]: (answer.name, answer.value * found[1])
        for answer in answers
        if (found := stated_action(answer, structure))
    }
    return [
        Balance(joint, axis, {stated[a][0]: stated[a][1] * size for a, size in row.items() if a in stated}, loads)
        for joint, axis, row, loads in (_equations(structure) if stated else ())
        if not stated.keys().isdisjoint(row)
        and all(action in stated or not results.forces.actions.get(action) for action in row)
    ]


def _equations(structure: Structure) -> Iterator[tuple[str | None, str, dict[Action, Exact], Exact]]:
    for freedom, row in structure.equilibrium_rows().items():
        yield freedom.node, freedom.axis, row, structure.joint_loads.get(freedom, ZERO)
    about = next(iter(structure.problem.supports))
    for axis in Vector._fields:
        motion = Vector()._replace(**{axis: ONE})
        works = {
            action: sum(map(Exact.__mul__, restraint.direction, moved(structure, action.owner, motion, about)), ZERO)
            for action, restraint in structure.restraints.items()
        }
        loads = load_work(structure, motion, about).linear({}).constant
        yield None, axis, {action: size for action, size in works.items() if size}, loads
