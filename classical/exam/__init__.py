"""A different paper for each student, with worked solutions, keys and a Moodle question bank."""

from classical.exam.writing import Exam, write_exam

__all__ = ["Exam", "write_exam"]
