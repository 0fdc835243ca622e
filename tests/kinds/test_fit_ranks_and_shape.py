"""Probability paper, counted data, and the further statistics of a complete sample."""

from itertools import permutations

import numpy as np
import pytest
from pytest import approx
from scipy import stats

import relbook
from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.read.course import read_tasks
from relbook.render.drawing.plots import scales_of
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from relbook.vary.dealing import deal
from support import answers, page, refusal, task_of, write

SIX = {"times": [16, 34, 53, 75, 93, 120], "law": "weibull", "method": "ranks"}
SUSPENDED = SIX | {"times": [150, 560, 800, 1720, 5230, 6890], "suspensions": [340, 1130, 2470, 4210]}
GROUPED = {"edges": [0, 100, 200, 300, 400, 500], "counts": [10, 25, 30, 20, 8]}
LIVES = np.round(np.random.default_rng(8).weibull(1.6, 45) * 40 + 1).tolist()
# For each paper: parameters, and SciPy's distribution that has them.
LAWS = {
    "exponential": ({"rate": 0.02}, stats.expon(0, 50)),
    "weibull": ({"shape": 2.5, "scale": 300}, stats.weibull_min(2.5, 0, 300)),
    "normal": ({"mean": 1000, "sd": 20}, stats.norm(1000, 20)),
    "lognormal": ({"mu": 3, "sigma": 2}, stats.lognorm(2, 0, np.exp(3))),
}


def on_the_line(law):
    return LAWS[law][1].ppf((np.arange(1, 9) - 0.3) / 8.4).tolist()


@pytest.mark.parametrize(("regress", "shape", "scale"), [("y", 1.426967, 76.34542), ("x", 1.439663, 76.1096)])
def test_both_regressions(regress, shape, scale):
    got = answers("fit", **SIX, regress=regress)
    assert (got["parameters"], got["r_squared"]) == (approx({"shape": shape, "scale": scale}), approx(0.9911812))


@pytest.mark.parametrize("law", LAWS)
def test_points_on_a_laws_line_give_it_back(law):
    got = answers("fit", times=on_the_line(law), law=law, method="ranks")
    assert (got["parameters"], got["r_squared"]) == (approx(LAWS[law][0]), approx(1))


def test_johnsons_ranks_are_the_mean_ranks_over_all_possible_orders():
    """Failures 0, 1 and 2; item 3 is suspended at the time of failure 0, and item 4 after failure 1."""
    orders = [o for o in permutations(range(5)) if o[0] < o[1] < o[2] and o[3] > o[0] and o[4] > o[1]]
    ranks = np.mean(orders, axis=0)[:3] + 1
    got = answers("fit", **SIX | {"times": [30, 10, 20], "suspensions": [25, 10]})
    assert got["positions"] == approx(((ranks - 0.3) / 5.4).tolist())


@pytest.mark.parametrize("law", LAWS)
def test_the_paper_has_a_true_probability_scale(law):
    solved = solve(task_of("fit", {"times": on_the_line(law), "law": law, "method": "ranks"}))
    [plot] = [part.picture for step in solved.whole.steps for part in step.exhibits if part.caption.key.endswith(law)]
    across, up = scales_of(plot, "en")
    (line, points), quantile = plot.series, LAWS[law][1].ppf
    marks = [(across.share(quantile(percent / 100)), up.share(height)) for height, percent in plot.y.ticks]
    drawn = [(across.share(x), up.share(y)) for s in (line, points) for x, y in zip(s.xs, s.ys, strict=True)]
    assert stats.pearsonr(*zip(*marks, *drawn, strict=True))[0] == approx(1)
    assert all(-1e-9 <= share <= 1 + 1e-9 for point in drawn for share in point)


def test_matplotlib_rules_the_paper_alike():
    [figure] = relbook.solve_task("fit", SIX).figures()
    axes = figure.axes[0]
    heights = {label.get_text(): at for label, at in zip(axes.get_yticklabels(), axes.get_yticks(), strict=True)}
    assert (heights["63.2"], heights["10"]) == approx((0, np.log(-np.log(0.9))))
    assert axes.get_xscale() == "log" and 30 in axes.get_xticks(minor=True)


def test_a_fit_by_ranks_is_tested_only_if_the_task_says_how():
    given = SIX | {"times": LIVES}
    assert "chi-square" not in page("fit", given) + page("fit", SIX, ask="parameters")
    assert "chi-square statistic" in page("fit", given | {"bins": 6})


def test_status_and_count_columns(tmp_path):
    files = {
        "lives.csv": "hours,status,qty\n10,F,2\n15,S,3\n30,F,1\n",
        "task.yaml": "kind: fit\ngiven: {times: lives.csv, law: weibull, method: ranks}",
    }
    [task] = read_tasks([write(tmp_path, files) / "task.yaml"])
    assert solve(task).whole.values() == answers("fit", **SIX | {"times": [10, 10, 30], "suspensions": [15] * 3})


@pytest.mark.parametrize("method", ["grouped", "mle", "ranks"])
def test_counts_repeat_the_times(method):
    counted = answers("fit", times=[5, 9, 14, 30, 99], counts=[2, 4, 1, 3, 0], method=method)
    assert counted == answers("fit", times=[5, 5, 9, 9, 9, 9, 14, 30, 30, 30], method=method)


def test_counts_between_edges_are_fitted_as_their_midpoints_and_compared_at_the_edges():
    middles = np.repeat([50, 150, 250, 350, 450], GROUPED["counts"])
    got, same = answers("fit", **GROUPED), answers("fit", times=middles.tolist(), edges=GROUPED["edges"])
    assert all(got[name] == approx(same[name]) for name in ("parameters", "chi_square", "skewness", "excess"))
    fitted = stats.weibull_min.cdf(GROUPED["edges"][1:], got["parameters"]["shape"], 0, got["parameters"]["scale"])
    assert got["kolmogorov"] == approx(np.abs(np.cumsum(GROUPED["counts"]) / 93 - fitted).max())


def test_an_interval_closed_on_the_left_still_takes_the_last_edge():
    given = {"times": [0, 10, 10, 15, 20, 30], "edges": [0, 10, 20, 30]}
    assert answers("fit", **given)["frequencies"] == [3, 2, 1]
    assert answers("fit", **given, closed="left")["frequencies"] == [1, 3, 2]


@pytest.mark.parametrize("method", ["grouped", "mle"])
def test_the_further_statistics_agree_with_scipy(method):
    got = answers("fit", times=LIVES, law="weibull", method=method)
    fitted = stats.weibull_min(got["parameters"]["shape"], 0, got["parameters"]["scale"])
    assert got["kolmogorov"] == approx(stats.kstest(LIVES, fitted.cdf).statistic)
    assert got["kolmogorov_critical"] == approx(stats.kstwobign.isf(0.05) / 45**0.5, rel=1e-4)
    assert (got["skewness"], got["excess"]) == approx((stats.skew(LIVES), stats.kurtosis(LIVES)))


def test_they_are_worked_only_when_asked_for():
    assert "skewness" not in page("fit", GROUPED)
    assert "A = m₃ / m₂" in page("fit", GROUPED, ask="skewness")


def test_a_symmetric_sample_has_no_skewness_at_all():
    assert answers("fit", times=[0.1, 0.2, 0.4, 0.6, 0.7], method="moments")["skewness"] == 0


@pytest.mark.parametrize(
    ("given", "answer", "mistake", "value"),
    [
        (SIX, "positions[2]", "plain_share", 3 / 6),
        (SUSPENDED, "positions[2]", "not_adjusted", 2.7 / 10.4),
        (SUSPENDED, "parameters.scale", "no_suspensions", 2521),
        ({"times": LIVES}, "excess", "kurtosis", stats.kurtosis(LIVES, fisher=False)),
    ],
)
def test_a_mistake_is_known_by_its_value(given, answer, mistake, value):
    solved = solve(task_of("fit", given, ask=answer))
    [mark] = judge(solved, boxes(solved), {1: f"{value:.6g}"}, Habits("en", False))
    assert mark.reason.key.endswith(mistake)


@pytest.mark.parametrize("given", [SUSPENDED, GROUPED])
def test_variants_keep_the_law(given):
    variants = deal(task_of("fit", given, vary="auto"), "test", list("abc"), {}).values()
    assert {solved.whole.values()["law"] for solved in variants} == {"weibull"}


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (SIX | {"law": "gamma"}, "no probability paper"),
        (SIX | {"times": [0, 1, 2]}, "time of zero"),
        (SUSPENDED | {"times": [5, 5]}, "two different times"),
        (SIX | {"counts": [10_000] * 6}, "at most"),
        (SIX | {"method": "mle", "regress": "x"}, "method: ranks"),
        (SUSPENDED | {"bins": 3}, "remove bins"),
        (SIX | {"counts": [0] * 6}, "add up to 0"),
        ({"counts": [1, 2]}, "add their times"),
        (GROUPED | {"counts": [1, 2]}, "one count for each interval"),
        (GROUPED | {"counts": [0, 0, 9, 0, 0]}, "one interval"),
        (GROUPED | {"method": "mle"}, "needs the times themselves"),
    ],
)
def test_bad_input_is_refused_with_its_remedy(given, words):
    assert words in refusal("fit", **given)


def test_a_point_near_the_mean_puts_no_power_of_ten_in_the_table_of_sums():
    given = SIX | {"times": [4100, 2600, 5900, 3500, 5200], "suspensions": [1800, 3900, 4700, 6500]}
    assert "10⁻" not in page("fit", given)
