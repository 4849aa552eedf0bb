import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import pytest

from classical.cli import main
from classical.errors import LimitError
from classical.exam.workers import Workers, hired
from tests.exam.papers import PROPPED, VARY, contents, write


@pytest.fixture(scope="module")
def alone(tmp_path_factory):
    return contents(write(tmp_path_factory.mktemp("alone"), variants=3, format="html"))


@pytest.fixture
def command(tmp_path):
    (tmp_path / "beam.yaml").write_text(PROPPED + VARY)
    return ["exam", str(tmp_path / "beam.yaml"), "--seed", "1", "-o", str(tmp_path / "exam")]


def test_tasks_are_read_only_as_results_are_taken():
    tasks = count()
    with ThreadPoolExecutor(2) as pool:
        results = Workers(pool, 4).map(str, tasks)
        assert [next(results), next(results)] == ["0", "1"]
    assert next(tasks) == 5


def test_a_worker_has_one_numpy_thread_and_its_death_is_a_refusal(monkeypatch):
    monkeypatch.delenv("OPENBLAS_NUM_THREADS", raising=False)
    with hired(None, 2) as workers:
        assert list(workers.map(os.getenv, ["OPENBLAS_NUM_THREADS"])) == ["1"]
        with pytest.raises(LimitError, match="worker process ended"):
            list(workers.map(os._exit, [1]))
    assert "OPENBLAS_NUM_THREADS" not in os.environ


def test_the_command_with_two_jobs_writes_the_same_bytes(tmp_path, command, alone, capsys):
    command += ["--variants", "3", "--format", "html", "--jobs", "2"]
    assert main(command) == 0
    assert contents(tmp_path / "exam") == alone
    assert capsys.readouterr().err == ""  # no progress bar, where there is no terminal
    assert main([*command[:-1], "1"]) == 2
    assert "--overwrite" in capsys.readouterr().err


def test_a_dask_cluster_writes_the_same_bytes(tmp_path, alone):
    distributed = pytest.importorskip("distributed", reason="Dask is a development dependency")
    cluster = distributed.LocalCluster(n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with cluster, distributed.Client(cluster) as client:
        assert contents(write(tmp_path, variants=3, format="html", executor=client.get_executor())) == alone


def test_a_progress_bar(tmp_path, capsys):
    write(tmp_path, variants=1, progress=True)
    assert "writing" in capsys.readouterr().err


@pytest.mark.skipif(sys.platform == "win32", reason="it signals a process group")
def test_ctrl_c_leaves_nothing_and_no_traceback(tmp_path, command):
    words = [sys.executable, "-m", "classical", *command, "--variants", "60", "--jobs", "2"]
    with subprocess.Popen(words, stderr=subprocess.PIPE, text=True, start_new_session=True) as process:
        while process.poll() is None and not any(tmp_path.glob(".exam*/papers/01.pdf")):
            time.sleep(0.02)
        os.killpg(process.pid, signal.SIGINT)
        assert process.communicate()[1] == "classical: interrupted\n"
    assert process.returncode == 130
    assert [path.name for path in tmp_path.iterdir()] == ["beam.yaml"]
