"""Checking a hand calculation against a method's working, and following its slips through."""

from classical.marking.blank import blank_answers
from classical.marking.marks import Marks, check_class
from classical.marking.report import Report, check

__all__ = ["Marks", "Report", "blank_answers", "check", "check_class"]
