from io import BytesIO
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest

from classical.errors import OutputError
from classical.report.formats import docx, files
from classical.report.formats.word_maths import word_latex
from classical.report.maths.nodes import Fenced, Letter, Sign, row
from tests.documents import TYPED, every_character, power, small, strained

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


@pytest.fixture(scope="module")
def parts():
    with ZipFile(BytesIO(files(strained(), "docx", "a")["a"])) as archive:
        return {
            name: ElementTree.fromstring(archive.read(name)) if name.endswith((".xml", ".rels")) else None
            for name in archive.namelist()
        }


def test_text_is_as_typed_and_equations_are_words_own(parts):
    body = parts["word/document.xml"]
    assert "".join(text.text or "" for text in body.iter(W + "t")).startswith(TYPED)
    assert ["wL2", "12"] in [["".join(side.itertext()) for side in f][-2:] for f in body.iter(M + "f")]
    assert any(name.endswith(".png") for name in parts)


def test_every_style_is_defined_and_every_cell_ends_in_a_paragraph(parts):
    body = parts["word/document.xml"]
    defined = {style.get(W + "styleId") for style in parts["word/styles.xml"]}
    assert {use.get(W + "val") for tag in ("pStyle", "tblStyle") for use in body.iter(W + tag)} <= defined
    assert {cell[-1].tag for cell in body.iter(W + "tc")} == {W + "p"}
    assert body.find(f".//{W}pgSz").get(W + "w") == "11906"


def test_a_formula_that_pandoc_cannot_read_is_a_failure(monkeypatch):
    monkeypatch.setattr(docx, "word_latex", lambda *_: r"\nosuchcommand")
    with pytest.raises(OutputError, match="nosuchcommand"):
        files(small(), "docx", "a")


def test_brackets_are_paired_so_that_a_power_takes_them_whole():
    assert word_latex(power(Fenced(Letter("x")), 2)) == r"\left(x\right)^{2}"
    assert word_latex(row(Sign("("), Fenced(Letter("x"), "⟨⟩"))) == r"\text{(}\left\langle x\right\rangle"


def test_no_character_or_sign_stops_pandoc():
    with ZipFile(BytesIO(files(every_character(), "docx", "a")["a"])) as archive:
        assert "The end" in "".join(ElementTree.fromstring(archive.read("word/document.xml")).itertext())
