"""The `stresses` branch of the JSON."""

from typing import Any

from classical.mechanics.extremes import Located
from classical.mechanics.results import Results
from classical.mechanics.stresses import DeflectionCheck, all_met, deflection_checks, governing, moduli, stresses
from classical.model.sections import Section


def stress_tree(results: Results) -> dict[str, Any]:
    """The sections, the stresses and the deflection limit, each only where it applies."""
    problem, found = results.structure.problem, stresses(results)
    parts: dict[str, Any] = {}
    if sections := {name: _properties(member.section) for name, member in problem.members.items() if member.section}:
        parts["sections"] = sections
    if found.members or problem.allowable_stress is not None:
        worst = governing(found)
        parts |= {
            "members": {
                name: {"max": _entry("face", member.max), "min": _entry("face", member.min), "met": member.met}
                for name, member in found.members.items()
            },
            "largest": worst and {"member": worst[0], **(_entry("face", worst[1]) or {})},
            "allowable": problem.allowable_stress,
            "unchecked": found.unchecked,
            "met": found.met,
        }
    if problem.deflection_limit is not None:
        checks = deflection_checks(results)
        spans = [_check_entry(check) for check in checks]
        parts["deflection_limit"] = {"spans": spans, "met": all_met(check.met for check in checks)}
    return parts


def _properties(section: Section) -> dict[str, Any]:
    return {"area": section.area, "centroid": section.centroid, "I": section.inertia, "modulus": moduli(section)}


def _entry(kind: str, found: Located | None) -> dict[str, Any] | None:
    return found and {kind: found.owner, "at": found.extreme.at, "amount": found.extreme.amount}


def _check_entry(check: DeflectionCheck) -> dict[str, Any]:
    bay, limit, worst, met = check
    entry = _entry("member", worst)
    if worst and bay.by_joints:
        entry = {"node": worst.owner, "amount": worst.extreme.amount}
    return {"from": bay.first, "to": bay.last, "length": bay.length, "limit": limit, "largest": entry, "met": met}
