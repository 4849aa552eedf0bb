"""The whole structure, and each member, as a free body."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from classical.exact import Exact
from classical.mechanics.forces import Forces
from classical.mechanics.phrase import Phrase
from classical.model import Couple, Distributed, Force, Load
from classical.quantities.dimension import FORCE, MOMENT, NUMBER, Dimension
from classical.report.figures.actions import Seat, draw_actions
from classical.report.figures.loads import draw_loads
from classical.report.figures.placement import Rank
from classical.report.figures.plane import RIGHT, UP
from classical.report.figures.sheet import Axis, Sheet
from classical.report.figures.skeleton import draw_member, draw_members, draw_supports, name_nodes
from classical.report.maths.nodes import Word
from classical.report.text import Text

_PARTING = 19.0  # between a joint and a member's end


def applied(loads: Sequence[Load]) -> list[Force | Couple | Distributed]:
    """The loads that count in equilibrium."""
    return [load for load in loads if isinstance(load, Force | Couple | Distributed)]


def draw_free_structure(sheet: Sheet, forces: Forces) -> None:
    draw_members(sheet)
    draw_loads(sheet, applied(sheet.problem.loads) if forces.loaded else ())
    draw_reactions(sheet, forces.reactions, with_units=forces.loaded)
    name_nodes(sheet, Rank.NAME if sheet.spacing > 12 else Rank.SPARE)


def draw_reactions(sheet: Sheet, reactions: Mapping[str, Sequence[Exact]], with_units: bool) -> None:
    """Below and outside the structure, where they are not taken for loads."""
    nodes = sorted(reactions, key=lambda node: sheet.nodes[node].real)
    if sheet.is_dense and len(nodes) > 12:
        draw_supports(sheet, {node: s for node, s in sheet.problem.supports.items() if node not in sheet.supported})
        nodes = [max(nodes, key=lambda node: abs(sheet.sample(reactions[node][1])))]
        sheet.omitted += 1
    close = len(nodes) > 2 and min(abs(sheet.nodes[a] - sheet.nodes[b]) for a, b in pairwise(nodes)) < 16
    for index, node in enumerate(nodes):
        point, sizes = sheet.nodes[node], reactions[node]
        seat = Seat(point, sheet.taken[node], node, complex(point.real, -1), extra=4.5 * (close and index % 2))
        _draw_vector(sheet, seat, sizes, RIGHT, with_units)


def draw_free_members(sheet: Sheet, forces: Forces) -> None:
    _pull_apart(sheet)
    sheet.reach = min(sheet.reach, 0.78)
    for name in sheet.axes:
        draw_member(sheet, name)
    on_members = [load for load in applied(sheet.problem.loads) if load.member is not None]
    draw_loads(sheet, on_members if forces.loaded else ())
    for name, axis in sheet.axes.items():
        span = sheet.scene.structure.spans[name]
        # Shears stand under a beam, clear of its loads, and outside a column, clear of the beams.
        side = -axis.upper if abs(axis.along.real) > 0.3 else -sheet.inner(name)
        ends = ((span.start, axis.start, axis.along), (span.end, axis.end, -axis.along))
        for (node, point, inwards), sizes in zip(ends, forces.end_forces(name), strict=True):
            _draw_vector(sheet, Seat(point, [inwards], favoured=side), sizes, axis.along, with_units=False)
            spots = [(point + along * inwards, way) for along in (2.5, 4) for way in (side, -side)]
            sheet.label((node,), spots, Rank.USEFUL, 0.9)
    if units := sheet.problem.units:
        sheet.note(Phrase("figures.units", force=Word(units.label(FORCE)), moment=Word(units.label(MOMENT))))


def _pull_apart(sheet: Sheet) -> None:
    """Shorten every member; or, where a beam's spans are too short for that, set them on different levels."""
    axes = sorted(sheet.axes.items(), key=lambda item: (item[1].start + item[1].end).real)
    stagger = sheet.scene.is_level and min(axis.length for _, axis in axes) < 2 * _PARTING + 24
    levels = 2 if all(axis.length > 2 * _PARTING for _, axis in axes[1:-1]) else 3
    for index, (name, axis) in enumerate(axes if len(axes) > 1 else ()):
        if stagger:
            drop = 32 * UP * (index % levels)
            sheet.axes[name] = Axis(axis.start - drop, axis.end - drop, axis.span)
        else:
            trim = min(_PARTING, 0.35 * axis.length) * axis.along
            sheet.axes[name] = Axis(axis.start + trim, axis.end - trim, axis.span)


def _draw_vector(sheet: Sheet, seat: Seat, sizes: Sequence[Exact], along: complex, with_units: bool) -> None:
    """Two forces and a moment, each pointing the way that it acts."""

    def described(size: Exact, dimension: Dimension) -> tuple[bool, Text]:
        return sheet.sample(size) >= 0, sheet.keyed(sheet.scene.magnitude(size, dimension if with_units else NUMBER))

    forces = []
    for size, way in ((sizes[1], along * 1j), (sizes[0], along)):
        if size:
            forwards, text = described(size, FORCE)
            forces.append((way if forwards else -way, text))
    draw_actions(sheet, seat, forces, described(sizes[2], MOMENT) if sizes[2] else None)
