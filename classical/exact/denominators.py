"""Several numbers over one denominator."""

from collections.abc import Collection
from functools import reduce

from classical.exact.number import ONE, Exact, settle
from classical.exact.ring import product, union


def over_one_line(numbers: Collection[Exact]) -> tuple[list[Exact], Exact]:
    """Polynomials, and the fraction that each is multiplied by to give its number back."""
    rings = [number.ring for number in numbers if number.ring is not None and number.bottom is not None]
    if not rings:
        return list(numbers), ONE
    ring = reduce(union, rings)
    bottoms = [ring.one if n.ring is None or n.bottom is None else ring.adopt(n.bottom, n.ring) for n in numbers]
    common = reduce(lambda so_far, bottom: product(so_far, bottom / so_far.gcd(bottom)), bottoms)
    scales = (settle(ring.reduce(common / bottom), None, ring) for bottom in bottoms)
    return [number.numerator * scale for number, scale in zip(numbers, scales, strict=True)], settle(
        ring.one, common, ring
    )
