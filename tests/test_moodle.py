"""Moodle XML, against the rules of Moodle's importer."""

import base64
import json
import re
from xml.etree import ElementTree

import pytest
from pytest import approx

from relbook.resources import COURSE
from support import relbook, write

NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]\d+)?"
FIELD = re.compile(r"\{\d+:(NUMERICAL|MULTICHOICE):(.*?)(?<!\\)\}")
PUMP = {"kind": "availability", "given": {"mtbf": 360, "mttr": 24}}


def exported(tmp_path, task, *options):
    write(tmp_path, {"task.yaml": json.dumps(task)})
    relbook("export", "moodle", tmp_path / "task.yaml", "-o", tmp_path / "quiz.xml", *options)
    return list(ElementTree.parse(tmp_path / "quiz.xml").getroot())


def first_match(question, typed):
    """The fraction and feedback that Moodle would give."""
    for answer in question.iter("answer"):
        if abs(typed - float(answer.findtext("text"))) <= float(answer.findtext("tolerance")):
            return answer.get("fraction"), answer.findtext("feedback/text")
    return None


def test_a_category_for_the_task_and_a_question_for_each_variant(tmp_path):
    task = PUMP | {"title": "Pumps / valves", "vary": "auto"}
    category, *questions = exported(tmp_path, task, "--count", 4, "--seed", "a")
    assert category.findtext("category/text") == "$course$/top/Reliability engineering/Pumps // valves"
    assert len({question.findtext("questiontext/text") for question in questions}) == 4
    first = (tmp_path / "quiz.xml").read_bytes()
    exported(tmp_path, task, "--count", 4, "--seed", "a")
    assert (tmp_path / "quiz.xml").read_bytes() == first


def test_one_answer_is_numerical_and_is_marked_as_grade_would(tmp_path):
    _, question = exported(tmp_path, PUMP, "--count", 1, "--lang", "ru")
    assert question.get("type") == "numerical"
    assert (question.findtext("answer/text"), question.findtext("answer/tolerance")) == ("0.9375", "0.000625")
    assert first_match(question, 0.938)[0] == "100" and first_match(question, 0.94) is None
    assert "противоположного" in first_match(question, 0.0625)[1]
    assert "<mfrac>" in question.findtext("generalfeedback/text")
    assert "0,9375" not in question.findtext("questiontext/text")


def test_several_answers_make_a_cloze_and_users_text_makes_no_field(tmp_path):
    given = {"items": 200, "times": [100], "failures": [25]}
    statement = r"{1:NUMERICAL:=5} ]]> \\(x\\) & {{ items }}"
    _, question = exported(tmp_path, {"kind": "life-table", "given": given, "statement": statement}, "--count", 1)
    text = question.findtext("questiontext/text")
    fields = FIELD.findall(text)
    assert question.get("type") == "cloze" and r"\(" not in text
    assert [float(re.match(f"=({NUMBER})", body)[1]) for _, body in fields] == approx([0.875, 0.125, 0.00125, 0.001429])
    assert "%0%0.00125:1.25e-5#The failures were divided by the whole batch" in fields[3][1]


def test_a_probability_too_near_one_is_asked_as_its_opposite(tmp_path):
    task = {"kind": "system", "given": {"structure": {"parallel": [{"reliability": 0.999, "count": 8}]}}}
    _, question = exported(tmp_path, task | {"ask": "reliability"}, "--count", 1)
    assert "1 − <math>" in question.findtext("questiontext/text")
    assert first_match(question, 1e-24)[0] == "100"


@pytest.mark.parametrize("lesson", ["06", "12", "13", "15"])
def test_a_bundled_lesson_keeps_to_the_rules(tmp_path, lesson):
    relbook(
        "export", "moodle", next(COURSE.glob(f"{lesson}-*")), "--count", 1, "--lang", "uk", "-o", tmp_path / "q.xml"
    )
    root = ElementTree.parse(tmp_path / "q.xml").getroot()
    assert not any(len(text) for text in root.iter("text"))
    for part in (*root.iter("questiontext"), *root.iter("generalfeedback")):
        files = {file.get("name"): base64.b64decode(file.text) for file in part.findall("file")}
        assert set(re.findall(r'@@PLUGINFILE@@/([^"]+)', part.findtext("text"))) == set(files)
        assert all(data.startswith(b"\x89PNG") for data in files.values())
        assert "{" not in FIELD.sub("", part.findtext("text"))
        for sort, body in FIELD.findall(part.findtext("text")):
            answer = rf"{NUMBER}:{NUMBER}(#(\\[#}}]|&#126;|[^#}}~])*)?" if sort == "NUMERICAL" else "[^#}~]+"
            assert all(re.fullmatch(f"(=|%0%){answer}", each) for each in body.split("~")), body
            assert body.startswith("=") or (sort == "MULTICHOICE" and body.count("~=") == 1)
    assert all(re.fullmatch(NUMBER, answer.findtext("text")) for answer in root.iter("answer"))


@pytest.mark.parametrize(("points", "weights"), [(8, [2, 2, 2, 2]), (6, [1, 1, 2, 2]), (2.5, [1, 1, 1, 1])])
def test_a_cloze_question_is_worth_its_points_or_the_run_says_what_to_set(tmp_path, points, weights):
    task = {"kind": "life-table", "given": {"items": 200, "times": [100], "failures": [25]}, "points": points}
    write(tmp_path, {"task.yaml": json.dumps(task)})
    run = relbook("export", "moodle", tmp_path / "task.yaml", "--count", 1, "-o", tmp_path / "quiz.xml")
    text = ElementTree.parse(tmp_path / "quiz.xml").findtext(".//questiontext/text")
    assert list(map(int, re.findall(r"\{(\d+):NUMERICAL", text))) == weights
    assert ("is worth 4 there, not 2.5" in run.err) == (sum(weights) != points)


def test_a_course_has_its_categories_by_lesson(course, tmp_path):
    relbook("export", "moodle", course, "--count", 1, "-o", tmp_path / "quiz.xml")
    paths = [each.findtext("text") for each in ElementTree.parse(tmp_path / "quiz.xml").iter("category")]
    assert paths == ["$course$/top/Pumps/01. First steps/set", "$course$/top/Pumps/02. second/table"]


def test_no_text_turns_into_one_of_moodle_s_emoticons(tmp_path):
    emoticons = ["(n)", "(h)", "(y)", ":)", ":(", ";-)", "8-)", "B-)", ":-P", "V-.", "8-.", "( )"]
    _, question = exported(tmp_path, PUMP | {"statement": "Time " + " and ".join(emoticons)}, "--count", 1)
    text = question.findtext("questiontext/text")
    assert [each for each in emoticons if each in text] == []
    assert all(each in text.replace("\u2060", "") for each in emoticons)
