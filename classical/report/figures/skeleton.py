"""The structure itself: members, hinges, supports and names."""

from cmath import phase, rect
from collections.abc import Collection, Mapping
from math import pi

from classical.exact import Exact
from classical.model import Support
from classical.quantities.dimension import FORCE_PER_LENGTH, MOMENT
from classical.report.figures.canvas import MEDIUM, THICK
from classical.report.figures.placement import Rank, fan
from classical.report.figures.plane import COMPASS, DOWN, UP, clearance, openings
from classical.report.figures.sheet import Sheet
from classical.report.figures.supports import SPRING_LENGTH, draw_spring, draw_support
from classical.report.maths.nodes import Letter, Math, Sign, row
from classical.report.text import Text

HINGE = 0.85  # radius


def draw_members(sheet: Sheet, pinned: Collection[tuple[str, str]] = ()) -> None:
    """With their hinges, and others at the (member, node) pairs that are `pinned`."""
    for name in sheet.axes:
        draw_member(sheet, name)
    draw_hinges(sheet, pinned)


def draw_member(sheet: Sheet, name: str) -> None:
    member, axis = sheet.problem.members[name], sheet.axes[name]
    weight = max(sheet.symbols, 0.6)
    sheet.line([axis.start, axis.end], weight * (0.45 if member.type == "bar" else THICK))
    first, last = map(sheet.sample, member.rigid_ends)
    for start, end in ((0, first), (axis.span - last, axis.span)):
        if end > start:
            a, b, half = axis.at(start), axis.at(end), 0.8 * weight * axis.normal
            sheet.line([a + half, b + half, b - half, a - half], 0, fill="black")


def draw_outline(sheet: Sheet) -> None:
    """Where the structure stood before it moved."""
    for axis in sheet.axes.values():
        sheet.line([axis.start, axis.end], MEDIUM, dashed=True, grey=True)


def hinged_ends(sheet: Sheet, pinned: Collection[tuple[str, str]] = ()) -> dict[str, list[str] | None]:
    """For each node, the members that are hinged to it; None where the whole joint is one pin."""
    hinged: dict[str, list[str]] = {node: [] for node in sheet.nodes}
    rigid = dict.fromkeys(sheet.nodes, 0)
    for name, member in sheet.problem.members.items():
        for node in (member.start, member.end):
            if sheet.problem.is_hinged(name, node) or (name, node) in pinned:
                hinged[node].append(name)
            else:
                rigid[node] += 1
    structure = sheet.scene.structure
    found: dict[str, list[str] | None] = {}
    for node, names in hinged.items():
        # A lone rigid end is as good as pinned, unless a support or a couple acts on it.
        held = any(
            (node, kind) in structure.restraints or (node, kind) in structure.node_loads for kind in ("rz", "krz")
        )
        whole = names and (not rigid[node] or (rigid[node] == 1 and not held))
        found[node] = None if whole else names
    return found


def draw_hinges(sheet: Sheet, pinned: Collection[tuple[str, str]] = ()) -> None:
    radius = HINGE * max(sheet.symbols, 0.35)
    for node, names in hinged_ends(sheet, pinned).items():
        if names is None:
            sheet.disc(sheet.nodes[node], radius)
        for name in names or ():
            inwards = sheet.axes[name].along * (1 if sheet.problem.members[name].start == node else -1)
            sheet.disc(sheet.nodes[node] + inwards * (radius + 0.6), radius)


def draw_supports(sheet: Sheet, supports: Mapping[str, Support], labelled: bool = False, turning: bool = False) -> None:
    """With `turning`, as though none of them held a rotation."""
    for node, support in supports.items():
        taken, sheet.footings[node] = sheet.taken[node], []
        before = len(taken)
        _draw_holds(sheet, node, [axis for axis in support.holds if not (turning and axis == "rz")], support.angle)
        if labelled and support.angle:
            foot = sheet.footings[node][0]
            sheet.label(in_degrees(sheet, support.angle), fan(sheet.nodes[node] + foot, foot), size=0.9)
        for axis, stiffness in support.springs.items():
            if not (turning and axis == "rz"):
                _draw_spring(sheet, node, axis, _stiffness(sheet, axis, stiffness) if labelled else ())
        sheet.supported[node] = taken[before:]


def _draw_holds(sheet: Sheet, node: str, holds: list[str], angle: Exact) -> None:
    point, taken = sheet.nodes[node], sheet.taken[node]
    if holds == ["x", "y"] and _on_a_wall(sheet, node):
        taken = [*taken, UP, DOWN]
    ways = draw_support(sheet, point, holds, sheet.scene.bearing(angle), taken, sheet.symbols)
    sheet.taken[node] += ways
    # A wall is thin, but reaches out to both sides.
    reaches = (2.8, 4j, -4j) if "rz" in holds else (5.6,)
    sheet.footings[node] += [way * sheet.symbols * reach for way in ways[:1] for reach in reaches]


def _on_a_wall(sheet: Sheet, node: str) -> bool:
    """Whether all the supports stand one above another, at one side of the structure."""
    places, bounds = sheet.scene.places, sheet.scene.bounds
    x = places[node].real
    at_a_side = bounds.width > 0 and x in (bounds.left, bounds.right) and len(sheet.problem.supports) > 1
    return at_a_side and all(places[other].real == x for other in sheet.problem.supports)


def _draw_spring(sheet: Sheet, node: str, axis: str, text: Text) -> None:
    way, middle = draw_spring(sheet, sheet.nodes[node], axis, sheet.taken[node], sheet.symbols)
    foot = way * sheet.symbols * (8 if axis == "rz" else SPRING_LENGTH + 1.5)
    sheet.footings[node].append(foot)
    sheet.taken[node] += [way * rect(1, turn) for turn in (0, 0.3, -0.3)]
    flanks = [(middle + 2 * side, side) for side in (way * 1j, way * -1j)]
    sheet.label(text, [*flanks, (sheet.nodes[node] + foot, way)], size=0.9)


def _stiffness(sheet: Sheet, axis: str, stiffness: Exact) -> Text:
    text = sheet.scene.amount(stiffness, MOMENT if axis == "rz" else FORCE_PER_LENGTH)
    if stiffness.symbols:
        return text
    return equation(Letter("k"), (*text, "/rad") if axis == "rz" and sheet.problem.units else text)


def name_nodes(sheet: Sheet, rank: Rank = Rank.NAME) -> None:
    """Every node; or where they crowd, a few that are far apart."""
    last = None
    for node, point in sheet.nodes.items():
        if sheet.is_dense and last is not None and abs(point - last) < 16:
            sheet.omitted += rank < Rank.SPARE
            continue
        last, taken = point, sheet.taken[node]
        ways = [*openings(taken)[:2], *(way for way in COMPASS if clearance(way, taken) > 0.3)]
        ways = [rect(1, round(phase(way) * 4 / pi) * pi / 4) for way in ways[:1]] + ways
        outs = (0.6, 3.2 * sheet.symbols) if node in sheet.problem.supports else (0.6,)
        spots = [(point + out * way, way) for out in outs for way in ways]
        sheet.label((node,), spots, rank, 1.0 if sheet.spacing > 20 else 0.85)


def equation(name: Math, value: Text) -> Text:
    first, *rest = value
    assert isinstance(first, Math)
    return (row(name, Sign("="), first), *rest)


def in_degrees(sheet: Sheet, angle: Exact) -> Text:
    size = sheet.scene.notation.short(-angle if sheet.sample(angle) < 0 else angle)
    return (size if angle.symbols else row(size, Sign("°")),)
