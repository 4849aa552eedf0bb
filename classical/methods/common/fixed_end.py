"""Fixed-end moments, each from the formula that a table gives for its kind of load."""

from typing import NamedTuple

from classical.exact import ZERO, Exact, Polynomial, X
from classical.exact.formula import Formula, Given, Number, given
from classical.exact.functions import evident_sign
from classical.mechanics.span import LineLoad, PointLoad, Span


class FixedEnd(NamedTuple):
    """One load's moments on the start and the end of a member."""

    kind: str
    moments: tuple[Formula, Formula]
    integrated: LineLoad | None = None  # the load, where no table has it

    def times(self, sign: int) -> "FixedEnd":
        return self._replace(moments=(self.moments[0] * sign, self.moments[1] * sign))


def fixed_end_moments(span: Span, sense: int) -> list[FixedEnd]:
    """`sense` is 1 for anticlockwise moments. The formulas below are clockwise, for loads along local −y."""
    found = [term for load in span.point_loads for term in _point(span, load)]
    found += [term for load in span.line_loads if load.across for term in _line(span, load)]
    if span.curvature and span.EI:
        kappa, sign = signed_size("kappa", span.curvature)
        moment = given("EI", span.EI) * kappa
        found.append(FixedEnd("gradient", (-moment, moment)).times(sign))
    return [term.times(-sense) for term in found]


def signed_size(letter: str, value: Exact) -> tuple[Given, int]:
    """A load's size as a letter, and the sign that goes before its formula."""
    sign = evident_sign(value) or 1
    return given(letter, value * sign), sign


def _point(span: Span, load: PointLoad) -> list[FixedEnd]:
    L, a, b = given("L", span.length), given("a", load.at), given("b", span.length - load.at)
    if load.couple:
        M, sign = signed_size("M", -load.couple)
        return [FixedEnd("couple", (M * b * (2 * a - b) / L**2, M * a * (2 * b - a) / L**2)).times(sign)]
    if not load.across or load.at in (ZERO, span.length):
        return []
    P, sign = signed_size("P", -load.across)
    if 2 * load.at == span.length:
        return [FixedEnd("central", (-(P * L / 8), P * L / 8)).times(sign)]
    return [FixedEnd("point", (-(P * a * b**2 / L**2), P * a**2 * b / L**2)).times(sign)]


def _line(span: Span, load: LineLoad) -> list[FixedEnd]:
    L, size = given("L", span.length), -load.across
    from_start, to_end = not load.start, load.end == span.length
    if from_start and to_end and size.degree <= 1:
        first, last = size(ZERO), size(span.length)
        if first == last:
            w, sign = signed_size("w", first)
            return [FixedEnd("uniform", (-(w * L**2 / 12), w * L**2 / 12)).times(sign)]
        return [_triangle(L, peak, divisors) for peak, divisors in ((first, (20, 30)), (last, (30, 20))) if peak]
    if size.degree == 0 and (from_start or to_end):
        (w, sign), a = signed_size("w", size[0]), given("a", load.end - load.start)
        near = w * a**2 * (6 * L**2 - 8 * a * L + 3 * a**2) / (12 * L**2)
        far = w * a**3 * (4 * L - 3 * a) / (12 * L**2)
        return [FixedEnd("partial", (-near, far) if from_start else (-far, near)).times(sign)]
    start, end = ((size * line).integral(load.start, load.end) for line in influence_lines(span))
    return [FixedEnd("integral", (Number(-start), Number(end)), load)]


def _triangle(L: Given, peak: Exact, divisors: tuple[int, int]) -> FixedEnd:
    w, sign = signed_size("w", peak)
    return FixedEnd("triangle", (-(w * L**2 / divisors[0]), w * L**2 / divisors[1])).times(sign)


def influence_lines(span: Span) -> tuple[Polynomial, Polynomial]:
    """The point-load formulas ab²/L² and a²b/L², for a unit load at x."""
    L = span.length
    return X * (L - X) ** 2 / L**2, X**2 * (L - X) / L**2
