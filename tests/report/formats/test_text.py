import re

from classical.report.blocks import Document, Equations, Line, Table
from classical.report.formats import render
from classical.report.formats.ruler import columns
from classical.report.maths.nodes import Digits, Letter, Matrix, Sign, row
from tests.documents import TYPED, long_sum, matrix, small, strained, table


def lines_of(*blocks):
    return render(Document("", blocks), "text").splitlines()


def test_nothing_passes_100_columns_and_the_title_is_as_typed():
    text = render(strained(), "text")
    assert max(map(columns, text.splitlines())) <= 100
    assert text.startswith(TYPED)


def test_steps_are_numbered_within_each_part_and_figures_leave_no_caption():
    text = render(small(), "text")
    assert re.findall(r"^\d\. .*", text, re.M) == ["1. Fixed-end moments", "2. Joint B", "1. Reactions"]
    assert "Figure" not in text


def test_a_table_is_aligned():
    rows = ((("AB",), ("1",)), (("Sum",), ("100",)))
    assert lines_of(Table((("End",), ("M",)), rows, rules=(1,))) == [
        "  End     M",
        "  ─────────",
        "  AB      1",
        "  ─────────",
        "  Sum   100",
    ]


def test_a_split_table_repeats_its_first_column_and_loses_no_cell():
    text = "\n".join(lines_of(table(14, 2)))
    assert text.count("row1") == 2
    assert sorted(re.findall(r"−(\d+)\.25", text)) == [f"{r}{c:02}" for r in (100, 101) for c in range(1, 14)]


def test_a_matrix_takes_several_lines():
    entries = Matrix(tuple((Digits(a), Digits(b)) for a, b in (("1", "20"), ("300", "4"), ("5", "6"))))
    assert lines_of(Equations((Line(row(Letter("K"), Sign("="), entries), "1"),))) == [
        "        ⎡   1  20 ⎤",
        "    K = ⎢ 300   4 ⎥".ljust(73) + "(1)",
        "        ⎣   5   6 ⎦",
    ]


def test_a_split_matrix_loses_no_entry():
    text = "\n".join(lines_of(Equations((Line(matrix(12, lambda i, j: Digits(str(10**9 + 12 * i + j)))),))))
    assert "⋯" in text
    assert sorted(map(int, re.findall(r"\d+", text))) == list(range(10**9, 10**9 + 144))


def test_a_long_side_of_a_chain_starts_its_own_line():
    lines = lines_of(Equations((Line(row(Letter("V"), Sign("="), Letter("wL"), Sign("="), long_sum(8))),)))
    assert lines[0] == "    V = wL"
    assert lines[1].startswith("      = (1001/21)")
