import math
import random
import re
from decimal import Decimal
from fractions import Fraction
from itertools import combinations, product

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, stats

from relbook.faults import Refusal
from relbook.maths.stages import stage_probabilities
from support import answers, page, refusal

BRIDGE = [["in", "u", "a"], ["in", "v", "b"], ["u", "out", "c"], ["v", "out", "d"], ["u", "v", "e"]]
NAMES = "abcdefg"


def random_structure(draw, depth):
    if not depth or draw.random() < 0.2:
        return draw.choice(NAMES)
    members = [random_structure(draw, depth - 1) for _ in range(draw.randint(2, 3))]
    sort = draw.choice(["series", "parallel", "vote", "paths", "links"])
    if sort == "vote":
        return {"vote": members, "need": draw.randint(1, len(members))}
    if sort == "paths":
        return {"paths": [draw.sample(NAMES, draw.randint(1, 3)) for _ in members]}
    if sort == "links":
        ends = [["in", "u"], ["u", "out"], *(draw.sample(["in", "u", "v", "w", "out"], 2) for _ in range(6))]
        return {"links": [[*pair, draw.choice([*NAMES, members[0]])] for pair in ends]}
    return {sort: members}


def works(node, up):
    if isinstance(node, str):
        return up[node]
    if "links" in node:
        reached = {"in"}
        for _ in node["links"]:
            reached |= {end for *ends, part in node["links"] if reached & set(ends) and works(part, up) for end in ends}
        return "out" in reached
    if "paths" in node:
        return any(all(up[name] for name in path) for path in node["paths"])
    sort = next(iter(node))
    states = [works(member, up) for member in node[sort]]
    return sum(states) >= {"series": len(states), "parallel": 1, "vote": node.get("need")}[sort]


def by_enumeration(structure, chances):
    """The exact probability of failure."""
    outcomes = (dict(zip(chances, states, strict=True)) for states in product((True, False), repeat=len(chances)))
    failing = (up for up in outcomes if not works(structure, up))
    return sum(math.prod(p if up[name] else 1 - p for name, p in chances.items()) for up in failing)


@pytest.mark.parametrize("seed", range(60))
def test_any_structure_agrees_with_enumeration(seed):
    draw = random.Random(seed)
    structure, scale = random_structure(draw, 2), draw.choice([100, 100, 10**9])
    chances = {name: 1 - Fraction(draw.randint(1, 60), scale) for name in NAMES}
    pivots = draw.sample([name for name in NAMES if f"'{name}'" in repr(structure) or name == structure], 1)
    given = {"structure": structure, "elements": {name: float(p) for name, p in chances.items()}}
    exact = float(by_enumeration(structure, chances))
    assert answers("system", **given)["unreliability"] == approx(exact, rel=1e-9, abs=0)
    assert answers("system", **given, pivot=pivots)["unreliability"] == approx(exact, rel=1e-9, abs=0)


@pytest.mark.parametrize("seed", range(12))
def test_density_and_mean_life_agree_with_enumeration(seed):
    draw = random.Random(100 + seed)
    structure, rates = random_structure(draw, 2), {name: draw.randint(1, 9) / 1000 for name in NAMES}
    got = answers("system", structure=structure, elements={n: {"rate": rate} for n, rate in rates.items()}, at=100)

    def failing(t):
        return by_enumeration(structure, {name: np.exp(-rate * t) for name, rate in rates.items()})

    times = np.linspace(0, 30_000, 60_001)
    assert got["density"] == approx((failing(100.001) - failing(99.999)) / 0.002, rel=1e-6)
    assert got["mean_life"] == approx(integrate.simpson(1 - failing(times), x=times), rel=1e-6)


def test_the_bridge_is_solved_over_its_middle_link():
    given = {"structure": {"links": BRIDGE}, "elements": dict.fromkeys("abcde", 0.9)}
    assert answers("system", **given)["reliability"] == approx(2 * 0.9**2 + 2 * 0.9**3 - 5 * 0.9**4 + 2 * 0.9**5)
    assert "the state of element e." in page("system", given)
    got = answers("system", **given, pivot=["e", "a"])
    assert got["hypotheses"] == approx([0.81, 0.09, 0.09, 0.01])
    assert got["conditional"] == approx([0.99, 0.891, 0.981, 0.81])


def test_two_pivots_are_found_where_one_will_not_do():
    rails = [["in", "u"], ["u", "w"], ["w", "out"], ["in", "v"], ["v", "x"], ["x", "out"], ["u", "v"], ["w", "x"]]
    text = page("system", {"structure": {"links": [[*ends, 0.9] for ends in rails]}})
    assert "H₄" in text and "same method again" not in text


def test_a_dense_network_needs_no_enumeration():
    """Every pair of eight junctions is linked; the figure follows from the recurrence for connected graphs."""
    links = [[*pair, 0.3] for pair in combinations(["in", *"uvwxyz", "out"], 2)]
    connected = {}
    for n in range(1, 9):
        connected[n] = 1 - sum(math.comb(n - 1, k - 1) * connected[k] * 0.7 ** (k * (n - k)) for k in range(1, n))
    apart = sum(math.comb(6, k - 1) * connected[k] * 0.7 ** (k * (8 - k)) for k in range(1, 8))
    assert answers("system", structure={"links": links})["unreliability"] == approx(apart)


LAWS = {
    "fast": ({"rate": 0.002}, stats.expon(0, 500)),
    "slow": ({"mean": 900}, stats.expon(0, 900)),
    "early": ({"law": {"name": "weibull", "shape": 0.5, "scale": 300}}, stats.weibull_min(0.5, 0, 300)),
    "worn": ({"law": {"name": "normal", "mean": 600, "sd": 20}}, stats.norm(600, 20)),
    "loose": ({"law": {"name": "normal", "mean": 500, "sd": 300}}, stats.norm(500, 300)),
    "skewed": ({"law": {"name": "lognormal", "mu": 6, "sigma": 0.9}}, stats.lognorm(0.9, 0, math.exp(6))),
}
RUNS = 200_000


def assert_like(got, lives, at):
    assert got["reliability"] == approx(np.mean(lives > at), abs=0.004)
    assert got["mean_life"] == approx(lives.mean(), rel=0.012)
    assert got["density"] == approx(np.mean(abs(lives - at) < 20) / 40, rel=0.12)


@pytest.mark.parametrize(
    "members",
    ["fast fast fast", "fast slow", "slow fast slow", "early early", "worn fast worn", "loose loose", "skewed early"],
)
@pytest.mark.parametrize(("switch", "idle_rate"), [(1, 0), (0.8, 0.0007)])
def test_standby_agrees_with_a_simulation(members, switch, idle_rate):
    random, members = np.random.default_rng(1), members.split()
    lives, going = np.zeros(RUNS), np.ones(RUNS, bool)
    for index, name in enumerate(members):
        sound = going & (random.random(RUNS) < np.exp(-idle_rate * lives))
        switched = (random.random(RUNS) < switch) | (index == 0)
        lives += np.where(sound & switched, np.maximum(LAWS[name][1].rvs(RUNS, random_state=random), 0), 0)
        going &= ~sound | switched
    structure = {"standby": [LAWS[name][0] for name in members], "switch": switch, "idle_rate": idle_rate}
    assert_like(answers("system", structure=structure, at=1000), lives, 1000)


@pytest.mark.parametrize("unit", ["fast", "skewed"])
def test_a_sliding_reserve_agrees_with_a_simulation(unit):
    lives = LAWS[unit][1].rvs((RUNS, 3, 3), random_state=np.random.default_rng(2))
    third_failure = np.sort(lives.cumsum(axis=2).reshape(RUNS, 9))[:, 2]
    got = answers("system", structure={"sliding": LAWS[unit][0], "working": 3, "spares": 2}, at=500)
    assert_like(got, third_failure, 500)


def test_groups_nest_in_standby():
    lives = np.random.default_rng(3).exponential(500, (RUNS, 2, 2)).max(axis=2).sum(axis=1)
    structure = {"standby": [{"parallel": [{"mean": 500, "count": 2}], "count": 2}]}
    assert_like(answers("system", structure=structure, at=1000), lives, 1000)


@pytest.mark.parametrize("at", [1e-4, 3, 80])
def test_convolution_is_exact_far_into_both_tails(at):
    members = [{"law": {"name": "gamma", "shape": shape, "rate": 0.5}} for shape in (0.4, 2.5, 3)]
    got, law = answers("system", structure={"standby": members}, at=at), stats.gamma(5.9, 0, 2)
    expected = {"unreliability": law.cdf(at), "reliability": law.sf(at), "density": law.pdf(at)}
    assert {name: got[name] for name in expected} == approx(expected, rel=2e-6, abs=0)


@pytest.mark.parametrize(
    ("structure", "unreliability"),
    [
        ({"parallel": [{"rate": 1e-7, "count": 5}]}, 9.999975e-31),
        ({"standby": [{"rate": 1e-7, "count": 4}]}, 4.166663e-26),
        ({"standby": [{"rate": 1e-7}, {"rate": 1.0000001e-7}]}, 4.999997e-13),
        ({"vote": [{"rate": 1e-7, "count": 6}], "need": 2}, 5.99998e-30),
        ({"series": [{"parallel": [{"rate": 1e-7, "count": 4}], "count": 3}]}, 2.999994e-24),
        ({"series": [{"rate": 2e-7, "count": 200_000}]}, 0.32968),
    ],
)
def test_extremes_keep_their_digits(structure, unreliability):
    assert answers("system", structure=structure, at=10)["unreliability"] == approx(unreliability, rel=1e-6, abs=0)


def test_stages_of_equal_rate_are_poisson():
    assert stage_probabilities([2] * 12, 0.01)[:-1] == approx(stats.poisson.pmf(range(12), 0.02), rel=1e-12, abs=0)
    assert stage_probabilities([1e6, 1e-6], 1e6)[1] == approx(math.exp(-1), rel=1e-9)


def test_sure_elements():
    got = answers("system", structure={"parallel": [1, 0.5]}, at=5)
    assert (got["unreliability"], got["mean_life"]) == (0, None)
    assert answers("system", structure={"series": [0, 0.5]}, at=5)["failure_rate"] is None


def test_elements_may_be_called_by_numbers():
    got = answers("system", structure={"paths": [[1, 2], [1, 3]]}, elements={"1": 0.9, "2": 1, "3": 0.5})
    assert got["reliability"] == approx(0.9)


def nested(depth):
    return {"series": [nested(depth - 1)]} if depth else 0.9


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"structure": {"series": ["pmup"]}, "elements": {"pump": 0.9}}, "did you mean “pump”"),
        ({"structure": {"links": [["in", "u", 0.9], ["v", "out", 0.9]]}}, "no way from in to out"),
        ({"structure": {"vote": [0.9, 0.9], "need": 3}}, "3 members must work, but the group has only 2"),
        ({"structure": {"series": [0.9, {"rate": 0.1}]}}, "add at"),
        ({"structure": {"series": [1.2]}}, "a probability from 0 to 1"),
        ({"structure": {"series": [{"parallel": ["a"], "count": 2}]}, "elements": {"a": 0.9}}, "cannot be copied"),
        ({"structure": "a", "elements": {"a": {"series": ["a"]}}}, "through itself"),
        ({"structure": {"standby": ["a", "a"]}, "elements": {"a": 0.9}}, "waits in a group of spares"),
        ({"structure": {"series": [0.9], "need": 1}}, "means nothing"),
        ({"structure": {"series": [0.9]}, "pivot": "a"}, "no element “a”"),
        ({"structure": nested(22)}, "20 levels deep"),
        ({"structure": {"standby": [LAWS["early"][0] | {"count": 999}]}, "at": 1}, "too intricate"),
    ],
)
def test_a_structure_that_makes_no_sense_is_refused(given, cause):
    assert cause in refusal("system", **given)


def test_a_probability_of_failure_beyond_floats_is_not_printed_as_zero():
    """0.0951626⁴⁰⁰ = 2.435·10⁻⁴⁰⁹."""
    text = page("system", {"structure": {"parallel": [{"rate": 1e-3, "count": 400}]}, "at": 100})
    assert "Q(100) ≈ 2.435·10⁻⁴⁰⁹" in text


RATE = {"rate": 0.001}
PUMP = {"en": "pump", "ru": "насос", "uk": "насос"}


def test_named_elements_are_named_in_the_legend_the_table_and_the_steps():
    given = {"structure": {"series": ["pump", {"parallel": [0.8, 0.7]}]}, "elements": {"pump": 0.9}}
    labels = {"elements.pump": PUMP, "elements.1": "фильтр", "elements.2": "фильтр"}
    text = page("system", given, "ru", labels=labels)
    assert "надёжности: 1, 2 — фильтр; pump — насос]" in text.replace("\xa0", " ")
    assert re.search(r"Название +фильтр +фильтр +насос", text)
    assert "соединение элементов 1 и 2 (фильтр)" in text and "элемента pump (насос) и группы I" in text
    assert "element pump and group I" in page("system", given, labels=labels)


def test_copies_of_a_named_element_are_not_of_a_type():
    given = {"structure": {"series": [{"parallel": [RATE | {"count": 3}]}, {"mean": 900}]}, "at": 10}
    text = page("system", given, labels={"elements.1": PUMP})
    assert "failure rate (pump)" in text and "3 identical elements (pump)" in text and "of type" not in text


def test_a_name_for_no_element_is_refused():
    with pytest.raises(Refusal):
        page("system", {"structure": {"series": [0.9, 0.8]}}, labels={"elements.3": "pump"})


def test_a_stated_probability_of_failure_stays_among_the_givens():
    given = {"structure": {"parallel": [{"reliability": 0.95, "count": 3}]}}
    text = page("system", given, labels={"elements.1.unreliability": "chance of a fault"}, ask=["reliability"])
    assert re.search(r"Q₁ = 0.05\s— chance of a fault", text) and "1 − 0.05³" in text and "0.95" not in text


def test_a_vote_lists_how_many_must_work():
    text = page("system", {"structure": {"vote": [{"reliability": 0.9, "count": 6}], "need": 2}})
    assert re.search(r"k = 2\s— number of elements that must work", text)


def test_a_bridge_of_identical_elements_is_worked_as_in_a_textbook():
    text = page("system", {"structure": {"links": BRIDGE}, "elements": dict.fromkeys("abcde", RATE), "at": 100})
    plain = " ".join(text.split())
    assert plain.count("= e^(−0.001·100)") == 1 and "(1 − (1 − p)²)²" in plain
    assert "49 / (60 λ)" in plain and "numerically" not in plain


def test_identical_groups_are_worked_once():
    pair = {"parallel": [RATE, RATE]}
    text = page("system", {"structure": {"series": [pair, pair, {"mean": 3000}]}, "at": 100})
    assert "the subscript 1 stands for any of them" in text and "identical to group I" in text
    assert "R_I²" in text and "R_II" not in text


def test_reliabilities_that_happen_to_be_equal_keep_their_symbols():
    assert "R₁ R₂ R₃" in " ".join(page("system", {"structure": {"series": [0.98, 0.97, 0.98]}}).split())


@pytest.mark.parametrize(
    ("structure", "mean_life"),
    [
        ({"series": [{"parallel": [RATE, RATE]}, RATE]}, 2000 / 3),
        ({"series": [{"standby": [RATE, RATE], "count": 2}]}, 1250),
        ({"series": [{"standby": [RATE, RATE]}, {"rate": 0.003}]}, 1 / 0.004 + 0.001 / 0.004**2),
        ({"series": [{"sliding": RATE, "working": 2, "spares": 2}, RATE]}, 1000 * (1 / 3 + 2 / 9 + 4 / 27)),
        ({"vote": [RATE, {"rate": 0.002}, {"rate": 0.004}], "need": 2}, 1000 * (1 / 3 + 1 / 5 + 1 / 6 - 2 / 7)),
        ({"standby": [{"parallel": [RATE, RATE], "count": 2}]}, 3000),
    ],
)
def test_a_short_closed_form_of_the_mean_life_is_printed(structure, mean_life):
    assert answers("system", structure=structure)["mean_life"] == approx(mean_life)
    assert "numerically" not in page("system", {"structure": structure})


def test_a_group_inside_standby_is_introduced_before_it_is_used():
    text = page("system", {"structure": {"standby": [{"parallel": [RATE, {"mean": 500}], "count": 2}]}, "at": 100})
    assert text.index("Group I consists of elements 1 and 2 in parallel.") < text.index("2 copies of group I")


def test_hypotheses_for_a_simple_diagram_are_checked_directly():
    given = {"structure": {"parallel": ["a", "b"]}, "elements": {"a": 0.9, "b": 0.8}, "pivot": ["a"]}
    text = page("system", given, ask=["reliability"])
    assert "formula for a parallel system" in text and "1 − (1 − 0.9)·(1 − 0.8) = 0.98" in text
    bridge = {"structure": {"links": BRIDGE}, "elements": dict.fromkeys("abcde", 0.9), "pivot": ["e"]}
    assert "As a check" not in page("system", bridge)


@pytest.mark.parametrize("p", [0.9, 0.87, 0.93, 0.99])
def test_a_complement_is_right_to_its_last_digit(p):
    text = page("system", {"structure": {"series": [{"parallel": [{"reliability": p, "count": 2}], "count": 3}]}})
    whole, rest = re.search(r"1 − ([\d.]+) [=≈] ([\d.]+(?:·10⁻⁴)?)\.\n", text).groups()
    assert Decimal(whole) + Decimal(rest.replace("·10⁻⁴", "e-4")) == 1


def test_a_vote_is_printed_by_its_shorter_sum():
    def vote(reliability, need):
        return {"structure": {"vote": [{"reliability": reliability, "count": 6}], "need": need}}

    assert "fewer than 2 work" in " ".join(page("system", vote(0.4, 2)).split())
    assert answers("system", **vote(0.4, 2))["reliability"] == approx(stats.binom.sf(1, 6, 0.4), rel=1e-12)
    assert "at least 5 work" in " ".join(page("system", vote(0.4, 5)).split())
    # One minus nearly one would lose the digits of so small a result.
    assert "at least 2 work" in " ".join(page("system", vote(0.001, 2)).split())
