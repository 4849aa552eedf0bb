"""Stiffness, moment distribution and the three-moment equation against slope-deflection, exactly."""

from dataclasses import replace
from random import Random

import pytest
from hypothesis import assume, given

import classical
from classical.analysis import analyse
from classical.errors import InputError, NotApplicableError
from classical.methods.options import Options
from tests.random_structures import beam, frame, quick, seeds, standing, truss


def answers(problem, method, **options):
    results = analyse(problem, method, Options(**options)).results
    ends = {member: results.forces.end_forces(member) for member in problem.members}
    return results.forces.reactions, ends, dict(results.movements), [results.value(target) for target in problem.find]


@pytest.mark.parametrize("method", ["stiffness", "moment-distribution"])
@pytest.mark.parametrize("make", [beam, frame])
@quick(10)
@given(seed=seeds)
def test_the_answers_are_those_of_slope_deflection(method, make, seed):
    problem = standing(make, seed)
    assert answers(problem, method) == answers(problem, "slope-deflection")


@pytest.mark.parametrize("make", [beam, frame])
@quick(10)
@given(seed=seeds)
def test_moment_distribution_s_options_change_no_answer(make, seed):
    problem = standing(make, seed)
    options = {"signs": "anticlockwise", "full_equations": True, "precision": 2}
    assert answers(problem, "moment-distribution", **options) == answers(problem, "slope-deflection")


@quick(18)
@given(seed=seeds)
def test_three_moment_takes_every_plain_beam(seed):
    problem = standing(beam, seed, plain=True)
    assert answers(problem, "three-moment") == answers(problem, "slope-deflection")


@quick(18)
@given(seed=seeds)
def test_three_moment_agrees_on_any_other_beam_that_it_takes(seed):
    problem = standing(beam, seed)
    try:
        found = answers(problem, "three-moment")
    except NotApplicableError:
        assume(False)
    assert found == answers(problem, "slope-deflection")


@quick(10)
@given(seed=seeds)
def test_three_moment_agrees_with_stiffness_on_beams_that_stretch(seed):
    problem, random = standing(beam, seed, plain=True), Random(seed)
    members = {name: replace(member, EA=random.choice([None, 40, 90])) for name, member in problem.members.items()}
    push = classical.Force(5, member=next(iter(members)), at=1, direction="axial")
    supports = {**problem.supports, next(iter(problem.supports)): "fixed"}
    try:
        problem = replace(problem, members=members, supports=supports, loads=[*problem.loads, push])
        expected = answers(problem, "stiffness")
    except InputError:
        assume(False)  # heat in a member that cannot stretch
    assert answers(problem, "three-moment") == expected


@pytest.mark.parametrize(("make", "options"), [(frame, {"elastic": True}), (truss, {})])
@quick(10)
@given(seed=seeds)
def test_stiffness_agrees_with_the_numeric_core(make, options, seed):
    check = analyse(standing(make, seed, **options), "stiffness").check
    assert check.passed and check.max_relative_error < 1e-7
