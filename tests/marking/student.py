"""A person who follows a working in floats, with no help from the marker's own evaluation."""

from math import prod

import numpy as np

from classical.exact.formula import Given, Name, Negative, Number, Power, Product, Quotient, Sum
from classical.methods.common.working import System


def evaluate(formula, values):
    match formula:
        case Number(value):
            return float(value)
        case Name():
            return values[formula]
        case Given(_, meaning):
            return evaluate(meaning, values)
        case Negative(operand):
            return -evaluate(operand, values)
        case Sum(terms):
            parts = [evaluate(term, values) for term in terms]
            return 0.0 if abs(sum(parts)) < 1e-10 * max(map(abs, parts)) else sum(parts)
        case Product(factors):
            return prod(evaluate(factor, values) for factor in factors)
        case Quotient(above, below):
            return evaluate(above, values) / evaluate(below, values)
        case Power(base, exponent):
            return evaluate(base, values) ** exponent
    raise TypeError(formula)


def solved(system, values):
    names = [quantity.name for quantity in system.quantities]

    def residuals(unit=None):
        trial = values | {name: float(name == unit) for name in names}
        return np.array([evaluate(e.left, trial) - evaluate(e.right, trial) for e in system.equations])

    constants = residuals()
    matrix = np.column_stack([residuals(name) - constants for name in names])
    found, _, rank, _ = np.linalg.lstsq(matrix, -constants, rcond=1e-13)
    if rank < len(names) or not np.allclose(matrix @ found, -constants, atol=1e-7 * (1 + abs(constants).max())):
        raise ZeroDivisionError("the slip has left these equations without one solution")
    found[abs(found) < 1e-11 * abs(found).max()] = 0
    return dict(zip(names, map(float, found), strict=True))


def worked(working, slips, digits=17):
    """Every quantity, with `slips` standing in place of the values that they name."""
    values = {}
    for step in working.steps:
        found = solved(step, values) if isinstance(step, System) else {step.name: evaluate(step.formula, values)}
        values |= {name: slips.get(name, float(f"{value:.{digits}g}")) for name, value in found.items()}
    return values
