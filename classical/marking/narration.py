"""A marking report as a document."""

from collections.abc import Mapping

from classical.exact import Exact
from classical.exact.formula import Name
from classical.marking.answers import Answer, written_dimension
from classical.marking.equilibrium import Balance
from classical.marking.following import Judgement
from classical.marking.marker import Marked
from classical.marking.replay import names_of
from classical.mechanics.phrase import Phrase
from classical.methods.catalogue import title
from classical.methods.common.working import System
from classical.quantities.dimension import FORCE, MOMENT, NUMBER
from classical.report.blocks import Document
from classical.report.maths.nodes import Math, Sign, Word, row
from classical.report.narration.equations import collected, stated
from classical.report.narration.page import Cell, Page
from classical.report.narration.targets import describe
from classical.report.style import Style

_MOST_EQUATIONS = 6
_MOST_NAMES = 12
_LONGEST_VALUE = 40


def marking_report(marked: Marked, style: Style, hints: bool) -> Document:
    page = Page(marked.analysis.structure, style, illustrated=False)
    page.part("marking.verdicts")
    _summary(page, marked)
    _table(page, marked, hints)
    _route(page, marked)
    if marked.errors:
        _first_error(page, marked, hints)
    if marked.breaks:
        names = {answer.name: name_of(page, answer) for answer, _, _ in marked.judgements}
        page.part("marking.equilibrium")
        page.bullets(_broken(page, balance, names, hints) for balance in marked.breaks)
    heading = page.notation.plain(Phrase("marking.subtitle", method=title(marked.analysis.method)))
    headings = [text for text in (page.structure.problem.title, heading, marked.sheet.name) if text]
    return page.document(headings[0], ": ".join(headings[1:]))


def _summary(page: Page, marked: Marked) -> None:
    total, errors, blanks = len(marked.judgements), marked.errors, len(marked.sheet.unanswered)
    followed = sum(error.status == "follow-through" for error in errors)
    page.paragraph(
        Phrase("marking.first_is", name=_label(page, errors[0].answer)) if errors else None,
        Phrase("marking.some_correct", count=total - len(errors), total=total)
        if errors
        else Phrase("marking.all_correct", count=total),
        Phrase("marking.some_follow", count=followed) if followed else None,
        Phrase("marking.unanswered", count=blanks) if blanks else None,
    )


def _table(page: Page, marked: Marked, hints: bool) -> None:
    shown = [] if hints else ["right", "from_own"][: 1 + any(j.followed is not None for j in marked.judgements)]

    def cells(judgement: Judgement) -> list[Cell]:
        answer, status, followed = judgement
        values = [marked.glossary.truth[answer.step], followed][: len(shown)]
        key = "rounded" if status == "correct" and followed is not None else status.replace("-", "_")
        right = [None if value is None else _short(page, answer, value) for value in values]
        return [_label(page, answer), _typed(answer), *right, Phrase(f"marking.is_{key}")]

    header = [Phrase(f"marking.{key}") for key in ("quantity", "yours", *shown, "verdict")]
    page.table(header, [cells(judgement) for judgement in marked.judgements], f"l{'r' * (1 + len(shown))}l")


def _route(page: Page, marked: Marked) -> None:
    analysis = marked.analysis
    problem, released = page.structure.problem, analysis.derivation.summary().get("released")
    targets = (problem.redundants or list(map(problem.target, released))) if isinstance(released, list) else ()
    redundants = [
        Phrase("marking.redundant", name=Name("X", str(index)), what=describe(page, target))
        for index, target in enumerate(targets if len(targets) <= _MOST_NAMES else (), 1)
    ]
    page.paragraph(
        Phrase("marking.tolerance", percent=marked.closeness.tolerance * 100),
        None if page.structure.is_truss else Phrase("marking.signs", turn=analysis.derivation.names.turn),
        Phrase("marking.full_equations") if analysis.options.full_equations else None,
        *redundants,
    )


def _first_error(page: Page, marked: Marked, hints: bool) -> None:
    answer, n = marked.errors[0].answer, page.notation
    glossary, label = marked.glossary, _label(page, answer)
    page.part("marking.first_error")
    named = glossary.quantities.get(answer.item.identity) or glossary.quantities.get(answer.step)
    standard = glossary.standard.get(answer.item.identity)
    meaning = named.meaning if named else standard.unknown.meaning if standard else None
    if isinstance(answer.item.label, str):
        meaning = describe(page, answer.item.target) if answer.item.target else None
    page.paragraph(
        Phrase("marking.meaning", name=name_of(page, answer), meaning=meaning) if meaning else None,
        Phrase("marking.you_have", name=label, value=_typed(answer)),
        Phrase("marking.look_again" if hints else "marking.right_step"),
    )
    if hints:
        return
    step = glossary.step_of(answer.step)
    if isinstance(step, System):
        _equations(page, step, answer.step)
        page.lines([page.solved(glossary.quantities[answer.step], page.rigidity)])
    elif step is not None:
        page.lines([page.worked(step, glossary.truth)])
    if step is None or answer.item.label != answer.step:
        dimension = written_dimension(answer.item, answer.rigidity) or NUMBER
        page.lines([row(label, n.result(glossary.truth[answer.step] * answer.factor, dimension))])
    if marked.cause:
        page.say("marking.cause", cause=marked.cause)


def _equations(page: Page, system: System, name: Name) -> None:
    """All of a small system; of a large one, some equations that hold this unknown."""
    pairs = list(zip(system.equations, system.forms, strict=True))
    shown = pairs if len(pairs) <= _MOST_EQUATIONS else [pair for pair in pairs if pair[1][name]][:_MOST_EQUATIONS]
    for equation, form in shown:
        page.paragraph(equation.reason)
        is_outside = any(not size.symbols.isdisjoint(page.rigidity.symbols) for size in form.coefficients.values())
        outside = page.rigidity if is_outside and page.rigidity.symbols.isdisjoint(form.constant.symbols) else Exact(1)
        page.lines(dict.fromkeys([stated(page, equation), collected(page, form, names_of(system), outside)]))
    if len(pairs) > 1:
        page.say("working.solve_all", count=len(pairs))


def _broken(page: Page, balance: Balance, names: Mapping[str, Math], hints: bool) -> Phrase:
    place = Phrase("marking.whole") if balance.joint is None else Phrase("marking.joint", node=balance.joint)
    listed = [page.text(names[name]) for name in balance.terms][:_MOST_NAMES]
    gaps = {"place": place, "sum": Phrase(f"marking.sum_{balance.axis}"), "names": listed}
    if hints:
        return Phrase("marking.unbalanced", **gaps)
    size = balance.residual * (page.structure.assumptions.sign(balance.residual) or 1)
    amount = row(page.notation.short(size), page.notation.unit(MOMENT if balance.axis == "rz" else FORCE, size))
    return Phrase("marking.unbalanced_by", amount=amount, **gaps)


def name_of(page: Page, answer: Answer) -> Math:
    label = answer.item.label
    return page.notation.name(label) if isinstance(label, Name) else Word(label)


def _label(page: Page, answer: Answer) -> Math:
    """The name, with the rigidity that they set beside it."""
    name = name_of(page, answer)
    return row(page.notation.name(Name(answer.rigidity)), Sign("·"), name) if answer.rigidity else name


def _typed(answer: Answer) -> str:
    text = " ".join(answer.entry.value.split()).replace("-", "−", answer.entry.value.startswith("-"))
    return text if len(text) <= _LONGEST_VALUE else text[: _LONGEST_VALUE - 1] + "…"


def _short(page: Page, answer: Answer, value: Exact) -> Math:
    value *= answer.factor
    dimension = written_dimension(answer.item, answer.rigidity) or NUMBER
    return row(page.notation.short(value), page.notation.unit(dimension, value))
