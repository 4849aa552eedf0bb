"""Files as users have stored them. They are never edited: a release that cannot open one whole is broken."""

import json
from pathlib import Path

import pytest

import classical
from tests.solving import expression

FIRST = Path(__file__).with_name("format-1")


def lost(stored, current, path=""):
    """The paths of a stored result that are now missing or mean something else. New paths are welcome."""
    if not isinstance(stored, dict):
        return [] if stored == current or path.endswith("max_relative_error") else [path]
    if not isinstance(current, dict):
        return [path]
    if stored.get("exact"):
        same = (expression(stored["exact"]) - expression(current["exact"])).equals(0)
        return [] if same and current["value"] == pytest.approx(stored["value"]) else [path]
    if "exact" in stored:
        return [] if current["value"] == pytest.approx(stored["value"]) else [path]
    return [found for key in stored for found in lost(stored[key], current.get(key, ...), f"{path}.{key}")]


def test_a_problem_with_every_key_opens_whole():
    problem = classical.load(FIRST / "problem.yaml")
    assert (len(problem.nodes), len(problem.members), len(problem.supports), len(problem.loads)) == (7, 7, 3, 13)
    assert (problem.question, problem.points, set(problem.vary)) == ("Find what is asked.", 20, {"L", "P"})
    result = classical.solve(problem).to_dict()
    assert result["working"]["released"] == ["A.mz", "AC.N", "BC.M@2", "D.fy"]
    assert len(result["find"]) == 5
    assert {"met", "deflection_limit"} <= result["stresses"].keys()
    # The vertical loads by hand: P·sin 60°, 12·2, ∫x²/3 over 3, and 3 upwards along GF.
    lifted = sum(reaction["fy"]["value"] for reaction in result["reactions"].values())
    assert lifted == pytest.approx(25 * 3**0.5 / 2 + 24 + 3 - 3)


def test_results_keep_their_paths_and_signs():
    stored = json.loads((FIRST / "portal-results.json").read_text(encoding="utf-8"))
    assert lost(stored, classical.solve(classical.load(FIRST / "portal.yaml"), "slope-deflection").to_dict()) == []


def test_answers_get_the_same_verdicts():
    stored = json.loads((FIRST / "verdicts.json").read_text(encoding="utf-8"))
    assert lost(stored, classical.check(classical.load(FIRST / "portal.yaml"), FIRST / "answers.yaml").to_dict()) == []


def test_a_lost_path_or_a_changed_sign_is_noticed():
    stored = {"a": {"exact": "2", "value": 2.0}, "b": 1}
    assert lost(stored, {"a": {"exact": "-2", "value": -2.0}}) == [".a", ".b"]
