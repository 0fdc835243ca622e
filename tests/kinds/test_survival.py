"""Kaplan–Meier estimates, against published values and SciPy's, and the page that works them."""

import json
import math
import random

import numpy as np
import pytest
from scipy import stats

from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.solution import Figure
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from relbook.vary.dealing import deal
from support import answers, page, refusal, relbook, task_of, write

# The maintained group of Miller's leukaemia data, which R's survfit is usually shown on.
AML = {"times": [9, 13, 18, 23, 31, 34, 48], "suspensions": [13, 28, 45, 161]}


def sample(size, seed, places=0):
    chance = random.Random(seed)
    pairs = [(chance.weibullvariate(100, 1.5), chance.uniform(0, 250)) for _ in range(size)]
    times = [round(life, places) for life, stop in pairs if life <= stop]
    return {"times": times, "suspensions": [round(stop, places) for life, stop in pairs if life > stop]}


def plot_of(given):
    steps = solve(task_of("survival", given)).asked.steps
    [plot] = [part.picture for step in steps for part in step.exhibits if isinstance(part, Figure)]
    return plot


def test_the_leukaemia_data_give_their_known_values():
    found = answers("survival", **AML, bounds="log")
    assert found["at_risk"] == [11, 10, 8, 7, 5, 4, 2]
    assert found["reliability"] == pytest.approx([0.909, 0.818, 0.716, 0.614, 0.491, 0.368, 0.184], abs=5e-4)
    assert found["standard_error"][:3] == pytest.approx([0.0867, 0.1163, 0.1397], abs=5e-5)
    assert found["lower"][:3] == pytest.approx([0.7541, 0.6192, 0.4884], abs=5e-5)
    assert found["upper"] == pytest.approx([1, 1, 1, 0.999, 0.946, 0.875, 0.944], abs=5e-4)
    assert found["cumulative_hazard"][2] == pytest.approx(1 / 11 + 1 / 10 + 1 / 8)
    assert (found["median"], found["restricted_mean"]) == (31, pytest.approx(52.64545))


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize(("bounds", "method"), [("log-log", "log-log"), ("plain", "linear")])
@pytest.mark.parametrize("size", [25, 400])
def test_worked_and_summarised_steps_agree_with_scipy(size, bounds, method):
    given = sample(size, seed=size)
    found = answers("survival", **given, bounds=bounds, confidence=0.9)
    theirs = stats.ecdf(stats.CensoredData(given["times"], right=given["suspensions"])).sf
    interval = theirs.confidence_interval(0.9, method=method)
    times = [time for time, value in zip(found["times"], found["reliability"], strict=True) if value]
    for name, curve in (("reliability", theirs), ("lower", interval.low), ("upper", interval.high)):
        assert found[name][: len(times)] == pytest.approx(curve.evaluate(times), rel=1e-9)
    edges = np.array([0, *theirs.quantiles])
    assert found["restricted_mean"] == pytest.approx(np.diff(edges) @ [1, *theirs.probabilities[:-1]])


def test_log_bounds_follow_from_the_standard_error_at_every_step():
    found = answers("survival", **sample(400, seed=3), bounds="log")
    rows = zip(*(found[name] for name in ("reliability", "standard_error", "lower", "upper")), strict=True)
    for reliability, error, lower, upper in (row for row in rows if row[0]):
        factor = math.exp(1.959964 * error / reliability)
        assert (lower, upper) == pytest.approx((reliability / factor, min(1, reliability * factor)))


@pytest.mark.parametrize("size", [2, 12, 14, 198])
def test_a_complete_sample_gives_the_ordinary_estimates_and_an_exact_half_counts(size):
    found = answers("survival", times=list(range(1, size + 1)))
    assert (found["median"], found["restricted_mean"]) == (size // 2, pytest.approx((size + 1) / 2))
    assert found["standard_error"][size // 2 - 1] == pytest.approx(math.sqrt(0.25 / size))
    assert [found[name][-1] for name in ("reliability", "standard_error", "lower", "upper")] == [0, None, None, None]


def test_a_lone_failure_a_failure_at_zero_and_a_curve_that_stays_high():
    assert answers("survival", times=[5], suspensions=[])["lower"] == [None]
    assert answers("survival", times=[0, 4], suspensions=[0])["at_risk"] == [3, 1]
    high = {"times": [10], "suspensions": [2, 30, 30]}
    assert answers("survival", **high)["median"] is None
    assert "observation ended before the estimate fell to 0.5" in page("survival", high)


def test_ask_leaves_out_the_bounds_and_their_table():
    for times in (AML["times"], ["90 min", "100 min", "5 h"]):
        text = page("survival", {"times": times, "suspensions": [24]}, ask=["restricted_mean"])
        assert "Table 1" in text and "Table 2" not in text and "Greenwood" not in text


def test_the_plot_has_its_band_and_a_tick_on_the_staircase_at_each_suspension():
    line, band, ticks = plot_of(AML).series
    assert (line.xs[0], line.ys[0], line.xs[-1]) == (0, 1, 161)
    assert (band.style, min(band.xs), max(band.xs)) == ("band", 9, 161)
    assert (ticks.style, ticks.xs) == ("ticks", AML["suspensions"])
    assert ticks.ys == pytest.approx([0.8182, 0.6136, 0.3682, 0.1841], abs=1e-4)


def test_thousands_of_rows_are_summarised():
    given = sample(3000, seed=1, places=2)
    text = page("survival", given)
    assert len(text) < 12_000 and "cumulative hazard: see Table 1." in text.replace("\xa0", " ")
    assert "The suspensions are not marked" in text
    assert len(plot_of(given).series[0].xs) < 1300


def test_a_file_gives_the_status_and_the_count(tmp_path):
    files = {
        "lives.csv": "hours,status,qty\n10,F,2\n15,S,3\n20,F,1\n30,S,4\n",
        "task.yaml": "kind: survival\ngiven: {times: lives.csv}\n",
    }
    found = json.loads(relbook("solve", write(tmp_path, files) / "task.yaml", "--json").out)["answers"]
    assert (found["at_risk"], found["reliability"]) == ([10, 5], pytest.approx([0.8, 0.64]))


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"times": [0, 0]}, "every time is 0"),
        ({"times": [5], "confidence": 0.05}, "a confidence level from 0.5"),
        ({"times": list(range(20_001))}, "round the times"),
    ],
)
def test_bad_input_is_refused_with_a_remedy(given, words):
    assert words in refusal("survival", **given)


@pytest.mark.parametrize("given", [AML, {"times": [1, 2, 3, 4]}, {"times": [0.2, 0.5], "suspensions": [1, 1, 1]}])
def test_variants_keep_the_number_of_steps_and_change_their_heights(given):
    variants = deal(task_of("survival", given, vary="auto"), "seed", list("abcdefgh"), {}).values()
    curves = [tuple(solved.whole.values()["reliability"]) for solved in variants]
    assert {len(curve) for curve in curves} == {len(given["times"])} and len(set(curves)) > 1


@pytest.mark.parametrize(
    ("answer", "mistake", "value"),
    [
        ("reliability[3]", "dropped", 2 / 7),
        ("reliability[3]", "kept", 7 / 12),
        ("reliability[2]", "tie", 11 / 12 * 8 / 10 * 6 / 7),
        ("reliability[3]", "one_factor", 5 / 6),
        ("cumulative_hazard[1]", "logarithm", -math.log(11 / 12 * 8 / 10)),
        ("standard_error[1]", "no_factor", math.sqrt(1 / 132 + 2 / 80)),
        ("standard_error[0]", "variance", (11 / 12) ** 2 / 132),
        ("lower[0]", "one_sided", (11 / 12) ** math.exp(1.644854 / math.sqrt(132) / math.log(12 / 11))),
        ("median", "median_of_failures", 410),
        ("restricted_mean", "mean_of_failures", 3300 / 7),
        ("restricted_mean", "mean_of_all", 6540 / 12),
    ],
)
def test_a_mistake_is_known_by_its_value(answer, mistake, value):
    given = {"times": [120, 260, 260, 410, 580, 730, 940], "suspensions": [180, 410, 650, 1000, 1000]}
    solved = solve(task_of("survival", given, ask=answer))
    [mark] = judge(solved, boxes(solved), {1: f"{value:.6g}"}, Habits("en", False))
    assert (mark.status, mark.reason.key.rpartition(".")[2]) == ("wrong", mistake)


@pytest.mark.parametrize(("ask", "is_said"), [("lower", True), ("median", False)])
def test_the_remark_on_the_confidence_level_comes_only_with_the_bounds(ask, is_said):
    assert ("each time separately" in " ".join(page("survival", AML, ask=ask).split())) == is_said
