"""A page being written: what every narration uses to turn working into blocks."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, TypeVar

from classical.exact import ONE, ZERO, Exact, Linear, Piecewise
from classical.exact.formula import Formula, Name
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Structure
from classical.methods.common.working import Quantity
from classical.quantities.dimension import BENDING_RIGIDITY, FORCE, MOMENT, NUMBER, Dimension
from classical.report.blocks import (
    Block,
    Bullets,
    Document,
    Equations,
    Figure,
    Figures,
    Heading,
    Line,
    Paragraph,
    Table,
)
from classical.report.figures.shapes import Drawing
from classical.report.maths.chains import with_true_relations
from classical.report.maths.nodes import Math, Row, Sign, row
from classical.report.maths.plain import plain
from classical.report.narration.folding import folded
from classical.report.narration.omissions import with_note
from classical.report.notation import Notation
from classical.report.style import Style
from classical.report.text import Text

if TYPE_CHECKING:
    from classical.report.figures.illustrator import Illustrator

Item = TypeVar("Item")
Cell = str | Math | Text | Phrase | Exact | Name | None
Sketch = tuple[Callable[["Illustrator"], Drawing], Phrase | None]

_LARGE = 16  # members; beyond this a solution is summarised
_EXAMPLES = 2  # of a repeated step, in a summary
_ROWS = 60  # of a table, in a summary


class Page:
    def __init__(self, structure: Structure, style: Style, illustrated: bool = True, abridged: bool = False) -> None:
        self.structure, self.style, self.illustrated = structure, style, illustrated
        self.notation = Notation(style.lang, style.digits, structure.problem.units, style.templates, abridged)
        self.blocks: list[Block] = []
        self.told: set[str] = set()  # the keys of what is said only once
        self._equations = 0

    @cached_property
    def draw(self) -> Illustrator:
        from classical.report.figures.illustrator import Illustrator

        return Illustrator(self.structure, self.notation, self.style.moments_on)

    @cached_property
    def brief(self) -> bool:
        """Whether repeated steps are shown by example, with their results in a table."""
        size = len(self.structure.spans) // (2 if self.structure.is_truss else 1)
        return self.style.detail == "brief" or (self.style.detail == "auto" and size > _LARGE)

    @cached_property
    def rigidity(self) -> Exact:
        """The symbolic factor, such as EI, that every member's rigidity shares and that is kept outside; else 1."""
        spans = self.structure.spans.values()
        found = [size for span in spans for size in (span.EI, span.EA, span.GAs) if size is not None]
        found += [restraint.stiffness for restraint in self.structure.restraints.values() if restraint.stiffness]
        shared = ONE
        for factor, power in found[0].factors()[1]:
            if (
                power > 0
                and factor.symbols
                and all((size / factor**power).symbols.isdisjoint(factor.symbols) for size in found)
            ):
                shared *= factor**power
        return shared

    def document(self, title: str, subtitle: str = "") -> Document:
        blocks = tuple(self.blocks)
        if self.notation.has_omitted:
            blocks = with_note(blocks, self.text(Phrase("working.omitted_why")))
        return Document(title, blocks, subtitle, self.style.lang, self.notation.section("page"))

    def titled(self, kind: Phrase) -> Document:
        """Under the problem's title, if it has one."""
        title, subtitle = self.structure.problem.title, self.notation.plain(kind)
        return self.document(title, subtitle) if title else self.document(subtitle)

    def text(self, cell: Cell) -> Text:
        if isinstance(cell, Phrase):
            return self.notation.say(cell)
        if isinstance(cell, Exact):
            return (self.notation.value(cell),)
        if isinstance(cell, Name):
            return (self.notation.name(cell),)
        if cell is None:
            return ()
        return cell if isinstance(cell, tuple) else (cell,)

    def capitalised(self, phrase: Phrase) -> Text:
        """For a phrase that opens with the wording's own words, never with a user's name."""
        first, *rest = self.text(phrase)
        return (first[:1].upper() + first[1:] if isinstance(first, str) else first, *rest)

    def part(self, key: str, /, **gaps: object) -> None:
        self.blocks.append(Heading(self.text(Phrase(key, **gaps)), 1))

    def step(self, key: str, /, **gaps: object) -> None:
        self.blocks.append(Heading(self.text(Phrase(key, **gaps))))

    def say(self, key: str, /, **gaps: object) -> None:
        self.paragraph(Phrase(key, **gaps))

    def once(self, key: str) -> Phrase | None:
        """An explanation, unless the reader has had it already."""
        is_new = key not in self.told
        self.told.add(key)
        return Phrase(key) if is_new else None

    def paragraph(self, *sentences: Cell) -> None:
        texts = [text for sentence in sentences if (text := self.text(sentence))]
        if texts:
            self.blocks.append(Paragraph(tuple(part for text in texts for part in (" ", *text))[1:]))

    def bullets(self, items: Iterable[Cell]) -> None:
        if texts := tuple(map(self.text, items)):
            self.blocks.append(Bullets(texts))

    def lines(self, lines: Iterable[Math | Line]) -> None:
        given = (line if isinstance(line, Line) else Line(line) for line in lines)
        if found := tuple(replace(line, math=with_true_relations(line.math)) for line in given):
            self.blocks.append(Equations(found))

    def numbered(self, math: Math) -> Line:
        self._equations += 1
        return Line(math, str(self._equations))

    def table(
        self, header: Sequence[Cell], rows: Iterable[Sequence[Cell]], align: str = "", rules: Sequence[int] = ()
    ) -> None:
        """In a summary, a long table is cut short and says so. `rows` is read no further than it is printed."""
        rows = iter(rows)
        kept = tuple(tuple(map(self.text, cells)) for cells in islice(rows, _ROWS if self.brief else None))
        is_cut = next(rows, None) is not None
        if kept:
            lines = () if is_cut else tuple(rule % len(kept) for rule in rules)
            table = Table(tuple(map(self.text, header)), kept, align, lines)
            self.blocks.append(folded(table) if self.brief else table)
        if is_cut:
            self.say("working.rows_left_out")

    def figure(self, sketch: Callable[[Illustrator], Drawing], caption: Phrase | None = None) -> None:
        """`sketch` is called only for formats that show figures."""
        self.figures([(sketch, caption)])

    def figures(self, sketches: Iterable[Sketch]) -> None:
        if self.illustrated and (
            items := tuple(Figure(sketch(self.draw), self.text(caption)) for sketch, caption in sketches)
        ):
            self.blocks.append(items[0] if len(items) == 1 else Figures(items))

    def examples(self, items: Sequence[Item], most: int = _EXAMPLES) -> Sequence[Item]:
        """All the items, or the first few in a summary; follow them with `left_out`."""
        return items[:most] if self.brief else items

    def left_out(self, items: Sequence[object], most: int = _EXAMPLES) -> bool:
        if self.brief and len(items) > most:
            self.say("working.left_out", count=len(items) - most)
            return True
        return False

    def heading_of(self, label: Cell, dimension: Dimension, values: Iterable[Exact] = ()) -> Text:
        """A column's heading, with its unit unless the values carry symbols."""
        unit = self.notation.unit(dimension, next((value for value in values if value.symbols), None))
        return self.text(label) if unit == Row(()) else (*self.text(label), " (", unit, ")")

    def force_heading(self, label: Cell, component: str, curves: Iterable[Piecewise]) -> Text:
        """The heading over formulas or a diagram of N, V or M."""
        sizes = (size for curve in curves for piece in curve.polynomials for size in piece.coefficients)
        return self.heading_of(label, MOMENT if component == "M" else FORCE, sizes)

    def worked(self, quantity: Quantity, values: Mapping[Name, Exact], letters: bool = True) -> Math:
        """Name = formula = numbers put in = result."""
        return self.evaluated(
            self.notation.name(quantity.name), quantity.formula, values, quantity.value, quantity.dimension, letters
        )

    def evaluated(
        self,
        left: Math,
        formula: Formula | None,
        values: Mapping[Name, Exact],
        value: Exact,
        dimension: Dimension,
        letters: bool = True,
    ) -> Math:
        n = self.notation
        steps = []
        if formula is not None:
            steps = [n.formula(formula)] if letters else []
            steps.append(n.formula(formula, values))
        results = (plain(n.value(value)), plain(n.handy(value)))
        return n.outcome(n.chain(left, *(step for step in steps if plain(step) not in results)), value, dimension)

    def solved(self, quantity: Quantity, outside: Exact = ONE) -> Math:
        """An unknown's value, with a rigidity kept beside its name: EIθ_B = 17600/21 ≈ 838.1."""
        n = self.notation.for_key_result(quantity.value)
        if outside == 1 or not (quantity.value * outside).symbols.isdisjoint(outside.symbols):
            return row(n.name(quantity.name), n.result(quantity.value, quantity.dimension))
        rigidity = FORCE if self.structure.is_truss else BENDING_RIGIDITY
        dimension = quantity.dimension * rigidity if str(outside) in ("EI", "E*I", "EA", "A*E") else NUMBER
        return row(n.linear(Linear.of(quantity.name) * outside, outside), n.result(quantity.value * outside, dimension))

    def directed(self, value: Exact, dimension: Dimension, arrows: str, short: bool = False, key: bool = False) -> Math:
        """A size and its direction: 400 kgf ←. `arrows` holds the positive arrow, then the negative."""
        sign = self.structure.assumptions.sign(value) or 1
        size = value * sign
        n = self.notation.for_key_result(size) if key else self.notation
        shown = n.short(size) if short else n.amount(size, dimension)
        return row(shown, Sign(arrows[sign < 0])) if value != ZERO else self.notation.value(value)
