"""Labelled forces and moments at a point, kept clear of whatever else meets there."""

from cmath import rect
from typing import NamedTuple

from classical.report.figures.arrows import SWEEP, arrow, curved_arrow
from classical.report.figures.placement import fan
from classical.report.figures.plane import clearance, clearest, dot, openings
from classical.report.figures.sheet import Sheet
from classical.report.text import Text

_ARROW = 10.0
_APART = 0.22  # radians between an arrow and a member, to be told from it


class Seat(NamedTuple):
    """A point that arrows act on."""

    point: complex
    taken: list[complex]  # the directions in use there
    node: str = ""  # whose support an arrow starts beyond
    favoured: complex = 0j  # the side for arrows, whichever way they point; with none, they push
    extra: float = 0.0  # length for its arrows, to bring their labels clear


def draw_force(
    sheet: Sheet, seat: Seat, way: complex, text: Text, *, gap: float = 0.8, dashed: bool = False
) -> tuple[complex, complex]:
    """At the point, or alongside if both sides are taken. Returns its far end, and the way there."""
    point, taken, side = seat.point, seat.taken, _side_for(seat, way)
    flanks = sorted((side * 1j, side * -1j), key=lambda flank: (-round(flank.imag, 2), -flank.real * point.real))
    if alongside := sum(clearance(side, [other]) < _APART for other in taken):
        flanks = [
            max(flanks, key=lambda flank: dot(flank, seat.favoured)) if seat.favoured else clearest(flanks, taken, 0.5)
        ]
        point += flanks[0] * (0.4 + 1.8 * alongside)
    else:
        gap = max(gap, 0.8 + sheet.clear_of_support(seat.node, side))
    near, far = point + gap * side, point + (gap + seat.extra + _ARROW * sheet.reach) * side
    arrow(sheet, *((near, far) if side == way else (far, near)), head=2.4 * sheet.reach**0.5, dashed=dashed)
    at_end, by_shaft = fan(far, side), [(far - 3 * sheet.reach * side, flank) for flank in flanks]
    sheet.label(text, [*by_shaft, *at_end] if alongside else [at_end[0], *by_shaft, *at_end[1:]])
    taken.append(side)
    return far, side


def draw_moment(
    sheet: Sheet, seat: Seat, anticlockwise: bool, text: Text, *, radius: float = 5.0, dashed: bool = False
) -> complex:
    """An arc round the point, on its most open side, which is returned."""
    side = openings(seat.taken)[0]
    sweep = 0.9 if dashed else max(1.2, min(SWEEP, clearance(side, seat.taken) - 0.25))
    sheet.label(text, curved_arrow(sheet, seat.point, side, anticlockwise, radius * sheet.reach, sweep, dashed))
    return side


def draw_actions(
    sheet: Sheet, seat: Seat, forces: list[tuple[complex, Text]], moment: tuple[bool, Text] | None
) -> None:
    """Forces and a moment at one point. A force starts beyond the node's support and the moment's arc."""
    beyond = seat._replace(taken=[way for way in seat.taken if way not in sheet.supported.get(seat.node, ())])
    radius = 6.5 if sheet.footings.get(seat.node) else 4.2
    side = draw_moment(sheet, seat, *moment, radius=radius) if moment else None
    covered = [side * rect(1, turn) for turn in (-1.2, 0, 1.2)] if side else []
    for way, text in forces:
        outer = _side_for(beyond, way)
        past_arc = radius * sheet.reach if clearance(outer, covered) < 0.7 else 0
        draw_force(sheet, beyond, way, text, gap=0.9 + past_arc)
        seat.taken.append(outer)


def _side_for(seat: Seat, way: complex) -> complex:
    return clearest((way, -way) if dot(way, seat.favoured) > 1e-9 else (-way, way), seat.taken, _APART)
