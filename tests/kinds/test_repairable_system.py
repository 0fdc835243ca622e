"""Repairable elements in series and in parallel, against the Markov chain of their states."""

from itertools import product

import numpy as np
import pytest

from support import answers, page, refusal

KIND = "repairable-system"


def parallel_chain(rates, times):
    """The steady failure rate and mean down time, from the balance of all the states."""
    states = list(product((0, 1), repeat=len(rates)))
    moves = np.zeros((len(states), len(states)))
    for row, state in enumerate(states):
        for i, down in enumerate(state):
            moves[row, states.index((*state[:i], 1 - down, *state[i + 1 :]))] = 1 / times[i] if down else rates[i]
    balance = (moves - np.diag(moves.sum(axis=1))).T
    balance[0] = 1
    shares = np.linalg.solve(balance, np.eye(len(states))[0])
    frequency = shares @ moves[:, -1]
    return frequency / (1 - shares[-1]), shares[-1] / frequency


def test_a_series_agrees_with_a_simulation():
    rates, times = np.array([0.005, 0.0005, 0.02]), np.array([18, 200, 3])
    lives = np.random.default_rng(1).exponential(1 / rates, (200_000, 3))
    found = answers(KIND, connection="series", rates=rates.tolist(), repair_times=times.tolist())
    simulated = {"rate": 1 / lives.min(axis=1).mean(), "mttr": times[lives.argmin(axis=1)].mean()}
    simulated["availability"] = 1 / (1 + simulated["rate"] * simulated["mttr"])
    assert found == pytest.approx(simulated, rel=0.02)


def test_a_parallel_group_agrees_with_its_chain_while_repairs_are_short():
    rates, times = [1e-4, 2e-4, 5e-5], [4, 2, 10]
    found, (rate, mttr) = (
        answers(KIND, connection="parallel", rates=rates, repair_times=times),
        parallel_chain(rates, times),
    )
    assert found["mttr"] == pytest.approx(mttr)
    assert rate < found["rate"] < 1.002 * rate


def test_long_repairs_bring_a_warning_with_the_exact_rate():
    given = {"connection": "parallel", "rates": [0.02, 0.03], "repair_times": [10, 20]}
    assert f"{parallel_chain(given['rates'], given['repair_times'])[0]:.4g}" in page(KIND, given)
    assert "overstates" not in page(KIND, given | {"rates": [2e-4, 3e-4]})


def test_known_values():
    assert answers(KIND, connection="parallel", repair_times=[13, 15, 18, 17]) == pytest.approx({"mttr": 3.876437})
    pair = answers(KIND, connection="parallel", rates=[0.0005, 0.0008], repair_times=[13, 15])
    assert pair == pytest.approx({"mttr": 6.964286, "rate": 1.12e-5, "availability": 0.9999234})


@pytest.mark.parametrize("connection", ["series", "parallel"])
def test_one_element_is_its_own_system(connection):
    assert answers(KIND, connection=connection, rates=0.002, repair_times=7) == pytest.approx(
        {"availability": 500 / 507, "rate": 0.002, "mttr": 7}
    )


def test_refusals():
    assert "add rates" in refusal(KIND, connection="series", repair_times=[1, 2])
    assert "repair_times" in refusal(KIND, connection="series", repair_times=[1, 2], rates=[0.1])
    assert "at most 100" in refusal(KIND, connection="parallel", repair_times=[1] * 101)
    assert "same unit" in refusal(KIND, connection="parallel", repair_times=[10, 20], rates=[500, 800])


def test_the_diagram_names_the_elements():
    given = {"connection": "series", "rates": [0.005, 0.004], "repair_times": [18, 20]}
    assert "1 — feeder; 2 — crusher" in page(KIND, given, labels={"elements.1": "feeder", "elements.2": "crusher"})
