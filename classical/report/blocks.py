"""A document as blocks, which every format can write."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from classical.report.figures.shapes import Drawing
from classical.report.maths.nodes import Math
from classical.report.text import Text


@dataclass(frozen=True)
class Heading:
    """Level 1 opens a part. Level 2 opens a step: formats number these, and HTML reveals them one at a time."""

    text: Text
    level: int = 2


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Bullets:
    items: tuple[Text, ...]


@dataclass(frozen=True)
class Line:
    """One displayed line. The format breaks it, before a relation or a term, if it is too long."""

    math: Math
    tag: str = ""  # an equation number, printed in brackets


@dataclass(frozen=True)
class Equations:
    lines: tuple[Line, ...]


@dataclass(frozen=True)
class Table:
    """The format splits a table that is too wide, repeating its first column, and lets a long one cross pages."""

    header: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]
    align: str = ""  # l, c or r for each column; by default the first is left and the others right
    rules: tuple[int, ...] = ()  # rows with a line above them, such as a total


@dataclass(frozen=True)
class Figure:
    drawing: Drawing
    caption: Text = ()


@dataclass(frozen=True)
class Figures:
    """Side by side, as many to a row as fit."""

    items: tuple[Figure, ...]


@dataclass(frozen=True)
class Blanks:
    """Labels, each with a line to write on."""

    labels: tuple[Text, ...]


@dataclass(frozen=True)
class PageBreak:
    pass


Block = Heading | Paragraph | Bullets | Equations | Table | Figure | Figures | Blanks | PageBreak


@dataclass(frozen=True)
class Document:
    title: str
    blocks: tuple[Block, ...]
    subtitle: str = ""
    language: str = "en"
    labels: Mapping[str, str] = field(default_factory=dict)  # the wording's `page` section, for layouts
