"""Names that serve in every method, and the other names that textbooks give the same things."""

from collections.abc import Iterator
from typing import NamedTuple

from classical.exact.formula import Name
from classical.mechanics.structure import End, ends_of
from classical.methods.common.derivation import Derivation
from classical.methods.common.working import Unknown
from classical.model import Target

_REACTIONS = {"x": ("{}x", "R{}x", "Rx{}", "R{}H", "RH{}"), "y": ("{}y", "R{}y", "Ry{}", "R{}V", "RV{}")}
RECIPROCAL = ("f", "K")  # flexibilities and stiffnesses
_LETTERS = {"FEM": ("MF", "M0", "M°"), "theta": ("phi", "teta"), "N": ("F", "S")}


class Standard(NamedTuple):
    unknown: Unknown
    target: Target
    sense: int  # its value, over the target's


def standard_names(derivation: Derivation) -> Iterator[Standard]:
    """Reactions, end moments, end shears, axial forces and the joints' movements."""
    names, structure = derivation.names, derivation.structure

    def own(unknown: Unknown, sense: int = 1) -> Standard:
        assert unknown.target is not None
        return Standard(unknown, unknown.target, sense)

    for node in structure.problem.supports:
        yield from (own(names.reaction(node, axis), names.sense if axis == "rz" else 1) for axis in ("x", "y", "rz"))
    for member in structure.spans:
        yield Standard(names.axial_force(member), Target(member, "N"), 1)
        for side, (component, sense) in enumerate((("start.fy", 1), ("end.fy", -1))):
            yield own(names.end_moment(End(member, side)), names.sense)
            yield Standard(names.end_shear(End(member, side)), Target(member, component), sense)
    for node in structure.nodes:
        yield from (own(names.translation(node, axis)) for axis in "xy")
        if not structure.is_pin_joint(node):
            yield own(names.rotation(node), names.sense)


def respellings(derivation: Derivation) -> Iterator[tuple[Name, Name]]:
    """Names as good as the printed ones: a bar from either end, a table's column n, and f_21 for f_12."""
    names, quantities = derivation.names, derivation.working.quantities
    for member in derivation.structure.spans:
        indices = (member, *map(names.index, ends_of(member)))
        yield from ((Name("N", index), Name("N", member)) for index in indices)
        # With several unit cases, the first is the likeliest meaning, and far likelier than the real force N.
        units = (Name(letter, member) for letter in ("Nu", "Nu1", "n1"))
        if unit := next((name for name in units if name in quantities), None):
            yield from ((Name("n", index), unit) for index in indices)
    for name in quantities:
        if name.letter in RECIPROCAL:
            mark = next((sign for sign in ",_" if sign in name.index), "")
            yield Name(name.letter, mark.join(reversed(name.index.split(mark) if mark else name.index))), name


def synonyms(derivation: Derivation, known: list[Name]) -> Iterator[tuple[str, Name]]:
    names, structure = derivation.names, derivation.structure
    for name in known:
        yield from ((letter + name.index, name) for letter in _LETTERS.get(name.letter, ()))
        if name.letter == "D":
            yield f"{name}0", name
        if not name.index:
            yield f"{name}1", name
    for node, reaction in derivation.results.forces.reactions.items():
        for axis, patterns in _REACTIONS.items():
            yield from ((pattern.format(node), names.reaction(node, axis).name) for pattern in patterns)
        # R is the one force that a support gives, whether it could give another or not.
        if not reaction.x or not reaction.y:
            upright = not reaction.x and any((node, kind) in structure.restraints for kind in ("y", "ky"))
            yield f"R{node}", names.reaction(node, "y" if upright else "x").name
