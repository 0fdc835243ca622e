"""life-table, mean-time, repairable, availability and utilisation."""

import random
from itertools import accumulate

import pytest
from pytest import approx

from relbook.read.course import read_course
from relbook.resources import COURSE
from relbook.solve.solved import solve
from relbook.vary.dealing import deal
from support import answers, page, page_of, refusal, task_of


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


def text_of(kind, given, **keys):
    return " ".join(page(kind, given, **keys).split())


def batch(items, failures):
    return {"items": items, "times": [100 * i for i in range(1, len(failures) + 1)], "failures": failures}


def bundled(folder):
    return read_course(COURSE / folder).lessons[0]


@pytest.mark.parametrize(
    ("items", "failures", "periods"),
    [
        (
            1000,
            [50, 40, 20, 20, 10, 70, 110, 280, 250, 150],
            "early failures (0–200 h), useful life (200–500 h) and wear-out (500–1000 h)",
        ),
        (
            1000,
            [30, 170, 50, 20, 30, 20, 280, 200, 70, 130],
            "early failures (0–300 h), useful life (300–600 h) and wear-out (600–1000 h)",
        ),
        (1000, [200, 80, 20, 18, 21, 19], "early failures (0–200 h) and useful life (200–600 h)"),
        (1000, [20, 18, 21, 19, 80, 200], "useful life (0–400 h) and wear-out (400–600 h)"),
        (1000, [20, 20, 20, 20, 920], "useful life (0–400 h) and wear-out (400–500 h)"),
        (1000, [100, 90, 81, 73, 66, 59], "useful life (0–600 h)"),
        (1000, [20, 20, 150, 20, 20, 20], "useful life (0–600 h)"),
        (20, [2, 0, 0, 1, 0, 2], "useful life (0–600 h)"),
    ],
)
def test_a_life_table_says_which_periods_of_life_it_shows(items, failures, periods):
    answers("life-table", **batch(items, failures))
    assert f"We see {periods}." in text_of("life-table", batch(items, failures), conclusion="We see {{ periods }}.")


@pytest.mark.parametrize(
    ("failures", "words"),
    [
        ([200, 80, 20, 18, 21, 19], "no sign of wear-out"),
        ([20, 18, 21, 19, 80, 200], "no sign of early failures"),
        ([20, 20, 150, 20, 20, 20], "a passing rise at 300 h"),
        ([20, 20, 20, 20, 920, 0], "all the remaining items fail in the next interval"),
        ([100, 90, 81, 73, 66, 59], "neither rises nor falls"),
    ],
)
def test_the_periods_come_with_their_evidence(failures, words):
    assert words in text_of("life-table", batch(1000, failures))


def test_rates_of_very_different_sizes_get_a_logarithmic_plot():
    assert "logarithmic scale" in text_of("life-table", batch(1000, [50, 0, 10, 10, 300, 500]))
    assert "logarithmic scale" not in text_of("life-table", batch(1000, [50, 20, 10, 10, 30, 50]))


def test_chance_scatter_in_a_constant_rate_is_seldom_taken_for_a_period():
    draw, level = random.Random(3), 0
    for _ in range(40):
        lives = [draw.expovariate(1 / 1000) for _ in range(200)]
        failures = [sum(life // 100 == i for life in lives) for i in range(8)]
        level += "neither rises nor falls" in text_of("life-table", batch(200, failures))
    assert level >= 32


def test_periods_are_read_only_from_enough_hazard_rates():
    assert "periods of life" not in text_of("life-table", batch(1000, [200, 20, 20, 200]))
    assert "periods of life" not in text_of("life-table", batch(1000, [0] * 6))
    assert "periods of life" not in text_of("life-table", batch(1000, [200, 80, 20, 18, 21]), ask="reliability")


def test_every_variant_of_the_life_table_lab_shows_all_three_periods():
    task = next(task for task in bundled("03-life-table").tasks if task.variants)
    solved = [solve(task, variant.given) for variant in task.variants]
    for variant in [*solved, *deal(task, "test", list("abcdefgh"), {}).values()]:
        text = " ".join(page_of(variant).split())
        assert "The data show early failures (0–" in text and "The motors should be replaced after" in text


def test_the_filled_form_of_the_lab_holds_the_results_of_variant_1():
    lesson = bundled("03-life-table")
    task = next(task for task in lesson.tasks if task.variants)
    got = solve(task, task.variants[0].given).whole.values()
    for i, row in enumerate(lesson.file.activities[0].rows):
        cells = [None if cell("en") == "—" else float(cell("en").strip("$")) for cell in row[3:]]
        rates = [got[name][i] and got[name][i] * 1e4 for name in ("density", "failure_rate")]
        assert cells == approx([got["working"][i], got["reliability"][i], got["unreliability"][i], *rates], abs=0.005)


@pytest.mark.parametrize(
    ("failures", "words"),
    [([10, 30, 20], "cross between 200 and 300 h"), ([10, 40, 20], "meet at 200 h"), ([10, 10, 20], "do not cross")],
)
def test_the_plot_of_the_probabilities_is_read(failures, words):
    assert words in text_of("life-table", batch(100, failures))


def test_a_lower_bound_is_rounded_down_and_an_extrapolation_is_called_one():
    test = {"times": [1210, 480, 900, 700, 1900, 1100], "items": 60, "duration": 2000}
    assert "(lower bound): T_m ≈ 1904 h" in text_of("mean-time", test)
    assert "19 048 h is an extrapolation" in text_of("mean-time", test)
    assert "extrapolation" not in text_of("mean-time", test, ask="mean")
    assert "extrapolation" not in text_of("mean-time", {"times": [10, 20, 30], "items": 4, "duration": 100})


def test_the_course_classes_an_estimate_beyond_its_test_as_extrapolated():
    tasks = {task.id: task for task in bundled("02-single-indicators").tasks}
    assert "experimental, because" in page_of(solve(tasks["winch-mean-time-to-failure"]))
    assert "extrapolated, because" in page_of(solve(tasks["winch-constant-failure-rate"]))


@pytest.mark.parametrize(
    ("given", "answer"),
    [
        ({"mtbf": 2000, "availability": 0.95}, "Longest allowable mean time to repair: T_r^max ≈ 105.2 h"),
        ({"mttr": 10, "availability": 0.97}, "Shortest allowable mean time between failures: T_b^min ≈ 323.4 h"),
    ],
)
def test_a_time_found_from_a_required_availability_is_a_limit_on_the_safe_side(given, answer):
    text = text_of("availability", given)
    assert answer in text and "required availability" in text


@pytest.mark.parametrize(
    ("kind", "given", "givens"),
    [
        ("mean-time", {"times": [5, 7]}, "t₁ = 5 h, t₂ = 7 h — observed times."),
        ("repairable", {"moments": [5, 7]}, "t₁ = 5 h, t₂ = 7 h — operating time at each failure."),
        (
            "utilisation",
            {"uptime": 90, "repairs": 5},
            "T_w = 90 h — total operating time; T_rep = 5 h — time in repair.",
        ),
    ],
)
def test_the_givens_hold_nothing_that_had_to_be_counted_or_assumed(kind, given, givens):
    assert f"Given: {givens}" in text_of(kind, given)


def test_equal_stops_are_multiplied():
    assert "= 4·65 = 260 h" in text_of("utilisation", {"uptime": 3500, "maintenance": [65] * 4})
