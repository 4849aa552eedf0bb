from pathlib import Path

import pytest
from hypothesis import given

import classical
from classical.analysis import analyse
from classical.exact import ZERO, Exact, symbol, total
from classical.mechanics.structure import End
from classical.methods.options import Options
from tests.random_structures import beam, frame, quick, seeds, standing

EXAMPLES = Path(__file__).parents[2] / "examples"
SPANS = """
nodes: {A: [0, 0], B: [L, 0], C: [2L, 0], D: [3L, 0]}
members: {AB: {}, BC: {}, CD: {}}
supports: {A: pin, B: roller, C: roller, D: roller}
loads: [{member: AB, distributed: w}, {member: BC, distributed: w}, {member: CD, distributed: w}]
"""
L, P, w = map(symbol, "LPw")


def derived(problem, **options):
    problem = classical.loads(problem) if isinstance(problem, str) else problem
    return analyse(problem, "moment-distribution", Options(**options)).derivation


def named(derivation):
    return {str(name): value for name, value in derivation.working.values.items()}


def test_three_equal_spans_in_multiples_of_the_load():
    derivation = derived(SPANS)
    found = named(derivation)
    assert (found["DF_BA"], found["FEM'_BA"], found["M_BA"]) == (Exact(3, 7), w * L**2 / 8, w * L**2 / 10)
    (table,) = derivation.tables(derivation.held)
    assert table.unit == w * L**2
    # By hand: 0.1250 − 0.0833 = 0.0417 is out of balance at B, and 3/7 of that is 0.0179.
    assert table.cycles[0].balanced[End("AB", 1)] == Exact(-179, 10000)
    assert table.limit[End("AB", 1)] == Exact(1, 10)


def test_each_load_symbol_has_its_table():
    derivation = derived(SPANS.replace("{member: CD, distributed: w}", "{member: CD, force: P, at: L/2}"))
    assert [table.unit for table in derivation.tables(derivation.held)] == [w * L**2, P * L]


def test_a_large_power_of_ten_is_taken_out():
    derivation = derived(classical.loads(SPANS).with_values({"L": 6000, "w": 20}))
    (table,) = derivation.tables(derivation.held)
    assert (table.unit, table.start[End("AB", 1)], table.limit[End("AB", 1)]) == (10**6, 90, 72)


def test_symbolic_factors_give_a_few_cycles_and_the_limit():
    text = classical.solve(classical.loads(SPANS.replace("BC: {}", "BC: {EI: EI2}")), "moment-distribution").render()
    assert "−DF_BA U_B" in text and "Balance 2" in text and "Balance 3" not in text and "Exact limit" in text


def test_a_spring_takes_its_share():
    text = "nodes: {A: [0, 0], B: [4, 0]}\nmembers: {AB: {EI: 3}}\nsupports: {A: fixed, B: {type: roller, krz: 1}}\n"
    found = named(derived(text + "loads: [{node: B, moment: 8, direction: cw}]"))
    assert (found["DF_B"], found["M_BA"], found["M_AB"], found["theta_B"]) == (Exact(1, 4), 6, 3, 2)


def test_the_prop_of_a_symmetric_portal_takes_the_side_load():
    found = named(derived(classical.load(EXAMPLES / "portal-sway.yaml")))
    assert (found["F_10"], found["FEM_AB,1"], found["M_AB,1"], found["F_11"]) == (-1000, -100, -80, 70)
    assert found["M_AB"] == Exact(-21200, 21)


@pytest.mark.parametrize(("make", "precision", "full"), [(beam, 3, True), (frame, 4, False), (frame, 8, False)])
@quick(12)
@given(seed=seeds)
def test_a_table_adds_up_as_printed_and_ends_beside_its_limit(make, precision, full, seed):
    derivation = derived(standing(make, seed), precision=precision, full_equations=full)
    cases = [derivation.held, *(derivation.correction.cases if derivation.correction else ())]
    for case in (case for case in cases if any(moment.value for moment in case.unbalanced.values())):
        for table in (table for table in derivation.tables(case) if table.places is not None):
            step = Exact(10) ** -table.places
            rows = [table.start, *(row for cycle in table.cycles for row in (cycle.balanced, cycle.carried))]
            assert all((size / step).fraction.denominator == 1 for row in rows for size in row.values())
            for column, size in table.sums.items():
                assert size == total(row.get(column, ZERO) for row in rows)
                assert abs(float((size - table.limit.get(column, ZERO)) / step)) < 6
            for joint in derivation.factors.joints:
                assert not total(table.sums.get(c, ZERO) for c in (*joint.places, *joint.hanging, joint.label))
                assert total(table.factors[place] for place in joint.places) == 1


@pytest.mark.parametrize(("lang", "row"), [("en", "Exact limit"), ("id", "Limit eksak")])
def test_each_case_shows_its_limit(lang, row):
    text = classical.solve(classical.load(EXAMPLES / "portal-sway.yaml"), "moment-distribution").render(lang=lang)
    assert sum(line.startswith(f"  {row}  ") for line in text.splitlines()) == 2
