"""The gallery gives the closed forms of the standard beam tables, and its page of formulas is up to date."""

from functools import cache
from pathlib import Path
from runpy import run_path

import pytest

import classical
from classical.analysis import analyse
from classical.exact import ZERO, Exact, sqrt, symbol
from classical.mechanics.extremes import largest

ROOT = Path(__file__).parents[2]
L, P, q, M, a, b, EI = map(symbol, ["L", "P", "q", "M0", "a", "b", "EI"])
S = a + b
r3, r5, r33 = (sqrt(Exact(n)) for n in (3, 5, 33))

# As tables print them: the reaction at A, the hogging moments at A and B, and EI times the clockwise slopes there.
ENDS = {
    "simple-point": (P / 2, 0, 0, P * L**2 / 16, -P * L**2 / 16),
    "simple-point-anywhere": (P * b / S, 0, 0, P * a * b * (S + b) / (6 * S), -P * a * b * (S + a) / (6 * S)),
    "simple-uniform": (q * L / 2, 0, 0, q * L**3 / 24, -q * L**3 / 24),
    "simple-triangular": (q * L / 6, 0, 0, 7 * q * L**3 / 360, -q * L**3 / 45),
    "simple-peaked": (q * L / 4, 0, 0, 5 * q * L**3 / 192, -5 * q * L**3 / 192),
    "simple-couple": (-M / L, 0, M, -M * L / 6, M * L / 3),
    "cantilever-point": (P, P * L, 0, 0, P * L**2 / 2),
    "cantilever-point-anywhere": (P, P * a, 0, 0, P * a**2 / 2),
    "cantilever-uniform": (q * L, q * L**2 / 2, 0, 0, q * L**3 / 6),
    "cantilever-triangular": (q * L / 2, q * L**2 / 6, 0, 0, q * L**3 / 24),
    "cantilever-couple": (0, M, M, 0, M * L),
    "propped-point": (11 * P / 16, 3 * P * L / 16, 0, 0, -P * L**2 / 32),
    "propped-point-anywhere": (
        P * b * (3 * S**2 - b**2) / (2 * S**3),
        P * a * b * (S + b) / (2 * S**2),
        0,
        0,
        -P * a**2 * b / (4 * S),
    ),
    "propped-uniform": (5 * q * L / 8, q * L**2 / 8, 0, 0, -q * L**3 / 48),
    "propped-triangular": (2 * q * L / 5, q * L**2 / 15, 0, 0, -q * L**3 / 120),
    "propped-couple": (-3 * M / (2 * L), -M / 2, M, 0, M * L / 4),
    "fixed-point": (P / 2, P * L / 8, P * L / 8, 0, 0),
    "fixed-point-anywhere": (P * b**2 * (S + 2 * a) / S**3, P * a * b**2 / S**2, P * a**2 * b / S**2, 0, 0),
    "fixed-uniform": (q * L / 2, q * L**2 / 12, q * L**2 / 12, 0, 0),
    "fixed-triangular": (3 * q * L / 20, q * L**2 / 30, q * L**2 / 20, 0, 0),
    "fixed-peaked": (q * L / 4, 5 * q * L**2 / 96, 5 * q * L**2 / 96, 0, 0),
    "fixed-couple": (-3 * M / (2 * L), -M / 4, M / 4, 0, 0),
}
# EI times the largest deflection, downwards, and its place.
SAGS = {
    "simple-point": (P * L**3 / 48, L / 2),
    "simple-uniform": (5 * q * L**4 / 384, L / 2),
    "simple-peaked": (q * L**4 / 120, L / 2),
    "simple-couple": (-M * L**2 / (9 * r3), L / r3),
    "simple-point-anywhere": (P * b * sqrt(S**2 - b**2) ** 3 / (9 * r3 * S), sqrt((S**2 - b**2) / 3)),
    "cantilever-point": (P * L**3 / 3, L),
    "cantilever-point-anywhere": (P * a**2 * (3 * S - a) / 6, S),
    "cantilever-uniform": (q * L**4 / 8, L),
    "cantilever-triangular": (q * L**4 / 30, L),
    "cantilever-couple": (M * L**2 / 2, L),
    "propped-point": (P * L**3 / (48 * r5), L - L / r5),
    "propped-uniform": (q * L**4 * (39 + 55 * r33) / 65536, L * (15 - r33) / 16),
    "propped-couple": (-M * L**2 / 27, 2 * L / 3),
    "fixed-point": (P * L**3 / 192, L / 2),
    "fixed-point-anywhere": (2 * P * a**3 * b**2 / (3 * (3 * a + b) ** 2), 2 * a * S / (3 * a + b)),
    "fixed-uniform": (q * L**4 / 384, L / 2),
    "fixed-peaked": (7 * q * L**4 / 3840, L / 2),
}


@cache
def results_of(case, method="integration"):
    return analyse(classical.load(ROOT / "examples" / "gallery" / f"{case}.yaml"), method).results


def largest_sag(case):
    results = results_of(case)
    at, amount = largest({"AB": results.curve("AB", "deflection")}, results.structure.assumptions)[1]
    return -amount * EI, at


def test_every_case_has_its_closed_forms():
    assert {path.stem for path in (ROOT / "examples" / "gallery").glob("*.yaml")} == set(ENDS)


@pytest.mark.parametrize("method", ["integration", "moment-area", "conjugate-beam"])
@pytest.mark.parametrize("case", ENDS)
def test_reactions_moments_and_slopes(case, method):
    results = results_of(case, method)
    moment, slope = results.curve("AB", "M"), results.curve("AB", "slope") * EI
    ends = [-curve.before(x) for curve in (moment, slope) for x in (ZERO, curve.stations[-1])]
    assert (results.forces.reactions["A"].y, *ends) == ENDS[case]


@pytest.mark.parametrize("case", SAGS)
def test_largest_deflection(case):
    assert largest_sag(case) == SAGS[case]


@pytest.mark.parametrize(
    ("case", "factor", "place"),
    [
        ("simple-triangular", 0.00652, 0.5193),
        ("propped-triangular", 0.00239, 0.5528),
        ("fixed-triangular", 0.00131, 0.5247),
    ],
)
def test_largest_deflections_that_tables_give_as_decimals(case, factor, place):
    amount, at = largest_sag(case)
    assert (round(float(amount / (q * L**4)), 5), round(float(at / L), 4)) == (factor, place)


def test_the_page_of_formulas_is_up_to_date():
    script = run_path(str(ROOT / "scripts" / "formulas.py"))
    assert script["PAGE"].read_text(encoding="utf-8") == script["formulas"](), "run python scripts/formulas.py"
