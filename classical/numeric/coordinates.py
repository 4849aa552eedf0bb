"""A change of unknowns that meets every constraint exactly and keeps stiff parts from drowning soft ones.

A mode is eliminated by making its deformation an unknown in place of one joint movement. A constraint's
deformation is zero, so that unknown drops out. A stiff mode's is small, and is now found directly, where it
would otherwise be lost as the difference of two large movements.
"""

import numpy as np

from classical.errors import NotApplicableError

Array = np.ndarray[tuple[int, ...], np.dtype[np.float64]]
Indices = np.ndarray[tuple[int, ...], np.dtype[np.intp]]

_ROUNDING = 1e-12  # coefficients are cosines and ratios of lengths, so one this small is a zero
_PIVOTS = (0.1, 1e-3, 0.0)  # a mode with only small coefficients waits for better ones to go first


class Coordinates:
    """The modes' elastic deformations and the joints' movements, each as coefficients·unknowns + a constant."""

    def __init__(self, compatibility: Array, free_deformations: Array) -> None:
        self._modes, count = compatibility.shape
        self._table = np.zeros((self._modes + count, count + 1))
        self._table[: self._modes, :-1] = compatibility
        self._table[: self._modes, -1] = -free_deformations
        self._table[self._modes + np.arange(count), np.arange(count)] = 1.0
        self.untouched = np.ones(count, dtype=bool)  # the unknowns that are still joint movements
        self.imposed = float(np.abs(free_deformations).max())  # the largest term of any constant so far

    @property
    def deformations(self) -> Array:
        return self._table[: self._modes]

    @property
    def movements(self) -> Array:
        return self._table[self._modes :]

    def eliminate(self, modes: Indices, *, rigid: bool) -> list[int]:
        """Returns the unknowns that now stand for deformations of these modes."""
        replaced = []
        waiting = modes.tolist()
        for least in _PIVOTS:
            trying, waiting = waiting, []
            for mode in trying:
                sizes = np.abs(self._table[mode, :-1]) * self.untouched
                unknown = int(sizes.argmax())
                if sizes[unknown] < _ROUNDING:
                    self._settle_dependent(mode, rigid)
                elif sizes[unknown] < least:
                    waiting.append(mode)
                else:
                    self._exchange(mode, unknown)
                    replaced.append(unknown)
        return replaced

    def _settle_dependent(self, mode: int, rigid: bool) -> None:
        """Earlier modes decide this one. Clear the rounding, which its stiffness would magnify."""
        row = self._table[mode]
        row[:-1][self.untouched] = 0.0
        if abs(row[-1]) <= _ROUNDING * self.imposed:
            row[-1] = 0.0
        elif rigid:
            raise NotApplicableError("members that do not stretch cannot take up the imposed movements")

    def _exchange(self, mode: int, unknown: int) -> None:
        table = self._table
        rows, columns = table[:, unknown].nonzero()[0][:, None], table[mode].nonzero()[0]
        factors = table[rows, unknown] / table[mode, unknown]
        change = factors * table[mode, columns]
        if table[mode, -1]:
            self.imposed = max(self.imposed, float(np.abs(change[:, -1]).max()))
        block = table[rows, columns] - change
        block[np.abs(block) < _ROUNDING / 100 * np.abs(change)] = 0.0
        table[rows, columns] = block
        table[rows, unknown] = factors
        self.untouched[unknown] = False
