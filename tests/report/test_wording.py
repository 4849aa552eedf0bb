from importlib.resources import files

import pytest
import yaml

from classical.errors import InputError
from classical.exact import Exact
from classical.exact.formula import Name
from classical.mechanics.phrase import Phrase
from classical.report import wording
from classical.report.maths.nodes import Letter
from classical.report.notation import Notation
from classical.report.text import Strong


def phrases(language):
    text = (files("classical.templates") / "wording" / f"{language}.yaml").read_text(encoding="utf-8")
    sections = yaml.load(text, yaml.BaseLoader)
    return {f"{name}.{key}": entry for name, section in sections.items() for key, entry in section.items()}


@pytest.mark.parametrize("language", [language for language in wording.languages() if language != "en"])
def test_every_language_has_the_english_keys_and_gaps(language):
    english, other = phrases("en"), phrases(language)
    assert english.keys() == other.keys()
    gaps = [{key: wording.gaps(entry) - {"count"} for key, entry in each.items()} for each in (english, other)]
    assert gaps[0] == gaps[1]


@pytest.mark.parametrize("language", wording.languages())
def test_every_phrase_can_be_said(language):
    notation = Notation(language)
    for key, entry in phrases(language).items():
        for count in (1, 2):
            said = notation.plain(Phrase(key, **dict.fromkeys(wording.gaps(entry), "…") | {"count": count}))
            assert not set(said) & set("${}"), key


ENGLISH = """
language: {decimal_mark: ".", and: and, separator: ", ", number_separator: ", "}
demo:
  plain: "See {what}."
  strong: "**Joint {joint}.** So $M = 0.5$."
  bars: {one: one bar, other: "{count} bars"}
"""


@pytest.fixture
def speaking(tmp_path, monkeypatch):
    """A notation over a small English wording, with a user's own file on top."""
    (tmp_path / "en.yaml").write_text(ENGLISH)
    (tmp_path / "own" / "wording").mkdir(parents=True)
    monkeypatch.setattr(wording, "_SHIPPED", tmp_path)

    def build(language="en", own=""):
        (tmp_path / "own" / "wording" / f"{language}.yaml").write_text(own)
        return Notation(language, templates=tmp_path / "own")

    return build


@pytest.mark.parametrize(
    ("what", "text"),
    [
        ("$x_1$ **{what}**", "See $x_1$ **{what}**."),
        (-3, "See −3."),
        (Exact(1, 2), "See ½."),
        (Name("theta", "B") * 2, "See θ_B·2."),
        (Phrase("demo.bars", count=1), "See one bar."),
        (Phrase("demo.bars", count=4), "See 4 bars."),
        (["A"], "See A."),
        (["A", "B"], "See A and B."),
        (["A", Name("X", "1"), ("bar ", Letter("C"))], "See A, X₁ and bar C."),
    ],
)
def test_what_fills_a_gap(speaking, what, text):
    assert speaking().plain(Phrase("demo.plain", what=what)) == text


def test_strong_text_may_hold_a_gap(speaking):
    assert speaking().say(Phrase("demo.strong", joint="B"))[0] == Strong(("Joint ", "B", "."))


def test_a_new_language_falls_back_to_english(speaking):
    dutch = speaking(
        "nl", 'language: {decimal_mark: ",", and: en, number_separator: "; "}\ndemo: {plain: "Zie {what}."}'
    )
    assert dutch.plain(Phrase("demo.plain", what=[Exact(3, 2), Exact(5, 2), Exact(3)])) == "Zie 1,5; 2,5 en 3."
    assert dutch.plain(Phrase("demo.strong", joint="B")) == "Joint B. So M = 0,5."


def test_a_user_changes_one_phrase(speaking):
    section = speaking(own="demo: {plain: Look.}").section("demo")
    assert (section["plain"], section["bars"]) == ("Look.", "{count} bars")


def test_an_unknown_language_is_refused():
    with pytest.raises(InputError, match=r"'fr'.*en, id"):
        Notation("fr")


@pytest.mark.parametrize(
    ("own", "cause"),
    [
        ("demo: [", "cannot be read"),
        ("- demo", "holds sections"),
        ("demo: {plian: x}", "did you mean 'plain'"),
        ("demo: {plain: [x]}", "a phrase is text"),
        ("demo: {bars: {one: x}}", "a phrase is text"),
        ("demo: {plain: 5 $}", "no partner"),
        ("demo: {plain: '**x'}", "no partner"),
        ("demo: {plain: $(x$}", "is missing"),
        ("demo: {plain: '{who}'}", "nothing fills the gap {who}"),
    ],
)
def test_a_faulty_file_is_refused_with_its_name(speaking, own, cause):
    with pytest.raises(InputError) as refusal:
        speaking(own=own)
    assert "en.yaml" in str(refusal.value)
    assert cause in str(refusal.value)
