"""The probabilities of a Markov chain's states at a given time, each to its own relative accuracy.

The usual matrix exponential subtracts, and so loses small probabilities. Here a short step is found by
uniformisation, a series with no negative term, and is then squared until it spans the time.
"""

import math
from collections.abc import Mapping
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

TERMS = 18
# With 2⁸ steps, even a way through 200 states has fewer jumps in any one step than the series has terms.
LEAST_SQUARINGS = 8


def rate_matrix(rates: Mapping[tuple[int, int], Decimal], size: int) -> Floats:
    """Its diagonal is 0."""
    matrix = np.zeros((size, size))
    for arc, rate in rates.items():
        matrix[arc] = float(rate)
    return matrix


def transition_matrix(rates: Floats, time: float) -> Floats:
    """Row i holds the probabilities of the states after `time`, starting from state i."""
    leaving = rates.sum(axis=1)
    fastest = float(leaving.max())
    if not fastest or not time:
        return np.eye(len(rates))
    squarings = max(LEAST_SQUARINGS, math.ceil(math.log2(fastest) + math.log2(time)) + 2)
    jumps = (rates + np.diag(fastest - leaving)) * math.ldexp(time, -squarings)
    term = step = np.eye(len(rates))
    for count in range(1, TERMS + 1):
        term = term @ jumps / count
        step = step + term
    for _ in range(squarings):
        # Rows that add up to 1 keep the rounding errors from doubling with each squaring.
        step = step / step.sum(axis=1, keepdims=True)
        step = step @ step
    return np.asarray(step / step.sum(axis=1, keepdims=True))


def history(rates: Floats, start: int, end: float, steps: int) -> Floats:
    """The probabilities at equal steps from 0 to `end`, a row for each moment."""
    step = transition_matrix(rates, end / steps)
    rows = [np.eye(len(rates))[start]]
    for _ in range(steps):
        rows.append(rows[-1] @ step)
    return np.array(rows)
