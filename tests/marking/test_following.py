"""Verdicts. Expected values are closed forms, or are worked by hand in the comments."""

from pathlib import Path

import pytest

import classical
from classical.methods.catalogue import METHODS

EXAMPLES = Path(__file__).parents[2] / "examples"
# Spans of 6 and 4 under 12 a metre on the first: fixed at A, on rollers at B, pinned at C.
BEAM = """
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [6, 0], C: [10, 0]}
members: [AB, BC]
supports: {A: fixed, B: roller, C: roller}
loads: [{member: AB, distributed: 12}, {member: BC, distributed: 6}]
method: slope-deflection
"""


def statuses(problem, answers, **options):
    problem = classical.loads(problem) if "\n" in problem else classical.load(EXAMPLES / f"{problem}.yaml")
    return {name: verdict.status for name, verdict in classical.check(problem, answers, **options).verdicts.items()}


@pytest.mark.parametrize(
    ("problem", "file", "errors"),
    [
        ("portal-sway", "portal-sway-right", {}),
        ("portal-sway", "portal-sway-anticlockwise", {"M_BC": "sign"}),
        ("portal-overhang", "portal-overhang", {"M_DC": "wrong"}),
        ("portal-stiff-beam", "portal-stiff-beam", {"X_1": "wrong", "X_2": "follow-through", "V_A": "follow-through"}),
        (
            "two-span-fixed",
            "two-span-one-slip",
            {"FEM_AB": "wrong", "FEM_BA": "wrong"}
            | dict.fromkeys(("theta_B", "M_AB", "M_BA", "M_CB"), "follow-through"),
        ),
    ],
)
def test_the_example_files(problem, file, errors):
    found = statuses(problem, EXAMPLES / "answers" / f"{file}.yaml")
    assert {name: status for name, status in found.items() if status != "correct"} == errors


def test_the_first_error_is_first_in_the_working_and_not_in_the_file():
    report = classical.check(classical.loads(BEAM), {"V_A": 1, "M_AB": 2, "FEM_BA": 3})
    assert list(report.verdicts) == ["FEM_BA", "M_AB", "V_A"]
    assert report.first_error == "FEM_BA"


def test_a_slip_that_is_not_listed_cannot_be_followed():
    assert statuses("two-span-fixed", {"M_AB": -459.4}, method="slope-deflection") == {"M_AB": "wrong"}


def test_an_unlisted_unknown_may_have_been_back_substituted():
    # X_1 = −0.9 in 106.67 X_1 + 128 X_2 = 288 gives X_2 = 3, so V_A = 6 − 3.
    found = statuses("portal-stiff-beam", {"X_1": -0.9, "V_A": 3}, redundants="B.fx,B.fy")
    assert found == {"X_1": "wrong", "V_A": "follow-through"}


def test_a_reaction_that_is_a_redundant_stands_for_it():
    answers = {"redundants": ["B.fy"], "V_B": "wL/2", "V_A": "wL/2", "M_A": 0}
    assert statuses("propped-uniform", answers) == {"V_B": "wrong", "V_A": "follow-through", "M_A": "follow-through"}


def test_a_stated_chord_rotation_is_the_one_that_is_followed():
    # M_AB = (2EI/4)(θ_B − 3ψ), with EIθ_B = 838.1.
    found = statuses("portal-sway", {"psi_AB": "1000/EI", "M_AB": -1080.95}, method="slope-deflection")
    assert found == {"psi_AB": "wrong", "M_AB": "follow-through"}


def test_rounding_magnified_by_cancellation_is_no_error():
    # M_BA = (4/15)θ_B − (2/75)Δ + 400/9 is 36.86, and 36.444 with these, each within 0.5%.
    rounded = {"method": "slope-deflection", "EI*theta_B": 301, "EI*Delta": 3310}
    assert set(statuses("portal-overhang", rounded | {"M_BA": 36.444, "M_AB": -70.08}).values()) == {"correct"}
    assert statuses("portal-overhang", {"method": "slope-deflection", "M_BA": 36.444}) == {"M_BA": "wrong"}


def test_the_last_reaction_may_follow_from_equilibrium():
    found = statuses("two-span-fixed", {"V_A": 50, "V_B": 80, "V_C": 28}, method="slope-deflection")  # of 158 in all
    assert found == {"V_A": "wrong", "V_B": "wrong", "V_C": "follow-through"}


def test_results_that_the_working_does_not_name_follow_too():
    # With X_1 = wL/2 the beam is simply supported: M = wL²/8 at midspan, and no moment at A.
    answers = {"X_1": "wL/2", "AB.M@L/2": "wL^2/8", "members.AB.extremes.M.max.at": "L/2", "members.AB.start.mz": 0}
    found = statuses("propped-uniform", answers, redundants="B.fy")
    assert found.pop("X_1") == "wrong"
    assert list(found.values()) == ["follow-through"] * 3


@pytest.mark.parametrize("method", METHODS)
def test_any_result_can_be_checked_in_any_method(method):
    answers = {
        "reactions.A.mz": "wL²/8",
        "RB": "3wL/8",
        "H_A": 0,
        "B.rz": "wL^3/48EI",
        "AB.deflection@L/2": "-wL^4/(192EI)",
        "AB.V@L/4": "0.375wL",
        "members.AB.extremes.M.max.amount": "9wL^2/128",
        "members.AB.extremes.deflection.min.amount": "-wL^4/185EI",
        "indeterminacy.static": 1,
        "M_BA": 0,
    }
    assert list(statuses("propped-uniform", answers, method=method).values()) == ["correct"] * len(answers)


def test_a_fixed_end_moment_may_be_given_in_its_propped_form():
    assert set(statuses(BEAM, {"FEM_BC": -12, "FEM_CB": 0}).values()) == {"correct"}  # wL²/8
    assert set(statuses(BEAM, {"FEM_BC": -8, "FEM_CB": 8}).values()) == {"correct"}  # wL²/12
    assert statuses(BEAM, {"FEM_BC": -12, "full_equations": True}) == {"FEM_BC": "wrong"}
    # Joint B: (4/6 + 3/4) EIθ_B + 36 − 19 = 0.
    assert statuses(BEAM, {"FEM_BC": -19, "EI theta B": -12}) == {"FEM_BC": "wrong", "theta_B": "follow-through"}


def test_the_full_equation_at_a_pin_is_found_without_being_stated():
    # EIθ_B = −288/17, so M_BC = θ_B + θ_C/2 − 8 with their θ_C; the 3EI/L form has no θ_C in it.
    assert statuses(BEAM, {"EIθC": 10, "M_BC": -19.94}) == {"theta_C": "wrong", "M_BC": "follow-through"}
    assert statuses(BEAM, {"EIθC": 10, "M_BC": -19.94, "full_equations": False})["M_BC"] == "wrong"


def test_a_zero_is_judged_against_its_neighbours():
    assert statuses(BEAM, {"M_CB": 0.02, "H_A": -0.01}) == {"M_CB": "correct", "H_A": "correct"}
    assert statuses(BEAM, {"M_CB": 2, "H_A": 1}) == {"M_CB": "wrong", "H_A": "wrong"}


def test_the_tolerance_can_be_set():
    assert statuses(BEAM, {"FEM_BA": 36.18}) == {"FEM_BA": "correct"}
    assert statuses(BEAM, {"FEM_BA": 36.19}) == {"FEM_BA": "wrong"}
    assert statuses(BEAM, {"FEM_BA": 36.19, "tolerance": "1%"}) == {"FEM_BA": "correct"}
    assert statuses(BEAM, {"FEM_BA": 36.01, "tolerance": "1%"}, tolerance=0) == {"FEM_BA": "wrong"}
    with pytest.raises(classical.ClassicalError, match="percentage"):
        statuses(BEAM, {"FEM_BA": 36}, tolerance=0.5)


def test_a_small_term_cannot_be_left_out_of_a_formula():
    settled = BEAM.replace("loads: [", "loads: [{support: B, settlement: 0.0001}, ")
    assert statuses(settled, {"M_AB": -41.647}) == {"M_AB": "wrong"}  # right but for its term in EI


def test_values_that_leave_the_equations_singular_are_only_wrong():
    found = statuses("propped-uniform", {"f_11": 0, "X_1": "wL", "V_A": "5wL/8"}, redundants="B.fy")
    assert found == {"f_11": "wrong", "X_1": "wrong", "V_A": "correct"}


def test_the_names_tell_the_method_where_nothing_else_does():
    problem = classical.load(EXAMPLES / "propped-uniform.yaml")
    assert classical.check(problem, {"FEM_AB": "-wL^2/12"}).to_dict()["method"] == "slope-deflection"


def test_signs_are_refused_where_the_method_has_no_choice():
    with pytest.raises(classical.ClassicalError, match="never clockwise"):
        statuses("propped-uniform", {"signs": "clockwise", "M_A": 1}, method="force")


def test_a_trial_sway_may_have_any_size():
    # With −70 on each column's ends, B and C turn alike: M_BA = −70 + 70·(4/4)/(4/4 + 6/4) = −42.
    answers = {"FEM_AB,1": -70, "FEM_BA,1": -70, "FEM_CD,1": -100, "M_BA,1": -42, "M_AB": -1009.5}
    found = statuses("portal-sway", answers, method="moment-distribution")
    assert {name for name, status in found.items() if status != "correct"} == {"FEM_CD,1"}


def test_a_sway_that_was_left_out_is_followed_as_zero():
    found = statuses("portal-sway", {"EIθB": 266.67, "EIθC": -266.67, "B.ux": 0}, method="slope-deflection")
    assert found == {"theta_B": "wrong", "theta_C": "follow-through", "B.ux": "follow-through"}


def test_a_method_keeps_its_own_meaning_of_a_name():
    # Here M_B is the sagging moment over the support, and not its reaction.
    found = statuses("two-span-fixed", {"M_B": -228.75, "B.mz": 0, "M_BC": 228.75}, method="three-moment")
    assert list(found.values()) == ["correct"] * 3


def test_a_cut_may_be_placed_by_a_symbol_that_has_a_value():
    problem = classical.load(EXAMPLES / "propped-uniform.yaml", {"w": 8, "L": 5})
    report = classical.check(problem, {"redundants": "AB.M@L/2", "X_1": "wL^2/16"})
    assert report.first_error is None
    assert "AB at 2.5 from A" in " ".join(report.render().split())
