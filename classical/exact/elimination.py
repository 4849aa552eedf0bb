"""Sparse Gaussian elimination: ranks, null spaces and solutions."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from heapq import heapify, heappop, heappush
from typing import Any, Generic, TypeVar

from classical.exact.budget import spend
from classical.exact.linear import add_multiple
from classical.exact.number import ONE, Exact

Key = TypeVar("Key", bound=Hashable)


class Echelon(Generic[Key]):
    """Rows, each meaning Σ size·key = 0, brought to echelon form as they are added.

    `is_unknown` says which keys may be solved for; the others are parameters, such as the loads.
    Of a row's unknowns, the least by `preference` is solved for, so the greatest tend to stay free.
    """

    def __init__(
        self,
        rows: Iterable[Mapping[Key, Exact]] = (),
        is_unknown: Callable[[Key], bool] = lambda key: True,
        preference: Callable[[Key], Any] | None = None,
    ) -> None:
        self._is_unknown = is_unknown
        self._preference = preference
        self._rows: list[tuple[Key, dict[Key, Exact]]] = []  # a key, and what it equals
        self.pivots: dict[Key, int] = {}
        self.conditions: list[dict[Key, Exact]] = []  # rows left with parameters alone
        for row in rows:
            self.add(row)

    @property
    def rank(self) -> int:
        return len(self._rows)

    def reduce(self, row: Mapping[Key, Exact]) -> dict[Key, Exact]:
        """The row in terms of keys that have not been solved for."""
        spend()
        rest = {key: size for key, size in row.items() if size}
        queue = [self.pivots[key] for key in rest if key in self.pivots]
        heapify(queue)
        while queue:
            key, meaning = self._rows[heappop(queue)]
            if key in rest:
                for other in meaning:
                    if other in self.pivots and other not in rest:
                        heappush(queue, self.pivots[other])
                add_multiple(rest, meaning, rest.pop(key))
        return rest

    def add(self, row: Mapping[Key, Exact]) -> bool:
        """Take a row in, and say whether it was independent of the earlier ones."""
        rest = self.reduce(row)
        unknowns = [key for key in rest if self._is_unknown(key)]
        if not unknowns:
            if rest:
                self.conditions.append(rest)
            return False
        pivot = min(unknowns, key=self._preference or (lambda key: _bulk(rest[key])))
        factor = -rest.pop(pivot).inverse(always_clear=True)  # with roots below the line, nothing would cancel
        self.pivots[pivot] = len(self._rows)
        self._rows.append((pivot, {key: size * factor for key, size in rest.items()}))
        return True

    def solved(self) -> dict[Key, dict[Key, Exact]]:
        """Each key that was solved for, in terms of the free keys and the parameters."""
        solution: dict[Key, dict[Key, Exact]] = {}
        for pivot, meaning in reversed(self._rows):
            spend()
            value = {key: size for key, size in meaning.items() if key not in solution}
            for key, size in meaning.items():
                if key in solution:
                    add_multiple(value, solution[key], size)
            solution[pivot] = value
        return solution

    def null_space(self, keys: Iterable[Key]) -> dict[Key, dict[Key, Exact]]:
        """For each of these keys that is free, the solution in which it is 1 and the other free keys are 0."""
        vectors = {key: {key: ONE} for key in keys if key not in self.pivots}
        for pivot, meaning in self.solved().items():
            for key, size in meaning.items():
                if key in vectors:
                    vectors[key][pivot] = size
        return vectors


def _bulk(number: Exact) -> int:
    return 0 if number.is_rational else len(number.top)
