"""The death process, against a matrix exponential, the binomial and the gamma distribution."""

import math

import numpy as np
import pytest
from scipy import linalg, stats

from relbook.formula import Quantity
from relbook.formula.working import _is_keyed_in
from relbook.solve.solved import solve
from support import answers, page, refusal, task_of

KIND = "death-process"


def close(value):
    return pytest.approx(value, rel=1e-6, abs=0)


@pytest.mark.parametrize("seed", range(25))
def test_any_chain_agrees_with_the_matrix_exponential_and_prints_its_numbers(seed):
    random = np.random.default_rng(seed)
    rates = (random.integers(1, 30, random.integers(1, 9)) / 1000).tolist()
    at = int(random.choice([3, 20, 100, 500]))
    *states, failed = linalg.expm((np.diag(rates, 1) - np.diag([*rates, 0])) * at)[0]
    found = answers(KIND, rates=rates, at=at)
    assert found["states"] == pytest.approx(states, rel=1e-6, abs=1e-14)
    assert found["unreliability"] == pytest.approx(failed, rel=1e-6, abs=1e-14)
    assert found["unreliability"] < found["approximate_unreliability"]
    solved = solve(task_of(KIND, {"rates": rates, "at": at}))
    lines = [line for step in solved.asked.steps for line in step.lines if isinstance(line, Quantity)]
    assert [line for line in lines if _is_keyed_in(line) and not solved.working.substitutes(line)] == []


@pytest.mark.parametrize("size", [1, 2, 3, 5, 12])
@pytest.mark.parametrize("at", [1e-7, 0.1, 200, 50_000])
def test_independent_elements_follow_the_binomial_law(size, at):
    found, p, q = answers(KIND, element_rates=[0.001] * size, at=at), math.exp(-at / 1000), -math.expm1(-at / 1000)
    states = [math.comb(size, k) * q**k * p ** (size - k) for k in range(size)]
    assert found["states"] == close(states)
    assert (found["reliability"], found["unreliability"]) == close((sum(states), q**size))
    assert found["mean_life"] == close(sum(1000 / k for k in range(1, size + 1)))


@pytest.mark.parametrize("size", [2, 3, 10, 60])
@pytest.mark.parametrize("at", [0.1, 5, 300, 9000])
def test_equal_rates_follow_the_gamma_law(size, at):
    found, law = answers(KIND, rates=[0.01] * size, at=at), stats.gamma(size, scale=100)
    assert (found["reliability"], found["unreliability"]) == close((law.sf(at), law.cdf(at)))


def test_nearly_equal_rates_are_solved_numerically_and_the_page_says_why():
    given = {"rates": [0.002, 0.002000001, 0.001], "at": 300}
    assert answers(KIND, **given)["states"] == close([0.5488116, 0.3292869, 0.1094524])
    assert "nearly equal numbers" in page(KIND, given)
    assert "divide by zero, because" in page(KIND, given | {"rates": [0.002, 0.002, 0.001, 0.001]})
    assert "numerically" not in page(KIND, given | {"rates": [0.003, 0.002, 0.001]})
    assert "Poisson" in page(KIND, {"element_rates": [0.001, 0.0015, 0.003], "at": 200})


@pytest.mark.parametrize("rates", [[1, 1, 2], [3, 4, 4], [2, 1, 2], [2, 2, 2, 5], [4, 1, 1, 1, 1]])
def test_rates_that_are_all_equal_but_one_have_a_closed_form(rates):
    states = linalg.expm((np.diag(rates, 1) - np.diag([*rates, 0])) * 0.8)[0, :-1]
    assert answers(KIND, rates=rates, at=0.8)["states"] == close(states)
    text = page(KIND, {"rates": rates, "at": 0.8})
    assert "we use its limit" in text
    assert "numerically" not in text


def test_a_rate_that_never_changes_is_given_once_with_the_number_of_elements():
    given, labels = {"element_rates": [0.001] * 3, "at": 200}, {"count": "number of fans", "element_rates": "of a fan"}
    text = " ".join(page(KIND, given, labels=labels).split())
    assert "n = 3 — number of fans; λ = 0.001 h⁻¹ — of a fan;" in text


def test_the_error_of_the_approximation():
    assert answers(KIND, element_rates=[0.001] * 3, at=200)["approximation_error"] == close(34.31286)
    assert answers(KIND, element_rates=[0.001] * 3, at=1e-9)["approximation_error"] == close(1.5e-10)
    assert "no use" in page(KIND, {"rates": [1, 2], "at": 5})


def test_the_ends_of_time():
    start, end = (answers(KIND, rates=[1, 2, 3], at=at) for at in (0, 1e9))
    assert (start["states"], start["unreliability"]) == ([1, 0, 0], 0)
    assert (end["reliability"], end["unreliability"]) == (0, 1)
    assert answers(KIND, rates=[1e9] * 40, at=1e9)["approximate_unreliability"] is None


def test_refusals():
    assert "no rates" in refusal(KIND, at=1)
    assert "both" in refusal(KIND, rates=[1], element_rates=[1], at=1)
    assert "at most 60" in refusal(KIND, rates=[1] * 61, at=1)
    assert "1e-280" in refusal(KIND, rates=[1e-9] * 40, at=1)


def test_a_state_keeps_its_digits_where_floats_underflow():
    assert answers(KIND, rates=[1, 1, 2], at=400)["states"][2] == close(399 * math.exp(-400))
    assert "p₂ ≈ 5.15" in page(KIND, {"rates": [1, 1, 2], "at": 2000})
