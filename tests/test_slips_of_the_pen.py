"""What a lecturer or a student types in good faith is either read as it was meant or pointed out."""

import pytest

from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from support import answers, page, refusal, relbook, task_of, write


def told(tmp_path, text, *options):
    write(tmp_path, {"t.yaml": text})
    return relbook("solve", tmp_path / "t.yaml", *options)


def test_a_lone_pair_that_may_be_one_number_is_pointed_out(tmp_path):
    task = "kind: system\ngiven:\n  structure: {rate: 1e-4, factors: [1,%s5]}\n"
    assert "t.yaml:3: [1,5] is read as two values" in told(tmp_path, task % "").err
    assert told(tmp_path, task % " ").err == ""


def test_a_unit_that_the_language_asked_for_would_change_is_pointed_out(tmp_path):
    task = "kind: availability\ntitle: Насосна станція\ngiven: {mtbf: 500 год, mttr: 90 хв}\n"
    assert "написан по-украински" in told(tmp_path, task, "--lang", "ru").err
    in_english = told(tmp_path, task, "--lang", "en")
    assert "0.99701" in in_english.out and in_english.err == ""


def test_slips_in_the_names_of_states():
    assert "only in letter case" in refusal("markov", transitions=[["Up", "down", 1], ["down", "up", 2]])
    misspelt = {"transitions": [["работа", "отказ", 1], ["отказ", "робота", 2]], "up": "работа"}
    assert "slip for “работа”" in page("markov", misspelt)
    repair_first = {"transitions": [["down", "up", 2], ["up", "down", 1]], "up": "up"}
    assert "is a down state" in page("markov", repair_first)
    assert "is a down state" not in page("markov", repair_first | {"start": "down"})


def test_slips_in_a_fault_tree():
    assert "Cyrillic letter" in refusal("fault-tree", top={"or": ["A", "Б"]}, events={"А": 0.1, "Б": 0.1})
    rates_as_probabilities = {"top": {"or": ["a", "b"]}, "events": {"a": 1e-4, "b": 2e-5}, "at": 1000}
    assert "The time plays no part" in page("fault-tree", rates_as_probabilities)


GRAPH = {
    "structure": {"arrows": [["вход", "Н1"], ["Н1", "Ф"], ["вход", "насос А"], ["насос А", "Ф"], ["Ф", "выход"]]},
    "elements": {"Н1": 0.9, "насос А": 0.8, "Ф": 0.5},
}


def test_the_ends_of_a_graph_may_be_in_russian():
    assert answers("system", **GRAPH)["reliability"] == pytest.approx(0.49)


@pytest.mark.parametrize("typed", ["Н1 → Ф; насос А → Ф", "T = Н1·Ф + насосА·Ф", "H1 и Ф; насос A и Ф"])
def test_sets_are_read_as_the_solution_writes_them(typed):
    solved = solve(task_of("system", GRAPH | {"importance": True}, ask="path_sets"))
    [mark] = judge(solved, boxes(solved), {1: typed}, Habits("ru", True))
    assert mark.status == "right"


def test_items_that_outlast_a_life_table_were_at_risk_to_its_end():
    found = answers("life-table", sample=[150, 350, 550, 850, 950], suspensions=[1000] * 5, bins=2)
    assert found["reliability"] == pytest.approx([0.8, 0.5]) and found["working"] == [8, 5]
