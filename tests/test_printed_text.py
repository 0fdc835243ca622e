"""What a user writes reaches the PDF as text, or is reported."""

import json
import re
import unicodedata

import openpyxl
import pdfplumber
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relbook.document.blocks import Formula, Grid, GridCell, Heading, Listing, Paragraph, Span
from relbook.document.mathml import Math, row
from relbook.explain.context import DocumentContext
from relbook.explain.task import Explained
from relbook.publish.lessons import Item
from relbook.render.pdf.choice import TYPST
from relbook.render.pdf.printer import print_pdf
from support import NO_COURSE, pdf_text, relbook, write

PUMP = "kind: availability\ngiven: {mtbf: 360, mttr: 24}\nvary: auto\n"
MARKUP = [
    *(
        '#read("/etc/passwd")',
        '#import "@preview/a:1.0.0"',
        '");panic("',
        "\\u{41}",
        "//",
        "/*",
        "<a>",
        "@a",
        "--",
        "...",
    ),
    *"\\\"'#$*_`~=+-/[]{}()<>&;,:^",
    *("{{ 7 }}", "&amp;", "ї", "қ", "ő", "x"),
]


def letters(text):
    return re.sub(r"\s", "", unicodedata.normalize("NFKD", text))


@settings(max_examples=60)
@given(st.lists(st.sampled_from(MARKUP), min_size=1, max_size=4).map("".join))
def test_any_text_is_printed_as_it_is_in_every_place(text):
    marked = f"ы{text}ы"
    words = (marked,)
    maths = row(Math("mi", "ы"), *(Math("mo", sign) for sign in text), Math("mtext", "ы"), Math("mtext", marked))
    blocks = [
        Paragraph((marked, Span("strong", words), Span("code", words), Span("link", words, f"https://a.b/{text}"))),
        Heading(words, 2),
        Listing([[Paragraph(words, lead=marked)]]),
        Grid(marked, words, [[GridCell(words, "head")]], [[GridCell(words, "text")]], [words]),
        Formula(maths, words, marked),
    ]
    pdf = print_pdf("tasks", DocumentContext("ru", NO_COURSE), TYPST, items=[Item(marked, Explained(words, blocks))])
    assert letters(pdf_text(pdf)).count(letters(marked)) == 18


TEX = [
    r"\binom{n}{k} \sqrt[3]{x} \vec{a} \hat{b} \tilde{c} \dot{d} \overline{AB} f''(t) \mathbb{R} \mathbf{v}",
    r"\begin{cases} 1, & t < 0 \quad \\ e^{-t}, & t \ge 0 \end{cases}",
    r"\begin{pmatrix} a & \\ & d \end{pmatrix} \left. \frac{}{} \right| {}^{2}_{1}x",
    r"\lim_{t \to \infty} \int_0^t \sum\limits_{i=1}^{n} \underbrace{a+b}_{c} \overset{?}{=} \max_i |x_i|",
    r"\frac{" + "+".join(f"a_{{{n}}}" for n in range(60)) + "}{2}",
    r"\text{" + "долгий " * 30 + "}",
]


@pytest.mark.parametrize("tex", TEX, ids=range(len(TEX)))
def test_tex_is_set_in_a_line_a_heading_and_a_display(tmp_path, tex):
    theory = f"### Ю ${tex}$\n\nЮ ${tex}$ Ю\n\n$${tex}$$\n\nЮ{'ж' * 200}"
    write(tmp_path, {"course.yaml": "languages: [en]\nappendix: no\n", "1/theory.md": theory, "1/a.yaml": PUMP})
    relbook("build", tmp_path, "-o", tmp_path / "_site")
    _, heading, line, display, _ = letters(pdf_text(tmp_path / "_site/en/1/1-handout.pdf")).split("Ю")
    typed = re.sub(r"\\(begin|end)\{\w+\}|\\[a-z]+", "", tex)
    for printed in (heading, line, display):
        assert all(printed.count(letter) >= typed.count(letter) for letter in letters(typed) if letter.isalnum())
    with pdfplumber.open(tmp_path / "_site/en/1/1-handout.pdf") as pdf:
        assert max(char["x1"] for page in pdf.pages for char in page.chars) < 543  # the right margin


@pytest.mark.parametrize("command", ["build", "check"])
def test_a_character_that_no_font_has_is_reported_wherever_it_was_typed(course, tmp_path, command):
    files = {
        "01-first/set.yaml": f"# 漢 in a comment\n{PUMP}statement: |\n  One.\n  Two 漢.\n",
        "02-second/theory.md": "Fine: ә ў ≈ ✓.\n\n\uf06c from Word's Symbol font, and 漢.\n",
    }
    output = ("-o", tmp_path / "site") if command == "build" else ()
    lines = relbook(command, write(course, files), *output, code=1).err.splitlines()
    found = {re.search(r"(\w+\.\w+:\d+): .*(U\+\w+)", line).groups() for line in lines}
    assert found == {("set.yaml:7", "U+6F22"), ("theory.md:3", "U+6F22"), ("theory.md:3", "U+F06C")}


def test_such_a_character_in_a_class_list_is_reported_with_its_row(tmp_path):
    book = openpyxl.Workbook()
    for name in ("Name", "Ann Lee", "Wang 漢"):
        book.active.append([name])
    book.save(tmp_path / "class.xlsx")
    arguments = ("--roster", tmp_path / "class.xlsx", "-o", tmp_path / "lab")
    error = relbook("variants", write(tmp_path, {"a.yaml": PUMP}) / "a.yaml", *arguments, code=1).err
    assert "class.xlsx:3: " in error and error.count("U+6F22") == 1


def test_marks_that_show_nothing_stop_nothing(tmp_path):
    task = {
        "kind": "availability",
        "given": {"mtbf": 3, "mttr": 1},
        "title": "a\u200bb\u00adc\u200ed\u2028e\tf ✓\ufe0f",
    }
    write(tmp_path, {"a.yaml": json.dumps(task)})
    relbook("solve", tmp_path / "a.yaml", "-o", tmp_path / "a.pdf")
    assert "abcdef✓" in re.sub(r"[^\w✓]", "", pdf_text(tmp_path / "a.pdf"))


@pytest.mark.parametrize("word", ["سد", "Արամ", "ნინო", "Әлия"])
def test_an_alphabet_with_no_italic_is_printed_upright(tmp_path, word):
    write(tmp_path, {"a.yaml": f"{PUMP}statement: '*{word}* ***{word}*** {word}'\n"})
    relbook("solve", tmp_path / "a.yaml", "-o", tmp_path / "a.pdf")
    assert letters(pdf_text(tmp_path / "a.pdf")).count(word[1]) >= 3
