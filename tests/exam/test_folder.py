from pathlib import Path

import pytest

from classical.errors import OutputError
from classical.exam.folder import drafted, put
from tests.exam.papers import contents

EARLIER = {"key.csv": b"old", "moodle.xml": b"", "papers/07.pdf": b"", "problems/07/a.yaml": b"", ".DS_Store": b""}


def write(folder, overwrite=True, inputs=(), meanwhile=int):
    with drafted(folder, overwrite, inputs) as draft:
        put(draft, {"key.csv": b"new"})
        meanwhile()


def test_an_earlier_exam_is_replaced_whole_and_only_when_asked(tmp_path):
    put(tmp_path / "exam", EARLIER)
    with pytest.raises(OutputError, match="--overwrite"):
        write(tmp_path / "exam", overwrite=False)
    assert contents(tmp_path / "exam") == EARLIER
    write(tmp_path / "exam")
    assert contents(tmp_path) == {"exam/key.csv": b"new"}


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        (EARLIER | {"marks.xlsx": b""}, "marks.xlsx"),
        (EARLIER | {"problems/07/answers.txt": b""}, "answers.txt"),
        ({"papers/2024.pdf": b""}, "neither empty nor"),
    ],
)
def test_other_work_is_never_replaced(tmp_path, files, cause):
    put(tmp_path, files)
    with pytest.raises(OutputError, match=cause):
        write(tmp_path)
    assert contents(tmp_path) == files


def test_nor_is_an_input(tmp_path):
    put(tmp_path, EARLIER)
    with pytest.raises(OutputError, match="holds the input"):
        write(tmp_path, inputs=[tmp_path / "problems/07/a.yaml"])


def test_nor_a_file_nor_the_working_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(OutputError, match="that you are in"):
        write(Path())
    put(tmp_path, {"notes": b"mine"})
    for folder in ("notes", "notes/exam"):
        with pytest.raises(OutputError, match="notes"):
            write(Path(folder))
    assert contents(tmp_path) == {"notes": b"mine"}


def test_nor_what_appears_during_the_run(tmp_path):
    with pytest.raises(OutputError, match="notes"):
        write(tmp_path / "exam", meanwhile=lambda: put(tmp_path, {"exam/notes": b"mine"}))
    assert contents(tmp_path) == {"exam/notes": b"mine"}


def test_an_interruption_leaves_what_was_there(tmp_path):
    def interrupt():
        raise KeyboardInterrupt

    put(tmp_path / "exam", EARLIER)
    before = contents(tmp_path)
    with pytest.raises(KeyboardInterrupt):
        write(tmp_path / "exam", meanwhile=interrupt)
    assert contents(tmp_path) == before
