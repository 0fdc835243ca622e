"""The printed page, as Typst sets it."""

import json
import re
import shutil
from collections import Counter
from itertools import pairwise

import docx
import pdfplumber
import pytest
from PIL import Image
from pypdf import PdfReader

from relbook.publish import worksheets
from relbook.resources import COURSE
from support import pdf_pages, pdf_text, relbook, write

MM = 72 / 25.4
PUMP = "kind: availability\ngiven: {mtbf: 360, mttr: 24}\n"
WORDS = "Насос работает без отказов, пока не износится уплотнение вала. "
PLOT = "```plot\ncaption: Кривая\nx: {label: время, to: 3}\ny: {label: доля, to: 1}\ncurves: [{formula: exp(-x)}]\n```"
DEPARTMENT = "font_size: 14\nline_spacing: 1.5\nmargins: {left: 30, right: 15, top: 20, bottom: 20}\n"


def handout(folder, theory, course=""):
    files = {"course.yaml": f"languages: [ru]\nappendix: no\n{course}", "1/theory.md": theory, "1/a.yaml": PUMP}
    relbook("build", write(folder / "course", files), "-o", folder / "site", "--audience", "students")
    return folder / "site/ru/1/1-handout.pdf"


def bundled(folder, lesson, course=""):
    """A bundled lesson with all its solutions, in Russian."""
    shutil.copytree(COURSE / lesson, folder / "course" / lesson)
    write(folder / "course", {"course.yaml": f"languages: [ru]\n{course}"})
    relbook("solve", folder / "course" / lesson, "-o", folder / "a.pdf")
    return folder / "a.pdf"


def test_a_long_table_repeats_its_head_says_that_it_goes_on_and_loses_no_row(tmp_path):
    given = {"items": 900, "times": list(range(1, 81)), "failures": [3] * 80}
    write(tmp_path, {"long.yaml": json.dumps({"kind": "life-table", "given": given})})
    relbook("solve", tmp_path / "long.yaml", "--lang", "ru", "-o", tmp_path / "long.pdf")
    text = pdf_text(tmp_path / "long.pdf")
    assert all(f"{end - 1}–{end} " in text for end in range(1, 81))
    first, *others = (
        page for page in pdf_pages(tmp_path / "long.pdf") if any(re.match(r"\d+–\d+ 3 ", x) for x in page)
    )
    assert others and not any("Продолжение таблицы 2" in line for line in first)
    assert all(page[1] == "Продолжение таблицы 2" and any("Интервал" in x for x in page[2:5]) for page in others)


@pytest.mark.parametrize("lines", range(30, 41))
def test_a_split_table_leaves_no_caption_or_row_alone(tmp_path, lines):
    table = "Table: Опыт\n\n| А | Б |\n|-|-|\n" + "".join(f"| строка | {n} |\n" for n in range(12))
    pages = pdf_pages(handout(tmp_path, "слово\\\n" * lines + "конец\n\n" + table))
    rows = [sum(line.startswith("строка") for line in page) for page in pages]
    assert sum(rows) == 12 and 1 not in rows
    assert all(count for count, page in zip(rows, pages, strict=True) if "Таблица 1.1. Опыт" in page)


def test_a_figure_stands_where_it_is_mentioned_or_tops_the_next_page_while_the_text_goes_on(tmp_path):
    def order(lines):
        theory = "слово\\\n" * lines + f"до\n\n{PLOT}\n\nпосле\n"
        pages = pdf_pages(handout(tmp_path / str(lines), theory))
        marks = ("до", "Рисунок 1.1. Кривая", "после")
        return [(number, line[:5]) for number, page in enumerate(pages, 1) for line in page if line in marks]

    assert order(2) == order(20) == [(1, "до"), (1, "Рисун"), (1, "после")]
    assert order(34) == [(1, "до"), (1, "после"), (2, "Рисун")]


def test_no_line_breaks_at_the_dash_of_a_range(tmp_path):
    theory = "\n\n".join("а " * count + "от 1000–2000 ч, $i$-го " * 9 for count in range(12))
    file = handout(tmp_path, theory)
    assert not [line for page in pdf_pages(file) for line in page if line.endswith(("–", "𝑖-"))]
    assert pdf_text(file).count("1000–2000") == 108


@pytest.mark.parametrize(
    ("lesson", "course", "margins"),
    [
        ("06-fitting", DEPARTMENT, (30, 15, 20, 20)),
        ("11-standby", DEPARTMENT, (30, 15, 20, 20)),
        ("13-fmeca", "paper: A5\n", (16, 14, 18, 17)),
        ("15-availability-tests", "paper: A5\nfont_size: 12\n", (16, 14, 18, 17)),
    ],
)
def test_pages_are_filled_and_nothing_leaves_the_margins_or_is_stranded(tmp_path, lesson, course, margins):
    left, right, top, bottom = (side * MM for side in margins)
    with pdfplumber.open(bundled(tmp_path, lesson, course)) as pdf:
        upright = [page for page in pdf.pages if page.width < page.height]
        for page in pdf.pages:
            ink = [mark for mark in page.chars + page.lines if mark.get("text") not in (" ", "\xa0")]
            assert min(mark["x0"] for mark in ink) > left - 2, page
            assert max(mark["x1"] for mark in ink) < page.width - right + 4, page
            body = page.filter(lambda mark, page=page: mark["top"] < page.height - bottom)
            assert body.extract_text().splitlines()[-1] not in ("Решение", "Ответ"), page
            filled = (max(mark["bottom"] for mark in body.chars) - top) / (page.height - top - bottom)
            assert filled < 1.02 and (filled > 0.55 or page not in upright[:-1]), page


def test_a_worksheet_has_a_landscape_page_to_which_its_step_points(tmp_path):
    relbook("solve", COURSE / "13-fmeca/crane-hoist-failure-modes.yaml", "--lang", "en", "-o", tmp_path / "a.pdf")
    pages = PdfReader(tmp_path / "a.pdf").pages
    assert [page.mediabox.width > page.mediabox.height for page in pages] == [False] * (len(pages) - 1) + [True]
    label = re.search(rf"(Table \d+) is on page {len(pages)}\.", pdf_text(tmp_path / "a.pdf"))[1]
    assert pdf_pages(tmp_path / "a.pdf")[-1][1].startswith(f"{label}. ")


@pytest.mark.parametrize("printer", ["typst", "weasyprint"])
def test_a_table_too_wide_for_the_page_keeps_its_cells_on_it_and_apart(tmp_path, printer):
    row = [f"{1000 + n},25" for n in range(20)]
    table = f"|{'|'.join('x' * 20)}|\n|{'-|' * 20}\n|{'|'.join(row)}|\n"
    file = handout(tmp_path, table, f"printer: {printer}\n")
    assert " ".join(row) in pdf_pages(file)[-1]
    with pdfplumber.open(file) as pdf:
        assert all(char["x1"] < page.width - 19 * MM for page in pdf.pages for char in page.chars)


def test_a_cell_or_a_formula_higher_than_a_page_goes_on_overleaf(tmp_path):
    formula = "+".join(f"y_{{{n}}}" for n in range(450))
    file = handout(tmp_path, f"| А | Б |\n|-|-|\n| 1 | {'ячейка ' * 600}|\n\n$$x={formula}$$", "paper: A5\n")
    with pdfplumber.open(file) as pdf:
        text = "".join(char["text"] for page in pdf.pages for char in page.chars if char["bottom"] < 194 * MM)
    assert text.count("ч") >= 600 and text.count("𝑦") == 450


def test_the_heads_of_a_crowded_key_do_not_run_into_each_other(tmp_path):
    write(
        tmp_path,
        {"course.yaml": DEPARTMENT, "r.csv": "ФИО;Группа\n" + "".join(f"Преображенский Иван;{g}\n" for g in "АБ")},
    )
    write(tmp_path, {"1/a.yaml": (COURSE / "03-life-table/relay-life-table.yaml").read_text(encoding="utf-8")})
    relbook(
        "variants",
        tmp_path / "1",
        "--roster",
        tmp_path / "r.csv",
        "--lang",
        "ru",
        "--allow-repeats",
        "-o",
        tmp_path / "lab",
    )
    with pdfplumber.open(tmp_path / "lab/teacher/key.pdf") as pdf:
        for page in pdf.pages:
            words = page.extract_words(use_text_flow=True, x_tolerance=1)
            pairs = ((a, b) for a in words for b in words if a is not b and abs(a["top"] - b["top"]) < 1)
            assert not [(a["text"], b["text"]) for a, b in pairs if a["x0"] <= b["x0"] < a["x1"] - 0.5]
    assert "Иван, Б" in pdf_text(tmp_path / "lab/teacher/key.pdf")


@pytest.mark.parametrize("printer", ["typst", "weasyprint"])
def test_a_department_s_layout_is_followed(tmp_path, printer):
    with pdfplumber.open(handout(tmp_path, WORDS * 60, f"{DEPARTMENT}printer: {printer}\n")) as pdf:
        page = pdf.pages[1]
        lines = [line for line in page.extract_text_lines() if "отказов" in line["text"] or "вала" in line["text"]]
        assert {round(char["size"], 1) for line in lines for char in line["chars"]} == {14}
        steps = Counter(round(b["top"] - a["top"], 1) for a, b in pairwise(lines))
        assert steps.most_common(1)[0][0] == pytest.approx(14 * 1.15 * 1.5, abs=0.1)
        assert min(line["x0"] for line in lines) == pytest.approx(30 * MM, abs=0.5)
        assert max(line["x1"] for line in lines) == pytest.approx(page.width - 15 * MM, abs=4)
        assert lines[0]["top"] == pytest.approx(20 * MM, abs=10)


def test_word_follows_the_layout_too(tmp_path):
    write(tmp_path, {"course.yaml": DEPARTMENT, "1/a.yaml": PUMP})
    relbook("export", "docx", tmp_path / "1", "-o", tmp_path / "a.docx")
    document = docx.Document(tmp_path / "a.docx")
    text, page = document.styles["Body Text"], document.sections[0]
    assert (text.font.size.pt, text.paragraph_format.line_spacing) == (14, 1.5)
    assert (round(page.left_margin.mm), round(page.right_margin.mm)) == (30, 15)


@pytest.mark.parametrize(
    ("typed", "kept"),
    [
        ("font_size: 14 пт\nline_spacing: 1,5", {"font_size": 14, "line_spacing": 1.5}),
        ("font_size: 10,5pt\nline_spacing: 150%", {"font_size": 10.5, "line_spacing": 1.5}),
        ("margins: 2 см", {"margins": {"left": 20, "right": 20, "top": 20, "bottom": 20}}),
        ("margins: {Left: 2,5 cm, top: 1 in}", {"margins": {"left": 25, "top": 25.4}}),
    ],
)
def test_the_layout_is_read_as_people_type_it_and_kept_with_the_variants(tmp_path, typed, kept):
    write(tmp_path, {"course.yaml": typed, "1/a.yaml": PUMP + "vary: auto\n"})
    for _ in range(2):
        relbook("variants", tmp_path / "1", "--count", 1, "--only", "sheets", "-o", tmp_path / "lab")
    assert json.loads((tmp_path / "lab/teacher/variants.json").read_bytes())["course"] == kept


@pytest.mark.parametrize(
    ("typed", "told"),
    [
        ("font_size: 14px", "from 8 to 20 points"),
        ("line_spacing: 18", "as in Word"),
        ("margins: 2", "20 mm or 2 cm"),
        ("margins: [20, 15, 20, 30]", "which margin is which"),
        ("margins: 20 15 20 30", "which margin is which"),
        ("margins: {lefft: 20}", "left"),
        ("margins: 80", "too little room"),
    ],
)
def test_a_layout_that_cannot_be_meant_is_refused(tmp_path, typed, told):
    write(tmp_path, {"course.yaml": f"title: Pumps\n{typed}\n", "1/a.yaml": PUMP})
    error = relbook("check", tmp_path, code=1).err
    assert "course.yaml:2: " in error and told in error and error.count("\n") == 1


@pytest.mark.parametrize(
    ("paper", "size"), {"A4": (210, 297), "A5": (148, 210), "B5": (176, 250), "Letter": (216, 279)}.items()
)
def test_the_paper(tmp_path, paper, size):
    box = PdfReader(handout(tmp_path, "Текст.", f"paper: {paper}\n")).pages[0].mediabox
    assert (round(box.width / MM), round(box.height / MM)) == size


def test_the_book_has_running_heads_and_its_links_lead_to_their_tables(course, tmp_path):
    normal = "kind: life-law\nrole: example\ngiven: {law: {name: normal, mean: 2000, sd: 400}, at: 1500}\n"
    theory = "See [the standard](https://example.org/a?b=1).\n\n" + "A long text. " * 500
    write(course, {"course.yaml": "title: Pumps\nlanguages: [en]\n", "02-second/normal.yaml": normal})
    relbook("build", write(course, {"02-second/theory.md": theory}), "-o", tmp_path / "site", "--audience", "students")
    reader = PdfReader(tmp_path / "site/en/book-students.pdf")
    marks = {mark.title: reader.get_destination_page_number(mark) for mark in reader.outline if isinstance(mark, dict)}
    assert list(marks) == ["Contents", "1. First steps", "2. second", "Reference tables"]
    pages = pdf_pages(tmp_path / "site/en/book-students.pdf")
    assert [page[0] for page in pages[marks["2. second"] :][:2]] == ["Lesson 2", "Pumps Lesson 2"]
    assert [page[-1] for page in pages[1:]] == [str(number) for number in range(2, len(pages) + 1)]
    lesson = reader.pages[marks["2. second"] : marks["Reference tables"]]
    links = [link.get_object() for page in lesson for link in page.get("/Annots", ())]
    assert [link["/A"]["/URI"] for link in links if "/A" in link] == ["https://example.org/a?b=1"]
    targets = {reader.get_page_number(link["/Dest"][0].get_object()) for link in links if "/Dest" in link}
    assert targets == {marks["Reference tables"]}


def tags_by_page(reader):
    """The kinds of element that each page's own number leads to, which must be on that page."""
    numbers = reader.root_object["/StructTreeRoot"]["/ParentTree"]["/Nums"]
    parents = dict(zip(numbers[::2], numbers[1::2], strict=True))
    found = []
    for page in reader.pages:
        elements = (
            [each.get_object() for each in parents[page["/StructParents"]].get_object()] if page.extract_text() else []
        )
        assert all(element["/Pg"] == page for element in elements if element["/S"] == "/H1")
        found.append(Counter(element["/S"] for element in elements))
    return found


def test_a_large_stack_is_joined_from_parts_and_loses_nothing(tmp_path, monkeypatch):
    write(tmp_path, {"a.yaml": PUMP + "vary: auto\nstatement: '[Pump](https://example.org): {{ mtbf }}, {{ mttr }}'\n"})

    def stack(name):
        arguments = ("--count", 5, "--seed", 1, "--only", "sheets", "--jobs", 1, "-o", tmp_path / name)
        relbook("variants", tmp_path / "a.yaml", *arguments)
        return PdfReader(tmp_path / name / "print.pdf", strict=True)

    whole = stack("whole")
    monkeypatch.setattr(worksheets, "PROBLEMS_AT_ONCE", 2)
    joined = stack("joined")
    assert len(joined.root_object["/StructTreeRoot"]["/K"]) == 3
    for reader in (whole, joined):
        marks = [(mark.title, reader.get_destination_page_number(mark)) for mark in reader.outline]
        assert marks == [(f"{n + 1}.", 2 * n) for n in range(5)] and len(reader.pages) == 10
        assert b"pdfuaid:part>1<" in reader.root_object["/Metadata"].get_data()
        links = [link.get_object()["/StructParent"] for page in reader.pages for link in page.get("/Annots", ())]
        assert len(set(links)) == 5
    assert [page.extract_text() for page in joined.pages] == [page.extract_text() for page in whole.pages]
    assert tags_by_page(joined) == tags_by_page(whole)


@pytest.mark.parametrize("ending", ["png", "jpg", "gif"])
def test_a_picture_is_printed_within_the_page(tmp_path, ending):
    Image.new("RGB", (1200, 2700)).save(tmp_path / f"pump.{ending}")
    write(tmp_path, {"a.yaml": f"{PUMP}statement: '![](pump.{ending})'\n"})
    relbook("solve", tmp_path / "a.yaml", "-o", tmp_path / "a.pdf")
    with pdfplumber.open(tmp_path / "a.pdf") as pdf:
        (picture,) = (picture for page in pdf.pages for picture in page.images)
        assert picture["height"] / picture["width"] == pytest.approx(9 / 4, rel=0.01)
        assert picture["top"] > 20 * MM and picture["bottom"] < 277 * MM


@pytest.mark.parametrize(
    "inside",
    ["<foreignObject width='9' height='9'><p>Pump</p></foreignObject>", "<image href='SECRET' width='9' height='9'/>"],
)
def test_a_drawing_that_would_lose_a_part_or_read_another_file_is_named(tmp_path, inside):
    Image.new("RGB", (4, 4)).save(secret := tmp_path / "secret.png")
    drawing = f"<svg xmlns='http://www.w3.org/2000/svg' width='90' height='30'>{inside}</svg>"
    write(
        tmp_path / "own",
        {"a.yaml": f"{PUMP}statement: '![](d.svg)'\n", "d.svg": drawing.replace("SECRET", str(secret))},
    )
    error = relbook("solve", tmp_path / "own/a.yaml", "-o", tmp_path / "a.pdf", code=1).err
    assert "d.svg: this picture cannot be printed whole" in error
