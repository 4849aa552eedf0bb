"""What is on the page already, filed in a grid so that a label looks only at its neighbours."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import inf
from typing import Literal, NamedTuple

from classical.report.figures.plane import Box, crossing, encloses, meets

_CELL = 16.0

# A label never lies on a line, a block or another label. It lies within a shaded area only for want of room.
Kind = Literal["line", "block", "label", "area"]


class Obstacle(NamedTuple):
    kind: Kind
    box: Box
    points: Sequence[complex] = ()


class Obstacles:
    def __init__(self) -> None:
        self.page = inf  # the width beyond which nothing may stretch the figure
        self._left = self._bottom = inf
        self._right = self._top = -inf
        self._cells: defaultdict[tuple[int, int], list[Obstacle]] = defaultdict(list)

    def add(self, kind: Kind, box: Box, points: Sequence[complex] = ()) -> None:
        obstacle = Obstacle(kind, box, points)
        left, bottom, right, top = box
        if left < self._left:
            self._left = left
        if right > self._right:
            self._right = right
        if bottom < self._bottom:
            self._bottom = bottom
        if top > self._top:
            self._top = top
        for cell in _cells(box):
            self._cells[cell].append(obstacle)

    @property
    def bounds(self) -> Box:
        return Box(self._left, self._bottom, self._right, self._top)

    def blocked(self, box: Box) -> bool:
        if box.left < min(self._left, self._right - self.page) or box.right > max(self._right, self._left + self.page):
            return True
        for kind, _, points in self._near(box):
            if kind == "line":
                for a, b in pairwise(points):
                    if meets(a, b, box):
                        return True
            elif kind != "area":
                return True
        return False

    def shaded(self, box: Box) -> bool:
        return any(kind == "area" and encloses(points, box.centre) for kind, _, points in self._near(box))

    def crossings(self, start: complex, end: complex) -> int | None:
        """How many lines a leader would cross; None if it would strike a label."""
        count = 0
        for kind, box, points in {id(found): found for found in self._near(Box.around((start, end)))}.values():
            if kind == "label" and meets(start, end, box):
                return None
            if kind == "line":
                count += sum(crossing(start, end, a, b) for a, b in pairwise(points))
        return count

    def _near(self, box: Box) -> Iterator[Obstacle]:
        left, bottom, right, top = box
        for cell in _cells(box):
            for obstacle in self._cells.get(cell, ()):
                other = obstacle[1]
                if other[0] < right and other[2] > left and other[1] < top and other[3] > bottom:
                    yield obstacle


def _cells(box: Box) -> list[tuple[int, int]]:
    rows = range(int(box[1] // _CELL), int(box[3] // _CELL) + 1)
    return [(column, row) for column in range(int(box[0] // _CELL), int(box[2] // _CELL) + 1) for row in rows]
