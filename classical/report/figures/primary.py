"""The primary structure: restraints released, and arrows for redundants or unit loads."""

from collections.abc import Mapping, Sequence

from classical.exact import Exact
from classical.mechanics.structure import FREEDOM_OF, Action
from classical.model import Support, Target
from classical.quantities.dimension import NUMBER
from classical.report.figures.actions import Seat, draw_actions
from classical.report.figures.arrows import arrow, curved_arrow
from classical.report.figures.canvas import MEDIUM
from classical.report.figures.free_bodies import draw_reactions
from classical.report.figures.loads import draw_loads
from classical.report.figures.placement import Rank, fan
from classical.report.figures.plane import RIGHT, UP, clearance, crossing, openings
from classical.report.figures.sheet import Axis, Sheet
from classical.report.figures.skeleton import HINGE, draw_members, draw_supports, name_nodes
from classical.report.text import Text

_GAP = 0.9  # half the width of a cut


def draw_primary(
    sheet: Sheet,
    released: Sequence[Target],
    arrows: Mapping[Target, Text],
    loads: bool,
    reactions: Mapping[str, Sequence[Exact]] | None,
) -> None:
    cuts = [target for target in released if not target.on_node]
    pinned = {
        (cut.owner, node) for cut in cuts if cut.component == "M" and (node := sheet.scene.node_at(cut.owner, cut.at))
    }
    draw_members(sheet, pinned)
    for cut in cuts:
        if cut.component != "M":
            _draw_gap(sheet, cut)
        elif not sheet.scene.node_at(cut.owner, cut.at):
            sheet.disc(_place(sheet, cut), HINGE * sheet.symbols)
    draw_supports(sheet, _remaining(sheet, [target for target in released if target.on_node]))
    if loads:
        draw_loads(sheet, sheet.problem.loads)
    at_nodes: dict[str, dict[Target, Text]] = {}
    for target, text in arrows.items():
        if target.on_node:
            at_nodes.setdefault(target.owner, {})[target] = text
        else:
            _draw_on_member(sheet, target, text)
    for node, targets in at_nodes.items():
        forces = [
            a for t, text in targets.items() if FREEDOM_OF[t.component] != "rz" for a in _arrows_for(sheet, t, text)
        ]
        moment = next(((True, text) for t, text in targets.items() if FREEDOM_OF[t.component] == "rz"), None)
        draw_actions(sheet, Seat(sheet.nodes[node], sheet.taken[node], node), forces, moment)
    draw_reactions(sheet, reactions or {}, with_units=loads)
    name_nodes(sheet, Rank.NAME if sheet.spacing > 18 else Rank.SPARE)


def _remaining(sheet: Sheet, released: Sequence[Target]) -> dict[str, Support]:
    gone = {(t.owner, "normal" if _is_inclined(sheet, t) else FREEDOM_OF[t.component]) for t in released}
    restraints = sheet.scene.structure.restraints
    supports = {}
    for node, support in sheet.problem.supports.items():
        # Reactions go by the global axes, and so must what is left of a tilted pin.
        held = [axis for axis in ("x", "y", "rz", "normal") if (node, axis) in restraints and (node, axis) not in gone]
        springs = {f"k{axis}": k for axis, k in support.springs.items() if (node, axis) not in gone}
        if "normal" in held:
            holds = tuple(axis for axis in support.holds if axis != "rz" or axis in held)
            supports[node] = Support(holds, angle=support.angle, **springs)
        elif holds := tuple(axis for axis in held if Action(node, axis) != sheet.scene.structure.steadied):
            supports[node] = Support(holds, **springs)
        elif springs:
            supports[node] = Support((), **springs)
    return supports


def _is_inclined(sheet: Sheet, target: Target) -> bool:
    """Whether this names the one reaction of a roller on a slope."""
    restraints = sheet.scene.structure.restraints
    sprung = (target.owner, "k" + FREEDOM_OF[target.component]) in restraints
    return target.component in ("fx", "fy") and (target.owner, "normal") in restraints and not sprung


def _arrows_for(sheet: Sheet, target: Target, text: Text) -> list[tuple[complex, Text]]:
    """One component of an inclined roller's reaction brings the other with it."""
    way, other = (RIGHT, UP) if FREEDOM_OF[target.component] == "x" else (UP, RIGHT)
    if not _is_inclined(sheet, target):
        return [(way, text)]
    x, y, _ = sheet.scene.structure.restraints[Action(target.owner, "normal")].direction
    ratio = y / x if way == RIGHT else x / y
    return [
        (way, text),
        (other if sheet.sample(ratio) > 0 else -other, (*sheet.scene.magnitude(ratio, NUMBER), " × ", *text)),
    ]


def _place(sheet: Sheet, target: Target) -> complex:
    """A gap stands a little way in from a node, and a bar is cut where no other crosses it."""
    axis = sheet.axes[target.owner]
    if target.at is None:
        a, b = axis.at(0.35 * axis.span), axis.at(0.65 * axis.span)
        crossed = any(crossing(a, b, other.start, other.end) for other in sheet.axes.values())
        return axis.at((0.27 if crossed else 0.5) * axis.span)
    x = sheet.sample(target.at)
    margin = axis.span * min(0.3, 7 * sheet.reach / axis.length) if target.component in ("N", "V") else 0
    return axis.at(min(max(x, margin), axis.span - margin))


def _draw_gap(sheet: Sheet, cut: Target) -> None:
    axis, point = sheet.axes[cut.owner], _place(sheet, cut)
    half, across = _GAP * max(sheet.symbols, 0.5) * axis.along, 1.2 * max(sheet.symbols, 0.5) * axis.normal
    sheet.line(
        [point + half + across, point + half - across, point - half - across, point - half + across], 0, fill="white"
    )
    for face in (point - half, point + half):
        sheet.line([face - across, face + across], MEDIUM)


def _draw_on_member(sheet: Sheet, target: Target, text: Text) -> None:
    axis, point = sheet.axes[target.owner], _place(sheet, target)
    seat = Seat(point, [axis.along, -axis.along])
    if target.component == "deflection":
        draw_actions(sheet, seat, [(axis.normal, text)], None)
    elif target.component == "slope":
        draw_actions(sheet, seat, [], (True, text))
    elif target.component == "M":
        _draw_moments(sheet, target, text)
    else:
        _draw_pair(sheet, axis, point, target.component, text, -sheet.inner(target.owner))


def _draw_pair(sheet: Sheet, axis: Axis, point: complex, component: str, text: Text, side: complex) -> None:
    """What the two faces of a cut do to each other, in tension or in positive shear."""
    reach, beside = sheet.reach, point + 2.3 * side
    for away in (-axis.along, axis.along):
        if component == "N":
            arrow(sheet, beside + min(7.5 * reach, 0.25 * axis.length) * away, beside + 0.5 * away, head=1.9)
        else:
            arrow(sheet, point + (2.2 - 4.5j * reach) * away, point + (2.2 + 4.5j * reach) * away, head=1.9)
    out = 2.6 if component == "N" else 4.3 * reach
    sheet.label(text, [*fan(point + out * side, side)[:3], (point - side, -side), *fan(point - out * side, -side)])


def _draw_moments(sheet: Sheet, cut: Target, text: Text) -> None:
    """A sagging pair. At a knee, each arc lies across the member that it bends."""
    along, point, node = sheet.axes[cut.owner].along, _place(sheet, cut), sheet.scene.node_at(cut.owner, cut.at)
    before, after = -along, along
    if node is not None and len(sheet.scene.structure.ends[node]) == 2:
        own = before if cut.at else after
        other = max(sheet.taken[node][:2], key=lambda way: abs(way - own))
        before, after = (own, other) if cut.at else (other, own)
    radius, sweep = (
        (5.2 if abs(before + after) < 0.1 else 7) * sheet.reach,
        max(0.5, min(1.0, clearance(before, [after]) / 2 - 0.15)),
    )
    lift = -0.5 * sum(sheet.supported.get(node or "", [])[:1])  # away from a support
    for way, anticlockwise in ((before, True), (after, False)):
        curved_arrow(sheet, point, way + lift, anticlockwise, radius, 0.8 * sweep if lift else sweep)
    first, second = openings([before, after])[:: 1 if sweep > 0.9 else -1]
    sheet.label(text, fan(point + radius * first, first) + fan(point + radius * second, second))
