from dataclasses import replace
from random import Random

import pytest
from hypothesis import given

import classical
from classical import numeric as numeric_core
from classical.analysis import analyse
from classical.errors import InputError, UnstableError
from classical.exact import Exact, Piece, Polynomial, total
from classical.mechanics.indeterminacy import count
from classical.methods.force.diagram_products import multiply_diagrams
from classical.methods.force.work_terms import Deformations
from classical.model import Target
from classical.surveys.redundants import RedundantChoices
from tests.random_structures import beam, frame, quick, seeds, standing, truss
from tests.solving import differences, everything, example

KINDS = [(beam, {}), (frame, {"elastic": True}), (truss, {})]
FIVE = ["A.fy,A.fx", "B.fx,B.mz", "A.fx,B.mz", "B.mz,CD.M@5", "A.fx,CD.M@2.5"]
BRACED_PANEL = """
nodes: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
defaults: {type: bar}
members: [AC, AB, BC, CD, DA, BD]
supports: {A: pin, B: roller}
loads: [{node: D, force: 10, direction: right}]
"""
RING = """
nodes: {A: [0, 0], B: [0, a], C: [a, a], D: [a, 0]}
members: [AB, BC, CD, DA]
supports: {A: pin, D: roller}
loads: [{member: BC, distributed: w}, {member: DA, distributed: w, direction: up}]
"""


def released(problem):
    return classical.solve(problem, "force")["working.released"]


@pytest.mark.parametrize("make", [beam, frame])
@quick(20)
@given(seed=seeds)
def test_agrees_exactly_with_slope_deflection(make, seed):
    problem = standing(make, seed)
    assert everything(analyse(problem, "force")) == everything(analyse(problem, "slope-deflection"))


@pytest.mark.parametrize(("make", "options"), KINDS)
@quick(12)
@given(seed=seeds)
def test_every_valid_choice_of_redundants_gives_the_same_answer(make, options, seed):
    """Walks from set to set by trading one redundant for any reaction, or any action at any cut."""
    problem, random = standing(make, seed, **options), Random(seed)
    first = analyse(problem, "force")
    chosen = [release.target for release in first.derivation.primaries[0].primary.releases]
    pool = [Target(node, component) for node in problem.supports for component in ("fx", "fy", "mz")]
    pool += [
        Target(name, component, span.length * random.randint(0, 4) / 4)
        for name, span in first.structure.spans.items()
        for component in ("N" if span.is_bar else "NVM")
    ]
    for target in random.sample(pool, min(len(pool), 8)) if chosen else ():
        trial = [*chosen]
        trial[random.randrange(len(trial))] = target
        try:
            other = analyse(replace(problem, redundants=tuple(trial)), "force")
        except (UnstableError, InputError):
            continue
        chosen = trial
        assert everything(other) == everything(first)
        assert [q.value for q in other.derivation.primaries[0].system.quantities] == list(
            map(other.results.value, trial)
        )


@pytest.mark.parametrize(("make", "options"), KINDS)
@quick(10)
@given(seed=seeds)
def test_flexibility_is_symmetric(make, options, seed):
    """The method works out f_ij alone; here f_ji is worked out too."""
    solved = analyse(standing(make, seed, **options), "force").derivation.primaries[0]
    units = solved.primary.units
    for (i, j), coefficient in solved.flexibility.items():
        terms = Deformations(units[i]).work_of(units[j], solved.primary.structure.spans)
        assert total(term.value for term in terms) == coefficient.quantity.value


@pytest.mark.parametrize(("make", "options"), KINDS)
@quick(12)
@given(seed=seeds)
def test_virtual_work_derives_what_the_numeric_core_finds(make, options, seed):
    analysis = analyse(standing(make, seed, **options), "virtual-work")
    assert analysis.derivation.unit_loads
    for unit in analysis.derivation.unit_loads:
        numeric = numeric_core.solve(analysis.structure.problem, analysis.check.point).value(unit.target)
        derived = total(term.value for term in unit.terms).approximate(analysis.check.point)
        assert derived == pytest.approx(numeric, rel=1e-6, abs=1e-8)


def test_with_nothing_asked_virtual_work_derives_the_midspan_deflection():
    problem = replace(example("simple-uniform"), find=())
    assert (
        differences(classical.solve(problem, "virtual-work"), {"working.quantities.delta": "-5*q*L**4/(384*EI)"}) == {}
    )


def test_a_propped_cantilever_loses_its_prop():
    assert released(example("propped-uniform")) == released(example("propped-point")) == ["B.fy"]


@pytest.mark.parametrize("spans", [4, 5, 8, 20])
def test_a_long_beam_gets_hinges_over_its_supports(spans):
    nodes = {f"n{i}": (4 * i, 0) for i in range(spans + 1)}
    members = {f"m{i}": classical.Member(f"n{i}", f"n{i + 1}") for i in range(spans)}
    loads = [classical.Distributed(3, member=member) for member in members]
    problem = classical.Problem(nodes, members, dict.fromkeys(nodes, "roller") | {"n0": "pin"}, loads)
    assert released(problem) == [f"m{i}.M@0" for i in range(1, spans)]


def test_a_braced_panel_loses_a_diagonal():
    assert released(classical.loads(BRACED_PANEL)) in (["AC.N"], ["BD.N"])


def test_the_five_published_primary_structures_rank_as_in_the_study():
    problem = example("portal-inclined-leg")
    own = [[problem.redundant(text) for text in choice.split(",")] for choice in FIVE]
    choices = RedundantChoices(problem, 1, own).to_dict()["choices"]
    effort = {frozenset(choice["redundants"]): choice["effort"] for choice in choices}
    pin, *outer, first_hinge, second_hinge = (effort[frozenset(choice.split(","))] for choice in FIVE)
    assert pin < min(outer) <= max(outer) < min(first_hinge, second_hinge)
    assert choices[0]["redundants"] == ["A.fx", "A.fy"]


def test_several_primary_structures_share_one_document():
    text = classical.solve(example("portal-inclined-leg"), redundants=FIVE[0], also=FIVE[1:]).render()
    assert text.count("Compatibility equations") == 5
    assert "The primary structures compared" in text


def test_a_closed_ring_is_indeterminate_inside():
    """A square box under equal pressure on two opposite sides has wa²/24 at its corners."""
    analysis = analyse(classical.loads(RING), "force")
    assert count(analysis.structure)[:2] == (0, 3)
    assert str(analysis.results.value(Target("BC", "start.mz"))) == "a**2*w/24"


def test_a_redundant_that_does_no_work_is_explained():
    text = """
    nodes: {A: [0, 0], B: [L, 0]}
    members: [AB]
    supports: {A: fixed, B: fixed}
    loads: [{member: AB, force: P, at: L/4, direction: right}]
    """
    solution = classical.solve(classical.loads(text), "force")
    assert differences(solution, {"reactions.A.fx": "-3*P/4", "reactions.B.fx": "-P/4"}) == {}
    assert "cannot stretch" in " ".join(solution.render().split())


@pytest.mark.parametrize(
    ("name", "redundants", "reason"),
    [
        ("portal-inclined-leg", "A.fx", "too few"),
        ("portal-inclined-leg", "A.fx,A.fy,B.mz", "too many"),
        ("portal-inclined-leg", "A.fx,B.fx", "A.fx and B.fx leaves an unstable.*sideways"),
        ("portal-inclined-leg", "A.fx,A.mz", "A.mz"),
        ("propped-uniform", "A.fx", "A.fx leaves an unstable"),
    ],
)
def test_a_bad_set_is_refused_with_one_that_works(name, redundants, reason):
    with pytest.raises(classical.ClassicalError, match=reason) as refusal:
        classical.solve(example(name), "force", redundants)
    suggested = str(refusal.value).rpartition("works is ")[2].rstrip(".")
    assert classical.solve(example(name), "force", suggested)["check.passed"]


@quick(60)
@given(seed=seeds)
def test_areas_times_ordinates_equal_the_integral(seed):
    random = Random(seed)
    line, curve = (Polynomial(Exact(random.randint(-2, 2)) for _ in range(n)) for n in (2, random.randint(1, 5)))
    start, end = (Exact(x) for x in sorted(random.sample(range(4), 2)))
    products = multiply_diagrams(line, Piece(start, end, curve))
    assert total(p.area.evaluate({}) * p.ordinate for p in products) == (line * curve).integral(start, end)


def test_the_lengthwise_redundant_of_a_straight_beam_may_be_left_out():
    problem = classical.loads("""
nodes: {A: [0, 0], B: [L, 0]}
members: [AB]
supports: {A: fixed, B: fixed}
loads: [{member: AB, distributed: w}, {member: AB, force: P, at: L/4, direction: right}]
""")
    solution = classical.solve(problem, redundants="B.fy,B.mz")
    assert solution["working.released"] == ["B.fy", "B.mz", "B.fx"]
    expected = {f"working.redundants.{i}": size for i, size in enumerate(["w*L/2", "-w*L**2/12", "-P/4"])}
    assert not differences(solution, expected)
    assert "which adds X₃" in " ".join(solution.render("text").split())
    for too_few in ("B.fy", "B.fx,B.fy"):
        with pytest.raises(InputError, match="too few"):
            classical.solve(problem, redundants=too_few)


def test_one_redundant_keeps_its_root_below_the_line():
    """Cleared of the root, the thrust of a two-hinged gable is too long for its sign to be proved."""
    problem = classical.loads("""
nodes: {A: [0, 0], B: [0, h], C: [a, h + f], D: [2a, h], E: [2a, 0]}
members: [AB, BC, CD, DE]
supports: {A: pin, E: pin}
loads: [{node: C, force: P}]
""")
    rafter = "sqrt(a**2 + f**2)"
    thrust = f"P*a*{rafter}*(3*h + 2*f)/(4*(h**3 + {rafter}*(3*h**2 + 3*h*f + f**2)))"
    expected = {"reactions.A.fx": thrust, "members.AB.extremes.M.min.amount": f"-h*{thrust}"}
    assert not differences(classical.solve(problem, "force"), expected)
