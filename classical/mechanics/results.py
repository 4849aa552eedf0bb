"""The answers that every method gives, in the signs of the JSON."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from classical.exact import Exact, Piecewise
from classical.mechanics.deformation import Shape, bent_shape, placed
from classical.mechanics.forces import Forces
from classical.mechanics.structure import FREEDOM_OF, Freedom, Structure
from classical.model import Target
from classical.model.targets import JOINT_MOVEMENTS, REACTIONS
from classical.quantities.dimension import FORCE, LENGTH, MOMENT, ROTATION, Dimension

_END_FORCES = [f"{side}.{component}" for side in ("start", "end") for component in REACTIONS]
_DIMENSIONS = {
    "ux": LENGTH,
    "uy": LENGTH,
    "deflection": LENGTH,
    "rz": ROTATION,
    "slope": ROTATION,
    "mz": MOMENT,
    "M": MOMENT,
}


@dataclass(frozen=True, eq=False)
class Results:
    """A method that derives a member's elastic curve gives it in `shapes`; the others are integrated on demand."""

    forces: Forces
    movements: Mapping[Freedom, Exact]
    shapes: dict[str, Shape] = field(default_factory=dict)

    @property
    def structure(self) -> Structure:
        return self.forces.structure

    def curve(self, member: str, component: str) -> Piecewise:
        """N, V, M, slope or deflection along a member."""
        if component not in Shape._fields:
            return self.forces.curve(member, component)
        if member not in self.shapes:
            span = self.structure.spans[member]
            start, end = (span.to_local(*self.translation(node))[1] for node in span.nodes)
            self.shapes[member] = placed(bent_shape(self.forces, span), span, start, end)
        return self.shapes[member][Shape._fields.index(component)]

    def translation(self, node: str) -> tuple[Exact, Exact]:
        return self.movements[Freedom(node, "x")], self.movements[Freedom(node, "y")]

    def value(self, target: Target) -> Exact | None:
        """Just before the point, at a jump. None for the rotation of a pin joint."""
        owner, component = target.owner, target.component
        if component in JOINT_MOVEMENTS:
            no_rotation = component == "rz" and self.structure.is_pin_joint(owner)
            return None if no_rotation else self.movements[Freedom(owner, FREEDOM_OF[component])]
        side, _, part = component.rpartition(".")
        if part in FREEDOM_OF:
            vector = self.forces.end_forces(owner)[side == "end"] if side else self.forces.reactions[owner]
            return vector.part(FREEDOM_OF[part])
        curve = self.curve(owner, component)
        return curve.before(target.at or curve.stations[0])

    def answers(self) -> dict[Target, Exact | None]:
        """Every reaction, end force and joint movement, and each value asked for."""
        problem = self.structure.problem
        found: dict[Target, Exact | None] = {}
        for node, reaction in self.forces.reactions.items():
            found.update(zip((Target(node, component) for component in REACTIONS), reaction, strict=True))
        for member in self.structure.spans:
            start, end = self.forces.end_forces(member)
            found.update(zip((Target(member, component) for component in _END_FORCES), (*start, *end), strict=True))
        movements = [Target(node, component) for node in problem.nodes for component in JOINT_MOVEMENTS]
        return found | {target: self.value(target) for target in (*movements, *problem.find)}

    def value_after(self, target: Target) -> Exact | None:
        """Just after the point, at a jump."""
        return self.value(target) if target.at is None else self.curve(target.owner, target.component).after(target.at)


def dimension_of(target: Target) -> Dimension:
    return _DIMENSIONS.get(target.component.rpartition(".")[2], FORCE)
