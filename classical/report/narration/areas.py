"""The M/EI diagram by parts, and its table of areas and centroids."""

from collections.abc import Sequence

from classical.mechanics.phrase import Phrase
from classical.methods.areas import Areas, Part
from classical.methods.working import Quantity
from classical.quantities.dimension import CURVATURE, LENGTH
from classical.report.narration.beam import in_unknowns
from classical.report.narration.equations import listing
from classical.report.narration.page import Cell, Page

_SHAPES = ("rectangle", "triangle", "parabola", "cubic")
_DRAWN = 14  # parts; more cannot be told apart


def narrate_parts(page: Page, areas: Areas) -> None:
    line, parts = areas.line, areas.whole
    page.step("areas.step")
    if not parts:
        page.say("areas.none")
        return
    page.paragraph(
        Phrase("areas.why"),
        Phrase("areas.from_right") if any(part.tip > part.heel for part in parts) else None,
        Phrase("areas.stretches") if len({part.heel for part in parts}) > 1 else None,
        Phrase("areas.heat") if any(part.is_thermal for part in parts) else None,
        Phrase("areas.rigid") if not all(segment.flexibility for segment in line.segments) else None,
        Phrase("areas.formulas"),
    )
    shown = [part for part in parts if areas.outline(part)]
    if 0 < len(shown) <= _DRAWN:
        drawn = [
            (line.stations[min(p.tip, p.heel)], line.stations[max(p.tip, p.heel)], areas.outline(p), page.text(p.name))
            for p in shown
        ]
        page.figure(
            lambda draw: draw.parts(drawn), Phrase("areas.figure_later" if areas.beam.redundancy else "areas.figure")
        )
    tabulate(page, areas, parts, is_solved=False)


def tabulate(page: Page, areas: Areas, parts: Sequence[Part], is_solved: bool = True) -> None:
    n, line, working = page.notation, areas.line, areas.beam.working
    values = working.values if is_solved else areas.beam.known

    def cells(part: Part) -> list[Cell]:
        first, last = sorted((part.tip, part.heel))
        shape = _SHAPES[part.degree] if part.degree < len(_SHAPES) else "spandrel"
        area = working.quantities[part.name].formula
        assert area is not None
        return [
            part.name,
            Phrase("areas.thermal" if part.is_thermal else f"areas.{shape}", degree=part.degree),
            Phrase("working.limits", first=line.stations[first], last=line.stations[last]),
            in_unknowns(page, part.height.linear(values)),
            in_unknowns(page, area.linear(values)),
            part.centroid,
        ]

    heights = [size for part in parts for size in (part.height.linear(values).constant, part.centroid)]
    is_numeric = not any(part.height.linear(values).coefficients for part in parts)
    page.table(
        [
            Phrase("areas.part"),
            Phrase("areas.shape"),
            page.heading_of(n.markup("x"), LENGTH, line.stations),
            page.heading_of(Phrase("areas.height"), CURVATURE, heights) if is_numeric else Phrase("areas.height"),
            Phrase("areas.area"),
            page.heading_of(Phrase("areas.centroid"), LENGTH, line.stations),
        ],
        map(cells, parts),
        "lllrrr",
    )


def narrate_settled(page: Page, settled: Sequence[Quantity]) -> None:
    if settled and not page.brief:
        page.say("areas.settled")
        listing(page, settled)


def narrate_cut_parts(page: Page, areas: Areas, parts: Sequence[Part]) -> None:
    """Parts that a point inside a bay has cut short."""
    if parts:
        page.say("areas.cut_short")
        tabulate(page, areas, parts)
