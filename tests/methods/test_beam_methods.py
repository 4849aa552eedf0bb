"""Integration, moment-area and the conjugate beam. Every `analyse` is also checked against the numeric core."""

from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given

import classical
from classical import Support
from classical.analysis import analyse
from classical.errors import NotApplicableError
from classical.exact import Exact, symbol
from classical.exact.formula import Name
from tests.random_structures import beam, quick, seeds, standing

METHODS = ["integration", "moment-area", "conjugate-beam"]
each_method = pytest.mark.parametrize("method", METHODS)
L, P, w, a, b, k, EI = map(symbol, ["L", "P", "w", "a", "b", "k", "EI"])


def everything(problem, method):
    results = analyse(problem, method).results
    curves = {(m, c): results.curve(m, c) for m in problem.members for c in ("N", "V", "M", "slope", "deflection")}
    return results.forces.reactions, dict(results.movements), curves


def awkward(random):
    """A beam in any direction, its members in any order, with stretching, rigid ends and slanting supports."""
    level = beam(random)
    c, s = random.choice([(5, 0), (5, 0), (-5, 0), (0, 5), (0, -5), (4, 3), (-3, 4)])
    nodes = {name: (x * c / 5 + 1, x * s / 5 - 2) for name, (x, _) in level.nodes.items()}
    members = {}
    for name, member in random.sample(list(level.members.items()), len(level.members)):
        choices = {"EA": Exact(200), "rigid_ends": (Exact(1, 2), Exact(1, 4))}
        members[name] = replace(member, **{key: value for key, value in choices.items() if random.random() < 0.3})
    slanting = [Support(("y",), angle=45), Support(("y",), kx=2), Support(kx=1, ky=4), Support(("y",), angle=45, ky=1)]
    supports = {
        node: random.choice([kind, kind, kind, *slanting[:: random.choice([1, 4])]])
        for node, kind in level.supports.items()
    }
    node, member, support = (random.choice(list(names)) for names in (nodes, members, supports or nodes))
    find = [f"{node}.ux", f"{node}.uy", f"{member}.N", f"{member}.V@0", f"{member}.M@1", f"{member}.slope@0"]
    find += [f"{member}.{side}.{part}" for side in ("start", "end") for part in ("fx", "fy", "mz")]
    find += [f"{support}.{part}" for part in ("fx", "fy", "mz")]
    return replace(level, nodes=nodes, members=members, supports=supports, find=[*level.find, *find])


@quick(30)
@given(seeds)
def test_four_methods_give_identical_curves(seed):
    problem = standing(beam, seed)
    expected = everything(problem, "slope-deflection")
    for method in METHODS:
        assert everything(problem, method) == expected


@quick(20)
@given(seeds)
def test_awkward_beams_agree_with_the_force_method(seed):
    problem = standing(awkward, seed)
    expected = everything(problem, "force")
    for method in METHODS:
        assert everything(problem, method) == expected


@each_method
@quick(12)
@given(seed=seeds)
def test_each_value_asked_for_is_a_quantity_of_the_working(method, seed):
    problem = standing(awkward, seed)
    derivation = analyse(problem, method).derivation
    found = {quantity.target: quantity.value for quantity in derivation.working.quantities.values()}
    for target in problem.find:
        assert found.get(target) == derivation.results.value(target), target


@each_method
@pytest.mark.parametrize("seed", range(4))
def test_pages_are_written_in_both_languages(method, seed):
    solution = classical.solve(standing(awkward, seed), method)
    assert "Measure x" in solution.render() and "Ukur" in solution.render("tex", lang="id")


def working(text, method):
    return analyse(classical.loads(text), method).derivation.working.values


@each_method
def test_slopes_on_both_sides_of_a_hinge(method):
    # BC is simply supported on the tip of the cantilever AB, which carries P and sinks by PL³/3EI.
    values = working(
        """
        nodes: {A: [0, 0], B: [L, 0], C: [2L, 0]}
        members: {CB: {}, AB: {}}
        supports: {A: fixed, C: roller}
        hinges: [B]
        loads: [{node: B, force: P}]
        """,
        method,
    )
    assert values[Name("v", "B")] == -P * L**3 / (3 * EI)
    assert values[Name("theta", "BA")] == -P * L**2 / (2 * EI)
    assert values[Name("theta", "BC")] == P * L**2 / (3 * EI)


@each_method
def test_deflection_under_a_load_at_a_symbolic_place(method):
    values = working(
        """
        nodes: {A: [0, 0], B: [a + b, 0]}
        members: {AB: {}}
        supports: {A: roller, B: roller}
        loads: [{member: AB, force: P, at: a}]
        """,
        method,
    )
    assert values[Name("v", "C")] == -P * a**2 * b**2 / (3 * EI * (a + b))


@each_method
def test_stepped_cantilever(method):
    values = working(
        """
        nodes: {A: [0, 0], B: [L/2, 0], C: [L, 0]}
        members: {AB: {EI: 2EI}, BC: {}}
        supports: {A: fixed}
        loads: [{node: C, force: P}]
        """,
        method,
    )
    assert values[Name("v", "C")] == -3 * P * L**3 / (16 * EI)


@each_method
def test_cantilever_propped_by_a_spring(method):
    values = working(
        """
        nodes: {A: [0, 0], B: [L, 0]}
        members: {AB: {}}
        supports: {A: fixed, B: {ky: k}}
        loads: [{member: AB, distributed: w}]
        """,
        method,
    )
    assert values[Name("V", "B")] == w * L**4 / (8 * EI) / (L**3 / (3 * EI) + 1 / k)


@each_method
def test_many_equal_spans_approach_the_fixed_end_moment(method):
    nodes = {f"n{i}": (f"{i}*L", 0) for i in range(21)}
    members = {start + end: classical.Member(start, end) for start, end in pairwise(nodes)}
    loads = [classical.Distributed("w", member=member) for member in members]
    analysis = analyse(classical.Problem(nodes, members, dict.fromkeys(nodes, "pin"), loads), method)
    assert float(analysis.results.curve("n9n10", "M").before(L) / (w * L**2)) == pytest.approx(-1 / 12, rel=1e-5)


@each_method
@pytest.mark.parametrize(
    ("last", "members", "reason"),
    [
        ("[4, 3]", "{AB: {}, BC: {}}", "do not lie on one line"),
        ("[8, 0]", "{AB: {}, BC: {GAs: 5}}", "shear"),
        ("[8, 0]", "{AB: {}, BC: {type: bar}}", "is a bar"),
        ("[8, 0]", "{AB: {}, BC: {}, AC: {}}", "overlap"),
    ],
)
def test_objections_give_their_reason(method, last, members, reason):
    text = f"nodes: {{A: [0, 0], B: [4, 0], C: {last}}}\nmembers: {members}\nsupports: {{A: fixed, C: pin}}"
    with pytest.raises(NotApplicableError, match=reason):
        classical.solve(classical.loads(text), method)


@pytest.mark.parametrize(
    ("example", "method", "lines"),
    [
        ("simple-uniform", "integration", ["C₁ = −qL³/24", "v = −qx(L³ − 2Lx² + x³)/(24EI)", "−5qL⁴/(384EI)"]),
        ("fixed-uniform", "integration", ["v = −qx²(L − x)²/(24EI)", "−qL⁴/(384EI)"]),
        ("fixed-point", "integration", ["P⟨x − L/2⟩¹", "v = −Px²(3L − 4x)/(48EI)", "−PL³/(192EI)"]),
        ("propped-uniform", "moment-area", ["parabolic spandrel", "L³V_B/(3EI) − wL⁴/(8EI)", "V_B = 3wL/8"]),
        ("fixed-uniform", "conjugate-beam", ["free end", "A₁ + A₂ + A₃ = 0", "M_A = qL²/12"]),
    ],
)
def test_the_well_known_formulas_are_derived(example, method, lines, request):
    text = classical.solve(classical.load(request.config.rootpath / "examples" / f"{example}.yaml"), method).render()
    derived = text.partition("The results")[0]
    assert [line for line in lines if line not in derived] == []
