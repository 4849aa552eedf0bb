import pytest

import classical
from classical.analysis import analyse
from classical.errors import NotApplicableError
from classical.exact import Exact, symbol

EI, L, M, P, w, d = map(symbol, ("EI", "L", "M", "P", "w", "d"))


def beam(loads, supports="{A: pin, B: roller, C: roller}", members="{AB: {}, BC: {}}", more="", C="[2L, 0]"):
    nodes = f"nodes: {{A: [0, 0], B: [L, 0], C: {C}}}"
    return classical.loads(f"{nodes}\nmembers: {members}\nsupports: {supports}\nloads: [{loads}]\n{more}")


def named(problem):
    working = analyse(problem, "three-moment").derivation.working
    return {str(name): value for name, value in working.values.items()}


@pytest.mark.parametrize(
    ("load", "left", "right"),
    [
        ("distributed: w", w * L**3 / 4, w * L**3 / 4),
        ("force: P, at: L/2", 3 * P * L**2 / 8, 3 * P * L**2 / 8),
        ("force: P, at: L/3", 10 * P * L**2 / 27, 8 * P * L**2 / 27),
        ("distributed: [0, w]", 7 * w * L**3 / 60, 8 * w * L**3 / 60),
        ("distributed: w, from: 0, to: L/2", 9 * w * L**3 / 64, 7 * w * L**3 / 64),
        ("moment: M, at: L/2, direction: cw", -M * L / 4, M * L / 4),
    ],
)
def test_load_terms_are_those_of_the_tables(load, left, right):
    found = named(beam(f"{{member: AB, {load}}}"))
    assert (found["Phi_AB"], found["Phi_BA"], found["M_B"]) == (left, right, -right / (4 * L))


def test_members_may_run_either_way():
    found = named(beam("{member: BA, distributed: [w, 0]}", members="{BA: {}, CB: {}}"))
    assert found["M_B"] == -w * L**2 / 30


def test_a_middle_support_settles():
    assert named(beam("{support: B, settlement: d}"))["M_B"] == 3 * EI * d / L**2


def test_a_joint_between_supports_is_inside_one_span():
    found = named(beam("{node: B, force: P}", "{A: fixed, C: fixed}"))
    assert (found["M'_A"], found["M_B"], found["M'_C"]) == (-P * L / 4, P * L / 4, -P * L / 4)


def test_a_step_in_rigidity_is_integrated():
    # By the unit-load method on the cantilever from A: the prop takes (5/12) / (7/6 + 1/3) of P.
    found = named(beam("{node: B, force: P}", "{A: fixed, C: roller}", "{AB: {EI: 2EI}, BC: {}}"))
    assert found["V_C"] == P * Exact(5, 18)


def test_a_couple_on_a_support_is_shared():
    found = named(beam("{node: B, moment: M, direction: ccw}"))
    assert (found["M'_B"], found["M''_B"]) == (M / 2, -M / 2)


def test_a_fixed_support_keeps_its_two_sides_apart():
    found = named(beam("{member: AB, distributed: w}", "{A: pin, B: fixed, C: roller}"))
    assert (found["M'_B"], found["M''_B"]) == (-w * L**2 / 8, 0)


def test_a_sloping_beam_bends_under_the_load_across_it():
    text = (
        "nodes: {A: [0, 0], B: [4, 3], C: [8, 6]}\nmembers: {AB: {}, BC: {}}\nsupports: {A: pin, B: roller, C: pin}\n"
    )
    assert named(classical.loads(text + "loads: [{member: AB, distributed: 4}]"))["M_B"] == -5


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"C": "[L, L]", "supports": "{A: fixed, C: pin}"}, "single straight beam"),
        ({"members": "{AB: {}, BC: {}, AC: {}}"}, "single straight beam"),
        ({"supports": "{A: fixed, C: roller}", "more": "hinges: [B]"}, "hinge at B"),
        ({"supports": "{A: pin, B: {ky: k}, C: roller}"}, "B is on a spring"),
        ({"supports": "{A: pin, B: roller, C: {holds: [rz]}}"}, "at C lets the beam deflect"),
        ({"members": "{AB: {GAs: GAs}, BC: {}}"}, "shear"),
    ],
)
def test_what_is_outside_the_method_is_refused_with_the_reason(change, reason):
    with pytest.raises(NotApplicableError, match=reason):
        classical.solve(beam("{member: AB, distributed: w}", **change), "three-moment")


@pytest.mark.parametrize(("lang", "words"), [("en", "imaginary span"), ("id", "bentang khayal")])
def test_a_fixed_end_is_told_as_an_imaginary_span(lang, words):
    problem = beam("{member: AB, distributed: w}", "{A: fixed, B: roller, C: roller}")
    assert words in classical.solve(problem, "three-moment").render(lang=lang)
