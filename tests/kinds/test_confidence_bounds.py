"""Bounds on an MTBF and on a reliability, held to the tail probabilities that define them."""

import math
from decimal import Decimal

import pytest
from scipy import stats

from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.maths.bernoulli import Binomial
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from relbook.vary.dealing import deal
from support import answers, page, page_of, refusal, task_of

KIND = "confidence-bounds"
TIMED = {"total_time": 12000, "failures": 5, "confidence": 0.9}
TRIED = {"trials": 20, "failures": 3, "confidence": 0.9}


@pytest.mark.parametrize("failures", [1, 4, 60, 10**6])
@pytest.mark.parametrize("ended_by", ["time", "failure"])
@pytest.mark.parametrize(("sides", "risk"), [(1, 0.1), (2, 0.05)])
def test_each_bound_on_the_mtbf_leaves_its_risk_in_a_poisson_tail(failures, ended_by, sides, risk):
    found = answers(KIND, total_time=1000, failures=failures, confidence=0.9, sides=sides, ended_by=ended_by)
    assert found["estimate"] == pytest.approx(1000 / failures)
    assert stats.poisson.cdf(failures - (ended_by == "failure"), 1000 / found["lower"]) == pytest.approx(risk)
    assert stats.poisson.sf(failures - 1, 1000 / found["upper"]) == pytest.approx(risk)


def test_no_failures_give_only_a_lower_bound_on_the_mtbf():
    found = answers(KIND, total_time=1, failures=0, confidence=0.8)
    assert found == {"estimate": None, "lower": pytest.approx(2 / stats.chi2.ppf(0.9, 2)), "upper": None}


@pytest.mark.parametrize(("trials", "failures"), [(n, r) for n in (1, 2, 3, 6) for r in range(n + 1)] + [(500, 37)])
def test_bounds_on_the_reliability_are_scipys_exact_ones(trials, failures):
    found = answers(KIND, trials=trials, failures=failures, confidence=0.95)
    exact = stats.binomtest(trials - failures, trials).proportion_ci(0.95)
    assert (found["lower"], found["upper"]) == pytest.approx((exact.low, exact.high), rel=1e-8)


@pytest.mark.parametrize("failures", [0, 1, 2, 1000, 10**12 - 2, 10**12 - 1, 10**12])
def test_a_million_million_trials_keep_the_digits_of_both_tails(failures):
    trials = 10**12
    solved = solve(task_of(KIND, {"trials": trials, "failures": failures, "confidence": 0.999, "sides": 1}))
    lower, upper = (Decimal(1) - solved.whole.answers[name].results.value for name in ("lower", "upper"))
    if failures < trials:
        assert float(Binomial(trials, lower).between(0, failures)) == pytest.approx(0.001, rel=1e-6)
    if failures:
        assert float(Binomial(trials, upper).between(failures, trials)) == pytest.approx(0.001, rel=1e-6)


def test_bounds_are_rounded_outwards():
    text = page(KIND, {"total_time": 22850, "failures": 60, "confidence": 0.9, "ended_by": "failure"})
    assert "≈ 311.8" in text and "≈ 477.6" in text  # 311.802 and 477.511
    assert "≈ 0.8912" in page(KIND, {"trials": 20, "failures": 0, "confidence": 0.9, "sides": 1})  # 0.891251


@pytest.mark.parametrize("given", [TIMED, TRIED, TRIED | {"failures": 0}, TRIED | {"failures": 1, "sides": 1}])
def test_variants_can_be_worked_with_the_tables(given):
    for solved in deal(task_of(KIND, given, vary="auto"), "seed", list("abcdefghijkl"), {}).values():
        assert "found numerically" not in page_of(solved)
        assert min(solved.given.failures, 2) == min(given["failures"], 2)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"failures": 1, "confidence": 0.9}, "give total_time"),
        (TIMED | {"trials": 9}, "keep total_time"),
        (TRIED | {"failures": 21}, "more failures (21) than trials (20)"),
        (TRIED | {"ended_by": "failure"}, "goes only with total_time"),
        (TIMED | {"failures": 0, "ended_by": "failure"}, "cannot have been ended by one"),
        (TIMED | {"sides": 3}, "give 1 or 2"),
        (TIMED | {"confidence": 90}, "such as 0.9 or 90%"),
    ],
)
def test_bad_input_is_refused_with_a_remedy(given, words):
    assert words in refusal(KIND, **given)


@pytest.mark.parametrize(
    ("given", "answer", "mistake", "value"),
    [
        (TIMED, "estimate", "one_more", 2000),
        (TIMED, "lower", "degrees.time", 24000 / stats.chi2.ppf(0.95, 10)),
        (TIMED | {"ended_by": "failure"}, "lower", "degrees.failure", 24000 / stats.chi2.ppf(0.95, 12)),
        (TIMED, "upper", "degrees.upper", 24000 / stats.chi2.ppf(0.05, 12)),
        (TIMED, "upper", "not_halved", 24000 / stats.chi2.ppf(0.1, 10)),
        (TIMED | {"sides": 1}, "lower", "halved", 24000 / stats.chi2.ppf(0.95, 12)),
        (TIMED, "lower", "other_tail", 24000 / stats.chi2.ppf(0.05, 12)),
        (TIMED, "lower", "not_doubled", 12000 / stats.chi2.ppf(0.95, 12)),
        (TIMED | {"failures": 0}, "lower", "logarithm", -12000 / math.log(0.95)),
        (TRIED | {"failures": 0}, "lower", "root", 0.95**0.05),
        (TRIED, "lower", "swapped", 17 / (17 + 4 * stats.f.ppf(0.95, 34, 8))),
        (TRIED, "lower", "normal", 0.85 - 1.644854 * math.sqrt(0.85 * 0.15 / 20)),
    ],
)
def test_a_mistake_is_known_by_its_value(given, answer, mistake, value):
    solved = solve(task_of(KIND, given, ask=answer))
    [mark] = judge(solved, boxes(solved), {1: f"{value:.6g}"}, Habits("en", False))
    assert (mark.status, mark.reason.key) == ("wrong", f"slips.{mistake}")
