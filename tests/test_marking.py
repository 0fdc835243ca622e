import csv
import io
import json

import pytest
from openpyxl import load_workbook

from relbook.mark.judging import judge
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from support import relbook, task_of, write

PUMP = ("availability", {"mtbf": 360, "mttr": 24, "mission": 48})
BATCH = ("life-table", {"items": 200, "times": [100], "failures": [25]})


def marks(kind, given, *typed, decimal_comma=False, **keys):
    solved = solve(task_of(kind, given, **keys))
    judged = judge(solved, boxes(solved), dict(enumerate(typed, 1)), decimal_comma)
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
        ("failure_rate", "2026-05-01", "unreadable"),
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
