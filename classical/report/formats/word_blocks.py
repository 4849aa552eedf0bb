"""Blocks as pandoc's tree. Tables are framed in Word's own XML, since pandoc's have no rules or widths to set."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from classical.report.formats.page import Fields

Node = dict[str, Any]

_LINE = 9070  # 160 mm, in twentieths of a point
_EM = 200  # of a table's 10 point type
_TAG_GAP = "\N{NO-BREAK SPACE}" * 8
_ALIGNED = {"l": "Cell Left", "c": "Cell Centre", "r": "Cell Right"}


def node(kind: str, content: Any) -> Node:
    return {"t": kind, "c": content}


def word_blocks(blocks: list[Fields]) -> list[Node]:
    following = [block["kind"] for block in blocks[1:]]
    return [part for block, kind in zip_longest(blocks, following) for part in _block(block, kind)]


def _block(block: Fields, following: str | None) -> Iterator[Node]:
    match block["kind"]:
        case "heading":
            number = [node("Str", f"{block['number']}. ")] if block["number"] else []
            yield node("Header", [block["level"], ["", [], []], number + block["text"]])
        case "paragraph":
            yield _styled("Lead In" if following in ("equations", "table", "bullets") else "Body Text", block["text"])
        case "bullets":
            yield node("BulletList", [[node("Plain", entry)] for entry in block["entries"]])
        case "blanks":
            yield from (_styled("Blank", [*entry, node("Str", " " + "_" * 28)]) for entry in block["entries"])
        case "equations":
            yield from map(_equation, block["lines"])
        case "table":
            yield from _table(block)
        case "figures":
            yield from _figures(block["entries"])
        case "break":
            yield _raw('<w:p><w:r><w:br w:type="page"/></w:r></w:p>')


def _styled(style: str, inlines: list[Node]) -> Node:
    # Pandoc drops an empty paragraph, but Word needs one in every cell.
    return node("Div", [["", [], [["custom-style", style]]], [node("Para", inlines or [node("Str", " ")])]])


def _raw(xml: str) -> Node:
    return node("RawBlock", ["openxml", xml])


def _equation(line: Fields) -> Node:
    tag = f"\\text{{{_TAG_GAP}({line['tag'][0]['c']})}}" if line["tag"] else ""
    style = "Equation Continued" if line["indented"] else "Equation"
    return _styled(style, [node("Math", [{"t": "DisplayMath"}, line["right"] + tag])])


def _table(table: Fields) -> Iterator[Node]:
    size = min(_EM * (1.25 if table["roomy"] else 1.1), _LINE / sum(table["widths"]))
    rows = [(table["header"], "<w:tblHeader/>", "bottom")] if table["header"] else []
    rows += [(row["cells"], "", "top" if row["ruled"] else "") for row in table["rows"]]
    yield _opening("Table", [width * size for width in table["widths"]])
    for cells, repeat, side in rows:
        rule = f'<w:tcBorders><w:{side} w:val="single" w:sz="4" w:color="000000"/></w:tcBorders>' if side else ""
        yield _raw(f"<w:tr><w:trPr><w:cantSplit/>{repeat}</w:trPr>")
        for lines, align in zip(cells, table["align"], strict=True):
            style = _ALIGNED[align] + ("" if table["long"] else " Kept")
            yield from _cell([_styled(style, line) for line in lines], rule)
        yield _raw("</w:tr>")
    yield _closing()


def _figures(figures: list[Fields]) -> Iterator[Node]:
    """Pictures in one row and captions in the next, so that the captions start level."""
    yield _opening("TableNormal", [figure["share"] * _LINE for figure in figures])
    yield _raw("<w:tr><w:trPr><w:cantSplit/></w:trPr>")
    for figure in figures:
        yield from _cell([_styled("Figure", [figure["picture"]])], '<w:vAlign w:val="bottom"/>')
    if any(figure["caption"] for figure in figures):
        yield _raw("</w:tr><w:tr><w:trPr><w:cantSplit/></w:trPr>")
        for figure in figures:
            yield from _cell([_styled("Caption", figure["caption"])], "")
    yield _raw("</w:tr>")
    yield _closing()


def _opening(style: str, widths: list[float]) -> Node:
    grid = "".join(f'<w:gridCol w:w="{width:.0f}"/>' for width in widths)
    return _raw(
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(widths):.0f}" w:type="dxa"/>'
        f'<w:jc w:val="center"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
    )


def _cell(paragraphs: list[Node], properties: str) -> list[Node]:
    return [_raw(f"<w:tc><w:tcPr>{properties}</w:tcPr>"), *paragraphs, _raw("</w:tc>")]


def _closing() -> Node:
    """Word joins two tables that have no paragraph between them."""
    return _raw('</w:tbl><w:p><w:pPr><w:pStyle w:val="AfterTable"/></w:pPr></w:p>')
