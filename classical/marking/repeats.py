"""What a slip in a listed step implies for the unlisted steps that are worked in the same breath."""

from collections.abc import Sequence

from classical.exact import ZERO, Exact
from classical.exact.formula import Name
from classical.marking.closeness import Closeness
from classical.marking.following import Judgement
from classical.marking.glossary import Glossary
from classical.marking.replay import member_of, names_of, redo
from classical.marking.slips import HABITS
from classical.methods.common.working import System


def implied_values(judgements: Sequence[Judgement], glossary: Glossary, closeness: Closeness) -> dict[Name, Exact]:
    """Who takes wL²/8 at one end of a member takes it at the other; a braced frame's rotation comes with no sway."""
    first = next((answer for answer, status, _ in judgements if status != "correct"), None)
    if first is None or (own := glossary.step_of(first.step)) is None:
        return {}
    truth, listed = glossary.truth, {judgement.answer.step for judgement in judgements}
    for slip in HABITS.values():
        if (slipped := slip(own)) == own or not (found := redo(slipped, truth)):
            continue
        if not closeness.agree(first.value, found.get(first.step, ZERO)):
            continue
        if isinstance(own, System):
            return {name: found.get(name, ZERO) for name in names_of(own) if name != first.step}
        twins = (
            step
            for step in glossary.quantities.values()
            if step.name not in listed and step.name.letter == own.name.letter and member_of(step) == member_of(own)
        )
        return {name: value for step in twins for name, value in redo(slip(step), truth).items()}
    return {}
