import pytest

import classical
from classical.analysis import analyse
from classical.report.blocks import Equations, Paragraph
from classical.report.maths.plain import plain, plain_text
from classical.report.narration.page import Page
from classical.report.narration.stresses import narrate
from classical.report.style import Style

BEAM = """
nodes: {A: [0, 0], B: [4, 0]}
supports: {A: pin, B: roller}
"""
TIMBER = """
units: {force: kN, length: m}
members: {AB: {E: 10 GPa, section: {rectangle: {b: 100 mm, h: 300 mm}}}}
"""


def told(text, lang="en"):
    analysis = analyse(classical.loads(BEAM + text), "slope-deflection")
    page = Page(analysis.structure, Style(lang=lang))
    narrate(page, analysis.results)
    lines = [plain(line.math) for block in page.blocks if isinstance(block, Equations) for line in block.lines]
    sentences = [plain_text(block.text) for block in page.blocks if isinstance(block, Paragraph)]
    return " ".join("\n".join(lines + sentences).split())


def test_nothing_is_added_where_nothing_applies():
    assert told("members: {AB: {}}") == ""


def test_an_allowable_stress_with_no_section_is_not_dropped():
    assert "cannot be checked" in told("members: {AB: {}}\nloads: [{member: AB, force: 1, at: 2}]\nallowable_stress: 9")


@pytest.mark.parametrize(
    ("lang", "verdicts"), [("en", ["is exceeded in AB", "limit is met"]), ("id", ["terlampaui pada AB", "n terpenuhi"])]
)
def test_a_timber_beam_is_worked_in_newtons_and_millimetres(lang, verdicts):
    # M = 15 kN·m and S = 1.5×10⁶ mm³; the deflection is 11.1 mm against 16.
    limits = "allowable_stress: 9 MPa\ndeflection_limit: span/250"
    text = told(f"{TIMBER}loads: [{{member: AB, distributed: 7.5}}]\n{limits}", lang)
    for expected in ("A = bh = 100·300 = 30000 mm²", "= 10 MPa", "= −10 MPa", *verdicts):
        assert expected in text


def test_the_moment_put_in_at_a_jump_is_that_of_the_worse_side():
    # A couple of 8 at a quarter of the span leaves 2 on one side and 6 on the other; S = 4.
    loads = "loads: [{member: AB, moment: 8, at: 1, direction: cw}]"
    assert "σ = M/S = 6/4 = 1.5" in told("members: {AB: {section: {rectangle: {b: 6, h: 2}}}}\n" + loads)


def test_us_units_give_ksi():
    # M = 4 kip·ft = 48 kip·in and S = 12 in³.
    member = "units: {force: kip, length: ft}\nmembers: {AB: {section: {rectangle: {b: 2 in, h: 6 in}}}}\n"
    assert "48/12 = 4 ksi" in told(member + "loads: [{member: AB, distributed: 2}]")
