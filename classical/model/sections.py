"""Cross-sections, bent about their horizontal axis."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from classical.exact import PI, Exact, total
from classical.exact.functions import evident_sign
from classical.model.faults import refusal
from classical.model.measured import Measured
from classical.quantities.dimension import LENGTH, Dimension


class Part(NamedTuple):
    """A simple shape within a section."""

    width: Exact
    height: Exact
    level: Exact  # of its centroid, above the bottom face
    area: Exact
    inertia: Exact  # about its own centroid


def _plate(width: Exact, height: Exact, level: Exact) -> Part:
    return Part(width, height, level, width * height, width * height**3 / 12)


class Section(Measured):
    def _settle(self) -> None:
        if any(evident_sign(part.height) in (0, -1) for part in self.parts):
            raise refusal("tf", "the flange leaves no depth for the web")
        if any(evident_sign(self.parts[0].width - part.width) == -1 for part in self.parts):
            raise refusal("tw", "the web is wider than the flange")

    @property
    def parts(self) -> tuple[Part, ...]:
        """From the top down."""
        raise NotImplementedError

    @property
    def depth(self) -> Exact:
        return total(part.height for part in self.parts)

    @property
    def area(self) -> Exact:
        return total(part.area for part in self.parts)

    @property
    def centroid(self) -> Exact:
        """Above the bottom face."""
        return total(part.area * part.level for part in self.parts) / self.area

    @property
    def inertia(self) -> Exact:
        centroid = self.centroid
        return total(part.inertia + part.area * (part.level - centroid) ** 2 for part in self.parts)


@dataclass(frozen=True)
class Rectangle(Section):
    b: Exact
    h: Exact

    POSITIVE = ("b", "h")
    DIMENSIONS: ClassVar[Mapping[str, Dimension]] = dict.fromkeys(POSITIVE, LENGTH)

    @property
    def parts(self) -> tuple[Part, ...]:
        return (_plate(self.b, self.h, self.h / 2),)


@dataclass(frozen=True)
class Circle(Section):
    d: Exact

    POSITIVE = ("d",)
    DIMENSIONS: ClassVar[Mapping[str, Dimension]] = dict.fromkeys(POSITIVE, LENGTH)

    @property
    def parts(self) -> tuple[Part, ...]:
        return (Part(self.d, self.d, self.d / 2, PI * self.d**2 / 4, PI * self.d**4 / 64),)


@dataclass(frozen=True)
class _Flanged(Section):
    """Overall depth, flange width, web thickness and flange thickness."""

    d: Exact
    b: Exact
    tw: Exact
    tf: Exact

    POSITIVE = ("d", "b", "tw", "tf")
    DIMENSIONS: ClassVar[Mapping[str, Dimension]] = dict.fromkeys(POSITIVE, LENGTH)


@dataclass(frozen=True)
class ISection(_Flanged):
    """Two equal flanges and a web."""

    @property
    def parts(self) -> tuple[Part, ...]:
        return (
            _plate(self.b, self.tf, self.d - self.tf / 2),
            _plate(self.tw, self.d - 2 * self.tf, self.d / 2),
            _plate(self.b, self.tf, self.tf / 2),
        )


@dataclass(frozen=True)
class Tee(_Flanged):
    """As `ISection`, with the top flange alone."""

    @property
    def parts(self) -> tuple[Part, ...]:
        web = self.d - self.tf
        return _plate(self.b, self.tf, self.d - self.tf / 2), _plate(self.tw, web, web / 2)
