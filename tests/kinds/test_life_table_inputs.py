"""A life table from a raw sample, between its rows, and with items withdrawn."""

import numpy as np
import pytest
from pytest import approx

from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.read.course import read_tasks
from relbook.solve.boxes import box_paths, boxes
from relbook.solve.solved import solve
from relbook.vary.dealing import deal
from support import answers, page, refusal, task_of, write

SAMPLE = [12, 55, 100, 31, 77, 8, 40, 20, 66, 90, 0]
COUNTED = {"items": 22, "times": [100, 200, 300, 400], "failures": [3, 5, 8, 6]}
WITHDRAWN = {"items": 13, "times": [424, 761], "failures": [6, 1], "suspended": [0, 3]}


def test_a_sample_gives_the_table_of_its_counts_and_its_own_moments():
    got = answers("life-table", sample=SAMPLE, bins=5)
    counted = answers("life-table", items=11, times=[20, 40, 60, 80, 100], failures=[4, 2, 1, 2, 2])
    assert all(got[name] == counted[name] for name in ("working", "reliability", "density", "failure_rate"))
    assert (got["mean"], got["sd"]) == approx((np.mean(SAMPLE), np.std(SAMPLE, ddof=1)))


def test_a_time_on_an_edge_goes_left_even_where_floats_would_miss_it():
    assert answers("life-table", sample=[0.1, 0.2, 0.3], bins=3)["working"] == [2, 1, 0]


def test_an_edge_that_is_not_round_is_named_by_its_letter():
    assert "N(t₁) = N − Δn₁" in page("life-table", {"sample": SAMPLE, "bins": 3})


def test_counts_give_the_moments_of_the_midpoints_only_once_all_have_failed():
    middles, got = np.repeat([50, 150, 250, 350], COUNTED["failures"]), answers("life-table", **COUNTED)
    assert (got["mean"], got["sd"]) == approx((middles.mean(), middles.std(ddof=1)))
    assert "mean" not in answers("life-table", **COUNTED | {"items": 23})
    assert "midpoint" not in page("life-table", COUNTED)
    assert "midpoint" in page("life-table", COUNTED, ask="mean")


def test_one_item_has_no_spread():
    assert answers("life-table", sample=[7], bins=1)["sd"] is None


def test_between_the_rows_the_reliability_is_linear():
    at = [0, 50, 100, 250, 400, 900]
    got = answers("life-table", **COUNTED, at=at)
    levels = np.interp(at, [0, 100, 200, 300, 400], np.array([22, 19, 14, 6, 0]) / 22)
    assert got["reliability_at"] == approx(levels.tolist())
    assert got["failure_rate_at"][:4] == approx((np.array([3, 3, 3, 8]) / 2200 / levels[:4]).tolist())
    assert got["failure_rate_at"][4:] == [None, None]


def test_nothing_is_known_after_a_test_that_some_survived():
    got = answers("life-table", **COUNTED | {"items": 30}, at=500)
    assert (got["reliability_at"], got["failure_rate_at"]) == ([None], [None])


def test_the_actuarial_table():
    got = answers("life-table", **WITHDRAWN)
    assert got["at_risk"] == [13, 5.5]
    assert got["reliability"] == approx([7 / 13, 7 / 13 * 4.5 / 5.5])
    assert got["standard_error"] == approx([0.1382642, 0.1436643])


@pytest.mark.parametrize("survivors", ["end", "start", "mean"])
def test_with_none_withdrawn_it_is_the_ordinary_table_with_binomial_errors(survivors):
    plain = answers("life-table", **COUNTED, survivors=survivors)
    got = answers("life-table", **COUNTED, survivors=survivors, suspended=[0] * 4)
    assert all(got[name] == approx(plain[name]) for name in plain)
    assert got["standard_error"] == approx([*((r * (1 - r) / 22) ** 0.5 for r in plain["reliability"][:3]), None])


def test_it_recovers_a_simulated_law_within_its_errors():
    rng = np.random.default_rng(3)
    lives, stops = rng.exponential(100, 4000), rng.uniform(0, 200, 4000)
    sample, suspensions = lives[lives <= stops].tolist(), [*stops[lives > stops].tolist(), 200]
    got = answers("life-table", sample=sample, suspensions=suspensions, bins=10)
    misses = (np.array(got["reliability"]) - np.exp(-np.arange(1, 11) / 5)) / got["standard_error"]
    assert np.abs(misses[:8]).max() < 3


def test_there_is_no_estimate_after_the_last_item_is_withdrawn():
    got = answers("life-table", items=4, times=[1, 2, 3], failures=[1, 0, 0], suspended=[3, 0, 0], gamma=10, at=2)
    assert got["reliability"] == approx([0.6, None, None])
    assert (got["at_risk"], got["gamma_life"], got["reliability_at"]) == ([2.5, 0, 0], [None], [None])


def test_status_and_count_columns_of_a_sample(tmp_path):
    files = {
        "lives.csv": "hours,status,qty\n10,F,2\n15,S,2\n30,F,1\n40,S,1\n",
        "task.yaml": "kind: life-table\ngiven: {sample: lives.csv, bins: 2}",
    }
    [task] = read_tasks([write(tmp_path, files) / "task.yaml"])
    assert solve(task).whole.values()["reliability"] == approx([3 / 5, 3 / 5 / 2])


@pytest.mark.parametrize(
    ("given", "answer", "mistake", "value"),
    [
        (WITHDRAWN, "reliability[1]", "all_at_risk", 7 / 13 * 6 / 7),
        (WITHDRAWN, "reliability[1]", "conditional", 4.5 / 5.5),
        (WITHDRAWN, "standard_error[0]", "variance", 7 * 6 / 13**3),
        (COUNTED | {"at": 250}, "reliability_at", "not_interpolated", 6 / 22),
        (COUNTED, "mean", "ends", 6100 / 22),
    ],
)
def test_a_mistake_is_known_by_its_value(given, answer, mistake, value):
    solved = solve(task_of("life-table", given, ask=answer))
    [mark] = judge(solved, boxes(solved), {1: f"{value:.6g}"}, Habits("en", False))
    assert mark.reason.key.endswith(mistake)


@pytest.mark.parametrize("given", [{"sample": SAMPLE, "bins": 4, "at": [30]}, WITHDRAWN | {"at": [500]}])
def test_variants_keep_their_questions_answerable(given):
    task = task_of("life-table", given, vary="auto")
    for solved in deal(task, "test", list("abcd"), {}).values():
        assert 0 < solved.whole.values()["reliability_at"][0] < 1
        assert box_paths(solved) == box_paths(solve(task))


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"sample": SAMPLE}, "how many intervals"),
        ({"sample": SAMPLE, "bins": 3, "items": 11}, "remove items or sample"),
        ({"sample": [0, 0], "bins": 3}, "every time is zero"),
        ({"sample": SAMPLE, "bins": 501}, "more than 500"),
        ({"sample": SAMPLE, "bins": 3, "suspended": [1]}, "one number for each interval"),
        (COUNTED | {"bins": 3}, "no sample to group"),
        (COUNTED | {"suspensions": [3]}, "write suspended"),
        (WITHDRAWN | {"suspended": [4, 3]}, "only 6 did not fail"),
        ({"at": 5}, "or else sample and bins"),
    ],
)
def test_bad_input_is_refused_with_its_remedy(given, words):
    assert words in refusal("life-table", **given)
