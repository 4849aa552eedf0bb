"""Distributed loads, as rows of arrows under an outline, stacked where they overlap."""

from cmath import phase
from collections.abc import Sequence
from dataclasses import dataclass

from classical.exact import ZERO, Exact, Piece, Polynomial, total
from classical.model import Direction, Distributed
from classical.quantities.dimension import FORCE_PER_LENGTH
from classical.report.figures.arrows import arrow
from classical.report.figures.canvas import HAIR, THIN
from classical.report.figures.curves import Curve
from classical.report.figures.placement import Spot, fan
from classical.report.figures.plane import DOWN, LEFT, RIGHT, UP, arc, cross, dot, spread, unit
from classical.report.figures.sheet import Axis, Sheet
from classical.report.figures.skeleton import in_degrees
from classical.report.maths.nodes import Fenced, row
from classical.report.maths.signs import is_sum, parts

_WORDS = {"down": DOWN, "up": UP, "left": LEFT, "right": RIGHT}
_HEIGHT, _PITCH = 7.0, 4.5


def heading(sheet: Sheet, direction: Direction, member: str | None) -> complex:
    """The way in which a load of positive size acts."""
    if isinstance(direction, Exact):
        return sheet.scene.bearing(direction)
    if direction in _WORDS or member is None:
        return _WORDS[direction]
    return sheet.axes[member].along if direction == "axial" else -sheet.axes[member].normal


def draw_angle(sheet: Sheet, degrees: Direction, corner: complex, shaft: complex) -> None:
    """The acute angle between an arrow and the horizontal, for a load that is given by its angle."""
    if not isinstance(degrees, Exact) or abs(shaft.real * shaft.imag) < 1e-9:
        return
    level = RIGHT if shaft.real > 0 else LEFT
    acute = degrees - 180 * round(sheet.sample(degrees) / 180)
    sheet.line([corner, corner + 6 * level], HAIR)
    sheet.line(arc(corner, 4, phase(level), phase(level) + phase(shaft / level)), HAIR)
    between = unit(level + shaft)
    spots = [(corner + 4 * between, between), (corner + 4.5 * between, level), (corner + 6 * level, level)]
    sheet.label(in_degrees(sheet, acute), spots, size=0.85)


@dataclass
class Band:
    """One load's row of arrows. `way` and `curve` are signed so that it mostly pushes on the member."""

    member: str
    axis: Axis
    curve: Curve
    way: complex
    projected: bool
    direction: Direction
    height: float = 0.0  # of its longest arrow
    lift: float = 0.0  # off the member, to clear the bands beneath

    @property
    def is_axial(self) -> bool:
        return abs(cross(self.way, self.axis.along)) < 0.2

    @property
    def side(self) -> complex:
        return self.axis.upper if self.is_axial else -self.way

    def foot(self, x: float) -> complex:
        point = self.axis.at(x)
        if self.projected:
            ends = (self.axis.at(self.curve.start), self.axis.at(self.curve.end))
            point += self.side * max(dot(end - point, self.side) for end in ends)
        return point + self.side * self.lift

    def top(self, x: float) -> complex:
        share = 1 if self.is_axial else self.curve(x) / self.curve.largest
        return self.foot(x) + self.side * self.height * share

    def cover(self, point: complex, side: complex) -> float:
        """How far the band stands out on one side of a point of its member."""
        x = dot(point - self.axis.start, self.axis.along) / self.axis.length * self.axis.span
        x = min(max(x, self.curve.start), self.curve.end)
        return dot(self.top(x) - point, side) if dot(self.side, side) > 0.5 and abs(self.axis.at(x) - point) < 4 else 0


def draw_distributed(sheet: Sheet, loads: Sequence[Distributed]) -> list[Band]:
    bands = [band for load in loads if (band := _band(sheet, load)).curve.largest]
    largest = max((band.curve.largest for band in bands), default=0)
    stacks: dict[str, list[Band]] = {}
    # The longest lies lowest.
    for band in sorted(bands, key=lambda band: band.curve.start - band.curve.end):
        band.height = 1.2 if band.is_axial else sheet.reach * _HEIGHT * (0.45 + 0.55 * band.curve.largest / largest)
        beneath = [other for other in stacks.setdefault(band.member, []) if _overlap(band, other)]
        band.lift = max((other.lift + other.height + 4.6 for other in beneath), default=1.5 if band.projected else 0.4)
        stacks[band.member].append(band)
        (_draw_along if band.is_axial else _draw_across)(sheet, band)
    if sheet.is_dense and len({band.curve.piece.polynomial for band in bands}) > 1 and len(bands) > 8:
        sheet.omitted += 1
    else:
        _label(sheet, bands)
        for band in bands:
            _mark_angle(sheet, band)
    return bands


def _band(sheet: Sheet, load: Distributed) -> Band:
    start, end = load.start or ZERO, load.end or sheet.scene.structure.spans[load.member].length
    size = load.size
    polynomial = Polynomial.through(start, size[0], end, size[1]) if isinstance(size, tuple) else Polynomial.of(size)
    axis, way = sheet.axes[load.member], heading(sheet, load.direction, load.member)
    curve = Curve(Piece(start, end, polynomial), sheet.sample)
    if sum(value for _, value in curve.points) < 0:
        curve, way = Curve(Piece(start, end, -polynomial), sheet.sample), -way
    slanted = 0.01 < abs(dot(way, axis.along)) < 0.9999
    return Band(load.member, axis, curve, way, load.per == "projection" and slanted, load.direction)


def _mark_angle(sheet: Sheet, band: Band) -> None:
    """On the line of one arrow, drawn on beyond the outline so that the mark stands clear of the others."""
    if isinstance(band.direction, Exact) and abs(band.way.real * band.way.imag) > 1e-9 and not band.is_axial:
        top = max((band.top(x) for x in (band.curve.start, band.curve.end)), key=lambda point: point.imag)
        sheet.line([top, top - 6 * band.way], HAIR)
        draw_angle(sheet, band.direction, top - 6 * band.way, band.way)


def _overlap(band: Band, other: Band) -> bool:
    shared = min(band.curve.end, other.curve.end) - max(band.curve.start, other.curve.start)
    normal = band.axis.normal
    return shared > 1e-9 * band.axis.span and dot(band.side, normal) * dot(other.side, normal) > 0


def _draw_across(sheet: Sheet, band: Band) -> None:
    curve = band.curve
    first, last = band.foot(curve.start), band.foot(curve.end)
    outline = [first, *(band.top(x) for x, _ in curve.points), last]
    sheet.line(outline[1:-1])
    sheet.area(outline, "none")
    if band.lift > 1:
        sheet.line([first, last], HAIR)
    steps = round(abs(last - first) / (_PITCH * sheet.reach))
    # Spans shorter than the pitch of the arrows share one between them.
    shares = round(abs(last) / _PITCH * 2) != round(abs(first) / _PITCH * 2)
    for x in spread(curve.start, curve.end, max(steps, 1)) if steps or not sheet.is_dense else [curve.start] * shares:
        foot, top = band.foot(x), band.top(x)
        if abs(top - foot) > 1.3:
            arrow(sheet, top, foot, 0.18, 1.6 * sheet.reach**0.5)
        elif abs(top - foot) > 0.1:
            sheet.line([top, foot], 0.18)
    if band.projected:
        for x in (curve.start, curve.end):
            sheet.line([band.foot(x), band.axis.at(x)], HAIR, dashed=True)


def _draw_along(sheet: Sheet, band: Band) -> None:
    curve = band.curve
    steps = max(1, round(abs(band.top(curve.end) - band.top(curve.start)) / 5.5))
    pitch = abs(band.top(curve.end) - band.top(curve.start)) / steps
    for x in spread(curve.start, curve.end, 2 * steps)[1::2]:
        half = band.way * pitch * 0.42 * (1 if curve(x) >= 0 else -1) * max(0.4, abs(curve(x)) / curve.largest)
        arrow(sheet, band.top(x) - half, band.top(x) + half, THIN, 1.6)


def _label(sheet: Sheet, bands: Sequence[Band]) -> None:
    """A size is given once where bands that share it meet."""
    scene = sheet.scene
    said: set[tuple[int, int, Exact]] = set()

    def is_new(band: Band, x: float, size: Exact) -> bool:
        foot = band.foot(x)
        key = round(10 * foot.real), round(10 * foot.imag), size
        new = key not in said
        said.add(key)
        return new

    for band in sorted(bands, key=lambda band: band.curve.piece.polynomial.degree):
        curve = band.curve
        start, end, polynomial = curve.piece
        if polynomial.degree > 1:
            formula = scene.notation.polynomial(polynomial)
            units = scene.notation.unit(FORCE_PER_LENGTH, total(polynomial.coefficients))
            sheet.label((row(Fenced(formula) if parts(units) and is_sum(formula) else formula, units),), _spots(band))
        elif polynomial.degree == 0:
            new = [is_new(band, x, polynomial[0]) for x in (curve.start, curve.end)]
            text = scene.amount(polynomial[0], FORCE_PER_LENGTH)
            if all(new) or band.axis.length > sheet.width_of(text) + 4:
                sheet.label(text, _spots(band))
        else:
            for x, size in ((curve.start, polynomial(start)), (curve.end, polynomial(end))):
                if size and is_new(band, x, size):
                    outwards = band.side if curve(x) > 0 or band.is_axial else -band.side
                    sheet.label(scene.magnitude(size, FORCE_PER_LENGTH), fan(band.top(x), outwards))


def _spots(band: Band) -> list[Spot]:
    start, end = band.curve.start, band.curve.end
    across = unit(band.foot(end) - band.foot(start)) * 1j
    outwards = across if dot(across, band.side) > 0 else -across
    return [(band.top(start + share * (end - start)), outwards) for share in (0.5, 0.3, 0.7, 0.15, 0.85, 0, 1)]
