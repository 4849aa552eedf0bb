"""Answers in which every moment and rotation is counted the other way round."""

from collections.abc import Sequence

from classical.marking.answers import Answer
from classical.marking.following import STATUSES, Judgement
from classical.quantities.dimension import MOMENT, ROTATION


def turns(answer: Answer) -> bool:
    """Whether its sign depends on the choice of clockwise. That of a stiffness or a sagging moment does not."""
    target = answer.item.target
    is_sagging = target is not None and target.component == "M"
    return answer.item.dimension in (MOMENT, ROTATION) and answer.step.letter != "K" and not is_sagging


def turned(answers: Sequence[Answer]) -> list[Answer]:
    return [answer._replace(value=-answer.value) if turns(answer) else answer for answer in answers]


def reversed_throughout(straight: Sequence[Judgement], opposite: Sequence[Judgement]) -> list[Judgement] | None:
    """The verdicts, if the moments and rotations are all right once they are `turned`, as `opposite` has them."""
    if any(turns(answer) and status != "correct" for answer, status, _ in opposite):
        return None
    if sum(judgement.is_fault for judgement in straight) == 1:
        # One wrong sign, carried through, is the kinder account. If it has reached the forces, it is the only one.
        return list(straight) if all(turns(answer) or status == "correct" for answer, status, _ in straight) else None
    as_given = {judgement.answer.name: judgement for judgement in straight}
    found = []
    for judgement in opposite:
        answer, given = judgement.answer, as_given[judgement.answer.name]
        if not turns(answer):
            found.append(min(judgement, given, key=lambda other: STATUSES.index(other.status)))
        else:
            found.append(
                given if given.status == "correct" else Judgement(answer._replace(value=-answer.value), "sign")
            )
    return found
