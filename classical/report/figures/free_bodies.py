"""The whole structure, and each member, as a free body."""

from collections.abc import Mapping, Sequence

from classical.exact import Exact
from classical.mechanics.forces import Forces
from classical.model import Couple, Distributed, Force, Load
from classical.quantities.dimension import FORCE, MOMENT, Dimension
from classical.report.figures.actions import draw_actions
from classical.report.figures.loads import draw_loads
from classical.report.figures.placement import Rank
from classical.report.figures.plane import RIGHT, UP
from classical.report.figures.sheet import Axis, Sheet
from classical.report.figures.skeleton import draw_member, draw_members, name_nodes
from classical.report.maths.nodes import Letter, Script
from classical.report.text import Text

_LONGEST = 46.0  # of a label; a longer formula goes by its name
_PARTING = 17.0  # between a joint and a member's end


def applied(loads: Sequence[Load]) -> list[Force | Couple | Distributed]:
    """The loads that count in equilibrium."""
    return [load for load in loads if isinstance(load, Force | Couple | Distributed)]


def draw_free_structure(sheet: Sheet, forces: Forces) -> None:
    draw_members(sheet)
    draw_loads(sheet, applied(sheet.problem.loads) if forces.loaded else ())
    draw_reactions(sheet, forces.reactions)
    name_nodes(sheet, Rank.NAME if sheet.spacing > 12 else Rank.SPARE)
    sheet.own_up()


def draw_reactions(sheet: Sheet, reactions: Mapping[str, Sequence[Exact]]) -> None:
    for node, sizes in reactions.items():
        _draw_vector(sheet, sheet.nodes[node], sizes, RIGHT, sheet.taken[node], "HVM", node, node)


def draw_free_members(sheet: Sheet, forces: Forces) -> None:
    _pull_apart(sheet)
    for name in sheet.axes:
        draw_member(sheet, name)
    on_members = [load for load in applied(sheet.problem.loads) if load.member is not None]
    draw_loads(sheet, on_members if forces.loaded else ())
    for name, axis in sheet.axes.items():
        member = sheet.problem.members[name]
        ends = ((member.start, member.end, axis.start, axis.along), (member.end, member.start, axis.end, -axis.along))
        for (near, far, point, inwards), sizes in zip(ends, forces.end_forces(name), strict=True):
            # A shear comes from the side that the loads leave free.
            taken = [inwards, axis.upper] if sheet.scene.structure.spans[name].is_loaded else [inwards]
            _draw_vector(sheet, point, sizes, axis.along, taken, "NVM", near + far, None)
            spots = [(point + along * inwards, way) for along in (2.5, 5) for way in (-axis.upper, axis.upper)]
            sheet.label((near,), spots, Rank.NAME, 0.9)
    sheet.own_up()


def _pull_apart(sheet: Sheet) -> None:
    """Shorten every member; or, where a beam's spans are too short for that, set them on two levels."""
    axes = sorted(sheet.axes.items(), key=lambda item: (item[1].start + item[1].end).real)
    stagger = sheet.scene.is_level and min(axis.length for _, axis in axes) < 2 * _PARTING + 24
    for index, (name, axis) in enumerate(axes if len(axes) > 1 else ()):
        if stagger:
            drop = 36 * UP * (index % 3 if sheet.spacing < 40 else index % 2)
            sheet.axes[name] = Axis(axis.start - drop, axis.end - drop, axis.span)
        else:
            # Moving each member out from the middle parts them further, at no cost in length.
            shift, trim = (axis.start + axis.end) * 0.2, min(_PARTING / 2, 0.2 * axis.length) * axis.along
            shift, trim = (0, _PARTING * axis.along) if sheet.scene.is_level else (shift, trim)
            sheet.axes[name] = Axis(axis.start + shift + trim, axis.end + shift - trim, axis.span)


def _draw_vector(
    sheet: Sheet,
    point: complex,
    sizes: Sequence[Exact],
    along: complex,
    taken: list[complex],
    letters: str,
    index: str,
    node: str | None,
) -> None:
    """Two forces and a moment, each pointing the way that it acts."""

    def described(size: Exact, dimension: Dimension, letter: str) -> tuple[bool, Text]:
        text = sheet.scene.magnitude(size, dimension)
        if sheet.width_of(text) > _LONGEST:
            return True, (Script(Letter(letter), Letter(index)),)
        return sheet.sample(size) > 0, text

    forces = []
    for size, way, letter in ((sizes[1], along * 1j, letters[1]), (sizes[0], along, letters[0])):
        if size:
            forwards, text = described(size, FORCE, letter)
            forces.append((way if forwards else -way, text))
    draw_actions(sheet, point, forces, described(sizes[2], MOMENT, letters[2]) if sizes[2] else None, taken, node)
