"""The core against closed forms, one feature at a time."""

from fractions import Fraction

import pytest

from classical.errors import NotApplicableError, UnstableError
from classical.exact import symbol
from classical.model import (
    Couple,
    Distributed,
    Force,
    Misfit,
    Settlement,
    Support,
    SupportRotation,
    Tee,
    Temperature,
)
from classical.numeric import solve
from tests.numeric.building import FIXED, PIN, ROLLER, n, span, structure, target

SIMPLE, BUILT_IN, CANTILEVER = {"A": PIN, "B": ROLLER}, {"A": FIXED, "B": FIXED}, {"A": FIXED}
IN_LINE = {"A": (0, 0), "B": (2, 0), "C": (6, 0)}
BAR = {"type": "bar", "EA": n(10)}
BEAM = {"EI": n(1)}


def gives(problem, results, **values):
    solution = solve(problem, {name: Fraction(value) for name, value in values.items()})
    for text, value in results.items():
        assert solution.value(target(text)) == (None if value is None else pytest.approx(value, abs=1e-10)), text


def test_values_along_a_member_are_those_just_before_a_jump():
    problem = span(4, SIMPLE, Force(n(8), member="AB", at=n(1)), Couple(n(4), member="AB", at=n(3), direction="ccw"))
    gives(problem, {"AB.V@0": 7, "AB.V@1": 7, "AB.V@1.001": -1, "AB.M@3": 5, "AB.M@3.5": 0.5, "AB.V@4": -1})


def test_positions_that_differ_by_rounding_are_one_place():
    problem = span(1, SIMPLE, Force(n(10), member="AB", at=n("0.3")))
    gives(problem, {f"AB.V@{0.1 + 0.2}": 7, "AB.V@0.300000001": -3})


def test_loads_at_the_ends_of_a_member_are_on_it():
    first, last = Force(n(3), member="AB", at=n(0), direction=n(-90)), Force(n(5), member="AB", at=n(2))
    pull = Force(n(2), member="AB", at=n(0), direction="axial")
    results = {"AB.start.fy": 8, "AB.V@0": 5, "AB.V@2": 5, "AB.end.fy": 0, "AB.start.fx": -2, "AB.N": 0}
    gives(span(2, CANTILEVER, first, last, pull), results)


def test_polynomial_load_is_measured_from_the_start_of_the_member():
    load = Distributed(symbol("w") * symbol("x") ** 5, member="AB", start=n(1))
    gives(span(2, CANTILEVER, load), {"A.fy": 3 * 63 / 6, "A.mz": 3 * 127 / 7}, w=3)


def test_linear_load_over_part_of_a_member():
    load = Distributed((n(0), n(6)), member="AB", start=n(1), end=n(4))
    gives(span(5, CANTILEVER, load), {"A.fy": 9, "A.mz": 27, "AB.V@2": 8, "AB.M@4": 0})


@pytest.mark.parametrize(
    ("direction", "per", "fx", "fy"),
    [
        ("down", "length", 0, 5),
        ("down", "projection", 0, 4),
        ("right", "projection", -3, 0),
        ("normal", "length", -3, 4),
    ],
)
def test_loads_on_a_slope(direction, per, fx, fy):
    load = Distributed(n(1), member="AB", direction=direction, per=per)
    gives(structure({"A": (0, 0), "B": (4, 3)}, {"AB": BEAM}, CANTILEVER, load), {"A.fx": fx, "A.fy": fy})


def test_shear_adds_to_the_deflection_but_not_to_the_slope():
    problem = span(3, CANTILEVER, Force(n(2), node="B"), GAs=n(4))
    gives(problem, {"B.uy": -18 - 1.5, "B.rz": -9, "AB.slope@0": 0, "AB.deflection@1": -8 / 3 - 0.5})


def test_rigid_ends_take_no_thermal_strain():
    heat = Temperature((n(0), n(2)), member="AB")
    problem = span(6, CANTILEVER, heat, rigid_ends=(n(1), n(2)), alpha=n(1), depth=n(2))
    gives(problem, {"B.ux": 3, "B.rz": 3, "B.uy": 4.5 + 6, "AB.deflection@1": 0, "A.mz": 0})


def test_tee_grows_by_the_temperature_at_its_centroid():
    tee = Tee(d=n(4), b=n(3), tw=n(1), tf=n(1))  # the centroid is 2.5 above the bottom
    problem = span(1, CANTILEVER, Temperature((n(8), n(0)), member="AB"), EI=None, E=n(1), section=tee, alpha=n(1))
    gives(problem, {"B.ux": 5, "B.rz": -2})


def test_hinged_member_has_its_own_slope():
    members = {"AB": BEAM, "BC": BEAM}
    problem = structure(IN_LINE, members, {"A": FIXED, "C": ROLLER}, Force(n(3), node="B"), hinges=("B",))
    gives(problem, {"B.uy": -8, "B.rz": None, "AB.slope@2": -6, "BC.slope@0": 2, "BC.deflection@1": -6})


def test_couple_on_a_pinned_node_goes_to_its_support():
    couple = Couple(n(5), node="A", direction="cw")
    supports = {"A": Support(("x", "y"), krz=n(2)), "B": ROLLER}
    gives(span(2, supports, couple, hinges=("A",)), {"A.mz": 5, "A.rz": None, "B.fy": 0})


def test_bar_with_a_load_along_it():
    load = Distributed(n(3), member="AB", direction="axial")
    problem = structure({"A": (0, 0), "B": (4, 0)}, {"AB": BAR}, SIMPLE, load)
    gives(problem, {"AB.N": 12, "AB.N@3": 3, "B.ux": 2.4, "AB.deflection@2": 0})


def test_misfit_between_fixed_points():
    problem = structure({"A": (0, 0), "B": (4, 0)}, {"AB": BAR}, {"A": PIN, "B": PIN}, Misfit(n(2), member="AB"))
    gives(problem, {"AB.N": -5})


def test_open_axial_forces_are_shared_by_flexible_length():
    members = {"AB": BEAM, "BC": {"EI": n(50), "rigid_ends": (n(1), n(0))}}
    problem = structure(IN_LINE, members, {"A": PIN, "C": PIN}, Force(n(10), node="B", direction="right"))
    gives(problem, {"AB.N": 6, "BC.N": -4, "B.ux": 0})


def test_inclined_roller_turns_its_hold_but_not_its_spring():
    supports = {"A": PIN, "B": Support(("y",), angle=n(45), kx=n(3))}
    problem = span(1, supports, Force(n(8), node="B"), EA=n(1))
    gives(problem, {"B.ux": -2, "B.uy": -2, "B.fx": -2, "B.fy": 8})


def test_ground_moves_under_a_spring():
    problem = span(1, {"A": FIXED, "B": Support(ky=n(6))}, Settlement(n(3), support="B"))
    gives(problem, {"B.uy": -2, "B.fy": -6})


def test_support_rotation():
    problem = span(2, BUILT_IN, SupportRotation(n(1), support="A", direction="cw"))
    gives(problem, {"A.rz": -1, "A.mz": -2, "B.mz": -1})


def test_beam_on_rollers_is_held_at_its_first_support():
    problem = span(2, {"B": ROLLER, "A": ROLLER}, Misfit(n(1), member="AB"), Distributed(n(1), member="AB"))
    gives(problem, {"B.ux": 0, "A.ux": -1, "A.fy": 1})


@pytest.mark.parametrize(
    "problem",
    [
        span(2, {"A": PIN}),
        span(2, {"A": ROLLER, "B": ROLLER}, Force(n(1), node="B", direction="right")),
        span(2, SIMPLE, Couple(n(1), node="A", direction="cw"), hinges=("A",)),
        structure({"A": (0, 0), "B": (1, 3), "C": (3, 9)}, {"AB": BAR, "BC": BAR}, {"A": PIN, "C": PIN}),
    ],
)
def test_mechanisms_are_refused(problem):
    with pytest.raises(UnstableError):
        solve(problem, {})


def test_member_that_does_not_stretch_cannot_be_made_to():
    with pytest.raises(NotApplicableError):
        solve(span(2, BUILT_IN, Misfit(n("1e-9"), member="AB")), {})
