"""The note that owns up to formulas left out, where the reader meets the first of them."""

from collections.abc import Sequence

from classical.report.blocks import Block, Bullets, Equations, Paragraph, Table
from classical.report.maths.abridging import holds_omission
from classical.report.text import Strong, Text


def with_note(blocks: Sequence[Block], note: Text) -> tuple[Block, ...]:
    for after, block in enumerate(blocks, 1):
        if any(map(_omits, _texts(block))):
            return (*blocks[:after], Paragraph(note), *blocks[after:])
    return tuple(blocks)


def _texts(block: Block) -> Sequence[Text]:
    match block:
        case Paragraph(text):
            return [text]
        case Bullets(items):
            return items
        case Equations(lines):
            return [(line.math,) for line in lines]
        case Table(header, rows):
            return [cell for cells in (header, *rows) for cell in cells]
    return []


def _omits(text: Text) -> bool:
    return any(
        _omits(part.text) if isinstance(part, Strong) else holds_omission(part)
        for part in text
        if not isinstance(part, str)
    )
