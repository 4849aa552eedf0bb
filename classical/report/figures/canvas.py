"""An endless page to draw on, which places labels last and is then cut to what it holds."""

from collections.abc import Callable, Sequence
from math import inf
from typing import NamedTuple

from classical.report.figures.lettering import extent
from classical.report.figures.obstacles import Obstacles
from classical.report.figures.placement import Place, Rank, Spot, beside, led
from classical.report.figures.plane import Box
from classical.report.figures.shapes import Disc, Drawing, Fill, Label, Path, Point, Shape
from classical.report.text import Text

HAIR, THIN, MEDIUM, THICK = 0.13, 0.25, 0.35, 0.65
_MARGIN = 1.0
_WORD_SPACE = 0.7  # kept beside a label, so that two in a row are not read as one
_PATIENCE = 12  # labels that find no room even with a leader, before the rest stop looking so far


class Format(NamedTuple):
    """The most that a figure may measure, and the size of its type."""

    width: float
    height: float
    type: float


FULL, SMALL = Format(160, 118, 3.1), Format(78, 90, 2.7)


class _Line(NamedTuple):
    points: Sequence[complex]
    style: tuple[float, bool, bool, bool, Fill]


class _Request(NamedTuple):
    rank: Rank
    text: Text
    spots: Sequence[Spot]
    size: float


class Canvas:
    def __init__(self, format: Format) -> None:
        self.format = format
        self.obstacles = Obstacles()
        self.omitted = 0  # labels that matter and found no room
        self.middle: float | None = None  # kept in the middle where there is room, so that stacked figures line up
        self._areas: list[_Line] = []
        self._lines: list[_Line] = []
        self._discs: list[tuple[complex, float, float, Fill]] = []
        self._labels: list[tuple[complex, Text, float]] = []
        self._requests: list[_Request] = []

    def line(
        self,
        points: Sequence[complex],
        width: float = THIN,
        *,
        dashed: bool = False,
        grey: bool = False,
        fill: Fill | None = None,
    ) -> None:
        """An open line or, given a fill, a closed outline."""
        self._lines.append(_Line(points, (width, dashed, grey, fill is not None, fill or "none")))
        self.obstacles.add("line", Box.around(points, width / 2), [*points, points[0]] if fill else points)

    def strokes(self, pairs: Sequence[Sequence[complex]], width: float = HAIR) -> None:
        """Lines so close together, as in hatching, that no label fits among them."""
        self._lines += [_Line(pair, (width, False, False, False, "none")) for pair in pairs]
        self.obstacles.add("block", Box.around(point for pair in pairs for point in pair))

    def area(self, outline: Sequence[complex], fill: Fill = "light") -> None:
        """Shading, beneath every line. Labels keep out of it if they can, even when it has no fill."""
        if fill != "none":
            self._areas.append(_Line(outline, (0, False, False, True, fill)))
        self.obstacles.add("area", Box.around(outline), outline)

    def disc(self, centre: complex, radius: float, width: float = THIN, fill: Fill = "white") -> None:
        """A circle, above every line."""
        self._discs.append((centre, radius, width, fill))
        self.obstacles.add("block", Box.around([centre], radius))

    def label(self, text: Text, spots: Sequence[Spot], rank: Rank = Rank.ESSENTIAL, size: float = 1.0) -> None:
        """Ask for a label at the first of these spots that is free."""
        if text:
            self._requests.append(_Request(rank, text, spots, size * self.format.type))

    def width_of(self, text: Text) -> float:
        return extent(text)[0] * self.format.type

    def settle(self) -> None:
        """Place the labels asked for so far."""
        failures = 0
        for rank, text, spots, size in sorted(self._requests, key=lambda request: request.rank):
            width, height = extent(text)
            room = width * size, height * size
            # A long label must find a place within the page. For a short one, the drawing shrinks.
            self.obstacles.page = self.format.width - 2 * _MARGIN if room[0] > self.format.width / 4 else inf
            place = beside(self.obstacles, spots, room)
            if place is None and rank <= Rank.NAME and failures < _PATIENCE:
                place = led(self.obstacles, spots[0], room)
                failures += place is None
            if place is None:
                self.omitted += rank < Rank.SPARE
            else:
                self._put(text, size, place)
        self._requests.clear()

    def _put(self, text: Text, size: float, place: Place) -> None:
        self._labels.append((place.box.centre, text, size))
        left, bottom, right, top = place.box
        self.obstacles.add("label", Box(left - _WORD_SPACE, bottom, right + _WORD_SPACE, top))
        if place.leader:
            self.line(place.leader, HAIR)

    @property
    def excess(self) -> float:
        """How many times too large the figure is; 1 or less if it fits."""
        self.settle()
        bounds, most = self.obstacles.bounds, self.format
        return max(bounds.width / (most.width - 2 * _MARGIN), bounds.height / (most.height - 2 * _MARGIN))

    def drawing(self) -> Drawing:
        """The finished figure, reduced as a whole if it is still too large."""
        zoom = 1 / max(self.excess, 1)
        left, bottom, right, top = self.obstacles.bounds
        if self.middle is not None:
            half = max(self.middle - left, right - self.middle)
            if 2 * (half + _MARGIN) <= self.format.width:
                left, right = self.middle - half, self.middle + half

        def moved(point: complex) -> Point:
            return (point.real - left) * zoom + _MARGIN, (point.imag - bottom) * zoom + _MARGIN

        shapes: list[Shape] = [Path(tuple(map(moved, points)), *style) for points, style in self._areas + self._lines]
        shapes += [Disc(moved(centre), radius * zoom, width, fill) for centre, radius, width, fill in self._discs]
        shapes += [Label(moved(centre), text, size * zoom) for centre, text, size in self._labels]
        width, height = moved(complex(right, top))
        return Drawing(min(width + _MARGIN, self.format.width), height + _MARGIN, tuple(shapes))


def fitted(draw: Callable[[float], Canvas]) -> Drawing:
    """Draw at a zoom of 1, and again smaller while the figure is too large, since type and symbols do not shrink."""
    zoom, canvas = 1.0, draw(1.0)
    for _ in range(3):
        if (excess := canvas.excess) <= 1:
            break
        zoom = max(zoom * 0.98 / excess**1.6, 0.55)
        canvas = draw(zoom)
    return canvas.drawing()
