"""What the command line repeats for a quick start stays in step with the library."""

from dataclasses import fields

from classical.cli import flags
from classical.report import formats
from classical.report.style import Style


def test_every_format_is_offered():
    assert set(flags.FORMATS) == {*formats.FORMATS, "json"}


def test_every_choice_of_style_is_passed_on():
    assert set(flags.STYLE) == {field.name for field in fields(Style)}
