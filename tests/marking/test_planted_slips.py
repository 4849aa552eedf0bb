"""One slip, planted at a random step of a random solution and carried through, is marked once."""

import re
from random import Random

import pytest
from hypothesis import assume, given

import classical
from classical.analysis import analyse
from classical.errors import NotApplicableError
from classical.methods.catalogue import METHODS
from tests.marking.student import worked
from tests.random_structures import beam, frame, quick, seeds, standing, truss

ANY = [(beam, {}), (frame, {}), (frame, {"elastic": True}), (truss, {})]
KINDS = {
    **dict.fromkeys(METHODS, ANY[:1]),
    **dict.fromkeys(("force", "virtual-work", "stiffness"), ANY),
    **dict.fromkeys(("slope-deflection", "moment-distribution"), ANY[:2]),
    "three-moment": [(beam, {"plain": True})],
}


def solution(method, seed):
    make, options = Random(seed).choice(KINDS[method])
    problem = standing(make, seed, **options)
    problem = problem.with_values(dict.fromkeys(problem.symbols, 7))
    try:
        return problem, analyse(problem, method).derivation.working
    except NotApplicableError:
        assume(False)


def plant(method, seed):
    problem, working = solution(method, seed)
    random = Random(seed)
    free = {name for name in working.values if name.letter == "Delta'"}  # a trial sway may have any size
    sized = [name for name, value in working.values.items() if value and name not in free]
    assume(sized)
    slipped = random.choice(sized)
    factor = random.choice([1.5, 0.6, 10, -1])
    try:
        values = worked(working, {slipped: float(f"{factor * float(working.values[slipped]):.6g}")})
    except ZeroDivisionError:
        assume(False)
    share = random.choice([1, 0.5])
    listed = [name for name in values if name in (slipped, *free) or random.random() < share]
    random.shuffle(listed)

    report = classical.check(problem, {str(name): f"{values[name]:.6g}" for name in listed}, method)

    faults = {name: v.status for name, v in report.verdicts.items() if v.status in ("wrong", "sign")}
    assert faults == {str(slipped): "sign" if factor == -1 else "wrong"}
    assert report.first_error == str(slipped)
    assert len(report.verdicts) == len(listed)
    return report


@pytest.mark.parametrize("method", METHODS)
@quick(5)
@given(seed=seeds)
def test_the_slip_is_named_first_and_nothing_else_is_wrong(method, seed):
    assert "First error" in plant(method, seed).render()


@pytest.mark.parametrize("method", METHODS)
@quick(2)
@given(seed=seeds)
def test_a_blank_file_filled_in_rightly_is_all_correct(method, seed, tmp_path_factory):
    problem, working = solution(method, seed)
    assume(working.values)
    text = classical.blank_answers(problem, method)
    # A beam's end moments and axial force in a primary or unit-load case are not printed, so not asked for.
    beams = [name for name, member in problem.members.items() if member.type != "bar"]
    inner = {*beams, *(member[::-1] for member in beams)}
    asked = {
        name: value
        for name, value in working.values.items()
        if not (re.fullmatch(r"[MN](0|u\d*)", name.letter) and name.index in inner)
    }
    for name, value in asked.items():
        text, before = text.replace(f"  {name}: ", f"  {name}: {float(value):.4g} "), text
        assert text != before
    path = tmp_path_factory.mktemp("answers") / "filled.yaml"
    path.write_text(text, encoding="utf-8")

    report = classical.check(problem, path)

    assert report.first_error is None
    assert list(report.verdicts) == list(map(str, asked))


@pytest.mark.parametrize(("method", "seed"), [("slope-deflection", 121), ("moment-area", 102), ("force", 3)])
def test_rounding_at_every_step_is_no_error(method, seed):
    problem, working = solution(method, seed)
    values = worked(working, {}, digits=4)
    assert classical.check(problem, {str(name): value for name, value in values.items()}, method).first_error is None
