"""What is taken to hold between a problem's symbols before any position is ordered."""

from collections.abc import Iterator

from classical.errors import InputError
from classical.exact import PI, Assumptions, Exact, cos, degrees
from classical.model import Member, Problem, Support
from classical.model.symbols import quantities
from classical.quantities.dimension import DEGREES

_POSITIVE = {"members": Member.POSITIVE, "supports": Support.POSITIVE}


def required(problem: Problem) -> Assumptions:
    """The problem's own conditions, then those without which it would make no sense."""
    assumptions = Assumptions()
    for condition in problem.require:
        sides = (condition.left, condition.right)
        if condition.relation == "=" and (sides[0] - sides[1]).symbols:
            raise InputError(f"require: {condition} ties symbols together: give one of them under `values` instead")
        if condition.relation[0] in "<>" and (sides[0] - sides[1]).symbols:
            smaller, larger = sides if condition.relation[0] == "<" else sides[::-1]
            if not assumptions.assume(smaller, larger):
                raise InputError(f"require: {smaller} < {larger} cannot hold together with the other conditions")
    for number, why in dict(_positives(problem)).items():
        if assumptions.sign(number) != 0 and not assume_positive(assumptions, number):
            raise InputError(f"{number} cannot be positive beside the other conditions, but {why}")
    return assumptions


def assume_positive(assumptions: Assumptions, number: Exact) -> bool:
    """Stated as a < L, not as 0 < L − a. False if it cannot be."""
    if (sign := assumptions.sign(number)) is not None:
        return sign == 1
    larger = Exact.of_terms(term for term in number.terms if term.coefficient > 0) / number.denominator
    return assumptions.assume(larger - number, larger)


def _positives(problem: Problem) -> Iterator[tuple[Exact, str]]:
    for place, dimension, number in quantities(problem):
        if number.symbols:
            yield from _domain(cos(degrees(number)) if dimension == DEGREES else number)
            if place[-1] in _POSITIVE.get(str(place[0]), ()):
                yield number, "it is a stiffness or a size"
    for section in dict.fromkeys(member.section for member in problem.members.values() if member.section):
        for part in section.parts:
            yield part.height, "it is the depth of a web"
            yield section.parts[0].width - part.width, "a flange is wider than its web"


def _domain(number: Exact) -> Iterator[tuple[Exact, str]]:
    """A root is real, and a symbolic angle is acute."""
    for atom in sorted(number.atoms, key=lambda atom: atom.name):
        if (argument := atom.argument) is not None and argument.symbols:
            yield from _domain(argument)
            if atom.kind == "sqrt":
                yield argument, "it stands under a root"
            else:
                in_degrees = not argument.atoms.isdisjoint(PI.atoms)
                spare = 90 - argument * 180 / PI if in_degrees else PI / 2 - argument
                yield spare, "a symbolic angle is acute: write a larger one as 90 deg plus a symbol"
