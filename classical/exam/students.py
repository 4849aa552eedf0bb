"""A class list, as spreadsheets save it."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from os import PathLike
from typing import NamedTuple

from classical.errors import InputError
from classical.quantities.spelling import shown
from classical.reading.decoding import read_text

ClassList = str | PathLike[str] | Iterable[str]

_HEADINGS = {
    "name": "name names fullname student students studentname candidate nama namalengkap namamahasiswa namamhs "
    "namasiswa namapeserta mahasiswa peserta",
    "first": "firstname givenname forename namadepan",
    "last": "lastname surname familyname namabelakang namaakhir",
    "id": "nim npm nrp nis nobp stambuk nomorinduk noinduk nomorindukmahasiswa nomormahasiswa nomahasiswa nomorid "
    "studentid studentnumber studentno idnumber matricno matriculationnumber rollno rollnumber id",
}
_DECLARED = re.compile(r'\A"?sep=(.)"?[,;\t]*$', re.IGNORECASE | re.MULTILINE)
_ROUNDED = re.compile(r"\d[.,]\d+E\+\d+", re.IGNORECASE)
_COUNTER = re.compile(r"\d{1,3}\.?")
_TITLE_ROWS = 15  # that may stand above the headings
_ADVICE = "put a row of headings on top, with `name` over the names and `id` over any student numbers"


class Student(NamedTuple):
    name: str
    id: str = ""


class _Row(NamedTuple):
    line: int
    cells: list[str]

    def at(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


class _Table(NamedTuple):
    rows: list[_Row]
    names: list[int]  # the columns that make up a name
    id: int | None
    width: int


def read_students(given: ClassList) -> list[Student]:
    """From a file, or from the names themselves."""
    if isinstance(given, str | PathLike):
        source, text = str(given), read_text(given)
        try:
            students = _students(_table(text))
        except (InputError, csv.Error) as error:
            raise InputError("\n".join(f"{source}: {fault}" for fault in str(error).splitlines())) from None
    else:
        source, students = "the class list", [Student(_cell(str(name))) for name in given]
    if not students:
        raise InputError(f"{source}: it names no student")
    return students


def _table(text: str) -> _Table:
    declared = _DECLARED.match(text)
    readings, unclosed = [], None
    for mark in declared[1] if declared else "\t;,":
        try:
            readings.append(_rows(_DECLARED.sub("", text), mark))
        except InputError as error:
            unclosed = unclosed or error
    for rows in readings:
        for place, row in enumerate(rows[:_TITLE_ROWS]):
            if table := _under_headings(row.cells, rows[place + 1 :]):
                return table
    if unclosed:
        raise unclosed
    return _by_contents(next((rows for rows in readings if any(len(row.cells) > 1 for row in rows)), readings[0]))


def _rows(text: str, mark: str) -> list[_Row]:
    # A quotation mark that is never closed would swallow the students after it.
    reader, rows, line = csv.reader(io.StringIO(text + "\n\n"), delimiter=mark, skipinitialspace=True), [], 1
    for cells in reader:
        if any(cell.endswith("\n\n") or cell.count("\n") > 2 for cell in cells):
            raise InputError(f"line {line}: a quotation mark is not closed")
        if any(tidied := [_cell(cell) for cell in cells]):
            rows.append(_Row(line, tidied))
        line = reader.line_num + 1
    return rows


def _cell(text: str) -> str:
    """Without the apostrophe or the ="…" by which a spreadsheet keeps a student number as text."""
    text = " ".join("".join(sign if sign.isprintable() or sign > "\xff" else " " for sign in text).split())
    return re.sub(r"""^'(?=\d)|^="(\d+)"$""", r"\1", text)


def _under_headings(cells: Sequence[str], rows: list[_Row]) -> _Table | None:
    words = [re.sub(r"[\W_]", "", cell).casefold() for cell in cells]
    name, first, last, id = (
        next((words.index(word) for word in known.split() if word in words), None) for known in _HEADINGS.values()
    )
    parts = [name] if name is not None and (first is None) == (last is None) else [first, name, last]
    names = [column for column in parts if column is not None]
    return _Table(rows, names, id, len(cells)) if names else None


def _by_contents(rows: list[_Row]) -> _Table:
    """With no headings, only one column may look like names, and only one like student numbers."""
    width = max((len(row.cells) for row in rows), default=1)
    names, ids = list[int](), list[int]()
    for column in range(width):
        cells = [cell for row in rows if (cell := row.at(column))]
        if all(_COUNTER.fullmatch(cell) or "@" in cell for cell in cells):
            continue
        is_number = all(" " not in cell and 2 * sum(map(str.isdigit, cell)) >= len(cell) for cell in cells)
        (ids if is_number else names).append(column)
    if width == 1:
        names, ids = [0], []
    if rows and (len(names) != 1 or len(ids) > 1):
        raise InputError(f"it is not clear which column holds what: {_ADVICE}")
    return _Table(rows, names, ids[0] if ids else None, width)


def _students(table: _Table) -> list[Student]:
    students, faults, lines = [], [], dict[str, int]()
    for row in table.rows:
        name, id = " ".join(filter(None, map(row.at, table.names))), row.at(table.id)
        if any(row.cells[table.width :]):
            faults.append(f"line {row.line}: it has more cells than the headings; put a name with a comma in quotes")
        elif _ROUNDED.fullmatch(id):
            faults.append(f"line {row.line}: the spreadsheet rounded a student number to {id}; format it as text")
        elif id and lines.setdefault(id, row.line) != row.line:
            faults.append(f"line {row.line}: the student number {shown(id)} is on line {lines[id]} too")
        elif name:
            students.append(Student(name, id))
        elif id or not all(_COUNTER.fullmatch(cell) for cell in row.cells if cell):  # a form's spare rows are numbered
            faults.append(f"line {row.line}: it has no name")
    if faults:
        raise InputError("\n".join(faults[:20]))
    return students
