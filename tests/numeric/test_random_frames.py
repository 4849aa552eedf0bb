"""No false alarm on random frames, however unlike their stiffnesses are, and no mechanism given an answer."""

import random

import pytest

from classical.errors import ClassicalError
from classical.model import Couple, Distributed, Force, Member, Misfit, Problem, Settlement, Support, Temperature
from classical.numeric import cross_check, solve
from tests.numeric.building import FIXED, PIN, n
from tests.numeric.reference import DIRECTIONS, Reference


def random_frame(seed, spread):
    """Columns, beams and braces on a 4 by 3 grid. Each stiffness may be `spread` times the others."""
    rng = random.Random(seed)
    unit, force = n(rng.choice([1, 1000])), n(rng.choice([1, 1000]))
    cos, sin = rng.choice([(n(1), n(0)), (n("5/13"), n("12/13"))])
    bays, storeys = rng.randint(1, 2), rng.randint(1, 2)
    grid = [(i, j) for i in range(bays + 1) for j in range(storeys + 1)]
    nodes = {f"n{i}{j}": ((4 * i * cos - 3 * j * sin) * unit, (4 * i * sin + 3 * j * cos) * unit) for i, j in grid}

    def stiffness(power):
        return rng.randint(1, 9) * rng.choice([1, 1, spread]) * force * unit**power

    def maybe(chance, value, otherwise=None):
        return value if rng.random() < chance else otherwise

    members, loads, imposed = {}, [], []
    stretching = rng.choice([0, 0.5, 1])
    for i, j in grid:
        for di, dj, length, chance in ((0, 1, 3, 1), (1, 0, 4, 0.9 if j else 0.2), (1, 1, 5, 0.3), (-1, 1, 5, 0.3)):
            if (i + di, j + dj) in grid and rng.random() < chance:
                name, ends = f"m{len(members)}", rng.sample([f"n{i}{j}", f"n{i + di}{j + dj}"], 2)
                members[name] = Member(
                    *ends,
                    EI=stiffness(2),
                    EA=maybe(stretching, 100 * stiffness(0)),
                    GAs=maybe(0.2, stiffness(0)),
                    hinges=tuple(end for end in ends if rng.random() < 0.2),
                    rigid_ends=(maybe(0.2, unit / 5, n(0)), maybe(0.2, unit / 2, n(0))),
                    alpha=n("1e-5"),
                    depth=unit / 3,
                )
                at, direction = length * unit * rng.randint(1, 19) / 20, rng.choice([*DIRECTIONS])
                loads += [Force(7 * force, member=name, at=at, direction=direction)]
                loads += [Couple(3 * force * unit, member=name, at=at, direction="cw")]
                loads += [Distributed(2 * force / unit, member=name, direction=direction)]
                imposed += [Temperature((n(-10), n(rng.choice([10, 30]))), member=name), Misfit(unit / 99, member=name)]
    loads += [Force(5 * force, node=node, direction=rng.choice([*DIRECTIONS])) for node in nodes]
    supports = {}
    for i in range(bays + 1):
        sprung = Support(kx=stiffness(-1), ky=stiffness(-1), krz=maybe(0.5, stiffness(1)))
        supports[f"n{i}0"] = rng.choice([FIXED, PIN, sprung, Support(("y",), kx=maybe(0.5, stiffness(-1)))])
        imposed.append(Settlement(unit / 50, support=f"n{i}0"))
    pool = rng.choice([loads, imposed, loads + imposed])
    return Problem(nodes, members, supports, tuple(rng.sample(pool, rng.choice([1, 1, 4]))))


def expected(problem):
    """None for a mechanism, or where a member that does not stretch is made to."""
    try:
        results = Reference(problem).results()
    except ZeroDivisionError:
        return None
    return results if all(abs(float(value)) < 1e45 for value in results.values()) else None


@pytest.mark.parametrize("spread", [1, 3000, 10**9, 2 * 10**13])
@pytest.mark.parametrize("seed", range(10))
def test_core_agrees_with_fractions(seed, spread):
    problem = random_frame(seed, spread)
    if (results := expected(problem)) is None:
        with pytest.raises(ClassicalError):
            solve(problem, {})
    else:
        check = cross_check(problem, results, [{}])
        assert check.passed, check.failure or str(check.worst)
