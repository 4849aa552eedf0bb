"""The three sums of equilibrium of the whole structure."""

from collections.abc import Collection

from classical.exact import ONE
from classical.exact.formula import Formula, add
from classical.mechanics.forces import Forces
from classical.mechanics.load_work import rigid_work, times
from classical.mechanics.span import Vector
from classical.mechanics.structure import Structure


def sums(forces: Forces, about: str) -> tuple[Formula, Formula, Formula]:
    """ΣFx, ΣFy and the anticlockwise ΣM about a node, term by term, of reactions and loads."""
    structure = forces.structure

    def work(motion: Vector) -> Formula:
        pairs = [
            pair
            for node, reaction in forces.reactions.items()
            for pair in zip(reaction, moved(structure, node, motion, about), strict=True)
        ]
        return add([*(times(*pair) for pair in pairs), load_work(structure, motion, about)])

    return work(Vector(x=ONE)), work(Vector(y=ONE)), work(Vector(rz=ONE))


def load_work(structure: Structure, motion: Vector, about: str) -> Formula:
    """The work of the loads when the whole structure moves as a rigid body, turning about a node."""
    return add(load_work_terms(structure, structure.nodes, structure.spans, motion, about))


def load_work_terms(
    structure: Structure, nodes: Collection[str], members: Collection[str], motion: Vector, about: str
) -> list[Formula]:
    """The same for the loads on one free body, term by term."""
    pairs = [
        (size, moved(structure, node, motion, about).part(axis))
        for (node, axis), size in structure.node_loads.items()
        if node in nodes
    ]
    for name, span in structure.spans.items():
        if name in members and span.is_loaded:
            pairs += rigid_work(span, moved(structure, span.start, motion, about))
    return [times(*pair) for pair in pairs]


def moved(structure: Structure, node: str, motion: Vector, about: str) -> Vector:
    (x, y), (x0, y0) = structure.nodes[node], structure.nodes[about]
    return Vector(motion.x - motion.rz * (y - y0), motion.y + motion.rz * (x - x0), motion.rz)
