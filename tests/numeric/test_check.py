"""The cross-check passes closed forms at any scale, and catches 0.01% in any one of them."""

import math
from fractions import Fraction

import pytest

from classical.exact import sqrt, symbol
from classical.model import Couple, Distributed, Force, Settlement, Support, Temperature
from classical.numeric import Peak, cross_check
from tests.numeric.building import FIXED, PIN, ROLLER, chain, claims, n, span, structure, target

SLIP = n("1.0001")
w, L, EI = symbol("w"), symbol("L"), symbol("EI")
PROPPED = span(L, {"A": FIXED, "B": ROLLER}, Distributed(w, member="AB"), EI=EI)
PROPPED_RESULTS = {
    "A.fx": 0,
    "A.fy": 5 * w * L / 8,
    "A.mz": w * L**2 / 8,
    "AB.end.fy": 3 * w * L / 8,
    "AB.end.mz": 0,
    "B.ux": 0,
    "B.rz": w * L**3 / (48 * EI),
}


def point(**values):
    return {name: Fraction(value) for name, value in values.items()}


SCALES = [
    point(w=12, L=6, EI=20000),
    point(w=12, L=6000, EI="2e13"),
    point(w="1.1", L="0.9", EI="2e13"),
    point(w="1e-9", L=6000, EI="1.3"),
]


def is_sharp(problem, results, values=None):
    """The true results pass, and each that is not zero fails when it slips."""
    true, points = claims(results), [values or {}]
    check = cross_check(problem, true, points)
    assert check.passed, check.failure or str(check.worst)
    for key, value in true.items():
        if value:
            check = cross_check(problem, {**true, key: value * SLIP}, points)
            assert not check.passed, key
            assert check.worst.target == key


@pytest.mark.parametrize("values", SCALES)
def test_propped_cantilever_at_any_scale(values):
    is_sharp(PROPPED, PROPPED_RESULTS, values)


@pytest.mark.parametrize("values", SCALES)
@pytest.mark.parametrize("name", ["A.fx", "AB.end.mz", "B.ux"])
def test_small_value_in_place_of_zero_is_caught(name, values):
    like = {"A.fx": w * L, "AB.end.mz": w * L**2, "B.ux": w * L**4 / EI}[name]
    assert not cross_check(PROPPED, claims({name: like / 10**8}), [values]).passed


@pytest.mark.parametrize("values", SCALES)
def test_fixed_beam_where_no_joint_moves(values):
    problem = span(L, {"A": FIXED, "B": FIXED}, Distributed(w, member="AB"), EI=EI)
    half = values["L"] / 2
    results = {"B.rz": 0, f"AB.slope@{half}": 0, f"AB.deflection@{half}": -w * L**4 / (384 * EI)}
    is_sharp(problem, {**results, f"AB.deflection@{2 * half}": 0, f"AB.V@{half}": 0}, values)


@pytest.mark.parametrize("values", SCALES)
def test_determinate_beam_under_heat_and_settlement_has_no_forces(values):
    loads = Temperature((n(0), n(30)), member="AB"), Settlement(L / 700, support="B")
    problem = span(L, {"A": PIN, "B": ROLLER}, *loads, EI=EI, alpha=n("1e-5"), depth=L / 10)
    results = {"A.fy": 0, "AB.end.mz": 0, "AB.M@0.5": 0, "B.ux": L * n("15e-5"), "B.rz": n("15e-4") - n("1/700")}
    is_sharp(problem, results, values)


def test_no_loads_at_all():
    problem = span(3, {"A": FIXED})
    assert cross_check(problem, claims({"A.fy": 0, "B.rz": 0, "AB.deflection@1": 0}), [{}]).passed
    assert not cross_check(problem, claims({"A.fy": "1e-30"}), [{}]).passed


@pytest.mark.parametrize("EA", [n("1e-9"), n(1), n("1e9"), n("2e13")])
def test_sloping_cantilever_whatever_its_axial_rigidity(EA):
    members = {"AB": {"EI": n(1), "EA": EA}}
    problem = structure({"A": (0, 0), "B": (3, 4)}, members, {"A": FIXED}, Force(n(5), node="B"))
    is_sharp(problem, {"AB.N": -4, "A.mz": 15, "A.fx": 0, "B.ux": 100 - 12 / EA, "B.uy": -75 - 16 / EA})


@pytest.mark.parametrize("k", [n("1e-9"), n("1e9")])
def test_beam_on_a_very_soft_or_very_stiff_spring(k):
    problem = span(2, {"A": PIN, "B": Support(ky=k)}, Distributed(n(3), member="AB"))
    is_sharp(problem, {"B.fy": 3, "AB.M@1": "1.5", "B.uy": -3 / k, "A.rz": -1 - 3 / (2 * k)})


@pytest.mark.parametrize("count", [50, 150])
def test_long_cantilever(count):
    problem = chain(count, 1, {"n0": FIXED}, [Force(n(3), node=f"n{count}")], EI=n(1))
    last = f"m{count - 1}"
    results = {f"n{count}.uy": -(count**3), "n1.uy": n(1 - 3 * count) / 2, "n0.mz": 3 * count}
    is_sharp(problem, {**results, f"{last}.start.mz": 3, f"{last}.end.fy": -3, f"{last}.end.mz": 0})


def test_three_hundred_spans():
    """Far from the other end, the moments of an endless beam: each is √3 − 2 times the last."""
    supports = {"n0": PIN} | {f"n{i}": ROLLER for i in range(1, 301)}
    problem = chain(300, 5, supports, [Couple(n(1), node="n0", direction="ccw")], EI=n(7))
    moments = {f"m{i}.start.mz": (sqrt(n(3)) - 2) ** i for i in range(200)}
    assert cross_check(problem, claims(moments), [{}]).passed
    is_sharp(problem, {"m10.start.mz": moments["m10.start.mz"]})


def test_every_point_is_checked_and_the_first_is_reported():
    check = cross_check(PROPPED, claims({"A.fy": 45}), SCALES[:2])
    assert not check.passed
    assert check.point == SCALES[0]
    assert [(c.target, c.exact, c.numeric) for c in check.comparisons] == [(target("A.fy"), 45, pytest.approx(45))]
    assert check.worst.numeric == pytest.approx(45000)


def test_none_agrees_with_none_alone():
    problem = span(2, {"A": PIN, "B": ROLLER}, hinges=("A",))
    assert cross_check(problem, claims({"A.rz": None}), [{}]).passed
    assert not cross_check(problem, claims({"A.rz": 0}), [{}]).passed
    assert not cross_check(problem, claims({"B.rz": None}), [{}]).passed


def test_no_number_fails_without_raising():
    singular = cross_check(span(2, {"A": PIN}), claims({"A.fy": 0}), [{}])
    assert not singular.passed
    assert "unstable" in singular.failure
    for results in ({"A.fy": 45, "AB.M@7": 0}, {"A.fy": 1 / (L - 6)}):
        assert cross_check(PROPPED, claims(results), SCALES[:1]).max_relative_error == math.inf


SAG = -w * L**4 * (39 + 55 * sqrt(n(33))) / (65536 * EI)
PEAKS = [
    Peak("AB", "M", "max", 5 * L / 8, 9 * w * L**2 / 128),
    Peak("AB", "M", "min", n(0), -w * L**2 / 8),
    Peak("AB", "V", "min", L, -3 * w * L / 8),
    Peak("AB", "deflection", "min", L * (15 - sqrt(n(33))) / 16, SAG),
    Peak("AB", "deflection", "max", L, n(0)),
]


def test_true_peaks_pass():
    assert cross_check(PROPPED, {}, SCALES, PEAKS).passed


@pytest.mark.parametrize(
    "peak",
    [
        PEAKS[0]._replace(amount=PEAKS[0].amount * SLIP),
        PEAKS[0]._replace(at=L / 2),
        PEAKS[0]._replace(at=L / 2, amount=w * L**2 / 16),  # a true value, but not the greatest
        PEAKS[1]._replace(kind="max"),
        PEAKS[2]._replace(at=2 * L),
        PEAKS[3]._replace(amount=SAG / SLIP),
    ],
)
def test_false_peak_fails(peak):
    assert not cross_check(PROPPED, {}, SCALES[:1], [peak]).passed


def test_peak_may_be_on_either_side_of_a_jump():
    problem = span(4, {"A": PIN, "B": ROLLER}, Couple(n(8), member="AB", at=n(1), direction="ccw"))
    peaks = [Peak("AB", "M", "max", n(1), n(2)), Peak("AB", "M", "min", n(1), n(-6))]
    assert cross_check(problem, {}, [{}], peaks).passed
