"""A system's reliability at several times, and its gamma-percent life."""

from math import exp, log, log1p, sqrt

import numpy as np
import pytest

from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from support import answers, page, refusal, task_of

PAIR = {"parallel": [{"rate": 0.001, "count": 2}]}
WEIBULL = {"law": {"name": "weibull", "shape": 2, "scale": 900}}


def test_a_series_system_is_exponential():
    structure = {"series": [{"rate": rate} for rate in (9e-4, 7e-4, 8e-4, 3e-4)]}
    got = answers("system", structure=structure, times=[0, 100, "2 days", 1000], gamma=[90, 0.995])
    assert got["reliability_at"] == pytest.approx([exp(-0.0027 * t) for t in (0, 100, 48, 1000)])
    assert got["gamma_life"] == pytest.approx([39.02241, 1.856497])


@pytest.mark.parametrize(
    ("structure", "life"),
    [
        (PAIR, -1000 * log(1 - sqrt(0.1))),
        (WEIBULL, 900 * sqrt(-log(0.9))),
        ({"series": [{"parallel": [WEIBULL, WEIBULL], "count": 3}]}, 900 * sqrt(-log(1 - sqrt(1 - 0.9 ** (1 / 3))))),
    ],
)
def test_identical_members_give_a_closed_form(structure, life):
    assert answers("system", structure=structure, gamma=90)["gamma_life"] == pytest.approx([life], rel=1e-10)
    assert "numerically" not in page("system", {"structure": structure, "gamma": 90}, ask="gamma_life")


def test_any_other_root_agrees_with_a_simulation_and_is_checked():
    given = {"structure": {"series": [WEIBULL, {"standby": [{"rate": 0.001}, {"rate": 0.002}]}]}, "gamma": [90, 20]}
    rng, size = np.random.default_rng(1), 200_000
    lives = np.minimum(900 * rng.weibull(2, size), rng.exponential(1000, size) + rng.exponential(500, size))
    got = answers("system", **given, times=[300, 800])
    assert got["gamma_life"] == pytest.approx(np.quantile(lives, [0.1, 0.8]), rel=0.01)
    assert got["reliability_at"] == pytest.approx([np.mean(lives > t) for t in (300, 800)], abs=0.004)
    assert "Check by substitution" in page("system", given)


def test_a_level_near_one_keeps_its_digits():
    [life] = answers("system", structure=PAIR, gamma="99.9999999999 %")["gamma_life"]
    assert life == pytest.approx(-1000 * log1p(-1e-6), rel=1e-9)
    assert "1 − 1.00·10⁻¹⁴" in page("system", {"structure": PAIR, "times": 1e-4}).replace("\xa0", " ")


def test_a_level_that_is_never_or_at_once_reached():
    assert answers("system", structure={"parallel": [1.0, 0.5]}, at=10, gamma=90)["gamma_life"] == [None]
    got = answers("system", structure={"series": [0.0, 0.5]}, at=10, gamma=90, times=5)
    assert (got["gamma_life"], got["reliability_at"]) == ([0], [0])


def test_probabilities_alone_give_no_function_of_time():
    message = refusal("system", structure={"series": [0.9, 0.8]}, gamma=90, times=[10], pivot=["x"])
    assert message.count("add at") == 2 and "pivot" in message


@pytest.mark.parametrize(
    ("structure", "ask", "value", "mistake"),
    [
        (PAIR, "gamma_life", -1500 * log(0.9), "as_exponential"),
        (PAIR, "gamma_life", -1000 * log(1 - sqrt(0.9)), "shares_swapped"),
        ({"rate": 0.001}, "reliability_at", 0.6, "linear_law"),
    ],
)
def test_a_mistake_is_named(structure, ask, value, mistake):
    solved = solve(task_of("system", {"structure": structure, "gamma": 90, "times": 400}, ask=ask))
    [mark] = judge(solved, boxes(solved), {1: f"{value:.6g}"}, Habits("en", False))
    assert (mark.status, mark.reason.key) == ("wrong", f"slips.{mistake}")
