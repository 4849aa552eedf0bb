"""Every notebook runs from top to bottom, and is stored without outputs."""

import shutil

import nbformat
import pytest
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient

from tests.solving import EXAMPLES, ROOT

NOTEBOOKS = sorted(ROOT.glob("notebooks/*.ipynb"))


def outputs(notebook):
    return [output for cell in notebook.cells for output in cell.get("outputs", [])]


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_the_notebook_runs_and_shows_typeset_pages(path, tmp_path, monkeypatch):
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    assert outputs(notebook) == []

    shutil.copytree(EXAMPLES, tmp_path / EXAMPLES.name)
    (folder := tmp_path / path.parent.name).mkdir()
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path / "ipython"))
    # With no folders of kernels to search, the only one left is that of the running interpreter.
    kernel = AsyncKernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    NotebookClient(notebook, km=kernel, resources={"metadata": {"path": folder}}).execute(cleanup_kc=True)

    # A fault while showing a value is an output, and does not stop the notebook.
    assert [output for output in outputs(notebook) if output.output_type == "error"] == []
    assert any('class="classical"' in output.get("data", {}).get("text/html", "") for output in outputs(notebook))
