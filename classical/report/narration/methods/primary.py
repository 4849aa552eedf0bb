"""A primary structure: its redundants, and its forces under the loads and under each unit redundant."""

from collections.abc import Mapping, Sequence
from functools import partial

from classical.exact import ZERO
from classical.exact.formula import Name
from classical.mechanics.forces import Forces
from classical.mechanics.phrase import Phrase
from classical.methods.common.names import Names
from classical.methods.common.working import Working
from classical.methods.force.compatibility import Compatibility
from classical.methods.force.determinate import LoadCase, solve_by_statics
from classical.model import Target
from classical.model.targets import REACTIONS
from classical.report.figures.shapes import Drawing
from classical.report.maths.nodes import Digits, Sign, row
from classical.report.narration.methods.determinate import narrate_case
from classical.report.narration.methods.work_sums import Case
from classical.report.narration.page import Page, Sketch
from classical.report.narration.targets import describe
from classical.report.text import Text

_ARROWS = 16  # redundants; more would hide the structure, which the next figure shows


def narrate_primary(page: Page, solved: Compatibility, named: int) -> None:
    targets = [release.target for release in solved.primary.releases]
    names = [quantity.name for quantity in solved.system.quantities]
    page.step("force.primary")
    page.paragraph(
        Phrase("force.named" if named else "force.chosen", count=named or len(targets)),
        Phrase("force.lengthwise_added", redundants=names[named:]) if 0 < named < len(names) else None,
        Phrase("force.primary_why"),
    )
    page.table(
        [Phrase("force.redundant_column"), Phrase("force.released_column"), Phrase("force.positive_column")],
        ([name, describe(page, t), _positive_way(page, t)] for name, t in zip(names, targets, strict=True)),
        "lll",
    )
    arrows = {target: page.text(name) for target, name in zip(targets, names, strict=True)}
    if len(arrows) <= _ARROWS:
        page.figure(lambda draw: draw.primary(targets, arrows, True), Phrase("force.primary_figure"))

    page.step("force.under_loads")
    page.paragraph(page.once("force.under_loads_why"))
    narrate_case(page, solved.loads, solved.working)
    cases = cases_of(page, solved)
    page.figures(case_figures(page, targets, {}, cases[0], Phrase("force.loads_figure")))

    page.step("force.under_units")
    page.paragraph(page.once("force.under_units_why"))
    if not page.brief:
        _first_unit_case(page, solved)
    _unit_reactions(page, cases[1:], names)
    for target, name, case in zip(targets, names, cases[1:], strict=False):
        unit = (row(page.notation.name(name), Sign("="), Digits("1")),)
        page.figures(case_figures(page, targets, {target: unit}, case, Phrase("force.unit_figure", redundant=name)))
    if len(cases) <= len(names):
        page.say("working.left_out", count=len(names) - len(cases) + 1)


def _first_unit_case(page: Page, solved: Compatibility) -> None:
    releases, (first, *others) = solved.primary.releases, solved.system.quantities
    working, marks = Working(), LoadCase("1", Phrase("force.unit_figure", redundant=first.name), first.dimension)
    page.say("force.first_unit", redundant=first.name)
    narrate_case(page, solve_by_statics(working, page.structure.unloaded(), releases, marks, releases[0]), working)
    page.paragraph(Phrase("force.other_units", count=len(others)) if others else None)


def _positive_way(page: Page, target: Target) -> Phrase:
    """A moment is told by the side that it stretches, since "sagging" says nothing of a column."""
    if target.component != "M":
        return Phrase(f"force.positive_{target.component}")
    span, sign = page.structure.spans[target.owner], page.structure.assumptions.sign
    sides = {1: "below", -1: "above"} if span.cos else {1: "right", -1: "left"}
    side = sides.get(sign(span.cos or span.sin) or 0)
    return Phrase(f"force.stretches_{side}" if side else "force.positive_M")


def cases_of(page: Page, solved: Compatibility) -> list[Case]:
    units = page.examples(solved.primary.units)
    return [Case(solved.loads.forces, "0"), *(Case(unit, str(i + 1), small=True) for i, unit in enumerate(units))]


def case_figures(
    page: Page, released: Sequence[Target], arrows: Mapping[Target, Text], case: Case, caption: Phrase
) -> list[Sketch]:
    """The case with its reactions, and beside it its moment diagram or its bars' forces."""
    forces, small = case.forces, not page.brief
    own = {(target.owner, REACTIONS.index(target.component)) for target in released if target.on_node}
    reactions = {
        node: [size * ((node, i) not in own) for i, size in enumerate(r)] for node, r in forces.reactions.items()
    }
    component = "N" if page.structure.is_truss or not any(forces.curves("M").values()) else "M"
    return [
        (lambda draw: draw.primary(released, arrows, not arrows, reactions, small=small), caption),
        (
            partial(_diagram, page, forces, component, small),
            Phrase(
                "force.bars_figure" if page.structure.is_truss else "force.diagram_figure", label=case.label(component)
            ),
        ),
    ]


def _diagram(page: Page, forces: Forces, component: str, small: bool, _: object) -> Drawing:
    if page.structure.is_truss:
        return page.draw.bar_forces({name: forces.basic(name)[0] for name in page.structure.spans}, small=small)
    return page.draw.diagram(component, forces.curves(component), small=small)


def _unit_reactions(page: Page, cases: Sequence[Case], names: Sequence[Name]) -> None:
    shared = Names(page.structure)
    used = [action for action in page.structure.restraints if any(action in case.forces.actions for case in cases)]
    if len(names) == 1 and not page.brief:
        return  # the one case has just been worked in full
    if used:
        page.table(
            [Phrase("force.case_column"), *(shared.restraint(action).name for action in used)],
            (
                [
                    row(page.notation.name(name), Sign("="), Digits("1")),
                    *(case.forces.actions.get(action, ZERO) for action in used),
                ]
                for name, case in zip(names, cases, strict=False)
            ),
        )
    else:
        page.say("force.no_unit_reactions")
