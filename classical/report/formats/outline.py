"""The numbers of steps and figures, which are the same in every format."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from classical.report.blocks import Block, Document, Figure, Figures, Heading
from classical.report.text import Strong


def numbered(document: Document) -> Iterator[tuple[Block, str]]:
    """Each block with its step's number, if it opens one. Captions come with their figure's number in front."""
    steps, figures = count(1), count(1)
    word = document.labels.get("figure", "Figure")

    def captioned(figure: Figure) -> Figure:
        if not figure.caption:
            return figure
        return replace(figure, caption=(Strong((f"{word}\N{NO-BREAK SPACE}{next(figures)}.",)), " ", *figure.caption))

    for block in document.blocks:
        match block:
            case Heading(level=1):
                steps = count(1)
                yield block, ""
            case Heading(level=2):
                yield block, str(next(steps))
            case Figure():
                yield Figures((captioned(block),)), ""
            case Figures(items):
                yield Figures(tuple(map(captioned, items))), ""
            case _:
                yield block, ""
