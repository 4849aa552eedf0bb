"""The choices that hold for a whole exam, which every worker is sent."""

from dataclasses import dataclass

from classical.methods.options import Options
from classical.report import formats
from classical.report.blocks import Document
from classical.report.style import Style


@dataclass(frozen=True)
class Plan:
    format: str
    course: str
    date: str
    tolerance: float
    style: Style
    options: Options
    seconds: float  # for the exact algebra of one problem
    typeset: bool  # whether PDF and PNG files can be made

    def files(self, document: Document, stem: str, format: str | None = None) -> dict[str, bytes]:
        format = format or self.format
        return formats.files(document, format, stem + formats.ENDINGS[format], templates=self.style.templates)


def label(number: int) -> str:
    """The width does not follow the count, so that asking for more variants renames none."""
    return f"{number:02d}"
