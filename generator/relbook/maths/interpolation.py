"""Reading between the rows of a printed table."""

from collections.abc import Sequence
from itertools import pairwise

# How near a reading must come to the true value: half of the default tolerance of marking.
CLOSE = 0.005


def interpolated(x: float, xs: Sequence[float], ys: Sequence[float]) -> float | None:
    points = sorted(zip(xs, ys, strict=True))
    for (left, low), (right, high) in pairwise(points):
        if left - 1e-9 <= x <= right + 1e-9:
            return low + (high - low) * (x - left) / (right - left)
    return None
