"""life-table, mean-time, repairable, availability and utilisation."""

import random
from itertools import accumulate

import pytest
from pytest import approx

from relbook.solve.solved import solve
from support import answers, page, refusal, task_of


def test_a_life_table_agrees_with_counting_the_lives_themselves():
    draw = random.Random(1)
    lives, ends = [draw.weibullvariate(300, 1.5) for _ in range(400)], [50, 120, 300, 450]
    starts = [0, *ends[:-1]]
    failures = [sum(start < life <= end for life in lives) for start, end in zip(starts, ends, strict=True)]
    got = answers("life-table", items=400, times=ends, failures=failures, gamma=[50])
    assert got["reliability"] == approx([sum(life > end for life in lives) / 400 for end in ends])
    areas = (f * (end - start) for f, start, end in zip(got["density"], starts, ends, strict=True))
    assert list(accumulate(areas)) == approx(got["unreliability"])
    assert got["failure_rate"] == approx([f / r for f, r in zip(got["density"], got["reliability"], strict=True)])
    assert got["gamma_life"] == approx([sorted(lives)[200]], rel=0.05)


@pytest.mark.parametrize(("survivors", "rate"), [("end", 0.01), ("start", 0.005), ("mean", 0.006666667)])
def test_each_convention_for_the_failure_rate(survivors, rate):
    got = answers("life-table", items=400, times=[3000, 3100], failures=[200, 100], survivors=survivors)
    assert got["failure_rate"][1] == approx(rate)


def test_what_the_test_does_not_show_is_undefined():
    assert answers("life-table", items=5, times=[1, 2], failures=[2, 3])["failure_rate"][1] is None
    assert answers("life-table", items=5, times=[1], failures=[1], gamma=[90, 50])["gamma_life"] == [0.5, None]
    assert "no working items are left" in page("life-table", {"items": 5, "times": [1], "failures": [5]})


def test_gamma_percent_life_by_both_methods():
    test = {"items": 500, "times": [100, 200, 300, 400], "failures": [24, 29, 35, 15], "gamma": [95, 90, 80]}
    assert answers("life-table", **test)["gamma_life"] == approx([103.4483, 189.6552, 380])
    assert answers("life-table", **test, gamma_method="nearest")["gamma_life"] == [100, 200, 400]


def test_survivors_make_the_mean_a_lower_bound():
    test = {"times": [1210, 480, 900, 700, 1900, 1100], "items": 60, "duration": 2000}
    assert answers("mean-time", **test) == approx({"mean": 1904.833, "mean_exponential": 19048.33})
    assert "lower bound" in page("mean-time", test)


def test_counts_stand_for_repeated_times():
    assert answers("mean-time", times=[2, 5], counts=[3, 1]) == answers("mean-time", times=[2, 2, 2, 5])


def test_availability_agrees_with_a_simulated_history():
    draw = random.Random(2)
    up, down = (sum(draw.expovariate(1 / mean) for _ in range(20_000)) for mean in (90, 10))
    assert answers("availability", mtbf=90, mttr=10)["availability"] == approx(up / (up + down), abs=0.003)
    from_log = answers("repairable", failures=[20_000], uptimes=[up], downtimes=[down])
    assert from_log["availability"] == approx(up / (up + down))


def test_any_two_of_three_give_the_third():
    whole = {"mtbf": 360, "mttr": 24, "availability": 0.9375}
    for left_out in whole:
        assert answers("availability", **{k: v for k, v in whole.items() if k != left_out}) == whole


def test_utilisation_is_the_same_from_the_calendar_or_the_uptime():
    stops = {"maintenance": [480], "repairs": [20]}
    expected = approx({"utilisation": 0.9429224, "availability": 0.9975845})
    assert answers("utilisation", calendar=8760, **stops) == expected
    assert answers("utilisation", uptime=8260, **stops) == expected


@pytest.mark.parametrize(
    ("kind", "given", "cause"),
    [
        ("life-table", {"items": 2500, "times": [1, 2], "failures": [2000, 520]}, "2520, but there are only 2500"),
        ("life-table", {"items": 9, "times": [2, 1], "failures": [1, 1]}, "increasing order"),
        ("life-table", {"items": 9, "times": [1, 2], "failures": [1]}, "make them match"),
        ("mean-time", {"times": [1, 2], "items": 5}, "add duration"),
        ("mean-time", {"times": [1, 20], "items": 5, "duration": 10}, "after the test ended"),
        ("repairable", {"failures": [0], "uptimes": [5]}, "no failure"),
        ("repairable", {"failures": [1], "downtimes": [5], "at": [1]}, "add uptimes"),
        ("availability", {"mtbf": 1}, "exactly two"),
        ("utilisation", {"calendar": 10, "repairs": [6, 4]}, "no time at work"),
    ],
)
def test_impossible_records_are_refused(kind, given, cause):
    assert cause in refusal(kind, **given)


@pytest.mark.parametrize(("items", "scope"), [(1, "individual"), (2, "mixed"), (9, "mixed"), (10, "group")])
def test_the_scope_turns_at_two_items_and_at_ten(items, scope):
    given = {"items": items, "times": [100], "failures": [1]}
    assert solve(task_of("life-table", given)).indicators()["reliability"]["scope"] == scope
    assert scope in page("life-table", given)


@pytest.mark.parametrize("failures", [[4, 6], [4, 6, 0, 20]])
def test_a_gamma_percent_life_ends_when_the_share_is_first_reached(failures):
    given = {"items": 100, "times": [10, 20, 30, 40][: len(failures)], "failures": failures}
    assert answers("life-table", **given, gamma=90)["gamma_life"] == [20]
