"""Small exams, and their files read back."""

import csv
from pathlib import Path

import classical

SAMPLE = Path(__file__).parents[2] / "examples" / "exam"
PROPPED = """
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [L, 0]}
members: [AB]
supports: {A: fixed, B: roller}
loads: [{member: AB, distributed: w}]
method: slope-deflection
"""
VARY = "vary: {L: {from: 4, to: 9}, w: {from: 1, to: 16}}\n"


def propped(more=VARY):
    return classical.loads(PROPPED + more)


def write(folder, problem=None, **options):
    problems = problem if isinstance(problem, dict) else {"beam": problem or propped()}
    classical.write_exam(problems, folder, **{"variants": 2, "seed": 1, "format": "text"} | options)
    return folder


def key_rows(folder):
    with (folder / "key.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
