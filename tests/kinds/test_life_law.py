"""life-law, and the stated laws that it shares with the system kinds."""

import math
import re
from functools import cache
from itertools import combinations

import pytest
from pytest import approx
from scipy import stats

from relbook.chance import Draw
from relbook.document.blocks import plain_text
from relbook.formula import TIME, evaluate, given
from relbook.kinds import kind_named
from relbook.language.phrases import LANGUAGES
from relbook.publish.lessons import lesson_context, lesson_view
from relbook.read.course import read_course
from relbook.render.terminal import _blocks
from relbook.resources import COURSE
from relbook.solution import Figure
from relbook.solve.solved import solve
from relbook.topics.laws import LawInputs, worked_law
from support import answers, page, refusal, task_of


def facts(reference, time):
    mean, sd = float(reference.mean()), float(reference.std())
    point = {"time": time, "reliability": float(reference.sf(time))}
    return {"mean": mean, "sd": sd, "variance": sd**2, "cv": sd / mean, "point": point}


def stated(name, reference, ways, **own):
    values = facts(reference, 1700) | own
    return [({"name": name} | {key: values[key] for key in way.split()}, reference) for way in ways]


BY_MOMENTS = ["mean cv", "mean sd", "mean variance"]
NORMAL_PAIRS = [" ".join(pair) for pair in combinations(["mean", "sd", "cv", "min", "max", "point"], 2)]
LAWS = [
    *stated("exponential", stats.expon(scale=500), ["rate", "mean", "point"], rate=0.002),
    *stated("normal", stats.norm(2000, 200), [*NORMAL_PAIRS, "variance cv", "variance min"], min=1400, max=2600),
    *stated(
        "weibull",
        stats.weibull_min(1.5, scale=400),
        ["shape scale", "shape mean", "shape rate", *BY_MOMENTS],
        shape=1.5,
        scale=400,
        rate=1 / 8000,
    ),
    *stated("weibull", stats.weibull_min(0.5, scale=400), ["shape scale"], shape=0.5, scale=400),
    *stated("lognormal", stats.lognorm(0.5, scale=math.exp(7)), ["mu sigma", *BY_MOMENTS], mu=7, sigma=0.5),
    *stated("gamma", stats.gamma(2.5, scale=500), ["shape rate", "shape mean", *BY_MOMENTS], shape=2.5, rate=0.002),
    *(stated("gamma", stats.gamma(k, scale=500), ["shape rate"], shape=k, rate=0.002)[0] for k in (1, 4, 400)),
    *stated("rayleigh", stats.rayleigh(scale=1000), ["sigma", "mean"], sigma=1000),
]
each_law = pytest.mark.parametrize(
    ("law", "reference"), LAWS, ids=["-".join([law["name"], *law][:4]) for law, _ in LAWS]
)


def close(values):
    return approx(values, rel=1e-6, abs=0)


@each_law
def test_every_way_to_state_a_law_agrees_with_scipy(law, reference):
    at = [float(t) for t in (reference.ppf(1e-11), reference.ppf(0.2), reference.isf(0.1), reference.isf(1e-40))]
    got = answers("life-law", law=law, at=at, between=at[1:3], probabilities=[1e-11, 0.9], gamma=[90], items=50)
    assert (got["mean"], got["sd"]) == close((reference.mean(), reference.std()))
    assert got["reliability"] == close(reference.sf(at))
    assert got["unreliability"] == close(reference.cdf(at))
    assert got["failed"] == close(50 * reference.cdf(at))
    assert got["density"] == close(reference.pdf(at))
    assert got["failure_rate"] == close(reference.pdf(at) / reference.sf(at))
    assert (got["probability_between"], got["failed_between"]) == close((0.7, 35))
    assert got["quantiles"] + got["gamma_life"] == close(reference.ppf([1e-11, 0.9, 0.1]))


@each_law
def test_an_interval_keeps_its_digits_in_either_tail_and_when_narrow(law, reference):
    def probability(ends):
        return solve(task_of("life-law", {"law": law, "between": list(map(float, ends))})).whole.values()

    assert probability(reference.ppf([1e-15, 3e-15]))["probability_between"] == close(2e-15)
    assert probability(reference.isf([3e-30, 1e-30]))["probability_between"] == close(2e-30)
    middle = round(reference.median())
    assert probability([middle, middle + 1e-8])["probability_between"] == close(reference.pdf(middle) * 1e-8)


@each_law
def test_a_worked_law_gives_trees_for_an_element_of_a_system(law, reference):
    worked, t = worked_law(LawInputs.read(law), index=2), given("t", reference.median(), TIME)
    trees = [worked.reliability(t), worked.unreliability(t), worked.density(t), worked.mean]
    assert [float(evaluate(tree)) for tree in trees] == close([0.5, 0.5, reference.pdf(float(t)), reference.mean()])
    assert worked.law.reliability(float(t)) == close(0.5)
    assert all(line.symbol.endswith("2}") for step in worked.steps + worked.moment_steps for line in step.lines)


@each_law
def test_variants_keep_the_keys_and_the_part_of_the_law_that_is_asked_about(law, reference):
    kind = kind_named("life-law")
    own = kind.inputs.read({"law": law, "at": [0, float(reference.ppf(0.3))], "gamma": [90, 95]})
    for seed in range(10):
        varied = kind.inputs.read(own.plain() | kind.recipe(own, Draw(seed)))
        assert varied.law.plain().keys() == law.keys()
        assert varied.at[0] == 0
        assert 0.1 < kind.solve(varied).values()["unreliability"][1] < 0.6


@pytest.mark.parametrize(
    ("law", "at", "reliability", "density", "gamma_life"),
    [
        ({"name": "gamma", "shape": 3, "rate": 0.002}, 1000, 0.6766764, 0.0005413411, 551.0327),
        ({"name": "lognormal", "mu": 7, "sigma": 0.5}, 1000, 0.5731852, 0.0007844209, 577.7979),
        ({"name": "rayleigh", "sigma": 1000}, 500, 0.8824969, 0.0004412485, None),
        ({"name": "weibull", "mean": 348, "cv": 0.71}, 310, 0.4775301, 0.001627257, None),
    ],
)
def test_reference_values(law, at, reliability, density, gamma_life):
    got = answers("life-law", law=law, at=at, gamma=90)
    assert got["reliability"] + got["density"] == close([reliability, density])
    assert gamma_life is None or got["gamma_life"] == close([gamma_life])


@pytest.mark.parametrize("name", ["weibull", "gamma"])
def test_the_density_at_zero_depends_on_the_shape(name):
    found = [answers("life-law", law={"name": name, "shape": s, "mean": 100}, at=0) for s in (0.5, 1, 2, 60)]
    assert [got["failure_rate"][0] for got in found] == [None, approx(0.01), 0, 0]
    assert all(got["reliability"] == [1] for got in found)


def test_tails_beyond_floats_are_still_printed_and_give_a_failure_rate():
    normal = {"name": "normal", "mean": 1000, "sd": 10}
    assert answers("life-law", law=normal, at=2000)["failure_rate"] == close([10.001])
    assert "R(2000) ≈ 1.344·10⁻²¹⁷⁴" in page("life-law", {"law": normal, "at": 2000}).replace("\xa0", " ")
    assert answers("life-law", law={"name": "gamma", "shape": 1.5, "rate": 1}, at=1e6)["failure_rate"] == close([1])


def test_only_the_plots_that_the_answers_need_are_drawn():
    def plots(*ask):
        inputs = {"law": {"name": "exponential", "mean": 500}, "at": 100, "between": [200, 300]}
        steps = solve(task_of("life-law", inputs, ask=list(ask))).asked.steps
        return [part.caption.key for step in steps for part in step.exhibits if isinstance(part, Figure)]

    assert plots("reliability") == ["captions.reliability"]
    assert plots("probability_between") == ["captions.density"]
    assert plots("mean") == []


def test_a_wide_normal_law_is_warned_of():
    text = page("life-law", {"law": {"name": "normal", "mean": 100, "sd": 100}, "probabilities": 0.05})
    assert "16% of all values below zero" in text
    assert "A negative time" in text


def words(given, language="en", **keys):
    return " ".join(page("life-law", given, language, **keys).split())


@pytest.mark.parametrize(
    ("law", "is_warned_of", "mentions_truncation"),
    [
        ({"mean": 1337, "sd": 500}, True, True),
        ({"mean": 1000, "min": 0}, False, True),
        ({"mean": 1000, "cv": 0.3}, False, True),
        ({"mean": 1000, "cv": 0.1}, False, False),
    ],
)
def test_lives_below_zero_are_mentioned_only_where_they_matter(law, is_warned_of, mentions_truncation):
    text = words({"law": {"name": "normal", **law}, "at": 900})
    assert ("coefficient of variation exceeds 1/3" in text) == is_warned_of
    assert ("not truncated" in text) == mentions_truncation
    assert ("Assumptions" in text) == mentions_truncation


@pytest.mark.parametrize(
    "law",
    [
        {"name": "normal", "min": 4, "max": 6},
        {"name": "lognormal", "mu": 1.6, "sigma": 0.1},
        *({"name": name, "mean": 5, "cv": 0.3} for name in ("lognormal", "weibull", "gamma")),
        {"name": "gamma", "mean": 5, "shape": 3},
        {"name": "rayleigh", "mean": 5},
    ],
)
def test_wear_in_millimetres_is_not_called_a_time(law):
    text = words({"law": law, "between": [5, 5.25]}, unit="mm").partition("A random variable")[2]
    assert "P(x₁ < X < x₂)" in text
    assert not re.search(r"\b[Tt](\b|[_₁₂])|\btime\b|\blife\b|fail|reliab", text)


def test_an_interval_under_a_failure_rate_is_that_of_a_life():
    text = words({"law": {"name": "exponential", "rate": 0.001}, "between": [10, 20]})
    assert "Probability of failure in the interval: P(t₁ < T < t₂)" in text
    assert "counted from when the item was new" in text


@pytest.mark.parametrize(
    ("question", "line", "value"),
    [
        ({"at": 550}, "Φ(z) ≈", "1.129·10⁻¹⁹"),
        ({"at": 1400}, "Φ(−z) ≈", "6.221·10⁻¹⁶"),
        ({"between": [1400, 1600]}, "Φ(−z₁) ≈", "6.221·10⁻¹⁶"),
    ],
)
def test_a_tail_beyond_the_tables_is_worked_by_hand(question, line, value):
    given = {"law": {"name": "normal", "mean": 1000, "sd": 50}, **question}
    answers("life-law", **given)
    by_hand = re.search(rf"{re.escape(line)} exp.*? ≈ (\S+)\.", words(given))
    assert by_hand and by_hand[1] == value
    assert "from tables" not in words(given)


def test_a_small_upper_tail_is_read_by_itself():
    text = words({"law": {"name": "normal", "mean": 150, "sd": 10}, "at": 180, "between": [180, 190]})
    assert "R(180) = Φ(−z) = Φ(−3)" in text
    assert "subtract the tail areas instead: P(t₁ < T < t₂) = Φ(−z₁) − Φ(−z₂)" in text
    assert "asymptotic" not in text


def test_one_value_has_one_spelling():
    text = words({"law": {"name": "normal", "mean": 1500, "cv": 0.3}, "at": [1000, 2000, 3000]})
    assert len(set(re.findall(r"0\.133\d+", text))) == 1


def test_only_a_constant_hazard_rate_is_called_a_failure_rate():
    assert "Failure rate: λ(100)" in words({"law": {"name": "exponential", "mean": 500}, "at": 100})
    assert "Hazard rate: λ(100)" in words({"law": {"name": "rayleigh", "mean": 500}, "at": 100})


@cache
def lesson_solutions(language):
    lesson = read_course(COURSE / "05-life-laws").lessons[0]
    view = lesson_view(lesson, lesson_context(lesson, language), "full")
    return [(plain_text(item.task.title), " ".join(_blocks(item.task.solution, 10**6))) for item in view.problems]


def test_the_lesson_cites_the_same_formulas_in_every_language():
    english, *others = (
        [re.findall(r"(?:by|формул\w+)\s\((5\.\d+)\)", text) for _, text in lesson_solutions(language)]
        for language in LANGUAGES
    )
    assert all(english)
    assert others == [english, english]


def test_the_problems_of_the_lesson_have_a_curve_only_where_it_tells_something():
    drawn = [title for title, text in lesson_solutions("en") if "Figure" in text]
    assert drawn == ["When to change motor brushes", "Gate valves on test"]


@pytest.mark.parametrize(
    ("law", "words"),
    [
        ({"name": "normal"}, "under-determined"),
        ({"name": "normal", "mean": 5}, "under-determined by mean; give any two of"),
        ({"name": "normal", "sd": 2, "variance": 4}, "under-determined"),
        ({"name": "normal", "mean": 9, "sd": 2, "variance": 4}, "over-determined"),
        ({"name": "exponential", "mean": 5, "rate": 0.2}, "over-determined by rate, mean"),
        ({"name": "weibull", "scale": 5, "rate": 0.2}, "cannot be set by scale, rate; give shape with"),
        ({"name": "rayleigh", "shape": 2}, "one of sigma, mean and point"),
        ({"name": "normal", "min": 3000, "mean": 1200}, "min is 3000 and mean is 1200"),
        ({"name": "normal", "min": 5, "max": 5}, "must be less"),
        ({"name": "normal", "mean": 5, "point": {"time": 5, "reliability": 0.5}}, "under-determined"),
        ({"name": "normal", "mean": 5, "point": {"time": 6, "reliability": 0.5}}, "cannot be 0.5 at 6"),
        ({"name": "normal", "max": 5, "point": {"time": 6, "reliability": 0.9}}, "falls with time"),
        ({"name": "normal", "min": 5, "cv": 0.4}, "cv below 0.3333"),
        ({"name": "normal", "min": 0, "cv": 0.2}, "do not fix"),
        ({"name": "normal", "max": 5, "sd": 2}, "a mean of −1"),
        ({"name": "weibull", "mean": 5, "sd": 1e-6}, "from 0.001 to 100"),
        ({"name": "weibull", "shape": 0.05, "rate": 1e-30}, "orders of magnitude"),
    ],
)
def test_an_impossible_law_is_refused_with_the_reason(law, words):
    assert words in refusal("life-law", law=law)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [({"between": [1, 2, 3]}, "two ends"), ({"between": [3, 2]}, "increasing"), ({"at": [1] * 201}, "at most 200")],
)
def test_impossible_questions_are_refused(inputs, words):
    assert words in refusal("life-law", law={"name": "exponential", "mean": 5}, **inputs)
