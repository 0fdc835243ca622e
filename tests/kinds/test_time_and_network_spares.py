"""`sizing` for the time, and `redundancy` of any structure."""

from math import exp, log, sqrt

import numpy as np
import pytest

from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from support import answers, page, refusal, task_of

WEIBULL = {"law": {"name": "weibull", "shape": 2, "scale": 900}}
CHANCES = {"a": 0.6, "b": 0.5, "c": 0.55, "d": 0.65, "e": 0.4}
BRIDGE = {"links": [["in", "u", "a"], ["u", "out", "b"], ["in", "v", "c"], ["v", "out", "d"], ["u", "v", "e"]]}


def bridge(a, b, c, d, e):
    return e * (a + c - a * c) * (b + d - b * d) + (1 - e) * (a * b + c * d - a * b * c * d)


@pytest.mark.parametrize(
    ("structure", "time"),
    [
        ({"mean": "30 days"}, -720 * log(0.9)),
        ({"series": [{"rate": 1e-3, "count": 5}, {"mean": 200}]}, -100 * log(0.9)),
        ({"parallel": [{"rate": 1e-3}, {"rate": 1e-3}]}, -1000 * log(1 - sqrt(0.1))),
        ({"series": [0.95, WEIBULL]}, 900 * sqrt(-log(0.9 / 0.95))),
    ],
)
def test_the_time_is_found_by_formula(structure, time):
    given = {"structure": structure, "target": 0.9, "at": "x"}
    assert answers("sizing", **given)["x"] == pytest.approx(time)
    assert "numerically" not in page("sizing", given)


def test_the_time_for_cold_spares_is_a_root():
    x = answers("sizing", structure={"standby": [{"rate": 1, "count": 2}]}, target=0.9, at="x")["x"]
    assert exp(-x) * (1 + x) == pytest.approx(0.9)


def test_a_target_near_one_keeps_its_digits():
    found = answers("sizing", structure={"rate": 1e-3}, target="0.999999999999999", at="x")
    assert found["x"] == pytest.approx(1e-12, rel=1e-9, abs=0)


def test_two_out_of_three_fall_to_a_single_element_at_its_median():
    given = {"structure": {"vote": [{"rate": 1e-3, "count": 3}], "need": 2}, "target": {"rate": 1e-3}, "at": "x"}
    assert answers("sizing", **given)["x"] == pytest.approx(1000 * log(2))
    assert "693" not in page("sizing", given).partition("Solution")[0]


def test_the_linear_time_is_a_known_mistake():
    solved = solve(task_of("sizing", {"structure": {"rate": 1e-3}, "target": 0.8, "at": "x"}))
    [mark] = judge(solved, boxes(solved), {1: "200"}, Habits("en", False))
    assert mark.reason.key == "slips.linear_time"


def test_refusals_of_a_time():
    assert "does not depend on the time" in refusal("sizing", structure=0.9, target=0.8, at="x")
    assert "unlike things" in refusal("sizing", structure={"rate": "x"}, target=0.8, at="x")
    assert "do not cross" in refusal("sizing", structure={"rate": 1}, target={"rate": 2}, at="x")


def test_every_scheme_of_a_bridge():
    found = answers("redundancy", structure=BRIDGE, elements=CHANCES, spares=1, at=10)
    chances, reliability = CHANCES.values(), found["reliability"]
    assert reliability["none"] == pytest.approx(bridge(*chances))
    assert reliability["general"] == pytest.approx(1 - (1 - bridge(*chances)) ** 2)
    assert reliability["separate"] == pytest.approx(bridge(*(1 - (1 - p) ** 2 for p in chances)))
    assert reliability["separate_standby"] == pytest.approx(bridge(*(p * (1 - log(p)) for p in chances)))

    random = np.random.default_rng(1)
    a, b, c, d, e = (random.exponential(-10 / log(p), (2, 200_000)) for p in chances)
    lives = np.max([np.min(path, axis=0) for path in ([a, b], [c, d], [a, e, d], [c, e, b])], axis=0)
    assert reliability["general_standby"] == pytest.approx((lives.sum(axis=0) > 10).mean(), abs=2e-3)
    assert found["mean_life"]["general"] == pytest.approx(lives.max(axis=0).mean(), rel=5e-3)


@pytest.mark.parametrize("spares", [[2, 0, 0, 0, 1], {"e": 1, "a": 2}])
def test_each_element_may_have_spares_of_its_own(spares):
    found = answers("redundancy", structure=BRIDGE, elements=CHANCES, spares=spares)["reliability"]
    assert found == pytest.approx({"none": bridge(*CHANCES.values()), "separate": bridge(0.936, 0.5, 0.55, 0.65, 0.64)})


def test_stated_failures_and_tiny_results():
    elements = {name: {"unreliability": 1e-4} for name in "ab"} | {"c": {"unreliability": 1e-8}}
    found = answers("redundancy", structure={"series": [{"parallel": ["a", "b"]}, "c"]}, elements=elements, spares=1)
    assert found["unreliability"] == pytest.approx({"none": 2e-8, "general": 4e-16, "separate": 2e-16}, rel=1e-6, abs=0)


def test_a_series_is_the_chain_that_it_always_was():
    named = answers("redundancy", structure={"series": ["b", {"series": ["a"]}]}, elements=CHANCES, spares=2, at=5)
    listed = answers("redundancy", elements=[0.6, 0.5], spares=2, at=5)
    assert all(named[key] == pytest.approx(listed[key]) for key in ("reliability", "mean_life"))


def test_schemes_that_coincide_are_said_to():
    assert "coincide" in page("redundancy", {"structure": {"parallel": [0.9, 0.8]}, "spares": 1})
    found = answers("redundancy", structure={"parallel": [1.0, 0.8]}, spares=1, at=5)
    assert set(found["mean_life"].values()) == {None}


def test_refusals_of_a_structure():
    assert "add a structure" in refusal("redundancy", elements=CHANCES, spares=1)
    assert "in that order" in refusal("redundancy", structure=BRIDGE, elements=CHANCES, spares=[1, 2])
    assert "no element “z”" in refusal("redundancy", structure=BRIDGE, elements=CHANCES, spares={"z": 1})
