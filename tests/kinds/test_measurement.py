"""Errors, outliers and Student's interval."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from relbook.chance import Draw
from relbook.kinds.measurement import Given, recipe
from relbook.maths.quantiles import outlier_limit
from support import answers, page, refusal

SPOILT = [101, 99, 102, 98, 100, 103, 97, 100, 131, 99]


def grubbs(values, significance=0.05):
    """The textbook form, with divisor n − 1 and everything worked out afresh in each round."""
    left, outliers = np.array(values, float), []
    while (n := len(left)) > 2 and left.std():
        t = stats.t.isf(significance / n, n - 2)
        worst = np.argmax(abs(left - left.mean()))
        if abs(left[worst] - left.mean()) / left.std(ddof=1) <= (n - 1) * t / np.sqrt(n * (n - 2 + t * t)):
            break
        outliers.append(left[worst])
        left = np.delete(left, worst)
    return outliers, left


def test_errors_are_measured_from_the_true_value_and_outliers_from_the_mean():
    got = answers("measurement", values=[10, 12, 13], true_value=11)
    assert (got["errors"], got["outliers"], got["biased"]) == ([-1, 1, 2], [], False)
    assert got["relative_errors"] == approx([100 / 11, 100 / 11, 200 / 11])
    assert (got["statistic"], got["critical"]) == approx((1.336306, 1.412275))


def test_an_outlier_is_left_out_of_the_estimates():
    got = answers("measurement", values=SPOILT)
    assert (got["outliers"], got["outlier_count"]) == ([131], 1)
    assert [got["mean"], got["sd"], *got["interval"]] == approx([99.88889, 1.900292, 98.42819, 101.3496])


@pytest.mark.parametrize("size", [4, 12, 20, 21, 100, 101, 3000])
def test_heavy_tails_against_scipy(size):
    values = np.random.default_rng(size).standard_cauchy(size).round(3).tolist()
    got = answers("measurement", values=values, confidence=0.99, significance=0.1, true_value=-0.5)
    outliers, left = grubbs(values, 0.1)
    assert got["outliers"] == outliers
    assert got["interval"] == approx(stats.t.interval(0.99, len(left) - 1, left.mean(), stats.sem(left)))
    assert got["biased"] == (stats.ttest_1samp(left, -0.5).pvalue < 0.01)
    assert got["relative_errors"] == approx([abs(value + 0.5) * 200 for value in values])


def test_the_real_level_is_twice_the_stated_one():
    samples = np.random.default_rng(1).normal(size=(40_000, 8))
    statistics = abs(stats.zscore(samples, axis=1)).max(axis=1)
    assert (statistics > outlier_limit(0.05, 8)).mean() == approx(0.1, abs=0.005)
    assert "about 0.1, twice" in page("measurement", {"values": SPOILT})


def test_a_large_offset_costs_no_digits():
    values = [1_000_000.001, 1_000_000.002, 1_000_000.003]
    assert answers("measurement", values=values)["sd"] == approx(0.001, rel=1e-12)
    assert "25.01198" in page("measurement", {"values": [25.012, 25.015, 25.013, 25.014, 25.013]}).split("Answer")[-1]


def test_what_has_no_value():
    assert answers("measurement", values=[1, 2])["statistic"] is None
    assert answers("measurement", values=[-1, 0, 2], true_value=0)["relative_errors"] == [None] * 3
    got = answers("measurement", values=[5, 5, 5, 9], true_value=5)
    assert (got["outliers"], got["interval"], got["biased"]) == ([9], [5, 5], None)
    assert "is constant" in page("measurement", {"values": [5, 5, 5, 9]})


def test_a_long_series_is_summarised():
    given = {"values": np.random.default_rng(2).standard_cauchy(10_000).round(2).tolist(), "true_value": 1}
    assert len(page("measurement", given)) < 6000
    assert len(page("measurement", given, ask=["errors", "relative_errors"])) < 2000


def test_variants_keep_the_number_of_outliers():
    drawn = [recipe(Given.read({"values": SPOILT}), Draw(seed))["values"] for seed in range(50)]
    assert {len(grubbs(values)[0]) for values in drawn} == {1}


def test_refusals():
    assert "constant" in refusal("measurement", values=[0.1, 0.1, 0.1])
    assert "at least 2" in refusal("measurement", values=[3])
    assert "such as 0.05" in refusal("measurement", values=SPOILT, significance=0.95)
    assert "such as 0.95" in refusal("measurement", values=SPOILT, confidence=0.05)


def test_the_real_level_is_mentioned_only_where_a_reading_is_rejected():
    assert "twice" not in page("measurement", {"values": [10, 12, 13]})


def test_the_readings_take_the_tasks_name_and_unit():
    given = {"values": SPOILT, "true_value": 100}
    text = " ".join(page("measurement", given, labels={"values": "thickness", "unit": "µm"}).split())
    assert all(part in text for part in ("Thickness xᵢ, µm", "X = 100 µm", "= 900 µm²", "s ≈ 1.900 µm", "Δᵢ, µm"))
