"""Each load in words."""

from classical.exact import Exact, Polynomial
from classical.mechanics.phrase import Phrase
from classical.model import (
    Couple,
    Distributed,
    Force,
    Load,
    Misfit,
    Settlement,
    Temperature,
)
from classical.quantities import dimension as dim
from classical.report.maths.nodes import Math, Sign, row
from classical.report.narration.page import Page


def angle(page: Page, degrees: Exact) -> Math:
    return row(page.notation.value(degrees), Sign("°"))


def describe_load(page: Page, load: Load) -> Phrase:
    amount = page.notation.amount
    if isinstance(load, Misfit):
        sign = page.structure.assumptions.sign(load.size) or 1
        key = "opening.too_long" if sign == 1 else "opening.too_short"
        return Phrase(key, member=load.member, size=amount(load.size * sign, dim.LENGTH))
    if isinstance(load, Temperature):
        return _temperature(page, load)
    if isinstance(load.direction, Exact):
        way = Phrase("opening.at_angle", angle=angle(page, load.direction))
    else:
        way = Phrase(f"opening.{load.direction}")
    if isinstance(load, Force | Couple):
        if load.member is not None and load.at is not None:
            start = page.structure.spans[load.member].start
            place = Phrase("opening.on_member", member=load.member, at=amount(load.at, dim.LENGTH), start=start)
        else:
            place = Phrase("opening.at_node", node=load.node)
        key, dimension = ("force", dim.FORCE) if isinstance(load, Force) else ("couple", dim.MOMENT)
        return Phrase(f"opening.{key}", size=amount(load.size, dimension), way=way, place=place)
    if isinstance(load, Distributed):
        return _distributed(page, load, way)
    key, dimension = ("settlement", dim.LENGTH) if isinstance(load, Settlement) else ("rotation", dim.ROTATION)
    return Phrase(f"opening.{key}", node=load.support, size=amount(load.size, dimension), way=way)


def _temperature(page: Page, load: Temperature) -> Phrase:
    top, bottom = (angle(page, rise) for rise in load.faces)
    if top == bottom:
        return Phrase("opening.heat", member=load.member, rise=top)
    return Phrase("opening.gradient", member=load.member, top=top, bottom=bottom)


def _distributed(page: Page, load: Distributed, way: Phrase) -> Phrase:
    n, span = page.notation, page.structure.spans[load.member]
    if load.start is None and load.end is None:
        place = Phrase("opening.whole", member=span.name)
    else:
        first, last = n.value(load.start or span.stations[0]), n.amount(load.end or span.length, dim.LENGTH)
        place = Phrase("opening.part", member=span.name, first=first, last=last, start=span.start)
    if load.per == "projection":
        way = Phrase("opening.projected", way=way)
    if isinstance(load.size, tuple):
        first, last = (n.amount(size, dim.FORCE_PER_LENGTH) for size in load.size)
        return Phrase("opening.linear", first=first, last=last, way=way, place=place)
    if "x" in load.size.symbols:
        return Phrase(
            "opening.polynomial", size=n.polynomial(Polynomial.of(load.size)), start=span.start, way=way, place=place
        )
    return Phrase("opening.uniform", size=n.amount(load.size, dim.FORCE_PER_LENGTH), way=way, place=place)
