"""A Word file. Pandoc turns LaTeX into Word's own equations and packs the file; the layouts give all the rest."""

import json
import re
import subprocess
from base64 import b64encode
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from classical.errors import OutputError
from classical.report.blocks import Document
from classical.report.figures.shapes import Drawing
from classical.report.formats.extra import require
from classical.report.formats.layouts import fill
from classical.report.formats.page import Fields, Printer, page
from classical.report.formats.pdf import png
from classical.report.formats.ruler import PAPER
from classical.report.formats.spelling import inline_parts, printable
from classical.report.formats.word_blocks import Node, node, word_blocks
from classical.report.formats.word_maths import is_plain, word_latex, word_width
from classical.report.maths.plain import plain
from classical.report.text import Strong, Text

_RULER = replace(PAPER, line=37, inline=word_width, smallest_table=0.84, smallest_matrix=1.0, aligns=False)
_FOOTER = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/footer"
_FOOTER_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.footer+xml"


def build(document: Document, templates: Path | None = None) -> bytes:
    fields = page(document, Printer(_inlines, word_latex, _image, _RULER))
    meta = {key: node("MetaInlines", fields[key]) for key in ("title", "subtitle") if fields[key]}
    tree = {"pandoc-api-version": [1, 23], "meta": meta, "blocks": word_blocks(fields["blocks"])}
    return _restyled(_pandoc(tree), {"language": fields["language"]}, templates)


def _inlines(text: Text) -> list[Node]:
    found = []
    for part in text:
        if isinstance(part, str):
            found.append(node("Str", printable(part)))
        elif isinstance(part, Strong):
            found.append(node("Strong", _inlines(part.text)))
        elif is_plain(part):
            found.append(node("Str", printable(plain(part))))
        else:
            formulas = [
                node("Math", [{"t": "InlineMath"}, word_latex(piece, True)]) for piece in inline_parts(part, 24)
            ]
            found += [inline for formula in formulas for inline in (node("Str", " "), formula)][1:]
    return found


def _image(drawing: Drawing) -> Node:
    size = [["width", f"{drawing.width:.1f}mm"], ["height", f"{drawing.height:.1f}mm"]]
    address = "data:image/png;base64," + b64encode(png(drawing, 300)).decode()
    return node("Image", [["", [], size], [], [address, ""]])


def _pandoc(tree: dict[str, Any]) -> bytes:
    """Pandoc only warns of a formula that it cannot read, and prints its source instead. That is a failure here."""
    try:
        command = [require("pypandoc").get_pandoc_path(), "-f", "json", "-t", "docx", "--fail-if-warnings", "-o", "-"]
        done = subprocess.run(command, input=json.dumps(tree).encode(), capture_output=True, check=False)
    except OSError as error:
        raise OutputError(f"cannot run pandoc, which writes Word files: {error}") from None
    if done.returncode:
        raise OutputError(f"pandoc cannot write the Word file: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout


def _restyled(package: bytes, fields: Fields, templates: Path | None) -> bytes:
    """With the project's styles, paper size and page numbers, and with equations at the left."""
    with ZipFile(BytesIO(package)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}

    def change(name: str, pattern: str, new: str) -> None:
        parts[name] = re.sub(pattern, lambda _: new, parts[name].decode(), flags=re.S).encode()

    parts["word/styles.xml"] = fill("word-styles.xml", fields, templates).encode()
    parts["word/footer1.xml"] = fill("word-footer.xml", fields, templates).encode()
    change("word/document.xml", r"<w:sectPr\s*/>|<w:sectPr>.*?</w:sectPr>", fill("word-page.xml", fields, templates))
    change("word/document.xml", r'<m:jc m:val="center"\s*/>', '<m:jc m:val="left"/>')
    relation = f'<Relationship Id="footer" Type="{_FOOTER}" Target="footer1.xml"/>'
    change("word/_rels/document.xml.rels", "(?=</Relationships>)", relation)
    change(
        "[Content_Types].xml", "(?=</Types>)", f'<Override PartName="/word/footer1.xml" ContentType="{_FOOTER_TYPE}"/>'
    )
    change("docProps/core.xml", r"<dcterms:created.*</dcterms:modified>", "")  # so the same problem gives the same file
    packed = BytesIO()
    with ZipFile(packed, "w") as archive:
        for name, data in parts.items():
            archive.writestr(ZipInfo(name), data, ZIP_DEFLATED)
    return packed.getvalue()
