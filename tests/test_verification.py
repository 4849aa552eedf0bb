"""The cross-check stands between every method and the user."""

from dataclasses import replace

import pytest

import classical
from classical.analysis import analyse
from classical.cli import main
from classical.errors import CrossCheckError
from classical.exact import Exact
from classical.mechanics.forces import Forces
from classical.mechanics.results import Results
from classical.methods.common import rigid_frame
from classical.verification import verify
from tests.solving import EXAMPLES, example

SLIGHTLY = Exact(10001, 10000)


@pytest.mark.parametrize("name", ["portal-overhang", "truss-diamond", "fixed-point-anywhere"])
def test_an_error_planted_in_any_force_or_movement_is_caught(name):
    results = analyse(example(name), "force").results
    forces, movements = results.forces, results.movements
    planted = [
        *(
            Results(Forces(results.structure, {**forces.actions, a: v * SLIGHTLY}), movements)
            for a, v in forces.actions.items()
            if v
        ),
        *(Results(forces, {**movements, freedom: v * SLIGHTLY}) for freedom, v in movements.items() if v),
    ]
    assert len(planted) > 4
    for wrong in planted:
        with pytest.raises(CrossCheckError):
            verify(wrong)


def test_an_error_planted_along_a_member_is_caught():
    results = analyse(example("fixed-uniform"), "force").results
    shape = results.shapes["AB"]
    with pytest.raises(CrossCheckError, match="deflection"):
        verify(replace(results, shapes={"AB": shape._replace(deflection=shape.deflection * SLIGHTLY)}))


def test_a_wrong_formula_gives_status_3_and_no_document(monkeypatch, tmp_path, capsys):
    table = rigid_frame.fixed_end_moments
    monkeypatch.setattr(rigid_frame, "fixed_end_moments", lambda span, sense: table(span, -sense))
    output = tmp_path / "portal.tex"
    assert main(["solve", str(EXAMPLES / "portal-sway.yaml"), "-o", str(output)]) == 3
    assert "disagree" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_newtons_and_millimetres_pass_as_kilonewtons_and_metres_do():
    text = """
    nodes: {A: [0, 0], B: [0, 4 m], C: [6 m, 4 m], D: [6 m, 0]}
    defaults: {E: 200 GPa, I: 8e7 mm^4, A: 5000 mm^2}
    members: [AB, BC, CD]
    supports: {A: fixed, D: pin}
    loads: [{node: B, force: 10 kN, direction: right}, {member: BC, distributed: 12 kN/m}]
    units: {force: %s, length: %s}
    """
    small, large = (classical.solve(classical.loads(text % units)) for units in (("N", "mm"), ("kN", "m")))
    assert small["reactions.A.mz"] == large["reactions.A.mz"] * 10**6
    assert small["check.max_relative_error"] < 1e-9
