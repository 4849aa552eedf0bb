"""The load terms 6Ax̄/L of the three-moment equation, each from the formula that a table gives for its load.

A is the area of the span's moment diagram as a simple beam. The term at one end measures x̄ from the other end.
"""

from collections.abc import Iterator
from typing import NamedTuple

from classical.exact import ZERO, Exact, Piece, Polynomial, X, total
from classical.exact.formula import Formula, Number, given
from classical.mechanics.span import LineLoad, PointLoad
from classical.methods.common.fixed_end import signed_size
from classical.methods.three_moment.continuous_beam import Bay, Stretch


class LoadTerm(NamedTuple):
    kind: str
    formula: Formula
    integrand: tuple[Piece, ...] = ()  # where no table has it

    @staticmethod
    def integral(kind: str, pieces: list[Piece]) -> "LoadTerm":
        value = total(polynomial.integral(start, end) for start, end, polynomial in pieces)
        return LoadTerm(kind, Number(value), tuple(pieces))


def load_terms(bay: Bay, side: int, reference: Exact) -> list[LoadTerm]:
    """At the left end (0) or the right (1). Where EI changes, the diagram is scaled to the `reference` rigidity."""
    span = bay.span
    terms: list[LoadTerm] = []
    if bay.EI is None:
        weighted = _scaled(bay, reference, span.simple.M.polynomials, 6 * _arm(bay, side) / span.length)
        terms += [LoadTerm.integral("stepped", weighted)] if weighted else []
    else:
        terms += [term for point in span.point_loads for term in _point(span.length, point, side)]
        terms += [term for line in span.line_loads for term in _line(bay, line, side)]
    return terms + [_heat(span.length, s, side, bay.EI or reference) for s in bay.stretches if s.curvature]


def stepped_length(bay: Bay, sides: tuple[int, int], reference: Exact) -> LoadTerm:
    """What stands for 2L (the same side twice) or for L (both sides) where EI changes: 6∫ m m (EI₀/EI) dx."""
    product = 6 * _arm(bay, sides[0]) * _arm(bay, sides[1]) / bay.span.length**2
    return LoadTerm.integral("length", [Piece(s.start, s.end, product * (reference / s.EI)) for s in bay.stretches])


def _arm(bay: Bay, side: int) -> Polynomial:
    """The distance from the other end."""
    return X if side else bay.span.length - X


def _scaled(bay: Bay, reference: Exact, moments: tuple[Polynomial, ...], weight: Polynomial) -> list[Piece]:
    stations = bay.span.stations
    return [
        Piece(stations[i], stations[i + 1], moments[i] * weight * (reference / stretch.EI))
        for stretch in bay.stretches
        for i in range(stations.index(stretch.start), stations.index(stretch.end))
        if moments[i]
    ]


def _reach(length: Exact, start: Exact, end: Exact, side: int) -> tuple[Formula, Formula]:
    """The two limits of a load, from the other end."""
    near, far = (start, end) if side else (length - end, length - start)
    return given("c", near) if near else Number(ZERO), given("d", far)


def _point(length: Exact, load: PointLoad, side: int) -> Iterator[LoadTerm]:
    L, arm = given("L", length), given("a", load.at) if side else given("b", length - load.at)
    if load.couple:
        M, sign = signed_size("M", load.couple * (-1 if side else 1))
        yield LoadTerm("couple", M * (L**2 - 3 * arm**2) / L * sign)
    if load.across and load.at not in (ZERO, length):
        P, sign = signed_size("P", -load.across)
        if 2 * load.at == length:
            yield LoadTerm("central", 3 * P * L**2 / 8 * sign)
        else:
            yield LoadTerm("point", P * arm * (L**2 - arm**2) / L * sign)


def _line(bay: Bay, load: LineLoad, side: int) -> Iterator[LoadTerm]:
    length, size = bay.span.length, -load.across
    L, whole = given("L", length), not load.start and load.end == length
    if size.degree == 0:
        (w, sign), (c, d) = signed_size("w", size[0]), _reach(length, load.start, load.end, side)
        inner = Number(ZERO) if isinstance(c, Number) else c**2 * (2 * L**2 - c**2)
        partial = w * (d**2 * (2 * L**2 - d**2) - inner) / (4 * L)
        yield LoadTerm("uniform", w * L**3 / 4 * sign) if whole else LoadTerm("partial", partial * sign)
    elif size.degree == 1 and whole:
        for end, peak in enumerate((size(ZERO), size(length))):
            if peak:
                w, sign = signed_size("w", peak)
                yield LoadTerm("triangle", (8 if end == side else 7) * w * L**3 / 60 * sign)
    else:
        arm = _arm(bay, side)
        yield LoadTerm.integral("integral", [Piece(load.start, load.end, size * arm * (length**2 - arm**2) / length)])


def _heat(length: Exact, stretch: Stretch, side: int, rigidity: Exact) -> LoadTerm:
    """A free curvature κ acts as a moment EIκ would."""
    L, EI, (kappa, sign) = given("L", length), given("EI", rigidity), signed_size("kappa", stretch.curvature)
    if stretch.end - stretch.start == length:
        return LoadTerm("gradient", 3 * EI * kappa * L * sign)
    c, d = _reach(length, stretch.start, stretch.end, side)
    return LoadTerm("part_gradient", 3 * EI * kappa * (d**2 if isinstance(c, Number) else d**2 - c**2) / L * sign)
