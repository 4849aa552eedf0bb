"""The moment in each segment of a member as a pencil builds it: the end's forces, then each load passed."""

from collections.abc import Iterator, Sequence

from classical.exact import ZERO, Exact, Piece, Polynomial, X
from classical.report.maths.arithmetic import negated, raised, scaled, summed, unsigned
from classical.report.maths.nodes import Digits, Fenced, Letter, Math, Over
from classical.report.narration.equations import is_unwieldy
from classical.report.notation import Notation


def load_by_load(n: Notation, pieces: Sequence[Piece]) -> Iterator[Math]:
    """For each piece in turn: 39x − 12x²/2, then 39x − 12x²/2 − 20(x − 1)."""
    decimal = is_unwieldy(piece.polynomial for piece in pieces)
    terms: list[Math] = []
    before = Polynomial([])
    for index, (start, _, polynomial) in enumerate(pieces):
        origin = start if index else ZERO
        arm = Fenced(summed([Letter("x"), negated(n.value(origin))])) if origin else Letter("x")
        change = (polynomial - before).compose(X + origin)
        terms += [_term(n, size, arm, power, decimal) for power, size in enumerate(change.coefficients) if size]
        before = polynomial
        yield summed(terms)


def _term(n: Notation, size: Exact, arm: Math, power: int, decimal: bool) -> Math:
    write = n.decimal if decimal else n.value
    if not power:
        return write(size)
    # A uniform load shows as itself, over 2.
    is_uniform = power == 2 and not isinstance(unsigned(write(2 * size))[1], Over)
    return scaled(write(2 * size if is_uniform else size), [raised(arm, power)], Digits("2") if is_uniform else None)
