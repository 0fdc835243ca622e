"""The seven observation plans: against the guide's recomputed tables, SciPy and simulated tests."""

import math
import re
from fractions import Fraction

import numpy as np
import pytest
from scipy import integrate, stats

from relbook.appendix import TABLES
from relbook.appendix.observation_sizes import observation_tables
from relbook.chance import Draw
from relbook.explain.context import DocumentContext
from relbook.explain.task import Explainer
from relbook.kinds.observation_plan import KIND
from relbook.maths import observation
from relbook.render.terminal import terminal_text
from relbook.solve.solved import solve
from support import NO_COURSE, answers, page, refusal, task_of

NAME = "observation-plan"
WEIBULL, NORMAL = {"law": "weibull", "error": 0.1}, {"law": "normal", "error": 0.1}
# The plan, the confidence, the other inputs and the size: appendices 5 to 12 of the guide, recomputed.
SIZES = [
    ("NUN", 0.8, WEIBULL | {"cv": 0.4}, 15),
    ("NUN", 0.9, WEIBULL | {"cv": 0.5}, 48),
    ("NUN", 0.99, WEIBULL | {"cv": 3}, 3585),
    ("NUN", 0.95, {"error": 0.1}, 315),
    ("NUN", 0.8, NORMAL | {"cv": 0.1}, 2),
    ("NUN", 0.95, NORMAL | {"cv": 0.2}, 13),
    ("NUN", 0.95, NORMAL | {"cv": 0.3}, 27),
    ("NUN", 0.8, NORMAL | {"cv": 0.1, "gamma": 75}, 4),
    ("NUN", 0.9, NORMAL | {"cv": 0.2, "gamma": 90}, 31),
    ("NUN", 0.95, NORMAL | {"cv": 0.4, "gamma": 90}, 367),
    ("NUr", 0.8, {"gamma": 80, "failures": 0}, 8),
    ("NUr", 0.8, {"gamma": 80, "failures": 1}, 8),
    ("NUr", 0.9, {"gamma": 90, "failures": 3}, 52),
    ("NUr", 0.99, {"gamma": 95, "failures": 5}, 229),
    ("NUT", 0.9, WEIBULL | {"cv": 0.8, "time_ratio": 0.7}, 284),
    ("NUT", 0.95, WEIBULL | {"cv": 3, "time_ratio": 0.5}, 2584),
    ("NUT", 0.9, {"error": 0.1, "time_ratio": 0.5}, 494),
    ("NUT", 0.9, NORMAL | {"cv": 0.2, "time_ratio": 0.8}, 56),
    ("NUT", 0.95, NORMAL | {"cv": 0.1, "time_ratio": 0.6}, 1261193),
    ("NRr", 0.9, {"error": 0.1}, 194),
    ("NRr", 0.99, {"error": 0.05}, 2325),
    ("NMr", 0.9, {"error": 0.15}, 93),
    ("NMr", 0.9, {"error": 0.1, "cv": 0.6, "cv_repair": 0.2}, 77),
    ("NMr", 0.95, {"error": 0.05, "cv": 1, "cv_repair": 0.2}, 1214),
    ("NMr", 0.8, {"error": 0.2, "cv": 0.1, "cv_repair": 0.2}, 1),
]


@pytest.mark.parametrize(("plan", "confidence", "others", "size"), SIZES)
def test_sizes_match_the_recomputed_tables(plan, confidence, others, size):
    found = answers(NAME, plan=plan, confidence=confidence, **others)
    assert found == {"items" if plan.startswith("NU") else "failures": size}


@pytest.mark.parametrize(
    ("plan", "error", "items", "failures", "ratio"), [("NRT", 0.1, 20, 194, 10.60252), ("NMT", 0.2, 10, 57, 6.686429)]
)
def test_a_timed_plan_lasts_until_its_failures_are_likely(plan, error, items, failures, ratio):
    found = answers(NAME, plan=plan, confidence=0.9, error=error, items=items)
    assert found == {"failures": failures, "time_ratio": pytest.approx(ratio, rel=1e-6)}
    assert stats.poisson.sf(failures - 1, items * found["time_ratio"]) == pytest.approx(0.9)


@pytest.mark.parametrize(("items", "failures"), [(22, 1), (77, 4), (80, 5), (1000, 88)])
def test_the_most_failures_that_some_items_allow(items, failures):
    assert answers(NAME, plan="NUr", confidence=0.9, gamma=90, items=items) == {"failures": failures}
    assert stats.binom.cdf(failures - 1, items, 0.1) <= 0.1 < stats.binom.cdf(failures, items, 0.1)


def test_a_risk_exactly_at_its_limit_is_allowed():
    assert Fraction("0.4") ** 2 == 1 - Fraction("0.84")
    assert answers(NAME, plan="NUr", confidence=0.84, gamma=40, failures=0) == {"items": 2}


def test_simulated_tests_reach_the_confidence():
    random = np.random.default_rng(1)
    means = random.exponential(size=(20_000, observation.weibull_failures(0.9, 0.2))).mean(axis=1)
    assert np.mean(1.2 * means >= 1) == pytest.approx(0.9, abs=0.008)
    shape = (20_000, observation.availability_failures(0.9, 0.1, 0.6, 0.2))
    up, down = (random.gamma(cv**-2, cv**2, shape).mean(axis=1) for cv in (0.6, 0.2))
    assert np.mean(1.1 * up / down >= 1) == pytest.approx(0.9, abs=0.008)


@pytest.mark.parametrize("u", [-5, -1, 0, 2])
def test_the_censored_variance_inverts_the_integrated_information(u):
    hazard = stats.norm.pdf(u) / stats.norm.sf(u)

    def weighted(x):
        return np.outer(score := [x, x * x - 1], score) * stats.norm.pdf(x)

    survivors = np.outer(score := [hazard, u * hazard], score) * stats.norm.sf(u)
    information = integrate.quad_vec(weighted, -14, u)[0] + survivors
    assert observation.censored_variance(u) == pytest.approx(np.linalg.inv(information)[0, 0], rel=1e-6)


def test_a_size_that_is_enough_only_by_skewness_is_passed_over():
    def error(r):
        return stats.f.ppf(0.8, 2 * r / 9, 2 * r / 0.01) - 1

    size = answers(NAME, plan="NMr", confidence=0.8, error=0.1, cv=0.1, cv_repair=3)["failures"]
    assert error(1) < error(size) <= 0.1 < error(size - 1)


def test_a_large_percentile_test_agrees_with_the_normal_approximation():
    z, quantile = stats.norm.ppf([0.9, 0.95])
    approximate = (quantile * 0.2 / (0.002 * (1 - 0.2 * z))) ** 2 * (1 + z * z / 2)
    assert observation.normal_percentile_items(0.95, 0.002, 0.2, 0.9) == pytest.approx(approximate, rel=0.01)


def test_a_very_long_timed_test_is_a_complete_one():
    assert answers(NAME, plan="NUT", confidence=0.9, cv=0.5, time_ratio=100, **WEIBULL) == {"items": 48}


def worked(plan, confidence=0.9, **others):
    """The page in a course that has the appendix."""
    context = DocumentContext("en", NO_COURSE, appendix="")
    solved = solve(task_of(NAME, {"plan": plan, "confidence": confidence} | others))
    return terminal_text(Explainer(solved, context).worked(), context, 10**6).replace("\xa0", " ")


def test_the_kinds_own_statement_decodes_the_plan():
    given = {"plan": "nmt", "confidence": 0.9, "error": 0.2, "items": 10}
    text = page(NAME, given, ask=["failures"])
    assert all(part in text for part in ("repaired after every failure (M)", "δ(57)", "Figure 1"))
    assert "κ" not in text
    own = page(NAME, given, statement="Ten compressors are observed.")
    assert "plan [NMT]" in own and "(M)" not in own


@pytest.mark.parametrize(
    ("plan", "others", "value", "table"),
    [
        ("NUN", WEIBULL | {"cv": 0.5}, "= 48", "observed-items"),
        ("NUT", WEIBULL | {"cv": 0.8, "time_ratio": 0.7}, "= 125", "observed-items"),
        ("NUN", NORMAL | {"cv": 0.3}, "= 17", "normal-items"),
        ("NUr", {"gamma": 90, "failures": 3}, "= 52", "percentile-items"),
        ("NUr", {"gamma": 90, "items": 140}, "= 10", "percentile-items"),
        ("NUN", {"error": 0.1}, "= 194", "observed-failures"),
        ("NRr", {"error": 0.1}, "= 194", "observed-failures"),
        ("NRT", {"error": 0.1, "items": 20}, "≈ 212.1", "observed-time"),
        ("NUN", NORMAL | {"cv": 0.2, "gamma": 90}, "≈ 1.6497", "tolerance"),
        ("NUT", NORMAL | {"cv": 0.2, "time_ratio": 0.8}, "≈ 8.448", "censoring"),
    ],
)
def test_a_value_that_the_appendix_holds_cites_its_table(plan, others, value, table):
    text = worked(plan, **others)
    assert re.search(rf"{value}[.;] +\(Table A\.{TABLES.index(table) + 1}\)", text)
    assert "found numerically" not in text


def test_a_size_from_a_table_is_checked_once():
    text = worked("NRr", error=0.1)
    assert "ν = 2 r = 2·194 = 388" in text and "δ(194)" in text and "δ(193)" not in text


@pytest.mark.parametrize(
    ("plan", "others", "parts"),
    [
        ("NRr", {"error": 0.125}, ["r_app", "δ(129)", "δ(128)"]),
        ("NUN", WEIBULL | {"cv": 0.55}, ["N_app", "δ(58)", "δ(57)"]),
        ("NUN", NORMAL | {"cv": 0.35}, ["N_app", "δ(22)", "δ(21)"]),
        ("NMr", {"error": 0.1, "cv": 0.6, "cv_repair": 0.2}, ["76.40", "δ(77)", "δ(76)"]),
        ("NUr", {"gamma": 92, "failures": 2}, ["N = 48", "With one item fewer"]),
        ("NUr", {"gamma": 90, "items": 1000}, ["r = 88", "With one failure more"]),
    ],
)
def test_any_other_size_is_found_by_trial(plan, others, parts):
    text = worked(plan, **others)
    assert [part for part in ["By trial", *parts] if part not in text] == []
    assert "from the table" not in text


def test_a_test_without_failures_has_a_closed_form():
    text = worked("NUr", gamma=90, failures=0)
    assert "(ln 0.1) / (ln 0.9) ≈ 21.85" in text and "N = 22" in text and "By trial" not in text


def test_a_bound_is_not_printed_as_the_whole_number_below_it():
    text = worked("NUT", error=0.1, time_ratio=-math.log(1 - 194 / 400.001))
    assert "400.001 > 400" in text and "N = 401" in text


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"plan": "NUN"}, "without error"),
        ({"plan": "NRT", "error": 0.1}, "without items"),
        ({"plan": "NRr", "error": 0.1, "items": 5}, "does not use items"),
        ({"plan": "NUr", "gamma": 90, "failures": 1, "law": "normal"}, "does not use law"),
        ({"plan": "NUr", "gamma": 90}, "exactly one"),
        ({"plan": "NUr", "gamma": 90, "failures": 1, "items": 30}, "exactly one"),
        ({"plan": "NUr", "gamma": 90, "items": 21}, "at least 22"),
        ({"plan": "NUr", "gamma": "0.9 %", "failures": 1}, "from 1 to 99.9999"),
        ({"plan": "NUr", "gamma": 90, "items": 10**9}, "give fewer"),
        ({"plan": "NUN", "error": 0.1, "cv": 0.5}, "add law"),
        ({"plan": "NUN", **WEIBULL}, "add cv"),
        ({"plan": "NRr", **WEIBULL}, "no formula"),
        ({"plan": "NMr", "error": 0.1, "cv": 0.5}, "both or neither"),
        ({"plan": "NMr", "error": 0.1, "cv": 0.5, "cv_repair": 1, "law": "exponential"}, "remove law"),
        ({"plan": "NUN", "cv": 0.8, "gamma": 95, **NORMAL}, "below zero"),
        ({"plan": "NUT", "cv": 0.05, "time_ratio": 0.1, **NORMAL}, "time_ratio"),
        ({"plan": "NRr", "error": 1e-9}, "raise error"),
        ({"plan": "NRr", "error": 0.1, "confidence": 0.1}, "above 0.5"),
    ],
)
def test_refusals(given, words):
    assert words in refusal(NAME, **{"confidence": 0.9} | given)


@pytest.mark.parametrize(
    ("plan", "others"),
    [
        ("NUN", WEIBULL | {"cv": 1.5}),
        ("NUN", NORMAL | {"cv": 0.2}),
        ("NUr", {"gamma": 90, "failures": 0}),
        ("NUr", {"gamma": 90, "items": 80}),
        ("NUT", NORMAL | {"cv": 0.2, "time_ratio": 0.8}),
        ("NRr", {"error": 0.1}),
    ],
)
def test_the_recipe_gives_a_hundred_variants(plan, others):
    given = KIND.inputs.read({"plan": plan, "confidence": 0.9} | others)
    variants = {tuple(KIND.recipe(given, Draw(seed)).items()) for seed in range(500)}
    assert len(variants) >= 100
    assert all(changes and KIND.inputs.read(given.plain() | dict(changes)) for changes in variants)


def test_the_appendix_holds_the_sizes():
    def cell(table, column, *start):
        return next(row for row in table.rows if tuple(row[: len(start)]) == start)[table.heads.index(column)]

    weibull, normal, percentile, failures, exposure = observation_tables()
    assert cell(weibull, "0.5", "0.9", "0.1") == "48"
    assert cell(normal, "0.3", "0.95", "0.1") == "27"
    assert cell(percentile, "3", "0.9", "90") == "52"
    assert cell(failures, "0.900", "0.10") == "194"
    assert math.isclose(float(cell(exposure, "0.900", "0.20")), 66.86)
