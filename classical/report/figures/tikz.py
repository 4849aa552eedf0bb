"""A drawing as a TikZ picture."""

from classical.report.figures.lettering import BASELINE
from classical.report.figures.shapes import DASH, GREY_LINE, SHADES, Disc, Drawing, Fill, Label, Path, Point, spell
from classical.report.maths.latex import latex
from classical.report.maths.nodes import Word
from classical.report.text import Strong, Text

_POINTS_PER_MM = 72.27 / 25.4


def tikz(drawing: Drawing) -> str:
    lines = [
        r"\begin{tikzpicture}[x=1mm,y=1mm,line cap=round,line join=round,inner sep=0pt,anchor=base,",
        # Labels are scaled from ten points, because smaller fonts are cut wider and would outgrow their places.
        r"font=\fontsize{10}{10}\selectfont]",
        rf"\useasboundingbox (0,0) rectangle {_point((drawing.width, drawing.height))};",
    ]
    for shape in drawing.shapes:
        if isinstance(shape, Path):
            lines.append(_path(shape))
        elif isinstance(shape, Disc):
            paint = ",".join(_paint(shape.fill, shape.width))
            lines.append(rf"\path[{paint}] {_point(shape.centre)} circle[radius={spell(shape.radius)}];")
        else:
            lines.append(_label(shape))
    return "\n".join([*lines, r"\end{tikzpicture}"])


def _path(path: Path) -> str:
    options = _paint(path.fill, path.width, GREY_LINE if path.grey else 100)
    if path.dashed:
        options.append(f"dash pattern=on {DASH[0]}mm off {DASH[1]}mm")
    # TeX reads a line at a time, into a buffer that a long curve could overflow.
    points = "--".join(_point(point) + ("\n" if index % 8 == 7 else "") for index, point in enumerate(path.points))
    return rf"\path[{','.join(options)}] {points}{'--cycle' if path.closed else ''};"


def _paint(fill: Fill, width: float, ink: int = 100) -> list[str]:
    options = ["draw" if ink == 100 else f"draw=black!{ink}", f"line width={spell(width)}mm"] if width else []
    return options if fill == "none" else [*options, f"fill=black!{SHADES[fill]}"]


def _label(label: Label) -> str:
    x, y = label.centre
    scale = label.size * _POINTS_PER_MM / 10
    return rf"\node[scale={scale:.3f}] at {_point((x, y - BASELINE * label.size))} {{{_text(label.text)}}};"


def _text(text: Text) -> str:
    parts = []
    for part in text:
        if isinstance(part, Strong):
            parts.append(rf"\textbf{{{_text(part.text)}}}")
        elif inside := latex(Word(part) if isinstance(part, str) else part, inline=True):
            parts.append(f"${inside}$")
    return "".join(parts)


def _point(point: Point) -> str:
    return f"({spell(point[0])},{spell(point[1])})"
