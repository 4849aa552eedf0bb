"""Algebra that swells is either tamed or ends at a limit, with advice."""

import gc
from itertools import count
from types import SimpleNamespace

import pytest

import classical
from classical.cli import main
from classical.errors import InputError, LimitError
from classical.exact import budget, symbol, total
from tests.solving import EXAMPLES, example

GABLE = """
nodes: {A: [0, 0], B: [0, h], C: [L/2, h + f], D: [L, h], E: [L, 0]}
members: [AB, BC, CD, DE]
supports: {A: pin, E: pin}
loads:
  - {member: BC, distributed: w, per: projection}
  - {member: CD, distributed: w, per: projection}
"""


def arch(members):
    nodes = {f"n{i}": (4 * i, f"{i * (members - i)}/2") for i in range(members + 1)}
    return classical.Problem(
        nodes=nodes,
        members={f"m{i}": classical.Member(f"n{i}", f"n{i + 1}") for i in range(members)},
        supports={"n0": "fixed", f"n{members}": "fixed"},
        loads=[classical.Force(10, node="n2")],
    )


@pytest.fixture
def clock(monkeypatch):
    """It stands still until its `step` is set, and then moves on at every look."""
    state = SimpleNamespace(step=0, looks=count())
    state.monotonic = lambda: state.step * next(state.looks)
    monkeypatch.setattr(budget, "time", state)
    return state


@pytest.mark.parametrize("method", ["force", "slope-deflection", "stiffness"])
def test_a_gable_in_symbols_gives_the_thrust_of_least_work(method):
    import sympy

    w, L, h, f, t = sympy.symbols("w L h f t", positive=True)
    rafter, height = sympy.sqrt(L**2 / 4 + f**2), h + f * t
    free = w * (L * t / 2) * (L - L * t / 2) / 2
    above = rafter * sympy.integrate(free * height, (t, 0, 1))
    below = h**3 / 3 + rafter * sympy.integrate(height**2, (t, 0, 1))
    thrust = classical.solve(classical.loads(GABLE), method)["reactions.A.fx"]
    point = {w: 3, L: 11, h: 5, f: 2}
    assert float(thrust.subs(point)) == pytest.approx(float((above / below).subs(point)), rel=1e-13)


def test_an_arch_of_eight_different_surds_is_solved_in_a_short_form():
    solution = classical.solve(arch(16), "force")
    assert solution["check.passed"]
    assert len(str(solution["reactions.n0.fx"])) < 20_000  # freed of its roots, it would have 256 long terms


@pytest.mark.parametrize("limit", [0, -1, float("nan"), "5", None, True])
def test_a_time_limit_must_be_a_positive_number(limit):
    with pytest.raises(InputError, match="positive number"):
        classical.solve(example("portal-sway"), time_limit=limit)


@pytest.mark.parametrize(
    ("problem", "advice"),
    [(classical.loads(GABLE), "Give values to L, f, h"), (arch(12), "fewer different irrational lengths")],
)
def test_solving_ends_at_the_limit_with_advice(clock, problem, advice):
    clock.step = 1
    with pytest.raises(LimitError, match=f"{advice}.*more than 45 s with --time-limit"):
        classical.solve(problem)
    assert gc.isenabled()


@pytest.mark.parametrize("format", ["json", "tex", "text"])
def test_writing_ends_at_the_limit_too(clock, format):
    solution = classical.solve(classical.loads(GABLE))
    clock.step = 10
    with pytest.raises(LimitError, match="time limit"):
        solution.render(format)


def test_the_command_leaves_no_file_when_time_runs_out(clock, tmp_path, capsys):
    clock.step = 1
    assert main(["solve", str(EXAMPLES / "portal-sway.yaml"), "-o", str(tmp_path / "a.tex"), "--time-limit", "3"]) == 2
    assert "more than 3 s" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_an_inner_budget_cannot_outlast_an_outer_one():
    with budget.time_budget(-1), budget.time_budget(100), pytest.raises(budget.OutOfTimeError):
        budget.spend()


def test_an_expression_too_long_to_read_is_not_written():
    vast = total(symbol(f"s{index}") for index in range(50)) ** 3 + 1
    with pytest.raises(LimitError, match="22101 terms"):
        str(vast)


def test_long_algebra_ends_when_memory_grows(monkeypatch):
    long = total(symbol(f"s{index}") for index in range(50))
    with budget.time_budget(100):
        monkeypatch.setattr(budget, "_peak_megabytes", lambda: 1e9)
        with pytest.raises(budget.SwellingError, match="memory"):
            long * long
