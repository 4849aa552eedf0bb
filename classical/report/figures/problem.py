"""The problem as it is set: the structure, its loads, names and dimensions."""

from collections import Counter

from classical.model import Member
from classical.quantities.dimension import BENDING_RIGIDITY, FORCE
from classical.report.figures.dimensions import draw_dimensions, draw_slanted_dimensions
from classical.report.figures.loads import draw_loads
from classical.report.figures.placement import Rank
from classical.report.figures.sheet import Sheet
from classical.report.figures.skeleton import draw_members, draw_supports, equation, name_nodes
from classical.report.maths.nodes import Letter
from classical.report.text import Text

_ROOMY = 9.0  # the least length of a member that can carry a label


def draw_problem(sheet: Sheet) -> None:
    draw_members(sheet)
    draw_supports(sheet, sheet.problem.supports, labelled=True)
    draw_loads(sheet, sheet.problem.loads)
    draw_slanted_dimensions(sheet)
    name_nodes(sheet)
    _describe_members(sheet)
    draw_dimensions(sheet)


def _describe_members(sheet: Sheet) -> None:
    """Names that the nodes do not give away, and rigidities where they differ."""
    members = sheet.problem.members
    kinds = {(member.type, member.bending_rigidity or member.axial_rigidity) for member in members.values()}
    rigidities = Counter(kind for kind, _ in kinds)
    for name, member in members.items():
        axis = sheet.axes[name]
        own_name: Text = () if name in (member.start + member.end, member.end + member.start) else (Letter(name),)
        rigidity = _rigidity(sheet, member) if rigidities[member.type] > 1 else ()
        if axis.length < _ROOMY:
            sheet.omitted += bool(own_name)
            continue
        if rigidity and sheet.width_of(rigidity) > 0.7 * axis.length and len(members) > 6:
            rigidity = ()
        text = (*own_name, ": ", *rigidity) if own_name and rigidity else own_name or rigidity
        rank = Rank.NAME if axis.length > 24 else Rank.USEFUL
        if sheet.width_of(text) > 18 and not own_name:
            rank = Rank.SPARE  # a long number is not worth a leader
        sheet.label(text, axis.spots(sheet.inner(name)), rank, 0.9 if sheet.spacing > 20 else 0.75)


def _rigidity(sheet: Sheet, member: Member) -> Text:
    letters, dimension = ("EA", FORCE) if member.type == "bar" else ("EI", BENDING_RIGIDITY)
    rigidity = member.bending_rigidity or member.axial_rigidity
    assert rigidity is not None
    text = sheet.scene.amount(rigidity, dimension)
    return text if rigidity.symbols else equation(Letter(letters), text)
