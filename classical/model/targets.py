"""The things that `find` and `redundants` point at."""

from dataclasses import dataclass, field

from classical.exact import Exact


@dataclass(frozen=True)
class Target:
    """`B.ux`, `A.fy`, `AC.N`, `AB.start.mz` or `BC.M@2.5`.

    A node's components are ux, uy, rz, fx, fy and mz. A member's are N, V, M, slope and deflection, with a
    position (N may have none, and then means the force at the start), or start.fx to end.mz.
    """

    owner: str
    component: str
    at: Exact | None = None
    text: str = field(default="", compare=False)  # as the user wrote it

    @property
    def on_node(self) -> bool:
        return self.component in ("ux", "uy", "rz", "fx", "fy", "mz")

    def __str__(self) -> str:
        return self.text or f"{self.owner}.{self.component}" + ("" if self.at is None else f"@{self.at}")
