"""The formulas that reach the student hold on a calculator: on the site, in Word and on paper."""

from decimal import Decimal
from io import BytesIO

import docx
import numpy as np
import pdfplumber
import pytest

from printed import lines_of_html, lines_of_word, results_that_hold
from relbook.explain.context import DocumentContext
from relbook.publish.lessons import Item, worked
from relbook.publish.manual import Manual
from relbook.read.course import read_course
from relbook.render.html.screen import ScreenHtml
from relbook.render.html.templates import render
from relbook.resources import COURSE
from relbook.solve.solved import solve
from support import CALCULATOR, relbook, write

LESSONS = read_course(COURSE).lessons
ZOOM = 6
# Each number is found once on the page, in the substituted line.
TASK = "kind: formula\ngiven: {a: 2}\nsteps: [{name: y, value: a * sqrt(1369) / 47^3}]"


def keyed_in(task):
    """The results that a calculator can reach, by the solver's own account."""
    solved = solve(task, task.variants[0].given if task.variants else None)
    lines = (line for line in solved.arithmetic() if line["arithmetic"].strip("()") != line["shown"])
    reachable = (line for line in lines if set(compile(line["arithmetic"], "", "eval").co_names) <= set(CALCULATOR))
    return {Decimal(line["shown"]) for line in reachable}


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda lesson: lesson.id)
@pytest.mark.parametrize("language", ["en", "ru"])
def test_every_line_of_the_site_holds_as_its_mathml_reads(lesson, language):
    for task in lesson.tasks:
        context = DocumentContext(language, task.settings)
        page = render("site/fragment.html", context, ScreenHtml(language), task=next(worked(task, None, context))[1])
        assert set(results_that_hold(lines_of_html(page))) >= keyed_in(task), task.id


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda lesson: lesson.id)
def test_every_line_in_word_holds_as_its_equation_reads(lesson, monkeypatch):
    language = ("en", "ru", "uk")[lesson.number % 3]
    monkeypatch.setattr("relbook.render.word.document.WordDocument.picture", lambda *arguments: None)
    manual = Manual(DocumentContext(language, lesson.settings))
    manual.add_items([Item("", next(worked(task, None, manual.context))[1]) for task in lesson.tasks], 1)
    results = results_that_hold(lines_of_word(docx.Document(BytesIO(manual.word.as_bytes()))))
    assert set(results) >= set().union(*map(keyed_in, lesson.tasks))


@pytest.fixture(scope="module")
def sheet(tmp_path_factory):
    """The page, and the boxes of the last `1369`, `47` and the `3` after it."""
    folder = write(tmp_path_factory.mktemp("sheet"), {"a.yaml": TASK})
    relbook("solve", folder / "a.yaml", "-o", folder / "a.pdf")
    with pdfplumber.open(folder / "a.pdf") as pdf:
        page = pdf.pages[0]
        text = "".join(character["text"][:1] or " " for character in page.chars)

        def box(start, length):
            characters = page.chars[start : start + length]
            return characters[0] | {"x1": characters[-1]["x1"], "baseline": page.height - characters[0]["matrix"][5]}

        base = text.rindex("47")
        ink = np.asarray(page.to_image(resolution=72 * ZOOM).original.convert("L")) < 160
        yield ink, box(text.rindex("1369"), 4), box(base, 2), box(text.index("3", base), 1)


def inked(ink, left, right, top, bottom):
    return ink[round(top * ZOOM) : round(bottom * ZOOM), round(left * ZOOM) : round(right * ZOOM)]


def test_on_paper_the_numerator_is_over_a_rule_over_the_denominator(sheet):
    ink, numerator, denominator, _ = sheet
    assert denominator["baseline"] - numerator["baseline"] > denominator["size"]
    between = inked(ink, denominator["x0"], denominator["x1"], numerator["baseline"], denominator["baseline"])
    assert between.all(axis=1).any()


def test_on_paper_a_root_has_its_hook_and_its_bar(sheet):
    ink, radicand, _, _ = sheet
    left, line, size = radicand["x0"], radicand["baseline"], radicand["size"]
    assert inked(ink, left, radicand["x1"], line - 1.2 * size, line - 0.7 * size).all(axis=1).any()
    assert inked(ink, left - 0.6 * size, left, line - 0.7 * size, line).any(axis=1).all()


def test_on_paper_an_exponent_is_small_and_raised(sheet):
    _, _, base, exponent = sheet
    assert exponent["size"] < 0.85 * base["size"] and exponent["x0"] > base["x1"] - 0.5
    assert 0.25 < (base["baseline"] - exponent["baseline"]) / base["size"] < 0.7
