"""Every kind of load, with its size."""

from collections.abc import Sequence

from classical.exact import Exact
from classical.model import Couple, Distributed, Force, Load, Misfit, Settlement, SupportRotation, Temperature
from classical.quantities.dimension import FORCE, LENGTH, MOMENT, ROTATION
from classical.report.figures.actions import Seat, draw_force, draw_moment
from classical.report.figures.distributed import Band, draw_angle, draw_distributed, heading
from classical.report.figures.plane import cross
from classical.report.figures.sheet import Sheet
from classical.report.figures.skeleton import equation
from classical.report.maths.nodes import Letter, Sign, row


def draw_loads(sheet: Sheet, loads: Sequence[Load]) -> None:
    bands = draw_distributed(sheet, [load for load in loads if isinstance(load, Distributed)])
    tops: dict[str, list[Band]] = {}
    for band in bands:
        tops.setdefault(band.member, []).append(band)
    busy: dict[tuple[str, Exact], list[complex]] = {}
    before: list[complex] = []  # where the last few forces act
    # Couples first, since an arc needs the open side more than an arrow does.
    for load in sorted(loads, key=lambda load: not isinstance(load, Couple)):
        if isinstance(load, Force | Couple) and load.size:
            seat = _seat(sheet, load, busy)
            if isinstance(load, Force):
                # Forces close together get arrows of different lengths, so that each label has its own level.
                step = sum(0 < abs(seat.point - other) < 10 for other in before[-2:]) * (not sheet.is_dense)
                before.append(seat.point)
                _draw_point_force(sheet, load, seat._replace(extra=4.2 * step), tops)
            else:
                _draw_couple(sheet, load, seat)
        elif isinstance(load, Settlement | SupportRotation) and load.size:
            _draw_movement(sheet, load)
        elif isinstance(load, Temperature):
            _draw_temperature(sheet, load)
        elif isinstance(load, Misfit):
            text = equation(Letter("ΔL"), sheet.scene.amount(load.size, LENGTH))
            sheet.label(text, sheet.axes[load.member].spots(-sheet.inner(load.member)), size=0.9)


def _seat(sheet: Sheet, load: Force | Couple, busy: dict[tuple[str, Exact], list[complex]]) -> Seat:
    node = load.node
    if load.member is not None and load.at is not None:
        axis, node = sheet.axes[load.member], sheet.scene.node_at(load.member, load.at)
        if node is None:
            taken = busy.setdefault((load.member, load.at), [axis.along, -axis.along])
            return Seat(axis.at(sheet.sample(load.at)), taken)
    assert node is not None
    return Seat(sheet.nodes[node], sheet.taken[node], node)


def _draw_point_force(sheet: Sheet, load: Force, seat: Seat, bands: dict[str, list[Band]]) -> None:
    way = heading(sheet, load.direction, load.member) * (1 if sheet.sample(load.size) > 0 else -1)
    members = sheet.problem.members
    near = [name for name in bands if name == load.member or seat.node in (members[name].start, members[name].end)]
    # The arrow reaches out beyond any distributed load that it passes through.
    cover = max((band.cover(seat.point, -way) for name in near for band in bands[name]), default=0)
    extra = seat.extra + max(0, cover - 3 * sheet.reach)
    crowded = sheet.is_dense and len(sheet.problem.loads) > 12
    sheet.omitted += crowded
    far, side = draw_force(
        sheet, seat._replace(extra=extra), way, () if crowded else sheet.scene.magnitude(load.size, FORCE)
    )
    if not seat.node and abs(cross(far - seat.point, side)) > 1:
        sheet.disc(seat.point, 0.5, fill="black")  # the arrow runs alongside, so it does not show the place
    draw_angle(sheet, load.direction, far, -side)


def _draw_couple(sheet: Sheet, load: Couple, seat: Seat) -> None:
    anticlockwise = (load.direction == "ccw") == (sheet.sample(load.size) > 0)
    draw_moment(sheet, seat, anticlockwise, sheet.scene.magnitude(load.size, MOMENT))
    if not seat.node:
        sheet.disc(seat.point, 0.5, fill="black")


def _draw_movement(sheet: Sheet, load: Settlement | SupportRotation) -> None:
    """Dashed, so that it is not read as a force."""
    point, positive = sheet.nodes[load.support], sheet.sample(load.size) > 0
    letter, dimension = ("Δ", LENGTH) if isinstance(load, Settlement) else ("θ", ROTATION)
    size = sheet.scene.magnitude(load.size, dimension)
    text = size if load.size.symbols else equation(Letter(letter), size)
    taken = sheet.taken[load.support]
    if isinstance(load, SupportRotation):
        draw_moment(sheet, Seat(point, taken[:1]), (load.direction == "ccw") == positive, text, radius=6.5, dashed=True)
    else:
        way = heading(sheet, load.direction, None) * (1 if positive else -1)
        draw_force(sheet, Seat(point, [], load.support, favoured=way, extra=-3 * sheet.reach), way, text, dashed=True)


def _draw_temperature(sheet: Sheet, load: Temperature) -> None:
    axis, (top, bottom) = sheet.axes[load.member], load.faces
    for rise, side in ((top, axis.normal), (bottom, -axis.normal)) if top != bottom else ((top, axis.upper),):
        size = sheet.scene.notation.short(rise)
        text = equation(Letter("ΔT"), (size if rise.symbols else row(size, Sign("°")),))
        sheet.label(text, [spot for spot in axis.spots(side) if top == bottom or spot[1] == side], size=0.9)
