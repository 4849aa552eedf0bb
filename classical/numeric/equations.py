"""The stiffness equations of a set of modes, solved to nearly full precision however unlike the modes are."""

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from classical.errors import UnstableError
from classical.numeric.coordinates import Array, Coordinates, Indices

_BAND = 1e4  # stiffnesses within this factor can share one matrix without harm
_WELL_CONDITIONED = 1e8
_REFINEMENTS = 4


class Modes(NamedTuple):
    """One row each: members' modes, springs and holds. Rotations are scaled to lengths, and moments to forces."""

    compatibility: Array  # the deformation from a unit of each joint movement
    flexibility: Array  # zero for a hold
    free_deformation: Array
    rigid: np.ndarray[tuple[int, ...], np.dtype[np.bool_]]  # holds, and the lengths of members that do not stretch


class Response(NamedTuple):
    movements: Array
    forces: Array  # of the modes; a hold's is left at zero, as equilibrium of its node gives it
    softness: Array  # a bound on each movement under unit forces everywhere
    gross_movements: Array  # the size of the terms that went into each movement, before they cancelled
    gross_force: float  # likewise, for the forces as a whole


class _Stiffness:
    """K = Bᵀ·k·B, inverted with a unit diagonal."""

    def __init__(self, compatibility: Array, stiffness: Array) -> None:
        self.compatibility, self.stiffness = compatibility, stiffness
        matrix = compatibility.T @ (stiffness[:, None] * compatibility)
        scale = np.sqrt(np.outer(matrix.diagonal(), matrix.diagonal()))
        inverse = np.linalg.inv(matrix / scale)
        self.condition = float(np.abs(inverse).max(initial=0.0))
        self.inverse = inverse / scale

    def solve(self, loads: Array, forces: Array) -> tuple[Array, Array]:
        """The unknowns and the forces, correcting these until nothing is left out of balance."""
        unknowns = np.zeros(len(loads))
        for _ in range(_REFINEMENTS):
            step = self.inverse @ (loads - forces @ self.compatibility)
            unknowns += step
            forces = forces + self.stiffness * (self.compatibility @ step)
        return unknowns, forces


def respond(modes: Modes, loads: Array) -> Response:
    coordinates = Coordinates(modes.compatibility, modes.free_deformation)
    inextensible = np.flatnonzero(modes.rigid & (modes.flexibility > 0))
    held = coordinates.eliminate(np.flatnonzero(modes.flexibility == 0), rigid=True)
    lengths = coordinates.eliminate(inextensible, rigid=True)
    free = np.delete(np.arange(len(loads)), held + lengths)
    elastic = np.flatnonzero(~modes.rigid)
    system = _elastic_system(modes, coordinates, free)

    shapes, constants = coordinates.movements[:, free], coordinates.deformations[elastic, -1]
    forces = np.zeros(len(modes.rigid))
    unknowns, forces[elastic] = system.solve(loads @ shapes, system.stiffness * constants)

    # As one common EA grows, the members that do not stretch carry what is left as a truss of that EA would.
    truss = _Stiffness(coordinates.deformations[inextensible][:, lengths], 1 / modes.flexibility[inextensible])
    left = (loads - forces @ modes.compatibility) @ coordinates.movements[:, lengths]
    forces[inextensible] = truss.solve(left, forces[inextensible])[1]

    movements = shapes @ unknowns + coordinates.movements[:, -1]
    imposed = np.maximum(np.abs(constants), coordinates.imposed * (constants != 0))
    gross_forces = system.stiffness * ((system.compatibility != 0) @ np.abs(unknowns) + imposed)
    softness, involved = np.abs(system.inverse), (shapes != 0).astype(float)
    gross_movements = involved @ (softness @ (gross_forces @ np.abs(system.compatibility)))
    return Response(
        movements,
        forces,
        softness=involved @ (softness @ np.abs(shapes).sum(axis=0)),
        gross_movements=np.minimum(gross_movements, np.abs(movements).max()) + coordinates.imposed,
        gross_force=float(gross_forces.max(initial=0.0)),
    )


def _elastic_system(modes: Modes, coordinates: Coordinates, free: Indices) -> _Stiffness:
    """Eliminates the modes band by band, the stiffest first; the softest band only if the matrix needs it."""
    elastic = np.flatnonzero(~modes.rigid)
    stiffness = 1 / modes.flexibility[elastic]
    order = np.argsort(-stiffness, kind="stable")
    bands = (np.log(stiffness[order] / stiffness.min(initial=np.inf)) / np.log(_BAND)).astype(int)
    for band in range(bands.max(initial=0), 0, -1):
        coordinates.eliminate(elastic[order[bands == band]], rigid=False)
    compatibility = coordinates.deformations[elastic][:, free]
    if (np.abs(compatibility).max(axis=0, initial=0.0) > 1 / _WELL_CONDITIONED).all():
        with suppress(np.linalg.LinAlgError):
            system = _Stiffness(compatibility, stiffness)
            if system.condition < _WELL_CONDITIONED:
                return system
    coordinates.eliminate(elastic[order[bands == 0]], rigid=False)
    if coordinates.untouched.any():
        raise UnstableError("the structure is unstable: its stiffness matrix is singular")
    return _Stiffness(coordinates.deformations[elastic][:, free], stiffness)
