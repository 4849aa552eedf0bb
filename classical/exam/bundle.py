"""A worker's task: all that is written for one student. It comes back as data, so workers need no shared disk."""

import json
from collections.abc import Sequence
from typing import Any, NamedTuple

from classical.exam import key, moodle
from classical.exam.paper import Booklet, notation_of, problem_heading
from classical.exam.plan import Plan, label
from classical.exam.students import Student
from classical.exam.variants import Solved, Variant, solved, working_on
from classical.report import data
from classical.report.blocks import Block
from classical.report.narration.page import Page
from classical.report.narration.solution import narrate_solution


class Order(NamedTuple):
    number: int
    student: Student  # with no name, where there is none
    variants: Sequence[Variant]


class Bundle(NamedTuple):
    files: dict[str, bytes]
    rows: list[list[object]]  # of key.csv
    entries: list[key.Entry]  # one for each problem
    questions: list[bytes]  # likewise


def bundle(order: Order, plan: Plan) -> Bundle:
    number, student = order.number, order.student
    problems = [solved(variant, plan) for variant in order.variants]
    booklet, workings = Booklet(number, student, problems, plan), [_working(found, plan) for found in problems]
    files = {f"problems/{label(number)}/{found.variant.name}.yaml": found.text.encode() for found in problems}
    if plan.format == "json":
        files |= _as_json(booklet)
    else:
        shown = [_working(found, plan, illustrated=False) for found in problems] if plan.format == "text" else workings
        files |= plan.files(booklet.paper(), f"papers/{label(number)}")
        files |= plan.files(booklet.solutions(shown), f"solutions/{label(number)}")
    n = notation_of(plan)
    headings = [problem_heading(n, place, found.analysis.structure.problem) for place, found in enumerate(problems, 1)]
    return Bundle(
        files,
        [row for found in problems for row in key.rows(number, found, student)],
        [key.entry(found, heading, plan) for found, heading in zip(problems, headings, strict=True)],
        [moodle.question(number, found, working, plan) for found, working in zip(problems, workings, strict=True)],
    )


def _working(found: Solved, plan: Plan, illustrated: bool = True) -> list[Block]:
    page = Page(found.analysis.structure, plan.style, illustrated)
    with working_on(found.variant, plan):
        narrate_solution(page, found.analysis)
    return page.blocks


def _as_json(booklet: Booklet) -> dict[str, bytes]:
    """For a program: the paper as the values and the paths asked for, the solutions as `solve` gives them."""
    plan, student = booklet.plan, booklet.student
    head = {"format": data.FORMAT, "course": plan.course, "date": plan.date, "variant": booklet.number}
    trees: dict[str, dict[str, Any]] = {"papers": {}, "solutions": {}}
    for found in booklet.problems:
        name, problem = found.variant.name, found.analysis.structure.problem
        paper = {key: getattr(problem, key) for key in ("title", "question", "method", "points")}
        paper |= {"values": found.variant.values, "asked": [answer.path for answer in found.answers]}
        with working_on(found.variant, plan):
            trees["papers"][name] = data.converted(paper, data.as_json)
            trees["solutions"][name] = data.converted(data.result_tree(found.analysis), data.as_json)
    whose = {"student": student._asdict()}
    return {
        f"{kind}/{label(booklet.number)}.json": json.dumps(head | whose | {"problems": tree}, indent=2).encode() + b"\n"
        for kind, tree in trees.items()
    }
