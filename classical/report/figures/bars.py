"""The forces in a truss's bars: struts are stout, ties slender and idle bars dashed."""

from collections.abc import Mapping

from classical.exact import Exact
from classical.mechanics.phrase import Phrase
from classical.report.figures.canvas import THICK, THIN
from classical.report.figures.placement import Rank
from classical.report.figures.plane import RIGHT, Box, crossing, meets
from classical.report.figures.sheet import Axis, Sheet
from classical.report.figures.skeleton import draw_hinges, name_nodes
from classical.report.text import Text

_KINDS = {1: ("tension", 0.35), -1: ("compression", 1.0), 0: ("unloaded", THIN)}
_SHORTEST = 7.0  # bar that is labelled, unless its force is the largest of its kind


def draw_bar_forces(sheet: Sheet, forces: Mapping[str, Exact]) -> None:
    sizes = {name: sheet.sample(force) for name, force in forces.items()}
    signs = {name: (size > 0) - (size < 0) for name, size in sizes.items()}
    order = sorted(sizes, key=sizes.__getitem__)
    roomy, gaps = sheet.spacing > 24, list[Box]()
    size = 0.92 if roomy else 0.75
    for name, axis in sheet.axes.items():
        if name not in forces:
            sheet.line([axis.start, axis.end], THICK, grey=True)
            continue
        stretches, is_extreme = [(axis.start, axis.end)], name in (order[0], order[-1])
        if is_extreme or axis.length > _SHORTEST:
            text = sheet.keyed(sheet.scene.short(forces[name]))
            spots = axis.spots(-sheet.inner(name))
            if text and (gap := _gap_for(sheet, axis, text, size, gaps)):
                stretches, spots = [(axis.start, gap[0]), (gap[1], axis.end)], [(sum(gap) / 2, 0j)]
            sheet.label(text, spots, Rank.ESSENTIAL if is_extreme or roomy else Rank.USEFUL, size)
        else:
            sheet.omitted += 1
        for stretch in stretches:
            sheet.line(stretch, _KINDS[signs[name]][1] * max(sheet.symbols, 0.5), dashed=not signs[name])
    draw_hinges(sheet)
    if sheet.spacing > 14:
        name_nodes(sheet, Rank.SPARE)
    _draw_key(sheet, [sign for sign in _KINDS if sign in signs.values()])


def _gap_for(sheet: Sheet, axis: Axis, text: Text, size: float, gaps: list[Box]) -> tuple[complex, complex] | None:
    """In a crowded web, a label beside one bar is beside the next as well, so it goes in a break in its own bar."""
    others = [other for other in sheet.axes.values() if other is not axis]
    crossed = any(crossing(axis.start, axis.end, other.start, other.end) for other in others)
    if abs(axis.along.imag) < 0.4 or axis.length < 1.5 * _SHORTEST or (sheet.spacing > 24 and not crossed):
        return None
    corner = complex(size * sheet.width_of(text) / 2 + 0.6, 0.6 * size * sheet.format.type + 0.6)
    half = corner.imag / abs(axis.along.imag) * axis.along
    for share in (0.28, 0.72) if crossed else (0.5, 0.38, 0.62):
        middle = axis.at(share * axis.span)
        box = Box.around((middle - corner, middle + corner))
        clear = not any(meets(other.start, other.end, box) for other in others)
        if clear and not any(box.overlaps(other) for other in gaps):
            gaps.append(Box.around((middle - corner - 0.7, middle + corner + 0.7)))
            return middle - half, middle + half
    return None


def _draw_key(sheet: Sheet, signs: list[int]) -> None:
    sheet.settle()
    words = [sheet.scene.notation.say(Phrase(f"figures.{_KINDS[sign][0]}")) for sign in signs]
    widths = [0.85 * sheet.width_of(word) + 10 for word in words]
    point = complex(2 - sum(widths) / 2, sheet.obstacles.bounds.bottom - 5)
    for sign, word, width in zip(signs, words, widths, strict=True):
        sheet.line([point, point + 5], _KINDS[sign][1] * max(sheet.symbols, 0.5), dashed=not sign)
        sheet.label(word, [(point + 5.4, RIGHT)], size=0.85)
        point += width
