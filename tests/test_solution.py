"""The public face: `solve`, paths, the JSON, and the names that the package offers."""

import json

import pytest
import sympy

import classical
from tests.solving import example, expression


def test_the_public_names():
    """Programs depend on these, so one leaves this list never, and joins it only on purpose."""
    model = {"Problem", "Member", "Support", "Units", "Rectangle", "Circle", "ISection", "Tee"}
    loads = {"Force", "Couple", "Distributed", "Settlement", "SupportRotation", "Temperature", "Misfit"}
    verbs = {"load", "loads", "solve", "compare", "check", "write_exam"}
    assert set(classical.__all__) >= model | loads | verbs | {"Solution", "ClassicalError", "CrossCheckError"}
    assert all(getattr(classical, name).__doc__ for name in classical.__all__)


def test_paths_give_sympy_expressions():
    solution = classical.solve(example("simple-uniform"), "force")
    assert solution["reactions.A.fy"] == expression("q*L/2")
    assert (
        solution["find.AB.deflection@L/2"] == solution['find."AB.deflection@L/2"'] == expression("-5*q*L**4/(384*EI)")
    )
    assert solution["members.AB.extremes.M.max"] == {"at": expression("L/2"), "amount": expression("q*L**2/8")}


def test_a_wrong_path_says_what_there_is():
    with pytest.raises(classical.ClassicalError, match=r"'Z'.*A, B"):
        classical.solve(example("simple-uniform"))["reactions.Z.fy"]


def test_the_json_has_exact_strings_and_floats():
    result = json.loads(classical.solve(example("portal-sway")).render("json"))
    assert result["format"] == 1
    assert result["indeterminacy"] == {"static": 3, "external": 3, "internal": 0}
    assert result["reactions"]["A"]["fy"] == {"exact": "1200/7", "value": 1200 / 7}
    assert result["displacements"]["B"]["ux"] == {"exact": "80000/(21*EI)", "value": None}


def test_a_pin_joint_has_no_rotation():
    assert classical.solve(example("truss-three-bars")).to_dict()["displacements"]["n4"]["rz"] is None


def test_a_place_with_no_closed_form_has_a_value_and_no_exact_string():
    problem = classical.Problem(
        {"A": (0, 0), "B": (1, 0)},
        {"AB": classical.Member("A", "B", EI=1)},
        {"A": "pin", "B": "roller"},
        [classical.Distributed("x^2", member="AB")],
    )
    x = sympy.Symbol("x")
    root = sympy.nsolve(sympy.diff(x**6 - 5 * x**3 + 4 * x, x), 0.5)  # of the slope, from v'''' = −x²
    at = classical.solve(problem).to_dict()["members"]["AB"]["extremes"]["deflection"]["min"]["at"]
    assert at == {"exact": None, "value": pytest.approx(float(root), rel=1e-12)}


def test_values_and_flags_override_the_file():
    solution = classical.solve(example("propped-uniform"), redundants=["A.mz"], values={"w": 2, "L": "4"})
    assert solution["working.redundants.0"] == solution["working.redundants[0]"] == 4


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"method": "slope-deflexion"}, "Did you mean slope-deflection"),
        ({"method": "stiffness", "redundants": "B.fy"}, "belong to the force method"),
        ({"signs": "up"}, "clockwise or anticlockwise"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(classical.ClassicalError, match=message):
        classical.solve(example("propped-uniform"), **options)


def test_jupyter_shows_a_problem_as_its_figure_and_a_solution_as_its_steps():
    problem = example("portal-sway")
    assert problem._repr_svg_().startswith("<svg")
    assert "<math" in classical.solve(problem)._repr_html_()


PROPPED = "nodes: {1: [0, 0], 2: [6, 0]}\nmembers: {12: {}}\nsupports: {1: fixed, 2: roller}\n"


def test_a_symbol_named_like_a_word_of_python_is_read_back():
    problem = classical.loads(PROPPED + "loads: [{member: 12, distributed: lambda}]")
    exact = classical.solve(problem).to_dict()["reactions"]["2"]["fy"]["exact"]
    assert sympy.sympify(exact) == expression(exact) == 9 * sympy.Symbol("lambda", positive=True) / 4


@pytest.mark.parametrize("typed", ["12.M@1,5,2.fy", "[12.M@1.5, 2.fy]", "12.M@1,5; 2.fy", "12.M@3/2,2.fy"])
def test_a_method_and_redundants_are_taken_as_people_type_them(typed):
    problem = classical.loads(PROPPED.replace("roller", "{holds: [y, rz]}") + "loads: [{member: 12, distributed: 8}]")
    assert classical.solve(problem, "Force", typed)["working.redundants"] == [3, 24]


def test_an_equality_of_symbols_is_not_passed_over():
    loads = "loads: [{member: 12, force: 1, at: a}, {member: 12, force: 2, at: b}]\n"
    with pytest.raises(classical.ClassicalError, match="a = b ties symbols"):
        classical.solve(classical.loads(PROPPED + loads + "require: [a = b]"))


def test_values_may_be_keyed_by_sympy_symbols_and_a_lone_primary_needs_no_list():
    problem = classical.loads(PROPPED + "loads: [{member: 12, distributed: w}]")
    assert classical.solve(problem, values={sympy.Symbol("w"): 8}, also="1.mz")["reactions.2.fy"] == 18
