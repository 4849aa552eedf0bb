"""A person's entries as values: in the problem's units and symbols, each tied to a step of the working."""

import re
from functools import cached_property
from typing import NamedTuple

from classical.errors import InputError
from classical.exact import ONE, Exact
from classical.exact.formula import Name
from classical.marking.glossary import Glossary, Item, OtherRouteError
from classical.marking.sheet import Entry, Sheet
from classical.mechanics.structure import Structure
from classical.model import Problem
from classical.model.measured import sized
from classical.model.symbols import resolved
from classical.model.words import DIRECTIONS, TURNS
from classical.quantities import Vocabulary, limits, quantity
from classical.quantities.dimension import BENDING_RIGIDITY, FORCE, LENGTH, Dimension
from classical.quantities.parsing import with_values
from classical.reading.source import Source

_RIGIDITY = r"E\s*[*·]?\s*[IA]|AE"
_BESIDE = [
    re.compile(rf"(?P<rigidity>{_RIGIDITY})[\s*·×._]*(?P<name>.+)"),
    re.compile(rf"(?P<name>.+?)[\s*·×]+(?P<rigidity>{_RIGIDITY})"),
]
_POINTED = re.compile(r"(.*?\S)\s*(?:\(([^\d()]+)\)|([←→↑↓↺↻])|(?<=\s)((?:ke )?[A-Za-z-]{2,}))")
_THREE_DECIMALS = re.compile(r"(?<![0-9,])[0-9]{1,3},[0-9]{3}(?![0-9,])")
_PER_UNIT = re.compile(r"(?<=\w) 1/(?=[(A-Za-z])")  # a flexibility prints as 0.002 1/kN
_BARE_I = re.compile(r"(?<![A-Za-z])I(?![A-Za-z])")  # of a relative stiffness, I/L
_AXIAL = Vocabulary("kind of axial force", {"tension": "T tensile tarik", "compression": "C compressive tekan"})
_POSITIVE = {"x": ("right", "left"), "y": ("up", "down"), "z": ("ccw", "cw"), "N": ("tension", "compression")}


class Answer(NamedTuple):
    entry: Entry
    item: Item
    value: Exact  # of the item's step
    rigidity: str = ""  # the EI of EIθ_B
    factor: Exact = ONE  # what they typed, over the step's value

    @property
    def step(self) -> Name:
        return self.item.step

    @property
    def name(self) -> str:
        return str(self.item.label)


class Reader:
    """Reads a formula in the problem's own symbols, and puts in the values that the problem gives them."""

    def __init__(self, problem: Problem, structure: Structure) -> None:
        self._problem, self._structure = problem, structure

    def number(self, text: str, dimension: Dimension | None) -> Exact:
        number = quantity(text, dimension, self._problem.units, known={*self._problem.symbols, *self._values})
        return sized(with_values(number, self._values), None, None)

    def position(self, text: str) -> Exact:
        return self.number(text, LENGTH)

    @cached_property
    def _values(self) -> dict[str, Exact]:
        """EI may be written even where it is a number, if every member has the same."""
        values = resolved(self._problem.values)
        for name in {"EI", "EA"} - self._problem.symbols - values.keys():
            sizes = {getattr(span, name) for span in self._structure.spans.values()} - {None}
            if len(sizes) == 1 and not set(name) <= self._problem.symbols:
                values[name] = sizes.pop()
        return values

    def answers(self, sheet: Sheet, glossary: Glossary) -> list[Answer]:
        """Those that are filled in. A refusal lists every fault, each with its line."""
        source, found, unknown = Source(sheet.source), list[Answer](), list[Entry]()
        taken: dict[Name, Entry] = {}

        def read(entry: Entry) -> None:
            limits.require_within(len(entry.name) + len(entry.value), limits.QUANTITY_LENGTH, "characters in an answer")
            try:
                item, rigidity = self._item(entry.name, glossary)
            except OtherRouteError:
                unknown.append(entry)
                raise
            if (first := taken.setdefault(item.identity, entry)) is not entry:
                where = f" on line {first.line}" if first.line else ""
                raise InputError(f"it is given twice, first as {first.name}{where}")
            factor = item.scale * (self.number(rigidity, None) if rigidity else 1)
            text = _THREE_DECIMALS.sub(r"\g<0>0", entry.value) if sheet.has_decimal_commas else entry.value
            if glossary.is_relative(item.step) and "I" not in self._problem.symbols:
                text = _BARE_I.sub("(1)", text)
            value = self._value(text, item, written_dimension(item, rigidity))
            found.append(Answer(entry, item, value / factor, rigidity, factor))

        try:
            with source.reporting():
                for entry in sheet.entries:
                    if entry.value:
                        source.lines[entry.name, entry.line] = entry.line
                        source.attempt((entry.name, entry.line), read, entry)
        except InputError as error:
            raise (OtherRouteError if unknown else InputError)(str(error)) from None
        return found

    def _item(self, typed: str, glossary: Glossary) -> tuple[Item, str]:
        try:
            return glossary.find(typed), ""
        except InputError:
            parts = next((found for pattern in _BESIDE if (found := pattern.fullmatch(typed))), None)
            if parts is None:
                raise
        return glossary.find(parts["name"]), "EI" if "I" in parts["rigidity"] else "EA"

    def _value(self, text: str, item: Item, dimension: Dimension | None) -> Exact:
        """Of `−21200/21 ≈ −1009.5`, the last part is the answer. `400 ←` is a size and its direction."""
        text = _PER_UNIT.sub(" rad/", re.split("[=≈]", text)[-1].strip())
        pointed = _POINTED.fullmatch(text)
        word = (pointed[2] or pointed[3] or pointed[4]) if pointed else ""
        direction = DIRECTIONS.get(word) or TURNS.get(word) or _AXIAL.get(word)
        if not pointed or direction is None or word in self._problem.symbols:
            return self.number(text, dimension)
        return self.number(pointed[1], dimension) * _sign_of(direction, item, pointed[1])


def written_dimension(item: Item, rigidity: str) -> Dimension | None:
    if not rigidity or item.dimension is None:
        return item.dimension
    return item.dimension * (BENDING_RIGIDITY if rigidity == "EI" else FORCE)


def _sign_of(direction: str, item: Item, size: str) -> Exact:
    target = item.target
    is_global = target is not None and (target.on_node or target.component.endswith(("mz", "N")))
    ways = _POSITIVE[target.component[-1]] if target and is_global else ("", "")
    if direction not in ways:
        raise InputError(f"'{direction}' is not a direction of this quantity: give its value with a sign")
    if size[0] in "-−–":
        raise InputError(f"a minus sign beside '{direction}' is ambiguous: give the sign or the direction, not both")
    return (ONE if direction == ways[0] else -ONE) * item.sense
