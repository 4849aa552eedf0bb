"""The sets of values that `vary` allows, in an order that a seed settles."""

from collections.abc import Iterator, Mapping
from hashlib import shake_256
from math import prod

from classical.exact import Exact
from classical.model import Range

Values = dict[str, Exact]


class Grid:
    """Each set of values has a number, so a grid of any size is never listed."""

    def __init__(self, vary: Mapping[str, tuple[Exact, ...] | Range]) -> None:
        self._axes = {
            name: choices if isinstance(choices, Range) else tuple(dict.fromkeys(choices))
            for name, choices in sorted(vary.items())
        }
        self._counts = [_count(choices) for choices in self._axes.values()]
        self.size = prod(self._counts)

    def shuffled(self, seed: str) -> Iterator[Values]:
        return map(self._values, _shuffled(self.size, seed))

    def _values(self, number: int) -> Values:
        values = {}
        for (name, choices), count in zip(self._axes.items(), self._counts, strict=True):
            number, index = divmod(number, count)
            values[name] = choices.start + choices.step * index if isinstance(choices, Range) else choices[index]
        return values


def _count(choices: tuple[Exact, ...] | Range) -> int:
    if isinstance(choices, Range):
        return int(((choices.stop - choices.start) / choices.step).fraction) + 1
    return len(choices)


def _shuffled(size: int, seed: str) -> Iterator[int]:
    """The Fisher–Yates shuffle of 0 … size − 1, remembering only the numbers that it has moved."""
    moved: dict[int, int] = {}
    for place in range(size):
        other = place + _below(size - place, f"{seed}\n{place}")
        yield moved.get(other, other)
        moved[other] = moved.pop(place, place)


def _below(bound: int, text: str) -> int:
    """From a hash, since `random` does not promise the same draws in every version of Python."""
    digest = shake_256(text.encode(errors="surrogatepass")).digest(bound.bit_length() // 8 + 9)
    return int.from_bytes(digest, "big") % bound
