"""Answers as people type and save them."""

from contextlib import suppress
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import classical
from classical.marking.marker import Marker, Route
from classical.marking.sheet import parse_sheet
from tests.random_structures import quick

EXAMPLES = Path(__file__).parents[2] / "examples"
PORTAL = classical.load(EXAMPLES / "portal-sway.yaml")
MARKER = Marker(PORTAL, 10)


def marked(text):
    judgements = MARKER.mark(parse_sheet(text), Route("slope-deflection"), None).judgements
    return {judgement.answer.name: judgement.status for judgement in judgements}


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("theta_B", ["θ_B: 838.1/EI", "thetaB: 17600/(21EI)", "Theta b: 17600/21EI", r"\theta_{B}: 838,1/EI"]),
        ("theta_B", ["EI*theta_B: 838.1", "EIθ_B: 838.1 kgf·m²", "EI θB: 8.219 kN m2", "theta_B*EI: 838.1"]),
        ("Delta", ["Δ: 3809.5/EI", "∆: 3809.5/EI", "EIΔ: 3810", "delta: 3810/EI", "Δ₁: 3810/EI"]),
        ("M_AB", ["M_{AB}: −1009,5", "Mab: -21200/21 ≈ -1009.5 kgf·m", "MAB = -9.9 kNm", "M_AB: 1009.5 ↺"]),
        ("M_AB", ["M AB: 1009.5 kgf m ccw", "M_AB:-1009.5", "{M_AB: -1009,5}", "- M_AB: -1.0095e3"]),
        ("FEM_BC", ["fem_bc: -400", "MF_BC: -300*4^2/12", "M^F_BC: -400"]),
        ("V_A", ["VA: 171.4", "Va: 171.4 ↑", "Ay: 171.4 kgf (up)", "RAV: 171.4 ke atas"]),
        ("H_D", ["H_D: 600 ←", "Dx: 600 kgf left", "H_D: -0.6 tf"]),
        ("N_BA", ["N_BA: -171.4", "NBA: 171.4 (C)", "N_BA: 171.4 kgf tekan"]),
        ("B.ux", ["B.ux: 3809.5/EI", "EI*B.ux: 3809.5"]),
        ("BC.M@0,5", ["BC.M@0,5: 638.7"]),  # 590.48 + 171.43/2 − 300/8
    ],
)
def test_spellings(name, lines):
    for line in lines:
        assert marked(f"answers:\n  {line}\n") == {name: "correct"}, line


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_as_windows_saves_it(encoding, tmp_path):
    path = tmp_path / "answers.txt"
    text = "Metode: Slope Deflection\r\nTanda: searah jarum jam\r\nJawaban:\r\n\tFEM_BC:\xa0–400 kgf·m\r\n\tM_AB:\r\n"
    path.write_bytes(text.encode(encoding))
    result = classical.check(PORTAL, path).to_dict()
    assert (result["verdicts"]["FEM_BC"]["status"], result["unanswered"]) == ("correct", ["M_AB"])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("M_AX: 1", "line 1: M_AX: .* nearest are .*M_A"),
        ("theta_B: 1\nEIθB: 2", "line 2: .*given twice, first as theta_B on line 1"),
        ("M_AB: 1\nM_AB: 1", "given twice"),
        ("V_A: 1\nreactions.A.fy: 1", "given twice"),
        ("N_AB: 1\nN_BA: 1", "given twice"),
        ("V_A: 3 kN m", "a force is needed"),
        ("V_A: 3wL/8", "no symbol"),
        ("V_A: 1,000", "ambiguous"),
        ("V_A: 171,4\nM_AB: -1.009", "ambiguous"),
        ("V_A: -3 ↓", "ambiguous"),
        ("V_A: 3 →", "not a direction"),
        ("V_A: [1, 2]", "one value"),
        ("VB: 1", "no such quantity"),  # B has no support, and its movement is v_B
        ("RA: 1", "no such quantity"),  # A gives two forces
        ("AB.M@9: 1", "AB"),
        ("V_A: 1/0\nH_A: none", "(?s)line 1.*line 2"),
        ("V_A:\nH_A:", "no answer is filled in"),
        ("", "empty"),
        pytest.param("V_A: " + "1+" * 5000 + "1", "limit", id="long"),
        ("metod: force\nanswers: {V_A: 1}", "did you mean 'method'"),
        ("format: 2\nanswers: {V_A: 1}", "format 1"),
        ("nodes: {A: [0, 0]}", "problem file"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(classical.ClassicalError, match=message):
        marked(text)


def test_a_problem_with_values_takes_numbers_and_formulas():
    problem = classical.load(EXAMPLES / "propped-uniform.yaml", {"w": 8, "L": 5, "EI": 1000})
    answers = {"V_B": "3wL/8", "V_A": Fraction(25), "EI*theta_B": "wL^3/48", "AB.M@L/2": 12.5, "AB.slope@0": 0}
    assert classical.check(problem, answers, "force").first_error is None
    assert classical.check(problem, {"V_B": "wL/2"}, "force").first_error == "V_B"


def test_reciprocal_coefficients_may_both_be_listed():
    problem = classical.load(EXAMPLES / "portal-stiff-beam.yaml")
    verdicts = classical.check(problem, {"f₂₁": "100/EI", "f12": "100/EI"}, "force", "B.fx,B.fy").verdicts
    assert [(name, v.status) for name, v in verdicts.items()] == [("f_12", "wrong"), ("f_21", "follow-through")]


def test_a_stiffness_coefficient_may_be_named_either_way_round():
    problem = classical.load(EXAMPLES / "portal-sway.yaml")
    upper = classical.solve(problem, "stiffness").to_dict()["working"]["quantities"]["K_12"]["exact"]
    assert classical.check(problem, {"K_21": upper}, "stiffness").verdicts["K_21"].status == "correct"


PIECES = [
    *("answers", "signs", "redundants", "tolerance", "precision", "name", "EI", "EA", "theta_B", "M_AB", "V_A", "Δ"),
    *("AB", "B", ".M", ".ux", ".N", "@", "working.", "members.", ".extremes.M.max", "stresses.", "quantities."),
    *("0", "1", "2,5", "9e99", "kN", "deg", "sqrt", "pi", *"-*/^()[]{}=≈.,_'\"%↑↻ \t#"),
]
words = st.lists(st.sampled_from(PIECES) | st.text(max_size=2), max_size=4).map("".join)
names = st.sampled_from(["V_A", "EIθ_B", "AB.M@1", "B.ux"]) | words


@quick(300)
@given(st.lists(st.tuples(names, words), max_size=3))
def test_any_text_gives_verdicts_or_a_refusal(pairs):
    with suppress(classical.ClassicalError):
        found = marked("".join(f"{name}: {value}\n" for name, value in pairs))
        assert found and set(found.values()) <= {"correct", "follow-through", "sign", "wrong"}


def test_other_decimal_commas_settle_a_doubtful_one():
    assert marked("V_A: 171,429\nM_AB: -1009,5") == {"M_AB": "correct", "V_A": "correct"}
    with pytest.raises(classical.ClassicalError, match="ambiguous"):
        marked("V_A: 171,429\nM_AB: -1,009")


def test_a_flexibility_in_the_unit_that_is_printed():
    # A simple span of 4 turns by L/3EI under a unit moment at its end.
    problem = classical.loads(
        "{units: kN m, nodes: {A: [0, 0], B: [4, 0]}, members: {AB: {EI: 1000}}, supports: {A: fixed, B: roller}}"
    )
    assert classical.check(problem, {"f_11": "0.001333 1/(kN·m)"}, "force", "A.mz").first_error is None
