"""Every kind that takes a structure, on random ones, against enumeration or simulation."""

import os
import random

import pytest
from pytest import approx
from scipy import integrate, stats

from relbook.faults import Refusal
from structures import (
    RUNS,
    Grammar,
    copies_of,
    places_of,
    random_given,
    reliability_of,
    simulated_lives,
    value_at,
    with_value,
)
from support import answers, page

# STRUCTURES=20 draws twenty times as many.
SCALE = int(os.environ.get("STRUCTURES", 1))
POWER = {"power": {"vote": [{"reliability": 0.9, "count": 3}], "need": 2}}
TWO_LINES = {"paths": [["power", 0.9], ["power", 0.8]]}


def cases(plain, timed):
    pairs = [(seed, False) for seed in range(plain * SCALE)] + [(seed, True) for seed in range(timed * SCALE)]
    return pytest.mark.parametrize(("seed", "timed"), pairs)


def assert_reliability(found, given):
    expected, margin = reliability_of(given)
    assert found == approx(expected, abs=margin), given


def assert_mean_life(found, given):
    lives = simulated_lives(given)
    assert found == approx(lives.mean(), abs=4.5 * lives.std() / RUNS**0.5), given


@cases(150, 30)
def test_a_system(seed, timed):
    given = random_given(random.Random(seed), timed)
    found = answers("system", **given)
    assert_reliability(found["reliability"], given)
    if timed:
        assert_mean_life(found["mean_life"], given)


@cases(40, 0)
def test_a_system_by_any_pivot_that_it_accepts(seed, timed):
    given = random_given(random.Random(seed), timed)
    for name in given["elements"]:
        try:
            found = answers("system", **given, pivot=name)
        except Refusal as refusal:
            assert [found.sentence.key for found in refusal.faults] == ["errors.bad_pivot"]
        else:
            assert_reliability(found["reliability"], given)


def with_an_unknown(seed, timed, keys):
    """A structure, a place in it that matters, and two values for it with their reliabilities."""
    draw = random.Random(seed)
    while True:
        given = random_given(draw, timed)
        for path in draw.sample(places := places_of(given, keys), min(len(places), 2)):
            own = value_at(given, path)
            values = [own, own + 1 if isinstance(own, int) and path[-1] != "mean" else round(own * 0.7, 6)]
            if path[-1] == "need":
                values[1] = own - 1 or 2
                if values[1] > sum(map(copies_of, value_at(given, (*path[:-1], "vote")))):
                    continue
            levels = [reliability_of(with_value(given, path, value))[0] for value in values]
            if abs(levels[0] - levels[1]) > 0.02:
                return given, path, values, levels


UNKNOWNS = ("reliability", "unreliability", "rate", "mean", "count", "need", "spares", "working", "switch")


@cases(40, 6)
def test_a_sweep(seed, timed):
    given, path, values, _ = with_an_unknown(seed, timed, UNKNOWNS)
    found = answers("sweep", **with_value(given, path, "x"), values=values)
    for value, reliability in zip(values, found["reliability"], strict=True):
        assert_reliability(reliability, with_value(given, path, value))


@cases(40, 6)
def test_sizing(seed, timed):
    """The target lies between the reliabilities at two values, so x must lie between these, or be the better one."""
    given, path, values, levels = with_an_unknown(seed, timed, UNKNOWNS)
    target = round(sum(levels) / 2, 4)
    found = answers("sizing", **with_value(given, path, "x"), target=target)
    assert_reliability(found["reliability"], with_value(given, path, found["x"]))
    if path[-1] in ("count", "need", "spares", "working"):
        assert found["x"] == values[levels.index(max(levels))]
    else:
        assert min(values) < found["x"] < max(values) and found["reliability"] == approx(target)


@cases(15, 15)
def test_redundancy(seed, timed):
    draw = random.Random(seed)
    grammar, spares = Grammar(draw, timed), draw.randint(1, 2)
    elements = [grammar.element() | draw.choice([{}, {"count": 2}]) for _ in range(draw.randint(1, 3 if timed else 2))]
    at = {"at": 100} if timed else {}
    found = answers("redundancy", elements=elements, spares=spares, **at)
    schemes = {"none": {"series": elements}}
    for suffix, group in [("", "parallel"), ("_standby", "standby")][: 1 + timed]:
        schemes[f"general{suffix}"] = {group: [{"series": elements, "count": spares + 1}]}
        each = [{group: [part | {"count": spares + 1}], "count": copies_of(part)} for part in elements]
        schemes[f"separate{suffix}"] = {"series": each}
    for name, structure in schemes.items():
        assert_reliability(found["reliability"][name], {"structure": structure} | at)
        if timed:
            assert_mean_life(found["mean_life"][name], {"structure": structure} | at)


def test_the_copies_in_a_shared_group_fail_one_by_one():
    given = {"structure": TWO_LINES, "elements": POWER}
    assert answers("system", **given)["reliability"] == approx(0.972 * 0.98)
    assert "the state of group power" in page("system", given)
    elements = {"power": {"parallel": [{"reliability": 0.7, "count": "x"}]}}
    found = answers("sizing", structure=TWO_LINES, elements=elements, target=0.95)
    assert found == {"x": 3, "reliability": approx(0.95354)}


def test_a_large_shared_group_is_one_block():
    elements = {"power": {"vote": [{"reliability": 0.9, "count": 400}], "need": 355}}
    found = answers("system", structure=TWO_LINES, elements=elements)
    assert found["reliability"] == approx(stats.binom.sf(354, 400, 0.9) * 0.98)


def test_standby_within_standby():
    inner = {"standby": [{"law": {"name": "weibull", "shape": 2, "scale": 100}, "count": 2}]}
    found = answers("system", structure={"standby": [inner, {"rate": 0.01}]}, at=100)
    assert found["reliability"] == approx(0.978607, abs=5e-7)


@pytest.mark.parametrize(
    ("law", "twin", "at"),
    [
        ({"name": "weibull", "shape": 50, "scale": 10_000}, stats.weibull_min(50, 0, 10_000), 100),
        ({"name": "weibull", "shape": 2000, "scale": 10_000}, stats.weibull_min(2000, 0, 10_000), 10_005),
        ({"name": "normal", "mean": 1e6, "sd": 10}, stats.norm(1e6, 10), 1e6),
    ],
)
def test_a_sharp_life_beside_a_short_one(law, twin, at):
    found = answers("system", structure={"standby": [{"law": law}, {"mean": 1}]}, at=at)
    failing = integrate.quad(lambda x: twin.cdf(at - x) * stats.expon.pdf(x), 0, 90, epsabs=0)[0]
    assert found["unreliability"] == approx(failing, rel=1e-6, abs=0)
    assert found["mean_life"] == approx(twin.mean() + 1)


@pytest.mark.parametrize("size", [21, 40])
def test_as_many_unlike_warm_spares_as_the_limit_allows(size):
    members = [{"rate": 1e-4 * (1 + index / 7)} for index in range(size)]
    given = {"structure": {"standby": members, "idle_rate": 1e-5}, "at": 70_000}
    found = answers("system", **given)
    assert_reliability(found["reliability"], given)
    assert_mean_life(found["mean_life"], given)
