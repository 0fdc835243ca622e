import math

import pytest
from pytest import approx
from scipy import optimize, stats

from relbook.faults import Refusal
from relbook.solution import Caption
from relbook.solve.solved import solve
from support import answers, page, refusal, task_of

BRIDGE = {"links": [["in", "x", "a"], ["in", "v", "b"], ["x", "v", "c"], ["x", "out", "d"], ["v", "out", "e"]]}


def sized(structure, target, **others):
    return answers("sizing", structure=structure, target=target, **others)


def copies(group, count, **element):
    return {group: [{**element, "count": count}]}


@pytest.mark.parametrize(
    ("structure", "target", "x"),
    [
        (copies("series", 150, reliability="x"), 0.95, 0.95 ** (1 / 150)),
        ({"series": ["x", "x", 0.99]}, 0.9, math.sqrt(0.9 / 0.99)),
        ({"series": ["x", 0.9]}, 0.9, 1),
        (copies("parallel", 3, reliability="x"), 0.999999999999, 0.9999),
        ({"series": [0.99, {"parallel": [0.5, "х"]}]}, 0.9, 1 - (1 - 0.9 / 0.99) / 0.5),
        (copies("series", 40, rate="x"), 0.9, -math.log(0.9) / 4000),
        ({"series": [{"rate": 1e-4}, {"mean": "X", "count": 4}]}, 0.9, 4 / (-math.log(0.9) / 100 - 1e-4)),
    ],
)
def test_series_and_parallel_groups_are_inverted_by_formula(structure, target, x):
    given = {"structure": structure, "target": target, "at": 100}
    assert answers("sizing", **given) == approx({"x": x, "reliability": target}, rel=1e-11)
    assert "numerically" not in page("sizing", given)


def test_a_hot_pair_is_made_equal_to_a_cold_one():
    found = sized(copies("parallel", 2, rate="x"), copies("standby", 2, rate=0.001), at=1000)
    assert found == approx({"x": 0.000721637, "reliability": 2 / math.e}, rel=1e-6)


@pytest.mark.parametrize(
    ("structure", "reliability", "bracket"),
    [
        ({**copies("vote", 3, reliability="x"), "need": 2}, lambda p: stats.binom.sf(1, 3, p), (0, 1)),
        ({**copies("standby", 2, rate=0.01), "switch": "x"}, lambda s: (1 + s) / math.e, (0, 1)),
        (copies("standby", 3, mean="x"), lambda mean: stats.poisson.cdf(2, 100 / mean), (1, 1e4)),
        ({"law": {"name": "weibull", "shape": "x", "scale": 150}}, lambda b: math.exp(-((2 / 3) ** b)), (0.1, 9)),
        ({"law": {"name": "normal", "min": "x", "mean": 103}}, lambda low: stats.norm.cdf(9 / (103 - low)), (0, 102)),
    ],
)
def test_other_unknowns_are_found_numerically(structure, reliability, bracket):
    given = {"structure": structure, "target": 0.7, "at": 100}
    x = optimize.brentq(lambda x: reliability(x) - 0.7, *bracket, xtol=1e-14)
    assert answers("sizing", **given) == approx({"x": x, "reliability": 0.7}, rel=1e-9)
    assert "numerically" in page("sizing", given)


def test_x_may_stand_for_every_element_of_a_network():
    p = sized(BRIDGE, 0.99, elements=dict.fromkeys("abcde", "x"))["x"]
    assert 2 * p**2 + 2 * p**3 - 5 * p**4 + 2 * p**5 == approx(0.99)


def test_an_element_may_be_called_x():
    assert sized({"series": ["x", "y"]}, 0.9, elements={"x": 0.96, "y": {"reliability": "x"}})["x"] == approx(0.9375)


def test_a_second_root_is_reported():
    given = {"structure": {"law": {"name": "lognormal", "mean": 100, "cv": "x"}}, "target": 0.1, "at": 150}
    assert "also equals the target" in page("sizing", given)


@pytest.mark.parametrize(
    ("structure", "target", "x"),
    [
        (copies("parallel", "x", reliability=0.9), 0.99, 2),
        (copies("parallel", "x", reliability=0.9), 0.9900001, 3),
        (copies("parallel", "x", reliability=0.9), 0.999999999999, 12),
        (copies("parallel", "x", reliability=0.9), 0.5, 1),
        (copies("series", "x", reliability=0.9), 0.729, 3),
        (copies("series", "x", rate=1e-9), 0.9, 210721),
        (copies("standby", "x", rate=0.01), 0.99, stats.poisson.ppf(0.99, 5) + 1),
        ({"sliding": {"rate": 0.01}, "working": 50, "spares": "x"}, 0.99, stats.poisson.ppf(0.99, 250)),
        ({"sliding": {"rate": 1e-6}, "working": 2, "spares": "x"}, 0.99, 0),
        ({**copies("vote", "x", reliability=0.9), "need": 100}, 0.99, 100 + stats.nbinom.ppf(0.99, 100, 0.9)),
        ({**copies("vote", "x", reliability=0.9), "need": 2}, 0.972, 3),
        ({**copies("vote", 10, reliability=0.9), "need": "x"}, 0.99, 6),
        ({**copies("vote", 3, reliability=0.9), "need": "x"}, 0.5, 3),
    ],
)
def test_a_number_is_the_least_that_suffices_or_the_greatest_allowed(structure, target, x):
    found = sized(structure, target, at=500)
    assert found["x"] == x
    assert found["reliability"] >= target


@pytest.mark.parametrize(
    ("structure", "label"),
    [
        (copies("parallel", "x", reliability=0.8), "n=x"),
        ({"vote": [0.9, {"reliability": 0.8, "count": "x"}], "need": 2}, "2/(x+1)"),
        ({**copies("vote", 5, reliability=0.9), "need": "x"}, "x/5"),
        ({"sliding": 0.9, "working": 2, "spares": "x"}, "m=x"),
    ],
)
def test_the_diagram_shows_x_and_is_the_same_for_any_answer(structure, label):
    tasks = (task_of("sizing", {"structure": structure, "target": target}) for target in (0.9, 0.999))
    first, second = (solve(task).whole.exhibits[0].picture for task in tasks)
    assert first == second
    assert label in [getattr(part.label, "source", "") for part in first.parts if isinstance(part, Caption)]


def test_the_givens_show_x_for_an_unknown_number_of_spares():
    assert "5 in operation, x on standby" in page(
        "sizing", {"structure": {"sliding": 0.9, "working": 5, "spares": "x"}, "target": 0.99}
    )


def words_of(given, **keys):
    return " ".join(page("sizing", given, **keys).split())


def test_the_givens_hold_what_is_given_and_the_solution_says_what_x_is():
    given = {"structure": copies("parallel", "x", reliability=0.9), "target": 0.999}
    text = words_of(given, labels={"elements.1": "pump"})
    assert "= x" not in text
    assert "R_req = 0.999" in text and "∗" not in text
    assert "The unknown x is the smallest number of identical elements (pump)." in text
    assert "The unknown x is the number of pumps." in words_of(given, labels={"x": "number of pumps"})


def test_among_several_elements_the_givens_tell_whose_value_x_is():
    assert "R₂ = x" in words_of({"structure": {"series": [0.99, "x"]}, "target": 0.9})


def test_a_stated_probability_of_failure_is_used_as_it_is():
    given = {"structure": copies("parallel", "x", reliability=0.95), "target": 0.999}
    text = words_of(given, labels={"elements.1.unreliability": "chance that a supply fails"})
    assert "Q₁ = 0.05 — chance that a supply fails" in text
    assert "ln 0.05" in text
    assert "0.95" not in text


def test_an_unknown_reliability_cannot_be_stated_as_a_probability_of_failure():
    given = {"structure": copies("parallel", 2, reliability="x"), "target": 0.999}
    with pytest.raises(Refusal) as caught:
        page("sizing", given, labels={"elements.1.unreliability": "chance of failure"})
    assert "remove that element’s unreliability" in caught.value.text("en")


def test_the_reference_system_is_named_too():
    given = {"structure": copies("parallel", 2, rate="x"), "target": copies("standby", 2, rate=0.001), "at": 1000}
    text = words_of(given, labels={"elements.1": "new unit", "elements.2": "old unit"})
    assert "1 — new unit" in text and "The reference system: 2 — old unit" in text


@pytest.mark.parametrize("target", [0.9, 0.92, 0.95, 0.97])
@pytest.mark.parametrize(
    "structure",
    [
        {"rate": "x"},
        {"mean": "x"},
        copies("parallel", 2, reliability="x"),
        copies("standby", 2, rate="x"),
        {**copies("vote", 3, reliability="x"), "need": 2},
    ],
)
def test_the_printed_x_itself_meets_the_target(structure, target):
    solved = solve(task_of("sizing", {"structure": structure, "target": target, "at": 100}))
    printed = float(solved.working.shown(solved.asked.answers["x"].results).value)
    assert answers("sweep", structure=structure, values=[printed], at=100)["reliability"][0] >= target


def test_a_statement_prints_the_other_numbers_with_their_units():
    given = {"structure": {"series": [{"mean": "9 000", "count": 3}, "x"]}, "target": 0.9, "at": 10}
    statement = "{{ structure.series[0].count }} of {{ structure.series[0].mean }}, to {{ target | percent }}."
    assert "3 of 9000 h, to 90%." in " ".join(page("sizing", given, statement=statement).split())


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"structure": {"series": [0.9, 0.8]}}, "no value in the structure is written x"),
        ({"structure": {"series": ["x", 0.8]}}, "limited to 0.8"),
        ({"structure": {"series": [{"rate": "x"}, 0.9]}, "at": 1}, "no x reaches"),
        ({"structure": {**copies("standby", "x", rate=1), "switch": 0.5}, "at": 1}, "limited to 0.6065"),
        ({"structure": {**copies("standby", "x", rate=1), "idle_rate": 1}, "at": 10}, "up to 40"),
        ({"structure": {"parallel": ["x", 0.95]}}, "met whatever x is"),
        ({"structure": {"parallel": ["x", 1]}}, "does not depend on x"),
        ({"structure": "a", "elements": {"a": 0.9, "b": "x"}}, "does not depend on x"),
        ({"structure": copies("series", "x", rate="x")}, "unlike things"),
        ({"structure": copies("series", "x", reliability=2)}, "series[0].reliability"),
        ({"structure": {"rate": "x"}}, "add at"),
        ({"structure": "x", "target": 1}, "between 0 and 1"),
        ({"structure": "a", "elements": {"a": "x"}, "target": {"parallel": ["a", 0.5]}}, "cannot depend on x"),
        ({"structure": "x", "target": {"series": ["pump"]}}, "target.series[0]"),
    ],
)
def test_refusals(given, words):
    assert words in refusal("sizing", **{"target": 0.9} | given)
