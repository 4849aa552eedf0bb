"""A structure in floats, and a canvas that has it laid out at a scale."""

from cmath import rect
from collections.abc import Callable
from math import radians
from statistics import median
from typing import NamedTuple

from classical.exact import Exact
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Structure
from classical.quantities.dimension import Dimension
from classical.report.figures.canvas import FULL, SMALL, Canvas, fitted
from classical.report.figures.placement import Spot
from classical.report.figures.plane import DOWN, RIGHT, Box, dot, unit
from classical.report.figures.proportions import sample_of
from classical.report.figures.shapes import Drawing
from classical.report.maths.abridging import holds_omission
from classical.report.maths.nodes import Math, row
from classical.report.notation import Notation
from classical.report.text import Text

_NOTES = 0.85  # the size of type under a figure
_MOST_KEYS = 12


class Axis(NamedTuple):
    """A member's line on the page."""

    start: complex
    end: complex
    span: float  # its true length

    @property
    def along(self) -> complex:
        return unit(self.end - self.start)

    @property
    def normal(self) -> complex:
        """Local y."""
        return self.along * 1j

    @property
    def upper(self) -> complex:
        """The normal that points up the page, whichever way the member runs."""
        return -self.normal if self.normal.imag < -0.01 else self.normal

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    def at(self, x: float) -> complex:
        return self.start + (self.end - self.start) * (x / self.span)

    def spots(self, side: complex) -> list[Spot]:
        """For a label beside the member, on this side for choice."""
        shares = (0.5, 0.36, 0.64, 0.25, 0.75)
        return [(self.at(share * self.span) + 0.25 * way, way) for share in shares for way in (side, -side)]


class Scene:
    """What every figure of one structure shares."""

    def __init__(self, structure: Structure, notation: Notation) -> None:
        self.structure, self.problem, self.notation = structure, structure.problem, notation
        self.sample = sample_of(self.problem, structure.assumptions)
        self.places = {name: complex(self.sample(x), self.sample(y)) for name, (x, y) in self.problem.nodes.items()}
        self.spans = {name: self.sample(span.length) for name, span in structure.spans.items()}
        self.bounds = Box.around(self.places.values())
        self.typical = median(self.spans.values())
        self.is_level = self.bounds.height <= 1e-9 * self.bounds.width

    def short(self, number: Exact) -> Text:
        return (self.notation.short(number),)

    def amount(self, number: Exact, dimension: Dimension) -> Text:
        return (row(self.notation.short(number), self.notation.unit(dimension, number)),)

    def magnitude(self, number: Exact, dimension: Dimension) -> Text:
        """For an arrow that is drawn the way the quantity acts."""
        return self.amount(-number if self.sample(number) < 0 else number, dimension)

    def node_at(self, member: str, x: Exact | None) -> str | None:
        span = self.structure.spans[member]
        return span.start if not x else span.end if x == span.length else None

    def bearing(self, degrees: Exact) -> complex:
        return rect(1, radians(self.sample(degrees)))

    def figure(self, draw: Callable[["Sheet"], None], small: bool, roomy: bool = False) -> Drawing:
        """Have `draw` fill a sheet, at the largest scale that suits the structure and fits the page."""
        busy = roomy or len(self.spans) > 8
        if small:
            across, up, member = 60 if self.is_level or busy else 48, 50 if busy else 38, 56
        else:
            across, up, member = 130 if busy else 120, 84 if busy else 56, 96 if self.is_level or roomy else 60
        room = ((across, self.bounds.width), (up, self.bounds.height), (member, self.typical))
        scale = min(most / size for most, size in room if size)

        def attempt(zoom: float) -> Canvas:
            sheet = Sheet(self, small, scale * zoom)
            draw(sheet)
            sheet.close()
            return sheet

        return fitted(attempt)


class Sheet(Canvas):
    def __init__(self, scene: Scene, small: bool, scale: float) -> None:
        super().__init__(SMALL if small else FULL)
        self.scene, self.problem, self.sample, self.scale = scene, scene.problem, scene.sample, scale
        self.nodes = {name: (place - scene.bounds.centre) * scale for name, place in scene.places.items()}
        self.axes: dict[str, Axis] = {}
        self.taken: dict[str, list[complex]] = {name: [] for name in self.nodes}  # directions in use at each node
        for name, member in self.problem.members.items():
            axis = self.axes[name] = Axis(self.nodes[member.start], self.nodes[member.end], scene.spans[name])
            self.taken[member.start].append(axis.along)
            self.taken[member.end].append(-axis.along)
        self.supported: dict[str, list[complex]] = {}  # those of them that supports take
        self.footings: dict[str, list[complex]] = {}  # from a node to the far side of each symbol drawn there
        self.middle = 0.0
        self._keys: dict[Text, str] = {}
        self.spacing = scene.typical * scale  # the length of a typical member
        self.is_dense = self.spacing < 5 and len(self.axes) > 8  # no label could be told to belong to one member
        self.symbols = max(0.1, min(0.8 if small else 1.0, self.spacing / 15))  # the size of supports and hinges
        self.reach = (0.75 if small else 1.0) * max(0.6, min(1.0, self.spacing / 22))  # and of loads and diagrams

    def inner(self, member: str) -> complex:
        """The side of a member that faces the middle of the structure; the underside, on a beam."""
        axis = self.axes[member]
        if self.spacing < 24 and len(self.axes) > 8 and abs(axis.along.imag) > 0.5:
            # In a crowd, one side for all leaves no doubt which member a label belongs to.
            return axis.normal if axis.normal.real > 0 else -axis.normal
        inwards = (-(axis.start + axis.end) / 2 / axis.upper).real
        return axis.upper if inwards > 0.01 else -axis.upper

    def clear_of_support(self, node: str, way: complex) -> float:
        """How far one must go from a node to be past its support."""
        return max((abs(foot) for foot in self.footings.get(node, ()) if dot(unit(foot), way) > 0.9), default=0.0)

    def note(self, phrase: Phrase) -> None:
        """A line of small type under all that is drawn so far."""
        self.settle()
        foot = complex(self.obstacles.bounds.centre.real, self.obstacles.bounds.bottom - 1)
        self.label(self.scene.notation.say(phrase), [(foot, DOWN)], size=_NOTES)

    def keyed(self, formula: Text) -> Text:
        """The formula or, if it would crowd the drawing, a number under which it is written below."""
        if any(isinstance(part, Math) and holds_omission(part) for part in formula):  # the text says why
            return ()
        width = self.width_of(formula)
        if width < (26 if self.format == SMALL else 48 if len(self.axes) == 1 else 34):
            return formula
        if formula not in self._keys and len(self._keys) < _MOST_KEYS and _NOTES * width < self.format.width - 12:
            self._keys[formula] = f"[{len(self._keys) + 1}]"
        self.omitted += formula not in self._keys
        return (self._keys[formula],) if formula in self._keys else ()

    def close(self) -> None:
        """Write out the keyed formulas, and own up if a label that matters found no room."""
        self.settle()
        entries = [(f"{key} ", *formula) for formula, key in self._keys.items()]
        column = _NOTES * max(map(self.width_of, entries), default=0) + 6
        columns = max(1, min(len(entries), int((self.format.width - 2) / column)))
        bounds = self.obstacles.bounds
        corner = complex(bounds.centre.real - columns * column / 2 + 2, bounds.bottom - 4)
        for index, entry in enumerate(entries):
            line, place = divmod(index, columns)
            self.label(entry, [(corner + complex(place * column, -1.5 * self.format.type * line), RIGHT)], size=_NOTES)
        self.settle()
        if self.omitted:
            self.note(Phrase("figures.crowded"))
