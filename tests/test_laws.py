"""The life laws against scipy.stats, and beyond where its floats give out."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from relbook.maths import incomplete_gamma
from relbook.maths.roots import NoRoot
from relbook.topics.laws.families.exponential import Exponential
from relbook.topics.laws.families.gamma import Gamma
from relbook.topics.laws.families.lognormal import Lognormal
from relbook.topics.laws.families.normal import Normal
from relbook.topics.laws.families.weibull import Weibull, weibull_shape

PAIRS = [
    (Exponential(2e-3), stats.expon(scale=500)),
    (Normal(2000, 400), stats.norm(2000, 400)),
    (Weibull(0.6, 300), stats.weibull_min(0.6, scale=300)),
    (Weibull(3.4, 300), stats.weibull_min(3.4, scale=300)),
    (Weibull(2, 70 * math.sqrt(2)), stats.rayleigh(scale=70)),
    (Lognormal(7, 0.5), stats.lognorm(0.5, scale=math.exp(7))),
    (Gamma(0.4, 0.01), stats.gamma(0.4, scale=100)),
    (Gamma(250, 0.5), stats.gamma(250, scale=2)),
]
SHARES = np.array([1e-30, 1e-9, 0.01, 0.3, 0.5])
each_law = pytest.mark.parametrize(("law", "reference"), PAIRS, ids=[repr(law) for law, _ in PAIRS])


def close(values):
    return approx(values, rel=1e-9, abs=0)


@each_law
def test_a_law_agrees_with_scipy_in_both_tails(law, reference):
    times = np.concatenate([reference.ppf(SHARES), reference.isf(SHARES)])
    assert law.reliability(times) == close(reference.sf(times))
    assert law.unreliability(times) == close(reference.cdf(times))
    assert law.density(times) == close(reference.pdf(times))
    assert law.failure_rate(times) == close(reference.pdf(times) / reference.sf(times))
    assert [law.density(float(t)) for t in times] == close(list(law.density(times)))


@each_law
def test_moments_and_quantiles_agree_with_scipy(law, reference):
    assert (law.mean, law.sd) == close((reference.mean(), reference.std()))
    shares = np.array([*SHARES, 0.9, 0.999])
    assert law.quantile(shares) == close(reference.ppf(shares))


@each_law
def test_an_interval_keeps_its_digits_in_either_tail(law, reference):
    assert law.between(*reference.ppf([1e-20, 3e-20])) == close(2e-20)
    assert law.between(*reference.isf([3e-20, 1e-20])) == close(2e-20)


@each_law
def test_the_start_of_life(law, reference):
    with np.errstate(divide="ignore"):
        assert (law.reliability(0.0), law.density(0.0)) == close((reference.sf(0), reference.pdf(0)))


def test_failure_rates_outlast_the_underflow_of_reliability():
    assert Normal(0, 1).failure_rate(100.0) == approx(100 + 1 / 100, rel=1e-7)
    assert Gamma(3, 1).failure_rate(5000.0) == close(5000**2 / 2 / (1 + 5000 + 5000**2 / 2))


def test_incomplete_gamma_logarithms_match_poisson_sums():
    def log_sum(counts, mean):
        return np.logaddexp.reduce(stats.poisson.logpmf(counts, mean))

    assert incomplete_gamma.log_upper(400, 3000.0) == close(log_sum(np.arange(400), 3000))
    assert incomplete_gamma.log_lower(400, 10.0) == close(log_sum(np.arange(400, 500), 10))


@pytest.mark.parametrize("shape", [0.2, 1, 3.6, 80])
def test_the_weibull_shape_follows_from_the_variation(shape):
    reference = stats.weibull_min(shape)
    assert weibull_shape(reference.std() / reference.mean()) == close(shape)


def test_no_weibull_shape_has_a_vanishing_variation():
    with pytest.raises(NoRoot):
        weibull_shape(1e-9)
