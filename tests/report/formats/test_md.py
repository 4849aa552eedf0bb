import html
import re
from urllib.parse import unquote

import pypandoc

from classical.report.blocks import Document, Paragraph, Table
from classical.report.formats import render, save
from classical.report.maths.nodes import Fenced, Letter, Sign, row
from classical.report.text import Strong
from tests.documents import TYPED, small


def rendered(*blocks):
    """By an independent reader of GitHub's Markdown."""
    options = ["--mathml", "--wrap=none", "--fail-if-warnings"]
    return pypandoc.convert_text(render(Document("", blocks), "md"), "html", "gfm", extra_args=options)


def test_typed_text_stays_text():
    typed = [TYPED, "1. one", "- two", "+ three", "> four", "# five", "&amp; :smile: $a$ and $b$", "---", "![a](b)"]
    paragraphs = re.findall("<p>(.*)</p>", rendered(*(Paragraph((text,)) for text in typed)))
    assert [html.unescape(re.sub("</?span>", "", paragraph)) for paragraph in paragraphs] == typed


def test_bars_do_not_split_a_cell():
    cell = ("a|b ", row(Fenced(Letter("x"), "||"), Sign("<"), Letter("L")))
    page = rendered(Table((("A",), ("B",)), ((cell, ("last",)),)))
    assert (page.count("<td"), page.count("<math"), "last" in page) == (2, 1, True)


def test_every_equation_is_read_as_mathematics():
    assert rendered(*small().blocks).count('<math display="block"') == 1


def test_figures_are_saved_beside_the_file(tmp_path):
    save(small(), tmp_path / "my (first) frame.md")
    links = re.findall(r"!\[.*?\]\((.*?)\)", (tmp_path / "my (first) frame.md").read_text(encoding="utf-8"))
    assert len(links) == 4
    assert all((tmp_path / unquote(link)).read_text(encoding="utf-8").startswith("<svg") for link in links)


def test_with_no_folder_figures_are_embedded():
    assert re.findall(r"!\[.*?\]\((.{10})", render(small(), "md")) == ["data:image"] * 4


def test_a_formula_stands_where_github_looks_for_one():
    x, y = Letter("x"), Letter("y")
    source = render(Document("", (Paragraph((Strong(("At ", x)), " (", y, ") a-", x, y, "b.")),)), "md")
    assert source.strip() == "<b>At </b> $`x`$ ($`y`$) a- $`x`$ $`y`$ b."
