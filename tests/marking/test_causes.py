"""A cause is named when it gives the person's number, and only then."""

from pathlib import Path

import pytest

import classical

EXAMPLES = Path(__file__).parents[2] / "examples"


def checked(problem, answers, method="slope-deflection"):
    return classical.check(classical.load(EXAMPLES / f"{problem}.yaml"), answers, method)


@pytest.mark.parametrize(
    ("problem", "answers", "cause"),
    [
        ("two-span-fixed", {"FEM_AB": -405}, "eight_for_twelve"),
        ("two-span-fixed", {"M_AB": -459.4}, "eight_for_twelve"),  # in a step that is not listed
        ("two-span-fixed", {"FEM_BC": -375}, "four_for_eight"),
        ("two-span-fixed", {"FEM_AB": 270, "FEM_BA": 270}, "opposite_sign"),
        ("two-span-fixed", {"FEM_AB": 270, "M_BA": -228.75, "V_A": 56.06}, "opposite_convention"),
        ("two-span-fixed", {"FEM_AB": -270000}, "factor"),
        ("two-span-fixed", {"theta_B": -309.4}, "rigidity_left_out"),
        ("two-span-fixed", {"M_AB": -20.625}, "term_left_out"),  # (2/30)(−309.375), with no FEM
        ("two-span-fixed", {"M_AB": 249.375}, "term_sign"),
        ("two-span-fixed", {"FEM_AB": -333}, None),
        ("portal-overhang", {"FEM_BC": -192}, "a_and_b_swapped"),
        ("portal-overhang", {"M_DC": -84.48}, None),
        # (2/20)(2·302.06 + 23.728) − 288, with EI for 4EI
        ("portal-overhang", {"EIθB": 302.06, "EIθC": 23.728, "M_BC": -225.2}, "rigidity_ignored"),
        # By symmetry θ_C = −θ_B, so 2θ_B − θ_B/2 = 400.
        ("portal-sway", {"EIθB": 266.67}, "sway_left_out"),
    ],
)
def test_slope_deflection(problem, answers, cause):
    report = checked(problem, answers)
    assert report.to_dict()["cause"] == cause
    assert ("Likely cause" in report.render()) == (cause is not None)
    assert ("Kemungkinan penyebab" in report.render(lang="id")) == (cause is not None)


def test_sway_left_out_of_a_moment_distribution():
    assert checked("portal-sway", {"M_BA": 266.67}, "moment-distribution").to_dict()["cause"] == "sway_left_out"


def test_a_rigidity_ignored_in_a_flexibility():
    # Each column gives 4³/3, and the beam 4²·8 where its 2EI should halve that.
    report = checked("portal-stiff-beam", {"redundants": "B.fx, B.fy", "f11": "170.67/EI"}, "force")
    assert "relative EI of CD" in report.render()


def test_a_break_of_equilibrium_is_placed_at_its_joint():
    report = checked("two-span-fixed", {"M_BA": 228.75, "M_BC": -200})
    assert report.to_dict()["equilibrium_breaks"] == [{"joint": "B", "axis": "rz"}]
    assert "28.75 kip·ft" in report.render()


def test_reactions_that_do_not_carry_the_load_break_the_whole():
    report = checked("two-span-fixed", {"V_A": 50, "V_B": 80, "V_C": 20})
    assert report.to_dict()["equilibrium_breaks"] == [{"joint": None, "axis": "y"}]


def test_wrong_answers_that_balance_break_nothing():
    assert checked("two-span-fixed", {"M_BA": 296.25, "M_BC": -296.3}).to_dict()["equilibrium_breaks"] == []


def test_of_two_slips_within_the_tolerance_the_closer_is_named():
    beam = """
nodes: {A: [0, 0], B: [6, 0], C: [12, 0], D: [18, 0]}
members: {AB: {}, BC: {EI: 2EI}, CD: {EI: 3EI}}
supports: {A: fixed, B: roller, C: roller, D: roller}
loads: [{member: AB, distributed: 12}, {member: BC, force: 80, at: 1.5}, {member: CD, distributed: 18}]
"""
    # With EI for 2EI in BC: 4θ_B + θ_C = 94.5, θ_B + 8θ_C + 3θ_D = 94.5 and θ_C + 2θ_D = −54, so θ_D = −39.15.
    answers = {"FEM_BA": 36, "FEM_CB": 22.5, "FEM_CD": -54, "EIθD": -39.15, "full_equations": True}
    report = classical.check(classical.loads(beam), answers, "slope-deflection")
    assert report.to_dict()["cause"] == "rigidity_ignored"
