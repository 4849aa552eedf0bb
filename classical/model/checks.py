"""Whether the parts of a problem fit together. Stability is a matter for the mechanics."""

from __future__ import annotations

from typing import TYPE_CHECKING

from classical.errors import InputError
from classical.exact import ZERO
from classical.exact.functions import evident_sign
from classical.model.faults import Findings, refusal, require_known
from classical.model.load_checks import check_load
from classical.model.members import Member
from classical.model.placing import chord, require_on_member, squared_length
from classical.model.targets import ACTIONS, REACTIONS, Target
from classical.quantities import limits
from classical.quantities.spelling import suggestion

if TYPE_CHECKING:
    from classical.model.problem import Problem


def check(problem: Problem, findings: Findings) -> None:
    _check_symbols(problem, findings)
    _check_members(problem, findings)
    for node in problem.supports:
        findings.attempt(("supports", node), require_known, "node", node, problem.nodes)
    for key, rule in (
        ("hinges", _check_hinge),
        ("loads", check_load),
        ("find", checked_target),
        ("redundants", checked_redundant),
    ):
        for index, entry in enumerate(getattr(problem, key) or ()):
            if entry is not None:
                findings.attempt((key, index), rule, problem, entry)
    seen = set()
    for index, redundant in enumerate(problem.redundants or ()):
        if redundant is not None and redundant in seen:
            findings.add(("redundants", index), f"{redundant} is given twice")
        seen.add(redundant)
    for condition in problem.require:
        if condition.holds() is False:
            findings.add(("require",), f"{condition} can never hold, since every symbol is positive")


def _check_symbols(problem: Problem, findings: Findings) -> None:
    used = problem.symbols
    findings.attempt((), limits.require_within, len(used), limits.SYMBOLS, "different symbols")
    for key in ("values", "vary"):
        for name in getattr(problem, key):
            if name not in used:
                advice = suggestion(name, sorted(used))
                if name in ("E", "I") and "EI" in used:
                    advice = "; EI is one symbol: give it a value, or write defaults: {E: E, I: I}"
                findings.add((key, name), f"the problem has no symbol '{name}'{advice}", follows=())


def _check_members(problem: Problem, findings: Findings) -> None:
    if not problem.members:
        findings.add(("members",), "a structure needs at least one member", follows=())
        return
    joining: dict[frozenset[str], str] = {}
    for name, member in problem.members.items():
        findings.attempt(("members", name), _check_member, problem, member)
        if (first := joining.setdefault(frozenset((member.start, member.end)), name)) != name:
            findings.add(("members", name), f"it is given twice: {first} already joins {member.start} and {member.end}")
    joined = {node for ends in joining for node in ends}
    for node in problem.nodes:
        if node not in joined:
            findings.add(("nodes", node), "it is loose: no member joins it", follows=("members",))


def _check_member(problem: Problem, member: Member) -> None:
    for node in (member.start, member.end):
        require_known("node", node, problem.nodes)
    if problem.nodes[member.start] == problem.nodes[member.end]:
        raise InputError(f"it has zero length: {member.start} and {member.end} are at the same point")
    if member.rigid_ends != (ZERO, ZERO):
        rigid = member.rigid_ends[0] + member.rigid_ends[1]
        if evident_sign(squared_length(chord(problem, member)) - rigid**2) in (0, -1):
            raise refusal("rigid_ends", "they fill the whole member, and leave nothing to deform")


def _check_hinge(problem: Problem, node: str) -> None:
    require_known("node", node, problem.nodes)


def checked_target(problem: Problem, target: Target) -> Target:
    owner, component = target.owner, target.component
    if target.on_node:
        if owner in problem.members and owner not in problem.nodes:
            raise InputError(f"{target}: {owner} is a member; ask for N, V, M, slope or deflection, as in {owner}.M@0")
        require_known("node", owner, problem.nodes)
        if component in REACTIONS:
            require_known("support", owner, problem.supports)
        return target
    if owner in problem.nodes and owner not in problem.members:
        raise InputError(f"{target}: {owner} is a node; ask for ux, uy or rz, or for a reaction fx, fy or mz")
    require_known("member", owner, problem.members)
    if target.at is not None:
        require_on_member(problem, owner, target.at)
    elif component != "N" and "." not in component:
        raise InputError(f"{target} needs a position along the member, as in {target}@0")
    return target


def checked_redundant(problem: Problem, target: Target) -> Target:
    if target.component not in (*REACTIONS, *ACTIONS):
        raise InputError(f"{target} cannot be a redundant: give a reaction (A.fy), or N, V or M at a cut (AB.M@2)")
    return checked_target(problem, target)
