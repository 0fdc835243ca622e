"""The schemes of redundancy against enumeration, SciPy and simulation."""

import math
from itertools import product

import numpy as np
import pytest
from scipy import integrate, stats

from relbook.solve.solved import solve
from support import answers, page, refusal, task_of

SCHEMES = ("none", "general", "separate", "general_standby", "separate_standby")


def close(expected, rel=1e-7):
    return pytest.approx(expected, rel=rel, abs=0)


def failing(rates, spares, t):
    """Each scheme's probability of failure, with no subtraction from 1."""

    def series(chances):
        with np.errstate(divide="ignore"):
            return -np.expm1(np.log1p(-chances).sum())

    exposures = np.array(rates) * t
    none = -np.expm1(-exposures.sum())
    hot, cold = (-np.expm1(-exposures)) ** (spares + 1), stats.poisson.sf(spares, exposures)
    values = none, none ** (spares + 1), series(hot), stats.poisson.sf(spares, exposures.sum()), series(cold)
    return dict(zip(SCHEMES, values, strict=True))


def test_hot_schemes_agree_with_listing_every_state():
    chances, expected = np.array([0.67, 0.84, 0.71]), dict.fromkeys(SCHEMES[:3], 0)
    for states in product((False, True), repeat=9):
        up = np.reshape(states, (3, 3))
        chance = np.where(up, chances, 1 - chances).prod()
        for name, works in zip(expected, (up[0].all(), up.all(axis=1).any(), up.any(axis=0).all()), strict=True):
            expected[name] += chance * works
    found = answers("redundancy", elements=chances.tolist(), spares=2)
    assert found["reliability"] == close(expected)
    assert found["best"] == "separate"
    assert "mean_life" not in found


@pytest.mark.parametrize("rates", [[1e-3], [1e-3, 3e-3], [2e-3] * 3, [1e-3, 2e-3, 5e-4], [1e-3, 2e-3] * 4])
@pytest.mark.parametrize("spares", [0, 1, 2, 9])
def test_constant_rates_agree_with_scipy(rates, spares):
    found = answers("redundancy", elements=[{"rate": rate} for rate in rates], spares=spares, at=150)
    assert found["unreliability"] == close(failing(rates, spares, 150))
    for name in SCHEMES:
        area, _ = integrate.quad(lambda t, name=name: 1 - failing(rates, spares, t)[name], 0, 1e5, points=[3e3, 1e4])
        assert found["mean_life"][name] == close(area, 1e-6)
        assert (found["approximate_unreliability"][name] or 1) >= found["unreliability"][name]


@pytest.mark.parametrize(("at", "spares"), [(1e-3, 4), (1e-12, 1), (1e-27, 2), (100, 20), (3e4, 100)])
def test_tiny_probabilities_of_failure_keep_their_digits(at, spares):
    found = answers("redundancy", elements=[{"rate": 1e-3, "count": 2}, {"mean": 4000}], spares=spares, at=at)
    assert found["unreliability"] == close(failing([1e-3, 1e-3, 2.5e-4], spares, at))


def test_tiny_reliabilities_keep_their_digits():
    found = answers("redundancy", elements=[{"rate": 1}, {"rate": 2}], spares=1, at=50)["reliability"]
    assert found == close({name: k * math.exp(-150) for name, k in zip(SCHEMES, (1, 2, 4, 151, 51 * 101), strict=True)})


def test_a_number_of_spares_for_each_element_leaves_out_the_general_schemes():
    found = answers("redundancy", elements=[0.7, 0.68, 0.65], spares="2; 2; 3")
    assert found["reliability"] == close({"none": 0.3094, "separate": 0.9269941}, 1e-6)
    found = answers("redundancy", elements=[{"rate": 1}, {"rate": 2}], spares=[0, 1])
    assert found["mean_life"] == close({"none": 1 / 3, "separate": 2 / 3 - 1 / 5, "separate_standby": 1 / 3 + 2 / 9})


def test_ageing_elements_agree_with_a_simulation():
    random = np.random.default_rng(1)
    size = (3, 200_000)
    lives = np.array([1000 * random.weibull(2, size), random.exponential(3000, size)])
    chains = lives.min(axis=0)
    samples = chains[0], chains.max(axis=0), lives.max(axis=1).min(axis=0), chains.sum(axis=0), lives.sum(1).min(0)
    elements = [{"law": {"name": "weibull", "shape": 2, "scale": 1000}}, {"mean": 3000}]
    found = answers("redundancy", elements=elements, spares=2, at=1100)
    for name, sample in zip(SCHEMES, samples, strict=True):
        assert found["reliability"][name] == pytest.approx((sample > 1100).mean(), abs=0.004)
        assert found["mean_life"][name] == close(sample.mean(), 0.006)


def test_a_convolution_is_right_far_out_in_the_tail():
    found = answers("redundancy", elements=[{"law": {"name": "gamma", "shape": 3, "rate": 1e-3}}], spares=2, at=1)
    assert found["unreliability"]["general_standby"] == close(stats.gamma.cdf(1e-3, 9), 1e-6)
    assert found["unreliability"]["general"] == close(stats.gamma.cdf(1e-3, 3) ** 3)


def test_cold_spares_gain_about_a_factorial_over_hot():
    found = answers("redundancy", elements=[{"rate": 0.01}], spares=9, at=1e-3)
    assert found["standby_gain"] == close({"unreliability": math.factorial(10), "mean_life": 3.41417}, 1e-4)
    assert found["life_gain"]["separate_standby"] == close(10)


def test_elements_that_never_or_always_fail():
    perfect = answers("redundancy", elements=[1, 1], spares=1, at=10)
    assert set(perfect["reliability"].values()) == {1}
    assert set(perfect["mean_life"].values()) == set(perfect["gain"].values()) == {None}
    assert set(answers("redundancy", elements=[0, 0.9], spares=1)["reliability"].values()) == {0}
    one = answers("redundancy", elements=[1, {"rate": 0.01}], spares=1, at=10)
    assert one["mean_life"]["separate"] == close(150)


def test_asking_for_one_scheme_cuts_the_page_to_it():
    text = page("redundancy", {"elements": [0.9, 0.8], "spares": 1, "at": 10}, ask=["reliability.general"])
    assert "Active redundancy at system level" in text
    assert not [word for word in ("component", "cold", "MTTF", "factor", "constant") if word in text]


def test_identical_elements_are_worked_once():
    text = page("redundancy", {"elements": [0.9] * 3, "spares": 1}, "ru", ask=["reliability.separate"])
    assert "Элементы 1, 2 и 3 одинаковы" in text
    assert text.count("1 − (1 − 0,9)") == 1
    assert "0,99³ ≈ 0,9703" in text


def test_identical_elements_with_unequal_spares_are_not_taken_for_each_other():
    found = answers("redundancy", elements=[{"rate": 0.01}] * 3, spares=[1, 2, 1], at=10)
    q = -math.expm1(-0.1)
    assert found["reliability"]["separate"] == close((1 - q**2) ** 2 * (1 - q**3))


def test_an_approximation_has_a_word_for_its_subscript_and_no_star():
    text = page("redundancy", {"elements": [{"rate": 0.001}], "spares": 4, "at": 10})
    assert "Q_(hot,app)" in text and "T_(hot,app)" in text
    assert "∗" not in text


def test_the_elements_go_by_the_names_that_the_task_gives():
    labels = {"elements.1": "pump", "elements.2": "valve"}
    assert "1 — pump; 2 — valve" in page("redundancy", {"elements": [0.9, 0.8], "spares": 1}, labels=labels)


def test_the_plain_chain_and_the_plot_are_routine_but_the_schemes_are_not():
    solution = solve(task_of("redundancy", {"elements": [0.9, 0.8], "spares": 1})).asked
    parts = [*solution.exhibits, *(part for step in solution.steps for part in step.exhibits)]
    assert [part.caption.key for part in parts if part.routine] == ["names.none", "captions.by_spares"]


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"elements": [0.9, 0.8], "spares": [1]}, "spares"),
        ({"elements": [0.9], "spares": 1.5}, "fractional"),
        ({"elements": [0.9], "spares": 101}, "0 to 100"),
        ({"elements": ["pump"], "spares": 1}, "not an element"),
        ({"elements": [{"parallel": [0.9, 0.9]}], "spares": 1}, "not an element"),
        ({"elements": [0.9] * 201, "spares": 1}, "count"),
        ({"elements": [0.9, {"rate": 1e-3}], "spares": 1}, "add at"),
        ({"elements": [0, 0.9], "spares": 1, "at": 1}, "no life"),
        ({"elements": [{"law": {"name": "rayleigh", "mean": 9}}], "spares": 20}, "convolution"),
    ],
)
def test_impossible_inputs_are_refused(given, words):
    assert words in refusal("redundancy", **given)
