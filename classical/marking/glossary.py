"""Everything that can be checked in one solution, found by the name or the path that a person types."""

import re
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from classical.analysis import Analysis
from classical.errors import InputError
from classical.exact import ONE, ZERO, Exact
from classical.exact.formula import Name
from classical.exact.roots import Isolated
from classical.marking.asides import asides
from classical.marking.neighbours import Neighbours
from classical.marking.outcomes import Outcome, Peak, as_exact, value_of
from classical.marking.replay import Step, names_of
from classical.marking.spelling import Spellings
from classical.marking.synonyms import RECIPROCAL, Standard, respellings, standard_names, synonyms
from classical.mechanics.results import dimension_of
from classical.model import Target
from classical.quantities.dimension import LENGTH, Dimension
from classical.report import data

_BRANCH = re.compile(r"(?:reactions|displacements|members|find)\.(?=.+\.)", re.IGNORECASE)
_PEAK = re.compile(r"(.+)\.extremes\.(M|V|deflection)\.(max|min)(?:\.(at|amount))?")
_FACTS = ("working.", "indeterminacy.", "stresses.")


class Item(NamedTuple):
    """Something to check. Several items may stand on one step: X_1, V_B and reactions.B.fy."""

    label: Name | str  # its standard spelling, or its path
    identity: Name  # the same for every spelling of one quantity
    step: Name
    dimension: Dimension | None
    scale: Exact = ONE  # its value, over the step's
    target: Target | None = None
    sense: int = 1  # its value, over the target's


class OtherRouteError(InputError):
    """The answers do not fit this solution, though they may fit another method or route."""


class Glossary:
    """`truth` holds the right value of every step. A result that the working lacks becomes a step when it is found."""

    def __init__(self, analysis: Analysis, read_position: Callable[[str], Exact]) -> None:
        self.analysis, self.derivation, self._read_position = analysis, analysis.derivation, read_position
        self.quantities = self.derivation.working.quantities
        self.truth = dict(self.derivation.working.values)
        self.neighbours = Neighbours(self.derivation)
        self.outcomes: dict[Name, Outcome] = {}
        self.standard = {entry.unknown.name: entry for entry in standard_names(self.derivation) if self._holds(entry)}
        self.asides = {aside.name: aside for aside in asides(self.derivation)}
        known = [*self.asides, *self.standard, *self.quantities]
        self._respelled = {other: name for other, name in respellings(self.derivation) if other not in known}
        self._names = Spellings((str(name), name) for name in (*self._respelled, *known))
        self._synonyms = Spellings(synonyms(self.derivation, known))

    def find(self, typed: str) -> Item:
        if "." in typed and (name := self._names.get(typed)) is None:
            return self._at_path(typed)
        if (name := self._names.get(typed) or self._synonyms.get(typed)) is not None:
            return self.named(name)
        nearest = self._names.nearest(typed) or list(map(str, self.quantities))[:6]
        advice = f"; the nearest are {', '.join(nearest)}" if nearest else ""
        raise OtherRouteError(f"the {self.analysis.method} solution has no such quantity{advice} (--blank lists all)")

    def named(self, name: Name) -> Item:
        if name in self._respelled:
            item = self.named(self._respelled[name])
            # f_21 is its own integral, and may be listed beside f_12.
            return item._replace(label=name, identity=name if name.letter in RECIPROCAL else item.identity)
        if name in self.quantities:
            return Item(name, name, name, self.quantities[name].dimension, ONE, *self._standing(name))
        if name in self.asides:
            return self.add(name, self.asides[name].value, self.asides[name].dimension)
        _, target, sense = self.standard[name]
        item = self._result(target)
        return item._replace(label=name, identity=name, scale=item.scale * sense, sense=sense)

    def add(self, label: Name | str, outcome: Outcome, dimension: Dimension | None) -> Item:
        step = Name("", str(label))
        if (value := value_of(outcome, self.derivation.results)) is None:
            raise InputError("this problem gives it no value")
        self.outcomes[step], self.truth[step] = outcome, value
        return Item(label, step, step, dimension)

    def is_relative(self, name: Name) -> bool:
        return name.letter == "K" and self.analysis.method == "moment-distribution"

    def step_of(self, name: Name) -> Step | None:
        return next((step for step in self.derivation.working.steps if name in names_of(step)), None)

    def _holds(self, entry: Standard) -> bool:
        """Unless the method has its own use for the name, as the three-moment equation has for M_B."""
        own = self.quantities.get(entry.unknown.name)
        return own is None or own.meaning.key == entry.unknown.meaning.key or own.target == entry.target

    def _standing(self, name: Name) -> tuple[Target | None, int]:
        """The result that a quantity of the working is, and the sign between the two."""
        quantity, standard = self.quantities[name], self.standard.get(name)
        target = standard.target if standard else quantity.target
        if target is not None:
            turns = target.component.endswith(("mz", "rz"))
            usual = standard.sense if standard else self.derivation.names.sense if turns else 1
            result = value_of(target, self.derivation.results) or ZERO
            for sense in (usual, -usual):
                if quantity.value == result * sense:
                    return target, sense
        return None, 1

    @cached_property
    def _standard_for(self) -> dict[Target, Name]:
        return {entry.target: name for name, entry in self.standard.items()}

    def _result(self, target: Target) -> Item:
        """In the signs of the JSON, on the step of the working that gives it if there is one."""
        path = str(Target(target.owner, target.component, target.at))
        usual = self._standard_for.get(target)
        for name in (usual, *(name for name, quantity in self.quantities.items() if quantity.target == target)):
            if name in self.quantities and (item := self.named(name)).target == target:
                return item._replace(label=path, identity=usual or name, scale=Exact(item.sense), sense=1)
        item = self.add(path, target, dimension_of(target))
        return item._replace(identity=usual or item.identity, target=target)

    def _at_path(self, typed: str) -> Item:
        path = re.sub(r"""["']?\s*([.@])\s*["']?|["']$""", lambda found: found[1] or "", typed)
        if path.startswith("working.quantities."):
            return self.find(typed.split(".", 2)[2])
        if path.startswith(_FACTS):
            return self._fact(path)
        short = path[branch.end() :] if (branch := _BRANCH.match(path)) else path
        if found := _PEAK.fullmatch(short):
            curve = self._target(f"{found[1]}.{found[2]}@0")
            peak = Peak(curve.owner, found[2], found[3], found[4] or "amount")
            item = self.add(".".join(peak), peak, LENGTH if peak.part == "at" else dimension_of(curve))
            return item._replace(label=path)
        return self._result(self._target(short))._replace(label=path)

    def _target(self, text: str) -> Target:
        problem = self.derivation.structure.problem
        head, placed, position = text.partition("@")
        target = Target.of(head)
        owner = target.owner
        if owner not in problem.nodes and owner not in problem.members:
            owner = Spellings((name, name) for name in (*problem.nodes, *problem.members)).get(owner) or owner
            if target.component == "N" and not placed and (name := self._names.get(f"N_{owner}")):
                owner = self._respelled.get(name, name).index
        return problem.target(Target(owner, target.component, self._read_position(position) if placed else None))

    def _fact(self, path: str) -> Item:
        """An entry of the JSON that is no force or movement. Most under `working` are a quantity by another name."""
        value = data.converted(data.look_up(data.result_tree(self.analysis), path), lambda number: number)
        if isinstance(value, bool) or not isinstance(value, int | Exact | Isolated):
            raise InputError("this path does not lead to one number")
        same = [name for name, quantity in self.quantities.items() if quantity.value is value]
        if len(same) == 1 and value:
            return self.named(same[0])._replace(label=path, identity=Name("", path))
        return self.add(path, Exact(value) if isinstance(value, int) else as_exact(value), None)
