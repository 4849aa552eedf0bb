"""What the parts of a problem share: fields that hold quantities, and names."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import MISSING
from typing import Any, ClassVar, Self

from classical.errors import InputError
from classical.exact import Exact
from classical.exact.functions import evident_sign
from classical.model.faults import Findings
from classical.quantities import Units, limits, quantity
from classical.quantities.dimension import Dimension
from classical.quantities.spelling import shown

_LARGEST = 10**limits.MAGNITUDE


class Measured:
    """A frozen dataclass whose quantities may be given in any form, and are kept as exact numbers."""

    DIMENSIONS: ClassVar[Mapping[str, Dimension]] = {}
    POSITIVE: ClassVar[tuple[str, ...]] = ()
    PAIRS: ClassVar[tuple[str, ...]] = ()

    def __post_init__(self) -> None:
        self._take(vars(self))

    def _take(self, fields: Mapping[str, Any]) -> None:
        findings = Findings()
        for key, given in fields.items():
            if key in self.DIMENSIONS and given is not getattr(type(self), key, MISSING):
                self._set(key, findings.attempt((key,), self.read_field, key, given))
        findings.refuse()
        self._settle()

    def _settle(self) -> None:
        """Put the other fields in their usual form, and refuse what makes no sense."""

    def _set(self, key: str, value: object) -> None:
        object.__setattr__(self, key, value)

    @classmethod
    def read_field(cls, key: str, given: Any, units: Units | None = None) -> Any:
        if key in cls.PAIRS and isinstance(given, list | tuple):
            return pair(given, cls.DIMENSIONS[key], units)
        number = sized(given, cls.DIMENSIONS[key], units)
        if key in cls.POSITIVE:
            require_positive(number)
        if not number.is_rational and not cls.may_vary(key) and "x" in number.symbols:
            raise misplaced_x()
        return number

    @classmethod
    def may_vary(cls, key: str) -> bool:
        """Whether x may stand in this field."""
        return False

    def quantities(self) -> Iterator[tuple[str, Dimension, Exact]]:
        """Those that are not plain numbers."""
        for key, dimension in self.DIMENSIONS.items():
            if (held := getattr(self, key)) is not None:
                for number in held if isinstance(held, tuple) else (held,):
                    if isinstance(number, Exact) and not number.is_rational:
                        yield key, dimension, number

    def changed(self, change: Callable[[Exact], Exact]) -> Self:
        """A copy with each quantity changed."""
        if not (changes := self._changes(change)):
            return self
        copy = object.__new__(type(self))
        vars(copy).update(vars(self), **changes)
        copy._take(changes)
        return copy

    def _changes(self, change: Callable[[Exact], Exact]) -> dict[str, Any]:
        held = {key: getattr(self, key) for key, _, _ in Measured.quantities(self)}
        return {key: tuple(map(change, old)) if isinstance(old, tuple) else change(old) for key, old in held.items()}


def sized(given: object, dimension: Dimension | None, units: Units | None) -> Exact:
    """A quantity of a size that a structure can have."""
    number = quantity(given, dimension, units)
    if number.is_rational and number.top.height_bits() < _LARGEST.bit_length():
        return number
    limits.count_work(number)
    for size in (abs(number.top),) if number.is_rational else map(abs, number.top.coeffs()):
        if size > _LARGEST or (size != 0 and size * _LARGEST < 1):
            limits.require_within(limits.MAGNITUDE + 1, limits.MAGNITUDE, "powers of ten, up or down, in a quantity")
    return number


def constant(given: object, dimension: Dimension | None, units: Units | None) -> Exact:
    """A quantity with no x in it."""
    number = sized(given, dimension, units)
    if not number.is_rational and "x" in number.symbols:
        raise misplaced_x()
    return number


def pair(given: object, dimension: Dimension, units: Units | None) -> tuple[Exact, Exact]:
    items = listed(given)
    if len(items) != 2:
        advice = "; write decimals here with a point" * (len(items) > 2)
        raise InputError(f"two quantities are needed, as in [0, 4], not {len(items)}{advice}")
    return constant(items[0], dimension, units), constant(items[1], dimension, units)


def misplaced_x() -> InputError:
    return InputError("x is the distance along a member, and may stand only in a distributed load given as one formula")


def require_positive(number: Exact) -> None:
    if evident_sign(number) in (0, -1):
        raise InputError(f"it must be positive, not {plain(number)}")


def plain(number: Exact) -> str:
    """A number for a message: a short decimal where it is one."""
    if number.is_rational and number.fraction.denominator > 1:
        decimal = repr(float(number))
        if len(decimal) < 12 and quantity(decimal) == number:
            return decimal
    return str(number)


def listed(given: Any) -> tuple[Any, ...]:
    """The items of any collection, or a lone item."""
    return tuple(given) if isinstance(given, Iterable) and not isinstance(given, str) else (given,)


def name_of(given: object) -> str:
    if isinstance(given, str) and given.isalnum() and len(given) <= limits.NAME_LENGTH:
        return given
    name = str(given)
    limits.require_within(len(name), limits.NAME_LENGTH, "characters in a name")
    if not isinstance(given, str | int) or not name.strip() or not name.isprintable() or set(name) & set(".,@"):
        raise InputError(f"{shown(name)} cannot be a name: use letters and digits, with no '.', ',' or '@'")
    return name
