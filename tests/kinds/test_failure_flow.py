"""The failure intensity of a fleet, its trend, and the laboratory work."""

import re

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from relbook.read.course import read_course
from relbook.resources import COURSE
from relbook.solve.solved import solved_as_written
from support import answers, page, refusal

LIVES = np.round(np.random.default_rng(5).weibull(1.6, 90) * 400 + 1).tolist()
TIMES = [5, 10, 12, 15, 20, 22, 25, 30, 40, 61]


def test_the_flow_of_a_simulated_fleet_is_its_rate():
    periods = [400, 500, 600, 500]
    failures = [int(np.random.default_rng(3).poisson(0.02 * 200 * period)) for period in periods]
    got = answers(
        "failure-flow", items=200, periods=periods, failures=failures, at=[50], repair_total=2 * sum(failures)
    )
    assert (got["mean_flow"], got["mtbf"]) == approx((0.02, 50), rel=0.06)
    assert got["unreliability"] == approx([stats.poisson.sf(0, got["mean_flow"] * 50)])
    assert got["availability"] == approx(got["mtbf"] / (got["mtbf"] + 2))


def test_the_lab_holds_an_exponential_fit():
    got = answers("failure-flow", items=9, periods=[70], failures=[12], times=LIVES, bins=8)
    alone = answers("fit", times=LIVES, bins=8, law="exponential", significance=0.1)
    assert "chi_square" in got["fit"] and got["fit"] == {name: alone[name] for name in got["fit"]}
    assert got["mtbf"] == got["fit"]["mean"]
    assert "constant" in refusal("failure-flow", items=9, periods=[70], failures=[12], times=[4, 4])


@pytest.mark.parametrize(
    ("failures", "verdict", "steady"),
    [
        ([20, 22, 19, 21], "may be taken as constant", "yes"),
        ([10, 15, 25, 30], "is rising", "no"),
        ([30, 25, 15, 10], "is falling", "no"),
        ([1, 0, 2, 1], "too few periods or failures", "—"),
        ([80], "too few periods or failures", "—"),
    ],
)
def test_the_page_says_whether_the_intensity_is_constant(failures, verdict, steady):
    given = {"items": 5, "periods": [100] * len(failures), "failures": failures}
    text = page("failure-flow", given, conclusion="Steady: {{ steady }}.")
    assert verdict in text and f"Steady: {steady}." in text
    assert ("not be used to forecast" in text) == (steady == "no")


def test_the_statistic_of_a_trend_is_the_root_of_chi_square():
    text = page("failure-flow", {"items": 5, "periods": [50, 100, 150], "failures": [4, 20, 36]})
    expected = stats.chisquare([4, 56], [10, 50]).statistic ** 0.5
    assert f"≈ {expected:.3f};" in text


@pytest.mark.parametrize(("period", "warns"), [(500, True), (60, False)])
def test_two_different_mtbfs_draw_a_warning(period, warns):
    given = {"items": 2, "periods": [period] * 2, "failures": [5, 5], "times": TIMES, "bins": 2}
    text = " ".join(page("failure-flow", given, ask=["mean_flow", "mtbf"]).split())
    assert ("MTBFs: 24.6 h from the times between failures and 200 h from" in text) == warns
    assert ("is close to the first" in text) != warns


def test_a_rejected_exponential_distribution_casts_doubt_on_the_probabilities():
    given = {"items": 9, "periods": [3600], "failures": [90], "times": LIVES, "at": [50]}
    assert "only rough" in page("failure-flow", given, ask=["unreliability"])


def test_the_test_of_the_distribution_comes_with_the_scatter_of_the_times():
    text = page("failure-flow", {"items": 9, "periods": [3600], "failures": [90], "times": LIVES}, ask=["exponential"])
    assert "V = s / t̄" in text


def test_the_forms_of_the_lab_hold_the_answers_of_its_first_variant():
    [lesson] = read_course(COURSE / "07-failure-flow").lessons
    got = solved_as_written(lesson.tasks[-1], 1).whole.values()
    cells = (cell("en") for form in lesson.file.activities for row in form.rows for cell in row)
    printed = [number for cell in cells for number in re.findall(r"\d+\.\d\d+", cell)]
    wanted = [
        *got["flow"],
        *got["unreliability"],
        *(got[name] for name in ("mean_flow", "mtbf", "mttr", "availability")),
    ]
    wanted += [got["fit"][name] for name in ("sd", "cv", "chi_square", "critical")]
    for value in wanted:
        assert any(number == f"{value:.{len(number.split('.')[1])}f}" for number in printed), value
