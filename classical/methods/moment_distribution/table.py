"""The table of moment distribution, worked as a person works it.

Numbers are rounded as they are written, to one decimal place throughout, and the shares of a balancing moment are
rounded so that they add up to it. So every column and every joint adds up as printed.
"""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import floor
from typing import NamedTuple

from classical.exact import ONE, ZERO, Exact, total
from classical.exact.formula import Formula, add
from classical.exact.multiples import as_multiples
from classical.mechanics.structure import End
from classical.methods.moment_distribution.case import Case
from classical.methods.moment_distribution.joints import Factors, Joint, Place

Row = Mapping[Hashable, Exact]  # by member end, spring, or the label of a joint for its couple
Written = Mapping[Hashable, Exact | Formula]

_MOST_TABLES = 3  # one for each product of symbols in the starting moments
_PLAIN = range(-3, 5)  # powers of ten that need not be taken out of a table
_FACTOR_PLACES = 3  # decimals of a distribution factor, at the least


class Cycle(NamedTuple):
    balanced: Written
    carried: Written


@dataclass(frozen=True)
class Table:
    unit: Exact  # what every entry is a multiple of, such as wL²
    places: int | None  # the decimals kept; None if the entries are symbolic, and so exact
    factors: Row
    start: Row
    cycles: Sequence[Cycle]
    sums: Row | None  # None if it was broken off
    limit: Row


def tables(factors: Factors, case: Case, precision: int) -> list[Table]:
    """`precision` counts the significant digits of the largest starting moment."""
    start: dict[Hashable, Exact] = {place: quantity.value for place, quantity in case.start.items()}
    start |= {joint.label: -joint.couple for joint in factors.joints if joint.couple and case.is_loaded}
    limit = start | {end: quantity.value for end, quantity in case.moments.items()}
    for joint, balance in zip(factors.joints, case.system.quantities, strict=True):
        for spring in (place for place in joint.places if not isinstance(place, End)):
            limit[spring] = start.get(spring, ZERO) + factors.distribution[spring].value * balance.value
    shares: Row = {place: quantity.value for place, quantity in factors.distribution.items()}
    if any(share.symbols for share in shares.values()) or len(starts := as_multiples(start)) > _MOST_TABLES:
        return [_in_symbols(factors, case, shares, start, limit)]
    limits = as_multiples(limit, start.values())
    return [_in_numbers(factors, row, limits.get(unit, {}), unit, precision) for unit, row in starts.items()]


def _in_symbols(factors: Factors, case: Case, shares: Row, start: Row, limit: Row) -> Table:
    def share_out(joint: Joint, moment: Exact) -> Sequence[Exact]:
        return [shares[place] * moment for place in joint.places]

    first = next(_cycles(factors, start, share_out, lambda moment: moment / 2))
    if first[1].keys().isdisjoint(factors.joint_of):
        return Table(ONE, None, shares, start, [Cycle(*first)], _sums(start, [first]), limit)
    return Table(ONE, None, shares, start, _in_letters(factors, case), None, limit)


def _in_letters(factors: Factors, case: Case) -> list[Cycle]:
    """The first two cycles of an endless series. Their values would only hide the pattern."""
    first: dict[Place, Formula] = {}
    sent: dict[Place, Formula] = {}
    for place, joint in factors.joint_of.items():
        if (unbalanced := case.unbalanced[joint.label]).value:
            first[place] = factors.distribution[place].name * unbalanced.name
            if isinstance(place, End) and place in factors.carried:
                sent[place.far] = first[place] / 2
    second: Written = {
        place: factors.distribution[place].name * add(arrived)
        for place, joint in factors.joint_of.items()
        if (arrived := [sent[other] for other in joint.places if other in sent])
    }
    return [Cycle({p: -m for p, m in first.items()}, {p: -m for p, m in sent.items()}), Cycle(second, {})]


def _in_numbers(factors: Factors, exact: Row, limit: Row, unit: Exact, precision: int) -> Table:
    magnitude = _magnitude(max(abs(_fraction(moment)) for moment in exact.values()))
    if magnitude not in _PLAIN:
        scale = Exact(1000) ** (magnitude // 3)
        exact, limit = ({column: moment / scale for column, moment in row.items()} for row in (exact, limit))
        unit, magnitude = unit * scale, magnitude % 3
    places = precision - 1 - magnitude
    step, factor_step = Fraction(10) ** -places, Fraction(10) ** -max(precision, _FACTOR_PLACES)
    shares: dict[Hashable, Exact] = {}
    for joint in factors.joints:
        true = [factors.distribution[place].value for place in joint.places]
        shares.update(zip(joint.places, _apportioned(ONE, true, factor_step), strict=True))

    def rounded(moment: Exact) -> Exact:
        # A tie goes to the even digit, so half of the last unit is nothing and the table comes to an end.
        return Exact(round(_fraction(moment) / step) * step)

    def share_out(joint: Joint, moment: Exact) -> Sequence[Exact]:
        return _apportioned(moment, [shares[place] for place in joint.places], step)

    start = {column: rounded(moment) for column, moment in exact.items()}
    cycles = list(_cycles(factors, start, share_out, lambda moment: rounded(moment / 2)))
    return Table(unit, places, shares, start, [Cycle(*rows) for rows in cycles], _sums(start, cycles), limit)


def _cycles(
    factors: Factors, start: Row, share_out: Callable[[Joint, Exact], Sequence[Exact]], halve: Callable[[Exact], Exact]
) -> Iterator[tuple[Row, Row]]:
    """Balance every joint, carry over, and go on until no joint is left out of balance."""
    arrived = start
    while True:
        balanced: dict[Hashable, Exact] = {}
        for joint in factors.joints:
            if unbalanced := total(arrived.get(c, ZERO) for c in (*joint.places, *joint.hanging, joint.label)):
                balanced.update(zip(joint.places, share_out(joint, -unbalanced), strict=True))
        if not balanced:
            return
        senders = (end for end in balanced if isinstance(end, End) and end in factors.carried)
        arrived = {end.far: half for end in senders if (half := halve(balanced[end]))}
        yield balanced, arrived


def _sums(start: Row, cycles: Sequence[tuple[Row, Row]]) -> Row:
    sums = dict(start)
    for column, moment in (entry for cycle in cycles for row in cycle for entry in row.items()):
        sums[column] = sums.get(column, ZERO) + moment
    return sums


def _apportioned(whole: Exact, shares: Sequence[Exact], step: Fraction) -> list[Exact]:
    """Each share of the whole in whole steps. The steps left over go to the shares that were cut the most."""
    count = whole.fraction / step
    wanted = [abs(count) * _fraction(share) for share in shares]
    steps = [floor(size) for size in wanted]
    for index in sorted(range(len(steps)), key=lambda i: steps[i] - wanted[i])[: int(abs(count)) - sum(steps)]:
        steps[index] += 1
    return [Exact(size * step if count > 0 else -size * step) for size in steps]


def _fraction(number: Exact) -> Fraction:
    """A surd is taken to more digits than any table keeps."""
    return number.fraction if number.is_rational else Fraction(float(number))


def _magnitude(size: Fraction) -> int:
    power = len(str(size.numerator)) - len(str(size.denominator))
    return power - (size < Fraction(10) ** power)
