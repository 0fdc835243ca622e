"""Truncated, bounded, shifted and mixed laws, alone and as the laws of elements."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from relbook.chance import Draw
from relbook.formula import evaluate
from relbook.kinds import kind_named
from relbook.solve.solved import solve
from support import answers, page, refusal, task_of


def mixture(*parts):
    return {"name": "mixture", "parts": [{"share": share, "law": law} for share, law in parts]}


def close(values):
    return approx(values, rel=1e-6, abs=0)


UNIFORM = {"name": "uniform", "min": 100, "max": 500}
SIMPSON = {"name": "triangular", "min": 100, "max": 500}
DELAYED = {"name": "exponential", "rate": 0.01, "shift": 100}
INFANT = {"name": "weibull", "shape": 0.5, "scale": 200, "shift": 100}
TRUNCATED = {"name": "truncated-normal", "mean": 300, "sd": 200}
WEAK, WORN = {"name": "exponential", "mean": 50}, {"name": "normal", "mean": 900, "sd": 100}
KNOWN_POINT = {"time": 150, "reliability": math.exp(-0.5)}
LAWS = [
    (UNIFORM, stats.uniform(100, 400)),
    (SIMPSON, stats.triang(0.5, 100, 400)),
    *((SIMPSON | {"mode": 100 + 400 * c}, stats.triang(c, 100, 400)) for c in (0, 0.25, 1)),
    (TRUNCATED, stats.truncnorm(-1.5, np.inf, 300, 200)),
    ({"name": "truncated-normal", "mean": 300, "cv": 2}, stats.truncnorm(-0.5, np.inf, 300, 600)),
    (DELAYED, stats.expon(100, 100)),
    ({"name": "exponential", "mean": 200, "shift": 100}, stats.expon(100, 100)),
    ({"name": "exponential", "point": KNOWN_POINT, "shift": 100}, stats.expon(100, 100)),
    (INFANT, stats.weibull_min(0.5, 100, 200)),
    ({"name": "weibull", "shape": 2, "rate": 1e-4, "shift": 30}, stats.weibull_min(2, 30, 100)),
    ({"name": "lognormal", "mu": 0, "sigma": 0.5, "shift": 3}, stats.lognorm(0.5, 3)),
    ({"name": "gamma", "mean": 500, "cv": 0.4, "shift": 100}, stats.gamma(4, 100, 100)),
    ({"name": "gamma", "shape": 2.5, "scale": 60, "shift": 0}, stats.gamma(2.5, 0, 60)),
    ({"name": "rayleigh", "point": KNOWN_POINT}, stats.rayleigh(0, 150)),
]
MIXTURES = [
    mixture((0.1, WEAK), (0.9, WORN)),
    mixture((0.3, INFANT), (0, WEAK), (0.7, mixture((0.5, SIMPSON), (0.5, TRUNCATED)))),
]


@pytest.mark.parametrize(("law", "reference"), LAWS, ids=["-".join(map(str, [law["name"], *law])) for law, _ in LAWS])
def test_every_indicator_agrees_with_scipy(law, reference):
    at = [float(f"{t:.6g}") for t in reference.ppf([0.02, 0.3, 0.9])]
    got = answers("life-law", law=law, at=at, between=at[:2], probabilities=[1e-7, 0.9], gamma=[90], items=50)
    assert (got["mean"], got["sd"]) == close((reference.mean(), reference.std()))
    assert got["reliability"] == close(reference.sf(at))
    assert got["failed"] == close(50 * reference.cdf(at))
    assert got["density"] == close(reference.pdf(at))
    assert got["failure_rate"] == close(reference.pdf(at) / reference.sf(at))
    assert got["probability_between"] == close(reference.cdf(at[1]) - reference.cdf(at[0]))
    assert got["quantiles"] + got["gamma_life"] == close(reference.ppf([1e-7, 0.9, 0.1]))


def test_a_mixture_weights_its_parts():
    reference = stats.Mixture([stats.Uniform(a=100, b=500), stats.Normal(mu=900, sigma=100)], weights=[0.25, 0.75])
    at, law = [50, 300, 700, 1000], mixture((0.25, UNIFORM), (0.75, WORN))
    got = answers("life-law", law=law, at=at, between=[300, 1000], probabilities=[0.2, 0.99])
    assert (got["mean"], got["sd"]) == close((reference.mean(), reference.standard_deviation()))
    assert got["unreliability"] == close(reference.cdf(at))
    assert got["failure_rate"] == close(reference.pdf(at) / reference.ccdf(at))
    assert got["probability_between"] == close(reference.cdf(300, 1000))
    assert got["quantiles"] == close(reference.icdf([0.2, 0.99]))


def test_the_quantile_in_a_gap_between_parts_is_the_earliest():
    law = mixture((0.3, UNIFORM), (0.7, {"name": "uniform", "min": 800, "max": 900}))
    got = answers("life-law", law=law, gamma=[70], between=[500, 700])
    assert (got["gamma_life"], got["probability_between"]) == (close([500]), 0)


@pytest.mark.parametrize("law", [UNIFORM, SIMPSON, mixture((0.5, UNIFORM), (0.5, SIMPSON))])
def test_outside_the_limits_all_or_none_survive(law):
    got = answers("life-law", law=law, at=[0, 50, 100, 500, 600], between=[50, 600])
    assert (got["reliability"], got["probability_between"]) == ([1, 1, 1, 0, 0], 1)
    assert [got["density"][i] for i in (0, 1, 4)] == [0, 0, 0]
    assert got["failure_rate"][:2] + got["failure_rate"][3:] == [0, 0, None, None]


def test_nothing_fails_before_the_shift():
    assert answers("life-law", law=DELAYED, at=[50, 100, 200])["failure_rate"] == [0, 0.01, 0.01]
    assert answers("life-law", law=INFANT, at=[0, 100])["density"] == [0, None]
    assert answers("life-law", law=INFANT, between=[10, 20])["probability_between"] == 0
    assert "allows no failure before 100" in page("life-law", {"law": DELAYED, "at": [50]})


@pytest.mark.parametrize(
    ("law", "density"),
    [
        (TRUNCATED, stats.truncnorm(-1.5, np.inf, 300, 200).pdf(0)),
        ({"name": "triangular", "min": 0, "max": 10, "mode": 0}, 0.2),
        (mixture((0.5, WEAK), (0.5, DELAYED)), 0.01),
    ],
)
def test_tiny_probabilities_keep_their_digits(law, density):
    got = solve(task_of("life-law", {"law": law, "at": [1e-13], "probabilities": [1e-15]})).whole.values()
    assert got["unreliability"] + got["quantiles"] == close([1e-13 * density, 1e-15 / density])


@pytest.mark.parametrize("law", [*(law for law, _ in LAWS), *MIXTURES], ids=lambda law: law["name"])
def test_variants_ask_about_the_same_part_of_another_law(law):
    kind = kind_named("life-law")
    time = kind.solve(kind.inputs.read({"law": law, "probabilities": [0.4]})).values()["quantiles"][0]
    own = kind.inputs.read({"law": law, "at": [time]})
    variants = [kind.inputs.read(own.plain() | kind.recipe(own, Draw(seed))) for seed in range(4)]
    assert len({repr(varied.law.plain()) for varied in variants}) > 2
    for varied in variants:
        assert varied.law.plain().keys() == law.keys()
        assert 0.15 < kind.solve(varied).values()["unreliability"][0] < 0.7


@pytest.mark.parametrize(
    ("law", "wrong"),
    [
        (DELAYED, math.exp(-2)),
        (UNIFORM, 0.6),
        (SIMPSON, 0.75),
        (TRUNCATED, stats.norm.cdf(0.5)),
        (mixture((0.5, WEAK), (0.5, {"name": "exponential", "rate": 0.01})), math.exp(-3)),
    ],
)
def test_the_typical_mistake_is_known(law, wrong):
    kind = kind_named("life-law")
    slips = kind.solve(kind.inputs.read({"law": law, "at": [200]})).slips
    assert close(wrong) in [float(evaluate(slip.wrong)) for slip in slips]


@pytest.mark.parametrize(
    ("law", "words"),
    [
        (UNIFORM | {"max": 100}, "min must be less than max"),
        (SIMPSON | {"mode": 600}, "from 100 to 500"),
        (UNIFORM | {"shift": 5}, "takes no shift"),
        (WEAK | {"shift": 50}, "the mean includes the shift"),
        ({"name": "exponential", "point": KNOWN_POINT, "shift": 200}, "give a later point"),
        ({"name": "gamma", "shift": 5}, "under-determined"),
        (mixture((0.5, WEAK), (0.4, WORN)), "add up to 0.9"),
        (mixture(*[(0.05, WEAK)] * 20), "at most 10"),
        (mixture((1, {"name": "weibull", "shape": 2})), "under-determined"),
        (mixture(), "only a name"),
    ],
)
def test_a_law_that_cannot_be_is_refused(law, words):
    assert words in refusal("life-law", law=law)


@pytest.mark.parametrize("name", ["uniform", "Truncated normal", "mixture", "rayleigh"])
def test_fit_says_which_laws_it_can_estimate(name):
    assert "cannot be fitted to a sample; choose one of exponential" in refusal("fit", times=[1, 2, 4, 8], law=name)
