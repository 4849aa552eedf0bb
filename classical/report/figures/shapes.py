"""What a figure is made of. Lengths are millimetres on the page, from the bottom left corner, y up."""

from dataclasses import dataclass
from typing import Literal

from classical.report.text import Text

Point = tuple[float, float]
Fill = Literal["none", "white", "light", "grey", "black"]

SHADES = {"white": 0, "light": 12, "grey": 40, "black": 100}  # per cent of ink
GREY_LINE = 50
DASH = (1.0, 0.9)  # on, off


@dataclass(frozen=True)
class Path:
    points: tuple[Point, ...]
    width: float = 0.25  # 0 draws no line
    dashed: bool = False
    grey: bool = False
    closed: bool = False
    fill: Fill = "none"


@dataclass(frozen=True)
class Disc:
    centre: Point
    radius: float
    width: float = 0.25
    fill: Fill = "white"


@dataclass(frozen=True)
class Label:
    centre: Point
    text: Text
    size: float = 3.0


Shape = Path | Disc | Label


@dataclass(frozen=True)
class Drawing:
    width: float
    height: float
    shapes: tuple[Shape, ...]


def spell(length: float) -> str:
    """A length as the writers print it, to a hundredth of a millimetre."""
    return f"{round(length, 2) + 0.0:g}"
