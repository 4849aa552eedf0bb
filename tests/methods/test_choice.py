import pytest
from hypothesis import given

import classical
from classical.analysis import ObjectionError, analyse
from classical.methods.catalogue import METHODS
from tests.random_structures import beam, frame, quick, seeds, standing, truss
from tests.solving import everything, example


@pytest.mark.parametrize(
    ("name", "method"),
    [
        ("simple-uniform", "integration"),
        ("propped-uniform", "force"),
        ("portal-sway", "slope-deflection"),
        ("two-span-fixed", "slope-deflection"),
        ("truss-cross-braced", "force"),
    ],
)
def test_the_teacher_s_choice_is_made_and_explained(name, method):
    solution = classical.solve(example(name))
    assert solution.method == method
    assert "is used, because" in " ".join(solution.render().split())


@pytest.mark.parametrize(
    ("make", "options", "fewest"),
    [(beam, {"plain": True}, 9), (beam, {}, 8), (frame, {}, 5), (frame, {"elastic": True}, 3), (truss, {}, 3)],
)
@quick(8)
@given(seed=seeds)
def test_every_method_that_applies_gives_identical_results(make, options, fewest, seed):
    problem, results = standing(make, seed, **options), []
    for method in METHODS:
        try:
            results.append(everything(analyse(problem, method)))
        except ObjectionError:
            continue
    assert len(results) >= fewest
    assert all(other == results[0] for other in results)
