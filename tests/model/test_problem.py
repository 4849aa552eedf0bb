import pickle
import re

import pytest
import sympy

from classical.errors import InputError, LimitError
from classical.exact import PI, Exact, symbol
from classical.model import (
    Circle,
    Condition,
    Distributed,
    Force,
    ISection,
    Member,
    Problem,
    Rectangle,
    Support,
    Target,
    Tee,
    Units,
)
from classical.reading import loads

L, a = symbol("L"), symbol("a")


def beam(**changes):
    given = {
        "nodes": {"A": (0, 0), "B": ("L", 0)},
        "members": ["AB"],
        "supports": {"A": "fixed", "B": "roller"},
        "loads": [Force("P", member="AB", at="a")],
    }
    return Problem(**given | changes)


def test_python_and_a_file_give_the_same_problem():
    built = Problem(
        {"A": [0, 0], "B": [4.5, 0], "C": [sympy.Symbol("L") + 5, 0]},
        {"AB": Member("A", "B", EI="2EI"), "BC": {}},
        {"A": "Clamped", "C": Support("roller", angle=30)},
        [Distributed([0, 0.1], member="AB", direction="Up")],
        find=["B.ux"],
        method="Slope Deflection",
    )
    assert built == loads("""
        nodes: {A: [0, 0], B: [9/2, 0], C: [5 + L, 0]}
        members: {AB: {EI: 2*EI}, BC: {}}
        supports: {A: {holds: [rz, y, x]}, C: {holds: [y], angle: 30}}
        loads: [{member: AB, distributed: [0, 1/10], direction: up}]
        find: [B.ux]
        method: slope-deflection""")


def test_problems_pickle():
    problem = beam(values={"L": "sqrt(2)"}, require=["a < L"], find=["AB.M@a"])
    assert pickle.loads(pickle.dumps(problem)) == problem


def test_a_refusal_pickles_with_every_fault():
    with pytest.raises(InputError) as refusal:
        beam(hinges=["Y"], find=["Z.ux"])
    assert re.search("(?s)'Y'.*'Z'", str(pickle.loads(pickle.dumps(refusal.value))))


def test_symbols_include_implied_rigidities_but_not_x_or_span():
    problem = beam(loads=[Distributed("w*x/L", member="AB")], deflection_limit="span/360")
    assert problem.symbols == {"L", "w", "EI"}


def test_values_go_in_everywhere():
    problem = beam(find=["AB.M@L/2"], require=["0 < a < L"], vary={"P": [1, 2], "a": [1]}, units=Units())
    done = problem.with_values({"L": "3a", "a": "2000 mm", "EI": 7}).substituted()
    assert (done.nodes["B"], done.loads[0].at, done.members["AB"].bending_rigidity) == ((6, 0), 2, 7)
    assert (done.find[0].at, str(done.find[0])) == (3, "AB.M@L/2")
    assert (done.values, done.require, done.vary, done.symbols) == ({}, (), {"P": (1, 2)}, {"P"})


@pytest.mark.parametrize(
    ("member", "values", "bending", "axial"),
    [
        (Member("A", "B", section=Rectangle("b", 2)), {"E": 5, "b": 3}, 10, None),
        (Member("A", "B", E=5), {"I": 3}, 15, None),
        (Member("A", "B", A=2), {"E": 5}, symbol("EI"), 10),
        (Member("A", "B", I=2, axial=True), {"E": 5}, 10, symbol("EA")),
        (Member("A", "B", type="bar"), {"EA": 5}, None, 5),
    ],
)
def test_values_reach_properties_that_were_left_out(member, values, bending, axial):
    done = beam(members={"AB": member}, loads=[], values=values).substituted().members["AB"]
    assert (done.bending_rigidity, done.axial_rigidity) == (bending, axial)


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"p": 1}, "did you mean 'P'"),
        ({"E": 1}, "EI is one symbol"),
        ({"L": "2a", "a": "L/2"}, "circle"),
        ({"L": 2, "a": 3}, "a < L does not hold with L = 2, a = 3"),
        ({"EI": 0}, "positive"),
        ({"L": -4}, "positive"),
        ({"L": "4 kN"}, "a length is needed"),
        ({"x": 1}, "distance along"),
    ],
)
def test_bad_values(values, cause):
    with pytest.raises(InputError, match=cause):
        beam(require=["a < L"], units=Units()).with_values(values).substituted()


def test_values_that_put_a_load_off_its_member():
    with pytest.raises(InputError, match="past the end of AB"):
        beam(values={"L": 2, "a": 3}).substituted()


def test_a_chain_of_values_cannot_swell():
    chain = {"P": "p0^20"} | {f"p{i}": f"(p{i + 1} + 1)^20" for i in range(9)}
    with pytest.raises(LimitError):
        beam(values=chain).substituted()


def test_an_angle_takes_its_value_in_the_unit_of_its_place():
    turned = beam(loads=[Force(1, node="B", direction="theta")], values={"theta": "30deg"})
    assert turned.substituted().loads[0].direction == 30
    resolved = beam(loads=[Force("cos(theta)", node="B")])
    assert resolved.with_values({"theta": "60deg"}).substituted().loads[0].size == Exact(1, 2)
    with pytest.raises(InputError, match="ambiguous"):
        resolved.with_values({"theta": 60})


def test_L_in_a_deflection_limit_is_the_span_unless_it_is_a_symbol():
    assert beam(deflection_limit="L/360").deflection_limit == L / 360
    assert beam(nodes={"A": (0, 0), "B": (6, 0)}, deflection_limit="L/360").deflection_limit == symbol("span") / 360


def test_targets():
    problem = beam(units=Units())
    assert problem.target("AB.Moment @ 500 mm") == Target("AB", "M", Exact(1, 2))
    assert problem.target("AB.start.mz") == Target("AB", "start.mz")
    assert problem.redundant("B.Fy") == Target("B", "fy")
    with pytest.raises(InputError, match="cannot be a redundant"):
        problem.redundant("B.uy")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("B", "as in"),
        ("AB.M", "needs a position"),
        ("B.ux@1", "take a position"),
        ("AB.M@2L", "past the end"),
        ("B.M@0", "is a node"),
    ],
)
def test_bad_targets(text, cause):
    with pytest.raises(InputError, match=cause):
        beam().target(text)


def test_conditions():
    assert beam(require=["a ≤ L/2 < P"]).require == (Condition(a, "<=", L / 2), Condition(L / 2, "<", "P"))
    condition = Condition("a", "<=", "L")
    assert [condition.holds(v) for v in ({"a": 2, "L": 2}, {"a": 3, "L": 2}, {"a": 1})] == [True, False, None]


def test_sections_against_closed_forms():
    assert Circle(2).inertia == PI / 4
    assert ISection(10, 6, 1, 1).inertia == Exact(6 * 10**3 - 5 * 8**3, 12)
    assert Tee(4, 3, 1, 1).centroid == Exact(5, 2)
    with pytest.raises(InputError, match="no depth for the web"):
        ISection(10, 6, 1, 5)
