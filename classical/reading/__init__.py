"""Files as people type and save them, read into the model."""

from classical.reading.problem import load, loads

__all__ = ["load", "loads"]
