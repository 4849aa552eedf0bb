"""Writing a file so that it appears whole or not at all."""

import os
import stat
from pathlib import Path

from classical.errors import OutputError


def write_whole(path: Path | str, data: bytes) -> None:
    """Write beside the file and rename, so that a failure or Ctrl-C leaves what was there before."""
    path = Path(path)
    try:
        if is_stream(path):
            with path.open("ab") as stream:
                stream.write(data)
        else:
            _replace(Path(os.path.realpath(path)), data)  # through a link, which stays a link
    except BrokenPipeError:
        raise  # the reader has seen enough, which is no fault of the file
    except FileNotFoundError:
        raise OutputError(f"cannot write {path}: the folder {path.parent} does not exist") from None
    except IsADirectoryError:
        raise OutputError(f"cannot write {path}: it is a folder") from None
    except PermissionError:
        raise OutputError(f"cannot write {path}: it or its folder is read-only, or another program holds it") from None
    except (OSError, ValueError) as error:
        raise OutputError(f"cannot write {path}: {getattr(error, 'strerror', None) or error}") from None


def is_stream(path: Path) -> bool:
    """A device or a pipe must not be replaced. Nor must /dev/stdout, even where the shell points it at a file."""
    absolute = path.absolute()
    descriptor = absolute.parent in (Path("/dev/fd"), Path("/proc/self/fd"))
    return (
        descriptor or absolute in (Path("/dev/stdout"), Path("/dev/stderr")) or (path.exists() and not path.is_file())
    )


def _replace(target: Path, data: bytes) -> None:
    existed = target.exists()
    if existed and not os.access(target, os.W_OK):
        raise PermissionError(target)
    draft = target.with_name(f".{target.name[:40]}.{os.urandom(6).hex()}.part")
    try:
        with draft.open("xb") as stream:
            stream.write(data)
        if existed:
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    except BaseException:
        if draft.exists():
            draft.unlink()
        raise
