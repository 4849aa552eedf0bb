"""Diagrams of N, V and M on the structure."""

from collections.abc import Mapping

from classical.exact import Piecewise
from classical.report.figures.bars import draw_bar_forces
from classical.report.figures.curves import Curve
from classical.report.figures.lattice import is_lattice
from classical.report.figures.ordinates import Plot, draw_plots
from classical.report.figures.placement import Rank
from classical.report.figures.sheet import Sheet
from classical.report.figures.skeleton import draw_members, name_nodes
from classical.report.maths.nodes import Digits, Letter, Sign, row

_LATTICE = 2.8  # millimetres: the highest ordinate between members that meet sharply


def trace(sheet: Sheet, member: str, function: Piecewise) -> list[Curve]:
    steps = max(4, min(24, int(sheet.axes[member].length / 2)))
    return [Curve(piece, sheet.sample, steps) for piece in function.merged()]


def draw_diagram(
    sheet: Sheet, component: str, functions: Mapping[str, Piecewise], peaks: bool, on_tension_side: bool
) -> None:
    if component == "N" and _is_trusslike(sheet, functions):
        draw_bar_forces(sheet, {name: function.polynomials[0][0] for name, function in functions.items()})
        return
    curves = {name: trace(sheet, name, function) for name, function in functions.items() if function}
    largest = max((curve.largest for pieces in curves.values() for curve in pieces), default=0)
    height = 14 * sheet.reach if sheet.scene.is_level else min(13 * sheet.reach, max(0.27 * sheet.spacing, 2))
    if component == "N":
        height *= 0.7
    elif is_lattice(sheet.scene.structure):
        height = min(height, _LATTICE)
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


def _is_trusslike(sheet: Sheet, functions: Mapping[str, Piecewise]) -> bool:
    """Whether one number gives each member's axial force, among members so placed that plots would bury them."""
    spans = sheet.scene.structure.spans.values()
    webbed = any(all(span.hinged) for span in spans) or (len(spans) > 8 and sheet.spacing < 24)
    steady = all(len(function.merged()) == 1 and function.polynomials[0].degree < 1 for function in functions.values())
    return webbed and steady and any(functions.values()) and not sheet.scene.is_level
