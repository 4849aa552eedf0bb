"""`classical check`: its exit status, hints, a class's marks and the blank file."""

import csv
import json
import shutil
from pathlib import Path

import pytest

from classical.cli import main

EXAMPLES = Path(__file__).parents[2] / "examples"
BEAM, SLIP = EXAMPLES / "two-span-fixed.yaml", EXAMPLES / "answers" / "two-span-one-slip.yaml"


@pytest.fixture
def run(capsys):
    def command(*words):
        status = main(["check", *map(str, words)])
        return status, *capsys.readouterr()

    return command


def test_the_exit_status_tells_whether_all_is_correct(run):
    assert run(EXAMPLES / "portal-sway.yaml", EXAMPLES / "answers" / "portal-sway-right.yaml")[0] == 0
    assert run(BEAM, SLIP)[0] == 1
    assert run(BEAM, "missing.yaml")[0] == 2
    assert run(BEAM)[0] == 2


def test_the_json(run):
    result = json.loads(run(BEAM, SLIP, "--format", "json")[1])
    assert (result["format"], result["first_error"], result["cause"]) == (1, "FEM_AB", "eight_for_twelve")
    assert result["verdicts"]["M_AB"] == {
        "status": "follow-through",
        "typed": "M_AB",
        "given": {"exact": "-2297/5", "value": -459.4},
        "expected": {"exact": "-2325/8", "value": -290.625},
        "from_own_values": {"exact": "-3675/8", "value": -459.375},
    }


def test_flags_may_stand_between_the_files(run):
    assert run(BEAM, "--method", "slope-deflection", SLIP)[0] == 1


@pytest.mark.parametrize("format", ["text", "json", "tex", "md", "html"])
def test_hints_hold_no_right_value(run, format, tmp_path):
    answers = tmp_path / "answers.yaml"
    answers.write_text("method: slope-deflection\nanswers: {FEM_AB: -405, M_BA: 111, M_BC: -100}")
    assert all(value in run(BEAM, answers, "--format", format)[1] for value in ("270", "228.75"))
    hinted = run(BEAM, answers, "--format", format, "--hints")[1]
    assert "405" in hinted
    assert not any(secret in hinted for secret in ("270", "228", "296", "915", "gives your number", "eight_for"))


@pytest.fixture
def files(tmp_path):
    (tmp_path / "a.yaml").write_text("name: =1+1\nmethod: force\nanswers:\n  V_A: 56.06\n  V_B:\n")
    (tmp_path / "b.yaml").write_text("answers: {V_A: [")
    shutil.copy(SLIP, tmp_path / "c.yaml")
    return sorted(tmp_path.iterdir())


def test_a_class_is_marked_round_an_unreadable_file(run, files):
    status, out, err = run(BEAM, *files, "--format", "csv")
    first, second, third = csv.DictReader(out.splitlines())
    assert status == 2 and "b.yaml, line 1" in err
    assert (first["name"], first["marks"], first["out_of"], first["percent"]) == ("'=1+1", "1", "2", "50")
    assert second["marks"] == "" and "bracket" in second["refusal"]
    assert (third["marks"], third["follow_through"], third["first_error"]) == ("6", "4", "FEM_AB")


def test_the_credit_for_follow_through_can_be_set(run, files, tmp_path):
    assert "4/8" in run(BEAM, tmp_path, "--credit", "0.5")[1]
    assert run(BEAM, files[0], files[2], "-o", tmp_path / "marks.csv")[0] == 1
    assert (tmp_path / "marks.csv").read_text().startswith("file,name,correct,")


def test_no_answers_are_ever_written_over(run, files):
    before = files[2].read_text()
    assert run(BEAM, *files, "-o", files[2], "--format", "csv")[0] == 2
    assert run(BEAM, "--blank", "-o", files[2])[0] == 2
    assert files[2].read_text() == before


def test_the_blank_file_names_meanings_signs_and_units(run):
    out = run(BEAM, "--blank", "--method", "slope-deflection", "--signs", "anticlockwise")[1]
    assert "signs: anticlockwise" in out and "270" not in out
    assert "# the fixed-end moment of member AB at A, anticlockwise [kip·ft]" in out
    assert "momen primer" in run(BEAM, "--blank", "--method", "slope-deflection", "--lang", "id")[1]
