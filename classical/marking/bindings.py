"""Other ways to tie the same answers to the working. The marker keeps whichever is kindest."""

from collections.abc import Iterator, Mapping, Sequence

from classical.exact import ONE, ZERO, Exact, symbol
from classical.exact.formula import Name
from classical.marking.answers import Answer
from classical.marking.closeness import Closeness
from classical.marking.glossary import Glossary
from classical.mechanics.structure import ends_of
from classical.quantities.dimension import MOMENT, NUMBER

_MOST_SCALES = 8


def bindings(answers: Sequence[Answer], glossary: Glossary, closeness: Closeness) -> Iterator[list[Answer]]:
    answers = _as_relative([_as_others_write(answer, glossary) for answer in answers], glossary, closeness)
    seen = []
    for moments in (*(_as_propped(answers, glossary, closeness, doubtful) for doubtful in (False, True)), answers):
        for found in (moments, _as_unknowns(moments, glossary)):
            if (steps := [answer.step for answer in found]) not in seen:
                seen.append(steps)
                yield found


def _as_others_write(answer: Answer, glossary: Glossary) -> Answer:
    """Where textbooks differ, the right value is the one of the person's own book."""
    aside = glossary.asides.get(answer.item.label) if isinstance(answer.item.label, Name) else None
    if aside and answer.value == aside.or_else:
        glossary.add(aside.name, answer.value, aside.dimension)
    return answer


def _as_relative(answers: Sequence[Answer], glossary: Glossary, closeness: Closeness) -> list[Answer]:
    """Only the ratios of stiffnesses reach the distribution factors, so I/L will do for 4EI/L."""
    stated = {answer.step: answer.value for answer in answers if glossary.is_relative(answer.step)}
    if (scale := _scale(stated, glossary, closeness)) == 1:
        return list(answers)
    return [
        answer._replace(
            item=answer.item._replace(dimension=NUMBER), value=answer.value / scale, factor=answer.factor * scale
        )
        if answer.step in stated
        else answer
        for answer in answers
    ]


def _scale(stated: Mapping[Name, Exact], glossary: Glossary, closeness: Closeness) -> Exact:
    """The multiple of the right stiffnesses that most of theirs agree with."""
    truth, structure = glossary.truth, glossary.derivation.structure

    def agreeing(scale: Exact) -> int:
        return sum(closeness.agree(value, truth[name] * scale) for name, value in stated.items())

    dropped = (ONE, symbol("EI"), symbol("E"), symbol("E") * symbol("I"))
    usual = [1 / (part * four) for part in dropped if part.symbols <= structure.problem.symbols for four in (1, 4)]
    ratios = [value / truth[name] for name, value in stated.items() if truth[name]][:_MOST_SCALES]
    # Any one number is some multiple of the right one, so a scale of their own needs a second witness.
    own = [ratio for ratio in ratios if structure.assumptions.sign(ratio) == 1 and agreeing(ratio) > 1]
    return max([*usual, *own], key=agreeing)


def _as_propped(
    answers: Sequence[Answer], glossary: Glossary, closeness: Closeness, doubtful_too: bool
) -> list[Answer]:
    """With the far end pinned, many write FEM for the working's FEM′ (wL²/8, not wL²/12), and 0 at the pin."""
    names, truth = glossary.derivation.names, glossary.truth
    by_step = {answer.step: answer for answer in answers}
    moved: dict[Name, Name] = {}
    for end in (end for member in names.structure.spans for end in ends_of(member)):
        near, far = Name("FEM", names.index(end)), Name("FEM", names.index(end.far))
        propped = Name("FEM'", near.index)
        if propped not in truth or propped in by_step or (far in by_step and by_step[far].value):
            continue
        if answer := by_step.get(near):
            if closeness.agree(answer.value, truth[near]):
                continue
            if not doubtful_too and not closeness.agree(answer.value, truth[propped]):
                continue
            moved[near] = propped
        if far in by_step and truth[far]:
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
