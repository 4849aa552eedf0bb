"""Diagrams of N, V and M on the structure, and the forces in a truss's bars."""

from collections.abc import Mapping

from classical.exact import Exact, Piecewise
from classical.mechanics.phrase import Phrase
from classical.report.figures.canvas import THIN
from classical.report.figures.curves import Curve
from classical.report.figures.ordinates import Plot, draw_plots
from classical.report.figures.placement import Rank
from classical.report.figures.plane import RIGHT
from classical.report.figures.sheet import Sheet
from classical.report.figures.skeleton import draw_hinges, draw_members, draw_supports, name_nodes
from classical.report.maths.nodes import Digits, Letter, Sign, row

_BARS = {1: ("tension", 0.35), -1: ("compression", 1.05), 0: ("unloaded", THIN)}


def trace(sheet: Sheet, member: str, function: Piecewise) -> list[Curve]:
    steps = max(4, min(24, int(sheet.axes[member].length / 2)))
    return [Curve(piece, sheet.sample, steps) for piece in function.merged()]


def draw_diagram(
    sheet: Sheet, component: str, functions: Mapping[str, Piecewise], peaks: bool, on_tension_side: bool
) -> None:
    curves = {name: trace(sheet, name, function) for name, function in functions.items() if function}
    largest = max((curve.largest for pieces in curves.values() for curve in pieces), default=0)
    height = 14 * sheet.reach if sheet.scene.is_level else min(13 * sheet.reach, max(0.27 * sheet.spacing, 2))
    if component == "N":
        height *= 0.7
    plots = []
    for name, pieces in curves.items() if largest else ():
        axis = sheet.axes[name]
        side = axis.upper if component != "M" else -axis.normal if on_tension_side else axis.normal
        plots.append(Plot(axis, pieces, side * height / largest))
    draw_plots(sheet, plots, peaks)
    draw_members(sheet)
    if not plots:
        longest = max(sheet.axes.values(), key=lambda axis: axis.length)
        sheet.label((row(Letter(component), Sign("="), Digits("0")),), longest.spots(longest.upper))
    if sheet.spacing > 18 or sheet.scene.is_level:
        name_nodes(sheet, Rank.SPARE)


def draw_bar_forces(sheet: Sheet, forces: Mapping[str, Exact]) -> None:
    """Struts are stout, ties slender and idle bars dashed."""
    sizes = {name: sheet.sample(force) for name, force in forces.items()}
    signs = {name: (size > 0) - (size < 0) for name, size in sizes.items()}
    for name, axis in sheet.axes.items():
        if name in signs:
            sheet.line([axis.start, axis.end], _BARS[signs[name]][1] * max(sheet.symbols, 0.6), dashed=not signs[name])
        else:
            sheet.line([axis.start, axis.end], 0.65, grey=True)
    draw_hinges(sheet)
    draw_supports(sheet, sheet.problem.supports)
    for place, name in enumerate(sorted(sizes, key=lambda name: -abs(sizes[name]))):
        axis, text = sheet.axes[name], sheet.keyed(sheet.scene.short(forces[name]))
        if place < 2 or axis.length > 8:
            rank = Rank.ESSENTIAL if place < 2 or sheet.spacing > 24 else Rank.USEFUL
            sheet.label(text, axis.spots(-sheet.inner(name)), rank, 0.92 if sheet.spacing > 24 else 0.75)
        else:
            sheet.omitted += 1
    if sheet.spacing > 24:
        name_nodes(sheet, Rank.SPARE)
    _draw_key(sheet, sorted(set(signs.values()), key=list(_BARS).index))


def _draw_key(sheet: Sheet, signs: list[int]) -> None:
    sheet.settle()
    words = [sheet.scene.notation.say(Phrase(f"figures.{_BARS[sign][0]}")) for sign in signs]
    widths = [0.85 * sheet.width_of(word) + 10 for word in words]
    point = complex(2 - sum(widths) / 2, sheet.obstacles.bounds.bottom - 5)
    for sign, word, width in zip(signs, words, widths, strict=True):
        sheet.line([point, point + 5], _BARS[sign][1], dashed=not sign)
        sheet.label(word, [(point + 5.4, RIGHT)], size=0.85)
        point += width
