"""Any text gives a result or a ClassicalError, and a result can be written and read back."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

from classical.errors import ClassicalError
from classical.quantities import Units, quantity
from classical.quantities import dimension as dim
from classical.reading import dumps, loads
from tests.reading.test_files import EVERYTHING
from tests.reading.test_typing import CLEAN

QUICK = settings(max_examples=300, derandomize=True, deadline=None, database=None)

FORMULA = [*"0129+-*/^(),. ²½√°−×πxLwNmtKe", "sqrt(", "cos(", "tan", "deg", "rad", "kN", "mm", "GPa", "EI", "°C", "1e9"]
YAML = [
    *"[]{}:,;#&*!|>'\"@\t\n?-<=~",
    ": ",
    "\n  ",
    "- ",
    "<<: ",
    "&a ",
    "*a",
    "A",
    "AB",
    "bar",
    "type: ",
    "x: ",
    "[]",
    "{}",
]
formulas = st.lists(st.sampled_from(FORMULA), max_size=12).map("".join)
scraps = st.lists(st.sampled_from(FORMULA + YAML), max_size=3).map("".join) | st.text(max_size=3)


@st.composite
def damaged_files(draw):
    pieces = re.findall(r"(?s)\w+|\[[^][]*\]|.", draw(st.sampled_from([CLEAN, EVERYTHING])))
    for _ in range(draw(st.integers(1, 3))):
        pieces[draw(st.integers(0, len(pieces) - 1))] = draw(scraps | st.sampled_from(pieces))
    return "".join(pieces)


@QUICK
@given(
    formulas | st.text(),
    st.sampled_from([None, dim.LENGTH, dim.DEGREES, dim.EXPANSION]),
    st.sampled_from([None, Units()]),
    st.sampled_from([None, {"w", "L"}]),
)
def test_quantities(text, dimension, units, known):
    try:
        number = quantity(text, dimension, units, known=known)
    except ClassicalError as refusal:
        assert str(refusal)
    else:
        assert known is None or number.symbols <= known


@QUICK
@given(damaged_files() | st.text() | st.binary())
def test_files(text):
    try:
        problem = loads(text, "fuzz.yaml")
    except ClassicalError as refusal:
        assert str(refusal).startswith("fuzz.yaml")
    else:
        assert all(problem.warnings)
        assert loads(dumps(problem)) == problem
