"""Quantities as people type them, read exactly and never evaluated as code."""

from classical.quantities.parsing import quantity
from classical.quantities.spelling import Vocabulary, nearest, suggestion
from classical.quantities.units import Units

__all__ = ["Units", "Vocabulary", "nearest", "quantity", "suggestion"]
