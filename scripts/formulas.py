"""Write docs/formulas.md from the beams in examples/gallery. Run it as `python scripts/formulas.py`."""

from collections.abc import Iterator
from pathlib import Path

import classical
from classical.analysis import analyse
from classical.exact import ZERO, Exact
from classical.mechanics.extremes import largest
from classical.mechanics.results import Results
from classical.quantities.dimension import NUMBER
from classical.report import formats
from classical.report.blocks import Heading
from classical.report.narration.internal_forces import figure_of
from classical.report.narration.page import Cell, Page
from classical.report.style import Style

ROOT = Path(__file__).parents[1]
PAGE = ROOT / "docs" / "formulas.md"
BEAMS = ("simple", "cantilever", "propped", "fixed")
OPENING = """# Beam formulas

Each table is derived by double integration from a file in [examples/gallery](../examples/gallery). To see the steps:

```
classical solve examples/gallery/simple-uniform.yaml
```

The beam runs from A on the left to B on the right, and x is measured from A. Its rigidity is EI, and its length is L
or a + b. A cantilever, propped or not, is fixed at A. Forces act downwards. Reactions and deflections are positive
upwards, moment reactions and slopes anticlockwise, and bending moments sagging. "Largest" means largest in size.

`python scripts/formulas.py` writes this page.
"""


def formulas() -> str:
    paths = [
        path
        for beam in BEAMS
        for path in sorted((ROOT / "examples" / "gallery").glob(f"{beam}-*.yaml"), key=lambda p: p.stem)
    ]
    return "\n".join([OPENING, *map(_section, paths)])


def _section(path: Path) -> str:
    results = analyse(classical.load(path), "integration").results
    page = Page(results.structure, Style())
    page.blocks.append(Heading((results.structure.problem.title or path.stem,), 1))
    page.table(["Quantity", "Formula", "At x"], _rows(page, results), "lll")
    table = formats.render(page.document(""), "md").strip()
    return f"{table}\n\nFrom [{path.name}](../{path.relative_to(ROOT).as_posix()}).\n"


def _rows(page: Page, results: Results) -> Iterator[list[Cell]]:
    span = results.structure.spans["AB"]
    ends = {"A": ZERO, "B": span.length}
    for node, reaction in results.forces.reactions.items():
        for label, size in (("Reaction", reaction.y), ("Moment reaction", reaction.rz)):
            if size:
                yield [f"{label} at {node}", size, ends[node]]
    yield from _largest(page, results, "M", "moment")
    for node, x in ends.items():
        if slope := results.curve("AB", "slope").before(x):
            yield [f"Slope at {node}", slope, x]
    yield from _largest(page, results, "deflection", "deflection")


def _largest(page: Page, results: Results, component: str, word: str) -> Iterator[list[Cell]]:
    """With the value under a force, where that is another one."""
    curve, span = results.curve("AB", component), results.structure.spans["AB"]
    found = largest({"AB": curve}, results.structure.assumptions)
    if found:
        at, amount = found[1]
        yield [f"Largest {word}", *(v if isinstance(v, Exact) else figure_of(page, v, NUMBER) for v in (amount, at))]
    for load in span.point_loads:
        if load.across and curve.before(load.at) and not (found and found[1].at == load.at):
            yield [f"{word.capitalize()} under the force", curve.before(load.at), load.at]


if __name__ == "__main__":
    PAGE.write_text(formulas(), encoding="utf-8")
