"""Labelled forces and moments at a point, kept clear of whatever else meets there."""

from cmath import rect

from classical.report.figures.arrows import SWEEP, arrow, curved_arrow
from classical.report.figures.placement import Rank, fan
from classical.report.figures.plane import clearance, openings
from classical.report.figures.sheet import Sheet
from classical.report.text import Text

ARROW = 10.0
_APART = 0.3  # radians between an arrow and a member, to be told from it


def draw_force(
    sheet: Sheet,
    point: complex,
    way: complex,
    text: Text,
    taken: list[complex],
    *,
    gap: float = 0.6,
    extra: float = 0.0,
    dashed: bool = False,
) -> tuple[complex, complex]:
    """At the point, or alongside if both sides are taken. Returns its far end, and the way there."""
    side = _side_for(way, taken)
    if clearance(side, taken) < _APART:
        aside = max((side * 1j, side * -1j), key=lambda choice: (round(clearance(choice, taken), 2), choice.imag))
        lane = sum(clearance(side, [other]) < _APART for other in taken)
        point += aside * (0.4 + 1.8 * lane)
        turns = [aside, aside + side, side]
    else:
        turns = []
    near, far = point + gap * side, point + (gap + extra + ARROW * sheet.reach) * side
    arrow(sheet, *((far, near) if side != way else (near, far)), head=2.4 * sheet.reach**0.5, dashed=dashed)
    middle = far - 3 * sheet.reach * side
    flanks = sorted((side * 1j, side * -1j), key=lambda flank: (-round(flank.imag, 2), -flank.real))
    spots = [(middle, turn) for turn in turns[:1]] + fan(far, side)[:1] + [(middle, flank) for flank in flanks]
    sheet.label(text, spots + fan(far, side)[1:], Rank.ESSENTIAL)
    taken.append(side)
    return far, side


def draw_moment(
    sheet: Sheet,
    point: complex,
    anticlockwise: bool,
    text: Text,
    taken: list[complex],
    *,
    radius: float = 5.0,
    dashed: bool = False,
) -> complex:
    """An arc round the point, on its most open side, which is returned."""
    side = openings(taken)[0]
    sweep = max(1.2, min(SWEEP, clearance(side, taken) - 0.25))
    sheet.label(text, curved_arrow(sheet, point, side, anticlockwise, radius * sheet.reach, sweep, dashed))
    return side


def draw_actions(
    sheet: Sheet,
    point: complex,
    forces: list[tuple[complex, Text]],
    moment: tuple[bool, Text] | None,
    taken: list[complex],
    node: str | None = None,
) -> None:
    """Forces and a moment at one point. A force starts beyond the node's support and the moment's arc."""
    footings = sheet.footings.get(node or "", [])
    if footings:
        # The support's symbol is stepped over, so it does not count as being in the way.
        open_ways = [way for way in taken if clearance(way, footings) > 1.15 or way in sheet.members_at[node or ""]]
    else:
        open_ways = taken
    radius = 6.5 if footings else 4.2
    side = draw_moment(sheet, point, *moment, open_ways, radius=radius) if moment else None
    covered = [side * rect(1, turn) for turn in (-1.2, 0, 1.2)] if side else []
    for way, text in forces:
        outer = _side_for(way, open_ways)
        past_arc = radius * sheet.reach if clearance(outer, covered) < 0.7 else 0
        gap = 0.9 + max(past_arc, sheet.clear_of_support(node or "", outer))
        draw_force(sheet, point, way, text, open_ways, gap=gap)
        if open_ways is not taken:
            taken.append(outer)


def _side_for(way: complex, taken: list[complex]) -> complex:
    """An arrow pushes on its point if there is room, and otherwise pulls."""
    return -way if clearance(-way, taken) >= min(_APART, clearance(way, taken) - 0.01) else way
