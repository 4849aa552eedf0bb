"""Small aids for tests that solve."""

import re
from pathlib import Path

import sympy

import classical
from classical.model import Target

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "examples"


def example(name):
    return classical.load(EXAMPLES / f"{name}.yaml")


def expression(text):
    """An expected value, with every name a positive symbol."""
    names = set(re.findall(r"(?<![\w.])[A-Za-z_]\w*\b(?!\()", str(text))) - {"pi"}
    return sympy.sympify(str(text), {name: sympy.Symbol(name, positive=True) for name in names}, rational=True)


def differences(solution, expected):
    """The paths whose results are not the expected expressions."""
    found = {path: solution[path] for path in expected}
    return {path: got for path, got in found.items() if sympy.simplify(got - expression(expected[path])) != 0}


def everything(analysis):
    """Every exact result, whole curves included."""
    results, problem = analysis.results, analysis.structure.problem
    movements = {(node, c): results.value(Target(node, c)) for node in problem.nodes for c in ("ux", "uy", "rz")}
    curves = {
        (member, component): results.curve(member, component).merged()
        for member in problem.members
        for component in ("N", "V", "M", "slope", "deflection")
    }
    return {**results.forces.reactions, **movements, **curves}
