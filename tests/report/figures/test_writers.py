import subprocess
from xml.etree import ElementTree

import pytest

from classical.report.figures.lettering import extent
from classical.report.figures.shapes import Disc, Drawing, Label, Path
from classical.report.figures.svg import svg
from classical.report.figures.tikz import tikz
from classical.report.maths.nodes import Digits, Letter, Over, Script, Sign, Word, row
from classical.report.text import Strong
from tests.documents import needs

TYPED = r"A&B 5% $x$ #1 a_b \end <i> é"
FORMULA = row(
    Sign("−"), Over(row(Letter("wL"), Script(Letter("a"), above=Digits("3"))), row(Digits("8"), Letter("EI")))
)
TEXTS = [(TYPED,), (FORMULA,), (row(Digits("12,5"), Word("kN·m", spaced=True)),), (Strong(("bold",)), " and not")]
DRAWING = Drawing(
    80,
    40,
    (
        Path(((1, 2), (30, 2), (30, 10)), dashed=True, grey=True),
        Path(((1, 2), (30, 2), (30, 10)), width=0, closed=True, fill="light"),
        Disc((5, 30), 2),
        *(Label((40, 8 * line + 8), text) for line, text in enumerate(TEXTS)),
    ),
)


def test_svg_is_sized_in_millimetres_with_y_turned_down():
    root = ElementTree.fromstring(svg(DRAWING))
    assert (root.get("width"), root.get("viewBox")) == ("80mm", "0 0 80 40")
    assert root.find("{*}path").get("d") == "M1,38 30,38 30,30"
    assert root.find("{*}circle").get("cy") == "10"


def test_svg_keeps_text_as_typed_and_sets_mathematics_on_one_line():
    typed, formula, *_ = ElementTree.fromstring(svg(DRAWING)).findall("{*}text")
    assert "".join(typed.itertext()) == TYPED
    assert "".join(formula.itertext()) == "−wLa3/(8EI)"
    assert [span.text for span in formula if span.get("font-style")] == ["wLa", "EI"]
    assert [span.text for span in formula if float(span.get("dy", 0)) < 0] == ["3"]
    assert sum(float(span.get("dy", 0)) for span in formula) == pytest.approx(0)


@needs("pdflatex")
def test_tikz_compiles_and_its_labels_are_no_wider_than_the_room_kept_for_them(tmp_path):
    pictures = [DRAWING, *(Drawing(0, 0, (Label((0, 0), text),)) for text in TEXTS)]
    # Without its fixed bounding box, a picture is as wide as its label.
    sources = [tikz(picture).replace(r"\useasboundingbox", r"\path") for picture in pictures]
    body = "\n".join(rf"\sbox0{{{source}}}\typeout{{WIDTH \the\wd0}}\usebox0" for source in sources)
    preamble = r"\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern,amsmath,tikz}"
    (tmp_path / "a.tex").write_text(rf"{preamble}\begin{{document}}{body}\end{{document}}", encoding="utf-8")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "a.tex"]
    log = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace", check=True).stdout
    whole, *labels = (float(line[6:-2]) * 25.4 / 72.27 for line in log.splitlines() if line.startswith("WIDTH"))
    assert whole == pytest.approx(80, abs=0.3)
    for width, text in zip(labels, TEXTS, strict=True):
        assert 0.8 * 3 * extent(text)[0] < width < 3 * extent(text)[0] + 0.9
