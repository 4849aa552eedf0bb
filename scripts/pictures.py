"""Draws the pictures of the README and the manual: `python scripts/pictures.py`, with the `documents` extra."""

from pathlib import Path
from tempfile import TemporaryDirectory

import typst

import classical
from classical.report.figures.arrows import arrow, curved_arrow
from classical.report.figures.canvas import FULL, THICK, THIN, Canvas
from classical.report.figures.placement import fan
from classical.report.figures.shapes import Drawing
from classical.report.figures.signs import sign_key
from classical.report.figures.svg import svg
from classical.report.maths.nodes import Letter

ROOT = Path(__file__).parents[1]
PICTURES = ROOT / "docs" / "pictures"

# The first two pages of the PDF side by side, without most of their margins.
SPREAD = """
#set page(width: auto, height: auto, margin: 1pt)
#let sheet(number) = box(width: 176mm, height: 261mm, clip: true, stroke: 0.6pt + luma(170),
  place(dx: -17mm, dy: -14mm, box(width: 210mm, height: 297mm, image("solution.pdf", page: number))))
#stack(dir: ltr, spacing: 3mm, sheet(1), sheet(2))
"""


def first_pages() -> bytes:
    """Of the README's problem, as the README's command writes them."""
    with TemporaryDirectory() as folder:
        classical.solve(classical.load(ROOT / "examples" / "portal-sway.yaml")).save(Path(folder, "solution.pdf"))
        return typst.compile(SPREAD.encode(), root=folder, format="png", ppi=120)


def member_axes() -> Drawing:
    """A sloping member, its local axes, and the positive actions on its ends."""
    canvas, along = Canvas(FULL), (12 + 5j) / 13
    across, length = along * 1j, 70
    canvas.line([0, length * along], THICK)
    origin = length * 0.42 * along + 4 * across
    for way, letter in ((along, "x"), (across, "y")):
        arrow(canvas, origin, origin + 10 * way, THIN, 1.9)
        canvas.label(("local ", Letter(letter)), fan(origin + 10 * way, way))
    for name, end, outwards in (("start", 0, -along), ("end", length * along, along)):
        middle = end + 10.5 * outwards
        arrow(canvas, middle - 4.5 * along, middle + 4.5 * along)
        canvas.label((f"{name}.fx",), fan(middle + 4.5 * outwards, outwards))
        arrow(canvas, end - 14 * across, end - 5 * across)
        canvas.label((f"{name}.fy",), fan(end - 14 * across, -across))
        canvas.label((f"{name}.mz",), curved_arrow(canvas, end, across, True, 4, 1.2))
    return canvas.drawing()


def figures() -> dict[str, str]:
    return {"signs.svg": svg(sign_key(None, small=False)) + "\n", "member-axes.svg": svg(member_axes()) + "\n"}


if __name__ == "__main__":
    (PICTURES / "portal-sway.png").write_bytes(first_pages())
    for name, text in figures().items():
        (PICTURES / name).write_text(text, encoding="utf-8")
