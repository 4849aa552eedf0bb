"""A cross-section, dimensioned, with its centroidal axis."""

from cmath import rect
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from math import tau

from classical.exact import Exact
from classical.model import Circle, Section
from classical.report.figures.canvas import FULL, HAIR, MEDIUM, SMALL, Canvas
from classical.report.figures.dimensions import draw_dimension
from classical.report.figures.placement import fan
from classical.report.figures.plane import DOWN, LEFT, RIGHT, UP, spread
from classical.report.figures.proportions import Sample
from classical.report.figures.shapes import Drawing
from classical.report.text import Text

_USUAL = {"d": 1.0, "h": 1.0, "b": 0.6, "tw": 0.08, "tf": 0.11}  # shares of the depth


def section_figure(section: Section, label: Callable[[Exact], Text], small: bool) -> Drawing:
    canvas, sample, parts = Canvas(SMALL if small else FULL), _sample(section), section.parts
    widest = max((part.width for part in parts), key=sample)
    scale = (28 if small else 38) / max(sample(section.depth), sample(widest))
    half, depth, centroid = (scale * sample(size) for size in (widest / 2, section.depth, section.centroid))
    if isinstance(section, Circle):
        outline = [1j * half + rect(half, angle) for angle in spread(0, tau, 72)]
    else:
        edge = [
            scale * complex(sample(part.width / 2), sample(part.level + side * part.height / 2))
            for part in parts
            for side in (1, -1)
        ]
        outline = edge + [-point.conjugate() for point in reversed(edge)]
    canvas.line(outline, MEDIUM, fill="light")
    canvas.line([complex(-half - 3, centroid), complex(half + 3, centroid)], dashed=True)

    def measure(start: complex, end: complex, side: complex, size: Exact) -> None:
        draw_dimension(canvas, start, end, side, label(size))

    measure(-half - 6, complex(-half - 6, depth), LEFT, section.depth)
    measure(half + 6, complex(half + 6, centroid), RIGHT, section.centroid)
    if not isinstance(section, Circle):
        measure(complex(-half, depth + 4), complex(half, depth + 4), UP, widest)
    if len(parts) > 1:
        flange, web = parts[:2]
        measure(
            complex(half + 6, depth - scale * sample(flange.height)), complex(half + 6, depth), RIGHT, flange.height
        )
        face = scale * sample(web.width) / 2
        for side in (-face, face):
            canvas.line([complex(side, -1), complex(side, -4)], HAIR)
        canvas.line([-face - 4j, face - 4j], HAIR)
        canvas.label(label(web.width), fan(-4.5j, DOWN), size=0.92)
    return canvas.drawing()


def _sample(section: Section) -> Sample:
    assert is_dataclass(section)
    sample = Sample()
    sizes = {field.name: getattr(section, field.name) for field in fields(section)}
    depth = next((float(size) / _USUAL[name] for name, size in sizes.items() if not size.symbols), 1.0)
    for name, size in sizes.items():
        sample.aim(size, depth * _USUAL[name])
    return sample
