import re

import pytest

from classical.errors import InputError, LimitError
from classical.reading import load, loads


def problem_file(**changes):
    lines = {
        "nodes": "{A: [0, 0], B: [10, 0]}",
        "members": "{AB: {}}",
        "supports": "{A: fixed, B: roller}",
        "loads": "[{member: AB, distributed: w}]",
    }
    return "".join(f"{key}: {value}\n" for key, value in (lines | changes).items() if value is not None)


BAR = {"members": "{AB: {type: bar, alpha: 1}}"}


@pytest.mark.parametrize(
    ("changes", "line", "cause"),
    [
        ({"supports": None, "suports": "{A: fixed}"}, 4, "did you mean 'supports'"),
        ({"Loads": "[]"}, 5, "given twice, first on line 4"),
        ({"format": "2", "future": "1"}, 5, "upgrade"),
        ({"members": "{AB: {EI: rigid}}"}, 2, "'rigid' is not a number"),
        ({"nodes": "\n  A: [0, 0],\n  B: [10, 0]"}, 2, "no comma ends a line"),
        ({"loads": "\n  - {node: B, force: 1} // dead"}, 5, "a comment starts with #"),
        ({"loads": "\n  1. {node: B, force: 1}"}, 5, "starts with a dash"),
        ({"members": "{AB: {EI: 2EI}}", "units": "kN, m", "values": "{EI: 5 kN}"}, 6, "this is a force"),
        ({"units": "{force: kN}"}, 5, "a force and a length"),
        ({"nodes": "{A: [0, 0], B: [10, 0}"}, 1, "not closed"),
        ({"nodes": "{A: [0, 0], B: [2,5,0]}"}, 1, "two quantities"),
        ({"nodes": "{A: [0, 0], B: [1,000, 0]}"}, 1, "ambiguous"),
        ({"nodes": "{A: [0, 0], B: [5m, 0]}"}, 1, "sets no units"),
        ({"nodes": "{A: [0, 0], B: [x, 0]}"}, 1, "distance along"),
        ({"nodes": "{A: [0, 0], B: [1, 0], C: [2, 0]}"}, 1, "node C: it is loose"),
        ({"nodes": "{A: [0, 0], B: [0, 0]}"}, 2, "zero length"),
        ({"members": "[AB, BA]"}, 2, "given twice"),
        ({"members": "[AB, BZ]"}, 2, "no node 'Z'"),
        ({"members": "{AB: {EI: -EI}}"}, 2, "positive"),
        ({"members": "{AB: {EI: }}"}, 2, "missing"),
        ({"members": "{AB: {EI: 1, I: 2}}"}, 2, "either EI"),
        ({"members": "{AB: {EI: 1, E: 2}}"}, 2, "no effect"),
        ({"members": "{AB: {type: bar, EI: 1}}"}, 2, "axial force only"),
        ({"members": "{AB: {rigid_ends: [4, 6]}}"}, 2, "fill the whole"),
        ({"members": "{AB: {hinges: [C]}}"}, 2, "not an end"),
        ({"members": "{AB: {section: {rectangle: {b: 1}}}}"}, 2, "needs b, h"),
        ({"members": "!!python/object/apply:os.getcwd []"}, 2, "tag"),
        ({"supports": "{A: fixd}"}, 3, "did you mean 'fixed'"),
        ({"supports": "{A: {type: roller, ky: 5}}"}, 3, "already held"),
        ({"supports": "{a: fixed}"}, 3, "did you mean 'A'"),
        ({"loads": "[{member: BA, distributed: 1}]"}, 4, "did you mean 'AB'"),
        ({"loads": "[{member: AB, force: 1}]"}, 4, "`at` is missing"),
        ({"loads": "[{member: AB, force: 1, at: 12}]"}, 4, "12 lies past the end of AB"),
        ({"loads": "[{member: AB, force: 1, at: -a}]"}, 4, "before the start"),
        ({"loads": "[{member: AB, distributed: 1, at: 2}]"}, 4, "does not go with"),
        ({"loads": "[{member: AB, distributed: 1, from: 3, to: 2}]"}, 4, "must come before"),
        ({"loads": "[{member: AB, distributed: 1/x}]"}, 4, "not a polynomial"),
        ({"loads": "[{member: AB, distributed: [0, x]}]"}, 4, "distance along"),
        ({"loads": "[{node: B, force: 1, moment: 2}]"}, 4, "both force and moment"),
        ({"loads": "[{node: B, moment: 2}]"}, 4, "cw or ccw"),
        ({"loads": "[{node: B, force: 2, direction: rigth}]"}, 4, "did you mean 'right'"),
        ({"loads": "[{node: B, force: 2, direction: x}]"}, 4, "choose from down"),
        ({"loads": "[{node: B, force: 2, direction: -y}]"}, 4, "choose from down"),
        ({"loads": "[{node: B, force: 2, direction: normal}]"}, 4, "needs a member"),
        ({"loads": "[{node: B, force: 0, 5}]"}, 4, "unknown key '5'"),
        ({"loads": "[{node: B, force: 0,5}, {node: B, force: 1.000}]"}, 4, "write 1000"),
        ({"loads": "[{support: B, settlement: 1, direction: left}]"}, 4, "holds nothing"),
        ({"loads": "[{support: B, rotation: 1, direction: cw}]"}, 4, "turns freely"),
        ({"loads": "[{member: AB, temperature: 30}]"}, 4, "alpha"),
        ({"loads": "[{member: AB, temperature: [0, 9]}]", "defaults": "{alpha: 1}"}, 4, "depth"),
        ({"loads": "[{member: AB, temperature: [0, 9]}]", **BAR}, 4, "cannot bend"),
        ({"loads": "[{member: AB, moment: 1, at: 1, direction: cw}]", **BAR}, 4, "axial force only"),
        (BAR, 4, "axial force only"),
        ({"loads": "[{member: AB, distributed: w}, {member: AB, force: wL, at: L}]"}, 4, "write w*L"),
        ({"values": "{W: 1}"}, 5, "did you mean 'w'"),
        ({"values": "{w: 0}", "loads": "[{node: B, force: 1/w}]"}, 4, "division by zero"),
        ({"values": "{w: 3}", "loads": "[{node: B, force: sqrt(2 - w)}]"}, 4, "imaginary"),
        ({"require": "[w < q]"}, 5, "no symbol 'q'"),
        ({"require": "[w < 0]"}, 5, "never hold"),
        ({"vary": "{w: [1,5, 2,5]}"}, 5, "[1, 5, 2, 5] or [1.5, 2.5]"),
        ({"vary": "{w: {from: 4, to: 2}}"}, 5, "backwards"),
        ({"redundants": "[B.fy, B.fy]"}, 5, "twice"),
    ],
)
def test_a_fault_is_reported_once_with_file_line_and_cause(changes, line, cause):
    with pytest.raises(InputError) as refusal:
        loads(problem_file(**changes), "beam.yaml")
    assert re.fullmatch(rf"beam\.yaml, line {line}: .*{re.escape(cause)}.*", str(refusal.value))


def test_all_faults_at_once_and_none_that_only_follows():
    text = """\
        nodes: {A: [0, 0], B: [4, 0], C: [1/0, 0]}
        members: {AB: {EI: 0}, BC: {}}
        supports: {A: fixed, C: rolled}
        loads:
          - {member: AB, distribted: q}
          - {member: AB, force: 1, at: 1}
          - {support: C, settlement: 1}
          - {node: Z, force: 1}
        values: {q: 1}"""
    with pytest.raises(InputError) as refusal:
        loads(text)
    assert re.findall(r"line (\d+): (\w+ \w+)", str(refusal.value)) == [
        ("1", "node C"),
        ("2", "member AB"),
        ("3", "support C"),
        ("5", "load 1"),
        ("8", "load 4"),
    ]


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"", "empty"), (b"Dear all", "not a problem"), (b"PK\x03\x04", "Word"), (b"a: 1\n---\nb: 2", "second document")],
)
def test_files_that_are_no_problems(data, cause):
    with pytest.raises(InputError, match=cause):
        loads(data)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match=r"absent\.yaml: cannot be read"):
        load(tmp_path / "absent.yaml")


PAST_LIMITS = {
    "bytes": "#" * 1_000_001,
    "lines": "\n" * 50_001,
    "levels": "a: " + "[" * 100_000,
    "entries": "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(9)),
    "nodes": problem_file(nodes="{" + "".join(f"n{i}: [{i}, 0], " for i in range(2001)) + "}"),
    "members": problem_file(members="{" + "".join(f"m{i}: [A, B], " for i in range(2001)) + "}"),
    "symbols": problem_file(loads="[" + "".join(f"{{node: B, force: P{i}}}, " for i in range(61)) + "]"),
    "powers of ten": problem_file(members="{AB: {EI: 1e-300}}"),
    "long formulas": problem_file(loads="[" + "{node: B, force: (a+b+c+1)^8}, " * 200 + "]"),
}


@pytest.mark.parametrize("what", PAST_LIMITS)
def test_limits(what):
    with pytest.raises(LimitError, match=f"past the limit of .*{what}"):
        loads(PAST_LIMITS[what])


@pytest.mark.parametrize(
    ("changes", "slip"),
    [
        ({"nodes": "{A: [0, 0], B: [9, 0], C: [4, 0], D: [4, 3]}", "members": "[AB, BD, CD]"}, "C lies on member AB"),
        ({"nodes": "{A: [0, 0], B: [2L, 0], C: [L, 0], D: [L, h]}", "members": "[AB, BD, CD]"}, "C lies on member AB"),
        ({"nodes": "{A: [0, 0], B: [9, 0], C: [0, 3], D: [4, 3]}", "members": "[AB, CD]"}, "separate pieces"),
        ({"loads": None}, "no loads"),
        ({"loads": "[{node: B, force: 1}, {node: B, force: 1}]"}, "load 2 repeats load 1"),
        ({"loads": "[{support: A, rotation: 2, direction: cw}]"}, "radians"),
        ({"loads": "[{node: B, force: 5*kN}]"}, "kN is read as a symbol"),
        ({"loads": "[{node: B, force: wL}]"}, "write w*L"),
        ({"nodes": "{A: [O, 0], B: [10, 0]}"}, "did you mean 0?"),
        ({"members": "{AB: {EI: 2El}}"}, "did you mean EI?"),
        ({"loads": "[{node: B, force: cos(theta), direction: theta}]"}, "both in degrees and in radians"),
        ({"loads": "[{member: AB, force: 1, at: L/2}]"}, "line 4: L is read as an unknown distance"),
        ({"loads": "[{member: AB, distributed: 1, to: B}]"}, "line 4: B is read as an unknown distance"),
        ({"loads": "[{member: AB, force: 1, at: midspan}]"}, "line 4: midspan is read as an unknown distance"),
        ({"loads": "[{member: AB, distributed: 2*X}]"}, "line 4: X is read as a symbol"),
        (
            {"nodes": "{A: [0, 0], B: [4, 0], C: [9, 0]}", "members": "{AB: {EI: 5000}, BC: {EI: 2EI}}"},
            "line 2: EI stays a symbol here, though AB has a number",
        ),
    ],
)
def test_likely_slips_are_warnings(changes, slip):
    [warning] = loads(problem_file(**changes)).warnings
    assert slip in warning
    assert warning.startswith("<text>")


def test_a_warning_keeps_its_line_when_values_are_given():
    problem = loads(problem_file(loads="\n- {node: B, force: P}\n- {node: B, force: 3}"), "beam.yaml")
    assert problem.with_values({"P": 3}).warnings == ("beam.yaml, line 6: load 2 repeats load 1; both act",)
