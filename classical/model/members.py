"""Members and their rigidities."""

from dataclasses import KW_ONLY, dataclass
from typing import Literal

from classical.exact import ZERO, Exact, symbol
from classical.model.sections import Section


@dataclass(frozen=True)
class Member:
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
