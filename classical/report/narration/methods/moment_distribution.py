"""The steps of moment distribution."""

from collections.abc import Sequence

from classical.exact import ZERO, Exact, total
from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import End
from classical.methods.common.working import Quantity
from classical.methods.moment_distribution.method import MomentDistribution
from classical.methods.moment_distribution.sway import Correction
from classical.quantities.dimension import MOMENT, NUMBER
from classical.report.narration import equations
from classical.report.narration.methods.closing_statics import narrate_statics
from classical.report.narration.methods.distribution_table import narrate_distribution
from classical.report.narration.methods.rigid_frame import narrate_fixed_moments, narrate_known_moments, narrate_sways
from classical.report.narration.page import Cell, Page


def narrate(page: Page, derivation: MomentDistribution) -> None:
    frame, correction = derivation.frame, derivation.correction
    _joints(page, derivation)
    narrate_known_moments(page, frame, derivation.known_moments, derivation.working)
    if derivation.factors.joints:
        _factors(page, derivation)
    if derivation.held.moments or derivation.factors.joints:
        if frame.spans:
            narrate_fixed_moments(page, frame, derivation.fixed)
        _adjusted(page, derivation)
        page.step("moment_distribution.held" if correction else "moment_distribution.distribution")
        page.paragraph(Phrase("moment_distribution.held_why", count=len(frame.modes)) if correction else None)
        narrate_distribution(page, derivation, derivation.held, explain=True)
    elif not frame.overhangs.roots or frame.spans:
        page.say("moment_distribution.all_known")
    if correction:
        _sway_cases(page, derivation, correction)
        _correction(page, derivation, correction)
    if derivation.rotations:
        page.step("moment_distribution.rotations")
        page.say("moment_distribution.rotations_why")
        _worked(page, derivation, derivation.rotations)
    narrate_statics(page, derivation, derivation.statics)


def _worked(page: Page, derivation: MomentDistribution, quantities: Sequence[Quantity]) -> None:
    equations.worked_all(page, quantities, derivation.working.values)


def _joints(page: Page, derivation: MomentDistribution) -> None:
    frame = derivation.frame
    turning = list(dict.fromkeys(joint.node for joint in derivation.factors.joints))
    pinned = list(dict.fromkeys(map(page.structure.node_of, frame.pinned)))
    key = equations.by_count(turning, none="no_joints", few="joints_why", many="many_joints")
    page.step("moment_distribution.joints")
    page.paragraph(
        Phrase(f"moment_distribution.{key}", nodes=turning, count=len(turning)),
        Phrase("moment_distribution.hinges") if any(joint.is_hinge for joint in derivation.factors.joints) else None,
        Phrase("moment_distribution.pinned", nodes=pinned, count=len(pinned)) if pinned else None,
    )
    narrate_sways(page, frame)


def _factors(page: Page, derivation: MomentDistribution) -> None:
    n, factors = page.notation, derivation.factors
    ends = [place for place in factors.stiffness if isinstance(place, End)]
    page.step("moment_distribution.factors")
    page.paragraph(
        Phrase("moment_distribution.stiffness_why"),
        Phrase("moment_distribution.far_held") if factors.carried else None,
        Phrase("moment_distribution.far_pinned") if len(factors.carried) < len(ends) else None,
        Phrase("moment_distribution.spring_share") if len(ends) < len(factors.stiffness) else None,
        Phrase("moment_distribution.factors_why"),
    )
    rows: list[list[Cell]] = []
    rules = []
    for joint in page.examples(factors.joints, 4):
        rules.append(len(rows))
        whole = total(factors.stiffness[place].value for place in joint.places)
        for place in joint.places:
            first, stiffness = place == joint.places[0], factors.stiffness[place]
            assert stiffness.formula is not None
            steps = (n.formula(stiffness.formula), n.formula(stiffness.formula, {}), n.value(stiffness.value))
            rows.append(
                [
                    joint.node if first else None,
                    derivation.names.index(place) if isinstance(place, End) else Phrase("moment_distribution.spring"),
                    n.chain(*steps),
                    whole if first else None,
                    n.amount(factors.distribution[place].value, NUMBER),
                    Exact(1, 2) if place in factors.carried else ZERO,
                ]
            )
    stiffness_heading = page.heading_of(n.markup("K"), MOMENT, (q.value for q in factors.stiffness.values()))
    header: list[Cell] = [
        Phrase("moment_distribution.row_joint"),
        Phrase("moment_distribution.row_end"),
        stiffness_heading,
    ]
    page.table([*header, *map(n.markup, ("ΣK", "DF", "COF"))], rows, "lllrrr", rules[1:])
    page.left_out(factors.joints, 4)


def _adjusted(page: Page, derivation: MomentDistribution) -> None:
    frame, adjusted = derivation.frame, derivation.adjusted
    if adjusted:
        moved = frame.imposed or any(map(frame.ground_rotation, page.structure.problem.supports))
        released = any(isinstance(place, End) and place.far in derivation.known_moments for place in adjusted)
        page.paragraph(
            Phrase("moment_distribution.released") if released else None,
            Phrase("moment_distribution.moved") if moved else None,
            Phrase("moment_distribution.adjusted"),
        )
        _worked(page, derivation, list(adjusted.values()))


def _sway_cases(page: Page, derivation: MomentDistribution, correction: Correction) -> None:
    frame = derivation.frame
    storeys = all(mode.is_storey for mode in frame.modes)
    page.say("moment_distribution.holding_storey" if storeys else "moment_distribution.holding_work")
    _worked(page, derivation, correction.holding[0])
    explained = any(quantity.value for quantity in derivation.held.unbalanced.values())
    cases = list(zip(frame.modes, correction.trials, correction.cases, correction.holding[1:], strict=True))
    for mode, trial, case, forces in page.examples(cases, 1):
        page.step("moment_distribution.sway_case", number=case.number, sway=mode.unknown.name)
        page.paragraph(
            Phrase("moment_distribution.sway_why", sway=mode.unknown.name),
            Phrase("moment_distribution.others_held") if len(cases) > 1 else None,
            Phrase("moment_distribution.round_size" if case.start else "moment_distribution.no_bending"),
        )
        page.lines([page.solved(trial)])
        if case.start:
            _worked(page, derivation, list(case.start.values()))
            narrate_distribution(page, derivation, case, explain=not explained)
            explained = explained or any(quantity.value for quantity in case.unbalanced.values())
        page.say("moment_distribution.holding_again", count=len(forces))
        _worked(page, derivation, forces)
    page.left_out(cases, 1)


def _correction(page: Page, derivation: MomentDistribution, correction: Correction) -> None:
    page.step("moment_distribution.correction")
    page.say("moment_distribution.correction_why", count=len(correction.cases))
    equations.solution(page, correction.system, equations.set_up(page, correction.system))
    if correction.moments:
        page.step("moment_distribution.superposition")
        page.say("moment_distribution.superposition_why")
        _worked(page, derivation, list(correction.moments.values()))
    page.say("moment_distribution.sways", count=len(correction.sways))
    _worked(page, derivation, correction.sways)
