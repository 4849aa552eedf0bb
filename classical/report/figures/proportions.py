"""Values for a problem's symbols that draw it in sensible proportion. They shape figures and are never printed."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import cycle
from math import isfinite, log2
from random import Random

from classical.exact import Assumptions, Exact
from classical.model import Couple, Distributed, Force, Load, Misfit, Problem, Settlement, SupportRotation, Temperature

_UNEQUAL = (1.0, 0.75, 1.2, 0.9, 0.6, 1.1)  # so that different symbols look different
_INSIDE = Fraction(37, 100)  # of the way between its bounds, for a symbol such as the a of a < L


class Sample:
    """Called on an exact number, gives its size at the sample point."""

    def __init__(self) -> None:
        self.values: dict[str, Fraction] = {}

    def __call__(self, number: Exact) -> float:
        if number.is_rational:
            return float(number)
        try:
            size = number.approximate({name: self.values.get(name, Fraction(1)) for name in number.symbols})
        except ZeroDivisionError:
            return 0.0
        return size if isfinite(size) else 0.0

    def aim(self, number: Exact, size: float) -> None:
        """Choose the symbols still open in a number so that it is about this large."""
        names = sorted(number.symbols - self.values.keys() - {"x"})
        if not names:
            return
        self.values |= dict.fromkeys(names, Fraction(1))
        once = abs(self(number))
        self.values[names[0]] = Fraction(2)
        twice = abs(self(number))
        power = log2(twice / once) if once and twice else 0
        value = (size / once) ** (1 / power) if abs(power) > 0.45 else size
        self.values[names[0]] = Fraction(f"{value:.4g}")

    def obey(self, assumptions: Assumptions) -> None:
        """Move any value that the assumptions forbid, or that lies close to a bound."""

        def choose(name: str, low: Fraction, high: Fraction | None) -> Fraction:
            wish = self.values.get(name, Fraction(1))
            if high is None:
                return max(wish, low * Fraction(3, 2))
            room = high - low
            return wish if low + room / 5 < wish < high - room / 5 else low + room * _INSIDE

        if assumptions.stated:
            self.values = assumptions.sample(Random(0), list(self.values), choose) or self.values


def sample_of(problem: Problem, assumptions: Assumptions) -> Sample:
    sample = Sample()
    length = _aim_geometry(sample, problem)
    sample.obey(assumptions)
    for number, size in _comparable(sample, problem, length):
        sample.aim(number, size)
    sample.obey(assumptions)
    return sample


def _aim_geometry(sample: Sample, problem: Problem) -> float:
    """Returns the length of a typical span."""
    coordinates = [(axis, point[axis]) for axis in (0, 1) for point in problem.nodes.values()]
    symbolic = [(axis, number) for axis, number in coordinates if number.symbols]
    length = max(abs(sample(number)) for _, number in [*coordinates, (0, Exact(0))] if not number.symbols) or 6.0
    for _, number in symbolic:
        for atom in sorted(number.atoms, key=str):
            if atom.kind in ("cos", "sin") and atom.argument is not None:
                sample.aim(atom.argument, 0.6)
    shares = cycle(_UNEQUAL), cycle((0.67, 0.4, 0.55, 0.3))
    for axis, number in symbolic:
        for name in sorted(number.symbols - sample.values.keys()):
            sample.values[name] = Fraction(f"{length * next(shares[axis]):.4g}")
    places = {name: complex(sample(x), sample(y)) for name, (x, y) in problem.nodes.items()}
    lengths = {name: abs(places[m.end] - places[m.start]) for name, m in problem.members.items()}
    for name in problem.members:
        positions = [p for load in problem.loads if getattr(load, "member", None) == name for p in positions_of(load)]
        for index, position in enumerate(positions):
            sample.aim(position, lengths[name] * (index + 1) / (len(positions) + 1.7))
        for zone in problem.members[name].rigid_ends:
            sample.aim(zone, lengths[name] / 8)
    return max(lengths.values()) or length


def positions_of(load: Load) -> list[Exact]:
    """The distances along its member that a load names."""
    if isinstance(load, Distributed):
        return [position for position in (load.start, load.end) if position is not None]
    return [load.at] if isinstance(load, Force | Couple) and load.at is not None else []


def _comparable(sample: Sample, problem: Problem, length: float) -> Iterator[tuple[Exact, float]]:
    """Each quantity that may hold symbols, and a size at which its effect is like that of the others."""
    per_force = {Force: 1.0, Distributed: 2 / length, Couple: length / 4}
    sizes = [(type(load), size) for load in problem.loads for size in _sizes(load)]
    known = [abs(sample(size)) / per_force[kind] for kind, size in sizes if kind in per_force and not size.symbols]
    force = max(known, default=0) or 10.0
    members = problem.members.values()
    rigidities = [rigidity for member in members if (rigidity := member.bending_rigidity)]
    bending = next((sample(rigidity) for rigidity in rigidities if not rigidity.symbols), 100 * force * length**2)
    unequal = cycle(_UNEQUAL)
    yield from ((rigidity, bending) for rigidity in rigidities)
    for member in members:
        for stiffness in filter(None, (member.axial_rigidity, member.GAs)):
            yield stiffness, 300 * bending / length**2
        yield from ((n, size) for n, size in ((member.alpha, 1e-5), (member.section_depth, length / 15)) if n)
    for support in problem.supports.values():
        yield support.angle, 30
        for axis, stiffness in support.springs.items():
            yield stiffness, 4 * bending / length if axis == "rz" else 20 * bending / length**3
    movement = force * length**3 / bending / 60
    others = {Settlement: movement, Misfit: movement / 5, SupportRotation: movement / length, Temperature: 20.0}
    for kind, size in sizes:
        yield size, (force * per_force[kind] if kind in per_force else others[kind]) * next(unequal)
    for load in problem.loads:
        if isinstance(direction := getattr(load, "direction", None), Exact):
            yield direction, 55


def _sizes(load: Load) -> tuple[Exact, ...]:
    return load.size if isinstance(load.size, tuple) else (load.size,)
