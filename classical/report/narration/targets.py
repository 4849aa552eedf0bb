"""Results and places in words."""

from classical.exact import Exact
from classical.mechanics.phrase import Phrase
from classical.mechanics.span import Span
from classical.model import Target
from classical.quantities.dimension import LENGTH
from classical.report.narration.page import Page

LETTERS = {"fx": "H", "fy": "V", "mz": "M", "ux": "u", "uy": "v", "rz": "theta"}


def describe(page: Page, target: Target) -> Phrase:
    """What a `find` entry or a redundant is, in words."""
    if target.on_node:
        return Phrase(f"targets.{target.component}", node=target.owner)
    span = page.structure.spans[target.owner]
    side, _, component = target.component.rpartition(".")
    if side:
        return Phrase(f"targets.end_{component}", member=span.name, node=span.nodes[side == "end"])
    if target.at is None:
        return Phrase("targets.bar", member=span.name)
    return Phrase(f"targets.{component}", place=place_on(page, span, target.at))


def place_on(page: Page, span: Span, at: Exact) -> Phrase:
    if not at or at == span.length:
        return Phrase("targets.at_end", member=span.name, node=span.nodes[bool(at)])
    return Phrase("targets.within", member=span.name, at=page.notation.amount(at, LENGTH), start=span.start)
