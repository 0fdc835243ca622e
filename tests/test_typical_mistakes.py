"""A student who makes a typical mistake gets this number, worked here by hand, and is told that mistake."""

from math import comb, exp, factorial, sqrt

import pytest
from scipy import stats

from relbook.kinds import kind_named
from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from support import task_of

ONE = exp(-0.16)  # the reliability of one of the pair in the example of `system`

# For each kind's own example: the answer, the mistake, and what it gives.
MISTAKES = {
    "availability": [
        ("availability", "no_repair_in_cycle", 1 - 24 / 360),
        ("operational_availability", "no_availability", exp(-48 / 360)),
    ],
    "availability-test": [("failures", "one_fewer", 6)],
    "binomial": [
        ("probability_exactly", "no_ways", 0.08**2 * 0.92**28),
        ("probability_exactly", "n_ways", 30 * 0.08**2 * 0.92**28),
        ("probability_exactly", "no_others", comb(30, 2) * 0.08**2),
        ("probability_between", "ends", stats.binom.cdf(2, 30, 0.08)),
    ],
    "correlation": [("r", "squared", stats.pearsonr([42, 48, 51, 55, 60, 68], [31, 29, 36, 34, 41, 45])[0] ** 2)],
    "death-process": [
        ("reliability", "first_state", exp(-0.003 * 300)),
        ("unreliability", "approximate", 0.9 * 0.72 * 0.6 / factorial(3)),
        ("mean_life", "added_rates", 1 / (0.003 + 0.0024 + 0.002)),
        ("mean_life", "one_element", 1 / 0.001 + 1 / 0.0012 + 1 / 0.002),
    ],
    "event-tree": [("outcomes.spreads", "one_sequence", 0.05), ("outcomes.spreads", "no_successes", 0.07)],
    "events": [("any", "as_exclusive", 0.98 + 0.96 + 0.95), ("none", "none_or_not_all", 1 - 0.98 * 0.96 * 0.95)],
    "failure-flow": [("flow[0]", "whole_fleet", 11 / 80), ("mttr", "by_items", 92 / 12)],
    "fit": [
        ("critical", "lower_tail", stats.chi2.ppf(0.05, 2)),
        ("critical", "no_parameters", stats.chi2.ppf(0.95, 4)),
    ],
    "fmeca": [("criticality[0]", "added", 7 + 5 + 2), ("criticality[0]", "no_detection", 7 * 5)],
    "life-law": [
        ("mean", "scale_as_mean", 2000),
        ("density", "rate_for_density", 1.8 / 2000 * 0.4**0.8),
        ("failure_rate", "density_for_rate", 1.8 / 2000 * 0.4**0.8 * exp(-(0.4**1.8))),
    ],
    "life-table": [
        ("reliability[1]", "own_failures", 1 - 12 / 200),
        ("density[1]", "whole_time", 12 / (200 * 200)),
        ("density[1]", "all_failures", 37 / (200 * 100)),
        ("failure_rate[1]", "all_items", 12 / (200 * 100)),
        ("failure_rate[1]", "survivors_end", 12 / (175 * 100)),
    ],
    "mean-time": [("mean", "one_fewer", 6080 / 7)],
    "measurement": [("mean", "outliers_kept", 416 / 8), ("sd", "divisor", sqrt(28 / 7))],
    "mtbf-test": [
        ("failures", "one_fewer", 14),
        ("threshold", "upper_tail", 500 * stats.chi2.ppf(0.9, 30) / 30),
        ("total_time", "mean_duration", 15 * 500),
    ],
    "observation-plan": [("items", "one_short", 47)],
    "redundancy": [
        ("reliability.general", "main_forgotten", exp(-0.285)),
        ("reliability.general", "other_spares", exp(-0.285) * 1.285),
        ("mean_life.general_standby", "other_spares", 1.5 / 0.00095),
    ],
    "repairable": [("mtbf", "by_units", 5800 / 2), ("mtbf", "mean_of_means", (3100 / 7 + 2700 / 9) / 2)],
    "repairable-system": [("mttr", "plain_mean", 50 / 3), ("mttr", "added_times", 50)],
    "sizing": [("x", "connection", sqrt(0.98 / 0.995)), ("x", "one_element", 0.98 / 0.995)],
    "sweep": [("reliability[2]", "approximate", 1 - 50 * 0.005), ("error_bound[2]", "not_halved", 0.25**2)],
    "system": [
        ("reliability", "weakest", exp(-200 / 5000)),
        ("reliability", "connection", exp(-0.06) * ONE**2),
        ("reliability", "added", exp(-0.06) * 2 * ONE),
    ],
    "total-probability": [
        ("probability", "unweighted", 0.08),
        ("probability", "plain_mean", 0.08 / 3),
        ("posteriors[2]", "not_divided", 0.01),
        ("posteriors[2]", "reversed", 0.05),
    ],
    "utilisation": [("utilisation", "no_maintenance", 3500 / 3860), ("availability", "with_maintenance", 3500 / 4060)],
    "variance-test": [
        ("statistic", "deviations", sqrt(26.4 / 6.5)),
        ("statistic", "inverted", 6.5 / 26.4),
        ("critical", "swapped", stats.f.ppf(0.95, 4, 5)),
    ],
    "zero-failure-test": [("items", "rounding", 15)],
}


@pytest.mark.parametrize(
    ("kind", "answer", "mistake", "value"), [(kind, *row) for kind, rows in MISTAKES.items() for row in rows]
)
def test_a_mistake_is_known_by_its_value(kind, answer, mistake, value):
    solved = solve(task_of(kind, dict(kind_named(kind).example), ask=answer))
    [mark] = judge(solved, boxes(solved), {1: f"{value:.6g}"}, Habits("en", False))
    assert (mark.status, mark.reason.key.rpartition(".")[2]) == ("wrong", mistake)
