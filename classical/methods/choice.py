"""The method that a teacher would choose, and why."""

from classical.mechanics.phrase import Phrase
from classical.mechanics.structure import Structure
from classical.methods.catalogue import method_named
from classical.methods.common.names import Names
from classical.methods.common.rigid_frame import RigidFrame

_FEW_MEMBERS = 3  # of a beam whose deflection is best found by integration
_FEW_REDUNDANTS = 3  # up to here the force method is preferred to the stiffness method


def choose_method(structure: Structure) -> tuple[str, Phrase]:
    problem, degree = structure.problem, structure.indeterminacy
    if problem.redundants:
        return "force", Phrase("choice.redundants_named")
    moves = any(target.is_movement for target in problem.find)
    is_short_beam = structure.axis and len(structure.spans) <= _FEW_MEMBERS
    if moves and is_short_beam and not method_named("integration").objection(structure):
        return "integration", Phrase("choice.beam_deflection")
    if not degree:
        return ("virtual-work", Phrase("choice.movement")) if moves else ("force", Phrase("choice.determinate"))
    if method_named("slope-deflection").objection(structure):
        freedoms = len(structure.freedoms) - len(structure.restraints)
        if degree > _FEW_REDUNDANTS and 0 < freedoms < degree:
            return "stiffness", Phrase("choice.fewer_freedoms", freedoms=freedoms, redundants=degree)
        return ("virtual-work", Phrase("choice.movement")) if moves else ("force", Phrase("choice.not_bending_alone"))
    frame = RigidFrame(Names(structure))
    unknowns = len(frame.turning) + len(frame.modes)
    if degree == 1 or degree < unknowns:
        return "force", Phrase("choice.few_redundants", count=degree)
    return "slope-deflection", Phrase("choice.few_movements", count=unknowns, redundants=degree)
