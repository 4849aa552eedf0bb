"""A problem made ready for analysis: spans, restraints, and the equilibrium of its joints.

The unknown forces are the *actions*: each member's axial force N at its start, its sagging end moments Ms and Me
(where it is not hinged), and each restraint's reaction. The *freedoms* are the joints' movements. `effects` is the
equilibrium matrix between the two; read the other way, it is the compatibility matrix.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from random import Random
from typing import NamedTuple

from classical.exact import ONE, ZERO, Assumptions, Exact
from classical.exact.linear import add_multiple
from classical.mechanics.directions import TURNS, unit_vector
from classical.mechanics.premises import required
from classical.mechanics.resolving import resolve_spans
from classical.mechanics.restraints import AXES, Restraint, resolve_restraints
from classical.mechanics.span import PointLoad, Span, Vector
from classical.model import Couple, Force, Problem, Target


class Action(NamedTuple):
    owner: str  # a member or a supported node
    kind: str  # N, Ms or Me; or the kind of a restraint

    @property
    def is_reaction(self) -> bool:
        return self.kind not in ("N", "Ms", "Me")


class Freedom(NamedTuple):
    node: str
    axis: str  # x, y or rz


class End(NamedTuple):
    member: str
    side: int  # 0 at the start, 1 at the end

    @property
    def far(self) -> End:
        return End(self.member, 1 - self.side)

    @property
    def moment(self) -> Action:
        return Action(self.member, ("Ms", "Me")[self.side])


def ends_of(member: str) -> tuple[End, End]:
    return End(member, 0), End(member, 1)


FREEDOM_OF = {"ux": "x", "uy": "y", "rz": "rz", "fx": "x", "fy": "y", "mz": "rz"}


@dataclass(frozen=True, eq=False)
class Structure:
    problem: Problem
    assumptions: Assumptions
    spans: Mapping[str, Span]
    restraints: Mapping[Action, Restraint]
    node_loads: Mapping[Freedom, Exact]
    steadied: Action | None = None  # the restraint added to a beam on rollers alone

    @staticmethod
    def of(problem: Problem, marked: Sequence[Target] = ()) -> Structure:
        """The problem's values must be in already. The `marked` places become stations, as its own cuts do."""
        assumptions = required(problem)
        loads: dict[Freedom, Exact] = {}
        for load in problem.loads:
            if isinstance(load, Force) and load.node is not None:
                add_multiple(loads, at_node(load.node, Vector(*unit_vector(load.direction))), load.size)
            elif isinstance(load, Couple) and load.node is not None:
                add_multiple(loads, {Freedom(load.node, "rz"): load.size}, Exact(TURNS[load.direction]))
        restraints = {Action(restraint.node, restraint.kind): restraint for restraint in resolve_restraints(problem)}
        return Structure(problem, assumptions, resolve_spans(problem, assumptions, marked), restraints, loads)

    @property
    def nodes(self) -> Mapping[str, tuple[Exact, Exact]]:
        return self.problem.nodes

    @cached_property
    def ends(self) -> dict[str, list[End]]:
        """The member ends that meet at each node."""
        ends: dict[str, list[End]] = {node: [] for node in self.nodes}
        for span in self.spans.values():
            for side, node in enumerate(span.nodes):
                ends[node].append(End(span.name, side))
        return ends

    def node_of(self, end: End) -> str:
        return self.spans[end.member].nodes[end.side]

    def is_hinged(self, end: End) -> bool:
        return self.spans[end.member].hinged[end.side]

    def is_pin_joint(self, node: str) -> bool:
        return all(map(self.is_hinged, self.ends[node]))

    @property
    def is_truss(self) -> bool:
        return all(span.is_bar for span in self.spans.values())

    @cached_property
    def axis(self) -> tuple[Exact, Exact] | None:
        """The direction of a straight beam, rightwards or else upwards; None for any other structure."""
        first = next(iter(self.spans.values()))
        (x0, y0) = self.nodes[first.start]
        if any((x - x0) * first.sin != (y - y0) * first.cos for x, y in self.nodes.values()):
            return None
        sign = self.assumptions.sign(first.cos or first.sin) or 1
        return first.cos * sign, first.sin * sign

    @cached_property
    def freedoms(self) -> list[Freedom]:
        """A pin joint has a rotation only if a support holds it."""
        turned = {restraint.node for restraint in self.restraints.values() if restraint.direction.rz}
        return [
            Freedom(node, axis)
            for node in self.nodes
            for axis in AXES
            if axis != "rz" or node in turned or not self.is_pin_joint(node)
        ]

    @cached_property
    def effects(self) -> dict[Action, dict[Freedom, Exact]]:
        """What a unit of each action does to the joints."""
        effects = {action: at_node(action.owner, restraint.direction) for action, restraint in self.restraints.items()}
        for name, span in self.spans.items():
            pull = at_node(span.start, Vector(span.cos, span.sin))
            effects[Action(name, "N")] = pull | at_node(span.end, Vector(-span.cos, -span.sin))
            x, y = -span.sin / span.length, span.cos / span.length
            if not span.hinged[0]:
                effects[Action(name, "Ms")] = at_node(span.start, Vector(x, y, ONE)) | at_node(span.end, Vector(-x, -y))
            if not span.hinged[1]:
                on_end = at_node(span.end, Vector(x, y, -ONE))
                effects[Action(name, "Me")] = at_node(span.start, Vector(-x, -y)) | on_end
        return effects

    def equilibrium_rows(self) -> dict[Freedom, dict[Action, Exact]]:
        """`effects` read joint by joint: the actions in each freedom's equation of equilibrium."""
        rows: dict[Freedom, dict[Action, Exact]] = {freedom: {} for freedom in self.freedoms}
        for action, effect in self.effects.items():
            for freedom, size in effect.items():
                rows[freedom][action] = size
        return rows

    def sample_point(self) -> dict[str, Fraction]:
        """Values for the symbols at which to compare sizes, where no result depends on the outcome."""
        return self.assumptions.sample(Random(0), sorted(self.problem.symbols)) or {}

    @cached_property
    def joint_loads(self) -> dict[Freedom, Exact]:
        """The loads on the joints, with those that the members pass on as simple beams."""
        loads = dict(self.node_loads)
        for span in self.spans.values():
            if span.is_loaded:
                for node, support in zip(span.nodes, (span.simple.start, span.simple.end), strict=True):
                    add_multiple(loads, at_node(node, Vector(*span.to_global(support.x, support.y))), -ONE)
        return loads

    @property
    def indeterminacy(self) -> int:
        """Of a stable structure, whose equilibrium matrix has one independent row for each freedom."""
        return len(self.effects) - len(self.freedoms)

    def unloaded(self) -> Structure:
        spans = {
            name: replace(span, point_loads=(), line_loads=(), strain=ZERO, curvature=ZERO, misfit=ZERO)
            for name, span in self.spans.items()
        }
        restraints = {action: restraint._replace(movement=ZERO) for action, restraint in self.restraints.items()}
        return replace(self, spans=spans, restraints=restraints, node_loads={})

    def under_unit_load(self, target: Target) -> Structure:
        """The same structure, carrying only the unit load that does work through this movement."""
        bare = self.unloaded()
        spans, loads = dict(bare.spans), {}
        if target.at is None:
            loads[Freedom(target.owner, FREEDOM_OF[target.component])] = ONE
        else:
            force, couple = (ONE, ZERO) if target.component == "deflection" else (ZERO, ONE)
            spans[target.owner] = replace(spans[target.owner], point_loads=(PointLoad(target.at, ZERO, force, couple),))
        return replace(bare, spans=spans, node_loads=loads)


def vector_at(node: str, sizes: Mapping[Freedom, Exact]) -> Vector:
    """One joint's share of a set of loads or movements."""
    return Vector(*(sizes.get(Freedom(node, axis), ZERO) for axis in AXES))


def at_node(node: str, vector: Vector) -> dict[Freedom, Exact]:
    return {Freedom(node, axis): size for axis, size in zip(AXES, vector, strict=True) if size}
