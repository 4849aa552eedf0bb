"""What a problem is: frozen dataclasses that validate themselves."""

from classical.model.conditions import Condition, Range
from classical.model.loads import (
    Couple,
    Direction,
    Distributed,
    Force,
    Load,
    Misfit,
    Settlement,
    SupportRotation,
    Temperature,
)
from classical.model.members import Member
from classical.model.problem import Problem
from classical.model.sections import Circle, ISection, Rectangle, Section, Tee
from classical.model.supports import Support
from classical.model.targets import Target
from classical.quantities.units import Units

__all__ = [
    "Circle",
    "Condition",
    "Couple",
    "Direction",
    "Distributed",
    "Force",
    "ISection",
    "Load",
    "Member",
    "Misfit",
    "Problem",
    "Range",
    "Rectangle",
    "Section",
    "Settlement",
    "Support",
    "SupportRotation",
    "Target",
    "Tee",
    "Temperature",
    "Units",
]
