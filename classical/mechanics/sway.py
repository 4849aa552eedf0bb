"""How the joints of a frame can translate when no member stretches."""

from collections.abc import Collection, Hashable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from classical.exact import ONE, ZERO, Exact
from classical.exact.elimination import Echelon
from classical.mechanics.span import Span
from classical.mechanics.stretching import imposed, unyielding
from classical.mechanics.structure import Freedom, Structure

Translations = Mapping[Freedom, Exact]
_GIVEN = "given"  # stands for the constant of a constraint


class Measure(NamedTuple):
    """What a sway is measured by: a joint's movement along an axis, relative to `base` for a storey's drift."""

    node: str
    axis: str
    base: str | None = None


@dataclass(frozen=True)
class Sways:
    modes: Mapping[Measure, Translations]  # the movements when one measure is 1 and the others are 0
    imposed: Translations  # from support movement, heat and misfit, with every measure at 0


def find_sways(structure: Structure, ignored: Collection[str] = ()) -> Sways:
    """The null space of the lengthwise constraints, leaving out the `ignored` members, such as overhangs."""
    spans = [span for name, span in structure.spans.items() if name not in ignored]
    joined = {node for span in spans for node in span.nodes} | set(structure.problem.supports)
    rows: list[dict[Hashable, Exact]] = []
    for action in unyielding(structure):
        if action.kind != "rz" and (action.is_reaction or action.owner not in ignored):
            rows.append({_GIVEN: imposed(structure, action)})
            rows[-1].update(structure.effects[action].items())
    drifts = _drifts(structure, spans)
    rows += [{drift: ONE, Freedom(drift.node, "x"): -ONE, Freedom(str(drift.base), "x"): ONE} for drift in drifts]
    # A person would first choose a storey's drift, then a joint's sideways movement, then its vertical one.
    choices: list[Hashable] = [
        *drifts,
        *(Freedom(node, axis) for axis in "xy" for node in structure.nodes if node in joined),
    ]
    rank = {choice: -place for place, choice in enumerate(choices)}
    vectors = Echelon(rows, is_unknown=rank.__contains__, preference=rank.__getitem__).null_space([*choices, _GIVEN])
    moves = {key: {f: size for f, size in vector.items() if isinstance(f, Freedom)} for key, vector in vectors.items()}
    modes = {}
    for key, movement in moves.items():
        if isinstance(key, Measure):
            still = not any(Freedom(str(key.base), "x") in other for other in moves.values())
            modes[Measure(key.node, "x") if still else key] = movement
        elif isinstance(key, Freedom):
            modes[Measure(*key)] = movement
    return Sways(modes, moves[_GIVEN])


def chord_rotation(span: Span, movements: Translations) -> Exact:
    """Anticlockwise."""
    if not any((node, axis) in movements for node in span.nodes for axis in "xy"):
        return ZERO
    x, y = (
        movements.get(Freedom(span.end, axis), ZERO) - movements.get(Freedom(span.start, axis), ZERO) for axis in "xy"
    )
    return span.to_local(x, y)[1] / span.length if x or y else ZERO


def _drifts(structure: Structure, spans: list[Span]) -> list[Measure]:
    """The movement of each column's top relative to its foot, unless that foot is a support that slides."""
    sliding = {node for node in structure.problem.supports if (node, "x") not in structure.restraints}
    columns = [span.nodes if span.sin == 1 else span.nodes[::-1] for span in spans if not span.cos]
    drifts = [Measure(top, "x", foot) for foot, top in columns if foot not in sliding]
    if all(not structure.nodes[drift.node][1].symbols for drift in drifts):
        drifts.sort(key=lambda drift: float(structure.nodes[drift.node][1]))
    return drifts
