"""Stability, and the order of symbolic positions."""

import pytest

import classical
from classical.errors import InputError, UnstableError
from tests.solving import differences

LINE = "nodes: {A: [0, 0], B: [4, 0], C: [8, 0]}\nmembers: [AB, BC]\n"
SPAN = "nodes: {A: [0, 0], B: [L, 0]}\nmembers: [AB]\nsupports: {A: pin, B: roller}\n"
TWO_LOADS = SPAN + "loads: [{member: AB, force: P, at: a}, {member: AB, force: Q, at: b}]\nfind: [AB.M@a]\n"


def solve(text):
    return classical.solve(classical.loads(text))


@pytest.mark.parametrize(
    ("text", "how"),
    [
        (LINE + "supports: {A: pin, C: pin}\nhinges: [B]", "joint B can move up or down"),
        (LINE + "supports: {A: pin}", "joints B and C can move up or down"),
        (LINE + "supports: {A: roller, C: roller}\nloads: [{node: B, force: 1, direction: left}]", "move sideways"),
        (LINE + "supports: {A: roller}", "2 independent ways"),
        (LINE + "supports: {A: fixed, C: pin}\nhinges: [B]\nloads: [{node: B, moment: 1, direction: cw}]", "couple"),
        ("nodes: {A: [0, 0], B: [0, 3], C: [4, 3]}\nmembers: [AB, BC]\nsupports: {A: roller, C: roller}", "sideways"),
    ],
)
def test_a_mechanism_is_refused_saying_how_it_moves(text, how):
    with pytest.raises(UnstableError, match=f"unstable.*{how}"):
        solve(text)


def test_where_counting_would_pass_a_mechanism_the_refusal_says_why():
    with pytest.raises(UnstableError, match="badly placed"):
        solve(LINE + "supports: {A: pin, C: pin}\nhinges: [B]")


def test_a_beam_on_rollers_alone_is_solved_with_a_note():
    solution = solve(LINE + "supports: {A: roller, B: roller, C: roller}\nloads: [{member: AB, distributed: 16}]")
    assert solution["reactions.B.fy"] == 40  # 10wL/16
    assert solution["indeterminacy.static"] == 1
    assert "Nothing holds the beam lengthwise" in " ".join(solution.render().split())


@pytest.mark.parametrize("load", ["{support: C, settlement: 0.01, direction: right}", "{member: AB, misfit: 0.01}"])
def test_a_movement_that_would_stretch_a_rigid_member_is_refused(load):
    with pytest.raises(InputError, match="without stretching AB, BC"):
        solve(LINE + f"supports: {{A: pin, C: pin}}\nloads: [{load}]")


def test_the_order_of_the_file_settles_positions_and_is_stated():
    solution = solve(TWO_LOADS)
    assert "a < b" in solution["assumptions"]
    assert differences(solution, {"find.AB.M@a": "P*a*(L - a)/L + Q*a*(L - b)/L"}) == {}


def test_require_settles_the_other_order():
    solution = solve(TWO_LOADS + "require: [b < a]")
    assert differences(solution, {"find.AB.M@a": "P*a*(L - a)/L + Q*b*(L - a)/L"}) == {}


def test_a_position_that_require_puts_off_the_member_is_refused():
    with pytest.raises(InputError, match="not on member AB"):
        solve(TWO_LOADS + "require: [L < a]")


def test_at_a_jump_find_gives_the_value_before_and_the_page_gives_both():
    solution = solve(SPAN + "loads: [{member: AB, force: P, at: L/4}]\nfind: [AB.V@L/4]")
    assert differences(solution, {"find.AB.V@L/4": "3*P/4"}) == {}
    assert "3P/4 just before the point, and −P/4 just after" in " ".join(solution.render().split())


@pytest.mark.parametrize(
    ("nodes", "direction", "path", "expected"),
    [
        ("{A: [0, 0], B: [-a, 0], C: [-L, 0]}", "down", "uy", "-P*L**3/(3*EI)"),
        ("{C: [L, 0], B: [a, 0], A: [0, 0]}", "down", "uy", "-P*L**3/(3*EI)"),
        ("{A: [0, 0], B: [0, -a], C: [0, -L]}", "right", "ux", "P*L**3/(3*EI)"),
        ("{A: [0, L], B: [0, a], C: [0, 0]}", "right", "ux", "P*L**3/(3*EI)"),
        ("{A: [0, 0], B: [3*a/5, 4*a/5], C: [3*L/5, 4*L/5]}", "down", "rz", "-3*P*L**2/(10*EI)"),
    ],
)
@pytest.mark.parametrize("members", ["[AB, BC]", "[CB, BA]"])
def test_a_member_between_symbolic_nodes_never_folds_back(nodes, members, direction, path, expected):
    load = f"{{node: C, force: P, direction: {direction}}}"
    solution = solve(f"nodes: {nodes}\nmembers: {members}\nsupports: {{A: fixed}}\nloads: [{load}]")
    assert differences(solution, {f"displacements.C.{path}": expected}) == {}


@pytest.mark.parametrize("rafter", ["BC", "CB"])
def test_a_projected_load_lies_on_a_rafter_that_runs_as_its_nodes_are_listed(rafter):
    frame = f"nodes: {{A: [0, 0], B: [a, h], C: [L, 0]}}\nmembers: [AB, {rafter}]\nsupports: {{A: pin, C: roller}}\n"
    solution = solve(frame + f"loads: [{{member: {rafter}, distributed: w, per: projection}}]")
    assert differences(solution, {"reactions.A.fy": "w*(L - a)**2/(2*L)"}) == {}


def test_a_ridge_is_taken_to_stand_above_the_eaves():
    solution = solve("""
nodes: {A: [0, 0], B: [0, h], C: [L/2, H], D: [L, h], E: [L, 0]}
members: [AB, BC, CD, DE]
supports: {A: pin, E: roller}
loads: [{member: CD, distributed: w, per: projection, direction: right}]
""")
    assert solution["assumptions"] == ["h < H"]
    assert differences(solution, {"reactions.A.fx": "-w*(H - h)"}) == {}


@pytest.mark.parametrize(
    ("load", "size", "assumed"),
    [
        ("force: P*cos(3*theta)", "P*cos(3*theta)", "3*theta < pi/2"),
        ("force: P*sqrt(1 - n^2)", "P*sqrt(1 - n**2)", "n < 1"),
        ("force: P, direction: -theta", "P*sin(pi*theta/180)", "theta < 90"),
    ],
)
def test_a_root_is_real_and_an_angle_acute_in_a_load_too(load, size, assumed):
    solution = solve(SPAN + f"loads: [{{member: AB, at: L/2, {load}}}]")
    assert solution["assumptions"] == [assumed]
    assert differences(solution, {"members.AB.extremes.M.max.amount": f"{size}*L/4"}) == {}


def test_a_stiffness_is_taken_to_be_positive():
    solution = solve(SPAN.replace("roller", "{ky: k - c}") + "loads: [{node: B, force: P}]")
    assert solution["assumptions"] == ["c < k"]
    assert differences(solution, {"displacements.B.uy": "-P/(k - c)"}) == {}


def test_an_angle_that_require_makes_obtuse_is_refused():
    with pytest.raises(InputError, match="a symbolic angle is acute"):
        solve(SPAN + "loads: [{node: B, force: P, direction: theta}]\nrequire: [theta > 90]")
