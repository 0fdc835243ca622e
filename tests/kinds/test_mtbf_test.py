import numpy as np
import pytest
from scipy import stats

from relbook.appendix.mtbf_plan import RISKS, mtbf_plan_tables
from support import answers, page, refusal

PLAN = {"acceptable": 200, "ratio": 1.9, "alpha": 0.2, "beta": 0.1}


def plan(**changed):
    return answers("mtbf-test", **PLAN | changed)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (PLAN, (11, 148.3095, 1631.404, 0.09618358)),
        ({"acceptable": 800, "rejectable": 600, "alpha": 0.1, "beta": 0.1}, (80, 687.7285, 55018.28, 0.09925231)),
    ],
)
def test_known_plans(given, expected):
    found = answers("mtbf-test", **given)
    assert [found[name] for name in ("failures", "threshold", "total_time", "true_beta")] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("ratio", "alpha", "beta"),
    [(1.02, 0.05, 0.05), (1.5, 0.1, 0.2), (3, 1e-9, 1e-9), (30, 0.1, 0.1), (1000, 0.5, 0.5), (1000, 1e-9, 0.5)],
)
def test_the_plan_is_the_least_that_holds_both_risks(ratio, alpha, beta):
    found = plan(ratio=ratio, alpha=alpha, beta=beta)
    r, total = found["failures"], found["total_time"]
    assert stats.poisson.sf(r - 1, total / 200) == pytest.approx(alpha, rel=1e-8, abs=0)
    assert stats.poisson.cdf(r - 1, total * ratio / 200) == pytest.approx(found["true_beta"], rel=1e-8, abs=0)
    assert 0 < found["true_beta"] <= beta
    assert r == 1 or stats.poisson.cdf(r - 2, stats.gamma.ppf(alpha, r - 1) * ratio) > beta


@pytest.mark.parametrize(("ratio", "alpha", "beta"), [(1.9, 0.2, 0.1), (1.5, 0.05, 0.2), (5, 0.1, 0.1)])
def test_simulated_tests_have_the_true_risks(ratio, alpha, beta):
    found, runs, random = plan(ratio=ratio, alpha=alpha, beta=beta), 100_000, np.random.default_rng(14)
    for mean, accepted in ((200, 1 - found["true_alpha"]), (200 / ratio, found["true_beta"])):
        observed = random.exponential(mean, (runs, found["failures"])).mean(axis=1)
        error = np.sqrt(accepted * (1 - accepted) / runs)
        assert np.mean(observed >= found["threshold"]) == pytest.approx(accepted, abs=4 * error)


@pytest.mark.parametrize(
    ("observed", "decision"), [(0, "reject"), (141, "reject"), (148.3, "reject"), (148.31, "accept")]
)
def test_the_decision(observed, decision):
    assert plan(observed=observed)["decision"] == decision


def test_the_true_risks_and_the_characteristic_are_worked_only_where_they_are_wanted():
    for whole in (page("mtbf-test", PLAN), page("mtbf-test", PLAN, ask=["true_beta"])):
        assert "Nominal and true risks" in whole and "Operating characteristic" in whole
    cut = page("mtbf-test", PLAN, ask=["threshold"])
    assert "Nominal" not in cut and "T₁" not in cut


def test_a_tabulated_plan_is_read_and_checked_once():
    text = page("mtbf-test", PLAN)
    assert "from the table of plans" in text and "ν = 2 r = 2·11 = 22" in text
    assert "One failure fewer" not in text and "found numerically" not in text


def test_any_other_plan_is_found_by_trial_from_an_estimate():
    text = page("mtbf-test", {"acceptable": 800, "rejectable": 600, "alpha": 0.1, "beta": 0.1}, ask=["failures"])
    assert all(part in text for part in ("79.38", "By trial", "r = 80", "One failure fewer"))
    assert "found numerically" not in text


@pytest.mark.parametrize(
    ("changed", "words"),
    [
        ({"ratio": None}, "exactly one"),
        ({"rejectable": 100}, "exactly one"),
        ({"ratio": 1}, "above 1"),
        ({"ratio": None, "rejectable": 200}, "must be below"),
        ({"ratio": 1.0001}, "so close"),
        ({"ratio": 1e6}, "one unit"),
        ({"alpha": 0.9}, "a risk from"),
        ({"beta": 0}, "a risk from"),
    ],
)
def test_refusals(changed, words):
    assert words in refusal("mtbf-test", **PLAN | changed)


def test_every_plan_of_the_appendix_is_the_least_that_holds():
    for alpha, table in zip(RISKS, mtbf_plan_tables(), strict=True):
        ratio, *cells = np.array(table.rows, float).T
        for beta, r, share in zip(RISKS, cells[::2], cells[1::2], strict=True):
            assert share == pytest.approx(stats.gamma.ppf(alpha, r) / r, abs=5e-5)
            assert all(stats.gamma.sf(stats.gamma.ppf(alpha, r) * ratio, r) <= beta)
            assert all(stats.gamma.sf(stats.gamma.ppf(alpha, r - 1) * ratio, r - 1) > beta)
