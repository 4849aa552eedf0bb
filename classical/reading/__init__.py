"""Files as people type and save them, read into the model."""

from classical.reading.problem import load, loads
from classical.reading.writing import dumps

__all__ = ["dumps", "load", "loads"]
