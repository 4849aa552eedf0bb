import json
import re
from dataclasses import replace
from fractions import Fraction

import pytest

import classical
from classical import verification
from classical.errors import CrossCheckError, InputError, LimitError
from classical.model import Target
from classical.report.formats import ENDINGS
from tests.exam.papers import PROPPED, SAMPLE, contents, key_rows, propped, write

NAMES = ("beam", "portal", "truss")


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sample") / "exam"
    files = [SAMPLE / f"{name}.yaml" for name in NAMES]
    classical.write_exam(files, folder, variants=2, seed=7, nonzero=True, apart=True)
    return folder


def said(path):
    return " ".join(path.read_text(encoding="utf-8").split())


def test_the_layout(sample):
    own = {f"{kind}/{n}.pdf" for kind in ("papers", "solutions") for n in ("01", "02")}
    own |= {f"problems/{n}/{name}.yaml" for n in ("01", "02") for name in NAMES}
    assert contents(sample).keys() == own | {"key.csv", "key.pdf", "moodle.xml"}
    assert (sample / "key.csv").read_bytes().startswith(b"variant,problem,quantity,exact,value,unit\n01,beam,")
    assert [path.name for path in sample.parent.iterdir()] == ["exam"]


def test_each_written_variant_solves_to_its_key_by_another_method(sample):
    rows = key_rows(sample)
    assert len(rows) == 2 * (4 + 4 + 3)
    for row in rows:
        problem = classical.load(sample / "problems" / row["variant"] / f"{row['problem']}.yaml")
        result = classical.solve(replace(problem, redundants=None), "stiffness")[row["quantity"]]
        assert str(result) == row["exact"]
        assert row["value"] == ("" if result.free_symbols else str(float(result)))


def test_the_key_is_the_closed_form(tmp_path):
    problem = propped("vary: {L: [4, 5], w: [3, 7]}\nfind: [B.fy, AB.start.mz, AB.M@0, AB.V@L/2, B.fy]")
    rows = key_rows(write(tmp_path, problem, variants=4))
    for number in ("01", "02", "03", "04"):
        values = classical.load(tmp_path / "problems" / number / "beam.yaml").values
        w, L = values["w"].fraction, values["L"].fraction
        assert [(r["quantity"], Fraction(r["exact"]), r["unit"]) for r in rows if r["variant"] == number] == [
            ("reactions.B.fy", 3 * w * L / 8, "kN"),
            ("members.AB.start.mz", w * L**2 / 8, "kN*m"),
            ("find.AB.M@0", -w * L**2 / 8, "kN*m"),
            ("find.AB.V@L/2", w * L / 8, "kN"),
        ]


def test_paper_key_and_check_agree_on_signs(tmp_path):
    write(tmp_path, propped("values: {L: 4, w: 11}\nfind: [A.mz]"), variants=1)
    assert re.search("moment reaction at A clockwise", said(tmp_path / "papers/01.txt"))
    assert "01 −22" in said(tmp_path / "key.txt")
    problem = classical.load(tmp_path / "problems/01/beam.yaml")
    statuses = [classical.check(problem, {"M_A": size}).to_dict()["verdicts"]["M_A"]["status"] for size in (-22, 22)]
    assert statuses == ["correct", "sign"]


def test_a_method_chosen_for_the_user_is_written_in_every_file(tmp_path):
    write(tmp_path, replace(propped(), method=None))
    assert {classical.load(path).method for path in tmp_path.glob("problems/*/*")} == {"force"}
    assert "Use the force method" in said(tmp_path / "papers/02.txt")


def test_a_paper_has_its_heading_and_no_answer(tmp_path):
    problem = propped("values: {L: 6, w: 148}\npoints: 12.5\nquestion: Sketch it.")
    write(tmp_path, problem, variants=1, format="html", course="Statics", date="1 May")
    paper, solution = (
        re.sub("<[^>]*>", " ", said(tmp_path / kind / "01.html").partition("<header>")[2])
        for kind in ("papers", "solutions")
    )
    for words in ("Statics", "1 May", "Variant 01", "Name:", "12.5 points", "Sketch it.", "slope-deflection", "148"):
        assert words in paper
    for answer in ("555", "666", "333"):  # the labels of the figure are text too
        assert answer in solution and answer not in paper


def test_a_paper_names_the_side_of_a_jump_and_the_signs_of_a_column(tmp_path):
    text = PROPPED.replace("[L, 0]", "[0, 4]").replace("B: roller", "B: pin")
    text = text.replace("distributed: w", "force: 8, at: 2, direction: right")
    write(tmp_path, classical.loads(text + "find: [AB.V@2, AB.M@2, AB.deflection@2]"), variants=1)
    paper = said(tmp_path / "papers/01.txt")
    assert paper.count("side of A") == 1
    assert "tension on the" in paper and "to the left" in paper
    # Pushed to the right, it has tension on its right face and moves against local y.
    assert [row["exact"] for row in key_rows(tmp_path)] == ["11/2", "5", "-14/(3*EI)"]


def test_a_paper_has_the_data_for_stresses(tmp_path):
    section = "defaults: {E: 2e8, section: {i: {d: 0.4, b: 0.2, tw: 0.01, tf: 0.02}}}\nallowable_stress: 160000\n"
    paper = said(write(tmp_path, propped(section + "values: {L: 4, w: 1}"), variants=1) / "papers/01.txt")
    assert re.search(r"AB.*d = 400 mm, b = 200 mm, t_w = 10 mm.*160 MPa", paper)


def test_a_large_paper_leaves_out_no_load(tmp_path):
    loads = ", ".join(f"{{member: AB, force: {100 + i}, at: {i}}}" for i in range(1, 15))
    problem = classical.loads(PROPPED.replace("{member: AB, distributed: w}", loads) + "values: {L: 15}")
    assert "114 kN" in said(write(tmp_path, problem, variants=1, detail="brief") / "papers/01.txt")


@pytest.mark.parametrize(("format", "lang"), list(zip(ENDINGS, ["id", "en"] * 3, strict=True)))
def test_every_format(tmp_path, format, lang):
    files = contents(write(tmp_path, variants=1, format=format, lang=lang, students=["Student 01"]))
    assert all(files[stem + ENDINGS[format]] for stem in ("papers/01", "solutions/01", "key"))
    assert files["key.pdf"].startswith(b"%PDF")
    if format not in ("pdf", "docx"):
        assert {"en": b"Variant 01", "id": b"Varian 01"}[lang] in files["papers/01" + ENDINGS[format]]
    write(tmp_path, variants=1, format="json", overwrite=True)  # it knows all of these files as its own
    paper, solutions = (json.loads(said(tmp_path / kind / "01.json")) for kind in ("papers", "solutions"))
    assert "reactions.B.fy" in paper["problems"]["beam"]["asked"]
    assert solutions["problems"]["beam"]["check"]["passed"]


def test_names_go_on_papers_and_in_the_key_but_never_as_formulas(tmp_path):
    write(tmp_path, {"=1+1": propped()}, variants=3, students=["Student 01", "=SUM(A1)"])
    assert [row["name"] for row in key_rows(tmp_path)][::4] == ["Student 01", "'=SUM(A1)", ""]
    assert {row["problem"] for row in key_rows(tmp_path)} == {"'=1+1"}
    assert "Name: =SUM(A1)" in said(tmp_path / "papers/02.txt")
    assert "01 Student 01" in said(tmp_path / "key.txt")
    assert "Student 0" not in said(tmp_path / "papers/03.txt")


def test_a_fixed_problem_may_stand_beside_one_that_varies(tmp_path):
    files = contents(write(tmp_path, {"fixed": propped("values: {L: 5, w: 1}"), "beam": propped()}, apart=True))
    assert files["problems/01/fixed.yaml"] == files["problems/02/fixed.yaml"]
    assert files["problems/01/beam.yaml"] != files["problems/02/beam.yaml"]


def test_a_value_that_is_set_no_longer_varies(tmp_path):
    write(tmp_path, values={"L": "250 cm"})
    assert {classical.load(path).values["L"] for path in tmp_path.glob("problems/*/*")} == {Fraction(5, 2)}


def test_one_disagreement_stops_the_run(tmp_path, monkeypatch):
    honest = verification.cross_check

    def spoiled(problem, claims, *rest):
        if claims and problem.nodes["B"][0] == 5:
            claims = {**claims, Target("B", "fy"): claims[Target("B", "fy")] + 1}
        return honest(problem, claims, *rest)

    monkeypatch.setattr(verification, "cross_check", spoiled)
    with pytest.raises(CrossCheckError, match="beam with L = 5, w = 1"):
        write(tmp_path / "exam", propped("vary: {L: [4, 5, 6], w: [1]}"), variants=3)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"variants": 0}, "at least 1"),
        ({"variants": None}, "how many"),
        ({"variants": 10**9}, "past the limit"),
        ({"jobs": 0}, "at least 1"),
        ({"tidy": 0}, "largest denominator"),
        ({"format": "odt"}, "no format"),
        ({"method": "forse"}, "^there is no method"),
        ({"lang": "xx"}, "no wording"),
        ({"colour": "red"}, "no option"),
        ({"values": {"q": 1}}, "symbol 'q'"),
        ({"students": ["A", "B", "C"]}, "names 3 students"),
        ({"problem": propped("")}, "only 1 variant exists"),
        ({"problem": {"a": propped(), "A": propped()}}, "two problems"),
        ({"problem": {"a/b": propped()}}, "cannot name"),
        ({"problem": replace(propped(), hinges=["B"], find=["B.rz"])}, "B.rz has no answer"),
    ],
)
def test_refusals_write_nothing(tmp_path, options, cause):
    with pytest.raises((InputError, LimitError), match=cause):
        write(tmp_path / "exam", **options)
    assert not list(tmp_path.iterdir())
