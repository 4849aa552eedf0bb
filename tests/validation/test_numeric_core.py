"""The numeric core alone, with no hand method, reproduces the published results."""

import re
from fractions import Fraction
from pathlib import Path

import pytest
import sympy
import yaml

from classical.model import Target
from classical.numeric import solve
from classical.reading import load

HERE = Path(__file__).parent
EXAMPLES = HERE.parents[1] / "examples"
PUBLISHED = yaml.safe_load((HERE / "published.yaml").read_text(encoding="utf-8"))
SIZES = {"L": "7.3", "a": "1.9", "b": "3.1", "w": "2.3", "q": "4.7", "P": "11", "M": "13", "EI": "170", "EA": "2900"}
POINT = {name: Fraction(size) for name, size in SIZES.items()}


def number(expression):
    names = {name: sympy.Rational(SIZES[name]) for name in re.findall(r"\w+", str(expression)) if name in SIZES}
    return float(sympy.sympify(str(expression), names))


def result(problem, solution, path):
    """The value at a path of the JSON output."""
    group, _, rest = path.partition(".")
    if group == "find":
        return solution.value(next(target for target in problem.find if str(target) == rest))
    if ".extremes." not in rest:
        return solution.value(Target(*rest.split(".", 1)))
    member, _, component, kind, part = rest.split(".")
    amount, at = {"max": max, "min": min}[kind](solution.diagram(member).candidates(component))
    return {"amount": amount, "at": at}[part]


@pytest.mark.parametrize("name", PUBLISHED)
def test_published_values(name):
    case = PUBLISHED[name]
    problem = load(EXAMPLES / f"{name}.yaml").substituted()
    solution = solve(problem, POINT)
    wanted = {
        path: pytest.approx(number(value), rel=tolerance, abs=1e-12)
        for kind, tolerance in (("exact", 1e-9), ("near", case.get("tolerance")))
        for path, value in case.get(kind, {}).items()
        if not path.startswith("indeterminacy")
    }
    assert wanted
    assert {path: result(problem, solution, path) for path in wanted} == wanted
