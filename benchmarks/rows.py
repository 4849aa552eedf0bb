"""What is compared with what, and the ratios of time that the project holds itself to."""

from typing import NamedTuple


class Side(NamedTuple):
    label: str
    work: str  # a job's name, or the arguments of `python`


class Row(NamedTuple):
    own: Side
    peer: Side
    must: float  # at most this many times the peer's time
    goal: float | None = None
    tolerance: float | None = None  # relative, where both sides solve the same problem
    megabytes: float | None = None  # at most


_SPANS = Side("30 spans", "30 spans")
_PORTAL = Side("the numeric portal", "numeric portal")
_IMPORT = Side('`python -c "import sympy"`', "-c 'import sympy'")
_TO_LATEX = "-m classical solve examples/{}.yaml -o SCRATCH/solution.tex"
_TEXTBOOK = Side("the textbook problem", _TO_LATEX.format("portal-sway"))


def _bridge(name: str, example: str) -> Row:
    label = f"{name} bridge by the force method, to LaTeX, whole process"
    return Row(Side(label, _TO_LATEX.format(example) + " --method force"), _TEXTBOOK, 20)


ROWS = (
    Row(
        _SPANS._replace(label="30 spans in symbols: reactions and deflection curves"),
        Side("SymPy's `Beam`", "sympy"),
        must=1 / 10,
        goal=1 / 50,
        tolerance=1e-12,
    ),
    Row(
        Side("Frame of 10 storeys and 5 bays, exact, by slope-deflection", "slope-deflection"),
        Side("PyNite, in floats", "pynite"),
        must=5,
        goal=1,
        tolerance=1e-4,
    ),
    Row(
        Side("The same frame by the force method, 150 redundants", "force"),
        Side("the row above", "slope-deflection"),
        must=10,
        goal=3,
        tolerance=0,
    ),
    Row(Side("300 spans in symbols", "300 spans"), _SPANS, must=30, goal=12, megabytes=500),
    Row(Side("Portal in six symbols, as LaTeX", "symbolic portal"), _PORTAL, must=3, goal=1.5, tolerance=1e-12),
    Row(Side("Gable with three different surd lengths, as LaTeX", "gable"), _PORTAL, must=3, goal=1.5),
    Row(_TEXTBOOK._replace(label="A textbook problem to LaTeX, whole process"), _IMPORT, must=2.5, goal=1.5),
    Row(Side("`classical --help`, whole process", "-m classical --help"), _IMPORT, must=1 / 2, goal=1 / 5),
    _bridge("Warren", "bridge-warren"),
    _bridge("Callender-Hamilton", "bridge-callender-hamilton"),
)
