"""Whole solutions, read as a lecturer would read them before handing them out."""

import html
import re
import zipfile
from functools import cache

import pytest
import yaml

import classical
from classical.analysis import analyse
from classical.exact import Exact
from classical.mechanics.phrase import Phrase
from classical.methods.catalogue import METHODS
from classical.methods.common.working import Working
from classical.methods.force.determinate import LoadCase, solve_by_statics
from classical.report.formats.ruler import columns
from tests.documents import needs
from tests.report.formats.test_typeset import pdflatex, read
from tests.solving import example

CASES = [
    ("portal-overhang", "slope-deflection"),
    ("portal-inclined-leg", "force"),
    ("truss-diamond", "force"),
    ("beam-limits", "integration"),
    ("gable", "virtual-work"),
    ("hinged-beam", "moment-area"),
    ("two-span-settlement", "conjugate-beam"),
    ("portal-sway", "moment-distribution"),
    ("three-span", "three-moment"),
    ("fixed-trapezoid", "integration"),
    ("frame-tee", "stiffness"),
    ("spring-prop", "force"),
]
BLEMISHES = {
    "two signs together": r"[+−] ?[+−] ?[\d(]",
    "a factor of 1 or 0 before a letter": r"(?<![\w.,/)^_])[01]·[a-zA-Zθψ](?![\w,]* = Σ)",
    "a Python name": r"\b(None|True|False|theta|Delta|sqrt)\b|[A-Z][a-z]{3,}\(|\*\*|\w\.(fx|fy|mz|M@)",
    "an unfilled gap": r"\{[a-z_]+\}|\$",
}
TIED = """
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [4, 0], C: [6, 0], D: [0, 3]}
members: {AB: {EI: 20000, alpha: 1.2e-5, depth: 0.4}, BC: {EI: 20000}, DB: {type: bar, EA: 50000}}
supports: {A: fixed, D: pin, C: {ky: 500}}
loads: [{member: AB, distributed: 10}, {member: AB, temperature: [20, 0]}, {support: D, settlement: 0.005}]
"""
RING = """
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
members: [AB, BC, CD, DA]
supports: {A: pin, D: roller}
loads: [{member: BC, distributed: 12}, {member: BC, force: 20, at: 1}]
"""
STOREYS = """
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 4], C: [0, 7], D: [6, 7], E: [6, 4], F: [6, 0]}
members: {AB: {}, BC: {}, CD: {EI: 2EI}, DE: {}, EF: {}, BE: {EI: 2EI}}
supports: {A: fixed, F: fixed}
loads:
  - {node: B, force: 20, direction: right}
  - {node: C, force: 10, direction: right}
  - {member: CD, distributed: 12}
  - {member: BE, distributed: 18}
"""
TITLE, LEFT, RIGHT, MEMBER = r"R&D 50% $5 #1 a_b c\d <e> αβΔ Müller é", "A&%$#", "Ωé<_>", r"b\1_ü"


@cache
def solved(name, method):
    return classical.solve(example(name), method)


def load(source, folder):
    (folder / "problem.yaml").write_text(source, encoding="utf-8")
    return classical.load(folder / "problem.yaml")


def prose(solution, **style):
    return " ".join(solution.render(**style).split())


def test_every_method_is_among_the_cases():
    assert {method for _, method in CASES} == set(METHODS)


@pytest.mark.parametrize(
    "style", [{"lang": "en"}, {"lang": "id"}, {"detail": "brief", "integrals": "diagrams"}], ids=str
)
@pytest.mark.parametrize(("name", "method"), CASES)
def test_the_text_is_clean_and_fits_a_terminal(name, method, style):
    text = solved(name, method).render(**style)
    assert {what: found[0] for what, pattern in BLEMISHES.items() if (found := re.search(pattern, text))} == {}
    assert max(map(columns, text.splitlines())) <= 100


@needs("pdflatex")
@pytest.mark.parametrize(("name", "method"), [CASES[1], CASES[7], CASES[10]])
def test_real_solutions_compile_inside_their_margins(name, method, tmp_path):
    assert pdflatex(solved(name, method).render("tex", lang="id"), tmp_path).exists()


@pytest.fixture
def oddly_named(tmp_path):
    problem = {
        "title": TITLE,
        "nodes": {LEFT: [0, 0], RIGHT: ["L", 0]},
        "members": {MEMBER: {"nodes": [LEFT, RIGHT]}},
        "supports": {LEFT: "fixed", RIGHT: "roller"},
        "loads": [{"member": MEMBER, "distributed": "w"}],
    }
    return classical.solve(load(yaml.safe_dump(problem, allow_unicode=True, sort_keys=False), tmp_path), "force")


def without_tags(markup):
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


@pytest.mark.parametrize(
    "format",
    [
        *("text", "md", "html", "docx"),
        pytest.param("pdf", marks=needs("pdftotext")),
        pytest.param("tex", marks=[needs("pdflatex"), needs("pdftotext")]),
    ],
)
def test_titles_and_names_print_as_typed(oddly_named, format, tmp_path):
    path = tmp_path / f"solution.{format}"
    oddly_named.save(path, format)
    if format == "docx":
        shown = without_tags(zipfile.ZipFile(path).read("word/document.xml").decode())
    elif format in ("pdf", "tex"):
        shown = read(path if format == "pdf" else pdflatex(path.read_text(encoding="utf-8"), tmp_path))
    else:
        source = path.read_text(encoding="utf-8")
        readers = {
            "text": str,
            "html": without_tags,
            "md": lambda md: html.unescape(re.sub(r"\\([^\w\s]|_)|</?span>", r"\1", md)),
        }
        shown = readers[format](source)
    # TeX's fonts name their capital delta and omega after the increment and the ohm.
    shown = re.sub(r"[\s\u200c]", "", shown).replace("\u2206", "Δ").replace("\u2126", "Ω")
    for typed in (TITLE, f"fixed at {LEFT}; a roller at {RIGHT}", f"downwards over {MEMBER}"):
        assert typed.replace(" ", "") in shown


@needs("pdftotext")
def test_a_bridge_is_summarised_in_few_pages(tmp_path):
    solved("bridge-warren", "force").save(tmp_path / "bridge.pdf")
    text = read(tmp_path / "bridge.pdf")
    assert text.count("\f") <= 14
    assert "in the level members" in text


def test_long_fractions_and_surds_give_way_to_decimals(tmp_path):
    text = prose(classical.solve(load(STOREYS, tmp_path), "slope-deflection"))
    assert "EIθ_B = 53838/1775 ≈ 30.331" in text
    assert "M_AB ≈ ½·30.331 − ⅜·110.42 ≈ −26.243 kN·m" in text
    assert "θ_B − 3Δ₁/4" in text
    assert "√" not in text
    assert "With EI in kN·m², movements come out in m" in text


def test_a_segment_s_moment_is_built_up_load_by_load(tmp_path):
    text = prose(classical.solve(load(RING, tmp_path), "force", ["BC.M@0", "CD.M@0", "DA.M@0"]))
    assert "1 to 4 39x − 12x²/2 − 20(x − 1)" in text
    assert "the bending moment in CD at C tension on the left" in text
    assert "the bending moment in DA at D tension on top" in text


def test_the_curvature_and_strain_from_heat_are_worked_out(tmp_path):
    text = prose(classical.solve(load(TIED, tmp_path), "force"))
    assert "κ_AB = α ΔT/h = 1.2×10⁻⁵(−20)/0.4 = −0.0006 m⁻¹" in text
    assert "ε_AB = αT = 1.2×10⁻⁵·10 = 0.00012" in text


@pytest.mark.parametrize(
    ("source", "redundants"),
    [(TIED, None), (RING, None), (RING, ("BC.M@2", "BC.V@2", "BC.N@2")), (STOREYS, None)],
    ids=["tied", "ring", "cut ring", "storeys"],
)
def test_the_statics_shown_for_a_unit_case_gives_the_forces_that_are_used(source, redundants, tmp_path):
    named = f"redundants: {list(redundants)}" if redundants else ""
    primary = analyse(load(source + named, tmp_path), "force").derivation.primaries[0].primary
    marks = LoadCase("1", Phrase("force.load_case"))
    for release, used in zip(primary.releases, primary.units, strict=True):
        shown = solve_by_statics(Working(), primary.structure.unloaded(), primary.releases, marks, release).forces
        for action in primary.structure.effects:
            assert shown.actions.get(action, Exact(0)) == used.actions.get(action, Exact(0))


def test_the_problem_states_its_section_and_limits_and_the_largest_deflection_is_given_once():
    text = prose(solved("beam-limits", "integration"))
    problem = text[: text.index("The working")]
    assert all(part in problem for part in ("b = 100 mm", "h = 250 mm", "10 MPa", "ℓ/300"))
    assert text.count("−0.0087101") == 1


def test_formulas_too_long_for_a_table_are_displayed():
    def along(name):
        return " ".join(classical.solve(example(name)).render().split("Internal forces")[1].split())

    assert "AB, for x from 0 to a: V =" in along("fixed-trapezoid")
    assert "for x from" not in along("portal-sway")
