"""Elements whose densities jump or bend, in groups with spares and with an unknown."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, stats

from relbook.chance import Draw
from relbook.kinds import kind_named
from support import answers

UNIFORM = {"name": "uniform", "min": 100, "max": 500}
TRIANGULAR = {"name": "triangular", "min": 100, "max": 500, "mode": 200}
DELAYED = {"name": "exponential", "rate": 0.01, "shift": 100}
LATE = DELAYED | {"shift": 400}
INFANT = {"name": "gamma", "shape": 0.3, "scale": 500, "shift": 30}
TRUNCATED = {"name": "truncated-normal", "mean": 300, "sd": 200}
MIXED = {"name": "mixture", "parts": [{"share": 0.25, "law": DELAYED}, {"share": 0.75, "law": UNIFORM}]}


def close(values):
    return approx(values, rel=1e-5, abs=0)


def in_turn(law, count, at, **keys):
    return answers("system", structure={"standby": [{"law": law, "count": count}], **keys}, at=at)


@pytest.mark.parametrize(
    ("law", "reference", "times"),
    [
        (UNIFORM, stats.irwinhall(3, 300, 400), [300.01, 700, 1000, 1499.99]),
        (DELAYED, stats.gamma(3, 300, 100), [300.001, 450, 4500]),
        (INFANT, stats.gamma(0.9, 90, 500), [90.000001, 600, 15000]),
    ],
)
def test_three_in_cold_standby_have_the_known_law_of_their_sum(law, reference, times):
    for time in times:
        got = in_turn(law, 3, time)
        assert (got["reliability"], got["unreliability"]) == close((reference.sf(time), reference.cdf(time)))
        assert (got["density"], got["mean_life"]) == close((reference.pdf(time), reference.mean()))


def test_spares_cannot_fail_before_their_shifts_add_up_or_outlast_their_limits():
    assert in_turn(DELAYED, 2, 199)["unreliability"] == 0
    late = in_turn(UNIFORM, 2, 1000)
    assert (late["reliability"], late["failure_rate"]) == (0, None)


def test_the_density_is_undefined_at_a_shift_where_it_is_unbounded():
    got = answers("system", structure={"series": [{"law": INFANT}, {"rate": 0.01}]}, at=30)
    assert (got["reliability"], got["density"], got["failure_rate"]) == (close(math.exp(-0.3)), None, None)


def test_a_shifted_exponential_has_no_constant_rate():
    got = answers("system", structure={"series": [{"law": DELAYED, "count": 2}, {"rate": 0.001}]}, at=150)
    assert got["reliability"] == close(math.exp(-1.15))
    assert got["mean_life"] == close(-math.expm1(-0.1) / 0.001 + math.exp(-0.1) / 0.021)


def test_a_warm_spare_with_a_switch_agrees_with_quadrature():
    first, second = stats.triang(0.25, 100, 400), stats.expon(100, 100)
    group = {"standby": [{"law": TRIANGULAR}, {"law": DELAYED}], "switch": 0.9, "idle_rate": 0.002}

    def taken_over(x):
        return first.pdf(x) * 0.9 * math.exp(-0.002 * x) * second.sf(420 - x)

    wanted = first.sf(420) + integrate.quad(taken_over, 100, 420, points=[200, 320])[0]
    assert answers("system", structure=group, at=420)["reliability"] == close(wanted)


def test_sliding_spares_agree_with_a_simulation():
    random = np.random.default_rng(5)
    ends = random.triangular(100, 200, 500, (3, 200_000))
    for _ in range(2):
        ends[ends.argmin(axis=0), np.arange(200_000)] += random.triangular(100, 200, 500, 200_000)
    got = answers("system", structure={"sliding": {"law": TRIANGULAR}, "working": 3, "spares": 2}, at=330)
    assert got["reliability"] == approx(np.mean(ends.min(axis=0) > 330), abs=0.004)
    assert got["mean_life"] == approx(ends.min(axis=0).mean(), rel=0.002)


def test_the_mean_lives_of_redundant_uniform_elements_are_those_of_order_statistics():
    means = answers("redundancy", elements=[{"law": UNIFORM}] * 2, spares=1, at=300)["mean_life"]
    assert (means["none"], means["general_standby"]) == close((100 + 400 / 3, 200 + 800 / 3))
    assert means["separate"] == close(100 + 400 * 8 / 15)


@pytest.mark.parametrize(
    ("law", "wanted"),
    [
        (DELAYED | {"shift": "x"}, 300 + 100 * math.log(0.8)),
        (UNIFORM | {"max": "x"}, 1100),
        (TRIANGULAR | {"mode": "x", "max": 700}, 100 + 200**2 / 120),
        (MIXED | {"parts": [{"share": 0.5, "law": law} for law in (UNIFORM | {"max": "x"}, LATE)]}, 600),
    ],
)
def test_sizing_finds_a_value_of_the_law(law, wanted):
    assert answers("sizing", structure={"law": law}, target=0.8, at=300)["x"] == close(wanted)


def test_a_sweep_passes_through_no_shift_and_one_beyond_the_mission():
    got = answers("sweep", structure={"law": DELAYED | {"shift": "x"}}, values=[0, 100, 400], at=300)
    assert got["reliability"] == close([math.exp(-3), math.exp(-2), 1])


@pytest.mark.parametrize("law", [TRIANGULAR, INFANT, TRUNCATED, MIXED], ids=lambda law: law["name"])
def test_variants_of_a_system_can_be_solved(law):
    kind = kind_named("system")
    own = kind.inputs.read({"structure": {"parallel": [{"law": law, "count": 2}]}, "at": 250})
    for seed in range(3):
        varied = kind.inputs.read(own.plain() | kind.recipe(own, Draw(seed)))
        assert 0.1 < kind.solve(varied).values()["reliability"] < 1
