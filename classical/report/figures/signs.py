"""The key to the signs: axes, positive N, V and M, and positive end moments."""

from classical.report.figures.arrows import arrow, curved_arrow
from classical.report.figures.canvas import FULL, SMALL, THICK, THIN, Canvas
from classical.report.figures.placement import fan
from classical.report.figures.plane import DOWN, LEFT, RIGHT, UP
from classical.report.figures.shapes import Drawing
from classical.report.maths.nodes import Letter, Script, Sign, row


def sign_key(clockwise: bool | None, small: bool) -> Drawing:
    canvas = Canvas(SMALL if small else FULL)
    centres = (0, 27, 54, 2 - 17j, 41 - 17j) if small else (-2, 28, 56, 83, 121)
    _axes(canvas, centres[0], bool(clockwise))
    for letter, centre in zip("NVM", centres[1:], strict=False):
        _element(canvas, letter, centre)
    if clockwise is not None:
        _member(canvas, centres[4], clockwise)
    return canvas.drawing()


def _axes(canvas: Canvas, centre: complex, clockwise: bool) -> None:
    origin = centre - 4 - 4j
    for way, letter in ((RIGHT, "x"), (UP, "y")):
        arrow(canvas, origin, origin + 9.5 * way, THIN, 1.9)
        canvas.label((Letter(letter),), fan(origin + 9.5 * way, RIGHT))
    canvas.label((Sign("+"),), curved_arrow(canvas, origin, 1 + 1j, not clockwise, 5.5, 0.62), size=0.85)


def _element(canvas: Canvas, letter: str, centre: complex) -> None:
    canvas.line([centre + corner for corner in (3 + 2j, -3 + 2j, -3 - 2j, 3 - 2j)], fill="light")
    for way in (LEFT, RIGHT):
        face = centre + 3 * way
        if letter == "N":
            arrow(canvas, face + 0.5 * way, face + 6.5 * way)
            spots = [(face + 4 * way + 0.5j, UP)]
        elif letter == "V":
            arrow(canvas, face + (1.4 + 3.5j) * way, face + (1.4 - 3.5j) * way)
            spots = [(face + 1.8 * way, way)]
        else:
            spots = curved_arrow(canvas, face - 1.5 * way, way, way == RIGHT, 4.5, 0.95)
        canvas.label((Letter(letter),), spots)


def _member(canvas: Canvas, centre: complex, clockwise: bool) -> None:
    canvas.line([centre - 8, centre + 8], THICK)
    for way, near, far in ((LEFT, "A", "B"), (RIGHT, "B", "A")):
        end = centre + 8 * way
        curved_arrow(canvas, end, way, not clockwise, 3.2)
        moment, rotation = Script(Letter("M"), Letter(near + far)), Script(Letter("θ"), Letter(near))
        canvas.label((row(moment, Sign(","), rotation),), [(end + 3.6j, UP)], size=0.92)
        canvas.label((near,), [(end - 3 * way, DOWN)], size=0.92)
