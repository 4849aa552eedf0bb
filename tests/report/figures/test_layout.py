"""Whatever the structure, figures fit the page and their labels stay clear."""

from pathlib import Path

import pytest
from hypothesis import given

import classical
from classical.report.figures.canvas import FULL, Canvas
from classical.report.figures.shapes import Drawing, Label
from classical.report.figures.shapes import Path as Line
from tests import random_structures
from tests.random_structures import quick, seeds, standing
from tests.report.figures.looking import faults, illustrated, only, place_of, usual_figures, words

EXAMPLES = sorted((Path(__file__).parents[3] / "examples").glob("*.yaml"))
CROWDED = "Some labels have no room here; see the tables."


def assert_tidy(problem, sizes=(False, True)):
    draw, results = illustrated(problem)
    for small in sizes:
        for drawing in usual_figures(draw, results, small):
            assert drawing.width <= (78 if small else 160) and drawing.height <= 120
            assert faults(drawing) == []


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_examples(path):
    assert_tidy(classical.load(path))


@pytest.mark.parametrize("make", [random_structures.beam, random_structures.frame])
@quick(12)
@given(seed=seeds)
def test_random_structures(make, seed):
    assert_tidy(standing(make, seed))


def test_a_very_long_beam_gives_its_extremes_and_says_that_it_left_the_rest_out():
    spans = range(60)
    problem = classical.Problem(
        {f"n{i}": (4 * i, 0) for i in range(61)},
        {f"m{i}": classical.Member(f"n{i}", f"n{i + 1}") for i in spans},
        {f"n{i}": "fixed" if i in (0, 60) else "roller" for i in range(61)},
        [classical.Distributed(6, member=f"m{i}") for i in spans],
    )
    assert_tidy(problem, sizes=[False])
    draw, results = illustrated(problem)
    assert {"−8", "4", CROWDED} <= set(words(draw.diagram("M", results.forces.curves("M"))))  # wL²/12 and wL²/24
    assert {"60 × 4", "6"} <= set(words(draw.problem()))


def test_the_inspection_finds_each_kind_of_fault():
    shapes = (Label((1, 5), ("first",)), Label((4, 5), ("second",)), Line(((6, 0), (6, 9))))
    assert faults(Drawing(20, 10, shapes))[1:] == [
        "second is off the page",
        "first overlaps second",
        "second lies on a line",
    ]


def test_a_label_with_no_room_beside_its_point_takes_a_leader():
    canvas = Canvas(FULL)
    canvas.line([-20 + 2j, 20 + 2j])
    canvas.label(("name",), [(0j, 1j)])
    canvas.line([-20 + 4j, 20 + 4j])
    drawing = canvas.drawing()
    *_, leader = only(Line, drawing)
    assert len(only(Line, drawing)) == 3 and faults(drawing) == []
    assert abs(complex(*leader.points[1]) - place_of(drawing, "name")) < 7
