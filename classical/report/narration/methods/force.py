"""The steps of the force method."""

from collections.abc import Sequence

from classical.exact import ONE
from classical.mechanics.indeterminacy import count
from classical.mechanics.phrase import Phrase
from classical.methods.common.working import Quantity
from classical.methods.force.compatibility import Compatibility
from classical.methods.force.method import ForceMethod
from classical.methods.force.redundant_choice import assess
from classical.report.narration import equations
from classical.report.narration.methods.determinate import narrate_determinate
from classical.report.narration.methods.effort import tabulate_efforts
from classical.report.narration.methods.flexibility import narrate_coefficients
from classical.report.narration.methods.primary import narrate_primary
from classical.report.narration.page import Page
from classical.report.narration.targets import describe


def narrate(page: Page, derivation: ForceMethod) -> None:
    _indeterminacy(page)
    first, *others = derivation.primaries
    if not first.primary.releases:
        narrate_determinate(page, first.loads, first.working)
        equations.worked_list(page, first.components, first.working.values, Phrase("statics.components"))
        return
    for number, solved in enumerate(derivation.primaries, 1):
        if others:
            page.part("force.primary_number", number=number)
        narrate_primary(page, solved, derivation.named[number - 1])
        narrate_coefficients(page, solved)
        _compatibility(page, solved)
        _superposition(page, solved)
    if others:
        _side_by_side(page, derivation.primaries)


def _indeterminacy(page: Page) -> None:
    structure, n = page.structure, page.notation
    found, degree = count(structure), structure.indeterminacy
    m, j, r, c = found.members, found.joints, found.reactions, found.releases
    page.step("force.indeterminacy")
    if structure.is_truss and c == 2 * m - j:
        page.say("force.count_truss", m=m, r=r, j=j)
        letters, numbers = "m + r - 2j", f"{m} + {r} - 2·{j}"
    elif c:
        page.say("force.count_hinged", m=m, r=r, j=j, c=c)
        letters, numbers = "3m + r - 3j - c", f"3·{m} + {r} - 3·{j} - {c}"
    else:
        page.say("force.count_frame", m=m, r=r, j=j)
        letters, numbers = "3m + r - 3j", f"3·{m} + {r} - 3·{j}"
    page.lines([n.markup(f"{letters} = {numbers} = {3 * m + r - 3 * j - c}")])
    where = "external"
    if found.internal:
        where = "both" if found.external else "internal"
    page.paragraph(
        Phrase("force.count_steadied") if structure.steadied else None,
        Phrase("force.rank", rank=len(structure.freedoms), unknowns=len(structure.effects)),
        Phrase(f"force.degree_{where}", degree=degree, external=found.external, internal=found.internal)
        if degree
        else Phrase("force.determinate"),
        Phrase("force.count_external", spare=r - 3) if not structure.steadied and r - 3 > found.external else None,
    )


def _compatibility(page: Page, solved: Compatibility) -> None:
    page.step("force.compatibility")
    moved = any(equation.right.evaluate({}) for equation in solved.system.equations)
    page.paragraph(page.once("force.compatibility_why"), Phrase("force.compatibility_moved") if moved else None)
    first = next(iter(page.structure.spans.values()))
    rigidities = {size for span in page.structure.spans.values() for size in (span.EI, span.EA, span.GAs) if size}
    scale = (first.EI or first.EA or ONE) if len(rigidities) == 1 and not page.rigidity.symbols else page.rigidity
    if scale != 1:
        page.say("force.multiplied", rigidity=scale, count=len(solved.system.forms))
    forms = tuple(form if i in solved.workless else form * scale for i, form in enumerate(solved.system.forms))
    tags = equations.set_up(page, solved.system._replace(forms=forms))
    equations.solution(page, solved.system, tags)


def _superposition(page: Page, solved: Compatibility) -> None:
    structure, values = page.structure, solved.working.values
    page.step("force.superposition")
    page.paragraph(page.once("force.superposition_why"))

    def told(quantities: Sequence[Quantity]) -> list[Quantity]:
        return [q for q in quantities if q.formula is not None and any(values[name] for name in q.formula.names())]

    reactions: list[Quantity] = []
    moments: list[Quantity] = []
    axial: list[Quantity] = []
    for action, quantity in solved.superposed.items():
        if action.is_reaction:
            reactions.append(quantity)
        elif action.kind == "N":
            axial.append(quantity)
        else:
            moments.append(quantity)
    truss = structure.is_truss
    equations.worked_list(page, told(reactions), values, Phrase("force.reactions"))
    equations.worked_list(page, told(moments), values, Phrase("force.moments"), letters=truss)
    equations.worked_list(page, told(axial), values, Phrase("force.bars" if truss else "force.axial"), letters=truss)
    equations.worked_list(page, solved.components, values, Phrase("statics.components"))


def _side_by_side(page: Page, primaries: Sequence[Compatibility]) -> None:
    n, first = page.notation, primaries[0]
    page.part("force.compared")
    page.say("force.compared_why")
    choices = []
    for solved in primaries:
        releases = solved.primary.releases
        redundants = Phrase("closing.caption", what=[describe(page, release.target) for release in releases])
        choices.append((redundants, assess(page.structure, releases)))
    tabulate_efforts(page, Phrase("force.primary_column"), choices)
    page.table(
        [Phrase("force.primary_column"), *(str(number + 1) for number in range(len(primaries)))],
        (
            [
                page.heading_of(q.name, q.dimension, [q.value]),
                *(n.short(solved.superposed[action].value) for solved in primaries),
            ]
            for action, q in first.superposed.items()
            if q.value
        ),
    )
