"""The statics of a determinate or primary structure."""

from collections.abc import Sequence

from classical.exact.formula import Name
from classical.methods.common.working import System, Working
from classical.methods.force.determinate import Determinate
from classical.report.narration.equations import in_turn
from classical.report.narration.page import Page

_JOINT_FORCES = ("statics.joint_x", "statics.joint_y")


def narrate_determinate(page: Page, case: Determinate, working: Working) -> None:
    outer = needed(case, reactions_of(case))
    page.step("closing.reactions")
    page.say("determinate.reactions_why")
    _in_turn(page, outer, working)
    if inner := [system for system in case.systems if system not in outer]:
        truss = page.structure.is_truss
        page.step("closing.bars" if truss else "determinate.members")
        page.say("determinate.joints_why" if truss else "determinate.members_why")
        _in_turn(page, inner, working)


def narrate_case(page: Page, case: Determinate, working: Working) -> None:
    """The reactions and the bars' forces. They give the moments too, except round a closed loop."""
    spans = page.structure.spans
    has_loop = not page.brief and sum(not span.is_bar for span in spans.values()) >= len(page.structure.nodes)
    inner = [
        name
        for action, formula in case.actions.items()
        if not action.is_reaction and (spans[action.owner].is_bar if action.kind == "N" else has_loop)
        for name in formula.names()
    ]
    _in_turn(page, needed(case, [*reactions_of(case), *inner]), working)


def _in_turn(page: Page, systems: Sequence[System], working: Working) -> None:
    at_joints = [e for system in systems for e in system.equations if e.reason.key in _JOINT_FORCES]
    if any(name.letter.startswith("M") and working.values[name] for e in at_joints for name in e.left.names()):
        page.paragraph(page.once("determinate.shears"))
    in_turn(page, systems, working.values)


def reactions_of(case: Determinate) -> list[Name]:
    return [name for action, formula in case.actions.items() if action.is_reaction for name in formula.names()]


def needed(case: Determinate, names: Sequence[Name]) -> list[System]:
    """The steps that lead to these quantities."""
    wanted, kept = set(names), []
    for system in reversed(case.systems):
        if any(quantity.name in wanted for quantity in system.quantities):
            kept.append(system)
            wanted.update(name for equation in system.equations for name in equation.left.names())
    return kept[::-1]
