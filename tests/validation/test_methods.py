"""Every method reproduces the published results of every example that it applies to."""

from pathlib import Path

import pytest
import yaml

import classical
from tests.solving import differences, example

PUBLISHED = yaml.safe_load(Path(__file__).with_name("published.yaml").read_text(encoding="utf-8"))


def runs():
    for name, case in PUBLISHED.items():
        for run in [*({"method": method} for method in case["methods"]), *case.get("runs", [])]:
            run = {**case, **run, "exact": {**case.get("exact", {}), **run.get("exact", {})}}
            yield pytest.param(name, run, id=" ".join(filter(None, (name, run["method"], run.get("redundants")))))


@pytest.mark.parametrize(("name", "run"), list(runs()))
def test_published_values(name, run):
    solution = classical.solve(example(name), run["method"], run.get("redundants"))
    assert run["exact"] or run["near"]
    assert differences(solution, run["exact"]) == {}
    near = {path: pytest.approx(float(value), rel=run["tolerance"]) for path, value in run.get("near", {}).items()}
    assert {path: float(solution[path]) for path in near} == near
