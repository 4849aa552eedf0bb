import subprocess
import sys
from dataclasses import replace

import pytest

from classical.errors import OutputError
from classical.report.blocks import Bullets, Document, Equations, Figures, Heading, Line, Paragraph, Table
from classical.report.formats import FORMATS, files, format_of, render, save
from classical.report.maths.nodes import row
from tests.documents import small


@pytest.mark.parametrize(("name", "format"), [("a.PDF", "pdf"), ("a.b.txt", "text"), ("a.htm", "html")])
def test_the_ending_gives_the_format(name, format):
    assert format_of(name) == format


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: format_of("a.doc"), r"a\.doc.*\.docx"),
        (lambda: render(small(), "pdf"), "save it to a file"),
        (lambda: render(small(), "rtf"), "unknown format"),
        (lambda: files(small(), "pdf", "a.pdf", fragment=True), "only tex and html"),
    ],
)
def test_refusals(call, cause):
    with pytest.raises(OutputError, match=cause):
        call()


@pytest.mark.parametrize(("format", "library"), [("pdf", "typst"), ("docx", "pypandoc")])
def test_a_missing_extra_gives_the_install_command(format, library, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(OutputError, match=r'pip install "classical-methods\[documents\]"'):
        save(small(), tmp_path / f"a.{format}")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("format", FORMATS)
def test_empty_and_ragged_blocks_are_written_the_same_each_time(format):
    blocks = (
        *(Heading(()), Paragraph(()), Paragraph((row(),)), Bullets(()), Equations(()), Equations((Line(row()),))),
        *(Figures(()), Table((), ()), Table((), ((("a",),), ((), ("b\x00\n\x1b\udc80",))))),
    )
    first, second = (files(Document("", blocks), format, "a") for _ in range(2))
    assert first == second
    assert first["a"]


def test_text_loads_no_heavy_library():
    script = (
        "import sys; from classical.report.blocks import Document; from classical.report.formats import render;"
        "render(Document('a', ()), 'text'); assert not {'jinja2', 'typst', 'pypandoc'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


def test_a_users_layout_replaces_only_its_namesake(tmp_path):
    (tmp_path / "title.tex").write_text("\ufeffCourse: << title >>\n", encoding="utf-8")
    source = render(replace(small(), title="R&D"), "tex", templates=tmp_path)
    assert "\nCourse: R\\&D\n" in source
    assert "Fixed-end moments" in source


@pytest.mark.parametrize(
    ("layout", "cause"),
    [
        (b"\n{% if %}", "title.html, line 2"),
        (b"\n\n{{ titel }}", "title.html, line 3: 'titel' is undefined"),
        (b"{{ title.__class__.__mro__ }}", "unsafe"),
        (b"{% include 'crest.html' %}", "no layout called crest.html"),
        (b"\xe9", "not UTF-8"),
    ],
)
def test_a_faulty_layout_is_refused_with_its_place(tmp_path, layout, cause):
    (tmp_path / "title.html").write_bytes(layout)
    with pytest.raises(OutputError, match=cause):
        render(small(), "html", templates=tmp_path)


def test_a_missing_templates_folder_is_refused(tmp_path):
    with pytest.raises(OutputError, match="does not exist"):
        render(small(), "tex", templates=tmp_path / "mine")
