"""What makes tasks into a book: a preface, cited formulas, no boilerplate, and answers at the back."""

import json
import re
from html import unescape

import pytest
from docx import Document

from relbook.read.course import read_tasks
from relbook.resources import COURSE
from support import page, pdf_text, relbook, write

PUMP = {"mtbf": 360, "mttr": 24}
BEARING = {"kind": "life-law", "given": {"law": {"name": "exponential", "mean": 900}, "at": 100}}


def built(course, *options):
    relbook("build", course, "-o", course.parent / "site", *options)
    return course.parent / "site" / "en"


def text_of(file):
    html = file.read_text(encoding="utf-8")
    return " ".join(unescape(re.sub("<[^>]*>", "", html[html.index("<main") :])).split())


def choose(course, line):
    with (course / "course.yaml").open("a", encoding="utf-8") as file:
        file.write(f"{line}\n")


def classes_on(file):
    found = re.search(r'(?s)<div class="classes">(.*?)</div>', file.read_text(encoding="utf-8"))
    return "none" if not found else "full" if "<ul>" in found[1] else "brief"


@pytest.mark.parametrize(
    ("of_course", "of_lesson", "of_task", "shown"),
    [
        (None, None, None, "brief"),
        ("none", None, None, "none"),
        ("none", "full", None, "full"),
        (None, "full", "none", "none"),
    ],
)
def test_the_nearest_choice_sets_how_fully_indicators_are_classed(course, of_course, of_lesson, of_task, shown):
    for name, detail in (("course", of_course), ("01-first/lesson", of_lesson), ("01-first/shown", of_task)):
        file = course / f"{name}.yaml"
        file.write_text(file.read_text(encoding="utf-8") + (f"classes: {detail}\n" if detail else ""), encoding="utf-8")
    assert classes_on(built(course, "--no-pdf") / "01-first/shown.html") == shown


def test_a_lone_task_gives_the_reasons_for_its_classes():
    assert page("availability", PUMP).count("\n  - ") == 3


@pytest.mark.parametrize(
    ("keys", "plotted"),
    [({"role": "example"}, True), ({}, False), ({"plots": True}, True), ({"role": "example", "plots": False}, False)],
)
def test_a_routine_curve_comes_with_examples_unless_the_task_chooses(course, keys, plotted):
    write(course, {"01-first/bearing.yaml": json.dumps(BEARING | keys)})
    assert ("Figure" in text_of(built(course, "--no-pdf") / "01-first/bearing.html")) == plotted


def test_a_diagram_can_wait_for_the_solution():
    given = {"structure": {"parallel": [{"reliability": 0.9}, {"reliability": 0.8}]}}
    for place, is_stated in (("statement", True), ("solution", False)):
        statement, _, solution = page("system", given, statement="Either will do.", diagram=place).partition(
            "\nSolution\n"
        )
        assert ("[Figure 1." in statement, "[Figure 1." in solution) == (is_stated, not is_stated)


def test_a_solution_cites_the_formula_of_its_lesson_s_theory(course):
    theory = "First $$x = 1,$$ then $$\\availability = \\frac{\\mtbf}{\\mtbf + \\mttr}.$$"
    write(course, {"01-first/lesson.yaml": "title: First\n", "01-first/theory.md": theory})
    site = built(course)
    assert "by (1.2)" in text_of(site / "01-first/set.html")
    assert "by (1.2)" in pdf_text(site / "01-first/01-first-solutions.pdf")
    write(course, {"01-first/theory.md": theory.replace("+", "-")})
    assert "by (1.2)" not in text_of(built(course, "--no-pdf") / "01-first/set.html")


@pytest.mark.parametrize("printer", ["typst", "weasyprint"])
def test_the_book_opens_with_the_preface_and_the_students_ends_with_answers(course, printer):
    write(course, {"preface.md": "# Preface\n\nBring a calculator.\n"})
    choose(course, "answers: yes")
    site = built(course, "--printer", printer)
    students, teachers = (pdf_text(site / f"book-{edition}.pdf") for edition in ("students", "teachers"))
    for text in (students, teachers):
        assert text.index("Preface") < text.index("Bring a calculator") < text.index("Learn.")
        assert "Preface Preface Bring" not in text.replace("Pumps Preface", "")
    body, _, back = students.rpartition("Lesson 1. First steps")
    assert "0.9811" in back and "0.9811" not in body
    assert "Secret remark" not in students and "0.9375" not in back
    assert "Answers to the problems" not in teachers


def test_the_site_and_word_have_the_preface_and_the_answers_too(course, tmp_path):
    write(course, {"preface.en.md": "Bring [the data](lives.csv).\n", "lives.csv": "1\n"})
    choose(course, "answers: yes")
    site = built(course, "--no-pdf", "--audience", "students")
    assert "Bring the data" in text_of(site / "preface.html") and (site / "lives.csv").exists()
    assert "Problem 1.1. A=0.9811" in text_of(site / "answers.html").replace("≈", "=")
    assert "0.9811" not in (site / "search.html").read_text(encoding="utf-8")
    relbook("export", "docx", course, "-o", tmp_path / "manual.docx")
    headings = [p.text for p in Document(tmp_path / "manual.docx").paragraphs if p.style.name == "Heading 1"]
    assert (headings[0], headings[-1]) == ("Preface", "Answers to the problems")


def test_each_row_of_a_table_of_variants_has_its_short_answer(course):
    task = {"kind": "availability", "given": {"mttr": 10}, "variants": [{"mtbf": 90}, {"mtbf": 190}]}
    write(course, {"01-first/set.yaml": json.dumps(task)})
    choose(course, "answers: yes")
    text = text_of(built(course, "--no-pdf") / "answers.html")
    assert "Problem 1.1, variant 1. A=0.9. Problem 1.1, variant 2. A=0.95." in text


def test_there_are_no_short_answers_unless_the_course_asks(course):
    site = built(course, "--audience", "students")
    assert not (site / "answers.html").exists() and "0.9811" not in pdf_text(site / "book-students.pdf")


def test_a_mistake_in_the_preface_is_reported_at_its_line(course):
    write(course, {"preface.md": "Welcome.\n\n$\\nosuch x$\n"})
    assert "preface.md:3:" in relbook("check", course, code=1).err
    write(course, {"preface.md": "Welcome.\n\n\U0001f9a9\n"})
    assert "preface.md:3:" in relbook("check", course, code=1).err


def test_a_step_with_working_can_do_without_its_plot():
    flow = next(task for task in read_tasks([COURSE / "07-failure-flow"]) if task.kind_name == "failure-flow")
    given = json.loads(json.dumps(flow.given.plain()))
    with_plots, without = (page("failure-flow", given, plots=plots) for plots in (True, False))
    assert "(Figure" in with_plots and "Figure" not in without
    assert with_plots.count("=") == without.count("=")


def test_a_label_that_misspells_a_step_is_reported(course):
    write(course, {"02-second/theory.md": "So\n\n$$x = 1 \\label{events.find.independant_all}$$\n"})
    error = relbook("check", course, code=1).err
    assert "theory.md:3:" in error and "events.find.independent_all" in error
