"""The correlation coefficient and its significance."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from support import answers, page, refusal


def test_four_pairs_prove_little():
    got = answers("correlation", x=[9, 12, 10, 9], y=[20, 19, 19, 22])
    assert got == {"r": approx(-2 / 3), "critical": approx(0.95), "significant": False}


@pytest.mark.parametrize("size", [3, 8, 20, 21, 101, 2000])
def test_against_scipy_on_both_sides_of_the_p_value(size):
    random = np.random.default_rng(size)
    x = random.normal(size=size).round(3)
    y = (random.normal(size=size) - 3 * x / np.sqrt(size)).round(3)
    r, p = stats.pearsonr(x, y)
    for factor in (0.99, 1.01):
        got = answers("correlation", x=x.tolist(), y=y.tolist(), significance=min(0.5, float(p * factor)))
        assert (got["r"], got["significant"]) == (approx(r), min(0.5, p * factor) > p)


@pytest.mark.parametrize(("y", "r"), [([0.3, 0.2, 0.1], -1), ([2e50, 4e50, 6e50], 1), ([1, 0, 1], 0)])
def test_the_ends_of_the_range_are_exact(y, r):
    got = answers("correlation", x=[1e9 + 1, 1e9 + 2, 1e9 + 3], y=y)
    assert (got["r"], got["significant"]) == (r, bool(r))


def test_many_pairs_are_summarised():
    text = page("correlation", {"x": list(range(5000)), "y": [index % 7 for index in range(5000)]})
    assert len(text) < 2500 and "500 of the" in text


def test_refusals():
    assert "constant" in refusal("correlation", x=[1, 2, 3], y=[4, 4, 4])
    assert "at least 3" in refusal("correlation", x=[1, 2], y=[4, 5])
    assert refusal("correlation", x=[1, 2, 3], y=[4, 5, 6, 7])


def test_each_quantity_has_its_own_name_and_unit():
    given, labels = {"x": [9, 12, 10, 9], "y": [20, 19, 19, 22]}, {"x": "load", "units.x": "kN", "units.y": "h"}
    text = " ".join(page("correlation", given, labels=labels).split())
    assert all(part in text for part in ("Load xᵢ, kN", "yᵢ, h", "= 6 kN²", "= −4 kN·h"))
    assert "= −4." in page("correlation", given, labels={"units.x": "kN"})
