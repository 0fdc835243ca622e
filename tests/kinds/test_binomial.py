"""The binomial distribution, against exact fractions and SciPy."""

import math
from decimal import Decimal
from fractions import Fraction

import pytest
from scipy.stats import binom

from relbook.chance import Draw
from relbook.kinds.binomial import Given, recipe
from relbook.maths.bernoulli import Binomial
from relbook.solution import Figure
from relbook.solve.solved import solve
from support import answers, page, refusal, task_of


def test_moments_and_a_range():
    found = answers("binomial", trials=120, probability=0.05, between=[3, 8])
    assert found == pytest.approx({"mean": 6, "variance": 5.7, "sd": 2.387467, "probability_between": 0.7950881})


@pytest.mark.parametrize("p", ["0", "1e-30", "1e-9", "0.04", "0.5", "0.999999", "1"])
@pytest.mark.parametrize(("n", "least", "most"), [(1, 1, 1), (4, 0, 4), (30, 1, 30), (30, 0, 2), (150, 20, 90)])
def test_against_exact_fractions(n, p, least, most):
    exact = [math.comb(n, m) * Fraction(p) ** m * (1 - Fraction(p)) ** (n - m) for m in range(n + 1)]
    found = answers("binomial", trials=n, probability=p, exactly=[least, most], between=[least, most])
    assert found["probability_exactly"] == pytest.approx([float(exact[least]), float(exact[most])], rel=1e-12, abs=0)
    assert found["probability_between"] == pytest.approx(float(sum(exact[least : most + 1])), rel=1e-12, abs=0)


@pytest.mark.parametrize(("n", "p"), [(10**4, 0.3), (10**7, 0.001), (10**9, 0.97), (10**12, 0.5), (10**12, 1e-10)])
@pytest.mark.parametrize(("start", "end"), [(-1, 2), (8, 30)])
def test_very_many_trials(n, p, start, end):
    law = binom(n, p)
    least, most = (round(law.mean() + z * law.std()) for z in (start, end))
    found = answers("binomial", trials=n, probability=p, exactly=least, between=[least, most])
    assert found["probability_exactly"] == pytest.approx([law.pmf(least)], rel=1e-7, abs=0)
    assert found["probability_between"] == pytest.approx(law.sf(least - 1) - law.sf(most), rel=1e-7, abs=0)


def test_half_of_a_symmetric_law():
    n = 10**12 - 1
    assert float(Binomial(n, Decimal("0.5")).between(0, n // 2)) == pytest.approx(0.5, rel=1e-11)


def test_tails_beyond_floats_are_printed_or_explained():
    assert "5.012" in page("binomial", {"trials": 10**4, "probability": 0.5, "exactly": 0})
    assert "1 − 1.00·10⁻³⁰¹⁰" in page("binomial", {"trials": 10**4, "probability": 0.5, "between": [1, 9999]})
    assert "not exactly so" in page("binomial", {"trials": 10**12, "probability": 0.5, "exactly": 0})


@pytest.mark.parametrize(("n", "p"), [(4, 0.04), (120, 0.05), (5000, 0.5), (10**12, 0.3), (10**12, 1 - 1e-12)])
def test_the_bars_cover_the_law(n, p):
    steps = solve(task_of("binomial", {"trials": n, "probability": p})).asked.steps
    (bars,) = next(part for step in steps for part in step.exhibits if isinstance(part, Figure)).picture.series
    assert len(bars.ys) <= 60
    assert sum(bars.ys) * (bars.xs[1] - bars.xs[0]) == pytest.approx(1, abs=1e-3)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"exactly": [2, 11]}, "more than the number of trials"),
        ({"between": [2, 11]}, "more than the number of trials"),
        ({"between": [5, 2]}, "lesser count first"),
        ({"between": [5]}, "two ends"),
        ({"exactly": [1] * 501}, "more than 500"),
    ],
)
def test_refusals(given, words):
    assert words in refusal("binomial", trials=10, probability=0.1, **given)


def test_variants_keep_the_meaning_of_the_counts():
    own = Given.read({"trials": 20, "probability": 0.1, "exactly": [0, 1, 2], "between": [1, 20]})
    for seed in range(100):
        drawn = Given.read(recipe(own, Draw(seed)))
        assert (drawn.exactly, drawn.between) == ([0, 1, 2], [1, drawn.trials])


def words_of(labels=None, **given):
    return " ".join(page("binomial", given, labels=labels or {}).split())


@pytest.mark.parametrize(("between", "event"), [([1, 25], "X ≥ 1"), ([0, 2], "X ≤ 2"), ([1, 3], "1 ≤ X ≤ 3")])
def test_a_range_that_is_open_at_one_end_is_written_so(between, event):
    text = words_of(trials=25, probability=0.06, between=between)
    assert f"; {event} — range of the count" in text and f"in the range: P({event}) ≈" in text


def test_terms_are_written_as_by_hand():
    text = words_of(trials=4, probability=0.04, exactly=[0, 1, 2, 4])
    for line in ("P₄(0) = qⁿ = 0.96⁴", "C₄¹ p q³ = 4·0.04·0.96³", "= 6·0.04²·0.96²", "P₄(4) = pⁿ = 0.04⁴"):
        assert line in text


def test_the_working_says_why_a_count_that_was_not_asked_for_is_needed():
    text = words_of(trials=25, probability=0.06, exactly=[2], between=[1, 25])
    assert text.index("P₂₅(2) =") < text.index("what lies outside the range") < text.index("P₂₅(0) =")


def test_the_count_and_its_range_take_the_names_of_the_task():
    labels = {"count": "number of flawed welds", "between": "a flaw is found"}
    text = words_of(labels, trials=25, probability=0.06, exactly=[2], between=[1, 25])
    assert "m = 2 — number of flawed welds; X ≥ 1 — a flaw is found." in text
    assert "so X, the number of flawed welds, has a binomial distribution" in text


@pytest.mark.parametrize(
    ("n", "p", "words"), [(120, 0.05, "count, is 6."), (9, 0.3, "counts: 2 and 3."), (3, 1, "is 3.")]
)
def test_the_plot_comes_with_the_mode(n, p, words):
    assert words in words_of(trials=n, probability=p)
