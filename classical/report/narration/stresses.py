"""Stresses in members with a section, and whether the limits on stress and deflection are met."""

from classical.exact import Exact
from classical.exact.roots import Isolated
from classical.mechanics.extremes import Located
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import Results
from classical.mechanics.stresses import (
    DeflectionCheck,
    MemberStress,
    Stresses,
    actions_at,
    all_met,
    deflection_checks,
    governing,
    moduli,
    stresses,
)
from classical.quantities.dimension import AREA, FORCE, LENGTH, MOMENT, SECTION_MODULUS, STRESS, Dimension
from classical.report.maths.arithmetic import divided, negated, summed
from classical.report.maths.nodes import Math, row
from classical.report.narration.page import Cell, Page
from classical.report.narration.sections import Trade, modulus_name, narrate_sections

_VERDICTS = {True: "met", False: "not_met", None: "open"}
_NAMED = 12  # members; more than this are only counted


def narrate(page: Page, results: Results) -> None:
    problem, found = page.structure.problem, stresses(results)
    curves = [curve for member in found.members.values() for curve in member.faces.values()]
    sizes = [number for curve in curves for piece in curve for number in (piece.end, *piece.polynomial.coefficients)]
    sizes += [member.section.inertia for member in problem.members.values() if member.section]
    trade = Trade.of(page, sizes)
    narrate_sections(page, trade)
    if found.members or problem.allowable_stress is not None:
        page.step("stresses.title")
        if found.members:
            _stresses(page, trade, results, found)
        if problem.allowable_stress is not None:
            _stress_verdict(page, found, problem.allowable_stress)
    if problem.deflection_limit is not None:
        page.step("stresses.deflection_title")
        _deflections(page, deflection_checks(results))


def _stresses(page: Page, trade: Trade, results: Results, found: Stresses) -> None:
    bent = any(len(member.faces) > 1 for member in found.members.values())
    units = None if trade.units == page.notation.units else trade.units
    page.paragraph(
        Phrase("stresses.why" if bent else "stresses.why_axial"),
        Phrase("stresses.units", force=units.force, length=units.length) if units else None,
    )
    worst = governing(found)
    for name in [worst[0]] if worst else page.examples(list(found.members)):
        member = found.members[name]
        for kind, stress in (("tension", member.max), ("compression", member.min)):
            if stress and _occurs(found, kind, stress):
                page.say(
                    "stresses.worked", kind=Phrase(f"stresses.{kind}"), member=name, place=_place(page, member, stress)
                )
                page.lines([_worked(page, trade, results, name, member, stress)])
    if len(found.members) > 1:
        _table(page, found)
    if worst is None:
        page.say("stresses.largest_open")
    else:
        name, stress = worst
        place = _place(page, found.members[name], stress)
        page.say("stresses.largest", amount=_quoted(page, stress.extreme.amount, STRESS), member=name, place=place)


def _occurs(found: Stresses, kind: str, stress: Located) -> bool:
    """A member whose greatest stress is negative has no tension."""
    return found.assumptions.sign(_nearest(stress.extreme.amount)) in (None, 1 if kind == "tension" else -1)


def _worked(page: Page, trade: Trade, results: Results, name: str, member: MemberStress, stress: Located) -> Math:
    n, (face, (_, amount)) = page.notation, stress
    N, M = map(_nearest, actions_at(results, name, member, stress))
    letters: list[Math] = []
    numbers: list[Math] = []
    if N or face == "all":
        letters.append(n.markup("{N}/{A}"))
        numbers.append(divided(trade.number(N, FORCE), trade.number(member.area, AREA)))
    if (section := page.structure.problem.members[name].section) and face != "all":
        modulus = trade.number(moduli(section)[face], SECTION_MODULUS)
        letters.append(negated(divided(n.markup("M"), n.name(modulus_name(page, section, face))), face == "top"))
        numbers.append(negated(divided(trade.number(M, MOMENT), modulus), face == "top"))
    return trade.line([n.markup("σ"), summed(letters), summed(numbers)], _nearest(amount), STRESS)


def _place(page: Page, member: MemberStress, stress: Located) -> Phrase:
    face, (at, _) = stress
    pieces = member.faces[face].merged()
    constant = len(pieces) == 1 and pieces[0].polynomial.degree < 1
    where = Phrase("stresses.all_along") if constant else Phrase("stresses.at", at=_short(page, at))
    return where if face == "all" else Phrase(f"stresses.{face}_face", where=where)


def _table(page: Page, found: Stresses) -> None:
    checked = page.structure.problem.allowable_stress is not None

    def cells(member: MemberStress, kind: str, stress: Located | None) -> list[Cell]:
        if stress is None:
            return [Phrase("stresses.open"), None]
        if not _occurs(found, kind, stress):
            return ["–", None]
        return [_quoted(page, stress.extreme.amount, STRESS), _place(page, member, stress)]

    header = ["member", "tension_heading", "place", "compression_heading", "place", *["verdict"] * checked]
    # Failures come first, so that a summary never cuts one off.
    members = sorted(found.members.items(), key=lambda item: page.brief and item[1].met is not False)
    page.table(
        [Phrase(f"stresses.{key}") for key in header],
        (
            [name, *cells(member, "tension", member.max), *cells(member, "compression", member.min)]
            + [_verdict(member.met)] * checked
            for name, member in members
        ),
        "lrlrl" + "l" * checked,
    )


def _stress_verdict(page: Page, found: Stresses, allowable: Exact) -> None:
    limit = _quoted(page, allowable, STRESS)
    if not found.members:
        page.say("stresses.no_section", limit=limit)
        return
    met = all_met(member.met for member in found.members.values())
    failed = [name for name, member in found.members.items() if member.met is False]
    key = "stress_met_in_part" if met and found.unchecked else f"stress_{_VERDICTS[met]}"
    page.paragraph(
        Phrase(f"stresses.{key}", limit=limit, members=_some(failed)),
        Phrase("stresses.unchecked", members=_some(found.unchecked)) if found.unchecked else None,
    )


def _deflections(page: Page, checks: list[DeflectionCheck]) -> None:
    if not checks:
        page.say("stresses.no_spans")
        return
    kinds = dict.fromkeys("truss_spans" if check.bay.by_joints else "spans" for check in checks)
    page.paragraph(*(Phrase(f"stresses.{kind}") for kind in kinds))
    checks = sorted(checks, key=lambda check: page.brief and check.met is not False)
    header = ("span", "length", "deflection", "place", "limit", "verdict")
    page.table([Phrase(f"stresses.{key}") for key in header], (_check(page, check) for check in checks), "lrrlrl")
    failed = [_span(check) for check in checks if check.met is False]
    page.say(f"stresses.deflection_{_VERDICTS[all_met(check.met for check in checks)]}", spans=_some(failed))


def _check(page: Page, check: DeflectionCheck) -> list[Cell]:
    size: Cell = Phrase("stresses.open")
    place: Cell = None
    if check.largest:
        owner, (at, amount) = check.largest
        size = _quoted(page, -amount if page.structure.assumptions.sign(_nearest(amount)) == -1 else amount, LENGTH)
        place = owner if check.bay.by_joints else Phrase("stresses.in_member", member=owner, at=_short(page, at))
    datum = check.bay.datum
    name = _span(check) if datum is None else Phrase("stresses.from_end", span=_span(check), end=datum)
    return [name, _short(page, check.bay.length), size, place, _quoted(page, check.limit, LENGTH), _verdict(check.met)]


def _span(check: DeflectionCheck) -> str:
    return f"{check.bay.first}–{check.bay.last}"


def _verdict(met: bool | None) -> Phrase:
    return Phrase(f"stresses.{_VERDICTS[met]}")


def _some(names: list[str]) -> list[str | Phrase]:
    if len(names) <= _NAMED:
        return [*names]
    return [*names[:3], Phrase("stresses.others", count=len(names) - 3)]


def _nearest(value: Exact | Isolated) -> Exact:
    """An isolated number as a fraction, far too long to print as anything but a rounded decimal."""
    return value if isinstance(value, Exact) else value.limits[0]


def _short(page: Page, length: Exact | Isolated) -> Math:
    value = _nearest(length)
    return row(page.notation.short(value), page.notation.unit(LENGTH, value))


def _quoted(page: Page, amount: Exact | Isolated, dimension: Dimension) -> Math:
    return Trade.of(page, [_nearest(amount)]).amount(_nearest(amount), dimension)
