import math

import numpy as np
import pytest
from scipy import stats

from support import answers, page, refusal

KIND = "zero-failure-test"
PRODUCER = {"mtbf": 600, "duration": 3, "alpha": 0.1}
CONSUMER = {"mtbf": 600, "duration": 100, "beta": 0.1}


@pytest.mark.parametrize(("given", "items", "total_time"), [(PRODUCER, 21, 63), (CONSUMER, 14, 1400)])
def test_known_plans(given, items, total_time):
    found = answers(KIND, **given)
    assert (found["items"], found["total_time"]) == (items, total_time)


@pytest.mark.parametrize(("duration", "alpha"), [(63.2, 0.1), (0.01, 0.5), (1e-8, 1e-9), (3.0103, 0.1)])
def test_one_more_item_would_exceed_the_producers_risk(duration, alpha):
    found = answers(KIND, mtbf=600, duration=duration, alpha=alpha)
    risk, more = stats.expon.cdf((found["items"] + np.array([0, 1])) * duration, scale=600)
    assert risk <= alpha < more
    assert found["true_alpha"] == pytest.approx(risk, rel=1e-9, abs=0)
    assert stats.expon.sf(found["total_time"], scale=found["shown_mtbf"]) == pytest.approx(0.1)


@pytest.mark.parametrize(("duration", "beta"), [(60_000, 0.1), (0.01, 0.5), (7, 1e-9), (98.68, 0.1)])
def test_one_item_fewer_would_exceed_the_consumers_risk(duration, beta):
    found = answers(KIND, mtbf=600, duration=duration, beta=beta)
    risk, fewer = stats.expon.sf((found["items"] - np.array([0, 1])) * duration, scale=600)
    assert risk <= beta < fewer
    assert found["true_beta"] == pytest.approx(risk, rel=1e-9, abs=0)
    assert stats.expon.sf(found["total_time"], scale=found["safe_mtbf"]) == pytest.approx(0.9)


@pytest.mark.parametrize("given", [PRODUCER, CONSUMER])
def test_simulated_tests_have_the_true_risk(given):
    found, runs = answers(KIND, **given), 100_000
    lives = np.random.default_rng(14).exponential(600, (runs, found["items"]))
    passes = found["true_beta"] if "beta" in given else 1 - found["true_alpha"]
    error = math.sqrt(passes * (1 - passes) / runs)
    assert np.mean(lives.min(axis=1) > given["duration"]) == pytest.approx(passes, abs=4 * error)


@pytest.mark.parametrize(
    ("given", "words"), [(PRODUCER, "passing does not show"), (CONSUMER, "a failure does not show")]
)
def test_each_version_says_what_it_does_not_show(given, words):
    assert words in page(KIND, given, ask=["items"])


def test_the_limit_on_the_items_says_which_side_it_is_on():
    assert "N_max" in page(KIND, PRODUCER) and "N_min" in page(KIND, CONSUMER)


def test_a_bound_is_not_printed_as_the_whole_number_that_it_misses():
    assert "20.99997" in page(KIND, PRODUCER | {"duration": 3.010305})


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (PRODUCER | {"beta": 0.1}, "one risk"),
        ({"mtbf": 600, "duration": 3}, "one risk"),
        (PRODUCER | {"duration": 64}, "63.2 or less"),
        (CONSUMER | {"duration": 1e6}, "no item would last"),
        (CONSUMER | {"duration": 1e-9}, "lengthen"),
        (CONSUMER | {"beta": 0.9}, "a risk from"),
    ],
)
def test_refusals(given, words):
    assert words in refusal(KIND, **given)
