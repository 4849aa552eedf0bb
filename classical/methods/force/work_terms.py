"""The terms of a virtual-work sum: one set of forces working through the deformations of another."""

from collections.abc import Collection, Iterator
from functools import cached_property
from typing import NamedTuple

from classical.exact import ONE, ZERO, Exact, Piece, Polynomial, X
from classical.mechanics.forces import Forces
from classical.mechanics.span import Span
from classical.mechanics.structure import Action


class Strain(NamedTuple):
    """What deforms one segment: M, V or N over its rigidity, or heat (`curvature`, `strain`) with a rigidity of 1."""

    cause: str
    component: str  # of the virtual forces, that works through it
    segment: Piece
    rigidity: Exact
    area: Exact  # ∫ strain dx
    moment: Exact  # ∫ x·strain dx


class WorkTerm(NamedTuple):
    cause: str  # a strain's cause, or `spring`, `misfit` or `support`
    owner: str
    virtual: Polynomial
    real: Piece
    rigidity: Exact
    value: Exact


class _Lump(NamedTuple):
    """A deformation at one point: `size` over `rigidity`."""

    action: Action  # that works through it
    cause: str
    size: Exact
    rigidity: Exact = ONE


class Deformations:
    """Of one set of forces; the loads' own case also has the heat, misfit and support movement."""

    def __init__(self, forces: Forces, breaks: Collection[tuple[str, Exact | None]] = ()) -> None:
        self.forces, self._breaks = forces, breaks

    @cached_property
    def strains(self) -> dict[str, list[Strain]]:
        spans = self.forces.structure.spans
        members = spans if self.forces.loaded else {a.owner for a in self.forces.actions if not a.is_reaction}
        found = ((name, list(self._strains(span))) for name, span in spans.items() if name in members)
        return {name: strains for name, strains in found if strains}

    def work_of(self, virtual: Forces, members: Collection[str]) -> list[WorkTerm]:
        """The terms that are not zero, in these members and at the supports."""
        terms = []
        for member in members:
            for strain in self.strains.get(member, ()):
                curve = virtual.curve(member, strain.component)
                # Virtual forces are straight along a segment, so the integral is an area times an ordinate.
                if line := curve.polynomials[curve.stations.index(strain.segment.start)]:
                    value = line[0] * strain.area + line[1] * strain.moment if line[1] else line[0] * strain.area
                    terms.append(WorkTerm(strain.cause, member, line, strain.segment, strain.rigidity, value))
        for action, cause, real, rigidity in self._lumps:
            if size := virtual.actions.get(action):
                size = -size if cause == "support" else size
                piece = Piece(ZERO, ZERO, Polynomial([real]))
                terms.append(WorkTerm(cause, action.owner, Polynomial([size]), piece, rigidity, size * real / rigidity))
        return terms

    @cached_property
    def _lumps(self) -> list[_Lump]:
        structure = self.forces.structure
        lumps = [
            _Lump(action, "spring", self.forces.actions.get(action, ZERO), restraint.stiffness)
            for action, restraint in structure.restraints.items()
            if restraint.stiffness
        ]
        if self.forces.loaded:
            lumps += [_Lump(Action(name, "N"), "misfit", span.misfit) for name, span in structure.spans.items()]
            lumps += [_Lump(action, "support", held.movement) for action, held in structure.restraints.items()]
        return [lump for lump in lumps if lump.size]

    def _strains(self, span: Span) -> Iterator[Strain]:
        causes = [
            (component, component, self.forces.curve(span.name, component), rigidity)
            for component, rigidity in (("M", span.EI), ("V", span.GAs), ("N", span.EA))
            if rigidity is not None
        ]
        if self.forces.loaded:
            heat = (("curvature", "M", span.curvature), ("strain", "N", span.strain))
            causes += [(cause, component, span.zero + size, ONE) for cause, component, size in heat if size]
        for cause, component, curve, rigidity in causes:
            kinks = [at for member, at in self._breaks if member == span.name and component != "N"]
            for segment in span.where_flexible(curve).merged(kinks):
                if segment.polynomial:
                    area, moment = (
                        p.integral(segment.start, segment.end) for p in (segment.polynomial, segment.polynomial * X)
                    )
                    yield Strain(cause, component, segment, rigidity, area / rigidity, moment / rigidity)
