"""Other ways to tie the same answers to the working. The marker keeps whichever is kindest."""

from collections.abc import Iterator, Sequence

from classical.exact import ONE, ZERO, Exact
from classical.exact.formula import Name
from classical.marking.answers import Answer
from classical.marking.closeness import Closeness
from classical.marking.glossary import Glossary
from classical.mechanics.structure import End
from classical.quantities.dimension import MOMENT


def bindings(answers: Sequence[Answer], glossary: Glossary, closeness: Closeness) -> Iterator[list[Answer]]:
    seen = []
    for doubtful_too in (False, True):
        propped = _as_propped(answers, glossary, closeness, doubtful_too)
        for found in (propped, _as_unknowns(propped, glossary)):
            if (steps := [answer.step for answer in found]) not in seen:
                seen.append(steps)
                yield found


def _as_propped(
    answers: Sequence[Answer], glossary: Glossary, closeness: Closeness, doubtful_too: bool
) -> list[Answer]:
    """With the far end pinned, many write FEM for the working's FEM′ (wL²/8, not wL²/12), and 0 at the pin."""
    names, truth = glossary.derivation.names, glossary.truth
    by_step = {answer.step: answer for answer in answers}
    moved: dict[Name, Name] = {}
    for end in (End(member, side) for member in names.structure.spans for side in (0, 1)):
        near, far = Name("FEM", names.index(end)), Name("FEM", names.index(end.far))
        propped = Name("FEM'", near.index)
        if propped not in truth or propped in by_step:
            continue
        if answer := by_step.get(near):
            if closeness.agree(answer.value, truth[near]):
                continue
            if not doubtful_too and not closeness.agree(answer.value, truth[propped]):
                continue
            moved[near] = propped
        if far in by_step and not by_step[far].value and truth[far]:
            moved[far] = glossary.add(f"{far} at a pin", ZERO, MOMENT).step
    return [a._replace(item=a.item._replace(step=moved.get(a.step, a.step))) for a in answers]


def _as_unknowns(answers: Sequence[Answer], glossary: Glossary) -> list[Answer]:
    """An answer that is only an unlisted unknown by another name, as V_B is X_1, states that unknown."""
    stated = {answer.step for answer in answers}
    found = []
    for answer in answers:
        name, sign = _unknown_behind(answer.step, glossary) or (answer.step, ONE)
        if name not in stated:
            item = answer.item._replace(step=name, scale=answer.item.scale * sign)
            answer = answer._replace(item=item, value=answer.value * sign, factor=answer.factor * sign)
        found.append(answer)
    return found


def _unknown_behind(name: Name, glossary: Glossary) -> tuple[Name, Exact] | None:
    formula = glossary.quantities[name].formula if name in glossary.quantities else None
    inputs = [glossary.quantities[other] for other in formula.names()] if formula else []
    unknowns = [quantity.name for quantity in inputs if quantity.formula is None]
    if formula is None or len(unknowns) != 1:
        return None
    form = formula.linear({quantity.name: quantity.value for quantity in inputs if quantity.formula})
    return (unknowns[0], form[unknowns[0]]) if not form.constant and form[unknowns[0]] in (ONE, -ONE) else None
