"""The usual slips, each as a change to a step of the working."""

from collections.abc import Callable, Iterator
from functools import partial

from classical.exact import ZERO, Exact
from classical.exact.formula import Formula, Given, Name, Number, Quotient, Sum, add, is_number
from classical.marking.replay import Rewrite, Step, formulas_of, parts_of, rewritten, rewritten_step
from classical.mechanics.phrase import Phrase
from classical.methods.common.working import System

Slip = Callable[[Step], Step]
_A, _B = Name("a"), Name("b")
_MOST_TERMS = 40


def _divisors(load: str, swaps: dict[int, int]) -> Rewrite:
    def rewrite(part: Formula) -> Formula | None:
        if isinstance(part, Quotient) and _givens(part.dividend, Name(load)):
            found = (wrong for right, wrong in swaps.items() if is_number(part.divisor, right))
            return next((Quotient(part.dividend, Number(Exact(wrong))) for wrong in found), None)
        return None

    return rewrite


def _givens(formula: Formula, name: Name) -> set[Formula]:
    return {part.meaning for part in parts_of(formula) if isinstance(part, Given) and part.name == name}


def _swap_a_and_b(term: Formula) -> Formula | None:
    """Within one load's term, since each load has an a and a b of its own."""
    a, b = _givens(term, _A), _givens(term, _B)
    if len(a) != 1 or len(b) != 1:
        return None
    other = {_A: b.pop(), _B: a.pop()}
    return rewritten(term, lambda part: other.get(part.name) if isinstance(part, Given) else None)


def _is_sway(part: Formula) -> bool:
    """A sway, or the multiple of a trial sway that moment distribution finds."""
    return isinstance(part, Name) and part.letter in ("Delta", "c")


def _without_sway(step: Step) -> Step:
    """Each sway is zero, and the equation that would have found it is never written."""
    if isinstance(step, System) and len(step.equations) == len(step.quantities):
        kept = [index for index, quantity in enumerate(step.quantities) if not _is_sway(quantity.name)]
        step = System(tuple(step.equations[i] for i in kept), (), tuple(step.quantities[i] for i in kept))
    return rewritten_step(step, lambda part: Number(ZERO) if _is_sway(part) else None)


HABITS: dict[str, Slip] = {
    "eight_for_twelve": partial(rewritten_step, rewrite=_divisors("w", {12: 8})),
    "four_for_eight": partial(rewritten_step, rewrite=_divisors("P", {8: 4})),
    "triangle_turned": partial(rewritten_step, rewrite=_divisors("w", {20: 30, 30: 20})),
    "a_and_b_swapped": partial(rewritten_step, rewrite=_swap_a_and_b),
    "sway_left_out": _without_sway,
}


def term_slips(step: Step) -> Iterator[tuple[Phrase, Step]]:
    """The step with one of its terms left out, or given the wrong sign."""
    terms = [(whole, i) for whole in formulas_of(step) if isinstance(whole, Sum) for i in range(len(whole.terms))]
    for key, changed in (("term_left_out", lambda term: Number(ZERO)), ("term_sign", Formula.__neg__)):
        for whole, index in terms[:_MOST_TERMS]:
            term = whole.terms[index]
            slipped = add([*whole.terms[:index], changed(term), *whole.terms[index + 1 :]])
            yield Phrase(f"marking.{key}", term=term), rewritten_step(step, partial(_replaced, whole, slipped))


def _replaced(old: Formula, new: Formula, part: Formula) -> Formula:
    return new if part is old else part
