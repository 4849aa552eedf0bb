"""A slip in the statics is followed into the virtual-work sums that use it."""

import classical

CANTILEVER = """
nodes: {A: [0, 0], B: [4, 0]}
members: {AB: {EI: 1}}
supports: {A: fixed, B: roller}
loads: [{member: AB, distributed: 3}]
find: [AB.deflection@2]
"""


def statuses(answers, method):
    report = classical.check(classical.loads(CANTILEVER), answers, method, "B.fy")
    return [verdict.status for verdict in report.verdicts.values()]


def test_a_wrong_redundant_is_followed_into_the_deflection():
    # With X₁ = 6, at midspan: X·x²(3L − x)/6 − wx²(6L² − 4Lx + x²)/24 = 40 − 34.
    assert statuses({"X_1": 6, "delta": 6}, "virtual-work") == ["wrong", "follow-through"]


def test_a_wrong_primary_moment_is_followed_into_the_load_term():
    # D₁ = ∫ m₁M₀ dx is −96; a further 3 of hogging at A, dying away to B, adds −3·4·4/3.
    assert statuses({"M0_AB": 27, "D_1": -112}, "force") == ["wrong", "follow-through"]
