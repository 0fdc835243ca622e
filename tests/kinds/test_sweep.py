import math

import pytest
from pytest import approx
from scipy import stats

from support import answers, page, refusal

CHAIN = {"series": [{"reliability": 0.99, "count": "x"}]}


def test_a_series_gets_the_approximation_until_the_sum_reaches_one():
    found = answers("sweep", structure=CHAIN, values=[1, 50, 100, 400])
    assert found["reliability"] == approx([0.99, 0.6050061, 0.3660323, 0.01795055])
    assert found["approximate"] == [0.99, 0.5, None, None]
    assert found["error"] == [0, approx(0.1050061), None, None]
    assert found["error_bound"] == [5e-5, 0.125, None, None]


def test_rates_and_groups_enter_the_sum_by_their_probabilities_of_failure():
    structure = {"series": [{"rate": "х", "count": 3}, {"parallel": [0.9, 0.8]}]}
    found = answers("sweep", structure=structure, values="1e-4; 1e-3", at=10)
    assert found["reliability"] == approx([0.98 * math.exp(-30 * rate) for rate in (1e-4, 1e-3)])
    assert found["approximate"] == approx([0.98 + 3 * math.expm1(-10 * rate) for rate in (1e-4, 1e-3)])


def test_a_tiny_error_keeps_its_digits():
    found = answers("sweep", structure={"series": ["x", "x"]}, values=[0.999999999, 0.999999999999])
    assert found["error"] == approx([1e-18, 1e-24], rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("structure", "values", "reliability"),
    [
        ({"parallel": [{"reliability": 0.7, "count": "x"}]}, [1, 2, 30], lambda n: 1 - 0.3**n),
        ({"vote": [{"reliability": 0.9, "count": 5}], "need": "x"}, [5, 1, 3], lambda k: stats.binom.sf(k - 1, 5, 0.9)),
        ({"sliding": {"rate": 0.01}, "working": 3, "spares": "x"}, [0, 2, 9], lambda m: stats.poisson.cdf(m, 3)),
        ({"standby": [{"rate": 0.01, "count": 2}], "switch": "x"}, [0, 0.9, 1], lambda s: (1 + s) / math.e),
        ({"law": {"name": "weibull", "shape": "x", "scale": 200}}, [0.5, 2], lambda b: math.exp(-(0.5**b))),
        ({"mean": "x"}, [50], lambda mean: math.exp(-100 / mean)),
    ],
)
def test_other_structures_get_only_the_reliability(structure, values, reliability):
    found = answers("sweep", structure=structure, values=values, at=100)
    assert found == {"reliability": approx([reliability(value) for value in values])}


def test_the_values_take_the_unit_of_x():
    given = {"structure": {"mean": "x"}, "values": [100, 200], "at": 10}
    assert "Try 100 and 200 h." in " ".join(page("sweep", given, statement="Try {{ values }}.").split())


def test_the_values_are_listed_once_under_the_name_of_what_they_are():
    given = {"structure": CHAIN, "values": [50, 400]}
    named = " ".join(page("sweep", given, labels={"elements.1": "link"}).split())
    assert "x = 400 — number of identical elements (link)" in named
    assert "n₁ = x" not in named
    assert "against x, the number of links" in page("sweep", given, labels={"values": "number of links"})


def test_the_bound_on_the_error_is_rounded_up():
    text = page("sweep", {"structure": {"series": [0.9999, 0.9999, "x"]}, "values": [0.9]})
    assert "0.1002² / 2 ≈ 0.005021" in text


def test_an_x_that_changes_nothing_is_pointed_out():
    assert "the same for all" in page("sweep", {"structure": {"parallel": ["x", 1]}, "values": [0.5, 0.9]})


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"structure": 0.9, "values": [1]}, "written x"),
        ({"structure": CHAIN, "values": [2, 2.5]}, "values[1]"),
        ({"structure": "x", "values": [1.5]}, "values[0]"),
        ({"structure": CHAIN, "values": list(range(1, 60))}, "at most 50"),
        ({"structure": {"vote": [0.9, 0.9], "need": "x"}, "values": [3]}, "only 2"),
        ({"structure": {"rate": "x"}, "values": [0.1]}, "add at"),
        ({"values": [0.1]}, "structure"),
    ],
)
def test_refusals(given, words):
    assert words in refusal("sweep", **given)
