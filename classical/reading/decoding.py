"""The text of a file, however it was saved."""

import codecs
import re
import unicodedata
from os import PathLike
from pathlib import Path

from classical.errors import InputError, LimitError
from classical.quantities import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    b"PK\x03\x04": "a Word, Excel or zip file",
    b"\xd0\xcf\x11\xe0": "a Word or Excel file",
    b"%PDF": "a PDF",
    b"{\\rtf": "rich text (RTF)",
}
# Signs that Western text does not use, three accented letters in a row, or a piece of UTF-8.
_NOT_WESTERN = re.compile(
    rb"[\x81\x83\x88\x8d\x8f\x90\x9d]|[\xa1-\xaa\xb6\xb8\xbf-\xff]{3}|[\xa1-\xff]{4}|\xc3[\xa1-\xaf]"
)
_JOINERS = re.compile("(?<![^\x00-\x7f])[\u200c\u200d]+")  # they mean something only inside other scripts
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\u00ad\u202a\u202c\x1a"))
_SPACES = dict.fromkeys(map(ord, "\u00a0\u2002\u2003\u2007\u2009\u200a\u202f\u3000"), " ")
_BREAKS = dict.fromkeys(map(ord, "\r\v\f\x85\u2028\u2029"), "\n")


def read_text(path: str | PathLike[str]) -> str:
    try:
        with Path(path).open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot be read: {getattr(error, 'strerror', None) or error}") from None
    return decode(data, str(path))


def decode(data: bytes, name: str = "<text>") -> str:
    """UTF-8, UTF-16 or UTF-32, with or without a mark; failing those, the Western Windows code page."""
    require_small(len(data), name)
    for start, kind in _NOT_TEXT.items():
        if data.startswith(start):
            raise InputError(f"{name}: this is {kind}; save it as plain text")
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None) or _unmarked(data)
    try:
        return tidy(data.decode(encoding))
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            raise InputError(f"{name}: it is not valid {error.encoding} text; save it as UTF-8") from None
    return tidy("".join(_line(line, number, name) for number, line in enumerate(data.splitlines(keepends=True), 1)))


def _line(data: bytes, number: int, name: str) -> str:
    """Line by line, since a file that two editors have saved may be partly UTF-8."""
    try:
        return data.decode()
    except UnicodeDecodeError:
        if _NOT_WESTERN.search(re.split(rb"(?:^|\s)#", data)[0]):
            cause = "its encoding is neither UTF-8 nor the Western Windows code page; save it as UTF-8"
            raise InputError(f"{name}, line {number}: {cause}") from None
        return data.decode("cp1252", errors="replace")


def _unmarked(data: bytes) -> str:
    even, odd = data[::2].count(0), data[1::2].count(0)
    if max(even, odd) * 4 <= len(data):
        return "utf-8"
    return "utf-16-le" if odd > even else "utf-16-be"


def tidy(text: str) -> str:
    """One kind of line break and of space, and nothing invisible."""
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").translate(_INVISIBLE | _SPACES | _BREAKS)
    return unicodedata.normalize("NFC", _JOINERS.sub("", text))


def require_small(size: int, name: str) -> None:
    if size > limits.FILE_BYTES:
        raise LimitError(f"{name}: past the limit of {limits.FILE_BYTES:,} bytes in a file")
