import csv
import io
import json
import shutil
from dataclasses import replace

import pytest
from openpyxl import load_workbook

from relbook.explain.boxes import box_text
from relbook.explain.context import DocumentContext
from relbook.explain.task import Explainer
from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from support import NO_COURSE, relbook, task_of, write

PUMP = ("availability", {"mtbf": 360, "mttr": 24, "mission": 48})
BATCH = ("life-table", {"items": 200, "times": [100], "failures": [25]})


def marks(kind, given, *typed, language="en", **keys):
    solved = solve(task_of(kind, given, **keys))
    judged = judge(solved, boxes(solved), dict(enumerate(typed, 1)), Habits(language, language != "en"))
    return [mark.reason.key if mark.reason else mark.status for mark in judged[: len(typed)]]


@pytest.mark.parametrize(
    "typed", ["0.9375", "0,938", "93,75 %", "A = 0.9375", "≈0.937", "15/16", "9.375e-1", "1 - 0,0625"]
)
def test_a_right_answer_passes_as_typed(typed):
    assert marks(*PUMP, typed) == ["right"]


@pytest.mark.parametrize("typed", ["1,43·10^-3 1/ч", "0.00143 h^-1", "1.43E-3", "0,00143 ч⁻¹"])
def test_a_unit_may_follow(typed):
    assert marks(*BATCH, typed, ask="failure_rate") == ["right"]


def test_the_ends_of_the_tolerance_pass():
    task = ("mean-time", {"times": [45.8]})
    assert [marks(*task, typed, tolerance="±0.2")[0] for typed in ("45.6", "46.0", "46.01")] == [
        "right",
        "right",
        "wrong",
    ]
    assert [marks(*task, typed)[0] for typed in ("46.258", "46.26")] == ["right", "wrong"]


def test_near_one_the_tolerance_applies_to_the_probability_of_failure():
    task = ("availability", {"mtbf": 9996, "mttr": 4})
    assert [marks(*task, typed)[0] for typed in ("0.9996", "1", "0.99")] == ["right", "slips.rounded", "wrong"]


def test_an_answer_from_four_place_tables_passes():
    task = ("repairable", {"failures": [1], "uptimes": [7000], "at": [1]})
    assert [marks(*task, typed, ask="reliability")[0] for typed in ("0.9999", "0.9998")] == ["right", "wrong"]


@pytest.mark.parametrize(
    ("ask", "typed", "mistake"),
    [
        ("reliability", "0.125", "slips.opposite"),
        ("reliability", "87.5", "slips.percent"),
        ("failure_rate", "0.00125", "slips.all_items"),
        ("failure_rate", "0.0143", "slips.power"),
        ("failure_rate", "700", "slips.reciprocal"),
        ("failure_rate", "0.0033", "wrong"),
        ("failure_rate", "about one", "unreadable"),
        ("failure_rate", "2026-05-01", "review.date"),
        ("failure_rate", "1,200", "unreadable"),
        ("failure_rate", "", "empty"),
    ],
)
def test_the_likely_mistake_is_named(ask, typed, mistake):
    assert marks(*BATCH, typed, ask=ask) == [mistake]


def test_a_mistake_that_gives_the_right_value_is_none():
    assert marks("life-table", {"items": 2, "times": [1], "failures": [1]}, "0.5", "0.5") == ["right", "right"]


def test_an_error_is_carried_forward():
    assert marks(*PUMP, "0.8", "0.70") == ["wrong", "carried"]
    assert marks(*BATCH, "0.8", "0.2") == ["wrong", "carried"]
    assert marks(*BATCH, "0.125", "0.875") == ["slips.opposite", "slips.opposite"]


def test_an_undefined_answer_is_a_dash():
    task = ("life-table", {"items": 2, "times": [1], "failures": [2]})
    assert [marks(*task, typed, ask="failure_rate")[0] for typed in ("—", "0")] == ["right", "has_no_value"]
    words = ("not reached", "не достигается", "it cannot be found")
    assert [marks(*task, typed, ask="failure_rate")[0] for typed in words] == ["right", "right", "unreadable"]


def test_a_box_does_not_show_that_its_answer_is_undefined():
    def blank(failures):
        solved = solve(task_of("life-table", {"items": 9, "times": 50, "failures": failures, "gamma": 50}))
        words = Explainer(solved, DocumentContext("en", NO_COURSE)).words
        return [replace(box_text(box, solved, words), key=()) for box in boxes(solved)]

    assert blank(failures=1) == blank(failures=8) != []


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issued")
    names = ["Иванов Иван Иванович", "Ёлкина Анна", "Ли Анна", "Ли Анна"]
    write(folder, {"a.yaml": json.dumps({"kind": PUMP[0], "given": PUMP[1], "vary": "auto"}), "list": "\n".join(names)})
    relbook("variants", folder / "a.yaml", "--roster", folder / "list", "--seed", 1, "--only", "key", "-o", folder)
    return folder


@pytest.fixture
def key(issued):
    return [list(row) for row in load_workbook(issued / "teacher/key.xlsx").active.values]


def graded(issued, tmp_path, rows, encoding="utf-8", separator=","):
    csv.writer(text := io.StringIO(), delimiter=separator).writerows(rows)
    (tmp_path / "answers.csv").write_bytes(text.getvalue().encode(encoding))
    run = relbook("grade", issued, tmp_path / "answers.csv", "-o", tmp_path / "marks")
    return [row[-2] for row in load_workbook(tmp_path / "marks/gradebook.xlsx").active.values][1:], run.err


def test_the_key_scores_full_marks(issued, tmp_path):
    run = relbook("grade", issued, issued / "teacher/key.xlsx", "-o", tmp_path)
    assert "Marked 4 of 4; the mean is 100%" in run.out
    assert len(list(tmp_path.glob("feedback/*.html"))) == 4


@pytest.mark.parametrize(("encoding", "separator"), [("cp1251", ";"), ("utf-16", "\t"), ("utf-8-sig", ",")])
def test_the_way_a_table_is_saved_does_not_matter(issued, tmp_path, key, encoding, separator):
    rows = [[cell.upper() for cell in key[0]]] + [[str(c).upper().replace(".", ",") for c in row] for row in key[1:]]
    assert graded(issued, tmp_path, [["Ответы"], *rows], encoding, separator) == ([100] * 4, "")


def test_a_forms_export(issued, tmp_path, key):
    rows = [
        ["Отметка времени", "Ваше ФИО", "Коэффициент готовности", "Вопрос 1.2"],
        ["02.03.2026 10:00:00", "иванов и.и.", *key[1][2:]],
        ["28.02.2026 9:00:00", "Иван Иванов", 0.1, 0.1],
        ["01.03.2026 9:00:00", "Анна Елкина", key[2][2], "не знаю"],
        ["01.03.2026 9:00:00", "Ли Анна", 0.1, 0.1],
        ["01.03.2026 9:00:00", "Никто", 0.1, 0.1],
    ]
    percents, notices = graded(issued, tmp_path, rows)
    assert percents == [100, 50, None, None]
    for notice in ("more than once", "box 1.2: cannot be read", "fits several students", "“Никто” is not among"):
        assert notice in notices


def test_a_classmates_answers_are_flagged_to_the_teacher_only(issued, tmp_path, key):
    key[1][2:] = [round(value, 4) for value in key[2][2:]]
    _, notices = graded(issued, tmp_path, key)
    assert notices == "Иванов Иван Иванович, problem 1: the answers fit a classmate’s variant (Ёлкина Анна).\n"
    assert "Ёлкина" not in next(tmp_path.glob("marks/feedback/001*")).read_text(encoding="utf-8")


REPAIR = ("repairable", {"failures": 8, "uptimes": 2400, "downtimes": 6})


@pytest.mark.parametrize(
    ("typed", "language", "mark"),
    [
        ("45 мин", "ru", "right"),
        ("45 минут.", "ru", "right"),
        ("45хв", "uk", "right"),
        ("2700 s", "en", "right"),
        ("0,75 часа", "ru", "right"),
        ("0,75 год", "uk", "right"),
        ("0,75 год", "ru", "wrong"),
        ("0.75 год", "en", "review.word"),
        ("0,75 года", "ru", "wrong"),
        ("0,75 мин", "ru", "wrong"),
        ("0,75 км", "ru", "review.word"),
        ("0,75 1/ч", "ru", "review.word"),
        ("0,75 тыс. ч", "ru", "review.word"),
        ("0,75 наверное", "ru", "review.word"),
        ("75 %", "ru", "review.word"),
        ("0 ч 45 мин", "ru", "right"),
        ("7,5·10-1 ч", "ru", "right"),
        ("—", "ru", "wrong"),
        (">= 0.75", "en", "unreadable"),
    ],
)
def test_a_unit_of_time_converts_and_any_other_word_goes_to_review(typed, language, mark):
    assert marks(*REPAIR, typed, ask="mttr", language=language) == [mark]


@pytest.mark.parametrize("typed", ["12,51 1/год", "12.5 per year", "0,0343 сут⁻¹", "1428571 FIT"])
def test_a_rate_converts(typed):
    assert marks(*BATCH, typed, ask="failure_rate", language="ru") == ["right"]


def test_the_tasks_own_unit_of_time_is_the_one_converted_to():
    assert marks(*REPAIR, "18 h", ask="mttr", unit="day") == ["right"]
    assert marks(*REPAIR, "750 м", ask="mttr", unit="km", language="ru") == ["right"]
    assert marks(*REPAIR, "0,75 тыс. км", ask="mttr", unit="тыс. км", language="ru") == ["right"]


@pytest.mark.parametrize(
    ("unit", "typed", "mark"),
    [
        ("МВт·ч", "5 МВт·ч", "right"),
        ("МВт·ч", "5 мвт*ч", "right"),
        ("МВт·ч", "5 МВтч", "right"),
        ("МВт·ч", "5 кВт·ч", "review.word"),
        ("м³/с", "5 м^3/с", "right"),
        ("мин", "300 с", "right"),
        ("1/год", "5 год⁻¹", "right"),
        (None, "5 ч", "review.word"),
    ],
)
def test_a_formulas_own_unit_is_accepted(unit, typed, mark):
    steps = [{"name": "W", "value": "2 * a", "unit": unit}]
    assert marks("formula", {"a": 2.5}, typed, steps=steps, language="ru") == [mark]


@pytest.mark.parametrize("typed", ["01.май", "1-May", "01.тра", "май.25", "01.05.2026", "1/5/26", "01.05", "46143"])
def test_a_number_that_a_spreadsheet_made_a_date_of_goes_to_review(typed):
    assert marks("mean-time", {"times": [1.5]}, typed, language="ru") == ["review.date"]


@pytest.mark.parametrize(("unit", "scale"), [(None, 1), ("%", 100)])
def test_a_value_that_stays_near_one_is_judged_by_its_distance_from_one(unit, scale):
    keys = {"steps": [{"name": "K_г", "value": f"{scale} * T / (T + m / 60)", "unit": unit}], "vary": "auto"}
    typed = [f"{scale * value:g}" for value in (0.99792, 1, 0.99, 1.005)]
    assert [marks("formula", {"T": 360, "m": 45}, text, **keys) == ["right"] for text in typed] == [True, *[False] * 3]


def test_a_value_that_only_passes_near_one_keeps_its_tolerance():
    keys = {"steps": [{"name": "k", "value": "a / b"}], "vary": "auto"}
    assert marks("formula", {"a": 498, "b": 500}, "0.99", **keys) == ["right"]


def test_a_carried_error_gets_half_marks(issued, tmp_path, key):
    key[1][2:] = [0.8 * value for value in key[1][2:]]
    assert graded(issued, tmp_path, key)[0] == [25, 100, 100, 100]


def test_a_second_submission_changes_only_the_boxes_that_it_fills(issued, tmp_path, key):
    rows = [key[0], [*key[1][:3], 0.1], [*key[1][:2], "", key[1][3]]]
    assert graded(issued, tmp_path, rows)[0][0] == 100


def test_an_unknown_name_gets_a_suggestion(issued, tmp_path, key):
    percents, notices = graded(issued, tmp_path, [key[0][1:], ["Елкна Анна", *key[2][2:]]])
    assert percents == [None] * 4 and "if it is “Ёлкина Анна”" in notices


def test_a_variant_number_that_disagrees_with_the_name_goes_to_review(issued, tmp_path, key):
    percents, notices = graded(issued, tmp_path, [key[0], [1, "Ёлкина Анна", *key[1][2:]]])
    assert percents == [None] * 4
    assert "gave variant 1 but was issued 2" in notices and "classmate" not in notices


def test_the_cause_of_a_review_reaches_the_teacher(issued, tmp_path, key):
    assert "looks like a date" in graded(issued, tmp_path, [key[0], [*key[1][:2], "01.май", ""]])[1]


def edited_record(issued, tmp_path, edit):
    record = json.loads((issued / "teacher/variants.json").read_bytes())
    edit(record)
    return write(tmp_path / "edited", {"teacher/variants.json": json.dumps(record)})


@pytest.mark.parametrize(
    ("edit", "place"),
    [
        (lambda record: record.update(language="de"), "language"),
        (lambda record: record.update(students=[]), "students"),
        (lambda record: record.update(course={"paper": "A0"}), "course.paper"),
        (lambda record: record["students"][1].update(variant=1), "students"),
        (lambda record: record["students"][1].pop("name"), "students[1].name"),
        (lambda record: record["students"][1]["tasks"].clear(), "students[1].tasks"),
        (lambda record: record["students"][2]["tasks"][0]["given"].update(mtbf="x"), "students[2].tasks[0].given.mtbf"),
        (lambda record: record["tasks"][0].update(boxes=["speed"]), "tasks[0].boxes"),
        (lambda record: record["tasks"][0]["definition"].update(kind="pump"), "tasks[0].definition.kind"),
    ],
)
def test_a_record_edited_by_hand_is_refused_with_the_place(issued, tmp_path, edit, place):
    folder = edited_record(issued, tmp_path, edit)
    for command in (["grade", folder, issued / "teacher/key.xlsx"], ["variants", issued / "a.yaml", "-o", folder]):
        assert f"variants.json: {place}: " in relbook(*command, code=1).err


def test_a_key_that_is_not_the_issued_one_is_pointed_out(issued, tmp_path):
    folder = edited_record(issued, tmp_path, lambda record: record["students"][2]["tasks"][0]["given"].update(mtbf=7))
    assert "not the one that was issued (variants: 3)" in relbook("grade", folder, issued / "teacher/key.xlsx").err


def test_the_teachers_folder_is_enough_wherever_it_is(issued, tmp_path):
    shutil.copytree(issued / "teacher", tmp_path / "secret")
    assert "4 of 4" in relbook("grade", tmp_path / "secret", tmp_path / "secret/key.xlsx").out
    assert (tmp_path / "secret/marks/gradebook.xlsx").exists()


def test_marks_that_a_later_table_drops_are_named(issued, tmp_path, key):
    graded(issued, tmp_path, key)
    assert "no longer in the gradebook: Иванов Иван Иванович." in graded(issued, tmp_path, [key[0], *key[2:]])[1]


def test_the_gradebook_prints_one_page_wide(issued, tmp_path, key):
    graded(issued, tmp_path, key)
    for sheet in load_workbook(tmp_path / "marks/gradebook.xlsx"):
        assert sheet.sheet_properties.pageSetUpPr.fitToPage and sheet.print_title_rows == "$1:$1"
        assert (sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight) == (1, 0)
