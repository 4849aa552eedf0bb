"""A file as people save and type it gives the same problem as a clean one."""

import json

import pytest
import yaml

from classical.errors import InputError
from classical.exact import Exact, symbol
from classical.reading import load, loads

CLEAN = """\
title: Poutre à 30° – été
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [2.5, 0]
  C: [10, 0.5]
members: {AB: {}, BC: {}}
supports: {A: fixed, B: pin, C: roller}
loads:
  - member: AB
    force: 0.5
    at: 1
  - {node: B, moment: 1.5, direction: cw}
  - {member: BC, distributed: 12}
find: [BC.M@2.5, B.rz]
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_saved_forms(tmp_path, encoding, ending):
    path = tmp_path / "beam.yaml"
    path.write_bytes(CLEAN.replace("\n", ending).encode(encoding))
    assert load(path) == loads(CLEAN)


@pytest.mark.parametrize(("title", "encoding"), [("Балка", "cp1251"), ("伐谎勃揣", "gbk"), ("ラーメン", "cp932")])
def test_another_code_page_is_not_guessed(title, encoding):
    with pytest.raises(InputError, match=r"line 1: .*save it as UTF-8"):
        loads(f"title: {title}\n".encode(encoding))


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("  ", "\t"),
        ("    ", "\t"),
        (" ", "\u00a0"),
        (": ", ":"),
        (": ", ":\t"),
        ("  - ", "  – "),
        ("- {", "-{"),
        ("fixed", "“fixed”"),
        ("nodes:", "\u200bNODES :"),
        ("{A: fixed, B: pin, C: roller}", "{A: Jepit, B: sendi, C: ROL}"),
        ("{A: fixed, B: pin, C: roller}", "[A: built-in, B: hinge, C: {holds: y}]"),
        ("loads:", "Beban:"),
        ("distributed", "UDL"),
        ("cw", "searah jarum jam"),
        ("{force: kN, length: m}", "KN, M"),
        ("{AB: {}, BC: {}}", "[AB, BC]"),
        ("{AB: {}, BC: {}}", "AB, BC"),
        ("{AB: {}, BC: {}}", "[[A, B], [B, C]]"),
        ("{AB: {}, BC: {}}", "{AB: &same {}, BC: {<<: *same}}"),
        ("{AB: {}, BC: {}}", "{AB:, BC: [B, C]}"),
        ("[2.5, 0]", "(2.5, 0)"),
        ("[2.5, 0]", "[2,5, 0]"),
        ("[2.5, 0]", "[2,5;0]"),
        ("[2.5, 0]", "(2,5; 0)"),
        ("[2.5, 0]", "{x: 2,5, y: 0}"),
        ("[10, 0.5]", "[010, 0,5]"),
        ("[0, 0]", "[0,0]"),
        ("\n  A: [0, 0]\n  B: [2.5, 0]\n  C: [10, 0.5]", " {A: (0,0), B: (2,5, 0), C: (10, 1/2)}"),
        (".5", ",5"),
        ("1.5", "1,5 kNm"),
        ("title", "```yaml\n---\ntitle"),
    ],
)
def test_typed_forms(clean, typed):
    assert clean in CLEAN
    assert loads(CLEAN.replace(clean, typed)) == loads(CLEAN)


@pytest.mark.parametrize("indent", [None, 2, "\t"])
def test_json(indent):
    data = yaml.safe_load(CLEAN) | {"title": "“A”: 𝑥 #1"}
    assert loads(json.dumps(data, indent=indent)) == loads(CLEAN.replace("Poutre à 30° – été", "“A”: 𝑥 #1"))


@pytest.mark.parametrize("title", ["Quiz 2: beams", "[draft] Soal #3", "*new* 50% & more", "'Tis {x}", "null"])
def test_a_title_stays_as_typed(title):
    assert loads(CLEAN.replace("Poutre à 30° – été", title + "  # a comment")).title == title


def test_a_question_may_run_over_lines():
    assert loads(CLEAN + "question: |\n  Find:M at B.\n  - “Why?”\n").question == "Find:M at B.\n- “Why?”"


def test_yaml_words_are_names():
    problem = loads("nodes: {N: [0, 0], ON: [1, 0], 1: [2, 0]}\nmembers: {NO: [N, ON], ON-1: }\nsupports: {1: fixed}")
    assert [(name, m.start, m.end) for name, m in problem.members.items()] == [("NO", "N", "ON"), ("ON-1", "ON", "1")]


@pytest.mark.parametrize(
    ("typed", "choices"), [("[1,5]", (1, 5)), ("[1,2,3]", (1, 2, 3)), ("[1,5; 2]", (Exact(3, 2), 2))]
)
def test_commas_in_a_list_of_choices(typed, choices):
    assert loads(CLEAN.replace("12", "w") + f"vary: {{w: {typed}}}").vary["w"] == choices


E, I, A, EI = map(symbol, ["E", "I", "A", "EI"])
SQUARE = "section: {rectangle: {b: 6, h: 2}}"


@pytest.mark.parametrize(
    ("defaults", "own", "bending", "axial"),
    [
        ("EI: 7", "I: 2", 2 * E, None),
        ("EI: 7", "E: 2", 2 * I, None),
        ("EI: 7", "E: 2, A: 5", 7, 10),
        ("EI: 7, E: 3", SQUARE, 12, None),
        ("E: 3, I: 2", "EI: 7", 7, None),
        ("E: 3, I: 2, A: 5", "EI: 7", 7, 15),
        ("E: 3, I: 2, A: 5", SQUARE, 12, 36),
        ("E: 3, I: 2, A: 5", "axial: false", 6, None),
        ("EA: 7", "E: 3, I: 2", 6, 7),
        ("EA: 7", "A: 5", EI, 5 * E),
        (f"E: 3, {SQUARE}", "I: 2", 6, None),
        ("E: 3, I: 2, GAs: 9, rigid_ends: [1, 1]", "type: bar", None, 3 * A),
        ("type: bar, EA: 7", "E: 3", None, 3 * A),
    ],
)
def test_own_properties_win_over_defaults(defaults, own, bending, axial):
    text = f"nodes: {{A: [0, 0], B: [4, 0]}}\nsupports: {{}}\ndefaults: {{{defaults}}}\nmembers: {{AB: {{{own}}}}}"
    member = loads(text).members["AB"]
    assert (member.bending_rigidity, member.axial_rigidity) == (bending, axial)


def test_values_from_outside_override_the_file():
    problem = loads(CLEAN.replace("12", "w") + "values: {w: 1}", values={"w": "500 N/m"})
    assert problem.substituted().loads[2].size == Exact(1, 2)


def test_a_section_with_no_sizes_is_symbolic():
    text = CLEAN.replace("AB: {}", "AB: {section: {rectangle: {b, h}}}")
    assert loads(text).members["AB"].bending_rigidity == symbol("E") * symbol("b") * symbol("h") ** 3 / 12


def test_a_point_may_stand_before_an_exponent():
    assert loads(CLEAN.replace("force: 0.5", "force: 5.e-1")) == loads(CLEAN)


@pytest.mark.parametrize("typed", ["node: B, moment: 1,5, direction: cw  # a note", "node:B,moment:1.5,direction:cw"])
def test_a_load_on_one_line_needs_no_braces(typed):
    assert loads(CLEAN.replace("{node: B, moment: 1.5, direction: cw}", typed)) == loads(CLEAN)


def test_a_space_may_follow_a_minus():
    assert loads(CLEAN.replace("force: 0.5", "force: - 0.5")).loads[0].size == Exact(-1, 2)
