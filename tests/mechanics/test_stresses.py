import math

import pytest
from pytest import approx

import classical
from classical.analysis import analyse
from classical.exact import Exact, symbol
from classical.report.stress_data import stress_tree

L, P, EI, b, d, h, s, t, w = map(symbol, ["L", "P", "EI", "b", "d", "h", "s", "t", "w"])

BEAM = """
nodes: {A: [0, 0], B: [%s, 0]}
supports: {A: pin, B: roller}
members: {AB: {section: %s}}
"""


def summarised(text, method="slope-deflection"):
    return stress_tree(analyse(classical.loads(text), method).results)


def test_nothing_is_said_where_nothing_applies():
    assert summarised("{nodes: {A: [0, 0], B: [L, 0]}, members: {AB: {}}, supports: {A: fixed}}") == {}


def test_bending_and_tension_add_at_the_bottom_face():
    loads = "loads: [{member: AB, distributed: w}, {node: B, force: P, direction: right}]\nallowable_stress: f"
    found = summarised(BEAM % ("L", "{rectangle: {b: b, h: h}}") + loads)
    axial, bending = P / (b * h), (w * L**2 / 8) / (b * h**2 / 6)
    assert found["largest"] == {"member": "AB", "face": "bottom", "at": L / 2, "amount": axial + bending}
    assert found["members"]["AB"]["min"] == {"face": "top", "at": L / 2, "amount": axial - bending}
    assert found["met"] is None


def test_a_tee_is_stressed_most_at_the_tip_of_its_web():
    # By hand: two 6×2 plates, ȳ = (12·7 + 12·3)/24 = 5 and I = 4 + 36 + 2·12·2² = 136.
    found = summarised(BEAM % (40, "{tee: {d: 8, b: 6, tw: 2, tf: 2}}") + "loads: [{member: AB, force: 68, at: 20}]")
    modulus = {"top": Exact(136, 3), "bottom": Exact(136, 5)}
    assert found["sections"]["AB"] == {"area": 24, "centroid": 5, "I": 136, "modulus": modulus}
    assert [found["members"]["AB"][side]["amount"] for side in ("max", "min")] == [25, -15]


def test_a_tee_in_symbols_is_taken_to_have_a_web():
    found = summarised(BEAM % ("L", "{tee: {d: d, b: b, tw: t, tf: s}}") + "loads: [{member: AB, distributed: w}]")
    assert found["members"]["AB"]["max"]["at"] == L / 2


@pytest.mark.parametrize(("allowable", "met"), [("31.25 MPa", True), ("31.2 MPa", False)])
def test_a_stress_equal_to_the_allowable_meets_it(allowable, met):
    # M = 125/3 N·m and S = 20³/6 mm³.
    beam = BEAM % (1, "{rectangle: {b: 20 mm, h: 20 mm}}") + "units: {force: N, length: m}\n"
    assert (
        summarised(f"{beam}loads: [{{member: AB, distributed: 1000/3}}]\nallowable_stress: {allowable}")["met"] is met
    )


def test_a_member_with_no_section_leaves_the_verdict_open():
    found = summarised("""
        nodes: {A: [0, 0], B: [2, 0], C: [3, 0]}
        members: {AB: {E: 1, section: {circle: {d: 1}}}, BC: {EI: 1}}
        supports: {A: fixed}
        loads: [{node: C, force: 1}]
        allowable_stress: 100
    """)
    assert float(found["largest"]["amount"]) == approx(3 * 32 / math.pi)
    assert (found["members"]["AB"]["met"], found["unchecked"], found["met"]) == (True, ["BC"], None)


def spans(text):
    return {(span["from"], span["to"]): span for span in summarised(text)["deflection_limit"]["spans"]}


def test_a_span_runs_between_supports_however_its_members_are_drawn():
    found = spans("""
        nodes: {A: [0, 0], B: [L/4, 0], C: [L, 0], D: [1.25L, 0], E: [1.5L, 0]}
        members: {AB: {}, CB: {}, CD: {}, DE: {}}
        supports: {A: pin, C: roller}
        loads: [{member: AB, distributed: w}, {member: CB, distributed: w}]
        deflection_limit: span/360
    """)
    assert {ends: span["limit"] for ends, span in found.items()} == {("A", "C"): L / 360, ("C", "E"): L / 720}
    assert found["A", "C"]["largest"] == {"member": "CB", "at": L / 2, "amount": 5 * w * L**4 / (384 * EI)}
    assert found["C", "E"]["largest"]["amount"] == w * L**3 / (24 * EI) * L / 2


@pytest.mark.parametrize(("limit", "met"), [("span/360", True), ("span/361", False)])
def test_settlement_is_no_part_of_a_spans_deflection(limit, met):
    found = spans(f"""
        nodes: {{A: [0, 0], B: [2, 0], C: [4, 0]}}
        defaults: {{EI: 120}}
        members: {{AB: {{}}, CB: {{}}}}
        supports: {{A: pin, C: roller}}
        loads: [{{node: B, force: 1}}, {{support: C, settlement: 0.5}}]
        deflection_limit: {limit}
    """)["A", "C"]
    assert (found["largest"]["amount"], found["met"]) == (-Exact(4**3, 48 * 120), met)


def test_a_column_is_measured_from_its_foot_and_an_arm_from_the_column():
    found = spans("""
        nodes: {A: [0, 0], B: [0, h], C: [L, h]}
        members: {AB: {}, BC: {}}
        supports: {A: fixed}
        loads: [{node: C, force: P}]
        deflection_limit: span/180
    """)
    assert found["A", "B"]["largest"]["amount"] == -P * L * h**2 / (2 * EI)
    assert found["B", "C"]["largest"]["amount"] == -P * L**3 / (3 * EI) - P * L**2 * h / EI


def test_a_truss_is_checked_as_a_whole_and_its_bars_by_their_area():
    # N = −5 in the rafters and 4 in the tie, so C drops by ΣN²L/(6EA) = 63/EA.
    found = summarised(
        """
        nodes: {A: [0, 0], B: [8, 0], C: [4, 3]}
        defaults: {type: bar, E: 500, A: 2}
        members: {AB: {}, AC: {}, BC: {}}
        supports: {A: pin, B: roller}
        loads: [{node: C, force: 6}]
        allowable_stress: 2.2
        deflection_limit: span/100
    """,
        "force",
    )
    assert {name: member["met"] for name, member in found["members"].items()} == {"AB": True, "AC": False, "BC": False}
    (span,) = found["deflection_limit"]["spans"]
    assert (span["length"], span["largest"], span["met"]) == (8, {"node": "C", "amount": Exact(-63, 1000)}, True)


def test_a_truss_with_rigid_joints_is_also_taken_whole():
    text = """
        nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
        defaults: {EI: 10, EA: 1000}
        members: {AB: {}, BC: {}, AD: {}, CD: {}, BD: {}}
        supports: {A: pin, C: roller}
        loads: [{node: B, force: 6}, {member: AB, distributed: 1}]
        deflection_limit: span/100
    """
    whole, loaded = summarised(text, "force")["deflection_limit"]["spans"]
    assert (whole["length"], whole["largest"]["node"]) == (8, "B")
    assert (loaded["length"], loaded["largest"]["member"]) == (4, "AB")
