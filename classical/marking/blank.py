"""An answers file to fill in."""

import json
import re
from collections.abc import Iterator
from os import PathLike
from pathlib import Path

from classical.analysis import Analysis
from classical.exact import Exact
from classical.exact.budget import DEFAULT_SECONDS
from classical.marking.marker import Marker, Route
from classical.marking.sheet import FORMAT
from classical.mechanics.phrase import Phrase
from classical.mechanics.results import dimension_of
from classical.mechanics.structure import Structure
from classical.methods.catalogue import title
from classical.methods.common.working import Quantity
from classical.model import Problem
from classical.quantities.dimension import Dimension
from classical.report.narration.page import Page
from classical.report.narration.targets import describe
from classical.report.style import Style
from classical.solution import Redundants

_PLAIN = re.compile(r"[^\W\d][\w.,'/@]*")


def blank_answers(
    problem: Problem,
    method: str | None = None,
    redundants: Redundants | None = None,
    *,
    signs: str | None = None,
    full_equations: bool | None = None,
    lang: str = "en",
    templates: str | PathLike[str] | None = None,
    time_limit: float = DEFAULT_SECONDS,
) -> str:
    """The text of an answers file: each name of the working with its meaning, sign and unit, and no value."""
    analysis = Marker(problem, time_limit).analysis(Route(method, redundants, signs, full_equations))
    page = Page(analysis.structure, Style(lang, templates=None if templates is None else Path(templates)))
    say = page.notation.plain
    preamble = [problem.title, say(Phrase("marking.blank_for", method=title(analysis.method)))]
    preamble.append(say(Phrase("marking.blank_how")))
    if symbols := sorted(analysis.structure.problem.symbols):
        preamble.append(say(Phrase("marking.blank_symbols", symbols=symbols)))
    lines = [f"# {' '.join(line.split())}" for line in preamble if line]
    lines += [f"format: {FORMAT}", "name:", f"method: {analysis.method}"]
    if released := analysis.derivation.summary().get("released"):
        lines.append(f"redundants: {json.dumps(released, ensure_ascii=False)}")
    lines += [f"signs: {signs}"] * bool(signs) + ["full_equations: true"] * bool(full_equations) + ["answers:"]
    entries = [(f"  {_key(name)}:", meaning, dimension) for name, meaning, dimension in _entries(page, analysis)]
    width = min(max((len(entry[0]) for entry in entries), default=0), 24) + 14
    for key, meaning, dimension in entries:
        units = problem.units.label(dimension) if problem.units else ""
        lines.append(f"{key + ' ':<{width}} # {say(meaning)}{f' [{units}]' if units else ''}")
    return "\n".join(lines) + "\n"


def _entries(page: Page, analysis: Analysis) -> Iterator[tuple[str, Phrase, Dimension]]:
    quantities = analysis.derivation.working.quantities.values()
    yield from ((str(q.name), q.meaning, q.dimension) for q in quantities if _is_written(q, page.structure))
    named = {quantity.target for quantity in quantities}
    for target in dict.fromkeys(page.structure.problem.find):
        is_bar = (
            target.component == "N" and not target.at and any(str(q.name) == f"N_{target.owner}" for q in quantities)
        )
        if target not in named and not is_bar and isinstance(analysis.results.value(target), Exact):
            sign = Phrase(f"marking.positive_{target.component.replace('start.', 'end.').replace('.', '_')}")
            yield str(target), Phrase("marking.signed", what=describe(page, target), sign=sign), dimension_of(target)


def _is_written(quantity: Quantity, structure: Structure) -> bool:
    """Of a primary or unit-load case, one writes the reactions and the bars' forces. A beam's go into M(x) unnamed."""
    what = quantity.meaning.arguments.get("what") if quantity.meaning.key == "determinate.in_case" else None
    member = what.arguments.get("member") if isinstance(what, Phrase) else None
    return member is None or structure.spans[str(member)].is_bar


def _key(name: str) -> str:
    return name if _PLAIN.fullmatch(name) else json.dumps(name, ensure_ascii=False)
