"""Linear expressions in named unknowns."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

from classical.exact.number import ONE, ZERO, Exact, total

Key = TypeVar("Key", bound=Hashable)


@dataclass(frozen=True, slots=True)
class Linear(Generic[Key]):
    """Σ coefficient·unknown + constant. No coefficient is zero."""

    coefficients: Mapping[Key, Exact]
    constant: Exact = ZERO

    @staticmethod
    def of(unknown: Key) -> Linear[Key]:
        return Linear({unknown: ONE})

    def __getitem__(self, unknown: Key) -> Exact:
        return self.coefficients.get(unknown, ZERO)

    def __bool__(self) -> bool:
        return bool(self.coefficients or self.constant)

    def at(self, values: Mapping[Key, Exact]) -> Exact:
        """The value, with unknowns that are not given taken as zero."""
        return self.constant + total(size * values[key] for key, size in self.coefficients.items() if key in values)

    def __add__(self, other: Linear[Key] | Exact | int) -> Linear[Key]:
        if not isinstance(other, Linear):
            return Linear(self.coefficients, self.constant + other)
        coefficients = dict(self.coefficients)
        add_multiple(coefficients, other.coefficients, ONE)
        return Linear(coefficients, self.constant + other.constant)

    def __mul__(self, factor: Exact | int) -> Linear[Key]:
        if not factor:
            return Linear({})
        return Linear({key: size * factor for key, size in self.coefficients.items()}, self.constant * factor)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> Linear[Key]:
        return self * -1

    def __sub__(self, other: Linear[Key] | Exact | int) -> Linear[Key]:
        return self + -other

    def __rsub__(self, other: Exact | int) -> Linear[Key]:
        return -self + other

    def __truediv__(self, divisor: Exact | int) -> Linear[Key]:
        return self * (ONE / divisor)


def add_multiple(row: dict[Key, Exact], other: Mapping[Key, Exact], factor: Exact) -> None:
    """row += factor·other, for sparse rows that keep no zeros."""
    for key, size in other.items():
        if factor is not ONE:
            size = size * factor
        if key in row:
            size = size + row[key]
        if size:
            row[key] = size
        else:
            row.pop(key, None)
