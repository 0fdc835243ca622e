"""Total probability and Bayes' rule, and the count of independent events that occur."""

from itertools import product
from math import prod
from random import Random

import pytest
from pytest import approx

from support import answers, page, refusal


def test_three_suppliers():
    found = answers("total-probability", priors=[0.2, 0.35, 0.45], conditionals=[0.03, 0.02, 0.04])
    assert found["probability"] == approx(0.031)
    assert found["posteriors"] == approx([6 / 31, 7 / 31, 18 / 31])


def test_posteriors_are_the_shares_in_a_simulation():
    chance, priors, conditionals = Random(1), [0.1] * 8 + [0.2], [0.1 * k for k in range(1, 10)]
    drawn = chance.choices(range(9), priors, k=100_000)
    hits = [index for index in drawn if chance.random() < conditionals[index]]
    found = answers("total-probability", priors=priors, conditionals=[round(p, 1) for p in conditionals])
    assert found["probability"] == approx(len(hits) / len(drawn), abs=0.005)
    assert found["posteriors"] == approx([hits.count(index) / len(hits) for index in range(9)], abs=0.005)


def test_an_impossible_event_has_no_posteriors_and_a_rare_one_keeps_its_digits():
    assert answers("total-probability", priors=[0.5, 0.5], conditionals=[0, 0])["posteriors"] == [None, None]
    rare = answers("total-probability", priors=[0.5, 0.5], conditionals=[1e-15, 3e-15])
    assert (rare["probability"], rare["posteriors"]) == (approx(2e-15, abs=0), approx([0.25, 0.75]))


def test_priors_must_add_up_to_one_but_for_rounding():
    assert "not 0.9;" in refusal("total-probability", priors=[0.5, 0.4], conditionals=[0.1, 0.2])
    assert "add up to 0.999" in page("total-probability", {"priors": [0.333] * 3, "conditionals": [0.1, 0.2, 0.3]})


def test_hypotheses_and_the_event_are_named():
    labels = {"event": "the valve leaks", "hypotheses": ["old stock", "new stock"]}
    text = page("total-probability", {"priors": [0.4, 0.6], "conditionals": [0.1, 0.2]}, labels=labels)
    assert "0.1 — old stock" in text and "the event “the valve leaks”" in text


@pytest.mark.parametrize("size", [1, 2, 3, 4, 6, 11])
def test_exactly_so_many_events_as_all_the_outcomes_give(size):
    chance = Random(size)
    probabilities = [chance.choice([0, 1, 1e-15, 0.5]) if size == 4 else round(chance.random(), 3) for _ in range(size)]
    wanted = [0.0] * (size + 1)
    for outcome in product((0, 1), repeat=size):
        wanted[sum(outcome)] += prod(p if occurs else 1 - p for p, occurs in zip(probabilities, outcome, strict=True))
    found = answers("events", probabilities=probabilities, relation="independent", exactly=list(range(size + 1)))
    assert found["probability_exactly"] == approx(wanted, rel=1e-12, abs=0)


def test_only_the_count_is_worked_unless_more_is_asked():
    given = {"probabilities": [0.9, 0.8], "relation": "independent", "exactly": 1}
    assert "0.72" not in page("events", given) and "0.72" in page("events", given, ask=["all"])


def test_a_count_that_cannot_be_is_refused():
    assert "from 0 to 2" in refusal("events", probabilities=[0.1, 0.2], relation="independent", exactly=[3])
    assert "only for independent" in refusal("events", probabilities=[0.1, 0.2], relation="exclusive", exactly=[1])
