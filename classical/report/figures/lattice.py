"""Triangulated frames, whose members meet too sharply for all their diagrams to share one figure."""

from classical.mechanics.structure import Structure

_FEW = 8  # members


def is_lattice(structure: Structure) -> bool:
    """Whether there are many beams, and most of them are sides of triangles."""
    beams = [span for span in structure.spans.values() if not span.is_bar]
    neighbours: dict[str, set[str]] = {node: set() for node in structure.nodes}
    for span in beams:
        neighbours[span.start].add(span.end)
        neighbours[span.end].add(span.start)
    sides = sum(not neighbours[span.start].isdisjoint(neighbours[span.end]) for span in beams)
    return len(beams) > _FEW and 2 * sides > len(beams)
