"""Counting a sample by intervals. It needs no SciPy, so a life table does not wait for that to load."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike


def frequencies(times: ArrayLike, edges: Sequence[float], closed: str = "right") -> list[int]:
    """A value on an edge belongs to the interval that is `closed` on that side. The outer edges are always in."""
    following = np.searchsorted(edges, times, side="left" if closed == "right" else "right")
    intervals = np.clip(following - 1, 0, len(edges) - 2)
    return [int(count) for count in np.bincount(intervals, minlength=len(edges) - 1)]
