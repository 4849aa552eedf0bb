"""Supports, rigid and elastic."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import ClassVar

from classical.errors import InputError
from classical.exact import ONE, ZERO, Exact, cos, degrees, sin
from classical.model.faults import refusal
from classical.model.measured import Measured, listed
from classical.model.words import AXES, SUPPORT_TYPES
from classical.quantities.dimension import DEGREES, FORCE_PER_LENGTH, MOMENT, Dimension

HELD_BY = {"fixed": ("x", "y", "rz"), "pin": ("x", "y"), "roller": ("y",), "spring": ()}


@dataclass(frozen=True)
class Support(Measured):
    """Holds any of x, y and rz. `angle`, in degrees anticlockwise, turns the held directions but not the springs.

    `Support("pin")` is `Support(("x", "y"))`, and so for "fixed" and "roller".
    """

    holds: tuple[str, ...] = ()
    _: KW_ONLY
    angle: Exact = ZERO
    kx: Exact | None = None
    ky: Exact | None = None
    krz: Exact | None = None

    DIMENSIONS: ClassVar[Mapping[str, Dimension]] = {
        "angle": DEGREES,
        "kx": FORCE_PER_LENGTH,
        "ky": FORCE_PER_LENGTH,
        "krz": MOMENT,
    }
    POSITIVE = ("kx", "ky", "krz")

    def _settle(self) -> None:
        if isinstance(self.holds, str) and not AXES.get(self.holds):
            held = HELD_BY[SUPPORT_TYPES[self.holds]]
        else:
            held = tuple(AXES[axis] for axis in listed(self.holds))
        self._set("holds", tuple(axis for axis in AXES.words if axis in held))
        if not self.holds and not self.springs:
            raise InputError("it holds nothing: give a type, `holds`, or a spring (kx, ky, krz)")
        if self.angle and not {"x", "y"} & set(self.holds):
            raise refusal("angle", "it turns only held directions, not springs, and none is held")
        for axis in self.springs:
            if axis in self.holds and (axis == "rz" or not self.angle or self.holds[:2] == ("x", "y")):
                raise refusal(f"k{axis}", f"{axis} is already held rigidly; for an elastic support give k{axis} alone")

    @property
    def springs(self) -> dict[str, Exact]:
        return {axis: k for axis, k in (("x", self.kx), ("y", self.ky), ("rz", self.krz)) if k is not None}

    def resists(self, along_x: Exact, along_y: Exact) -> bool:
        """Whether a movement in this direction has a part that is held or sprung."""
        c, s = (cos(degrees(self.angle)), sin(degrees(self.angle))) if self.angle else (ONE, ZERO)
        held = {"x": c * along_x + s * along_y, "y": c * along_y - s * along_x}
        return any(held.get(axis) for axis in self.holds) or bool((self.kx and along_x) or (self.ky and along_y))
