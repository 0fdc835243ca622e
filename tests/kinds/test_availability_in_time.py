"""Availability at a moment, and repairable structures, against Markov chains and enumeration."""

from itertools import product
from math import exp, prod

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.linalg import expm

from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from relbook.vary.dealing import deal
from support import answers, page, refusal, task_of

KIND = "repairable-system"
MEANS = {"a": (100, 10), "b": (200, 30), "c": (30, 5), "d": (150, 2), "e": (5, 20)}
ELEMENTS = {name: {"mtbf": up, "mttr": down} for name, (up, down) in MEANS.items()}
PAIR = {"structure": {"parallel": [{"mtbf": 10, "mttr": 1, "count": 2}]}, "at": [1]}


def bridge(a, b, c, d, e):
    return (a and b) or (c and d) or (a and e and d) or (c and e and b)


STRUCTURES = [
    ({"series": [{"parallel": ["a", "b"]}, "c"]}, lambda a, b, c, d, e: (a or b) and c),
    ({"paths": [["a", "b"], ["c", "d"], ["a", "e", "d"], ["c", "e", "b"]]}, bridge),
    ({"links": [["in", "u", "a"], ["u", "out", "b"], ["in", "v", "c"], ["v", "out", "d"], ["u", "v", "e"]]}, bridge),
    ({"vote": list(MEANS), "need": 3}, lambda *up: sum(up) >= 3),
    ({"parallel": ["a", {"series": ["a", "b"]}]}, lambda a, b, c, d, e: a),
    (
        {"arrows": [["in", "a"], ["in", "b"], ["a", "c"], ["a", "d"], ["b", "d"], ["c", "out"], ["d", "out"]]},
        lambda a, b, c, d, e: (a and c) or (a and d) or (b and d),
    ),
]


def test_one_item_follows_its_two_state_chain():
    def up_at(t):
        return expm(np.array([[-1 / 40, 1 / 40], [1 / 6, -1 / 6]]) * t)[0, 0]

    found = answers("availability", mtbf=40, mttr=6, at=[0, "90 min", 20])
    assert found["availability_at"] == pytest.approx([1, up_at(1.5), up_at(20)])
    assert found["mean_availability"] == pytest.approx([1, quad(up_at, 0, 1.5)[0] / 1.5, quad(up_at, 0, 20)[0] / 20])


def test_a_tiny_unavailability_keeps_its_digits():
    assert "1 − 6.32·10⁻¹⁶" in page("availability", {"mtbf": 1e15, "mttr": 1, "at": 1})
    found = answers(KIND, structure={"vote": [{"rate": 1e-9, "mttr": 1, "count": 3}], "need": 2}, at=[1])
    assert (found["unavailability"], found["frequency"]) == pytest.approx((3e-18, 6e-18), rel=1e-8, abs=0)


@pytest.mark.parametrize(("structure", "works"), STRUCTURES)
def test_a_structure_agrees_with_the_chain_of_all_its_states(structure, works):
    states = list(product((1, 0), repeat=len(MEANS)))
    moves = np.zeros((len(states), len(states)))
    for row, state in enumerate(states):
        for i, means in enumerate(MEANS.values()):
            moves[row, states.index((*state[:i], 1 - state[i], *state[i + 1 :]))] = 1 / means[1 - state[i]]
    shares = ([m[1 - s] / sum(m) for s, m in zip(state, MEANS.values(), strict=True)] for state in states)
    steady, up = np.array([prod(each) for each in shares]), np.array([bool(works(*state)) for state in states])
    frequency = steady[up] @ moves[up][:, ~up].sum(axis=1)
    in_time = [expm((moves - np.diag(moves.sum(axis=1))) * t)[0, up].sum() for t in (0, 3, 25)]

    found = answers(KIND, structure=structure, elements=ELEMENTS, at=[0, 3, 25])
    assert found["availability"] == pytest.approx(steady[up].sum())
    assert found["frequency"] == pytest.approx(frequency)
    assert (found["mtbf"], found["mttr"]) == pytest.approx(
        (steady[up].sum() / frequency, steady[~up].sum() / frequency)
    )
    assert found["availability_at"] == pytest.approx(in_time)


def test_every_way_to_write_an_element_gives_the_same():
    ways = [
        {"mtbf": 500, "mttr": "240 min"},
        {"rate": 0.001, "factors": [4, 0.5], "repair_rate": 0.25},
        {"failures": 4, "time": 2000, "mttr": 4},
    ]
    assert [answers(KIND, structure=way)["availability"] for way in ways] == pytest.approx([500 / 504] * 3)


@pytest.mark.parametrize("times", [[1, 4], [2, 2]])
def test_the_two_connections_at_a_moment(times):
    rates, (first, second) = [0.1, 0.2], (1 / time for time in times)
    stopping = expm(2 * np.array([[-0.3, 0.1, 0.2], [first, -first, 0], [second, 0, -second]]))[0, 0]
    found = answers(KIND, connection="series", rates=rates, repair_times=times, at=2)
    assert found["availability_at"] == pytest.approx([stopping])
    members = [{"rate": rate, "mttr": time} for rate, time in zip(rates, times, strict=True)]
    found = answers(KIND, connection="parallel", rates=rates, repair_times=times, at=2)
    assert found["availability_at"] == pytest.approx(
        answers(KIND, structure={"parallel": members}, at=2)["availability_at"]
    )


def test_asking_for_the_availability_leaves_out_the_rest():
    text = page(KIND, PAIR, ask="availability")
    assert "unavailabilities multiply" in text
    assert "intensity" not in text
    assert "exponentially" not in text


@pytest.mark.parametrize(
    ("kind", "given", "answer", "mistake", "value"),
    [
        ("availability", {"mtbf": 10, "mttr": 1, "at": 1}, "availability_at", "steady", 10 / 11),
        ("availability", {"mtbf": 10, "mttr": 1, "at": 2}, "availability_at", "no_repair", exp(-0.2)),
        ("availability", {"mtbf": 10, "mttr": 1, "at": 1}, "mean_availability", "point", (10 + exp(-1.1)) / 11),
        (KIND, PAIR, "availability", "connection", (10 / 11) ** 2),
        (KIND, PAIR, "frequency", "every_failure", 2 / 11),
        (KIND, PAIR | {"structure": {"mtbf": 10, "mttr": 5}}, "mtbf", "whole_cycle", 15),
    ],
)
def test_a_mistake_is_known_by_its_value(kind, given, answer, mistake, value):
    solved = solve(task_of(kind, given, ask=answer))
    [mark] = judge(solved, boxes(solved), {1: f"{value:.6g}"}, Habits("en", False))
    assert (mark.status, mark.reason.key.rpartition(".")[2]) == ("wrong", mistake)


@pytest.mark.parametrize(
    ("kind", "given"),
    [
        ("availability", {"mtbf": "30 days", "mttr": "90 min", "at": ["30 min", "2 h"]}),
        (KIND, {"structure": STRUCTURES[0][0], "elements": ELEMENTS, "at": [2, 5]}),
        (KIND, PAIR),
    ],
)
def test_variants_differ_and_keep_their_moments(kind, given):
    variants = deal(task_of(kind, given, vary="auto"), "test", ["a", "b", "c"], {}).values()
    assert len({solved.whole.values()["availability"] for solved in variants}) == 3
    assert {len(solved.whole.values()["availability_at"]) for solved in variants} == {len(given["at"])}


def test_refusals():
    assert "at most 100" in refusal("availability", mtbf=1, mttr=1, at=list(range(101)))
    assert "markov" in refusal(KIND, structure={"standby": ["a", "b"]}, elements=ELEMENTS)
    assert "at most 200" in refusal(KIND, structure={"series": [{"mtbf": 9, "mttr": 1}] * 201})
    assert "bare number" in refusal(KIND, structure={"series": ["a", 0.9]}, elements=ELEMENTS)
    assert "does not go with structure" in refusal(KIND, structure="a", elements=ELEMENTS, connection="series")
    assert "add a structure" in refusal(KIND, elements=ELEMENTS)
    assert "add rates" in refusal(KIND, connection="parallel", repair_times=[1, 2], at=1)
    text = refusal(KIND, structure={"series": ["a", "b"]}, elements={"a": {"mtbf": 5}, "b": {"mtfb": 5, "mttr": 1}})
    assert "elements.a: an element needs one of mttr" in text
    assert "did you mean “mtbf”" in text
