"""Moment distribution lets a person choose the size of each trial sway, so no choice is an error."""

from collections.abc import Sequence
from dataclasses import replace

from classical.analysis import Analysis
from classical.exact import Exact
from classical.exact.formula import Name
from classical.marking.answers import Answer
from classical.marking.replay import inputs_of
from classical.methods.common.working import Quantity, System, Unknown, Working

_TRIAL = "Delta'"


def with_own_trials(analysis: Analysis, answers: Sequence[Answer]) -> Analysis | None:
    """The same solution from their trial sways: those stated, or else those that their first fixed-end moments show."""
    working = analysis.derivation.working
    stated = {answer.step: answer.value for answer in answers if answer.value}
    chosen: dict[Name, Exact] = {}
    for name, quantity in working.quantities.items():
        if name in stated and quantity.value and name.letter in (_TRIAL, "FEM"):
            trial, *others = inputs_of(quantity) or [name]
            if trial.letter == _TRIAL and not others:
                chosen.setdefault(trial, working.values[trial] * stated[name] / quantity.value)
    if all(value == working.values[name] for name, value in chosen.items()):
        return None
    own = Working()
    for step in working.steps:
        if isinstance(step, System):
            own.solve([_unknown(quantity) for quantity in step.quantities], step.equations)
        else:
            own.define(_unknown(step), chosen.get(step.name, step.formula or step.value))
    return replace(analysis, derivation=replace(analysis.derivation, working=own))


def _unknown(quantity: Quantity) -> Unknown:
    return Unknown(quantity.name, quantity.dimension, quantity.meaning, quantity.target)
