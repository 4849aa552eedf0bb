"""The results as data: the tree behind the JSON and behind `solution[path]`."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from keyword import iskeyword
from math import isfinite
from typing import Any

from classical.analysis import Analysis
from classical.errors import InputError
from classical.exact import Exact
from classical.exact.roots import Isolated
from classical.mechanics.indeterminacy import count
from classical.mechanics.span import Vector
from classical.mechanics.structure import Structure
from classical.model import Target
from classical.model.targets import JOINT_MOVEMENTS, REACTIONS
from classical.report.stress_data import stress_tree

FORMAT = 1


def result_tree(analysis: Analysis) -> dict[str, Any]:
    """Costly branches are functions, called only if they are read."""
    results, structure = analysis.results, analysis.structure
    units = structure.problem.units
    return {
        "format": FORMAT,
        "title": structure.problem.title,
        "method": analysis.method,
        "units": units and {"force": units.force, "length": units.length},
        "assumptions": [f"{smaller} < {larger}" for smaller, larger in structure.assumptions.stated],
        "indeterminacy": partial(_indeterminacy, structure),
        "reactions": {node: _force(reaction) for node, reaction in results.forces.reactions.items()},
        "displacements": {node: partial(_movement, analysis, node) for node in structure.nodes},
        "members": {member: partial(_member, analysis, member) for member in structure.spans},
        "find": {str(target): results.value(target) for target in structure.problem.find},
        "stresses": partial(stress_tree, results),
        "working": partial(_working, analysis),
        "check": {"passed": analysis.check.passed, "max_relative_error": analysis.check.max_relative_error},
    }


def _indeterminacy(structure: Structure) -> dict[str, int]:
    found = count(structure)
    return {"static": structure.indeterminacy, "external": found.external, "internal": found.internal}


def _force(vector: Vector) -> dict[str, Exact]:
    return dict(zip(REACTIONS, vector, strict=True))


def _movement(analysis: Analysis, node: str) -> dict[str, Exact | None]:
    return {component: analysis.results.value(Target(node, component)) for component in JOINT_MOVEMENTS}


def _member(analysis: Analysis, member: str) -> dict[str, Any]:
    def both(component: str) -> dict[str, Any]:
        found = analysis.extremes[member, component]
        return {kind: e and {"at": e.at, "amount": e.amount} for kind, e in (("max", found.max), ("min", found.min))}

    start, end = analysis.results.forces.end_forces(member)
    return {
        "start": _force(start),
        "end": _force(end),
        "extremes": {c: partial(both, c) for c in ("M", "V", "deflection")},
    }


def _working(analysis: Analysis) -> dict[str, Any]:
    named = {str(name): quantity.value for name, quantity in analysis.derivation.working.quantities.items()}
    return {**analysis.derivation.summary(), "quantities": named}


def look_up(tree: Any, path: str) -> Any:
    """The branch at a dotted path. A key may itself hold dots, as `find.AB.M@2.5` does."""
    parts = path.replace('"', "").replace("[", ".").replace("]", "").split(".")
    while parts:
        tree = _opened(tree)
        branches = dict(zip(map(str, range(len(tree))), tree, strict=True)) if isinstance(tree, list | tuple) else tree
        keys = branches if isinstance(branches, Mapping) else {}
        taken = next((n for n in range(len(parts), 0, -1) if ".".join(parts[:n]) in keys), 0)
        if not taken:
            there = f"; there is {', '.join(list(keys)[:12])}" if keys else ""
            raise MissingResultError(f"no result {path!r}: nothing is named {parts[0]!r} at that place{there}")
        tree, parts = keys[".".join(parts[:taken])], parts[taken:]
    return tree


class MissingResultError(InputError, LookupError):
    """A path that leads to no result."""


def converted(tree: Any, convert: Callable[[Exact | Isolated], Any]) -> Any:
    tree = _opened(tree)
    if isinstance(tree, Exact | Isolated):
        return convert(tree)
    if isinstance(tree, Mapping):
        return {key: converted(branch, convert) for key, branch in tree.items()}
    if isinstance(tree, Sequence) and not isinstance(tree, str):
        return [converted(branch, convert) for branch in tree]
    return tree


def as_json(number: Exact | Isolated) -> dict[str, Any]:
    value = None if number.symbols else number.approximate({})
    return {
        "exact": _spelled(number) if isinstance(number, Exact) else None,
        "value": value if value is None or isfinite(value) else None,
    }


def _spelled(number: Exact) -> str:
    """SymPy cannot read a word of Python, such as lambda, as a bare name."""
    text = str(number)
    for name in filter(iskeyword, number.symbols):
        text = re.sub(rf"(?<![\w=]){name}\b", f"Symbol('{name}', positive=True)", text)
    return text


def _opened(branch: Any) -> Any:
    return branch() if isinstance(branch, partial) else branch
