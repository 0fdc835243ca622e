"""A life distribution fitted to a sample."""

import re
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from support import answers, page, refusal

LIVES = np.round(np.random.default_rng(5).weibull(1.6, 90) * 400 + 1).tolist()
WINCHES = {"times": [1210, 480, 900, 700, 1900, 1100], "suspensions": [2000] * 54, "method": "mle"}


def in_scipy(law, p):
    return {
        "exponential": lambda: stats.expon(0, 1 / p["rate"]),
        "normal": lambda: stats.norm(p["mean"], p["sd"]),
        "weibull": lambda: stats.weibull_min(p["shape"], 0, p["scale"]),
        "lognormal": lambda: stats.lognorm(p["sigma"], 0, np.exp(p["mu"])),
        "gamma": lambda: stats.gamma(p["shape"], 0, 1 / p["rate"]),
    }[law]()


@pytest.mark.parametrize("law", ["normal", "weibull", "lognormal", "gamma"])
def test_the_method_of_moments_gives_a_law_with_the_samples_moments(law):
    fitted = in_scipy(law, answers("fit", times=LIVES, law=law, method="moments")["parameters"])
    assert (fitted.mean(), fitted.std()) == approx((np.mean(LIVES), np.std(LIVES, ddof=1)))


@pytest.mark.parametrize("law", ["exponential", "normal", "weibull", "lognormal", "gamma"])
@pytest.mark.parametrize("stops", [[], [150, 300, 300, 500, 800, 800, 900]])
def test_no_nearby_parameters_are_more_likely(law, stops):
    found = answers("fit", times=LIVES, suspensions=stops or None, law=law, method="mle")["parameters"]

    def likelihood(parameters):
        return in_scipy(law, parameters).logpdf(LIVES).sum() + in_scipy(law, parameters).logsf(stops).sum()

    for name in found:
        assert all(likelihood(found | {name: found[name] * k}) < likelihood(found) for k in (0.99999, 1.00001))


def test_heavily_suspended_data():
    got = answers("fit", **WINCHES, law="weibull")
    assert got == {"count": 6, "law": "weibull", "parameters": approx({"shape": 1.397282, "scale": 9961.48})}


def test_pearsons_test_agrees_with_scipy_after_joining_thin_intervals():
    got = answers("fit", times=LIVES, edges=[0, 20, 200, 400, 600, 1100, 1500], law="weibull")
    cuts = [0, 200, 400, 600, np.inf]
    observed = [sum(a < life <= b for life in LIVES) for a, b in pairwise(cuts)]
    test = stats.chisquare(observed, 90 * np.diff(in_scipy("weibull", got["parameters"]).cdf(cuts)), ddof=2)
    assert (got["chi_square"], got["p_value"], got["degrees"]) == approx((test.statistic, test.pvalue, 1))
    assert got["critical"] == approx(3.841459)


def test_a_value_on_an_edge_goes_left_even_where_floats_would_miss_it():
    assert answers("fit", times=[0.1, 0.3, 0.3, 0.5, 0.7], bins=3)["frequencies"] == [3, 1, 1]
    assert answers("fit", moments=[[0.1, 0.4], [0.7]], edges=[0.1, 0.3, 0.7])["frequencies"] == [2, 1]


def test_too_few_values_give_no_verdict():
    given = {"times": [580, 720, 860, 550, 780, 830, 910, 850, 840, 750]}
    got = answers("fit", **given)
    assert (got["law"], got["sd"], got["accepted"]) == ("normal", approx(98.79271), None)
    assert "neither accepted nor rejected" in page("fit", given)


def test_a_wrong_law_is_rejected():
    assert answers("fit", times=LIVES, law="exponential")["accepted"] is False


def test_a_large_sample_is_summarised():
    text = page("fit", {"times": np.random.default_rng(1).exponential(100, 20_000).round(1).tolist()})
    assert "N = 20 000" in text and "so we try that distribution" in text
    assert len(text) < 12_000


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"times": [5, 5, 5]}, "the sample is constant"),
        ({"times": [1, 5, 9], "edges": [2, 6, 10]}, "outside the edges"),
        ({"times": [1, 5, 9], "edges": [0, 10, 20]}, "one interval"),
        ({"times": [0, 5, 9], "law": "weibull", "method": "mle"}, "a time of zero"),
        ({"times": [9, 9], "suspensions": [4], "law": "weibull", "method": "mle"}, "does not converge"),
        ({"times": [1, 2], "suspensions": [4]}, "method: mle"),
        ({"moments": [[5, 3]]}, "in order"),
    ],
)
def test_a_sample_that_cannot_be_fitted_is_refused(given, cause):
    assert cause in refusal("fit", **given)


def test_a_test_that_cannot_be_made_does_not_read_as_passed():
    answer = page("fit", {"times": LIVES[:10]}, ask=["accepted"]).split("Answer")[-1]
    assert "neither accepts nor rejects" in answer and "≤" not in answer


def test_the_failures_of_a_stopped_test_are_not_called_its_sample():
    text = page("fit", WINCHES | {"law": "weibull"})
    assert "N = 6 — number of failures; M = 54" in " ".join(text.split()) and "sample size" not in text


def test_a_number_of_intervals_that_was_not_given_is_worked_out():
    givens, working = page("fit", {"times": LIVES}).split("Solution")
    assert "k = 9" not in givens and "k = 9" in working


@pytest.mark.parametrize(("bins", "dashes"), [(9, False), (3, True)])
def test_a_dash_is_explained_only_where_there_is_one(bins, dashes):
    text = page("fit", {"times": LIVES, "bins": bins, "law": "exponential"})
    table = text.split("The distributions compared")[1].split("Answer")[0]
    assert ("—" in table, "a dash means" in text) == (dashes, dashes)


@pytest.mark.parametrize("method", ["grouped", "moments"])
def test_the_working_names_only_what_it_finds(method):
    text = page("fit", {"times": LIVES, "law": "exponential", "method": method}, ask=["accepted"])
    assert not re.search("standard deviation|coefficient of variation|hazard rate", text)


def test_the_numbers_of_a_column_end_at_one_place():
    text = page("fit", {"times": LIVES, "bins": 7})
    for caption, column in (("Frequency table", -2), ("Sums over", 0), ("Observed and expected", -1)):
        rows = [line.split() for line in text.split(caption)[1].split("Total")[0].strip().splitlines()[3:]]
        assert len(rows) > 3 and len({len(row[column].partition(".")[2]) for row in rows}) == 1, caption


def test_a_task_names_its_sample():
    assert ". Lives of the belts" in page("fit", {"times": LIVES}, labels={"times": "lives of the belts"})


def test_the_boundary_in_the_first_probability_is_introduced():
    text = " ".join(page("fit", {"times": LIVES, "law": "exponential"}).split())
    assert re.search(r"first interval, which ends at (x[₁-₉]): p₁ = [^=]*\1", text)
