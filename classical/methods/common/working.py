"""A method's working as data: named quantities, each a formula of earlier ones or the solution of equations.

Reports print it, and marking runs it again with a student's numbers.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from classical.exact import Exact, Linear
from classical.exact.formula import Formula, Name, Operand, as_formula
from classical.exact.systems import solve_system
from classical.mechanics.phrase import Phrase
from classical.model import Target
from classical.quantities.dimension import Dimension


class Unknown(NamedTuple):
    name: Name
    dimension: Dimension
    meaning: Phrase  # what it is, and its positive direction
    target: Target | None = None  # the result that it stands for, perhaps with the method's own sign


class Quantity(NamedTuple):
    name: Name
    dimension: Dimension
    meaning: Phrase
    target: Target | None
    value: Exact
    formula: Formula | None = None  # None for the unknown of a system


class Equation(NamedTuple):
    left: Formula
    right: Formula
    reason: Phrase

    def names(self) -> list[Name]:
        """Each as often as it stands in the equation."""
        return [*self.left.names(), *self.right.names()]

    def form(self, values: Mapping[Name, Exact]) -> Linear[Name]:
        """Left minus right, in the names that have no value."""
        return self.left.linear(values) - self.right.linear(values)


class System(NamedTuple):
    equations: tuple[Equation, ...]
    forms: tuple[Linear[Name], ...]  # each equation as it stood before solving, equal to zero
    quantities: tuple[Quantity, ...]


@dataclass(eq=False)
class Working:
    steps: list[Quantity | System] = field(default_factory=list)
    quantities: dict[Name, Quantity] = field(default_factory=dict)
    values: dict[Name, Exact] = field(default_factory=dict)

    def define(self, unknown: Unknown, formula: Operand) -> Quantity:
        """Work out a quantity from earlier ones."""
        formula = as_formula(formula)
        value = formula.evaluate(self.values)
        if isinstance(value, Linear):
            assert not value.coefficients, f"{unknown.name} needs {', '.join(map(str, value.coefficients))} first"
            value = value.constant
        quantity = self._record(Quantity(*unknown, value, formula))
        self.steps.append(quantity)
        return quantity

    def solve(self, unknowns: Sequence[Unknown], equations: Sequence[Equation]) -> System:
        forms = tuple(equation.form(self.values) for equation in equations)
        solution = solve_system(forms, [unknown.name for unknown in unknowns])
        quantities = tuple(self._record(Quantity(*unknown, solution[unknown.name])) for unknown in unknowns)
        system = System(tuple(equations), forms, quantities)
        if unknowns:
            self.steps.append(system)
        return system

    def _record(self, quantity: Quantity) -> Quantity:
        assert quantity.name not in self.quantities, f"two quantities are named {quantity.name}"
        self.quantities[quantity.name] = quantity
        self.values[quantity.name] = quantity.value
        return quantity
