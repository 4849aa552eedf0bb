"""The things that `find` and `redundants` point at."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import ClassVar

from classical.errors import InputError
from classical.exact import Exact
from classical.model.measured import Measured, name_of
from classical.model.words import COMPONENTS
from classical.quantities import Units
from classical.quantities.dimension import LENGTH, Dimension
from classical.quantities.spelling import shown

REACTIONS = ("fx", "fy", "mz")
JOINT_MOVEMENTS = ("ux", "uy", "rz")
ACTIONS = ("N", "V", "M")


@dataclass(frozen=True)
class Target(Measured):
    """`B.ux`, `A.fy`, `AC.N`, `AB.start.mz` or `BC.M@2.5`.

    A node's components are ux, uy, rz, fx, fy and mz. A member's are N, V, M, slope and deflection, with a
    position (N may have none, and then means the force at the start), or start.fx to end.mz.
    """

    owner: str
    component: str
    at: Exact | None = None
    text: str = field(default="", compare=False)  # as the user wrote it

    DIMENSIONS: ClassVar[Mapping[str, Dimension]] = {"at": LENGTH}

    @staticmethod
    def of(given: object, units: Units | None = None) -> Target:
        if isinstance(given, Target):
            return given
        text = str(given).strip()
        head, placed, position = text.partition("@")
        owner, dot, component = head.partition(".")
        if not dot:
            raise InputError(f"{shown(text)} should be a name and a quantity, as in B.uy, A.fy or AB.M@2")
        at = Target.read_field("at", position, units) if placed else None
        return Target(owner.strip(), component.strip(), at, text)

    def __post_init__(self) -> None:
        # A solution makes thousands of targets, nearly all of which need no reading.
        if self.at is not None or not isinstance(self.owner, str) or not _is_usual(self.owner, self.component):
            super().__post_init__()

    def _settle(self) -> None:
        self._set("owner", name_of(self.owner))
        self._set("component", COMPONENTS[self.component])
        if self.at is not None and (self.on_node or "." in self.component):
            raise InputError(f"{self}: only N, V, M, slope and deflection take a position")

    @property
    def on_node(self) -> bool:
        return self.component in JOINT_MOVEMENTS or self.component in REACTIONS

    @property
    def is_movement(self) -> bool:
        return self.component in (*JOINT_MOVEMENTS, "slope", "deflection")

    def __str__(self) -> str:
        return self.text or f"{self.owner}.{self.component}" + ("" if self.at is None else f"@{self.at}")


def _is_usual(owner: str, component: str) -> bool:
    return component in COMPONENTS.words and name_of(owner) is owner
