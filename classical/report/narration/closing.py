"""How a solution closes: reactions, diagrams, the deflected shape, and the values asked for."""

from classical.analysis import Analysis
from classical.exact import Exact
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import Results, dimension_of
from classical.mechanics.stretching import open_states
from classical.model import Target
from classical.quantities.dimension import FORCE, LENGTH, MOMENT, ROTATION
from classical.report.maths.nodes import Math
from classical.report.narration.internal_forces import arrows_across, narrate_internal_forces, narrate_largest
from classical.report.narration.opening import describe
from classical.report.narration.page import Page

ARROWS = {"fx": "→←", "ux": "→←", "fy": "↑↓", "uy": "↑↓", "mz": "↺↻", "rz": "↺↻", "slope": "↺↻"}


def narrate_results(page: Page, analysis: Analysis) -> None:
    _reactions(page, analysis.results)
    _bar_forces(page, analysis.results)
    if not page.structure.is_truss:
        narrate_internal_forces(page, analysis)
    _movements(page, analysis.results)
    if find := page.structure.problem.find:
        page.step("closing.answers")
        page.bullets(answer(page, analysis.results, target) for target in find)


def _reactions(page: Page, results: Results) -> None:
    structure = page.structure
    page.step("closing.reactions")
    given = {(r.node, index) for r in structure.restraints.values() for index, part in enumerate(r.direction) if part}
    columns = [
        (i, component) for i, component in enumerate(("fx", "fy", "mz")) if any(index == i for _, index in given)
    ]
    page.table(
        [Phrase("closing.support"), *(page.notation.markup("HVM"[i]) for i, _ in columns)],
        (
            [
                node,
                *(
                    page.directed(reaction[i], MOMENT if i == 2 else FORCE, ARROWS[c]) if (node, i) in given else "–"
                    for i, c in columns
                ),
            ]
            for node, reaction in results.forces.reactions.items()
        ),
    )
    page.figure(lambda draw: draw.reactions(results.forces), Phrase("closing.reactions_figure"))
    open_members = {action.owner for state in open_states(structure) for action in state if not action.is_reaction}
    if decided := [member for member in structure.spans if member in open_members and results.curve(member, "N")]:
        page.say("closing.common_stretch", members=decided)


def _bar_forces(page: Page, results: Results) -> None:
    bars = {name: results.forces.basic(name)[0] for name, span in page.structure.spans.items() if span.is_bar}
    if not bars:
        return
    page.step("closing.bars")
    states = {1: Phrase("closing.tension"), -1: Phrase("closing.compression")}
    sign = page.structure.assumptions.sign
    page.table(
        [Phrase("closing.bar"), page.notation.markup("N"), None],
        ([name, page.notation.amount(force, FORCE), states.get(sign(force) or 0)] for name, force in bars.items()),
        "lrl",
    )
    if page.structure.is_truss:
        what = page.heading_of(Phrase("closing.bars_figure"), FORCE, bars.values())
        page.figure(lambda draw: draw.bar_forces(bars), Phrase("closing.caption", what=what))


def _movements(page: Page, results: Results) -> None:
    structure, n = page.structure, page.notation
    page.step("closing.movements")
    values = {c: [results.value(Target(node, c)) for node in structure.nodes] for c in ("ux", "uy", "rz")}
    shown = {component: found for component, found in values.items() if any(found)}
    letters = {"ux": "u", "uy": "v", "rz": "θ"}
    if shown:
        page.table(
            [
                Phrase("opening.joint"),
                *(
                    page.heading_of(n.markup(letters[c]), ROTATION if c == "rz" else LENGTH, filter(None, found))
                    for c, found in shown.items()
                ),
            ],
            (
                [
                    node,
                    *(
                        "–" if (value := found[i]) is None else page.directed(value, LENGTH, ARROWS[c], short=True)
                        for c, found in shown.items()
                    ),
                ]
                for i, node in enumerate(structure.nodes)
                if any(found[i] for found in shown.values())
            ),
        )
    else:
        page.say("closing.joints_still")
    page.figure(lambda draw: draw.deflected(results), Phrase("closing.deflected_figure"))
    if not structure.is_truss and "integration.largest" not in page.told:
        narrate_largest(page, results, "deflection", LENGTH)


def answer(page: Page, results: Results, target: Target) -> Phrase:
    """A value asked for, with its direction; both values, at a jump."""
    before, after = results.value(target), results.value_after(target)
    what = page.capitalised(describe(page, target))
    if before is None or after is None:
        return Phrase("closing.no_rotation", what=what)
    if before != after:
        return Phrase("closing.jump", what=what, before=signed(page, target, before), after=signed(page, target, after))
    return Phrase("closing.answer", what=what, amount=signed(page, target, before))


def signed(page: Page, target: Target, value: Exact) -> Math:
    arrows = ARROWS.get("mz" if target.component.endswith(".mz") else target.component)
    if target.component == "deflection":
        arrows = arrows_across(page.structure.spans[target.owner])
    dimension = dimension_of(target)
    if arrows:
        return page.directed(value, dimension, arrows, key=True)
    return page.notation.for_key_result(value).amount(value, dimension)
