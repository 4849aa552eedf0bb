"""One step of a working, done again with other values."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from classical.exact import Exact, Linear
from classical.exact.formula import Formula, Given, Name, Negative, Power, Product, Quotient, Sum
from classical.exact.systems import solve_system
from classical.methods.common.working import Quantity, System

Step = Quantity | System
Values = Mapping[Name, Exact]
Rewrite = Callable[[Formula], Formula | None]  # what stands in place of a part of a formula, if anything does


def names_of(step: Step) -> list[Name]:
    return [quantity.name for quantity in step.quantities] if isinstance(step, System) else [step.name]


def member_of(step: Step) -> object:
    return step.meaning.arguments.get("member") if isinstance(step, Quantity) else None


def formulas_of(step: Step) -> list[Formula]:
    if isinstance(step, System):
        return [side for equation in step.equations for side in (equation.left, equation.right)]
    return [] if step.formula is None else [step.formula]


def inputs_of(step: Step) -> set[Name]:
    return {name for formula in formulas_of(step) for name in formula.names()}.difference(names_of(step))


def forms_of(system: System, values: Values) -> list[Linear[Name]]:
    """Its equations with these values of earlier quantities put in."""
    known = {name: values[name] for name in inputs_of(system)}
    return [equation.form(known) for equation in system.equations]


def redo(step: Step, values: Values) -> dict[Name, Exact]:
    """Nothing, where these values divide by zero or leave the equations without a solution."""
    try:
        if isinstance(step, System):
            return solve_system(forms_of(step, values), names_of(step))
        return {} if step.formula is None else {step.name: step.formula.linear(values).constant}
    except ArithmeticError:
        return {}


def parts_of(formula: Formula) -> Iterator[Formula]:
    yield formula
    for child in _children(formula):
        yield from parts_of(child)


def rewritten(formula: Formula, rewrite: Rewrite) -> Formula:
    if (replacement := rewrite(formula)) is not None:
        return replacement
    children = tuple(rewritten(child, rewrite) for child in _children(formula))
    match formula:
        case Sum() | Product():
            return type(formula)(children)
        case Negative() | Quotient():
            return type(formula)(*children)
        case Power():
            return replace(formula, base=children[0])
        case Given():
            return replace(formula, meaning=children[0])
    return formula


def rewritten_step(step: Step, rewrite: Rewrite) -> Step:
    if isinstance(step, Quantity):
        return step if step.formula is None else step._replace(formula=rewritten(step.formula, rewrite))
    equations = (
        equation._replace(left=rewritten(equation.left, rewrite), right=rewritten(equation.right, rewrite))
        for equation in step.equations
    )
    return step._replace(equations=tuple(equations))


def _children(formula: Formula) -> tuple[Formula, ...]:
    match formula:
        case Sum(children) | Product(children):
            return children
        case Quotient(dividend, divisor):
            return dividend, divisor
        case Negative(child) | Power(child, _) | Given(_, child):
            return (child,)
    return ()
