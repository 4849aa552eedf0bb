"""The bank, read as Moodle's importer reads it."""

import re
from base64 import b64decode
from xml.etree import ElementTree

import pytest

import classical
from tests.exam.papers import PROPPED, key_rows, propped, write

# Moodle takes anything that starts like this for a gap, and a NUMERICAL one is a value and an absolute tolerance.
OPENS_A_GAP = re.compile(r"\{\d*:[A-Z_]+:|\{#\d+\}")
GAP = re.compile(r"\{1:NUMERICAL:=(-?\d+(?:\.\d+)?):(\d+(?:\.\d+)?)\}")


def bank(folder):
    return ElementTree.parse(folder / "moodle.xml").getroot()


def only_question(folder, problem, **options):
    text = bank(write(folder, problem, variants=1, **options))[1].findtext("questiontext/text")
    return text, [(float(value), float(tolerance)) for value, tolerance in GAP.findall(text)]


def test_a_category_for_each_problem_and_a_question_for_each_variant(tmp_path):
    root = bank(write(tmp_path, {"one": propped(), "two & more": propped()}, course="CE 201/A <1>"))
    assert [question.get("type") for question in root] == ["category", "cloze", "cloze"] * 2
    assert root[3].findtext("category/text") == "$course$/top/CE 201//A <1>/two & more"
    assert root[5].findtext("name/text") == "two & more, variant 02"
    gaps = [gap for question in root for gap in GAP.findall(question.findtext("questiontext/text") or "")]
    rows = sorted(key_rows(tmp_path), key=lambda row: row["problem"])
    assert [float(value) for value, _ in gaps] == pytest.approx([float(row["value"]) for row in rows])
    for field in (*root.iter("questiontext"), *root.iter("generalfeedback")):
        text, files = field.findtext("text"), {file.get("name"): b64decode(file.text) for file in field.iter("file")}
        assert files and set(re.findall(r'src="@@PLUGINFILE@@/([^"]+)"', text)) == set(files)
        assert all(data.startswith((b"\x89PNG", b"<svg")) for data in files.values())
        assert r"\(" in text and "$" not in text
    assert "Fixed-end moments" in root[1].findtext("generalfeedback/text")


def test_tolerances_are_absolute_and_a_zero_gets_one_too(tmp_path):
    text, gaps = only_question(tmp_path, propped("values: {L: 4, w: 10}"), tolerance="2%")
    assert gaps == [(0, 0.5), (25, 0.5), (20, 0.4), (15, 0.3)]  # 5wL/8, wL²/8 and 3wL/8
    assert "moment reaction at A (positive anticlockwise)" in text


def test_a_tiny_answer_has_no_exponent(tmp_path):
    text, _ = only_question(tmp_path, propped("values: {L: 1, w: 48, EI: 1e9}\nfind: [B.rz]"))
    assert "{1:NUMERICAL:=0.000000001:0.000000000005}" in text


def test_a_symbol_stands_beside_its_coefficient_even_when_that_is_zero(tmp_path):
    text, gaps = only_question(tmp_path, propped("values: {L: 4, w: 6}\nfind: [B.rz, A.rz]"))
    assert gaps == [(8, 0.04), (0, 0.04)]  # wL³/48EI
    assert len(re.findall(r"\} × \\\(\S*1\S*EI", text)) == 2
    assert "coefficient" in text


def test_a_sum_has_a_gap_for_each_term(tmp_path):
    problem = classical.loads(
        PROPPED.replace("w}", "w}, {member: AB, force: 16, at: 2}") + "values: {L: 4}\nfind: B.fy"
    )
    assert sorted(value for value, _ in only_question(tmp_path, problem)[1]) == [1.5, 5]  # 3wL/8 + 5P/16


def test_any_other_form_is_asked_for_at_stated_values(tmp_path):
    text = PROPPED.replace("B: roller", "B: {ky: k}").replace("slope-deflection", "force")
    text, gaps = only_question(tmp_path, classical.loads(text + "values: {L: 1, w: 32}\nfind: [B.fy]"))
    assert re.search(r"worked out for .*EI.*= ?1.*k ?= ?1", text)
    assert gaps == [(3, 0.015)]  # (wL⁴/8EI) / (L³/3EI + 1/k)


def test_typed_text_is_neither_a_gap_nor_markup(tmp_path):
    typed = "question: '{1:SA:=x} {#1} <b> ]]> $$5$$'\nvalues: {L: 4, w: 10}\nfind: [B.fy]"
    text, gaps = only_question(tmp_path, propped(typed))
    assert len(OPENS_A_GAP.findall(text)) == len(gaps) == 1
    assert "<b>" not in text and "$$" not in text


def test_without_the_documents_extra_figures_are_svg(tmp_path, monkeypatch):
    monkeypatch.setattr("classical.exam.writing.find_spec", lambda name: None)
    assert {file.get("name")[-4:] for file in bank(write(tmp_path, variants=1)).iter("file")} == {".svg"}
    assert sorted(path.name for path in tmp_path.glob("key.*")) == ["key.csv", "key.txt"]
