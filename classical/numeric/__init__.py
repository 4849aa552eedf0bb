"""A direct stiffness solver in floats, and the check of exact answers against it.

It shares the model with the exact side and nothing else: no formula, no table of fixed-end actions.
"""

from classical.numeric.check import Comparison, CrossCheck, Peak, cross_check
from classical.numeric.solution import NumericSolution, solve

__all__ = ["Comparison", "CrossCheck", "NumericSolution", "Peak", "cross_check", "solve"]
