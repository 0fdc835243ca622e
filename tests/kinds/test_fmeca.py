"""Ranks against the published matrix, criticality by enumeration, and variants that stay consistent."""

import math
from itertools import product

import pytest

from relbook.explain.context import DocumentContext, InLesson
from relbook.explain.task import Explainer
from relbook.kinds.fmeca import EXAMPLE
from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.render.terminal import terminal_text
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from relbook.vary.drawing import Drawer, fingerprint
from support import answers, page, refusal, task_of

OCCURRENCE = {"frequent": 10, "probable": 8, "possible": 6, "remote": 4, "improbable": 2}


def mode(**changes):
    own = {"name": "leak", "severity": 2, "frequency": "possible", "occurrence": 5, "consequence": 4, "detection": 3}
    return own | changes


def words_of(*modes):
    return " ".join(page("fmeca", {"modes": list(modes)}).split())


def test_every_cell_of_the_matrix():
    modes = [
        mode(severity=severity, frequency=frequency, occurrence=score, consequence=2 * severity)
        for (frequency, score), severity in product(OCCURRENCE.items(), (4, 3, 2, 1))
    ]
    found = answers("fmeca", modes=modes)
    assert "".join(found["rank"]) == "AAACAABCABBDABCDBCCD"
    assert found["criticality"] == [
        240,
        180,
        120,
        60,
        192,
        144,
        96,
        48,
        144,
        108,
        72,
        36,
        96,
        72,
        48,
        24,
        48,
        36,
        24,
        12,
    ]
    assert "B₁ lies outside" not in page("fmeca", {"modes": modes})


def test_ranges_bound_every_product():
    every = [math.prod(scores) for scores in product(range(3, 7), range(7, 9), range(1, 11))]
    found = answers(
        "fmeca", modes=[mode(occurrence=[3, 6], consequence="7–8", detection="1; 10"), mode(detection=[3, 3])]
    )
    assert found["criticality"] == [[min(every), max(every)], 60]


def test_one_mode_needs_no_list_and_a_category_may_be_roman():
    assert answers("fmeca", modes=mode(severity="iv", frequency="Remote"))["rank"] == ["A"]


def test_the_worksheet_is_sorted_and_the_matrix_marks_the_modes():
    modes = [mode(), mode(severity=3, detection=[1, 9]), mode(detection=6), mode(severity=3)]
    whole = solve(task_of("fmeca", {"modes": modes})).whole
    worksheet, matrix = whole.steps[-1].exhibits[0], whole.steps[2].exhibits[0]
    assert worksheet.wide and worksheet.columns[0].cells == [2, 3, 4, 1]
    assert matrix.shaded == {(2, 2), (2, 3)}
    assert whole.values()["most_critical"] == "2"


def test_the_statement_keeps_the_typed_order_and_holds_no_answer():
    solved = solve(task_of("fmeca", EXAMPLE))
    words = Explainer(solved, DocumentContext("en", solved.task.settings)).words
    (table,) = solved.asked.exhibits
    assert table.columns[0].cells == [1, 2, 3] and not table.shaded
    assert not {"Rank", "C"} & {words.text(column.head) for column in table.columns}


def test_doubts_are_voiced():
    text = words_of(mode(occurrence=7), mode(consequence=[7, 8]), mode(occurrence=1))
    assert "For modes 1 and 3, B₁ lies outside the range 5–6 that usually goes with the frequency “possible”" in text
    assert "For mode 2, B₂ lies outside the range 4–6 that usually goes with severity category II" in text
    assert "lies outside" not in words_of(mode(), mode(occurrence=[6, 7]))
    assert "share the highest" in words_of(mode(), mode())


def test_the_worksheet_names_its_first_mode_and_those_that_are_dangerous_lower_down():
    rare = mode(severity=4, frequency="improbable", occurrence=1, consequence=9)
    text = words_of(rare, mode(name="Drips", element="Gland"))
    assert "At the top is mode 2, “Drips” (element “Gland”)." in text
    assert "Category IV means danger to life, so mode 1 needs action too." in text


def test_a_lesson_prints_the_scales_only_with_an_example():
    def in_a_lesson(role):
        solved = solve(task_of("fmeca", EXAMPLE, role=role))
        context = DocumentContext("en", solved.task.settings, lesson=InLesson("brief"))
        return " ".join(terminal_text(Explainer(solved, context).worked(), context, 10**6).split())

    example, problem = in_a_lesson("example"), in_a_lesson("problem")
    for caption in ("Severity categories", "Frequency–severity matrix", "Occurrence scores", "Detection scores"):
        assert caption in example and caption not in problem
    assert "mode 2 (remote, category III) has rank B" in problem and "FMECA worksheet" in problem


def test_ranks_alone_need_no_worksheet():
    assert "worksheet" not in page("fmeca", EXAMPLE, ask=["rank"])


def test_marking_takes_cyrillic_ranks_and_names_a_sum():
    solved = solve(task_of("fmeca", {"modes": [mode(), mode(detection=4)]}))
    marks = judge(solved, boxes(solved), {1: "в", 2: "С", 3: "12", 4: "80", 5: "2"}, Habits("ru", True))
    assert [mark.status for mark in marks] == ["right", "wrong", "wrong", "right", "right"]
    assert marks[2].reason.key == "slips.added"


def test_scores_follow_their_classes_in_variants():
    drawer = Drawer(task_of("fmeca", EXAMPLE, vary="auto"))
    draws = [drawer.draw("test", index) for index in range(300)]
    assert len(set(map(fingerprint, draws))) > 290
    usual = {2: (4, 5, 6), 3: (7, 8), 4: (9, 10)}
    for drawn in draws:
        for own, other in zip(EXAMPLE["modes"], drawn["modes"], strict=True):
            assert OCCURRENCE[other["frequency"]] - other["occurrence"] in (0, 1)
            assert other["severity"] == own["severity"] and other["consequence"] in usual[own["severity"]]
            assert type(other["detection"]) is type(own["detection"])


@pytest.mark.parametrize(
    ("modes", "words"),
    [
        ([], "from 1 to 100"),
        ([mode()] * 101, "from 1 to 100"),
        ([mode(name=" ")], "name is empty"),
        ([mode(severity=5)], "catastrophic"),
        ([mode(frequency="often")], "choose one of"),
        ([mode(occurrence=0)], "from 1 to 10"),
        ([mode(occurrence=2.5)], "whole score"),
        ([mode(detection=[9, 11])], "from 1 to 10"),
        ([mode(detection=[8, 7])], "backwards"),
        ([mode(detection=[1, 2, 3])], "two ends"),
        ([mode(detection={"low": 1})], "number"),
    ],
)
def test_refusals(modes, words):
    assert words in refusal("fmeca", modes=modes)
