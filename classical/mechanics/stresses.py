"""Normal stresses in members with a section, and whether the problem's limits on stress and deflection are met.

A verdict is True, False, or None where symbols or missing sections leave it open.
"""

from collections.abc import Iterable
from copy import deepcopy
from typing import NamedTuple

from classical.exact import ZERO, Assumptions, Exact, Piecewise, substitute
from classical.exact.roots import Isolated
from classical.mechanics.bays import Bay, bays
from classical.mechanics.extremes import Located, envelope, is_within, largest
from classical.mechanics.results import Results
from classical.model.sections import Section
from classical.model.symbols import SPAN


class MemberStress(NamedTuple):
    """Tension is positive. An extreme is named for its face: top (local +y), bottom, or `all` with no bending."""

    area: Exact
    faces: dict[str, Piecewise]
    max: Located | None
    min: Located | None
    met: bool | None


class Stresses(NamedTuple):
    members: dict[str, MemberStress]
    unchecked: list[str]  # members that carry load, with nothing to divide it by
    met: bool | None
    assumptions: Assumptions  # the structure's, and that every plate of a section has a height


class DeflectionCheck(NamedTuple):
    bay: Bay
    limit: Exact
    largest: Located | None
    met: bool | None


def moduli(section: Section) -> dict[str, Exact]:
    """The elastic section modulus to each face."""
    inertia, centroid = section.inertia, section.centroid
    return {"top": inertia / (section.depth - centroid), "bottom": inertia / centroid}


def stresses(results: Results) -> Stresses:
    problem, assumptions = results.structure.problem, _with_sections(results)
    allowable = problem.allowable_stress
    members, unchecked = {}, []
    if allowable is None and not any(member.section for member in problem.members.values()):
        return Stresses({}, [], None, assumptions)
    for name, member in problem.members.items():
        N, M = results.curve(name, "N"), results.curve(name, "M")
        area = member.section.area if member.section else member.A
        if area is None or (M and not member.section):
            unchecked += [name] if N or M else []
            continue
        faces = {"all": N * (1 / area)}
        if M and member.section:
            S = moduli(member.section)
            faces = {"bottom": faces["all"] + M * (1 / S["bottom"]), "top": faces["all"] - M * (1 / S["top"])}
        high, low = envelope(faces, assumptions)
        met = None if allowable is None else all_met(_meets(side, allowable, assumptions) for side in (high, low))
        members[name] = MemberStress(area, faces, high, low, met)
    verdicts = [member.met for member in members.values()] + [None] * len(unchecked)
    return Stresses(members, unchecked, all_met(verdicts), assumptions)


def governing(found: Stresses) -> tuple[str, Located] | None:
    """The member with the stress of greatest size, and that stress; the tension, if its compression is as great."""
    places = {f"{face} {name}": curve for name, member in found.members.items() for face, curve in member.faces.items()}
    worst = largest(places, found.assumptions)
    if worst is None:
        return None
    face, _, name = worst.owner.partition(" ")
    tension = found.members[name].max
    if tension and tension.extreme.amount == -worst.extreme.amount:
        return name, tension
    return name, Located(face, worst.extreme)


def actions_at(results: Results, member: str, found: MemberStress, stress: Located) -> list[Exact | Isolated]:
    """The N and M that cause an extreme stress: at a jump, those on its own side."""
    face, (at, amount) = stress
    sign = results.structure.assumptions.sign
    x = at if isinstance(at, Exact) else at.limits[0]
    index = next(
        index
        for index, (start, end, polynomial) in enumerate(found.faces[face])
        if -1 not in (sign(x - start), sign(end - x)) and (isinstance(at, Isolated) or polynomial(x) == amount)
    )
    polynomials = [results.curve(member, component).polynomials[index] for component in "NM"]
    return [p(x) if isinstance(at, Exact) or p.degree < 1 else Isolated.near(p(x)) for p in polynomials]


def deflection_checks(results: Results) -> list[DeflectionCheck]:
    allowed, assumptions = results.structure.problem.deflection_limit, _with_sections(results)
    if allowed is None:
        return []
    checks = []
    for bay in bays(results):
        limit = substitute(allowed, {SPAN: bay.length})
        worst = largest(bay.deflections, assumptions)
        checks.append(DeflectionCheck(bay, limit, worst, _meets(worst, limit, assumptions)))
    return checks


def all_met(verdicts: Iterable[bool | None]) -> bool | None:
    """One failure decides. Nothing checked decides nothing."""
    found = set(verdicts)
    if False in found:
        return False
    return True if found == {True} else None


def _with_sections(results: Results) -> Assumptions:
    sections = dict.fromkeys(member.section for member in results.structure.problem.members.values())
    heights = [part.height for section in sections if section for part in section.parts if part.height.symbols]
    assumptions = deepcopy(results.structure.assumptions) if heights else results.structure.assumptions
    for height in heights:
        assumptions.assume(ZERO, height)
    return assumptions


def _meets(found: Located | None, limit: Exact, assumptions: Assumptions) -> bool | None:
    return None if found is None else is_within(found.extreme.amount, limit, assumptions)
