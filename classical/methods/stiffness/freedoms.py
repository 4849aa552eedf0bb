"""The freedoms of the stiffness method: the joint movements that supports and fixed lengths leave open."""

from collections.abc import Mapping
from dataclasses import dataclass

from classical.exact import ZERO, Linear
from classical.exact.elimination import Echelon
from classical.exact.formula import Formula, Name, add
from classical.mechanics.load_work import times
from classical.mechanics.stretching import imposed, unyielding
from classical.mechanics.structure import Freedom, Structure
from classical.methods.common.names import Names
from classical.methods.common.working import Unknown

_GIVEN = Freedom("", "")  # stands for the constant of a constraint


@dataclass(frozen=True)
class Freedoms:
    free: Mapping[int, Freedom]  # numbered from 1
    movements: Mapping[Freedom, Linear[int]]  # every joint movement, in terms of the numbered ones

    def movement(self, freedom: Freedom) -> Linear[int]:
        """Zero for the rotation of a pin joint, which turns no member."""
        return self.movements.get(freedom, Linear({}))

    def formula(self, freedom: Freedom) -> Formula:
        return in_displacements(self.movement(freedom))


def number_freedoms(structure: Structure) -> Freedoms:
    """Each rigid support, and each member that does not stretch, ties one movement to the others."""
    constraints = [{_GIVEN: imposed(structure, a), **structure.effects[a]} for a in unyielding(structure)]
    # Where movements are tied together, a person keeps the sideways one of the first joint.
    rank = {freedom: (freedom.axis == "x", -place) for place, freedom in enumerate(structure.freedoms)}
    echelon = Echelon(constraints, is_unknown=rank.__contains__, preference=rank.__getitem__)
    tied = echelon.solved()
    numbers = {freedom: n for n, freedom in enumerate((f for f in structure.freedoms if f not in tied), 1)}
    movements = {freedom: Linear.of(number) for freedom, number in numbers.items()}
    for freedom, meaning in tied.items():
        sizes = {numbers[other]: size for other, size in meaning.items() if other != _GIVEN}
        movements[freedom] = Linear(dict(sorted(sizes.items())), meaning.get(_GIVEN, ZERO))
    return Freedoms({number: freedom for freedom, number in numbers.items()}, movements)


def displacement(number: int) -> Name:
    return Name("d", str(number))


def in_displacements(form: Linear[int]) -> Formula:
    return add([*(times(size, displacement(number)) for number, size in form.coefficients.items()), form.constant])


def joint_movement(names: Names, freedom: Freedom) -> Unknown:
    return names.rotation(freedom.node) if freedom.axis == "rz" else names.translation(*freedom)
