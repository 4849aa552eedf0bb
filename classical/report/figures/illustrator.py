"""Every figure of one structure."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal

from classical.exact import Exact, Piece, Piecewise, Polynomial
from classical.mechanics.forces import Forces
from classical.mechanics.results import Results
from classical.mechanics.structure import Structure
from classical.model import Section, Target
from classical.quantities.dimension import LENGTH
from classical.report.figures.bars import draw_bar_forces
from classical.report.figures.beams import draw_conjugate, draw_parts, draw_tangent
from classical.report.figures.diagrams import draw_diagram
from classical.report.figures.free_bodies import draw_free_members, draw_free_structure
from classical.report.figures.freedoms import draw_freedoms
from classical.report.figures.movements import draw_deflected, draw_sway
from classical.report.figures.primary import draw_primary
from classical.report.figures.problem import draw_problem
from classical.report.figures.section import section_figure
from classical.report.figures.shapes import Drawing
from classical.report.figures.sheet import Scene
from classical.report.figures.signs import sign_key
from classical.report.notation import Notation
from classical.report.text import Text


class Illustrator:
    """Figures are at most 160 mm wide; `small` ones at most 78 mm, so that two stand side by side."""

    def __init__(
        self, structure: Structure, notation: Notation, moments_on: Literal["tension", "compression"] = "tension"
    ) -> None:
        self._scene = Scene(structure, notation)
        self._on_tension_side = moments_on == "tension"

    def problem(self, small: bool = False) -> Drawing:
        return self._scene.figure(draw_problem, small)

    def signs(self, clockwise: bool | None, small: bool = False) -> Drawing:
        """With None, the key leaves out end moments and rotations."""
        return sign_key(clockwise, small)

    def reactions(self, forces: Forces, small: bool = False) -> Drawing:
        return self._scene.figure(lambda sheet: draw_free_structure(sheet, forces), small)

    def diagram(
        self, component: str, curves: Mapping[str, Piecewise], small: bool = False, peaks: bool = True
    ) -> Drawing:
        """Of N, V or M. A member with no curve is left bare."""
        side = self._on_tension_side
        return self._scene.figure(lambda sheet: draw_diagram(sheet, component, curves, peaks, side), small)

    def bar_forces(self, forces: Mapping[str, Exact], small: bool = False) -> Drawing:
        return self._scene.figure(lambda sheet: draw_bar_forces(sheet, forces), small)

    def deflected(self, results: Results, small: bool = False) -> Drawing:
        return self._scene.figure(lambda sheet: draw_deflected(sheet, results), small)

    def sway_mode(
        self, movements: Mapping[str, tuple[Exact, Exact]], chords: Mapping[str, Text], label: Text, small: bool = False
    ) -> Drawing:
        """A node that is not listed stays where it is."""
        return self._scene.figure(lambda sheet: draw_sway(sheet, movements, chords, label), small)

    def primary(
        self,
        released: Sequence[Target],
        arrows: Mapping[Target, Text],
        loads: bool,
        reactions: Mapping[str, Sequence[Exact]] | None = None,
        small: bool = False,
    ) -> Drawing:
        """Each arrow points the positive way of its target. Reactions are (fx, fy, mz), and point the true way."""
        return self._scene.figure(lambda sheet: draw_primary(sheet, released, arrows, loads, reactions), small)

    def free_bodies(self, forces: Forces, small: bool = False) -> Drawing:
        return self._scene.figure(lambda sheet: draw_free_members(sheet, forces), small, roomy=True)

    def freedoms(self, numbers: Mapping[tuple[str, str], Text], small: bool = False) -> Drawing:
        """Keyed by node and axis: x, y or rz."""
        return self._scene.figure(lambda sheet: draw_freedoms(sheet, numbers), small)

    def parts(self, curves: Sequence[tuple[Exact, Exact, Polynomial, Text]], small: bool = False) -> Drawing:
        """Of a straight beam: each part's start, end, formula and name, with x from the left end."""
        return self._scene.figure(lambda sheet: draw_parts(sheet, curves), small)

    def tangent(self, results: Results, at: Exact, to: Exact, label: Text, small: bool = False) -> Drawing:
        """A straight beam's elastic curve, its tangent at x = `at`, and the deviation from that at x = `to`."""
        return self._scene.figure(lambda sheet: draw_tangent(sheet, results, at, to, label), small)

    def conjugate(
        self, supports: Sequence[tuple[Exact, str, Text]], load: Sequence[Piece], small: bool = False
    ) -> Drawing:
        """Each support is its x, its kind (fixed, pin, roller, hinge, free, guided or hinge on roller) and its name."""
        return self._scene.figure(lambda sheet: draw_conjugate(sheet, supports, load), small)

    def section(self, section: Section, small: bool = False, label: Callable[[Exact], Text] | None = None) -> Drawing:
        """`label` writes each size, where the problem's own unit of length is not wanted."""
        return section_figure(section, label or (lambda size: self._scene.amount(size, LENGTH)), small)
