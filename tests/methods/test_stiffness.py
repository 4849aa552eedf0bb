from pathlib import Path

import pytest

import classical
from classical.analysis import analyse
from classical.exact import Exact, symbol
from classical.exact.matrices import applied
from tests.random_structures import frame, standing, truss

EXAMPLES = Path(__file__).parents[2] / "examples"
EI, EA, GAs, L, P, w = map(symbol, ("EI", "EA", "GAs", "L", "P", "w"))


def one_member(member="{}", supports="{A: fixed}", loads="[{node: B, force: P}]", end="[L, 0]"):
    text = f"nodes: {{A: [0, 0], B: {end}}}\nmembers: {{AB: {member}}}\nsupports: {supports}\nloads: {loads}"
    return classical.loads(text)


def named(problem):
    return {str(name): value for name, value in analyse(problem, "stiffness").derivation.working.values.items()}


def test_a_cantilever_has_the_textbook_matrix():
    found = named(one_member())
    assert (found["K_11"], found["K_12"], found["K_22"]) == (12 * EI / L**3, -6 * EI / L**2, 4 * EI / L)
    assert (found["P_1"], found["d_1"], found["d_2"]) == (-P, -P * L**3 / (3 * EI), -P * L**2 / (2 * EI))


def test_shear_adds_its_own_deflection():
    assert named(one_member("{GAs: GAs}"))["d_1"] == -P * L**3 / (3 * EI) - P * L / GAs


def test_a_rigid_root_shortens_a_cantilever():
    assert named(one_member("{rigid_ends: [L/2, 0]}"))["d_1"] == -P * L**3 / (24 * EI)


def test_a_hinge_gives_the_propped_cantilever_s_fixed_end_forces():
    found = named(one_member("{hinges: [B]}", "{A: fixed, B: fixed}", "[{member: AB, distributed: w}]"))
    assert (found["FEM'_AB"], found["FEV_AB"], found["FEV_BA"]) == (w * L**2 / 8, 5 * w * L / 8, 3 * w * L / 8)


def test_a_held_bar_resists_its_misfit():
    problem = one_member("{type: bar}", "{A: pin, B: pin}", "[{member: AB, misfit: e}]")
    assert named(problem)["N_AB"] == -EA * symbol("e") / L
    assert "nothing to solve" in " ".join(classical.solve(problem, "stiffness").render().split())


def test_members_that_do_not_stretch_leave_a_portal_three_freedoms():
    problem = classical.load(EXAMPLES / "portal-sway.yaml")
    assert classical.solve(problem, "stiffness").to_dict()["working"]["freedoms"] == ["B.ux", "B.rz", "C.rz"]
    assert analyse(problem, "stiffness").derivation.elements["BC"].location == [1, 0, 2, 1, 0, 3]


@pytest.mark.parametrize("seed", range(4))
def test_no_rigid_movement_strains_a_member(seed):
    derivation = analyse(standing(frame, seed, elastic=True), "stiffness").derivation
    one, zero = Exact(1), Exact(0)
    for element in derivation.elements.values():
        dx, dy = element.span.to_global(element.span.length, zero)
        for movement in ([one, zero, zero] * 2, [zero, one, zero] * 2, [zero, zero, one, -dy, dx, one]):
            assert not any(applied(element.global_k, movement))


@pytest.mark.parametrize("lang", ["en", "id"])
def test_every_member_is_shown_with_its_matrices(lang):
    for problem in (standing(frame, 3, elastic=True), standing(truss, 1)):
        text = classical.solve(problem, "stiffness").render(lang=lang, detail="full")
        assert all(f"{'Member' if lang == 'en' else 'Batang'} {name}" in text for name in problem.members)
        assert "Tᵀ k T =" in text


def test_a_large_matrix_is_summarised():
    text = classical.solve(classical.load(EXAMPLES / "bridge-warren.yaml"), "stiffness").render()
    assert "K has 48 rows" in text
    assert text.count("It runs from") == 2
