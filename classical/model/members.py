"""Members and their rigidities."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar, Literal

from classical.errors import InputError
from classical.exact import ZERO, Exact, symbol
from classical.exact.functions import evident_sign
from classical.model.faults import refusal
from classical.model.measured import Measured, listed, name_of
from classical.model.sections import Section
from classical.model.words import MEMBER_TYPES
from classical.quantities.dimension import (
    AREA,
    BENDING_RIGIDITY,
    EXPANSION,
    FORCE,
    LENGTH,
    SECOND_MOMENT,
    STRESS,
    Dimension,
)

BEAM_ONLY = ("EI", "I", "GAs", "rigid_ends")


@dataclass(frozen=True)
class Member(Measured):
    """A straight member from node `start` to node `end`."""

    start: str
    end: str
    _: KW_ONLY
    type: Literal["beam", "bar"] = "beam"
    EI: Exact | None = None
    EA: Exact | None = None
    GAs: Exact | None = None
    E: Exact | None = None
    I: Exact | None = None
    A: Exact | None = None
    section: Section | None = None
    axial: bool = False
    hinges: tuple[str, ...] = ()
    rigid_ends: tuple[Exact, Exact] = (ZERO, ZERO)
    alpha: Exact | None = None
    depth: Exact | None = None

    DIMENSIONS: ClassVar[Mapping[str, Dimension]] = {
        "EI": BENDING_RIGIDITY,
        "EA": FORCE,
        "GAs": FORCE,
        "E": STRESS,
        "I": SECOND_MOMENT,
        "A": AREA,
        "rigid_ends": LENGTH,
        "alpha": EXPANSION,
        "depth": LENGTH,
    }
    POSITIVE = ("EI", "EA", "GAs", "E", "I", "A", "depth")
    PAIRS = ("rigid_ends",)

    def _settle(self) -> None:
        self._set("start", name_of(self.start))
        self._set("end", name_of(self.end))
        self._set("type", MEMBER_TYPES[self.type])
        if self.hinges != ():
            self._set("hinges", tuple(dict.fromkeys(map(name_of, listed(self.hinges)))))
        for node in self.hinges:
            if node not in (self.start, self.end):
                raise refusal("hinges", f"'{node}' is not an end of this member, from {self.start} to {self.end}")
        if not isinstance(self.rigid_ends, tuple) or -1 in map(evident_sign, filter(None, self.rigid_ends)):
            raise refusal("rigid_ends", "give two lengths, at the start and at the end, neither negative")
        if not isinstance(self.section, Section | None):
            raise refusal("section", "give a Rectangle, Circle, ISection or Tee")
        if self.axial not in (True, False):
            raise refusal("axial", "give True or False")
        self._refuse_idle_properties()

    def _refuse_idle_properties(self) -> None:
        for key in BEAM_ONLY if self.type == "bar" else ():
            if getattr(self, key) not in (None, (ZERO, ZERO)):
                raise refusal(key, "a bar carries axial force only; for a beam with pinned ends use `hinges`")
        for whole, part in (("EI", "I"), ("EA", "A")):
            if getattr(self, whole) and getattr(self, part):
                raise refusal(part, f"give either {whole}, or E and {part}")
        if self.E and not self._open_letters():
            raise refusal("E", f"it has no effect beside {'EI' if self.EI else 'EA'}: give one or the other")

    @property
    def bending_rigidity(self) -> Exact | None:
        """None for a bar."""
        if self.type == "bar":
            return None
        return self.EI or self._rigidity("I", self.I or (self.section.inertia if self.section else None))

    @property
    def axial_rigidity(self) -> Exact | None:
        """None for a member that does not stretch."""
        stretches = self.type == "bar" or self.axial
        area = self.A or (self.section.area if self.section and stretches else None)
        return self.EA or (self._rigidity("A", area) if area or stretches else None)

    @property
    def section_depth(self) -> Exact | None:
        return self.depth or (self.section.depth if self.section else None)

    @property
    def bottom_share(self) -> Exact:
        """How much the bottom face's temperature counts at the centroid: a half, but for a tee."""
        return 1 - self.section.centroid / self.section.depth if self.section else Exact(1, 2)

    def _rigidity(self, letter: str, size: Exact | None) -> Exact:
        if self.E is None and size is None:
            return symbol("E" + letter)
        return (self.E or symbol("E")) * (size or symbol(letter))

    def _open_letters(self) -> dict[str, bool]:
        """I and A, where E multiplies them, with whether each is given."""
        letters = {}
        if self.type == "beam" and not self.EI:
            letters["I"] = bool(self.I or self.section)
        if not self.EA and (self.type == "bar" or self.axial or self.A):
            letters["A"] = bool(self.A or self.section)
        return letters

    @property
    def implied(self) -> set[str]:
        """The properties that were left out, and so are the symbols of the same names."""
        names = set()
        for letter, is_given in self._open_letters().items():
            if not (self.E and is_given):
                names.add(letter if self.E else "E" if is_given else "E" + letter)
        return names

    def quantities(self) -> Iterator[tuple[str, Dimension, Exact]]:
        yield from super().quantities()
        for key in self.implied:
            yield key, self.DIMENSIONS[key], symbol(key)
        for _, dimension, number in self.section.quantities() if self.section else ():
            yield "section", dimension, number

    def _changes(self, change: Callable[[Exact], Exact]) -> dict[str, Any]:
        changes = super()._changes(change)
        if self.section and (section := self.section.changed(change)) is not self.section:
            changes["section"] = section
        changes |= {key: value for key in self.implied if (value := change(symbol(key))) is not symbol(key)}
        if "E" in self.implied and "E" in changes:  # a given E would turn the symbol EI into E·I
            changes = {key: symbol(key) for key in self.implied} | changes
        return changes


def ends_named(name: str, nodes: Collection[str]) -> tuple[str, str]:
    """The two nodes in a member's name, such as AB or n1-n2."""
    cuts = [(name[:cut], name[cut:]) for cut in range(1, len(name))]
    cuts += [(name[: joint.start()], name[joint.end() :]) for joint in re.finditer("[-–_ ]+", name)]
    ways = [(start, end) for start, end in cuts if start in nodes and end in nodes]
    if len(ways) > 1:
        raise InputError("its name is ambiguous: write " + " or ".join(f"nodes: [{a}, {b}]" for a, b in ways))
    if not ways:
        strangers = [end if start in nodes else start for start, end in cuts if start in nodes or end in nodes]
        missing = f" (there is no node '{strangers[0]}')" if strangers else ""
        raise InputError(f"its name is not two nodes' names{missing}; name its ends with nodes: [start, end]")
    return ways[0]
