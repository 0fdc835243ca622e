"""Fisher's test of two variances."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from support import answers, page, refusal


def test_two_small_groups():
    got = answers("variance-test", first=[4, 8, 5, 7], second=[12, 11, 8, 10])
    assert (got["statistic"], got["critical"], got["homogeneous"]) == (approx(8 / 7), approx(9.276628), True)


@pytest.mark.parametrize(("wide", "narrow", "level"), [(2, 2, 0.5), (5, 20, 0.05), (21, 7, 0.01), (3000, 150, 1e-9)])
def test_the_larger_variance_goes_on_top_with_its_degrees_of_freedom(wide, narrow, level):
    random = np.random.default_rng(wide)
    a, b = random.normal(5, 9, wide).round(2), random.normal(-5, 1, narrow).round(2)
    ratio = a.var(ddof=1) / b.var(ddof=1)
    for first, second in ((a, b), (b, a)):
        got = answers("variance-test", first=first.tolist(), second=second.tolist(), significance=level)
        assert (got["statistic"], got["critical"]) == approx((ratio, stats.f.isf(level, wide - 1, narrow - 1)))
        assert got["homogeneous"] == (stats.f.sf(ratio, wide - 1, narrow - 1) >= level)


def test_long_samples_are_summarised_and_the_real_level_is_stated():
    text = page("variance-test", {"first": list(range(5000)), "second": [1, 2, 4]})
    assert len(text) < 2500 and "about 0.1, twice" in text


def test_refusals():
    assert "constant" in refusal("variance-test", first=[1, 2], second=[3, 3, 3])
    assert "at least 2" in refusal("variance-test", first=[1], second=[3, 4])


def test_variances_are_in_the_square_of_the_unit():
    given, labels = {"first": [4, 8, 5, 7], "second": [12, 11, 8, 10]}, {"first": "old", "unit": "thousand cycles"}
    text = " ".join(page("variance-test", given, labels=labels).split())
    assert "Old xᵢ, thousand cycles" in text and "3.333 (thousand cycles)²" in text
    assert "ν₁ = " in text and "twice" not in text
