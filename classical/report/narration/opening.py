"""How a solution opens: the problem, its data, what is asked, what is assumed, and the signs."""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass

from classical.exact import substitute, symbol
from classical.exact.formula import Name
from classical.mechanics.phrase import Phrase
from classical.model import Support
from classical.model.symbols import SPAN
from classical.quantities import dimension as dim
from classical.report.maths.nodes import Sign, row
from classical.report.narration.loads import angle, describe_load
from classical.report.narration.page import Cell, Page
from classical.report.narration.sections import Trade, section_users

_LOADS = 12  # listed in a summary
_PROPERTIES = {"L": "length", "E": "modulus", "I": "inertia", "A": "area", "α": "expansion", "h": "depth"}
_PROPERTIES |= {"EI": "bending", "EA": "axial", "GA_s": "shear"}


def narrate_problem(page: Page) -> None:
    """The figure and the data, which an exam paper shows too."""
    problem = page.structure.problem
    page.figure(lambda draw: draw.problem(), Phrase("opening.figure"))
    if not page.illustrated or page.brief:
        page.table(
            [Phrase("opening.joint"), *(page.heading_of(page.notation.markup(axis), dim.LENGTH) for axis in "xy")],
            ([node, x, y] for node, (x, y) in problem.nodes.items()),
        )
    _members(page)
    _sections(page)
    alike: dict[Support, list[str]] = {}
    for node, support in problem.supports.items():
        alike.setdefault(support, []).append(node)
    supports = [part for support, nodes in alike.items() for part in ("; ", *page.text(_support(page, nodes, support)))]
    page.say("opening.supports", supports=tuple(supports[1:]))
    if problem.hinges:
        page.say("opening.hinges", nodes=list(problem.hinges), count=len(problem.hinges))
    page.say("opening.loads" if problem.loads else "opening.no_loads")
    page.bullets(describe_load(page, load) for load in page.examples(problem.loads, _LOADS))
    page.left_out(problem.loads, _LOADS)


def _members(page: Page) -> None:
    structure, n = page.structure, page.notation
    spans = list(structure.spans.values())
    columns: list[tuple[Cell, list[Cell]]] = []
    if any(span.name != span.start + span.end for span in spans):
        columns.append((Phrase("opening.from_to"), [f"{span.start} – {span.end}" for span in spans]))
    members = structure.problem.members.values()
    shared = []
    for letters, dimension, sizes in (
        ("L", dim.LENGTH, [span.length for span in spans]),
        ("E", dim.STRESS, [member.E for member in members]),
        ("I", dim.SECOND_MOMENT, [member.I if member.type == "beam" else None for member in members]),
        ("A", dim.AREA, [member.A for member in members]),
        ("EI", dim.BENDING_RIGIDITY, [span.EI for span in spans]),
        ("EA", dim.FORCE, [span.EA for span in spans]),
        ("GA_s", dim.FORCE, [span.GAs for span in spans]),
        ("α", dim.NUMBER, [member.alpha for member in members]),
        ("h", dim.LENGTH, [member.section_depth if member.alpha else None for member in members]),
    ):
        if (size := sizes[0]) and len(set(sizes)) == 1:
            equal = n.chain(n.markup(letters), n.amount(size, dimension))
            shared.append(Phrase(f"opening.size_{_PROPERTIES[letters]}", size=equal))
        elif found := [size for size in sizes if size is not None]:
            cells: list[Cell] = [n.handy(size) if size else "–" for size in sizes]
            columns.append((page.heading_of(n.markup(letters), dimension, found), cells))
    if any(span.has_rigid_ends for span in spans):
        ends: list[Cell] = [Phrase("opening.pair", first=m.rigid_ends[0], second=m.rigid_ends[1]) for m in members]
        columns.append((page.heading_of(Phrase("opening.rigid_ends"), dim.LENGTH), ends))
    if not structure.is_truss and any(member.hinges or member.type == "bar" for member in members):
        hinged: list[Cell] = [Phrase("opening.bar") if m.type == "bar" else ", ".join(m.hinges) or "–" for m in members]
        columns.append((Phrase("opening.hinged_at"), hinged))
    if shared:
        page.say("opening.shared", count=len(spans), member=spans[0].name, sizes=shared)
    if columns:
        page.table(
            [Phrase("opening.member"), *(heading for heading, _ in columns)],
            ([span.name, *(cells[i] for _, cells in columns)] for i, span in enumerate(spans)),
        )


def _sections(page: Page) -> None:
    n, users = page.notation, section_users(page)
    for section, members in users.items():
        assert is_dataclass(section)
        sizes = {field.name: getattr(section, field.name) for field in fields(section)}
        trade = Trade.of(page, list(sizes.values()))
        given = [
            n.chain(n.name(Name(name[0], name[1:])), trade.amount(size, dim.LENGTH)) for name, size in sizes.items()
        ]
        shape = Phrase(f"opening.{type(section).__name__.lower()}")
        page.say("opening.section", members=members, shape=shape, sizes=given)


def limits(page: Page) -> Iterator[Phrase]:
    """The checks that are asked for."""
    problem = page.structure.problem
    if (stress := problem.allowable_stress) is not None:
        yield Phrase("opening.check_stress", limit=Trade.of(page, [stress]).amount(stress, dim.STRESS))
    if (limit := problem.deflection_limit) is not None:
        of_span = SPAN in limit.symbols
        shown = (
            page.notation.value(substitute(limit, {SPAN: symbol("ℓ")}))
            if of_span
            else page.notation.amount(limit, dim.LENGTH)
        )
        yield Phrase("opening.check_deflection_span" if of_span else "opening.check_deflection", limit=shown)


def _support(page: Page, nodes: list[str], support: Support) -> Phrase:
    kinds = {("rz", "x", "y"): "fixed", ("x", "y"): "pin", ("y",): "roller"}
    held, parts = tuple(sorted(support.holds)), []
    if held:
        axes = [Phrase(f"opening.axis_{axis}") for axis in support.holds]
        parts.append(
            Phrase(f"opening.{kinds[held]}", count=len(nodes)) if held in kinds else Phrase("opening.holds", axes=axes)
        )
    if support.angle:
        parts[0] = Phrase("opening.tilted", support=parts[0], angle=angle(page, support.angle))
    for axis, k in support.springs.items():
        size = page.notation.amount(k, dim.MOMENT if axis == "rz" else dim.FORCE_PER_LENGTH)
        parts.append(Phrase("opening.spring", axis=Phrase(f"opening.axis_{axis}"), size=size))
    return Phrase("opening.support", nodes=nodes, kind=parts)


def assumptions(page: Page) -> Iterator[Phrase]:
    structure = page.structure
    beams = [span for span in structure.spans.values() if not span.is_bar]
    yield Phrase("opening.elastic")
    if len(beams) < len(structure.spans):
        yield Phrase("opening.bars_axial")
    for kind, given in (("stretch", [span.EA for span in beams]), ("shear", [span.GAs for span in beams])):
        if not all(given):
            yield Phrase(f"opening.no_{kind}_unless" if any(given) else f"opening.no_{kind}")
    if structure.steadied:
        yield Phrase("opening.steadied", node=structure.steadied.owner)
    if stated := structure.assumptions.stated:
        n = page.notation
        yield Phrase("opening.order", orders=[row(n.value(a), Sign("<"), n.value(b)) for a, b in stated])
