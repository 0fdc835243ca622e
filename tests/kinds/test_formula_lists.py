"""Lists, roots and plots in a lecturer's own formulas."""

import math

import pytest
from pytest import approx
from scipy import optimize, stats

from relbook.faults import Refusal
from relbook.solve.solved import solve
from relbook.vary.dealing import Shortage, deal
from support import assert_holds_on_a_calculator, page_of, relbook, task_of, write

RATES, COUNTS = [2e-4, 5e-4, 1e-4], [4, 1, 6]
GIVEN = {"lambda": RATES, "n": COUNTS, "t": 200}
TOTAL = {"name": "L", "value": "sum(n * lambda)"}
SURVIVAL = {"name": "P", "value": "e^(-L * t)"}


def solved(*steps, given=GIVEN, **keys):
    found = solve(task_of("formula", given, steps=list(steps), **keys))
    assert_holds_on_a_calculator(found.arithmetic())
    for language in ("en", "ru", "uk"):
        page_of(found, language)
    return found


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("1 - exp(-n * lambda * t)", [1 - math.exp(-n * rate * 200) for n, rate in zip(COUNTS, RATES, strict=True)]),
        ("n / sum(n)", [4 / 11, 1 / 11, 6 / 11]),
        ("product(1 - lambda * t)", 0.96 * 0.9 * 0.98),
        ("sqrt(sum((n - mean(n))^2) / 2)", stats.tstd(COUNTS)),
        ("max(n) - min(n * 2) + n[0] * n[2] + min(t, 3)", 6 - 2 + 24 + 3),
        ("Ф(1.5) + Phi_inv(0.05)", stats.norm.cdf(1.5) + stats.norm.ppf(0.05)),
    ],
)
def test_a_formula_over_lists(formula, value):
    assert solved({"name": "y", "value": formula}).whole.values()["y"] == approx(value)


def test_an_input_called_e_is_still_itself():
    assert solved({"name": "y", "value": "e^2"}, given={"e": 3}).whole.values() == {"y": 9}


def test_a_mapped_step_works_two_rows_and_tabulates_all():
    page = page_of(solved({"name": "w", "value": "n * t"}, given={"n": "4; 1; 6,5", "t": 200}))
    assert "4·200 = 800" in page and "1·200 = 200" in page and "6.5·200" not in page
    assert "Table 1 has all the values" in page and page.count("1300") == 2


def test_a_root_reworks_the_steps_that_follow_from_its_unknown():
    found = solved(TOTAL, SURVIVAL, {"name": "T", "solve": "t", "where": "P = 0.9", "between": [0, "1e9"]})
    assert found.whole.values()["T"] == approx(-math.log(0.9) / 0.0019, rel=1e-12)
    assert "P(t) = 0.9" in page_of(found)


def test_a_root_for_each_row():
    step = {"solve": "x", "where": "(1 + x) * exp(-x) = g", "between": [0, 50]}
    wanted = [optimize.brentq(lambda x, g=g: (1 + x) * math.exp(-x) - g, 0, 50) for g in (0.9, 0.5)]
    assert solved(step, given={"g": [0.9, 0.5]}).whole.values()["x"] == approx(wanted)


def test_a_plot_follows_its_formula_and_marks_the_input(tmp_path):
    found = solved(TOTAL, SURVIVAL, {"plot": "P", "against": "t", "between": [0, "3 / L"]})
    plot = found.asked.steps[-1].exhibits[0].picture
    assert plot.series[0].ys == approx([math.exp(-0.0019 * x) for x in plot.series[0].xs])
    assert (plot.series[0].xs[-1], plot.marks[0].x, list(found.whole.answers)) == (approx(3 / 0.0019), 200, ["L", "P"])
    task = "kind: formula\ngiven: {b: [1, 2]}\n"
    task += "steps: [{name: s, value: sum(b)}, {plot: e^(-x^b), against: x, between: [0, 3]}]"
    relbook("solve", write(tmp_path, {"a.yaml": task}) / "a.yaml", "-o", tmp_path / "a.pdf")


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ({"name": "y", "value": "n * m"}, "n (3), m (2) differ in length"),
        ({"name": "y", "value": "sum(t)"}, "needs a list"),
        ({"name": "y", "value": "n[3]"}, "from 0 to 2"),
        ({"name": "y", "value": "sum(n*" * 15 + "n" + ")" * 15}, "too much to calculate"),
        ({"solve": "x", "where": "x^2 = 4", "between": [-5, 5]}, "several roots"),
        ({"solve": "x", "where": "1 / (x - 0.7) = 0", "between": [0, 5]}, "no root"),
        ({"solve": "x", "where": "x - 4", "between": [0, 5]}, "not an equation"),
        ({"solve": "x", "where": "x = 4", "between": [5, 0]}, "the smaller first"),
        ({"solve": "t", "where": "t = 4", "between": [0, 5]}, "already names"),
        ({"solve": "x", "between": [0, 5]}, "needs where"),
        ({"name": "y", "value": "1", "plot": "x"}, "exactly one of"),
        ({"plot": "x", "against": "x", "between": [0, 1]}, "nothing is found"),
    ],
)
def test_mistakes(step, cause):
    with pytest.raises(Refusal) as caught:
        solved(step, given=GIVEN | {"m": [1, 2]})
    assert cause in str(caught.value) and not caught.value.is_defect


def test_lists_vary_and_keep_their_sense():
    given = {"t": [100, 200, 300], "share": [0.2, 0.3, 0.5], "n": [40, 25, 31]}
    task = task_of("formula", given, steps=[{"name": "y", "value": "sum(t * share * n)"}], vary="auto")
    for variant in deal(task, "1", list("abcdefgh"), {}).values():
        t, share, n = (variant.given.plain()[name] for name in given)
        assert t == approx([t[0], 2 * t[0], 3 * t[0]]) and share == given["share"] and all(map(float.is_integer, n))


def test_auto_widens_its_draw_only_for_the_students_left_over():
    task = task_of("formula", {"rate": 0.02}, steps=[{"name": "life", "value": "1 / rate"}], vary="auto")
    students = [f"#{number}" for number in range(1, 101)]
    rates = [variant.given.plain()["rate"] for variant in deal(task, "1", students, {}).values()]
    narrow = {student: v.given.plain()["rate"] for student, v in deal(task, "1", students, {}, Shortage.FEWER).items()}
    assert len(set(rates)) == 100 and len(narrow) < 10 and 0.012 < min(rates) < max(rates) < 0.032
    assert all(rates[students.index(student)] == rate for student, rate in narrow.items())
