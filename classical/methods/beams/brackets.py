"""Sums of Macaulay brackets: one expression for the whole of a beam."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import accumulate
from math import factorial
from typing import NamedTuple

from classical.exact import ONE, ZERO, Exact, Linear, Polynomial, X
from classical.exact.formula import Formula, Name, Number, add
from classical.mechanics.load_work import times

# At one station there may act, in this order: a load on the member before, the joint, a load on the member after.
BEFORE, JOINT, AFTER = range(3)
_WRITTEN_OUT = 24  # terms; the loads of a longer sum are added up at once


class Term(NamedTuple):
    """size · name · ⟨x − a⟩ⁿ/n!, which starts at a station and is nothing before it."""

    station: int
    slot: int
    power: int
    size: Exact
    name: Name | None = None  # a reaction or a constant


class Brackets:
    def __init__(self, stations: Sequence[Exact], terms: Iterable[Term]) -> None:
        sizes: dict[tuple[int, int, int, Name | None], Exact] = {}
        for station, slot, power, size, name in terms:
            sizes[station, slot, power, name] = sizes.get((station, slot, power, name), ZERO) + size
        self.stations = stations
        self.terms = [
            Term(station, slot, power, size, name) for (station, slot, power, name), size in sizes.items() if size
        ]

    def integrated(self, constants: Iterable[Term] = ()) -> "Brackets":
        return Brackets(self.stations, [*(term._replace(power=term.power + 1) for term in self.terms), *constants])

    def derivative(self) -> "Brackets":
        return Brackets(self.stations, (term._replace(power=term.power - 1) for term in self.terms if term.power))

    def given(self, values: Mapping[Name, Exact]) -> "Brackets":
        """With these values in place of their names."""
        return Brackets(
            self.stations,
            (
                t._replace(size=t.size * values[t.name], name=None) if t.name and t.name in values else t
                for t in self.terms
            ),
        )

    def at(self, station: int, slot: int) -> Formula:
        """The value at a station, counting what acts there up to this slot."""
        x = self.stations[station]
        is_long = len(self.terms) > _WRITTEN_OUT
        written: list[Formula] = []
        for term in self.terms:
            if term.station == station and term.slot <= slot and not term.power:  # a step, just taken
                written.append(times(term.size, term.name) if term.name else Number(term.size))
            elif term.station < station and not is_long:
                reach = Number(x - self.stations[term.station]) ** term.power if term.power else Number(ONE)
                written.append(times(term.size, (term.name or Number(ONE)) * (reach / factorial(term.power))))
            elif term.station < station and term.name:
                written.append(Number(self._reached(term, x, term.power)) * term.name)
        return add([*written, self.loads[station - 1](x) if is_long and station else ZERO])

    def carried(self, terms: Iterable[Term], station: int) -> Iterator[Term]:
        """The same polynomials, written in powers of the distance from another station."""
        for term in terms:
            for power in range(term.power + 1):
                size = self._reached(term, self.stations[station], term.power - power)
                yield Term(station, JOINT, power, size, term.name)

    @cached_property
    def loads(self) -> list[Polynomial]:
        """In each segment, the sum of the terms that hold no name."""
        starting = [Polynomial()] * len(self.stations)
        for station, _, power, size, name in self.terms:
            if name is None:
                starting[station] += (X - self.stations[station]) ** power * (size / factorial(power))
        return list(accumulate(starting[:-1]))

    def _reached(self, term: Term, x: Exact, power: int) -> Exact:
        return (x - self.stations[term.station]) ** power * (term.size / factorial(power))


def written_out(linear: Linear[Name]) -> Formula:
    return add([*(times(size, name) for name, size in linear.coefficients.items()), linear.constant])
