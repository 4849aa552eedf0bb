"""Numbered freedoms, and the direction of each member."""

from collections.abc import Mapping

from classical.report.figures.arrows import arrow, curved_arrow
from classical.report.figures.canvas import THIN
from classical.report.figures.placement import Rank
from classical.report.figures.plane import DOWN, LEFT, RIGHT, UP
from classical.report.figures.sheet import Sheet
from classical.report.figures.skeleton import draw_hinges, name_nodes
from classical.report.maths.nodes import Letter
from classical.report.text import Text


def draw_freedoms(sheet: Sheet, numbers: Mapping[tuple[str, str], Text]) -> None:
    reach = min(10 * sheet.reach, 0.36 * sheet.spacing)
    size = 1.0 if sheet.spacing > 24 else 0.75
    for name, axis in sheet.axes.items():
        sheet.line([axis.start, axis.end], 0.6, grey=True)
        middle, barb = axis.at(0.55 * axis.span), 1.8 * sheet.symbols * axis.along
        sheet.line([middle - barb * (1 + 0.55j), middle, middle - barb * (1 - 0.55j)], THIN)
        if axis.length > 20:
            sheet.label((Letter(name),), axis.spots(sheet.inner(name)), Rank.SPARE, 0.85 * size)
    draw_hinges(sheet)
    for (node, freedom), text in numbers.items():
        point = sheet.nodes[node]
        if freedom == "rz":
            spots = curved_arrow(sheet, point, -1 + 1j, True, 0.42 * reach, 1.9)
            sheet.taken[node] += [-1 + 1j, LEFT]
        else:
            way, sides = (RIGHT, (UP, DOWN)) if freedom == "x" else (UP, (RIGHT, LEFT))
            tip = point + reach * way
            arrow(sheet, point, tip, head=min(2.3, 0.35 * reach))
            spots = [(tip, way), *((tip - way + 0.6 * side, side) for side in sides)]
            sheet.taken[node].append(way)
        if sheet.spacing > 8:
            sheet.label(text, spots, Rank.ESSENTIAL if size == 1 else Rank.USEFUL, size)
        else:
            sheet.omitted += 1
    name_nodes(sheet, Rank.SPARE)
