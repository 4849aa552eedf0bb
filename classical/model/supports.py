"""Supports, rigid and elastic."""

from dataclasses import KW_ONLY, dataclass

from classical.exact import ZERO, Exact


@dataclass(frozen=True)
class Support:
    """Holds any of x, y and rz. `angle`, in degrees anticlockwise, turns the held directions but not the springs."""

    holds: tuple[str, ...] = ()
    _: KW_ONLY
    angle: Exact = ZERO
    kx: Exact | None = None
    ky: Exact | None = None
    krz: Exact | None = None

    @property
    def springs(self) -> dict[str, Exact]:
        return {axis: k for axis, k in (("x", self.kx), ("y", self.ky), ("rz", self.krz)) if k is not None}
