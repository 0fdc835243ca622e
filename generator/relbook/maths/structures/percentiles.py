"""The time at which a structure's reliability falls to a given level."""

import math

import numpy as np

from relbook.maths.structures.lives import Lives
from relbook.maths.structures.nodes import Block

_SCAN = np.arange(-260.0, 262.0, 2.0)  # of ln t


def time_at(lives: Lives, block: Block, works: float, fails: float) -> float:
    """The root of R(t) = `works`: 0 if R is below it from the start, and infinite if it never gets there.

    `fails` is 1 − `works` with its own digits. The equation is solved for whichever of the two is the smaller.
    """
    from scipy.optimize import brentq

    def excess(logarithm: float | np.ndarray) -> np.ndarray:
        state = lives.state(block, np.exp(logarithm))
        return np.asarray(state.works / works - 1 if works < fails else 1 - state.fails / fails)

    # A curve that only tends to the level must not be taken to reach it by rounding.
    if not (excess(_SCAN[-1]) < -1e-12):
        return math.inf
    first = int(np.argmax(excess(_SCAN) < 0))
    if first == 0:
        return 0.0
    # A point to spare on each side, for one that is itself the root may round either way.
    start, end = _SCAN[max(first - 2, 0)], _SCAN[min(first + 1, len(_SCAN) - 1)]
    return math.exp(brentq(lambda logarithm: float(excess(logarithm)), start, end, xtol=1e-14, maxiter=300))
