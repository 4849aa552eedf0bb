"""A document with every kind of block, and with all that strains a page."""

import shutil

import pytest

from classical.report.blocks import (
    Blanks,
    Bullets,
    Document,
    Equations,
    Figure,
    Figures,
    Heading,
    Line,
    PageBreak,
    Paragraph,
    Table,
)
from classical.report.figures.shapes import Disc, Drawing, Label, Path
from classical.report.maths.nodes import Digits, Fenced, Letter, Matrix, Over, Root, Script, Sign, Word, row
from classical.report.maths.signs import ROLES
from classical.report.text import Strong

TYPED = 'R&D 50% $5 #1 a_b c\\d <b> {e} ~f ^g *h* [i] @j "k" `l` --m |n| // Müller é'
GREEK = "αβΔ"
FOREIGN = "Жук 梁 Nguyễn ½ m² ≤ ⅜"
EQUALS, PLUS, MINUS = Sign("="), Sign("+"), Sign("−")
EI, L = Letter("EI"), Letter("L")


def needs(program):
    return pytest.mark.skipif(shutil.which(program) is None, reason=f"{program} is not installed")


def named(letter, below):
    return Script(Letter(letter), Letter(below))


def power(base, exponent):
    return Script(base, None, Digits(str(exponent)))


def long_sum(count):
    terms = [row(Over(Digits(str(1001 + 37 * n)), Digits("21")), EI, named("θ", f"N{n}")) for n in range(count)]
    return row(*[part for n, term in enumerate(terms) for part in (MINUS if n % 3 else PLUS, term)][1:])


def matrix(size, entry):
    return Matrix(tuple(tuple(entry(i, j) for j in range(size)) for i in range(size)))


def portal(width=70.0):
    frame = Path(((8, 5), (8, 32), (width - 8, 32), (width - 8, 5)), width=0.6)
    labels = (Label((width / 2, 36), (named("M", "AB"), " kN·m")), Label((width / 2, 15), ("A&B_1",)))
    return Drawing(width, 40, (frame, Disc((8, 5), 1), *labels))


def table(columns, rows):
    header = (("Joint",), *((named("M", f"C{n}"),) for n in range(1, columns)))
    body = tuple(
        ((f"row{r}",), *((row(MINUS, Digits(f"{r + 100}{c:02}.25")),) for c in range(1, columns))) for r in range(rows)
    )
    return Table(header, body, rules=(rows - 1,))


def small():
    moment = row(Script(Word("FEM"), Letter("BC")), EQUALS, MINUS, Over(row(Letter("w"), power(L, 2)), Digits("12")))
    result = row(moment, Sign("≈"), MINUS, Digits("1009,5"), Word("kgf·m", spaced=True), Sign("↻"))
    bracket = Fenced(row(Digits("2"), named("θ", "B"), MINUS, Over(row(Digits("3"), Letter("Δ")), Root(Digits("2")))))
    member = row(
        named("M", "AB"), EQUALS, Over(row(Digits("2"), EI), L), bracket, PLUS, Over(Digits("3"), Digits("8")), EI
    )
    integral = row(Script(Sign("∫"), Digits("0"), L), Fenced(row(Letter("x"), MINUS, Letter("a")), "⟨⟩"), Letter("dx"))
    blocks = (
        Heading(("The problem",), 1),
        Figure(portal(), ("The frame, with ", named("θ", "B"), " unknown.")),
        Bullets((("Members do not stretch.",), (Strong(("Signs:",)), " clockwise is positive."))),
        Heading(("Solution",), 1),
        Heading(("Fixed-end moments",)),
        Paragraph(("BC carries a uniform load, so ", result, ". The columns carry none, and have no such moments.")),
        Equations((Line(result), Line(member, "1"), Line(row(named("D", "i"), EQUALS, integral)))),
        Heading(("Joint ", Letter("B"))),
        table(4, 3),
        Figures(
            (
                Figure(portal(48), ("Sway.",)),
                Figure(portal(48)),
                Figure(portal(48), ("Moments, drawn on the side in tension.",)),
            )
        ),
        Heading(("Results",), 1),
        Heading(("Reactions",)),
        Blanks(((named("V", "A"), " ="), ("Name:",))),
    )
    return Document("Portal frame", blocks, "Slope-deflection method", labels={"figure": "Figure"})


def strained():
    typed = (TYPED, " ", GREEK, " ", FOREIGN)
    name = Script(Letter("M"), Letter('A&B_%#$<>{}\\"Жé'))
    stiffness = matrix(12, lambda i, j: Over(row(Digits(str(12 + i * j)), EI), power(L, 3)))
    numbers = matrix(12, lambda i, j: row(MINUS, Digits(f"{i + 10}{j + 10}56.78")))
    unknowns = Matrix(tuple((named("d", str(n)),) for n in range(12)), "{}")
    prose = ("A long remark that has to wrap inside its cell, since it is far wider than the page allows. " * 2,)
    blocks = (
        *small().blocks,
        PageBreak(),
        Heading(typed, 1),
        Paragraph(typed),
        Paragraph(("1. Not a list; ", "W" * 120, " and ", long_sum(14), ".")),
        Bullets((("[not an option]",), ("- not nested",), (name,))),
        Table((typed, (name,)), ((("[a]",), ("*",)), (("* b",), typed))),
        Heading(("Long equations",)),
        Equations(
            (Line(row(named("M", "AB"), EQUALS, long_sum(16), EQUALS, long_sum(3)), "2"), Line(row(name, EQUALS, L)))
        ),
        Equations((Line(row(long_sum(9), EQUALS, Digits("0")), "3"), Line(Over(long_sum(14), Fenced(long_sum(2)))))),
        Heading(("Matrices",), 3),
        Equations((Line(row(stiffness, unknowns, EQUALS, unknowns), "4"),)),
        Equations((Line(row(Letter("K"), EQUALS, numbers)),)),
        Heading(("Wide tables",)),
        table(14, 4),
        table(9, 2),
        Table((("Segment",), ("Moment",), ("Remark",)), ((("AB",), (long_sum(9),), prose),), "lll"),
        Heading(("A long table",)),
        table(5, 120),
        Figure(portal(160), typed),
    )
    return Document(f"{TYPED} {GREEK}", blocks, FOREIGN, labels={"figure": "Figure"})


def every_character():
    codes = [*range(1, 0x250), *range(0x2F0, 0x420), *range(0x2000, 0x2230), 0x1F600, 0xFEFF]
    runs = ["".join(map(chr, codes[start : start + 8])) for start in range(0, len(codes), 8)]
    lines = [row(Script(Letter(run[:4]), Word(run[4:]))) for run in runs]
    lines += [row(Letter("a"), Sign(sign), Script(Letter("b"), None, Sign(sign))) for sign in ROLES]
    blocks = (Paragraph((" ".join(runs),)), Equations(tuple(map(Line, lines))), Paragraph(("The end",)))
    return Document("All", blocks)
