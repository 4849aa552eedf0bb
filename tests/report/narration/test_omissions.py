"""A solution whose formulas are huge is summarised, and says so; a textbook's is printed whole."""

import re
from functools import cache

import pytest

import classical
from tests.documents import needs
from tests.report.formats.test_typeset import pdflatex
from tests.solving import example

LOADS = "loads: [{node: B, force: P, direction: right}, {member: BC, distributed: w}]"
PORTAL = f"""
nodes: {{A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}}
members: {{AB: {{EI: EI1}}, BC: {{EI: EI2}}, CD: {{EI: EI1}}}}
supports: {{A: fixed, D: fixed}}
{LOADS}
"""
UNEQUAL = PORTAL.replace("CD: {EI: EI1}", "CD: {EI: EI3}")
GABLE = f"""
nodes: {{A: [0, 0], B: [0, h], C: [L, h + f], D: [2*L, h], E: [2*L, 0]}}
members: {{AB: {{EI: EI1}}, BC: {{EI: EI2}}, CD: {{EI: EI2}}, DE: {{EI: EI1}}}}
supports: {{A: fixed, E: fixed}}
{LOADS}
find: [E.fx]
"""
STOREYS = f"""
nodes: {{A: [0, 0], E: [0, h], B: [0, 2*h], C: [L, 2*h], F: [L, h], D: [L, 0]}}
members: {{AE: {{EI: EI1}}, EB: {{EI: EI2}}, BC: {{EI: EI3}}, CF: {{EI: EI4}}, FD: {{EI: EI5}}, EF: {{EI: EI6}}}}
supports: {{A: fixed, D: fixed}}
{LOADS}
"""
STAND_IN = re.compile(r"\[\d+ (terms|suku)\]")


@cache
def solved(text, method=None):
    return classical.solve(classical.loads(text), method)


@pytest.mark.parametrize(("text", "method"), [(GABLE, "force"), (GABLE, "slope-deflection"), (STOREYS, None)])
def test_huge_formulas_keep_within_a_budget(text, method):
    solution = solved(text, method)
    assert solution.render("text").count("\n") < 550
    assert len(solution.render("tex")) < 100_000


@pytest.mark.parametrize("lang", ["en", "id"])
def test_the_note_stands_once_after_the_first_omission(lang):
    page = " ".join(solved(STOREYS).render("text", lang=lang).split())
    assert page.count("(--detail full)") == 1
    assert STAND_IN.search(page).start() < page.index("(--set)") < page.index("M_AE", STAND_IN.search(page).start())


def test_later_lines_keep_the_name():
    assert re.search(r"M_AE = \(2EI₁/h\)θ_E − \(6EI₁/h²\)Δ₁ = \[\d+ terms\]", solved(STOREYS).render("text"))


def test_the_unknowns_and_the_answers_are_printed_at_greater_length():
    page = solved(GABLE, "force").render("text")
    assert not STAND_IN.search(page[: page.index("A formula too long")].partition("Superposition")[0])
    assert not STAND_IN.search(page[page.index("reaction at E is") : page.index("Check of equilibrium")])


def test_full_working_and_the_json_omit_nothing():
    solution = solved(GABLE, "force")
    assert STAND_IN.search(solution.render("text"))
    for page in (solution.render("text", detail="full"), solution.render("json")):
        assert not STAND_IN.search(page)
        assert "--set" not in page


def test_a_formula_of_a_few_lines_is_printed_but_not_copied():
    solution = solved(UNEQUAL, "slope-deflection")
    page = solution.render("text")
    assert not STAND_IN.search(page)
    assert len(page) < len(solution.render("text", detail="full"))


@pytest.mark.parametrize("method", ["force", "slope-deflection"])
def test_a_textbook_problem_is_printed_whole(method):
    problems = [PORTAL, PORTAL.replace("D: fixed", "D: pin")]
    for solution in (*(solved(text, method) for text in problems), classical.solve(example("fixed-trapezoid"), method)):
        assert solution.render("text") == solution.render("text", detail="full")


@needs("pdflatex")
def test_a_summarised_solution_compiles(tmp_path):
    assert pdflatex(solved(STOREYS).render("tex"), tmp_path)
