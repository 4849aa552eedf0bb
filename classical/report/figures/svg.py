"""A drawing as SVG."""

from html import escape
from itertools import groupby

from classical.report.figures.lettering import BASELINE, runs
from classical.report.figures.shapes import DASH, GREY_LINE, SHADES, Disc, Drawing, Fill, Label, Path, spell

# Typst carries the first, so a PDF needs no font installed.
_FONTS = "'New Computer Modern','Latin Modern Roman','Times New Roman','Liberation Serif',serif"
# Latin Modern's middle dot is as wide as a letter, which would pull kN·m apart.
_DOT = """<tspan font-family="'Libertinus Serif','Times New Roman',serif">·</tspan>"""


def svg(drawing: Drawing) -> str:
    width, height = spell(drawing.width), spell(drawing.height)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}"'
        f' font-family="{_FONTS}" text-anchor="middle" text-rendering="geometricPrecision"'
        ' stroke-linecap="round" stroke-linejoin="round">',
        f'<rect width="{width}" height="{height}" fill="#fff"/>',
    ]
    for shape in drawing.shapes:
        if isinstance(shape, Path):
            lines.append(_path(shape, drawing.height))
        elif isinstance(shape, Disc):
            lines.append(_disc(shape, drawing.height))
        else:
            lines.append(_label(shape, drawing.height))
    return "\n".join([*lines, "</svg>"])


def _path(path: Path, top: float) -> str:
    points = " ".join(f"{spell(x)},{spell(top - y)}" for x, y in path.points)
    dashes = f' stroke-dasharray="{DASH[0]} {DASH[1]}"' if path.dashed else ""
    paint = _paint(path.fill, path.width, GREY_LINE if path.grey else 100)
    return f'<path d="M{points}{"Z" if path.closed else ""}" {paint}{dashes}/>'


def _disc(disc: Disc, top: float) -> str:
    x, y = disc.centre
    return f'<circle cx="{spell(x)}" cy="{spell(top - y)}" r="{spell(disc.radius)}" {_paint(disc.fill, disc.width)}/>'


def _paint(fill: Fill, width: float, ink: int = 100) -> str:
    stroke = f' stroke="{_grey(ink)}" stroke-width="{spell(width)}"' if width else ""
    return f'fill="{"none" if fill == "none" else _grey(SHADES[fill])}"{stroke}'


def _grey(ink: int) -> str:
    return "#" + f"{round(255 * (1 - ink / 100)):02x}" * 3


def _label(label: Label, top: float) -> str:
    spans, level, leaning = [], 0.0, False
    for (italic, bold, size, rise), group in groupby(runs(label.text), key=lambda run: run[1:]):
        # Every renderer knows dy; not every one knows baseline-shift.
        style = (
            (' font-style="italic"' if italic else "")
            + (' font-weight="bold"' if bold else "")
            + (f' font-size="{spell(label.size * size)}"' if size != 1 else "")
            + (f' dy="{spell((level - rise) * label.size)}"' if rise != level else "")
            + (f' dx="{spell(0.08 * label.size)}"' if leaning and rise > level else "")
        )
        text = escape("".join(c if c >= " " else " " for run in group for c in run.text), quote=False).replace(
            "·", _DOT
        )
        spans.append(f"<tspan{style}>{text}</tspan>" if style else text)
        level, leaning = rise, italic
    x, y = spell(label.centre[0]), spell(top - label.centre[1] + BASELINE * label.size)
    return f'<text x="{x}" y="{y}" font-size="{spell(label.size)}" xml:space="preserve">{"".join(spans)}</text>'
