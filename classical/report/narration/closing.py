"""How a solution closes: reactions, diagrams, the deflected shape, and the values asked for."""

from classical.analysis import Analysis
from classical.exact import Exact
from classical.exact.formula import Name
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import Results, dimension_of
from classical.mechanics.stretching import open_states
from classical.mechanics.structure import FREEDOM_OF
from classical.model import Target
from classical.model.targets import JOINT_MOVEMENTS, REACTIONS
from classical.quantities.dimension import FORCE, LENGTH, MOMENT, ROTATION
from classical.report.maths.nodes import Math
from classical.report.narration.internal_forces import arrows_across, narrate_internal_forces, narrate_largest
from classical.report.narration.page import Cell, Page
from classical.report.narration.targets import LETTERS, describe

LARGEST_DEFLECTION = "closing.largest_deflection"  # a method that finds it adds this to `Page.told`
_ARROWS = {"fx": "→←", "ux": "→←", "fy": "↑↓", "uy": "↑↓", "mz": "↺↻", "rz": "↺↻", "slope": "↺↻"}


def narrate_results(page: Page, analysis: Analysis) -> None:
    _reactions(page, analysis.results)
    _bar_forces(page, analysis.results)
    if not page.structure.is_truss:
        narrate_internal_forces(page, analysis)
    _movements(page, analysis.results)
    if find := page.structure.problem.find:
        page.step("closing.answers")
        page.bullets(_answer(page, analysis.results, target) for target in find)


def _reactions(page: Page, results: Results) -> None:
    structure = page.structure
    page.step("closing.reactions")
    restraints = structure.restraints.values()
    given = {(r.node, c) for r in restraints for c in REACTIONS if r.direction.part(FREEDOM_OF[c])}
    columns = [component for component in REACTIONS if any(component == other for _, other in given)]

    def cell(node: str, component: str) -> Cell:
        if (node, component) not in given:
            return "–"
        size = results.forces.reactions[node].part(FREEDOM_OF[component])
        return page.directed(size, MOMENT if component == "mz" else FORCE, _ARROWS[component])

    page.table(
        [Phrase("closing.support"), *(Name(LETTERS[component]) for component in columns)],
        ([node, *(cell(node, component) for component in columns)] for node in results.forces.reactions),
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
    structure = page.structure
    values = {c: {node: results.value(Target(node, c)) for node in structure.nodes} for c in JOINT_MOVEMENTS}
    columns = [component for component in JOINT_MOVEMENTS if any(values[component].values())]
    moving = [node for node in structure.nodes if any(values[component][node] for component in columns)]

    def heading(component: str) -> Cell:
        letter, found = Name(LETTERS[component]), filter(None, values[component].values())
        return page.heading_of(letter, ROTATION if component == "rz" else LENGTH, found)

    def cell(node: str, component: str) -> Cell:
        value = values[component][node]
        return "–" if value is None else page.directed(value, LENGTH, _ARROWS[component], short=True)

    page.step("closing.movements")
    if moving:
        rows = ([node, *(cell(node, component) for component in columns)] for node in moving)
        page.table([Phrase("opening.joint"), *map(heading, columns)], rows)
    else:
        page.say("closing.joints_still")
    page.figure(lambda draw: draw.deflected(results), Phrase("closing.deflected_figure"))
    if not structure.is_truss and LARGEST_DEFLECTION not in page.told:
        narrate_largest(page, results, "deflection", LENGTH)


def _answer(page: Page, results: Results, target: Target) -> Phrase:
    """A value asked for, with its direction; both values, at a jump."""
    before, after = results.value(target), results.value_after(target)
    what = page.capitalised(describe(page, target))
    if before is None or after is None:
        return Phrase("closing.no_rotation", what=what)
    if before != after:
        return Phrase("closing.jump", what=what, before=signed(page, target, before), after=signed(page, target, after))
    return Phrase("closing.answer", what=what, amount=signed(page, target, before))


def signed(page: Page, target: Target, value: Exact) -> Math:
    arrows = _ARROWS.get("mz" if target.component.endswith(".mz") else target.component)
    if target.component == "deflection":
        arrows = arrows_across(page.structure.spans[target.owner])
    dimension = dimension_of(target)
    if arrows:
        return page.directed(value, dimension, arrows, key=True)
    return page.notation.for_key_result(value).amount(value, dimension)
