"""The printers, against the programs that read what they print."""

import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest

from classical.report.maths.breaking import break_line
from classical.report.maths.greek import GREEK
from classical.report.maths.latex import latex
from classical.report.maths.markup import read_markup
from classical.report.maths.mathml import mathml
from classical.report.maths.measure import width
from classical.report.maths.nodes import Digits, Fenced, Letter, Matrix, Over, Script, Sign, Word, row
from classical.report.maths.plain import plain

TYPED = ["R&D 5% $3 #1", "a_b\\c", "<b>{x}^~", "tiang-kiri", "Ünïcödé ß", "Việt", "αΩςΑ", 'it\'s "so"', "kN/m²", "A′ "]
SIGNS = "+−±·×/=≈≠<>≤≥⇒→←↑↓↗↖↘↙↻↺✓,;:′″°%Σ∫…⋯∞∂ᵀ"
FORMULAS = [
    read_markup(source)
    for source in (
        "M_{AB} = {2EI}/{L} (2θ_A + θ_B − 3ψ) + FEM_{AB}",
        "D_1 = Σ ∫_0^{L/2} {m_i M_0}/{EI} dx = −{wL^4}/{8EI} ≈ −1009.5",
        "EI v″ = R_A⟨x − a⟩^2 − ½ w[{x}/{L} − 1]^3 + √(a^2 + b^2)",
        "2 EIθ_B + ½ EIθ_C − ⅜ EIΔ = 400·4^2 − 2.35×10^7",
        "6A x̄/L + T^T kT + P cos 20° + θ_B′ + x^2′",
    )
]
STIFFNESS = Matrix(((Over(Letter("EI"), Letter("L")), Digits("0")), (Fenced(Letter("a"), "[]"), Digits("1,5"))))
NAMES = [kind(text) for text in [*TYPED, *GREEK.values()] for kind in (Letter, Word)]
EVERYTHING = [
    *FORMULAS,
    STIFFNESS,
    Matrix((tuple(Digits(str(column)) for column in range(12)),), "{}"),
    *(Fenced(Over(Letter("a"), Letter("b")), fences) for fences in ("()", "[]", "{}", "⟨⟩", "||")),
    *(row(Letter("a"), Sign(sign), Letter("b")) for sign in SIGNS),
    *(Sign(sign) for sign in SIGNS),
    *NAMES,
    *(Script(name, name, Digits("2")) for name in NAMES),
    *break_line(read_markup("M = {w(a + 2b + 3c + 4d + 5e)^2}/{√(a + 2b + 3c + 4d + 5e)}"), 6),
]
needs_tex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")


def compiled(folder, body):
    preamble = r"\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern,amsmath,amssymb}"
    (folder / "maths.tex").write_text(f"{preamble}\n\\begin{{document}}\n{body}\n\\end{{document}}", encoding="utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "maths.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-1500:]
    return (folder / "maths.log").read_text(errors="replace")


def both_ways():
    return "\n\n".join(f"\\({latex(math, inline=True)}\\) \\[{latex(math)}\\]" for math in EVERYTHING)


@needs_tex
def test_pdflatex_sets_every_sign_and_name(tmp_path):
    log = compiled(tmp_path, both_ways())
    assert "Missing character" not in log
    assert "invalid in math mode" not in log


@needs_tex
def test_widths_are_close_to_those_of_tex(tmp_path):
    boxes = (f"\\setbox0\\hbox{{$\\displaystyle {latex(math)}$}}\\typeout{{WIDTH \\the\\wd0}}" for math in FORMULAS)
    points = re.findall(r"^WIDTH ([\d.]+)pt", compiled(tmp_path, "\n".join(boxes)), re.M)
    assert [width(math) for math in FORMULAS] == pytest.approx([float(size) / 10 for size in points], rel=0.06)


def pandoc(source):
    program = pytest.importorskip("pypandoc").get_pandoc_path()
    command = [program, "--from=latex", "--to=html", "--mathml", "--fail-if-warnings"]
    run = subprocess.run(command, input=source, capture_output=True, encoding="utf-8")
    assert run.returncode == 0, run.stderr
    return run.stdout


def test_pandoc_reads_every_sign_and_name():
    assert pandoc(both_ways()).count("<math") == 2 * len(EVERYTHING)


def test_pandoc_gives_back_what_was_typed():
    typed = "a&%$#_<>{}é-"
    element = ElementTree.fromstring(pandoc(f"${latex(Word(typed))}$")).find(".//{*}semantics")[0]
    assert "".join(element.itertext()) == typed


def test_mathml_is_well_formed():
    for math in EVERYTHING:
        for element in ElementTree.fromstring(mathml(math)).iter():
            tag = element.tag.partition("}")[2]
            assert len(element) == {"mfrac": 2, "msub": 2, "msup": 2, "msubsup": 3}.get(tag, len(element))


@pytest.mark.parametrize("text", TYPED)
@pytest.mark.parametrize("kind", [Letter, Word])
def test_a_name_stays_text(kind, text):
    assert plain(kind(text)) == text
    assert "".join(ElementTree.fromstring(mathml(kind(text))).itertext()).replace("\u00a0", " ") == text


def test_a_minus_is_spaced_only_between_two_values():
    math = read_markup("-a - b = -(-c)·d")
    assert plain(math) == "−a − b = −(−c)·d"
    assert re.findall(r'form="(\w+)"[^>]*>−', mathml(math)) == ["prefix", "infix", "prefix", "prefix"]


def test_a_fraction_in_running_text_takes_a_slash():
    assert latex(read_markup("{a + b}/{2L} x"), inline=True) == r"((a + b)/(2L))\,x"


def characters(math):
    return len(plain(math))


@pytest.mark.parametrize(
    ("source", "limit", "lines"),
    [
        ("M = a + b = c + d", 20, ["M = a + b = c + d"]),
        ("M = a + b = c + d", 14, ["M = a + b", "= c + d"]),
        ("M = a + b - c + d", 10, ["M = a + b", "− c + d"]),
        ("M = w(a + b - c + d)", 12, ["M = w(a + b", "− c + d)"]),
        ("M = {a + b - c + d}/{2L}", 14, ["M = (a + b − c", "+ d)/(2L)"]),
    ],
)
def test_where_a_line_breaks(source, limit, lines):
    assert [plain(line).strip() for line in break_line(read_markup(source), limit, characters)] == lines
