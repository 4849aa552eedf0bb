"""Each span's part in the three-moment equation: how far its ends turn, times 6EI₀."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from classical.exact import ZERO, Exact
from classical.exact.formula import Formula, Name, Number, add, given
from classical.mechanics.phrase import Phrase
from classical.methods.common.working import Quantity, Unknown, Working
from classical.methods.three_moment.continuous_beam import Bay, ContinuousBeam
from classical.methods.three_moment.load_terms import LoadTerm, load_terms, stepped_length
from classical.quantities.dimension import BENDING_RIGIDITY, LENGTH


class SteppedLength(NamedTuple):
    quantity: Quantity
    term: LoadTerm


@dataclass(frozen=True)
class SpanTerms:
    """Pairs are for the left end and the right."""

    bay: Bay
    index: str
    ratio: Exact  # n = EI/EI₀; 1 where EI changes, since the integrals take that in
    loads: Sequence[Sequence[LoadTerm]]
    load_terms: Mapping[int, Quantity]
    lengths: Mapping[tuple[int, int], SteppedLength]  # only where EI changes
    heights: Sequence[Exact]  # of its supports, above where they were

    @property
    def length(self) -> Formula:
        return given("L", self.bay.span.length, self.index)

    def softened(self, formula: Formula) -> Formula:
        return formula if self.ratio == 1 else formula / given("n", self.ratio, self.index)

    def far(self) -> Formula:
        """What multiplies the moment at the other end: L/n."""
        return self.lengths[0, 1].quantity.name if self.lengths else self.softened(self.length)

    def near(self, side: int) -> Formula:
        """What multiplies this end's own moment: 2L/n."""
        return self.lengths[side, side].quantity.name if self.lengths else 2 * self.far()

    def load(self, side: int) -> Formula:
        return self.softened(self.load_terms[side].name) if self.load_terms else Number(ZERO)

    def rise(self, side: int) -> Formula:
        """h/L, where h is the height of the other support above this one."""
        height = self.heights[1 - side] - self.heights[side]
        return given("h", height, self.bay.span.nodes[1 - side]) / self.length if height else Number(ZERO)


def reference_rigidity(beam: ContinuousBeam) -> Exact:
    """EI₀: the least of the rigidities that can be compared with the first."""
    found = [stretch.EI for bay in beam.bays for stretch in bay.stretches]
    comparable = [size for size in found if not (size / found[0]).symbols]
    return min(comparable, key=lambda size: float(size / found[0]), default=ZERO)


def span_terms(working: Working, bay: Bay, joiner: str, reference: Exact, heights: Mapping[str, Exact]) -> SpanTerms:
    nodes = bay.span.nodes
    indices = [joiner.join(nodes), joiner.join(reversed(nodes))]
    loads = [load_terms(bay, side, reference) for side in (0, 1)]
    sums = {}
    for side in (0, 1) if loads[0] else ():
        meaning = Phrase("three_moment.load_term", span=indices[0], node=nodes[side])
        unknown = Unknown(Name("Phi", indices[side]), BENDING_RIGIDITY, meaning)
        sums[side] = working.define(unknown, add(term.formula for term in loads[side]))
    lengths = {}
    for sides in ((0, 0), (0, 1), (1, 1)) if bay.EI is None else ():
        term = stepped_length(bay, sides, reference)
        near = sides[0] == sides[1]
        meaning = Phrase(f"three_moment.{'near' if near else 'far'}_length", span=indices[0], node=nodes[sides[0]])
        name = Name("lambda" if near else "mu", indices[sides[0]])
        lengths[sides] = SteppedLength(working.define(Unknown(name, LENGTH, meaning), term.formula), term)
    ratio = (bay.EI or reference) / reference
    return SpanTerms(bay, indices[0], ratio, loads, sums, lengths, [heights[node] for node in nodes])
