"""Figures say what the mechanics says. Expected values are the usual closed forms."""

from itertools import pairwise

import pytest

from classical.exact import ONE, ZERO, Exact, X, symbol
from classical.model import Target, Tee
from classical.report.figures.shapes import Disc, Path
from tests.report.figures.looking import arrows, faults, illustrated, only, place_of, turns, way_of_arrow_by, words

PROPPED = """
nodes: {A: [0, 0], B: [L, 0]}
members: {%s: {}}
supports: {A: fixed, B: roller}
loads: [{member: %s, distributed: w}]
"""
OVERHANG = """
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [4, 0], C: [6, 0]}
members: {AB: {}, BC: {}}
supports: {A: pin, B: roller}
loads: [{node: C, force: 10}]
"""
EVERY_LOAD = """
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [4, 0], C: [9, 0], D: [12, 0], E: [14, 0]}
defaults: {EI: 20000, alpha: 1e-5, depth: 0.4}
members: {AB: {}, CB: {}, CD: {}, DE: {}}
supports: {A: {type: pin, krz: 5000}, B: {ky: 800}, C: roller, D: {type: roller, angle: 20}}
loads:
  - {member: AB, distributed: 10}
  - {member: AB, distributed: [0, 15], from: 1, to: 3}
  - {member: CB, force: 30, at: 2, direction: 240}
  - {member: CB, moment: 25, at: 3.5, direction: cw}
  - {member: CD, temperature: [10, 30]}
  - {support: C, settlement: 0.01}
  - {member: DE, distributed: 3*x^2}
  - {node: E, force: -12}
"""
PORTAL = """
nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
members: {AB: {}, BC: {}, CD: {}}
supports: {A: fixed, D: fixed}
loads: [{node: B, force: P, direction: right}, {member: BC, distributed: w}]
"""
L, w = symbol("L"), symbol("w")


def propped(member="AB", **options):
    return illustrated(PROPPED % (member, member), **options)


def test_the_problem_gives_every_load_spring_and_dimension():
    drawing = illustrated(EVERY_LOAD)[0].problem()
    loads = {"10 kN/m", "15 kN/m", "30 kN", "60°", "25 kN·m", "ΔT = 10°", "ΔT = 30°", "Δ = 0.01 m", "3x² kN/m", "12 kN"}
    assert loads | {"k = 800 kN/m", "k = 5000 kN·m/rad", "20°", "1.5 m", "5 m", *"ABCDE"} <= set(words(drawing))
    assert way_of_arrow_by(drawing, "12 kN") == 1j  # a negative size reverses the direction
    assert turns(drawing) == [-1]
    # The first temperature is that of the local +y face.
    assert place_of(drawing, "ΔT = 10°").imag > place_of(drawing, "ΔT = 30°").imag
    assert faults(drawing) == []


def test_symbolic_positions_are_drawn_in_their_assumed_order():
    text = "nodes: {A: [0, 0], B: [L, 0]}\nmembers: {AB: {}}\nsupports: {A: pin, B: roller}\nrequire: [b < a]\n"
    drawing = illustrated(text + "loads: [{member: AB, force: P, at: a}, {member: AB, force: Q, at: b}]")[0].problem()
    places = [place_of(drawing, name).real for name in "AQPB"]
    assert all(right - left > 10 for left, right in pairwise(places))
    assert {"b", "a − b", "L − a", "L"} <= set(words(drawing))


def test_reactions_point_the_true_way():
    draw, results = illustrated(OVERHANG)
    drawing = draw.reactions(results.forces)
    assert [way_of_arrow_by(drawing, size) for size in ("5 kN", "15 kN")] == [-1j, 1j]
    assert place_of(drawing, "5 kN").imag < place_of(drawing, "A").imag < place_of(drawing, "10 kN").imag
    draw, results = propped()
    drawing = draw.reactions(results.forces)
    assert {"5wL/8", "3wL/8", "wL²/8"} <= set(words(drawing)) and turns(drawing) == [1]


@pytest.mark.parametrize(("member", "hogging", "sagging"), [("AB", "−wL²/8", "9wL²/128"), ("BA", "wL²/8", "−9wL²/128")])
@pytest.mark.parametrize(("side", "sense"), [("tension", 1), ("compression", -1)])
def test_moments_lie_on_the_side_asked_for_whichever_way_the_member_runs(member, hogging, sagging, side, sense):
    draw, results = propped(member, moments_on=side)
    drawing = draw.diagram("M", results.forces.curves("M"))
    assert sense * (place_of(drawing, hogging).imag - place_of(drawing, sagging).imag) > 15
    assert sagging not in words(draw.diagram("M", results.forces.curves("M"), peaks=False))


def test_a_jump_has_a_value_on_each_side_and_a_kink_has_one():
    draw, results = illustrated(OVERHANG)
    shear, moment, axial = (draw.diagram(component, results.forces.curves(component)) for component in "VMN")
    assert place_of(shear, "10").imag > place_of(shear, "−5").imag
    assert sorted(words(moment)) == sorted(["−20", "−", "−", *"ABC"])
    assert "N = 0" in words(axial)


def test_long_formulas_are_keyed_and_written_below():
    draw, results = illustrated(PORTAL)
    said = words(draw.reactions(results.forces, small=True))
    assert "[1]" in said and any(text.startswith("[1] ") and "wL/2" in text for text in said)


def test_the_largest_deflection_is_given():
    draw, results = propped()
    drawing = draw.deflected(results)
    (size,) = set(words(drawing)) - {"A", "B"}
    assert size.startswith("0.005416") and way_of_arrow_by(drawing, size) == -1j  # wL⁴/185EI


def test_struts_are_stouter_than_ties():
    truss = "nodes: {A: [0, 0], B: [8, 0], C: [4, 3]}\ndefaults: {type: bar}\nmembers: {AB: {}, AC: {}, BC: {}}\n"
    draw, results = illustrated(truss + "supports: {A: pin, B: roller}\nloads: [{node: C, force: 6}]", language="id")
    drawing = draw.bar_forces({bar: results.forces.basic(bar)[0] for bar in ("AB", "AC", "BC")})
    tie, strut, _ = only(Path, drawing)[:3]
    assert strut.width > 2 * tie.width
    assert {"4", "−5", "tarik (+)", "tekan (−)"} <= set(words(drawing))


def test_a_release_changes_the_support_and_its_redundant_points_the_positive_way():
    draw, _ = propped()
    prop, clamp, cut = Target("B", "fy"), Target("A", "mz"), Target("AB", "M", L / 2)
    cantilever, simple, hinged = (draw.primary([t], {t: ("X",)}, loads=False) for t in (prop, clamp, cut))
    assert only(Disc, cantilever) == [] and way_of_arrow_by(cantilever, "X") == 1j  # the roller's wheels are gone
    assert turns(simple) == [1]
    assert len(only(Disc, hinged)) == len(only(Disc, simple)) + 1 and turns(hinged) == [1, -1]


@pytest.mark.parametrize(("component", "ways"), [("N", [1, -1]), ("V", [-1j, 1j])])
def test_a_cut_has_a_pair_of_arrows(component, ways):
    cut = Target("AB", component, L / 2)
    drawing = propped()[0].primary([cut], {cut: ("X",)}, loads=False)
    assert [way for _, way in sorted(arrows(drawing), key=lambda arrow: arrow[0].real)] == ways


@pytest.mark.parametrize(("clockwise", "ends"), [(True, [-1, -1]), (False, [1, 1]), (None, [])])
def test_the_key_to_the_signs(clockwise, ends):
    for small in (False, True):
        assert faults(propped()[0].signs(clockwise, small)) == []
    axes = -1 if clockwise else 1
    assert turns(propped()[0].signs(clockwise)) == [axes, -1, 1, *ends]  # a sagging element comes between


def test_a_sway_mode_is_measured_where_a_joint_moves():
    drawing = illustrated(PORTAL)[0].sway_mode({"B": (ONE, ZERO), "C": (ONE, ZERO)}, {"AB": ("ψ",)}, ("Δ",), small=True)
    assert way_of_arrow_by(drawing, "Δ") == 1 and "ψ" in words(drawing) and faults(drawing) == []


@pytest.mark.parametrize("member", ["AB", "BA"])
def test_the_tangent_at_a_prop_passes_below_the_wall(member):
    draw, results = propped(member)
    drawing = draw.tangent(results, at=L, to=ZERO, label=("t",))
    (low, _), (high, _) = sorted(arrows(drawing), key=lambda arrow: arrow[0].imag)
    level = next(path for path in only(Path, drawing) if path.dashed).points[0][1]
    assert high.imag == pytest.approx(level) and low.imag < level - 10 and faults(drawing) == []


def test_parts_and_the_conjugate_beam():
    draw, results = propped()
    parts = draw.parts([(ZERO, L, X * w * L / 2, ("first",)), (ZERO, L, -X * X * w / 2, ("second",))])
    assert place_of(parts, "wL²/2").imag > place_of(parts, "first").imag > place_of(parts, "−wL²/2").imag
    beam = draw.conjugate([(ZERO, "free", ("A",)), (L, "pin", ("B",))], list(results.forces.curve("AB", "M")))
    ways = [way for _, way in sorted(arrows(beam), key=lambda arrow: arrow[0].real)]
    assert (ways[0], ways[-1]) == (-1j, 1j) and faults(parts) == faults(beam) == []


def test_a_section_is_dimensioned_to_its_centroid():
    drawing = propped()[0].section(Tee(Exact(120), Exact(100), Exact(20), Exact(20)))
    assert sorted(words(drawing)) == ["100", "120", "20", "20", "80"]  # equal areas at 110 and 50
    assert faults(drawing) == []
