import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from classical.report.blocks import Document, Paragraph
from classical.report.formats import render, save
from classical.report.formats.html import html_fragment
from tests.documents import GREEK, TYPED, needs, small, strained

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        flags = FLAGS + ["--no-sandbox"] * (os.geteuid() == 0)
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=flags)


def opened(browser, document, folder, **options):
    save(document, folder / "a.html")
    page = browser.new_page(**options)
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto((folder / "a.html").as_uri())
    assert fetched == [page.url]
    return page


def steps(page):
    return page.locator("h3:visible").count()


@needs("chromium")
def test_steps_are_revealed_one_at_a_time_and_all_print(browser, tmp_path):
    page = opened(browser, small(), tmp_path)
    assert steps(page) == 3
    page.get_by_text("Step by step").click()
    assert (steps(page), page.locator("svg:visible").count()) == (0, 1)
    page.get_by_text("Next step").click()
    assert steps(page) == 1
    page.emulate_media(media="print")
    assert (steps(page), page.locator("button:visible").count()) == (3, 0)
    page.emulate_media(media="screen")
    page.get_by_text("Show all").click()
    assert steps(page) == 3


@needs("chromium")
def test_with_no_script_everything_shows(browser, tmp_path):
    page = opened(browser, small(), tmp_path, java_script_enabled=False)
    assert (steps(page), page.locator("button:visible").count()) == (3, 0)


@needs("chromium")
def test_a_phone_does_not_scroll_sideways_and_paper_cuts_nothing_off(browser, tmp_path):
    page = opened(browser, strained(), tmp_path, viewport={"width": 360, "height": 700})
    assert page.title() == page.inner_text("h1") == f"{TYPED} {GREEK}"
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 605, "height": 900})  # 160 mm
    assert page.evaluate("document.documentElement.scrollWidth") == 605


def test_a_fragment_has_no_script_and_no_page_around_it():
    fragment = render(small(), "html", fragment=True)
    assert "<math" in fragment
    assert not any(tag in fragment for tag in ("<script", "<html", "<body", "<button"))


def test_a_question_bank_gets_latex_and_images():
    fragment = html_fragment(small(), lambda drawing: f"@@PLUGINFILE@@/{drawing.width:.0f}.png")
    assert r"\(\theta_{B}\)" in fragment
    assert '<img src="@@PLUGINFILE@@/70.png"' in fragment
    assert not any(tag in fragment for tag in ("<math", "<svg", "<style", "<script"))


def test_typed_delimiters_do_not_become_mathematics():
    fragment = html_fragment(Document("", (Paragraph((r"\(a\) $$b$$",)),)), str)
    assert r"\(" not in fragment
    assert "$$" not in fragment
