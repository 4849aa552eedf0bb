from random import Random

import pytest
import sympy

from classical.exact import ONE, PI, Exact, Linear, total
from classical.exact.dense import solve_dense
from classical.exact.elimination import Echelon
from classical.exact.systems import SingularError, solve_system
from tests.exact.samples import L, a, b, root

x, y = Linear.of("x"), Linear.of("y")


def system_with(solution, random, entry):
    """Equations built round a chosen answer. A heavy diagonal keeps them independent."""
    rows = [{j: entry(i, j) * (100 if i == j else random.randint(1, 5)) for j in solution} for i in solution]
    return [Linear(row, -total(size * solution[j] for j, size in row.items())) for row in rows]


@pytest.mark.parametrize(
    ("entry", "is_dense"),
    [
        (lambda i, j: ONE, True),
        (lambda i, j: [ONE, root(2), 1 + root(3)][(i + j) % 3], True),
        (lambda i, j: a * L**i / L ** (j % 2) * (root(5) if i > j else ONE), True),
        (lambda i, j: a + 1 if i == j else ONE, False),
        (lambda i, j: PI if i == j else root(2), False),
    ],
)
@pytest.mark.parametrize("size", [2, 6])
def test_both_routes_recover_a_chosen_solution(entry, is_dense, size):
    solution = dict(enumerate([b / 3, Exact(0), root(2) * L, a / (a + b), Exact(-7, 2), PI + root(7)][:size]))
    equations = system_with(solution, Random(size), entry)
    assert solve_dense(equations, list(solution)) == (solution if is_dense and size > 2 else None)
    assert solve_system(equations, list(solution)) == solution
    assert solve_system([*equations, equations[0] * 2], list(solution)) == solution


@pytest.mark.parametrize(
    ("equations", "cause"), [([x + y - 1, (x + y) * a - b], "contradict"), ([x + y - 1, (x + y - 1) * root(2)], "open")]
)
def test_singular_systems_are_refused(equations, cause):
    with pytest.raises(SingularError, match=cause):
        solve_system(equations, ["x", "y"])


def test_a_singular_system_is_refused_by_the_dense_route_too():
    equations = system_with(dict.fromkeys(range(6), a), Random(0), lambda i, j: ONE)
    with pytest.raises(SingularError):
        solve_system([*equations[:5], equations[0] + equations[1]], range(6))


@pytest.mark.parametrize("seed", range(15))
def test_rank_and_null_space(seed):
    random = Random(seed)
    matrix = [[random.choice([0, 0, 0, 1, -1, 2]) for _ in range(6)] for _ in range(random.randint(2, 7))]
    echelon = Echelon({j: Exact(size) for j, size in enumerate(row)} for row in matrix)
    vectors = echelon.null_space(range(6))
    assert echelon.rank == sympy.Matrix(matrix).rank() == 6 - len(vectors)
    for free, vector in vectors.items():
        assert [key for key in vector if key in vectors] == [free]
        assert not any(total(size * row[j] for j, size in vector.items()) for row in matrix)


def test_parameters_are_never_solved_for():
    echelon = Echelon([{"x": L, "load": -a}, {"x": ONE}], is_unknown="x".__eq__)
    assert echelon.solved() == {"x": {"load": a / L}}
    assert echelon.conditions == [{"load": a / L}]
