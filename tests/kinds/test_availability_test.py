"""The plans of GOST R 27.404-2009, against its printed tables and against simulated tests."""

import json
import math
import re

import numpy as np
import pytest
from scipy import stats

from relbook.appendix.availability_tables import availability_tables
from relbook.explain.context import DocumentContext
from relbook.maths import availability_plans as plans
from relbook.maths.sequential_plan import Wald
from relbook.publish.lessons import lesson_context, lesson_view
from relbook.read.course import read_course
from relbook.render.terminal import terminal_text
from relbook.vary.drawing import Drawer, fingerprint
from support import NO_COURSE, answers, page, refusal, task_of, write

KIND = "availability-test"
RUNS = 100_000
FAILURES = {"plan": "failures", "u0": 0.01, "u1": 0.05, "alpha": 0.1, "beta": 0.05, "shape": 2}
LONG = {"plan": "long", "u0": 0.1, "u1": 0.2, "alpha": 0.05, "beta": 0.05}
SHORT = {"plan": "short", "u0": 0.01, "u1": 0.04, "alpha": 0.1, "beta": 0.1}
TIMED = {"plan": "short", "u0": 0.01, "duration": 5, "alpha": 0.1, "beta": 0.1, "shape": 2}
SEQUENTIAL = {"plan": "sequential", "u0": 0.01, "u1": 0.05, "alpha": 0.1, "beta": 0.1}

# The standard's table 3: shape, both risks, duration, D, and the limit over U0.
TABLE_3 = [
    (1, 0.05, 1.0, 24.72, 3.92), (1, 0.05, 2.0, 11.73, 2.98), (1, 0.05, 5.0, 5.46, 2.19),
    (1, 0.05, 10.0, 3.53, 1.81), (1, 0.1, 1.4, 10.64, 2.63), (1, 0.1, 3.0, 5.59, 2.11),
    (1, 0.1, 7.0, 3.29, 1.72), (1, 0.1, 20.0, 2.10, 1.42), (1, 0.2, 1.8, 4.63, 1.74),
    (1, 0.2, 4.0, 2.90, 1.54), (1, 0.2, 9.0, 2.08, 1.37), (2, 0.05, 1.2, 15.43, 3.22),
    (2, 0.05, 2.5, 7.62, 2.47), (2, 0.05, 6.0, 4.05, 1.91), (2, 0.05, 15.0, 2.54, 1.56),
    (2, 0.1, 1.8, 6.80, 2.25), (2, 0.1, 5.0, 3.40, 1.74), (2, 0.1, 10.0, 2.45, 1.51),
    (2, 0.2, 1.4, 4.63, 1.76), (2, 0.2, 3.0, 2.93, 1.55), (2, 0.2, 7.0, 2.06, 1.37),
    (2, 0.2, 20.0, 1.55, 1.22), (5, 0.05, 1.8, 8.55, 2.54), (5, 0.05, 4.0, 4.59, 1.99),
    (5, 0.05, 9.0, 2.90, 1.64), (5, 0.1, 1.2, 8.19, 2.38), (5, 0.1, 2.5, 4.57, 1.94),
    (5, 0.1, 6.0, 2.79, 1.60), (5, 0.1, 15.0, 1.96, 1.37), (5, 0.2, 1.6, 3.71, 1.68),
    (5, 0.2, 4.0, 2.34, 1.44), (5, 0.2, 9.0, 1.78, 1.30),
]  # fmt: skip
# Its table 4: D, shape, both risks, r, Ac and Re.
TABLE_4 = [
    (2, 1, 0.05, 1, 0.00, None), (2, 1, 0.05, 8, 0.43, 4.67), (2, 1, 0.05, 16, 0.82, 2.45),
    (2, 1, 0.1, 3, 0.00, None), (2, 1, 0.1, 10, 0.73, 2.74), (2, 1, 0.1, 17, 0.97, 2.07),
    (2, 1, 0.2, 4, 0.47, 4.29), (2, 1, 0.2, 11, 0.98, 2.05), (2, 1, 0.2, 18, 1.13, 1.77),
    (2, 2, 0.05, 5, 0.44, 13.64), (2, 2, 0.05, 12, 0.86, 2.61), (2, 2, 0.05, 19, 1.03, 2.04),
    (2, 2, 0.1, 6, 0.68, 3.84), (2, 2, 0.1, 13, 1.00, 2.12), (2, 2, 0.1, 20, 1.13, 1.83),
    (2, 2, 0.2, 7, 0.95, 2.29), (2, 2, 0.2, 14, 1.15, 1.78), (2, 5, 0.05, 1, 0.04, None),
    (2, 5, 0.05, 9, 0.88, 2.98), (2, 5, 0.05, 17, 1.09, 2.01), (2, 5, 0.1, 4, 0.67, 8.04),
    (2, 5, 0.1, 11, 1.05, 2.13), (2, 5, 0.1, 19, 1.19, 1.78), (2, 5, 0.2, 6, 1.00, 2.30),
    (2, 5, 0.2, 14, 1.22, 1.72), (5, 1, 0.05, 2, 0.09, 55.32), (5, 1, 0.05, 9, 1.45, 3.45),
    (5, 1, 0.05, 16, 1.76, 2.85), (5, 1, 0.1, 4, 1.06, 4.72), (5, 1, 0.1, 11, 1.72, 2.91),
    (5, 1, 0.1, 18, 1.91, 2.62), (5, 1, 0.2, 6, 1.65, 3.03), (5, 1, 0.2, 13, 1.94, 2.57),
    (5, 1, 0.2, 20, 2.04, 2.45), (5, 2, 0.05, 8, 1.64, 3.40), (5, 2, 0.05, 15, 1.92, 2.82),
    (5, 2, 0.1, 3, 1.19, 5.39), (5, 2, 0.1, 10, 1.88, 2.89), (5, 2, 0.1, 17, 2.05, 2.64),
    (5, 2, 0.2, 4, 1.68, 3.32), (5, 2, 0.2, 11, 2.05, 2.63), (5, 2, 0.2, 19, 2.16, 2.49),
    (5, 5, 0.05, 6, 1.71, 3.70), (5, 5, 0.05, 13, 2.03, 2.89), (5, 5, 0.05, 20, 2.15, 2.70),
    (5, 5, 0.1, 7, 1.92, 3.12), (5, 5, 0.1, 14, 2.14, 2.72), (5, 5, 0.2, 1, 1.04, 20.91),
    (5, 5, 0.2, 8, 2.11, 2.76), (5, 5, 0.2, 16, 2.25, 2.57),
]  # fmt: skip


def log(uptimes, downtimes):
    return {"uptimes": uptimes, "downtimes": downtimes}


def assert_near_share(computed, hits):
    assert abs(hits.mean() - computed) < 4 * math.sqrt(computed * (1 - computed) / len(hits))


def test_table_3_is_reproduced():
    for shape, risk, duration, ratio, limit in TABLE_3:
        assert plans.short_ratio(duration, risk, risk, shape) == pytest.approx(ratio, abs=0.00501)
        assert plans.short_limit(duration, risk, shape) == pytest.approx(limit, abs=0.00501)


def test_table_4_is_reproduced():
    for ratio, shape, risk, r, accept, reject in TABLE_4:
        plan = Wald(ratio, risk, risk, shape)
        assert (plan.accept(r), plan.reject(r)) == pytest.approx((accept, reject or math.inf), abs=0.00501)


def test_the_appendix_holds_the_same_cells():
    tables = list(availability_tables())
    assert [table.name for table in tables] == ["short-plan"] * 3 + ["sequential-plan"] * 6
    assert next(row for row in tables[1].rows if row[0] == "5.0")[3:5] == ["3.405", "1.736"]
    assert [row[3:5] for row in tables[6].rows[:2]] == [["0.000", ""], ["0.392", "12.746"]]


def test_the_standards_examples():
    first, second = answers(KIND, **FAILURES), answers(KIND, **LONG)
    assert (first["failures"], first["limit"]) == (5, pytest.approx(0.0222, abs=5e-5))
    assert second["duration"] == pytest.approx(24.8, abs=0.05)
    # The standard prints 0.2288, which is above the rejectable level; its own formula gives this.
    assert second["limit"] == pytest.approx(0.1443051)


@pytest.mark.parametrize("changes", [{}, {"u1": 0.012, "shape": 0.4}, {"u1": 0.9, "alpha": 1e-6}, {"u1": 0.99}])
def test_the_number_of_failures_is_the_least_that_holds_both_risks(changes):
    given = FAILURES | changes
    found, worse = answers(KIND, **given), plans.odds(given["u1"]) / plans.odds(given["u0"])

    def beta(n):
        law = stats.f(2 * given["shape"] * n, 2 * n)
        return law.cdf(law.isf(given["alpha"]) / worse)

    assert found["true_beta"] == pytest.approx(beta(found["failures"]))
    assert found["true_beta"] <= given["beta"]
    assert found["failures"] == 1 or beta(found["failures"] - 1) > given["beta"]


def test_simulated_tests_confirm_the_risks_of_a_fixed_number_of_failures():
    found, rng = answers(KIND, **FAILURES), np.random.default_rng(1)
    scaled = rng.gamma(2, 1 / 2, (RUNS, 5)).sum(axis=1) / rng.exponential(size=(RUNS, 5)).sum(axis=1)
    assert_near_share(found["true_alpha"], scaled / 99 > found["limit"])
    assert_near_share(found["true_beta"], scaled / 19 <= found["limit"])


def share_down(rng, time, mean_up, mean_down, shape):
    clock, down = np.zeros(RUNS), np.zeros(RUNS)
    while clock.min() < time:
        clock += rng.exponential(mean_up, RUNS)
        repair = rng.gamma(shape, mean_down / shape, RUNS)
        down += np.clip(time - clock, 0, repair)
        clock += repair
    return down / time


@pytest.mark.parametrize(
    ("given", "share"), [(LONG, 1), (TIMED, 0.5), (SHORT | {"u0": 0.1, "u1": 0.5, "beta": 0.2}, 0.5)]
)
def test_simulated_tests_confirm_the_risks_of_a_fixed_duration(given, share):
    found, rng, shape = answers(KIND, **given), np.random.default_rng(2), given.get("shape", 1)
    good = plans.odds(given["u0"])
    worse = plans.odds(given["u0"] * found["ratio"]) / good
    assert_near_share(found["true_alpha"], share_down(rng, found["duration"], 1, good, shape) > found["limit"])
    bad = share_down(rng, found["duration"], worse**-share, good * worse ** (1 - share), shape)
    assert_near_share(found["true_beta"], bad <= found["limit"])


def test_slow_repairs_slip_through_a_test_of_fixed_duration():
    passed = share_down(np.random.default_rng(3), 24.81, 1, 0.25, 1) <= 0.1443
    assert_near_share(plans.accepted_within(24.81, 0.1443, 1, 0.1, 0.2, share=0), passed)
    assert "0.1402" in page(KIND, LONG)


def sequential_runs(rng, given, u):
    """Each run's decision and length, from Wald's likelihood ratio and not from the boundaries."""
    ratio, p, alpha, beta = given["u1"] / given["u0"], given.get("shape", 1), given["alpha"], given["beta"]
    accepted, lengths, going = np.zeros(RUNS, bool), np.zeros(RUNS), np.arange(RUNS)
    up, down, r = np.zeros(RUNS), np.zeros(RUNS), 0
    while len(going):
        r += 1
        up[going] += rng.exponential(size=len(going))
        down[going] += rng.gamma(p, plans.odds(u) / p, len(going))
        x = down[going] / up[going] / plans.odds(given["u0"])
        likelihood = ratio**r * ((1 + p * x) / (ratio + p * x)) ** (r * (1 + p))
        accepted[going], lengths[going] = likelihood < beta / (1 - alpha), r
        going = going[~accepted[going] & (likelihood <= (1 - beta) / alpha)]
    return accepted, lengths


@pytest.mark.parametrize(
    "changes", [{}, {"u1": 0.02, "shape": 5, "beta": 0.2}, {"u0": 0.1, "u1": 0.6, "shape": 0.5, "alpha": 0.02}]
)
def test_simulated_tests_confirm_the_sequential_risks(changes):
    given, rng = SEQUENTIAL | changes, np.random.default_rng(4)
    found = answers(KIND, **given)
    (good, good_lengths), (bad, bad_lengths) = (sequential_runs(rng, given, given[u]) for u in ("u0", "u1"))
    assert_near_share(found["true_alpha"], ~good)
    assert_near_share(found["true_beta"], bad)
    assert found["mean_failures"] == pytest.approx([good_lengths.mean(), bad_lengths.mean()], rel=0.01)


def test_a_boundary_that_starts_at_a_whole_number_starts_after_it():
    found = answers(KIND, **SEQUENTIAL | {"u1": 0.03})
    assert (found["accept"][1], found["reject"][1]) == (0, None)
    assert 0 < found["accept"][2] < found["reject"][2]


def test_a_very_long_sequential_test_gets_walds_bounds():
    given = SEQUENTIAL | {"u1": 0.0105}
    assert answers(KIND, **given)["true_alpha"] is None
    assert "0.1111" in page(KIND, given)


@pytest.mark.parametrize("duration", [0.05, 0.5, 5, 300])
def test_a_short_plan_reads_both_ways(duration):
    given = {"plan": "short", "u0": 1e-5, "alpha": 0.1, "beta": 0.03, "shape": 1.5}
    forward = answers(KIND, **given, duration=duration)
    back = answers(KIND, **given, u1=forward["rejectable"])
    assert (back["duration"], back["limit"]) == pytest.approx((duration, forward["limit"]))


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (FAILURES | log([210, 95, 330, 180, 260], [3, 2, 5, 4, 2.5]), {"observed": 16.5 / 1075, "decision": "accept"}),
        (FAILURES | log([10] * 5 + [1e6], [1] * 6), {"observed": 0.1, "decision": "reject"}),
        (FAILURES | log([210, 95], [3, 2]), {"decision": "continue"}),
        (FAILURES | log([100] * 5, [1] * 4), {"decision": "continue"}),
        (
            SHORT | {"mtbf": 300} | log([300, 410, 150, 520, 260], [2, 5, 3, 4, 6]),
            {"duration": 4.961694, "limit": 0.01858505, "test_time": 1488.508, "observed": 0.00940539},
        ),
        (SHORT | {"mtbf": 300} | log([300, 410], [2, 5]), {"decision": "continue"}),
        (TIMED | {"mtbf": 100} | log([200, 290], [4, 50]), {"observed": 0.02, "decision": "reject"}),
        (TIMED | {"mtbf": 100} | log([200, 296], [4]), {"observed": 0.008, "decision": "accept"}),
        (TIMED | {"mtbf": 100, "uptimes": [600]}, {"observed": 0, "decision": "accept"}),
        (LONG | {"mtbf": 10} | log([9] * 30, [1] * 30), {"observed": 24 / 248.0964, "decision": "accept"}),
        (
            SEQUENTIAL | log([210, 95, 330, 180, 260, 140], [3, 2, 2.5, 1.5, 2, 1]),
            {"decision": "accept", "decided_at": 5},
        ),
        (SEQUENTIAL | log([60, 35, 80, 40, 55], [4, 3, 2.5, 5, 3]), {"decision": "reject", "decided_at": 4}),
        (SEQUENTIAL | log([99] * 150, [2.23] * 150), {"decision": "continue"}),
        (SEQUENTIAL | log([99] * 150, [2] * 150), {"decision": "accept", "decided_at": 26}),
        (SEQUENTIAL | log([99], [0]), {"decision": "continue"}),
        (SEQUENTIAL | {"uptimes": [99]}, {"decision": "continue"}),
    ],
)
def test_a_log_is_cut_where_the_test_ends(given, expected):
    found = answers(KIND, **given)
    for name, value in expected.items():
        assert found[name] == (value if name == "decision" else pytest.approx(value, rel=1e-6))
    assert (found["decision"] == "continue") == found.keys().isdisjoint({"observed", "decided_at"})


@pytest.mark.parametrize(
    ("inside", "changes", "warning"),
    [
        (LONG, {"u1": 0.3}, "more than 15 MTBFs"),
        (SHORT, {"u1": 0.05}, "below 0.05"),
        (TIMED, {"u0": 0.02}, "below 0.05"),
        (TIMED, {"u0": 0.1, "duration": 1}, "rejects no possible level"),
        (TIMED, {"mtbf": 100} | log([50], [40]), "can only end in rejection"),
    ],
)
def test_warnings(inside, changes, warning):
    answers(KIND, **inside | changes)
    assert warning in page(KIND, inside | changes)
    assert warning not in page(KIND, inside)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (FAILURES | {"u1": None}, "give u1"),
        (FAILURES | {"u0": 0.99, "u1": 0.95}, "one minus each"),
        (FAILURES | {"duration": 5}, "only the plan short"),
        (FAILURES | {"alpha": 0.5, "beta": 0.5}, "tossing a coin"),
        (FAILURES | {"shape": 0}, "0.1 to 100"),
        (FAILURES | log([1, 2], [1, 2, 3]), "missing entries"),
        (SHORT | {"duration": 5}, "exactly one"),
        (SHORT | log([1], [1]), "expected mtbf"),
        (TIMED | {"u0": 0.7}, "every item would pass"),
        *((plan | {"u1": plan["u0"] * 1.0001}, "so close") for plan in (FAILURES, LONG, SHORT, SEQUENTIAL)),
    ],
)
def test_refusals(given, words):
    assert words in refusal(KIND, **given)


@pytest.mark.parametrize(
    "given",
    [
        FAILURES | log([210, 95, 330, 180, 260], [3, 2, 5, 4, 2.5]),
        SHORT | {"mtbf": 300} | log([300, 410, 150, 520, 260], [2, 5, 3, 4, 6]),
        SEQUENTIAL | log([60, 35, 80, 40, 55], [4, 3, 2.5, 5, 3]),
    ],
)
def test_variants_end_the_test_either_way(given):
    drawer = Drawer(task_of(KIND, given, vary="auto"))
    drawn = [drawer.draw("test", index) for index in range(20)]
    assert len(set(map(fingerprint, drawn))) == 20
    assert {drawer.attempt(inputs).solved.whole.values()["decision"] for inputs in drawn} == {"accept", "reject"}


def in_a_course(tmp_path, given, **keys):
    """The solutions page of a lesson that sets this problem, in a course with its appendix."""
    task = {"kind": KIND, "given": given, **keys}
    write(tmp_path, {"course.yaml": "languages: [en]\n", "01-tests/task.yaml": json.dumps(task)})
    lesson = read_course(tmp_path).lessons[0]
    problem = lesson_view(lesson, lesson_context(lesson, "en"), "full").problems[0].task
    return terminal_text(problem, DocumentContext("en", NO_COURSE), 10**6).replace("\xa0", " ")


ACCEPTED_AT_FIVE = SEQUENTIAL | log([210, 95, 330, 180, 260, 140], [3, 2, 2.5, 1.5, 2, 1])


def test_the_boundaries_that_are_asked_for_are_worked_as_well_as_those_that_decide(tmp_path):
    text = in_a_course(tmp_path, ACCEPTED_AT_FIVE, ask=["accept[3]", "reject[3]", "decision"])
    assert re.findall(r"(Ac|Re)\((\d+)\) = \(D", text) == [("Ac", "4"), ("Re", "4"), ("Ac", "5"), ("Re", "5")]
    assert "Boundaries of the sequential plan" not in text


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (FAILURES | log([210, 95, 330, 180, 260], [3, 2, 5, 4, 2.5]), "the item is accepted"),
        (FAILURES | log([210, 95], [3, 2]), "the test must go on"),
        (TIMED | {"mtbf": 100} | log([200, 290], [4, 50]), "the item is rejected"),
        (LONG | {"mtbf": 100} | log([200], [4]), "the test must go on"),
        (ACCEPTED_AT_FIVE, "the item is accepted"),
        (SEQUENTIAL | log([99], [2]), "the test must go on"),
        (SEQUENTIAL | {"uptimes": [99]}, "the test must go on"),
    ],
)
def test_the_last_step_is_the_decision_in_words(given, words):
    last = re.split(r"\n\d+\. ", page(KIND, given))[-1]
    assert words in last.splitlines()[0]
    assert "Figure" not in last


def test_true_risks_are_shown_where_they_are_asked_for_or_the_plan_is_out_of_its_range():
    table = "Nominal and true risks"
    for plan in (FAILURES, LONG, SHORT):
        assert table not in page(KIND, plan, ask=["limit"])
        assert table in page(KIND, plan, ask=["true_beta"])
    assert table in page(KIND, LONG | {"u1": 0.3}, ask=["limit"])
    assert table in page(KIND, SHORT | {"u1": 0.06}, ask=["limit"])


@pytest.mark.parametrize(
    ("changes", "ratio_is_read", "limit_is_read"),
    [
        ({}, True, True),
        ({"beta": 0.05}, False, True),
        ({"shape": 3}, False, False),
        ({"duration": 30}, False, False),
        # D falls too steeply between the first two rows to be interpolated.
        ({"u0": 0.001, "duration": 1.1, "alpha": 0.05, "beta": 0.05, "shape": 1}, False, True),
    ],
)
def test_the_table_of_short_tests_is_cited_only_where_it_holds_the_value(
    tmp_path, changes, ratio_is_read, limit_is_read
):
    text = in_a_course(tmp_path, TIMED | changes, ask=["ratio", "limit"])
    for letter, is_read in (("D", ratio_is_read), ("k", limit_is_read)):
        line = re.search(rf"^ +{letter} [=≈].*", text, re.MULTILINE)[0]
        assert ("Table" if is_read else "found numerically") in line
    assert ("C(k m" in text) != ratio_is_read


def test_no_table_is_cited_for_thousands_of_degrees_of_freedom(tmp_path):
    text = in_a_course(tmp_path, FAILURES | {"u1": 0.0125, "shape": 9}, ask=["failures"])
    assert "F(1 − 0.1" in text
    assert "(Table" not in text


def test_the_page_shows_where_in_the_log_the_time_runs_out():
    text = page(KIND, TIMED | {"mtbf": 100} | log([200, 290], [4, 50])).replace("\xa0", " ")
    assert "during repair 2, between 494 h and 544 h" in text


def test_exponential_repairs_are_given_in_those_words():
    assert "exponential repair times" in page(KIND, LONG)
    assert "gamma" not in page(KIND, LONG)
    assert "gamma distribution" in page(KIND, FAILURES)
