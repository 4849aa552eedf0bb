import io
import json
import os
import shutil
import subprocess
import sys

import pytest

from classical import cli
from classical.cli import main, solve
from classical.cli.console import spelled_for
from tests.solving import EXAMPLES

PORTAL = str(EXAMPLES / "portal-sway.yaml")
COMMAND = [sys.executable, "-m", "classical"]


def test_solve_prints_a_worked_solution_within_100_columns(capsys):
    assert main(["solve", PORTAL]) == 0
    text = capsys.readouterr().out
    assert "FEM_BC = −wL²/12 = −300·4²/12 = −400 kgf·m" in text
    assert "2 EIθ_B + ½ EIθ_C − ⅜ EIΔ = 400" in text
    assert "numeric stiffness core" in text
    assert max(map(len, text.splitlines())) <= 100


def test_set_puts_values_in(capsys):
    main(["solve", str(EXAMPLES / "propped-uniform.yaml"), "--set", "w=8", "--set", "L=2", "--format", "json"])
    assert json.loads(capsys.readouterr().out)["reactions"]["B"]["fy"]["exact"] == "6"


def test_the_file_s_ending_decides_the_format(tmp_path):
    assert main(["solve", PORTAL, "--format", "json", "-o", str(tmp_path / "a.tex")]) == 0
    assert "\\begin{document}" in (tmp_path / "a.tex").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["solve", "missing.yaml"], "missing.yaml"),
        (["solve", PORTAL, "--format", "pdf"], "-o"),
        (["solve", PORTAL, "--set", "EI"], "NAME=VALUE"),
        (["solve", PORTAL, "--lang", "xx"], "en"),
        (["solve", PORTAL, "--digits", "0"], "digits"),
        (["solve", PORTAL, "-o", "no/such/folder/a.tex"], "folder"),
        (["redundants", PORTAL, "--count", "0"], "--count"),
    ],
)
def test_a_refusal_has_status_2_and_its_cause(words, message, capsys):
    assert main(words) == 2
    captured = capsys.readouterr()
    assert message in captured.err
    assert not captured.out


@pytest.mark.parametrize("command", ["solve", "draw", "compare", "redundants"])
def test_the_input_is_never_written_over(command, tmp_path, capsys):
    problem = shutil.copy(PORTAL, tmp_path / "portal.json")
    (tmp_path / "link.json").symlink_to(problem)
    assert main([command, str(problem), "-o", str(tmp_path / "link.json")]) == 2
    assert problem.read_bytes() == (EXAMPLES / "portal-sway.yaml").read_bytes()


@pytest.mark.parametrize("kind", ["beam", "frame", "truss"])
def test_a_starter_solves_and_is_not_overwritten(kind, tmp_path):
    path = str(tmp_path / "start.yaml")
    assert main(["new", kind, "-o", path]) == main(["solve", path]) == 0
    assert main(["new", kind, "-o", path]) == 2


def test_draw_shows_a_mechanism_too(tmp_path, capsys):
    problem = tmp_path / "loose.yaml"
    problem.write_text("nodes: {A: [0, 0], B: [4, 0]}\nmembers: [AB]\nsupports: {A: pin}\n")
    assert main(["draw", str(problem), "-o", str(tmp_path / "loose.svg")]) == 0
    assert "unstable" in capsys.readouterr().err
    assert (tmp_path / "loose.svg").read_text(encoding="utf-8").startswith("<svg")


def test_a_closed_pipe_gives_no_traceback():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*COMMAND, "solve", PORTAL], stdout=writer, stderr=subprocess.PIPE, check=False)
    os.close(writer)
    assert (done.returncode, done.stderr) == (cli.PIPE_CLOSED, b"")


def test_ctrl_c_gives_no_traceback(monkeypatch, capsys):
    def interrupt(arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr(solve, "run", interrupt)
    assert main(["solve", PORTAL]) == cli.INTERRUPTED
    assert capsys.readouterr().err == "classical: interrupted\n"


def test_a_console_that_is_not_utf8_gets_plain_spellings(monkeypatch):
    class Console(io.TextIOWrapper):
        def isatty(self):
            return True

    console = Console(io.BytesIO(), encoding="ascii")
    monkeypatch.setattr(sys, "stdout", console)
    assert main(["solve", PORTAL]) == 0
    text = console.buffer.getvalue().decode("ascii")
    assert "FEM_BC = -wL^2/12 = -300*4^2/12" in text
    assert "?" not in text


def test_signs_that_the_console_has_are_kept():
    assert spelled_for("½ EIθ ≈ L² + L⁴ ↑", "cp1252") == "½ EItheta ~= L² + L^4 (up)"
    assert spelled_for("½ EIθ ≈ L⁴ ↑", "utf-8") == "½ EIθ ≈ L⁴ ↑"


@pytest.mark.parametrize("words", [["--help"], ["solve", "--help"]])
def test_help_loads_no_heavy_library(words):
    code = f"import sys; from classical.cli import main\ntry: main({words})\nfinally: print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert {"sympy", "numpy", "flint", "yaml", "jinja2"}.isdisjoint(loaded)
