"""Ways to look at a drawing, which share no geometry with the code that made it."""

from itertools import combinations, pairwise
from math import dist

import classical
from classical.analysis import analyse
from classical.report.figures.illustrator import Illustrator
from classical.report.figures.lettering import extent
from classical.report.figures.shapes import Disc, Label, Path
from classical.report.maths.plain import plain_text
from classical.report.notation import Notation


def illustrated(problem, language="en", **options):
    """An illustrator, and the results for it to draw."""
    problem = classical.loads(problem) if isinstance(problem, str) else problem
    results = analyse(problem).derivation.results
    return Illustrator(results.structure, Notation(language, units=problem.units), **options), results


def usual_figures(draw, results, small):
    forces = results.forces
    yield draw.problem(small)
    yield draw.reactions(forces, small)
    yield draw.deflected(results, small)
    yield draw.freedoms({freedom: (str(n),) for n, freedom in enumerate(results.structure.freedoms, 1)}, small)
    if results.structure.is_truss:
        yield draw.bar_forces({bar: forces.basic(bar)[0] for bar in results.structure.spans}, small)
    else:
        yield from (draw.diagram(component, forces.curves(component), small) for component in "NVM")
    if len(results.structure.spans) <= 5 and not small:
        yield draw.free_bodies(forces)


def only(kind, drawing):
    return [shape for shape in drawing.shapes if isinstance(shape, kind)]


def words(drawing):
    return [plain_text(label.text) for label in only(Label, drawing)]


def place_of(drawing, text):
    (label,) = [label for label in only(Label, drawing) if plain_text(label.text) == text]
    return complex(*label.centre)


def arrows(drawing):
    """The tip of each arrow and the way it points, rounded to whole numbers."""
    found = []
    for path in only(Path, drawing):
        if path.fill == "black" and len(path.points) == 3:
            tip, left, right = (complex(*point) for point in path.points)
            way = tip - (left + right) / 2
            found.append((tip, complex(round(way.real / abs(way)), round(way.imag / abs(way)))))
    return found


def way_of_arrow_by(drawing, text):
    return min(arrows(drawing), key=lambda arrow: abs(arrow[0] - place_of(drawing, text)))[1]


def turns(drawing):
    """For each curved arrow from left to right, 1 if it is anticlockwise and −1 if not."""
    found = []
    for shaft, head in pairwise(only(Path, drawing)):
        if head.fill == "black" and len(head.points) == 3 and len(shaft.points) > 2:
            a, b, c = (complex(*point) for point in shaft.points[:3])
            middle = shaft.points[len(shaft.points) // 2]
            found.append((middle[0], 1 if ((c - b) / (b - a)).imag > 0 else -1))
    return [turn for _, turn in sorted(found)]


def faults(drawing):
    """Labels that leave the page, overlap one another, or have ink under them."""
    boxes = []
    for label in only(Label, drawing):
        (x, y), (width, height) = label.centre, (label.size * ems / 2 for ems in extent(label.text))
        boxes.append((plain_text(label.text), x - width, y - height, x + width, y + height))
    found = [
        f"{b[0]} is off the page" for b in boxes if min(b[1:3]) < 0 or b[3] > drawing.width or b[4] > drawing.height
    ]
    for a, b in combinations(boxes, 2):
        if a[1] < b[3] and b[1] < a[3] and a[2] < b[4] and b[2] < a[4]:
            found.append(f"{a[0]} overlaps {b[0]}")
    ink = {}
    for x, y in _ink(drawing):
        ink.setdefault(int(x), []).append((x, y))
    for text, left, bottom, right, top in boxes:
        near = (point for column in range(int(left), int(right) + 1) for point in ink.get(column, ()))
        if any(left < x < right and bottom < y < top for x, y in near):
            found.append(f"{text} lies on a line")
    return found


def _ink(drawing):
    yield from (disc.centre for disc in only(Disc, drawing))
    for path in only(Path, drawing):
        for a, b in pairwise(path.points) if path.width or path.fill == "black" else ():
            steps = int(dist(a, b)) + 1
            yield from ((a[0] + (b[0] - a[0]) * i / steps, a[1] + (b[1] - a[1]) * i / steps) for i in range(steps + 1))
