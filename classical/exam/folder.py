"""The exam's folder, which appears whole or not at all, and replaces nothing but an earlier exam."""

import os
import re
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from classical.errors import OutputError

_ENDING = r"(\.(txt|json|tex|md|html|pdf|docx)|-figure-\d+\.svg)"
_OWN = re.compile(rf"key\.csv|moodle\.xml|(key|(papers|solutions)/\d+){_ENDING}|problems/\d+/[^/]+\.yaml")
_LITTER = (".DS_Store", "Thumbs.db", "desktop.ini")  # what file managers leave behind


@contextmanager
def drafted(folder: Path, overwrite: bool, inputs: Sequence[Path]) -> Iterator[Path]:
    """A hidden folder to fill. It takes the name `folder` if the block ends well, and is removed otherwise."""
    target = Path(os.path.realpath(folder))  # through a link, which stays a link
    draft = target.parent / f".{target.name[:40]}.{os.urandom(6).hex()}.part"
    try:
        _require_free(folder, target, overwrite, inputs)
        draft.mkdir(parents=True)
        yield draft
        _require_free(folder, target, overwrite, inputs)  # a long run leaves time for something to appear
        _rename(draft, target)
    except PermissionError:
        raise OutputError(f"cannot write {folder}: its place is read-only, or another program holds it") from None
    except OSError as error:
        raise OutputError(f"cannot write {folder}: {error.strerror or error}") from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def put(draft: Path, files: Mapping[str, bytes]) -> None:
    for name, data in files.items():
        (draft / name).parent.mkdir(parents=True, exist_ok=True)
        (draft / name).write_bytes(data)


def _require_free(folder: Path, target: Path, overwrite: bool, inputs: Sequence[Path]) -> None:
    if not target.exists():
        return
    if not target.is_dir():
        raise OutputError(f"{folder}: it is a file, and an exam is a folder")
    for path in inputs:
        if Path(os.path.realpath(path)).is_relative_to(target):
            raise OutputError(f"{folder}: it holds the input {path}, which is never written over; name a new folder")
    if Path.cwd().is_relative_to(target):
        raise OutputError(f"{folder}: the folder that you are in cannot be replaced; name a new one, such as -o exam")
    names = (path.relative_to(target) for path in target.rglob("*") if not path.is_dir() and path.name not in _LITTER)
    is_empty = True
    for name in names:
        is_empty = False
        if not _OWN.fullmatch(name.as_posix()):
            raise OutputError(f"{folder}: it holds {name}, which no exam wrote, so it is never overwritten")
    if not is_empty and not all((target / name).is_file() for name in ("key.csv", "moodle.xml")):
        raise OutputError(f"{folder}: it is neither empty nor an earlier exam, so it is never overwritten")
    if not is_empty and not overwrite:
        raise OutputError(f"{folder}: it holds an exam already; name a new folder, or replace it with --overwrite")


def _rename(draft: Path, target: Path) -> None:
    """An earlier exam is set aside, and deleted only once the new one stands in its place."""
    earlier = draft.with_suffix(".old")
    try:
        if target.exists():
            draft.chmod(target.stat().st_mode)  # a folder of keys may have been closed to others
            target.rename(earlier)
        draft.rename(target)
    finally:
        if earlier.exists() and not target.exists():
            earlier.rename(target)
    shutil.rmtree(earlier, ignore_errors=True)
