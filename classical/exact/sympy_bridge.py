"""To and from SymPy, which is imported only for users who pass or ask for its expressions."""

from math import prod

import sympy

from classical.errors import InputError
from classical.exact.functions import PI, cos, sin, sqrt, symbol
from classical.exact.number import ONE, Exact, total
from classical.exact.ring import Atom


def to_sympy(number: Exact) -> sympy.Expr:
    content, factors = number.factors()
    if not number.symbols:
        return _polynomial(number) / _polynomial(number.denominator)
    return sympy.Mul(sympy.Rational(content), *(_polynomial(factor) ** power for factor, power in factors))


def _polynomial(number: Exact) -> sympy.Expr:
    return sympy.Add(
        *(
            sympy.Mul(sympy.Rational(coefficient), *(_atom(atom) ** power for atom, power in powers))
            for coefficient, powers in number.terms
        )
    )


def _atom(atom: Atom) -> sympy.Expr:
    if atom.argument is not None:
        return {"sqrt": sympy.sqrt, "cos": sympy.cos, "sin": sympy.sin}[atom.kind](to_sympy(atom.argument))
    return sympy.pi if atom.kind == "pi" else sympy.Symbol(atom.name, positive=True)


def from_sympy(expression: sympy.Expr) -> Exact:
    if expression.is_Rational:
        return Exact(int(expression.p), int(expression.q))
    if expression.is_Float:
        return from_sympy(sympy.Rational(repr(float(expression))))
    if expression.is_Symbol:
        return symbol(expression.name)
    if expression is sympy.pi:
        return PI
    if expression.is_Add:
        return total(map(from_sympy, expression.args))
    if expression.is_Mul:
        return prod(map(from_sympy, expression.args), start=ONE)
    if expression.is_Pow and expression.exp.is_Rational and expression.exp.q in (1, 2):
        base = from_sympy(expression.base)
        return (base if expression.exp.q == 1 else sqrt(base)) ** int(expression.exp.p)
    if expression.func in (sympy.cos, sympy.sin, sympy.tan):
        angle = from_sympy(expression.args[0])
        return (
            cos(angle)
            if expression.func is sympy.cos
            else sin(angle) / (1 if expression.func is sympy.sin else cos(angle))
        )
    raise InputError(
        f"{expression} is not a quantity: only + − × ÷, whole powers, sqrt, sin, cos, tan and pi are known"
    )
