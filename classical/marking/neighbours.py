"""The values beside which an answer that should be zero is judged."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from classical.exact import Exact
from classical.exact.functions import symbolic_part
from classical.mechanics.results import Results
from classical.methods.common.derivation import Derivation
from classical.quantities.dimension import FORCE, LENGTH, MOMENT, ROTATION, Dimension


class Neighbours:
    def __init__(self, derivation: Derivation) -> None:
        self._derivation = derivation
        self._found: dict[tuple[str, Dimension | None], list[Exact]] = {}

    def of(self, letter: str, dimension: Dimension | None) -> Iterator[Exact]:
        """Those of the nearest kind that has any: the other end moments, say, or else any moments."""
        if (letter, dimension) not in self._found:
            quantities = self._derivation.working.quantities.values()
            kin = [quantity for quantity in quantities if quantity.name.letter == letter]
            kinds = (
                [quantity.value for quantity in kin if quantity.dimension == dimension],
                self._results.get(dimension, []),
                [quantity.value for quantity in kin],
                [quantity.value for quantity in quantities if quantity.dimension == dimension],
            )
            self._found[letter, dimension] = _largest(next(filter(any, kinds), []))
        yield from self._found[letter, dimension]

    @cached_property
    def _results(self) -> dict[Dimension | None, list[Exact]]:
        return results_by_kind(self._derivation.results)


def results_by_kind(results: Results) -> dict[Dimension | None, list[Exact]]:
    """Where every end moment is zero, the shears give the size of the moments between them."""
    ends = [(span, end) for span in results.structure.spans.values() for end in results.forces.end_forces(span.name)]
    moments = [end.rz for _, end in ends]
    return {
        FORCE: [size for _, end in ends for size in (end.x, end.y)],
        MOMENT: moments if any(moments) else [end.y * span.length / 4 for span, end in ends],
        LENGTH: [size for freedom, size in results.movements.items() if freedom.axis != "rz"],
        ROTATION: [size for freedom, size in results.movements.items() if freedom.axis == "rz"],
    }


def _largest(values: Iterable[Exact]) -> list[Exact]:
    """Of each set of multiples of one formula, only the largest matters."""
    multiples: dict[Exact, list[Exact]] = {}
    for value in filter(None, values):
        multiples.setdefault(symbolic_part(value), []).append(value)
    return [max(found, key=lambda value: abs(float(value / part))) for part, found in multiples.items()]
