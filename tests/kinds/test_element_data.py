"""Elements given by an unreliability, by a count of failures, or with correction factors."""

import math

import pytest
from pytest import approx

from relbook.kinds import kind_named
from relbook.kit import Draw
from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from support import answers, page, refusal, task_of

COUNTED = [{"failures": 9, "time": 4800}, {"failures": 3, "time": 5500}, {"failures": 3, "time": 1200}]
CORRECTED = [{"rate": 2e-6, "count": 10, "factors": [0.5, 3]}, {"rate": 1e-5, "count": 3, "factors": [2, 3]}]


def test_failure_counts_give_the_published_mean_life():
    assert answers("system", structure={"series": COUNTED})["mean_life"] == approx(203.2333)


def test_a_time_may_have_its_own_unit():
    assert answers("system", structure={"failures": 4, "time": "2 years"})["mean_life"] == approx(4380)


@pytest.mark.parametrize("q", [1e-7, 3e-15, 2e-60])
def test_a_tiny_unreliability_keeps_its_digits(q):
    found = answers("system", structure={"series": [{"unreliability": q, "count": 3}]}, at=10)
    assert found["unreliability"] == approx(-math.expm1(3 * math.log1p(-q)), rel=1e-9, abs=0)
    assert found["mean_life"] == approx(-10 / (3 * math.log1p(-q)), rel=1e-9)
    pair = answers("system", structure={"parallel": [{"unreliability": q}, {"unreliability": 2 * q}]})
    assert pair["unreliability"] == approx(2 * q * q, rel=1e-9, abs=0)


@pytest.mark.parametrize("at", [{}, {"at": 10}])
@pytest.mark.parametrize("sort", ["series", "parallel"])
@pytest.mark.parametrize("q", [0, 1, 0.25])
def test_an_unreliability_is_the_complement_of_a_reliability(q, sort, at):
    found = answers("system", structure={sort: [{"unreliability": q}, 0.9]}, **at)
    assert found == approx(answers("system", structure={sort: [1 - q, 0.9]}, **at))


@pytest.mark.parametrize("sort", ["series", "parallel", "standby"])
def test_no_failures_give_a_zero_rate_and_a_warning(sort):
    given = {"structure": {sort: [{"failures": 0, "time": 500}, {"rate": 0.01}]}, "at": 100}
    assert answers("system", **given)["reliability"] == approx(math.exp(-1) if sort == "series" else 1)
    assert "No failures were recorded for element 1" in page("system", given)


def test_factors_are_shown_as_a_parts_count_table():
    given = {"structure": {"series": [*CORRECTED, {"rate": 1e-5, "count": 9, "factors": [1, 3]}]}}
    assert answers("system", **given)["mean_life"] == approx(1 / 4.8e-4)
    text = " ".join(page("system", given, labels={"factors.1": "load", "factors.2": "vibration"}).split())
    assert "k₂ = 3 — vibration" in text and "— load" in text
    assert "Parts-count calculation" in text and "2 10 6.0 60 3 18 37.5" in text and "Total 48" in text


def test_elements_of_every_sort_go_together():
    series = [COUNTED[0] | {"factors": 2}, *CORRECTED, {"mean": 500}, {"rate": 1e-3}, COUNTED[2]]
    rate = 18 / 4800 + 2.1e-4 + 0.002 + 0.001 + 0.0025
    assert answers("system", structure={"series": series})["mean_life"] == approx(1 / rate)
    found = answers("system", structure={"series": [*series, {"unreliability": 0.1}]}, at=10)
    assert found["reliability"] == approx(0.9 * math.exp(-10 * rate))


def test_an_empty_list_of_factors_is_none():
    assert answers("system", structure={"rate": 0.01, "factors": []})["mean_life"] == approx(100)


ALLOWED = -math.log(0.9) / 100 / 2


@pytest.mark.parametrize(
    ("element", "expected"),
    [
        ({"unreliability": "x"}, 1 - 0.9**0.5),
        ({"rate": "x", "factors": [2, 3]}, ALLOWED / 6),
        ({"rate": 1e-4, "factors": [2, "x"]}, ALLOWED / 2e-4),
        ({"rate": 1e-4, "factors": "x"}, ALLOWED / 1e-4),
        ({"failures": 3, "time": "x", "factors": [2]}, 6 / ALLOWED),
        ({"failures": "x", "time": 20_000}, 10),
    ],
)
def test_any_of_the_values_may_be_x(element, expected):
    given = {"structure": {"series": [element | {"count": 2}]}, "at": 100}
    assert answers("sizing", **given, target=0.9)["x"] == approx(expected)
    assert "numerically" not in page("sizing", given | {"target": 0.9})
    level = math.exp(-0.1) if element.get("failures") == "x" else 0.9
    assert answers("sweep", **given, values=[expected, 2 * expected])["reliability"][0] == approx(level)


def test_redundancy_takes_them():
    elements = [COUNTED[2], CORRECTED[1], {"unreliability": 0.1}]
    plain = [{"rate": 0.0025}, {"rate": 6e-5, "count": 3}, 0.9]
    found, same = (answers("redundancy", elements=each, spares=1, at=50) for each in (elements, plain))
    assert found["reliability"] == approx(same["reliability"])


def test_a_variant_keeps_a_common_factor_common_and_each_on_its_side_of_one():
    kind = kind_named("system")
    inputs = kind.inputs.read({"structure": {"series": CORRECTED}})
    for seed in range(20):
        first, second = (part["factors"] for part in kind.recipe(inputs, Draw(seed))["structure"]["series"])
        assert first[0] < 1 < second[0] and first[1] == second[1] > 1


@pytest.mark.parametrize(
    ("series", "rate", "mistake"),
    [(CORRECTED, 5e-5, "no_factors"), (CORRECTED, 2.2e-4, "factors_added"), (COUNTED, 15 / 11_500, "pooled")],
)
def test_typical_mistakes_are_named(series, rate, mistake):
    solved = solve(task_of("system", {"structure": {"series": series}}))
    [mark] = judge(solved, boxes(solved), {1: f"{1 / rate:.6g}"}, Habits("en", False))
    assert mark.reason.key == f"slips.{mistake}"


@pytest.mark.parametrize(
    ("element", "words"),
    [
        ({"failures": 3}, "failures needs “time”"),
        ({"rate": 1, "time": 5}, "“time” means nothing beside rate"),
        ({"reliability": 0.9, "factors": [2]}, "put them beside rate or failures"),
        ({"reliability": 0.9, "unreliability": 0.1}, "at once"),
        ({"rate": 1, "factors": [2, 0]}, "factors[1]"),
        ({"rate": 1, "factors": [2] * 9}, "up to 8 factors"),
        ({"rate": 1, "factors": [1e60] * 8}, "too large or too small"),
        ({"failures": 2.5, "time": 5}, "whole number"),
    ],
)
def test_mistakes_are_explained(element, words):
    assert words in refusal("system", structure=element, at=1)
