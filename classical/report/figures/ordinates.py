"""Curves plotted off a straight line, shaded, with their signs and key values."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from classical.report.figures.canvas import MEDIUM
from classical.report.figures.curves import Curve
from classical.report.figures.placement import Rank, Spot
from classical.report.figures.sheet import Axis, Sheet
from classical.report.maths.nodes import Sign
from classical.report.text import Text

_FEW = 16  # values, which are all labelled however short their members


class Plot(NamedTuple):
    axis: Axis
    curves: Sequence[Curve]
    rise: complex  # on the page, for a value of 1

    def point(self, x: float, value: float) -> complex:
        return self.axis.at(x) + value * self.rise


class _Value(NamedTuple):
    plot: Plot
    curve: Curve
    x: float
    lean: int  # which way along the line the value holds, beside a jump
    kind: str  # start, end, level or peak

    @property
    def size(self) -> float:
        return self.curve(self.x)


def draw_plots(sheet: Sheet, plots: Sequence[Plot], peaks: bool = True, signs: bool = True) -> None:
    for plot in plots:
        _shade(sheet, plot)
        if signs and plot.axis.length > 6:
            _mark_signs(sheet, plot)
    _label(sheet, [value for plot in plots for value in _values(plot, peaks)])


def _shade(sheet: Sheet, plot: Plot) -> None:
    outline: list[complex] = []
    for curve, following in zip(plot.curves, [*plot.curves[1:], None], strict=True):
        outline = outline or [plot.axis.at(curve.start)]
        outline += [plot.point(x, value) for x, value in curve.points]
        if following is None or following.start != curve.end:
            outline.append(plot.axis.at(curve.end))
            sheet.area(outline)
            sheet.line(outline, MEDIUM * max(sheet.symbols, 0.25))
            outline = []


def _mark_signs(sheet: Sheet, plot: Plot) -> None:
    """One mark in each lobe that can hold it, as near its centroid as may be."""
    lobes: list[list[tuple[float, float]]] = []
    for curve in plot.curves:
        for step in range(10):
            x = curve.start + (curve.end - curve.start) * (step + 0.5) / 10
            if not lobes or lobes[-1][-1][1] * curve(x) <= 0:
                lobes.append([])
            lobes[-1].append((x, curve(x)))
    for lobe in lobes:
        if deep := [(x, value) for x, value in lobe if abs(value * plot.rise) > 3.2]:
            centroid = sum(x * value for x, value in deep) / sum(value for _, value in deep)
            deep.sort(key=lambda point: abs(point[0] - centroid))
            spots = [(plot.point(x, value / 2), 0j) for x, value in deep[:5]]
            sheet.label((Sign("+" if deep[0][1] > 0 else "−"),), spots, Rank.SPARE, 0.85)


def _values(plot: Plot, peaks: bool) -> Iterator[_Value]:
    for curve in plot.curves:
        if curve.piece.polynomial.degree == 0:
            yield _Value(plot, curve, (curve.start + curve.end) / 2, 0, "level")
        elif curve.piece.polynomial:
            yield _Value(plot, curve, curve.start, 1, "start")
            yield _Value(plot, curve, curve.end, -1, "end")
            yield from (_Value(plot, curve, x, 0, "peak") for x in (curve.turning_points() if peaks else ()))


def _label(sheet: Sheet, values: list[_Value]) -> None:
    """The largest first. The greatest and the least are given however crowded the figure."""
    values = sorted(_once(values), key=lambda value: -abs(value.size))
    extremes = [pick(values, key=lambda value: value.size) for pick in (max, min) if values]
    roomy = sheet.scene.is_level or sheet.spacing > 21
    for value in values:
        is_extreme = any(value is extreme for extreme in extremes)
        if is_extreme or (roomy and value.plot.axis.length > 7) or len(values) <= _FEW:
            rank = Rank.ESSENTIAL if is_extreme else Rank.NAME if len(values) <= _FEW else Rank.USEFUL
            sheet.label(sheet.keyed(_text(sheet, value)), _spots(value), rank, 0.92 if len(values) <= 24 else 0.8)
        else:
            sheet.omitted += 1


def _once(values: list[_Value]) -> list[_Value]:
    """Without zeros, and with one value where a curve runs on unbroken."""
    noise = 1e-11 * max((abs(value.size) for value in values), default=0)

    def place(value: _Value, x: float) -> tuple[float, ...]:
        tip, foot = value.plot.point(x, value.size), value.plot.axis.at(x)
        return tuple(round(part, 5) for part in (tip.real, tip.imag, foot.real, foot.imag, value.size / noise / 1e11))

    values = [value for value in values if abs(value.size) > noise]
    levels = [value for value in values if value.kind == "level"]
    covered = {place(value, x) for value in levels for x in (value.curve.start, value.curve.end)}
    found: dict[tuple[float, ...], _Value] = {}
    for value in values:
        if (key := place(value, value.x)) not in covered:
            found[key] = value._replace(lean=0) if key in found else value
    return list(found.values())


def _text(sheet: Sheet, value: _Value) -> Text:
    start, end, polynomial = value.curve.piece
    if value.kind != "peak":
        return sheet.scene.short(polynomial(end if value.kind == "end" else start))
    return value.curve.peak(value.x, sheet.scene)


def _spots(value: _Value) -> list[Spot]:
    plot, curve = value.plot, value.curve
    out, along = plot.rise / abs(plot.rise) * (1 if value.size > 0 else -1), plot.axis.along
    if value.kind == "level":
        places = [curve.start + share * (curve.end - curve.start) for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
        return [(plot.point(x, value.size), out) for x in places] + [(plot.axis.at(x), -out) for x in places[:3]]
    tip, inwards = plot.point(value.x, value.size), along * (value.lean or 1)
    spots = [(tip, out), (tip, out + inwards)]
    # Away from a crowded joint, along the curve that the value belongs to.
    for distance in (2.5, 6) if value.lean else ():
        x = value.x + value.lean * min(distance * plot.axis.span / plot.axis.length, (curve.end - curve.start) / 4)
        spots.append((plot.point(x, curve(x) if curve(x) * value.size > 0 else 0), out + inwards))
    spots += [(tip, out - inwards), (tip, -inwards)]
    foot = plot.axis.at(value.x)
    return [*spots, (foot, inwards - out)] if abs(tip - foot) < 4 else spots
