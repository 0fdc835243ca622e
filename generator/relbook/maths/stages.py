"""A death process: a chain of stages with constant rates, solved without dividing by differences of rates."""

import math
from collections.abc import Sequence

import numpy as np

from relbook.maths.laws import Values


def stage_probabilities(forward: Sequence[float], t: Values, lost: Sequence[float] | None = None) -> Values:
    """The probability of each stage at each time, and last that of having failed.

    Stage j passes to the next at the rate `forward[j]`, and straight to failure at `lost[j]`. Only positive
    terms are added, so equal rates and tiny probabilities keep their digits.
    """
    size = len(forward) + 1
    rates = np.zeros((size, size))
    rates[np.arange(size - 1), np.arange(1, size)] = forward
    rates[:-1, -1] += 0 if lost is None else np.array(lost)
    leaving = rates.sum(axis=1)
    fastest = float(leaving.max()) or 1.0
    # Later than this, everything that can happen has.
    times = np.minimum(np.atleast_1d(t), (2 * size + 800) / leaving[leaving > 0].min(initial=fastest))
    squarings = max(0, math.ceil(math.log2(2 * fastest * float(times.max()) or 1)))
    step = (times / 2.0**squarings)[:, None, None]

    shifted = (rates + np.diag(fastest - leaving)) * step
    term = series = np.broadcast_to(np.eye(size), shifted.shape)
    for order in range(1, size + 17):
        term = term @ shifted / order
        series = series + term
    matrix, diagonal = series * np.exp(-fastest * step), np.arange(size)
    for _ in range(squarings):
        matrix, step = matrix @ matrix, step * 2
        matrix[:, diagonal, diagonal] = np.exp(-leaving * step[:, 0])  # or its error would double each time
    return matrix[:, 0] if np.ndim(t) else matrix[0, 0]
