import pytest
from hypothesis import given

import classical
from classical.analysis import analyse
from classical.errors import NotApplicableError
from classical.exact.formula import Name
from classical.mechanics.sway import Measure
from classical.methods.options import Options
from tests.random_structures import beam, frame, quick, seeds, standing
from tests.solving import differences, everything, example, expression

TWO_STOREYS = """
nodes: {A: [0, 0], B: [0, 4], C: [0, 7], D: [6, 7], E: [6, 4], F: [6, 0]}
members: [AB, BC, CD, DE, EF, BE]
supports: {A: fixed, F: fixed}
loads: [{node: B, force: 20, direction: right}, {node: C, force: 10, direction: right}]
"""


def solve(text, **options):
    return classical.solve(classical.loads(text), "slope-deflection", **options)


@pytest.mark.parametrize("make", [beam, frame])
@quick(30)
@given(seed=seeds)
def test_agrees_with_the_numeric_core_by_either_route_and_sign(make, seed):
    problem = standing(make, seed)
    short = analyse(problem, "slope-deflection")
    full = analyse(problem, "slope-deflection", Options(signs="anticlockwise", full_equations=True))
    assert short.check.max_relative_error < 1e-7
    assert everything(short) == everything(full)
    assert short.derivation.unknown_count <= full.derivation.unknown_count


def test_the_portal_has_the_textbook_equations():
    system = analyse(example("portal-sway"), "slope-deflection").derivation.system
    unknowns = [Name("theta", "B"), Name("theta", "C"), Name("Delta")]
    rows = [[str(form[name]) for name in unknowns] + [str(form.constant)] for form in system.forms]
    assert rows == [
        ["2*EI", "EI/2", "-3*EI/8", "-400"],
        ["EI/2", "2*EI", "-3*EI/8", "400"],
        ["3*EI/8", "3*EI/8", "-3*EI/8", "1000"],
    ]


def test_sways_are_storey_drifts_and_their_equations_storey_shears():
    derivation = analyse(classical.loads(TWO_STOREYS), "slope-deflection").derivation
    assert [mode.measure for mode in derivation.frame.modes] == [Measure("B", "x"), Measure("C", "x", "B")]
    assert [sorted(mode.chords) for mode in derivation.frame.modes] == [["AB", "EF"], ["BC", "DE"]]
    assert [mode.load_work.evaluate({}) for mode in derivation.frame.modes] == [30, 10]


def test_a_pinned_far_end_needs_no_unknown_unless_asked():
    problem = example("two-span")
    assert analyse(problem, "slope-deflection").derivation.unknown_count == 1
    assert analyse(problem, "slope-deflection", Options(full_equations=True)).derivation.unknown_count == 2


@pytest.mark.parametrize(
    ("supports", "load", "expected"),
    [
        ("{A: fixed, B: fixed}", "{support: B, settlement: d}", {"reactions.A.mz": "6*EI*d/L**2"}),
        ("{A: fixed, B: roller}", "{support: B, settlement: d}", {"reactions.A.mz": "3*EI*d/L**2"}),
        ("{A: fixed, B: fixed}", "{support: A, rotation: t, direction: ccw}", {"reactions.B.mz": "2*EI*t/L"}),
        ("{A: fixed, B: {holds: [x, rz]}}", "{node: B, force: P}", {"displacements.B.uy": "-P*L**3/(12*EI)"}),
        ("{A: fixed, B: {ky: k}}", "{node: B, force: P}", {"displacements.B.uy": "-P/(k + 3*EI/L**3)"}),
        ("{A: {type: pin, krz: k}}", "{node: B, force: P}", {"displacements.B.uy": "-P*L**2/k - P*L**3/(3*EI)"}),
        ("{A: fixed, B: roller}", "{member: AB, temperature: [0, T]}", {"reactions.A.mz": "3*EI*alpha*T/(2*h)"}),
        ("{A: pin, B: pin}", "{member: AB, force: P, at: a, direction: right}", {"reactions.B.fx": "-P*a/L"}),
    ],
)
def test_closed_forms(supports, load, expected):
    span = "nodes: {A: [0, 0], B: [L, 0]}\nmembers: {AB: {alpha: alpha, depth: h}}"
    assert differences(solve(f"{span}\nsupports: {supports}\nloads: [{load}]"), expected) == {}


def test_a_gable_keeps_its_surds():
    """A two-pinned triangle with unit load at its apex is a pair of struts."""
    solution = solve(
        "nodes: {A: [0, 0], B: [2, 1], C: [4, 0]}\nmembers: [AB, BC]\nsupports: {A: pin, C: pin}\n"
        "loads: [{node: B, force: 1}]"
    )
    assert solution["members.AB.end.fx"] == expression("-sqrt(5)/2")


def test_a_structure_outside_the_method_is_sent_to_one_that_fits():
    with pytest.raises(NotApplicableError, match=r"member m1 is a bar.*fits is force"):
        classical.solve(example("truss-three-bars"), "slope-deflection")


def test_an_overhang_has_fixed_end_moments_like_any_member():
    problem = classical.loads("""
nodes: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
members: [AB, BC]
supports: {A: fixed, B: roller}
loads: [{member: BC, distributed: w}]
""")
    expected = {"working.fixed_end_moments.BC.start": "w*a**2/12", "working.fixed_end_moments.BC.end": "-w*a**2/12"}
    assert not differences(classical.solve(problem, "slope-deflection"), expected)
