"""The README and the manual are true: their examples run, their links lead somewhere, and nothing public is left out.

A `sh` or unmarked block runs its `classical` commands. A `console` or `pycon` block also compares what it shows.
A `yaml` block that opens with `# PATH` is that file: it is written for later commands, or must match the example.
"""

import doctest
import re
import shlex
import shutil
from pathlib import Path
from runpy import run_path

import pytest
import yaml

import classical
from classical.cli import main
from classical.methods.catalogue import METHODS
from tests.solving import EXAMPLES, ROOT

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.M | re.S)
LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
every_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())


def read(page):
    return page.read_text(encoding="utf-8")


def prose(page):
    return FENCE.sub("", read(page))


def run_command(line, capsys, shown=None):
    capsys.readouterr()
    words = shlex.split(line, comments=True)[1:]
    status = main(words)
    out, err = capsys.readouterr()
    is_refusal = shown is not None and shown.startswith("classical: ")
    assert status in ({2} if is_refusal else {0, 1} if words[0] == "check" else {0}), f"{line}\n{err}"
    if shown is not None:
        assert doctest.OutputChecker().check_output(shown, err + out, LOOSELY), f"{line}\n{err}{out}"


def run_shell(text, capsys):
    for line in text.replace("\\\n", " ").splitlines():
        if line.startswith("classical "):
            run_command(line, capsys)
        elif line.startswith("make "):
            assert f"\n{line.split()[1]}:" in read(ROOT / "Makefile")


def run_console(text, capsys):
    for exchange in re.split(r"^\$ ", text, flags=re.M)[1:]:
        line, _, shown = exchange.partition("\n")
        assert line.startswith("classical "), line
        run_command(line, capsys, shown)


def run_yaml(text):
    content = yaml.safe_load(text)
    if "nodes" in content:
        classical.solve(classical.loads(text))
    if named := re.match(r"# (\S+\.yaml)\n", text):
        path = Path(named[1])
        if path.parts[0] == EXAMPLES.name:
            assert yaml.safe_load(read(path)) == content
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")


def run_session(text, names):
    test, report = doctest.DocTestParser().get_doctest(text, names, "the page", None, 0), []
    outcome = doctest.DocTestRunner(verbose=False, optionflags=LOOSELY).run(test, out=report.append, clear_globs=False)
    assert outcome.attempted and not outcome.failed, "".join(report)
    names.update(test.globs)


@every_page
def test_the_examples_run_and_give_what_they_show(page, tmp_path, monkeypatch, capsys):
    shutil.copytree(EXAMPLES, tmp_path / EXAMPLES.name)
    monkeypatch.chdir(tmp_path)
    class_list = Path("examples/exam/class.csv")
    class_list.write_bytes(b"".join(class_list.read_bytes().splitlines(True)[:4]))  # three papers are enough
    names = {}
    for language, text in FENCE.findall(read(page)):
        match language:
            case "sh" | "":
                run_shell(text, capsys)
            case "console":
                run_console(text, capsys)
            case "yaml":
                run_yaml(text)
            case "python":
                exec(text, names)
            case "pycon":
                run_session(text, names)
            case _:
                assert language in ("text", "typst"), f"nothing runs a block of {language}"


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    for address in re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", prose(page))):
        if "://" not in address:
            path, _, anchor = address.partition("#")
            yield (page.parent / path).resolve() if path else page, anchor


@every_page
def test_links_and_pictures_resolve(page):
    broken = [(to, anchor) for to, anchor in links(page) if not to.exists() or (anchor and anchor not in anchors(to))]
    assert broken == []


def test_every_page_and_notebook_is_listed():
    listed = {to for index in (PAGES[0], DOCS / "methods.md", DOCS / "python.md") for to, _ in links(index)}
    assert {*PAGES[1:], *ROOT.glob("notebooks/*.ipynb")} - listed == set()
    assert {page.stem for page in DOCS.glob("methods/*.md")} == set(METHODS)


def test_the_page_of_commands_has_every_command_and_flag_and_no_other(capsys):
    def help_of(*words):
        with pytest.raises(SystemExit):
            main([*words, "--help"])
        return capsys.readouterr().out

    def flags(text):
        return set(re.findall(r"(?<![\w-])--[a-z]+(?:-[a-z]+)*", text))

    page, overview = read(DOCS / "commands.md"), help_of()
    commands = re.findall(r"^ {4}(\w+)", overview, re.M)
    assert commands == re.findall(r"^\| \[`classical (\w+)", page, re.M)
    # A flag named within another's help can be broken across lines, so only those that open an entry count.
    entries = re.findall(r"^  (-.*?)(?:  |$)", overview + "".join(map(help_of, commands)), re.M)
    assert flags(" ".join(entries)) == flags(page)


def test_the_readme_names_the_wheel_of_this_release(capsys):
    with pytest.raises(SystemExit):
        main(["--version"])
    assert f"classical_methods-{capsys.readouterr().out.split()[1]}-" in read(PAGES[0])


def test_the_python_page_has_every_public_name():
    assert set(classical.__all__) - set(re.findall(r"`(\w+)[`(]", prose(DOCS / "python.md"))) == set()


def test_the_pictures_can_be_redrawn_and_the_figures_are_up_to_date():
    script = run_path(str(ROOT / "scripts" / "pictures.py"))
    assert script["first_pages"]().startswith(b"\x89PNG")
    for name, text in script["figures"]().items():
        assert read(script["PICTURES"] / name) == text, "run python scripts/pictures.py"


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_example_solves_with_no_warning(path):
    problem = classical.load(path)
    assert problem.warnings == ()
    assert classical.solve(problem)["check.passed"]
