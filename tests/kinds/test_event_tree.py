"""Event trees."""

from collections import Counter
from random import Random

import pytest
from pytest import approx

from relbook.kit import Caption, Figure, Wire
from relbook.solve.solved import solve
from relbook.vary.dealing import deal
from support import answers, page, refusal, task_of


def fork(barrier, failure, works, fails):
    return {"barrier": barrier, "failure": failure, "works": works, "fails": fails}


LAYERS = fork("alarm", 0.1, "safe", fork("trip", 0.01, "safe", fork("bund", 0.05, "contained", "release")))


def random_tree(chance, depth):
    if not depth or chance.random() < 0.2:
        return chance.choice(["safe", "harm", "1", "Пожар *на* складе"])
    branches = (random_tree(chance, depth - 1) for _ in range(2))
    return fork(chance.choice("ABCD"), chance.choice([0, 0.1, 0.35, 0.8, 1]), *branches)


def test_layers_of_protection():
    found = answers("event-tree", frequency=0.2, tree=LAYERS)["outcomes"]
    assert found == approx({"safe": 0.1998, "contained": 0.00019, "release": 1e-5})


@pytest.mark.parametrize("seed", range(6))
def test_outcomes_are_the_shares_in_a_simulation(seed):
    chance = Random(seed)
    tree, ends = fork("A", 0.4, random_tree(chance, seed), random_tree(chance, seed)), Counter()
    for _ in range(20_000):
        branch = tree
        while isinstance(branch, dict):
            branch = branch["fails" if chance.random() < branch["failure"] else "works"]
        ends[branch] += 1 / 20_000
    found = answers("event-tree", tree=tree)["outcomes"]
    assert found == approx({name: ends[name] for name in found}, abs=0.012)
    assert sum(found.values()) == approx(1)


def test_a_rare_outcome_keeps_its_digits_and_a_frequency_its_unit():
    tree = fork("a", 1e-7, "safe", fork("b", 1e-8, "safe", "loss"))
    assert answers("event-tree", frequency="8760 1/year", tree=tree)["outcomes"]["loss"] == approx(1e-15, abs=0)


def test_barriers_and_outcomes_are_called_by_their_labels():
    labels = {"barriers.trip": "cut-off", "outcomes.release": "spill"}
    text = page("event-tree", {"tree": LAYERS}, labels=labels, ask=["outcomes.release"])
    assert "barrier “cut-off” fails" in text and "Probability of the outcome “spill”: W₃ = 5·10⁻⁵." in text
    assert "contained" not in text.partition("Solution")[2]


def test_each_fork_stands_under_its_barrier_s_head():
    tree = fork("A", 0.1, fork("C", 0.3, "x", "y"), fork("B", 0.2, fork("C", 0.4, "x", "y"), "y"))
    [figure] = solve(task_of("event-tree", {"tree": tree})).whole.exhibits
    parts = figure.picture.parts
    heads = {part.label: part.at[0] for part in parts if isinstance(part, Caption) and part.label in ("A", "B", "C")}
    forks = [part.points[0][0] for part in parts if isinstance(part, Wire) and part.points[0][1] != part.points[1][1]]
    assert sorted(heads, key=heads.get) == ["A", "B", "C"]
    assert sorted(min((x, name) for name, x in heads.items() if x > left)[1] for left in forks) == ["A", "B", "C", "C"]


def test_a_tree_too_large_to_draw_is_listed_and_a_larger_one_refused():
    def full(depth):
        return fork(f"b{depth}", 0.1, full(depth - 1), full(depth - 1)) if depth else "end"

    [exhibit] = solve(task_of("event-tree", {"tree": full(5)})).whole.exhibits
    assert not isinstance(exhibit, Figure) and len(exhibit.columns[0].cells) == 32
    assert "more than 128 sequences" in refusal("event-tree", tree=full(8))


def test_mistakes_deep_in_the_tree_are_all_named():
    text = refusal("event-tree", tree=fork("a", 0.1, fork("b", 2, "x", ["y"]), {"barrier": "c", "failure": 0.1}))
    assert all(path in text for path in ("works.failure", "works.fails", "fails.works", "fails.fails"))
    assert "letter case" in refusal("event-tree", tree=fork("a", 0.1, "Safe", "safe"))


def test_a_barrier_in_two_places_keeps_one_probability_in_every_variant():
    tree = fork("a", 0.1, fork("b", 0.2, "x", "y"), fork("b", 0.2, "y", "z"))
    variants = deal(task_of("event-tree", {"tree": tree}, vary="auto"), "seed", list("abcd"), {}).values()
    assert all(each.given.tree.works.failure == each.given.tree.fails.failure for each in variants)


def test_each_probability_of_a_barrier_is_told_by_what_sets_it_apart():
    def cooling(failure, valve):
        return fork("cooling", failure, "safe", fork("valve", valve, "dump", "release"))

    text = " ".join(page("event-tree", {"tree": fork("feed", 0.1, cooling(0.2, 0.01), cooling(0.3, 0.05))}).split())
    assert "0.01 — probability that the barrier “valve” fails after the success of “feed”" in text
    assert "0.05 — probability that the barrier “valve” fails after the failure of “feed”" in text


def test_two_forks_are_named_where_one_does_not_tell():
    def pump(first, second):
        return fork("pump", 0.2, fork("valve", first, "safe", "harm"), fork("valve", second, "safe", "harm"))

    text = " ".join(page("event-tree", {"tree": fork("feed", 0.1, pump(0.01, 0.02), pump(0.03, 0.04))}).split())
    assert "0.02 — probability that the barrier “valve” fails after the success of “feed” and the failure of" in text
