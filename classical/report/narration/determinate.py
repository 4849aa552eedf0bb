"""The statics of a determinate or primary structure."""

from collections.abc import Sequence

from classical.exact.formula import Name
from classical.methods.determinate import Determinate
from classical.methods.working import System, Working
from classical.report.narration.equations import in_turn
from classical.report.narration.page import Page


def narrate_determinate(page: Page, case: Determinate, working: Working) -> None:
    outer = needed(case, reactions_of(case))
    page.step("closing.reactions")
    page.say("determinate.reactions_why")
    in_turn(page, outer, working.values)
    if inner := [system for system in case.systems if system not in outer]:
        truss = page.structure.is_truss
        page.step("closing.bars" if truss else "determinate.members")
        page.say("determinate.joints_why" if truss else "determinate.members_why")
        in_turn(page, inner, working.values)


def narrate_case(page: Page, case: Determinate, working: Working) -> None:
    """Only the reactions and the bars' forces: the moments follow in the table of segments."""
    spans = page.structure.spans
    bars = [
        name
        for a, formula in case.actions.items()
        if a.kind == "N" and spans[a.owner].is_bar
        for name in formula.names()
    ]
    in_turn(page, needed(case, [*reactions_of(case), *bars]), working.values)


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
