import json
import re

import pytest

from relbook.read.course import read_tasks
from relbook.vary.dealing import Shortage, deal
from relbook.vary.practice import practice_variants
from support import contents, relbook, write

TASK = "kind: availability\nstatement: Up {{ mtbf | number }}, down 25.\ngiven: {mtbf: 100, mttr: 25}\n"


@pytest.fixture
def practising(course):
    vary = "vary: {mtbf: {from: 100, to: 190, step: 10}}"
    return write(
        course, {"course.yaml": "languages: [en]\nappendix: no\npractice: yes", "01-first/set.yaml": TASK + vary}
    )


def test_a_student_practises_with_the_keyboard(practising, tmp_path, browser):
    relbook("build", practising, "-o", tmp_path / "site", "--no-pdf")
    page = browser.new_page()
    page.goto((tmp_path / "site/en/01-first/set.html").as_uri())
    page.get_by_role("link", name="Try other numbers").press("Enter")
    exercise = page.locator(".exercise:visible")

    def verdict(typed):
        exercise.get_by_label("Availability").fill(typed)
        exercise.get_by_label("Availability").press("Enter")
        return exercise.locator("output").inner_text()

    up = int(re.search(r"Up (\d+)", exercise.inner_text())[1])
    assert verdict(f"{up / (up + 25):.3f}".replace(".", ",")) == verdict(f"{100 * up / (up + 25):.1f} %") == "Right."
    assert "the complementary event" in verdict(f"{25 / (up + 25):.4f}")
    assert (verdict("0.5"), verdict("half")[:13]) == ("Not right.", "Type a number")
    for shown in range(3):
        assert exercise.locator(".steps > :visible").count() == shown
        exercise.get_by_role("button", name="Show the next step").press("Enter")
    assert exercise.locator(".answer").is_visible()
    exercise.get_by_role("button", name="Try other numbers").press("Enter")
    assert f"Up {up}," not in exercise.inner_text()


def test_there_is_none_unless_the_course_and_the_audience_allow_it(practising, tmp_path):
    def pages(*options):
        relbook("build", practising, "-o", tmp_path / "site", "--no-pdf", *options)
        return [name for name, data in contents(tmp_path / "site").items() if b"Try other numbers" in data]

    assert len(pages()) == 2
    assert pages("--audience", "students") == []
    write(practising, {"course.yaml": "appendix: no"})
    assert pages() == []


def test_students_never_get_a_practice_variant(practising):
    [task] = read_tasks([practising / "01-first/set.yaml"])
    published = {json.dumps(solved.given.plain()) for solved in practice_variants(task)}
    dealt = deal(task, "seed", [str(number) for number in range(30)], {}, Shortage.REPEAT).values()
    issued = {json.dumps(solved.given.plain()) for solved in dealt}
    assert (len(published), len(issued), published & issued) == (3, 7, set())
