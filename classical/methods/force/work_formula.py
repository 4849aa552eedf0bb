"""A virtual-work sum as a formula of the named forces, so that a slip in one of them can be followed into it."""

from collections.abc import Mapping, Sequence

from classical.exact import ONE, ZERO, Exact, Polynomial, total
from classical.exact.formula import Formula, Number, add, given
from classical.mechanics.deformation import unit_moment
from classical.mechanics.forces import Forces
from classical.mechanics.load_work import times
from classical.mechanics.span import Span
from classical.mechanics.structure import Action
from classical.methods.force.work_terms import WorkTerm

_RIGIDITIES = {"M": "EI", "V": "GAs", "N": "EA"}


def work_formula(
    terms: Sequence[WorkTerm], real: Forces, named: Mapping[Action, Formula], virtual_bars: Mapping[str, Formula]
) -> Formula:
    """`named` holds the real forces that have names, and `virtual_bars` the virtual force in each bar that has one."""
    spans = real.structure.spans
    bars = {name: force for name, force in virtual_bars.items() if not spans[name].is_loaded}
    parts = [_term(term, real, named) for term in terms if term.cause != "N" or term.owner not in bars]
    for name, force in bars.items():
        length, rigidity = given("L", spans[name].flexible_length), given("EA", spans[name].EA or ONE)
        parts.append(force * named[Action(name, "N")] * length / rigidity)
    return add(parts)


def _term(term: WorkTerm, real: Forces, named: Mapping[Action, Formula]) -> Formula:
    """The real diagram is the simple beam's plus a straight line, and the integral is split in the same way."""
    if term.cause not in _RIGIDITIES or not named:
        return Number(term.value)
    weights = {
        action: (term.virtual * line).integral(term.real.start, term.real.end)
        for action, line in _lines(real.structure.spans[term.owner], term.cause).items()
        if action in named
    }
    rest: Exact = term.value * term.rigidity - total(size * real.actions.get(a, ZERO) for a, size in weights.items())
    ends = (times(size, named[action]) for action, size in weights.items())
    return add([*ends, rest]) / given(_RIGIDITIES[term.cause], term.rigidity)


def _lines(span: Span, component: str) -> dict[Action, Polynomial]:
    """What a unit of each of the member's actions adds to this diagram."""
    if component == "N":
        return {Action(span.name, "N"): Polynomial([ONE])}
    moments = {Action(span.name, kind): unit_moment(span, kind) for kind in ("Ms", "Me")}
    return moments if component == "M" else {action: line.derivative() for action, line in moments.items()}
