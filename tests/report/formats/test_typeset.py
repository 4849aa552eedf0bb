"""LaTeX and PDF, compiled and read back."""

import re
import subprocess

import pytest

from classical.errors import OutputError
from classical.report.blocks import Document, Equations, Line
from classical.report.formats import render, save
from classical.report.formats.pdf import png
from classical.report.maths.nodes import Letter, Sign, row
from tests.documents import TYPED, every_character, needs, portal, small, strained

RIGHT_MARGIN = 185 / 25.4 * 72  # points


def pdflatex(source, folder):
    (folder / "a.tex").write_text(source, encoding="utf-8")
    subprocess.run(["pdflatex", "-interaction=batchmode", "a.tex"], cwd=folder, capture_output=True, check=False)
    log = (folder / "a.log").read_text(errors="replace")
    assert not re.findall(r"^(?:!|Overfull|Missing character).*", log, re.M)
    return folder / "a.pdf"


def typst(document, folder):
    save(document, folder / "a.pdf")
    return folder / "a.pdf"


def read(pdf, *options):
    return subprocess.run(["pdftotext", *options, pdf, "-"], capture_output=True, check=True).stdout.decode()


both = pytest.mark.parametrize(
    "typeset", [typst, pytest.param(lambda d, f: pdflatex(render(d, "tex"), f), marks=needs("pdflatex"), id="tex")]
)


@needs("pdftotext")
@both
def test_a_strained_document_is_whole_and_inside_its_margins(typeset, tmp_path):
    pdf = typeset(strained(), tmp_path)
    text = read(pdf, "-layout")
    assert re.sub(r"[\s\u200c]", "", text).startswith(TYPED.replace(" ", ""))
    assert all(f"row{n} " in text for n in range(120))
    assert all("Joint" in page for page in text.split("\f") if "row" in page)
    assert max(map(float, re.findall(r'xMax="([\d.]+)"', read(pdf, "-bbox")))) < RIGHT_MARGIN + 3


@needs("pdftotext")
@both
def test_no_character_or_sign_breaks_the_build(typeset, tmp_path):
    assert "The end" in read(typeset(every_character(), tmp_path))


@needs("pdflatex")
def test_a_fragment_goes_twice_into_a_document_with_the_packages_that_it_names(tmp_path):
    fragment = render(small(), "tex", fragment=True)
    (tmp_path / "part.tex").write_text(fragment, encoding="utf-8")
    packages = "".join(re.findall(r"^% +(\\usepackage.*)", fragment, re.M))
    preamble = rf"\documentclass{{article}}\setlength{{\textwidth}}{{160mm}}{packages}"
    assert pdflatex(preamble + r"\begin{document}\input{part}\input{part}\end{document}", tmp_path).exists()


@needs("pdftotext")
def test_a_pdf_layout_may_read_files_beside_it(tmp_path):
    (tmp_path / "course.txt").write_text("Structures II")
    (tmp_path / "preamble.typ").write_text('#set page(header: read("course.txt"))')
    save(small(), tmp_path / "a.pdf", templates=tmp_path)
    assert read(tmp_path / "a.pdf").startswith("Structures II")


def test_a_faulty_pdf_layout_is_refused(tmp_path):
    (tmp_path / "preamble.typ").write_text("#crest()")
    with pytest.raises(OutputError, match="crest"):
        save(small(), tmp_path / "a.pdf", templates=tmp_path)


def test_a_picture_has_the_size_of_its_drawing():
    picture = png(portal(127), dots_per_inch=100)
    assert (picture[1:4], int.from_bytes(picture[16:20])) == (b"PNG", 500)


@needs("pdftotext")
def test_a_left_side_wider_than_its_estimate_stays_on_one_line(tmp_path):
    left = row(*[part for _ in range(3) for part in (Sign("+"), Letter("jf"))][1:])
    pdf = typst(Document("", (Equations((Line(row(left, Sign("="), Letter("z"))),)),)), tmp_path)
    assert len(read(pdf, "-layout").strip().split("\n\n")[0].splitlines()) == 1
