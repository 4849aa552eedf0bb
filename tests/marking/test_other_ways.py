"""Working that is not laid out as the solution's is. Expected values are worked by hand in the comments."""

import pytest

import classical
from tests.marking.test_following import BEAM, EXAMPLES, statuses

TRUSS = """
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [4, 0], C: [4, 3]}
defaults: {type: bar}
members: [AB, BC, AC]
supports: {A: pin, B: roller}
loads: [{node: C, force: 20, direction: right}]
find: [C.ux]
"""


def faults(problem, answers, method):
    return {name: status for name, status in statuses(problem, answers, method=method).items() if status != "correct"}


# The stiffnesses at B are 4EI/6 and 3EI/4, or I/6 and ¾ of I/4.
@pytest.mark.parametrize(
    "stiffnesses", [("I/6", "3I/16"), ("EI/6", "0.1875EI"), (0.167, 0.1875), (0.667, 0.75), (8, 9), ("2EI/3", "3EI/4")]
)
def test_stiffnesses_may_be_relative(stiffnesses):
    answers = dict(zip(("K_BA", "K_BC"), stiffnesses, strict=True)) | {"DF_BA": "8/17", "EIθB": -16.94}
    assert faults(BEAM, answers, "moment-distribution") == {}


def test_a_slip_among_relative_stiffnesses_is_followed():
    answers = {"K_BA": "I/6", "K_BC": "I/8", "DF_BA": "4/7"}
    assert faults(BEAM, answers, "moment-distribution") == {"K_BC": "wrong", "DF_BA": "follow-through"}


@pytest.mark.parametrize("answers", [{"K_BA": 8}, {"K_BA": "EI/2"}, {"K_BA": -8, "K_BC": -9}])
def test_not_every_number_is_a_relative_stiffness(answers):
    assert faults(BEAM, answers, "moment-distribution").keys() == answers.keys()


@pytest.mark.parametrize("at_the_pin", [0, 1])
def test_the_whole_row_of_factors_may_be_listed(at_the_pin):
    answers = {"DF_AB": 0, "DF_BA": 0.471, "DF_BC": 0.529, "DF_CB": at_the_pin, "COF_BA": "1/2", "COF_BC": 0}
    assert faults(BEAM, answers, "moment-distribution") == {}


def test_a_factor_at_a_fixed_end_comes_before_the_moments():
    report = classical.check(classical.loads(BEAM), {"FEM_AB": 1, "DF_AB": 1}, "moment-distribution")
    assert report.first_error == "DF_AB"
    assert "The first error is DF_AB" in report.render()


def test_a_unit_redundants_reactions_come_before_the_load_terms():
    # A unit force upwards at B, 8 from A, is held by 1 downwards and 8 clockwise.
    answers = {"redundants": "B.fx,B.fy", "D_10": "-200/EI", "H_1,A": -1, "V_2,A": -1, "M_2,A": 8}
    assert list(faults("portal-stiff-beam", answers, "force").items()) == [("M2_A", "sign"), ("D_1", "wrong")]


def test_a_simple_beams_shear_can_be_checked():
    assert faults(BEAM, {"V_0,AB": 36, "V_0,BA": -36, "V_0,BC": 24}, "slope-deflection") == {"V0_BC": "wrong"}


def test_a_small_n_is_the_unit_loads_force():
    assert faults(TRUSS, {"N_AC": 25, "n_AC": 1.25, "n_CB": -0.75}, "virtual-work") == {}


def test_eight_for_twelve_at_both_ends_is_not_the_propped_form():
    # FEM′_BC = −12 − 12/2, so (4/6 + 3/4) EIθ_B = 18 − 36.
    found = faults(BEAM, {"FEM_BC": -12, "FEM_CB": 12, "EIθB": -12.71}, "slope-deflection")
    assert list(found.items()) == [("FEM_BC", "wrong"), ("FEM_CB", "wrong"), ("theta_B", "follow-through")]


def test_a_slip_at_one_end_is_followed_from_the_unlisted_end_too():
    # With ∓405 on AB, (8/30) EIθ_B = 187.5 − 405.
    found = faults("two-span-fixed", {"FEM_AB": -405, "EIθB": -815.6}, "slope-deflection")
    assert found == {"FEM_AB": "wrong", "theta_B": "follow-through"}


def test_rounding_invents_no_sway_where_it_was_left_out():
    portal = """
nodes: {A: [0, 0], B: [0, 3], C: [5, 3], D: [5, 0]}
members: {AB: {}, BC: {EI: 3EI}, CD: {EI: 3EI}}
supports: {A: fixed, D: fixed}
loads: [{member: BC, force: 80, at: 3.5}, {node: B, force: 10, direction: right}]
"""
    # Braced: (56/15)θ_B + 1.2θ_C = 25.2 and 1.2θ_B + 6.4θ_C = −58.8. Then M_AB = ⅔θ_B and M_DC = 2θ_C.
    found = faults(portal, {"EIθB": 10.33, "EIθC": -11.12, "M_AB": 6.887, "M_DC": -22.24}, "slope-deflection")
    assert found == {"theta_B": "wrong"} | dict.fromkeys(("theta_C", "M_AB", "M_DC"), "follow-through")


def test_the_opposite_convention_leaves_stiffnesses_and_forces_alone():
    turning = {"FEM_AB": 270, "FEM_BA": -270, "FEM_BC": 187.5, "FEM_CB": -187.5, "M_AB": 290.6, "M_BA": -228.8}
    answers = turning | {"K_BA": "4EI/30", "V_A": 56.06, "AB.M@0": -290.6}
    assert faults("two-span-fixed", answers, "moment-distribution") == dict.fromkeys(turning, "sign")
    report = classical.check(classical.load(EXAMPLES / "two-span-fixed.yaml"), answers, "moment-distribution")
    assert report.to_dict()["cause"] == "opposite_convention"


def test_one_sign_that_reaches_the_forces_is_no_convention():
    # With only FEM_BA reversed, and nothing on BC, θ_B and all that BC carries are reversed.
    beam = classical.loads(BEAM.replace(", {member: BC, distributed: 6}", ""))
    report = classical.check(beam, {"FEM_BA": -36, "EIθB": 25.41, "V_C": 4.765}).to_dict()
    assert [verdict["status"] for verdict in report["verdicts"].values()] == ["sign", *["follow-through"] * 2]
    assert report["cause"] == "opposite_sign"


def test_a_sign_is_told_from_their_own_rounded_numbers():
    # These are each within 0.5%, and give X_1 = −1.0653, which is 4% from the right −1.0227.
    answers = {"redundants": "B.fx,B.fy", "D_1": "-287/EI", "D_2": "-932/EI", "X_1": 1.0653}
    assert faults("portal-stiff-beam", answers, "force") == {"X_1": "sign"}


def test_the_blank_file_asks_only_for_what_the_force_method_writes():
    text = classical.blank_answers(classical.load(EXAMPLES / "portal-stiff-beam.yaml"), "force")
    names = [line.split(":")[0].strip() for line in text.split("answers:\n")[1].splitlines()]
    assert [name for name in names if "0_" in name] == ["H0_A", "V0_A", "M0_A"]
    assert "  Nu_AC:" in classical.blank_answers(classical.loads(TRUSS))
