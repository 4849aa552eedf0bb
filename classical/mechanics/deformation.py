"""From forces to the deformed shape of each member, and to the movements of the joints."""

from collections.abc import Mapping
from typing import NamedTuple

from classical.exact import ZERO, Exact, Piecewise, Polynomial, X
from classical.exact.elimination import Echelon
from classical.mechanics.forces import Forces
from classical.mechanics.span import Span
from classical.mechanics.structure import Action, Freedom

_GIVEN = Freedom("", "")  # stands for the constant of a row


class Shape(NamedTuple):
    slope: Piecewise  # the rotation of the cross-section
    deflection: Piecewise


def curvature(forces: Forces, span: Span) -> Piecewise:
    if span.EI is None:
        return span.zero
    return span.where_flexible(forces.curve(span.name, "M") * (1 / span.EI) + span.curvature)


def lengthening(forces: Forces, span: Span) -> Exact:
    if span.EA is None:
        return span.free_lengthening
    return span.where_flexible(forces.curve(span.name, "N")).integral() / span.EA + span.free_lengthening


def bent_shape(forces: Forces, span: Span) -> Shape:
    """The member's shape with its start held level at zero."""
    slope = curvature(forces, span).antiderivative()
    if span.GAs is None:
        return Shape(slope, slope.antiderivative())
    return Shape(slope, (slope - span.where_flexible(forces.curve(span.name, "V")) * (1 / span.GAs)).antiderivative())


def placed(shape: Shape, span: Span, start: Exact, end: Exact) -> Shape:
    """A bent shape, moved as a rigid body until its ends have these deflections."""
    turn = (end - start - shape.deflection.before(span.length)) / span.length
    return Shape(shape.slope + turn, shape.deflection + (X * turn + start))


def deformation(forces: Forces, action: Action) -> Exact:
    """The movement through which an action works: a lengthening, an end's turn from the chord, a spring's give."""
    if action.is_reaction:
        restraint = forces.structure.restraints[action]
        give = ZERO if restraint.stiffness is None else forces.actions.get(action, ZERO) / restraint.stiffness
        return give - restraint.movement
    span = forces.structure.spans[action.owner]
    if action.kind == "N":
        return lengthening(forces, span)
    return turning(forces, span, action.kind).integral()


def turning(forces: Forces, span: Span, kind: str) -> Piecewise:
    """What each length of a member adds to an end's turn from the chord, in bending and in shear."""
    unit = unit_moment(span, kind)
    bending = curvature(forces, span) * unit
    if span.GAs is None:
        return bending
    return bending + span.where_flexible(forces.curve(span.name, "V")) * (unit[1] / span.GAs)


def unit_moment(span: Span, kind: str) -> Polynomial:
    """The moment along a member under a unit Ms or Me."""
    return X / span.length if kind == "Me" else 1 - X / span.length


def joint_movements(forces: Forces, known: Mapping[Freedom, Exact] | None = None) -> dict[Freedom, Exact]:
    """Every joint's movement, from the deformations of a determinate part of the structure.

    This is the unit-load theorem for all freedoms at once. Movements that a method has found itself are kept.
    """
    structure = forces.structure
    known = known or {}
    echelon: Echelon[Freedom] = Echelon(is_unknown=lambda freedom: freedom != _GIVEN)
    wanted = len(structure.freedoms) - len(known)
    for action, effect in structure.effects.items():
        if echelon.rank == wanted:
            break
        row = {freedom: size for freedom, size in effect.items() if freedom not in known}
        # The deformation costs an integral, so it is found only for rows that are needed.
        if any(freedom != _GIVEN for freedom in echelon.reduce(row)):
            moved = (size * known[freedom] for freedom, size in effect.items() if freedom in known)
            echelon.add(row | {_GIVEN: sum(moved, deformation(forces, action))})
    return {**{freedom: value.get(_GIVEN, ZERO) for freedom, value in echelon.solved().items()}, **known}
