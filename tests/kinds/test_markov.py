"""The kind `markov`, held to published values, exact arithmetic and the matrix exponential."""

import random
from fractions import Fraction
from math import comb, exp, expm1, factorial

import numpy as np
import pytest
from scipy.linalg import expm

from relbook.kinds import kind_named
from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from relbook.vary.dealing import deal
from support import answers, page, refusal, task_of

PAIR = {"units": 2, "need": 1, "rate": 1.1, "repair_rate": 1.7, "at": [1]}
PROCESSORS = [
    *(["S0", "S1", 3.6e-4], ["S0", "S2", 4e-5], ["S1", "S3", 120], ["S2", "S3", 6]),
    *(["S3", "S0", 0.25], ["S3", "S4", 2e-4], ["S4", "S3", 0.25]),
]


def near(value, within=1e-6):
    return pytest.approx(value, rel=within, abs=0)


def values(**given):
    return solve(task_of("markov", given)).whole.values()


def exactly_solved(rows):
    """Gauss–Jordan elimination in fractions; the last column is the right side."""
    for index in range(len(rows)):
        pivot = next(place for place in range(index, len(rows)) if rows[place][index])
        rows[index], rows[pivot] = rows[pivot], rows[index]
        own = [entry / rows[index][index] for entry in rows[index]]
        rows = [[a - row[index] * b for a, b in zip(row, own, strict=True)] for row in rows]
        rows[index] = own
    return [float(row[-1]) for row in rows]


def random_chain(seed, size, least_power):
    """A ring, so that every state reaches every other, with random chords."""
    chance = random.Random(seed)
    arcs = [(i, (i + 1) % size) for i in range(size)] + [chance.sample(range(size), 2) for _ in range(size - 1)]
    transitions = [[a, b, f"{10 ** chance.uniform(least_power, 2):.1e}"] for a, b in arcs]
    generator = [[Fraction(0)] * size for _ in range(size)]
    for a, b, rate in transitions:
        generator[a][b] += Fraction(rate)
        generator[a][a] -= Fraction(rate)
    return transitions, generator


def test_a_duplicated_system_with_one_crew():
    found = answers("markov", **PAIR)
    assert found["steady"] == near({"S0": 0.319337, "S1": 0.4132597, "S2": 0.2674033})
    assert [found[name] for name in ("mtbf", "mttr")] == near([1.61157, 1 / 1.7])
    assert found["mean_life"] == near((3 * 1.1 + 1.7) / (2 * 1.1**2))
    assert found["availability_at"] + found["reliability"] == near([0.7982635, 0.6600162])
    text = page("markov", PAIR)
    assert "dp₀ / dt = −λ₀ p₀ + μ₁ p₁" in text and "θ₂ = (λ₀ λ₁) / (μ₁ μ₂)" in text and "numerically" not in text


def test_cold_spares_with_two_crews():
    found = answers("markov", units=5, need=3, rate=0.002, repair_rate=0.05, crews=2, spares="cold", at=[100, 1000])
    assert [found[name] for name in ("mtbf", "mttr", "mean_life")] == near([26092.59, 10, 27814.81])
    assert found["reliability"] == near([0.9974047, 0.9656239])


def test_a_graph_with_cycles_is_solved_by_substitution():
    given = {"transitions": PROCESSORS, "up": ["S0", "S1", "S3"]}
    found = answers("markov", **given)
    assert [found[name] for name in ("mtbf", "mttr", "mean_life")] == near([24841.34, 0.1970899, 24857.22])
    assert "We express p₄" in page("markov", given) and "numerically" not in page("markov", given)


def test_a_row_of_transitions_is_known_for_a_birth_and_death_chain():
    given = {"transitions": [["B", "C", 1], ["C", "B", 4], ["A", "B", 2], ["B", "A", 3]]}
    assert answers("markov", **given) == {"steady": near({"A": 6 / 11, "B": 4 / 11, "C": 1 / 11})}
    assert "birth-and-death" in page("markov", given)


@pytest.mark.parametrize("size", [2, 3, 4, 5, 6, 14])
def test_stiff_chains_agree_with_exact_arithmetic(size):
    transitions, generator = random_chain(size, size, -7)
    found = answers("markov", transitions=transitions, up=list(range(size - 1)))
    balance = [[*column, 0] for column in zip(*generator, strict=True)][1:]
    assert list(found["steady"].values()) == near(exactly_solved([[Fraction(1)] * (size + 1), *balance]), 1e-12)
    assert found["mean_life"] == near(exactly_solved([[*row[:-1], -1] for row in generator[:-1]])[0], 1e-12)


@pytest.mark.parametrize(("seed", "size"), [(1, 2), (2, 3), (3, 3), (4, 3), (5, 5)])
def test_probabilities_in_time_agree_with_the_matrix_exponential(seed, size):
    transitions, generator = random_chain(seed, size, 0)
    found = answers("markov", transitions=transitions, up=list(range(size - 1)), at=[0, 0.05])
    matrix = np.array(generator, float)
    assert [own[1] for own in found["states"].values()] == near(expm(0.05 * matrix)[0])
    assert found["reliability"] == near([1, expm(0.05 * matrix[:-1, :-1])[0].sum()])


@pytest.mark.parametrize("time", [1e-3, 1, 1e9])
def test_tiny_probabilities_keep_their_digits_in_time(time):
    """With a crew for each unit, the number of failed ones is binomial."""
    found = answers("markov", units=3, need=1, rate=1e-7, repair_rate=100, crews=3, at=[time])
    q = -1e-7 / (100 + 1e-7) * expm1(-(100 + 1e-7) * time)
    binomial = [comb(3, k) * q**k * (1 - q) ** (3 - k) for k in range(4)]
    assert [own[0] for own in found["states"].values()] == near(binomial, 1e-10)
    assert found["unavailability"] == near((1e-7 / (100 + 1e-7)) ** 3, 1e-12)


def test_a_stiff_reliability_decays_with_the_mean_life():
    life = values(units=3, need=1, rate=1e-7, repair_rate=100)["mean_life"]
    found = answers("markov", units=3, need=1, rate=1e-7, repair_rate=100, at=[life * 1e-15, life, 30 * life])
    assert found["unreliability"][0] == near(1e-15) and found["reliability"][1:] == near([exp(-1), exp(-30)])


def test_the_longest_chain_without_repair_counts_failures_as_poisson_does():
    found = values(units=199, need=1, rate=1, repair_rate=0, spares="cold", at=[5])
    assert found["mean_life"] == 199 and "steady" not in found
    assert found["states"]["S150"] == near([exp(-5) * (5**150 / factorial(150))], 1e-10)


def test_equal_exponents_have_their_own_formula():
    given = {"units": 2, "need": 1, "rate": 0.01, "repair_rate": 0, "spares": "cold", "at": 50}
    assert answers("markov", **given)["reliability"] == near([1.5 * exp(-0.5)])
    assert "numerically" not in page("markov", given)


def test_a_reducible_chain_ends_in_one_of_its_closed_classes():
    transitions = [["A", "B", 1], ["A", "C", 3], ["C", "D", 1], ["D", "C", 2], ["E", "A", 1]]
    assert answers("markov", transitions=transitions) == {
        "limiting": near({"A": 0, "B": 0.25, "C": 0.5, "D": 0.25, "E": 0})
    }
    assert "State E cannot be reached" in page("markov", {"transitions": transitions})
    assert answers("markov", transitions=transitions, up=["A", "B"])["mean_life"] is None


def test_a_system_that_is_never_down_or_starts_down():
    both = [["S0", "S1", 1], ["S1", "S0", 3]]
    always = answers("markov", transitions=both, up="S0, S1", at=2)
    assert [always[name] for name in ("availability", "mtbf", "mean_life", "reliability")] == [1, None, None, [1]]
    down = answers("markov", transitions=both, up="S0", start="S1", at=2)
    assert (down["mean_life"], down["reliability"], down["availability_at"]) == (0, [0], near([-0.75 * expm1(-8)]))


def test_repeated_arcs_own_units_and_names_in_words():
    transitions = [["в работе", "*ремонт*", "0.24 1/day"], {"from": "в работе", "to": "*ремонт*", "rate": 0.02}]
    given = {"transitions": [*transitions, ["*ремонт*", "в работе", 0.27]], "up": "в работе"}
    assert answers("markov", **given)["steady"] == near({"в работе": 0.9, "*ремонт*": 0.1})
    text = page("markov", given, labels={"states.в работе": "the pump runs"})
    assert "the pump runs" in text and "*ремонт*" in text and "0.01 + 0.02 = 0.03" in text


def test_ask_cuts_the_working_and_finds_a_state_named_by_a_number():
    assert "Kolmogorov" not in page("markov", PAIR, ask="mean_life")
    assert "first failure" not in page("markov", PAIR, ask="availability")
    solved = solve(task_of("markov", {"transitions": [[1, 2, 1], [2, 1, 3]]}, ask="steady.2"))
    assert [float(box.result) for box in boxes(solved)] == [0.25]


def test_variants_keep_multiples_of_one_rate():
    transitions = [["S0", "S1", 0.004], ["S1", "S2", 0.002], {"from": "S2", "to": "S0", "rate": "3 1/day"}]
    task = task_of("markov", {"transitions": transitions}, vary="auto")
    for solved in deal(task, "seed", ["a", "b", "c"], {}).values():
        first, second, third = solved.given.plain()["transitions"]
        assert first[2] == near(2 * second[2]) and third["rate"].endswith("1/day")


GROUP = {"units": 3, "need": 2, "rate": 0.1, "repair_rate": 1, "crews": 2}
RING = dict(kind_named("markov").example)


@pytest.mark.parametrize(
    ("given", "answer", "mistake", "value"),
    [
        (GROUP, "mean_life", "no_repair", 1 / 0.3 + 1 / 0.2),
        (GROUP, "mean_life", "one_unit", 1.2 / 0.01),
        (GROUP, "mean_life", "spares", 1.4 / 0.04),
        (GROUP, "mean_life", "mtbf_for_life", 1.3 / 0.06),
        (GROUP, "mtbf", "life_for_mtbf", 1.5 / 0.06),
        (GROUP, "availability", "crews", 1.3 / 1.36),
        (GROUP, "availability", "first_state", 1 / 1.33),
        (GROUP, "steady.S0", "no_one", 1 / 0.33),
        (PAIR, "mtbf", "whole_cycle", 1.61157 + 1 / 1.7),
        (PAIR, "reliability", "availability", 0.7982635),
    ],
)
def test_a_mistake_is_known_by_its_value(given, answer, mistake, value):
    solved = solve(task_of("markov", given, ask=answer))
    [mark] = judge(solved, boxes(solved), {1: f"{value:.6g}"}, Habits("en", False))
    assert (mark.status, mark.reason.key.rpartition(".")[2]) == ("wrong", mistake)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"at": 1}, "give either transitions"),
        ({"units": 2, "need": 1, "rate": 1}, "add repair_rate"),
        (PAIR | {"need": 3}, "has only 2"),
        (PAIR | {"up": ["S0"]}, "remove up"),
        (PAIR | {"start": "S7"}, "no state S7"),
        (PAIR | {"units": 10**9}, "at most 200"),
        (PAIR | {"units": 150, "rate": 1e-9}, "above 1e300"),
        (PAIR | {"at": list(range(31))}, "at most 30"),
        (RING | {"crews": 2}, "remove crews"),
        (RING | {"up": ["S0", "S3"]}, "no state S3"),
        ({"transitions": [["A", "A", 1]]}, "to itself"),
        ({"transitions": ["A", "B", 1]}, "three parts"),
        ({"transitions": [["A", "B", -1]]}, "a rate of 0 or more"),
        ({"transitions": [["A", "B", 0]]}, "every rate is 0"),
        ({"transitions": [[["A"], "B", 1]]}, "not the name of a state"),
        ({"transitions": [[i, i + 1, 1] for i in range(200)]}, "201 states"),
    ],
)
def test_bad_input_gets_a_cause_and_a_remedy(given, words):
    assert words in refusal("markov", **given)


def test_every_rate_in_kolmogorovs_equations_is_defined_when_only_the_reliability_is_asked():
    text = page("markov", PAIR, ask=["reliability"])
    assert "μ₂ p₂" in text and "μ₂ = μ" in text
