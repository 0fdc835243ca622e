"""Markdown and TeX as lecturers write them reach the site, the PDF and Word whole, or are reported."""

import random
import re
import unicodedata
import zipfile
from html import unescape

import docx
import pdfplumber
import pytest
from PIL import Image

from relbook import solve_task
from support import contents, page, pdf_text, relbook, write

COURSE = {"course.yaml": "languages: [ru]\nappendix: no\n", "1/a.yaml": "kind: availability\ngiven: {mtbf: 3, mttr: 1}"}
# Each @ becomes a word, and each # a number, that is nowhere else.
FORMULAS = [
    r"\frac{#}{#} + \sqrt{#}",
    r"\underbrace{# \cdots #}_{#} \overbrace{#}^{#}",
    r"\boxed{# \not= #}",
    r"\Bigl\{# \Big\vert_{#}^{#} \bigl(#\bigr) \Bigr\}",
    r"\overline{# \cup #} \underline{#} \cancel{#}",
    r"\text{@\_@ #\%} + #% + #",
    r"\begin{cases} # \\[2mm] # & \text{@} \end{cases}",
    r"\begin{pmatrix} # & # \\ # & # \end{pmatrix} |#|",
]
DISPLAYS = [
    *("$$F$$", "@\n$$\nF\n+ #\n- #\n$$\n@", r"\[ F \]", r"$$F \\ F \tag{#}$$"),
    *(rf"$$\begin{{{name}}} # &= F \\ &= # \\ \end{{{name}}}$$" for name in ("aligned", "split", "align*")),
    "\\begin{align}\n# &= F \\label{L1} \\\\\n# &= # \\tag{#}\n\\end{align}\n\n@ \\eqref{L1}",
    r"\begin{gather} F \\ # \end{gather}",
]
BLOCKS = [
    *DISPLAYS,
    *("@ $F$ @", r"@ \( F \) @", "@ $#, @ $# @", "#*#*# @", "## @ $#$"),
    "1. @\n   - @\n     1. @ $F$\n2. @",
    "> [!WARNING]\n> @ $$\n> #\n> $$",
    "| @ | @ |\n|-|-|\n| $P(#|#)$ | @ |\n| ![@](p.png) | @ |\n\nTable: @",
    "@[^L1] @\n\n[^L1]: @ $#$",
    "@ <!-- СЕКРЕТ\nСЕКРЕТ --> @",
    "![@](схема насоса.png)",
]


def made(folder, theory, code=0):
    write(folder / "c", COURSE | {"1/theory.md": theory})
    for name in ("p.png", "схема насоса.png"):
        Image.new("RGB", (30, 20)).save(folder / "c/1" / name)
    return relbook("build", folder / "c", "-o", folder / "site", "--audience", "students", code=code)


def bare(markup):
    return unescape(re.sub(r"<[^>]+>", "", markup))


def formats(folder):
    relbook("export", "docx", folder / "c", "-o", folder / "a.docx")
    texts = {
        "site": bare((folder / "site/ru/1/index.html").read_text(encoding="utf-8")),
        "pdf": pdf_text(folder / "site/ru/1/1-handout.pdf"),
        "word": bare(zipfile.ZipFile(folder / "a.docx").read("word/document.xml").decode()),
    }
    return {name: re.sub(r"[\s\xad]", "", unicodedata.normalize("NFKC", text)) for name, text in texts.items()}


@pytest.mark.parametrize("seed", range(6))
def test_every_word_and_number_reaches_each_format(tmp_path, seed):
    chance, marks = random.Random(seed), []

    def fresh(mark):
        number = 1000 + len(marks)
        marks.append(str(number) if mark[0] == "#" else "ю" + "".join("бвгджзклмн"[int(d)] for d in str(number)))
        return marks[-1]

    blocks = [block.replace("L1", f"L{n}") for n, block in enumerate(chance.sample(BLOCKS, len(BLOCKS)))]
    theory = re.sub(r"\bF\b", lambda _: chance.choice(FORMULAS), "\n\n".join(blocks))
    made(tmp_path, "---\nauthor: СЕКРЕТ\n---\n\n" + re.sub("@|(?<!#)#(?!#)", fresh, theory))
    for name, text in formats(tmp_path).items():
        assert [mark for mark in marks if mark not in text] == [], name
        assert not re.search(r"СЕКРЕТ|[\\&\ue000-\ue010]|\$\$|\[[!^]|Table:|\d\*\d(?!\d{3}\*?)", text), name
    assert not any("СЕКРЕТ".encode() in data for data in contents(tmp_path / "site").values())


def test_footnotes_keep_their_numbers_and_pandoc_s_marks_are_read(tmp_path):
    notes = "[^a]: Один.\n\n    Ещё.\n[^b]: Два."
    made(tmp_path, f"## Итог {{#sec:a}}\n\nT~ср~[^a] м^2^[^b] @eq:f $0,95$\n\n$$x$$ {{#eq:f}}\n\n{notes}")
    text = formats(tmp_path)["pdf"]
    assert "ИтогTср1м22(1.1)0,95x(1.1)1.Один.Ещё.2.Два." in text
    assert "<mn>0,95</mn>" in (tmp_path / "site/ru/1/index.html").read_text(encoding="utf-8")


def test_tags_labels_and_references(tmp_path):
    theory = (
        "До \\eqref{b}.\n\n$$x \\tag{А}$$\n\n$$y \\label{b}$$\n\n\\begin{equation*}z\\end{equation*}\n\nСм. $\\ref{b}$."
    )
    made(tmp_path, theory)
    for text in formats(tmp_path).values():
        assert "До(1.1)." in text and "См.1.1." in text and "(А)" in text and "(1.2)" not in text


@pytest.mark.parametrize("printer", ["typst", "weasyprint"])
def test_aligned_lines_stand_one_under_another_at_their_signs(tmp_path, printer):
    write(
        tmp_path, COURSE | {"1/theory.md": r"$$\begin{aligned} 111111 &\approx 2 \\ 3 &\approx 44444 \end{aligned}$$"}
    )
    relbook("build", tmp_path, "-o", tmp_path / "_s", "--audience", "students", "--printer", printer)
    with pdfplumber.open(tmp_path / "_s/ru/1/1-handout.pdf") as pdf:
        first, second = (char for char in pdf.pages[0].chars if char["text"] == "≈")
    assert first["x0"] == pytest.approx(second["x0"], abs=0.2) and second["top"] > first["top"] + 10


def test_in_a_browser_signs_align_and_a_bar_covers_its_whole_argument(tmp_path, browser):
    made(tmp_path, r"$$\begin{aligned} 111111 &\approx 2 \\ 3 &\approx \overline{ABC} \end{aligned}$$")
    tab = browser.new_page()
    tab.goto((tmp_path / "site/ru/1/index.html").as_uri())
    signs = [sign.bounding_box() for sign in tab.locator("mo", has_text="≈").all()]
    short = tab.locator("mn", has_text=re.compile("^3$")).first.bounding_box()
    assert signs[0]["x"] == pytest.approx(signs[1]["x"], abs=1) and signs[1]["x"] - short["x"] < 20
    assert tab.locator("mrow[style*=border-top]").text_content() == "ABC"


def test_word_keeps_the_levels_of_a_list(tmp_path):
    made(tmp_path, "1. раз\n   - два\n     1. три\n2. четыре")
    formats(tmp_path)
    styles = {paragraph.text: paragraph.style.name for paragraph in docx.Document(tmp_path / "a.docx").paragraphs}
    assert [styles[word] for word in ("раз", "два", "три", "четыре")] == [
        "List Number",
        "List Bullet 2",
        "List Number 3",
        "List Number",
    ]


def test_a_linked_file_is_published(tmp_path):
    write(tmp_path / "c/1", {"мои данные.csv": "1;2"})
    made(tmp_path, "[Данные](<мои данные.csv>)")
    assert (tmp_path / "site/ru/1/мои данные.csv").read_text() == "1;2"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (r"$\foo{x}$", r"\foo"),
        ("$a & b$", "&"),
        (r"$\text{a \emph b}$", r"\emph"),
        (r"См. \eqref{nowhere}", "nowhere"),
        ("Текст[^a]", "has no text"),
        ("[^a]: Текст", "nothing refers"),
        ("<!-- ответ", "never closed"),
    ],
)
def test_what_cannot_be_set_is_named_with_its_line(tmp_path, text, cause):
    error = made(tmp_path, f"<!-- раз\nдва -->\n\n$$\na\n$$\n\n{text}\n", code=1).err
    assert "theory.md:8: " in error and cause in error


def test_a_row_longer_than_its_head_is_refused(tmp_path):
    assert "theory.md:3: " in made(tmp_path, "| а | б |\n|-|-|\n| 1 | 2 | 3 |", code=1).err


@pytest.mark.parametrize(
    ("statement", "printed"),
    [
        (r"$\frac{{{ mtbf | number }}}{2}$", "360 / 2"),
        (r"$\frac{{T}_{o}}{2}$ for {{ mtbf }}", "T_o / 2 for 360 h"),
        ("$ x $", "x\n"),
    ],
)
def test_tex_s_braces_are_not_taken_for_a_value_s(statement, printed):
    assert printed in page("availability", {"mtbf": 360, "mttr": 24}, statement=statement)


def test_the_parts_of_a_question_have_a_line_each(tmp_path):
    made(tmp_path, "Найти: а) простой $x$; б) недоотпуск (для пункта а) тоже).")
    text = re.search("<p>Найти.*", (tmp_path / "site/ru/1/index.html").read_text(encoding="utf-8"))[0]
    assert [line[:2] for line in text.split("<br>")[1:]] == ["а)", "б)"]


def test_a_task_that_notepad_has_renamed_is_mentioned(tmp_path):
    write(tmp_path, COURSE | {"1/b.yaml.txt": COURSE["1/a.yaml"]})
    assert "rename it to b.yaml" in relbook("check", tmp_path).err


def test_a_decimal_comma_stays_one_in_the_text_of_a_formula(tmp_path):
    made(tmp_path, r"$P = \text{0,95} + 2,5$")
    html = (tmp_path / "site/ru/1/index.html").read_text(encoding="utf-8")
    assert "P=0,95+2,5" in re.sub(r"<[^>]*>|\s", "", html)


def test_a_lone_letter_in_mathrm_is_upright():
    html = solve_task("availability", {"mtbf": 9, "mttr": 1}, statement=r"Take $\mathrm{d}x$.").html()
    assert '<mi mathvariant="normal">d</mi>' in html
