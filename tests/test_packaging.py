"""The wheel holds everything, and works away from the checkout."""

import shutil
import subprocess
import sys
import zipfile

from tests.solving import EXAMPLES, ROOT


def test_the_wheel_is_whole_and_works_on_its_own(tmp_path):
    source = tmp_path / "source"
    shipped = {"classical": "classical", "templates": "classical/templates"}
    for folder in shipped:
        shutil.copytree(ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__pycache__"))
    expected = {
        f"{home}/{path.relative_to(source / folder).as_posix()}"
        for folder, home in shipped.items()
        for path in (source / folder).rglob("*")
        if path.is_file()
    }
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, source]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert expected <= set(wheel.namelist())
        wheel.extractall(tmp_path / "site")

    code = "import sys, classical.cli, classical.templates as t; print(t.__file__); sys.exit(classical.cli.main())"
    command = [sys.executable, "-c", code, "solve", EXAMPLES / "portal-sway.yaml", "--format", "tex", "--lang", "id"]
    done = subprocess.run(command, cwd=tmp_path / "site", capture_output=True, encoding="utf-8", check=True)
    assert done.stdout.startswith(str(tmp_path / "site"))
    assert "Momen primer" in done.stdout
