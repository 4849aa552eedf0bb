"""A class's marks: one row for each answers file."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from classical.errors import ClassicalError, CrossCheckError, InputError
from classical.exact.budget import DEFAULT_SECONDS
from classical.marking.closeness import DEFAULT_TOLERANCE, read_tolerance
from classical.marking.following import STATUSES
from classical.marking.marker import Marked, Marker, Route
from classical.marking.narration import name_of
from classical.marking.report import FORMAT, Report
from classical.marking.sheet import read_sheet
from classical.mechanics.phrase import Phrase
from classical.mechanics.stability import stable
from classical.mechanics.structure import Structure
from classical.model import Problem
from classical.report.blocks import Document
from classical.report.formats.spreadsheet import as_csv
from classical.report.formats.writing import write_whole
from classical.report.narration.page import Cell, Page
from classical.report.printable import Printable
from classical.report.style import Style
from classical.solution import Redundants

_COUNTS = [status.replace("-", "_") for status in STATUSES]
_COLUMNS = ("file", "name", *_COUNTS, "unanswered", "marks", "out_of", "percent", "first_error", "refusal")


class Marks(Printable):
    """Also renders and saves as csv. `reports` and `refusals` are by file, and each file is in one of the two."""

    def __init__(self, structure: Structure, found: Mapping[str, Marked | str], credit: float, hints: bool) -> None:
        self._structure, self._found, self._credit = structure, found, credit
        self._stems = Counter(Path(file).stem for file in found)
        self.reports = {file: Report(marked, hints) for file, marked in found.items() if isinstance(marked, Marked)}
        self.refusals = {file: cause for file, cause in found.items() if isinstance(cause, str)}

    def _row(self, file: str) -> dict[str, Any]:
        marked = self._found[file]
        if isinstance(marked, str):
            return dict.fromkeys(_COLUMNS) | {"file": file, "refusal": marked}
        counts = Counter(judgement.status.replace("-", "_") for judgement in marked.judgements)
        marks, out_of = counts["correct"] + self._credit * counts["follow_through"], len(marked.sheet.entries)
        return {
            **{"file": file, "name": marked.sheet.name, **{status: counts[status] for status in _COUNTS}},
            **{"unanswered": len(marked.sheet.unanswered), "marks": _tidy(marks, 2), "out_of": out_of},
            **{
                "percent": _tidy(100 * marks / out_of, 1),
                "first_error": self.reports[file].first_error,
                "refusal": None,
            },
        }

    def to_dict(self) -> dict[str, Any]:
        reports = {file: report.to_dict() for file, report in self.reports.items()}
        rows = [self._row(file) | {"report": reports.get(file)} for file in self._found]
        return {"format": FORMAT, "follow_through_credit": self._credit, "marks": rows}

    def render(self, format: str = "text", **style: Any) -> str:
        if format != "csv":
            return super().render(format, **style)
        return as_csv([_COLUMNS, *([row[column] for column in _COLUMNS] for row in map(self._row, self._found))])

    def save(self, path: str | PathLike[str], format: str | None = None, **style: Any) -> None:
        if format == "csv" or Path(path).suffix.lower() == ".csv":
            # The mark at the start tells Excel that names are in UTF-8.
            text = self.render("csv")
            write_whole(Path(path), text.encode("utf-8" if text.isascii() else "utf-8-sig", errors="replace"))
        else:
            super().save(path, format, **style)

    def _document(self, style: Style, illustrated: bool) -> Document:
        page = Page(self._structure, replace(style, detail="full"))
        marked = {file: found for file, found in self._found.items() if isinstance(found, Marked)}
        keys = ("name", "correct", "follow_through", "wrong", "marks", "first_error")
        rows = (self._cells(page, file, found) for file, found in marked.items())
        page.table([Phrase(f"marking.{key}") for key in keys], rows, "lrrrrl")
        for tolerance in {found.closeness.tolerance for found in marked.values()}:
            scheme = Phrase("marking.scheme", credit=float(self._credit))
            page.paragraph(scheme, Phrase("marking.tolerance", percent=tolerance * 100))
        if self.refusals:
            page.part("marking.not_marked")
            page.bullets(line for cause in self.refusals.values() for line in cause.splitlines())
        heading, problem = page.notation.plain(Phrase("marking.class_marks")), self._structure.problem.title
        return page.document(problem or heading, heading if problem else "")

    def _cells(self, page: Page, file: str, marked: Marked) -> list[Cell]:
        row, stem = self._row(file), Path(file).stem
        return [
            row["name"] or (stem if self._stems[stem] == 1 else file),
            *map(str, (row["correct"], row["follow_through"], row["sign"] + row["wrong"])),
            Phrase("marking.out_of", marks=row["marks"], total=row["out_of"]),
            name_of(page, marked.errors[0].answer) if marked.errors else None,
        ]


def _tidy(number: float, decimals: int) -> int | float:
    rounded = round(float(number), decimals)
    return int(rounded) if rounded.is_integer() else rounded


def check_class(
    problem: Problem,
    files: Iterable[str | PathLike[str]],
    method: str | None = None,
    redundants: Redundants | None = None,
    *,
    tolerance: float | str = DEFAULT_TOLERANCE,
    credit: float = 1,
    hints: bool = False,
    time_limit: float = DEFAULT_SECONDS,
) -> Marks:
    """Mark several answers files, all to one tolerance. A correct answer earns 1, and follow-through earns `credit`."""
    if not 0 <= credit <= 1:
        raise InputError(f"the credit for follow-through is from 0 to 1, not {credit}")
    marker, route, allowed = Marker(problem, time_limit), Route(method, redundants), read_tolerance(tolerance)
    # A fault of the problem or of a flag is no student's, and refuses the whole run.
    structure = (
        marker.analysis(route).structure if method or redundants else stable(Structure.of(problem.substituted()))
    )
    found: dict[str, Marked | str] = {}
    for file in map(str, [files] if isinstance(files, str | PathLike) else files):
        try:
            found[file] = marker.mark(read_sheet(file), route, allowed)
        except CrossCheckError:
            raise
        except ClassicalError as error:
            found[file] = str(error) if str(error).startswith(file) else f"{file}: {error}"
    return Marks(structure, found, credit, hints)
