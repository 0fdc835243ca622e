"""Whether a student can read a figure of the short plan from the appendix, interpolating between two rows."""

import math
from bisect import bisect_right
from collections.abc import Callable

from relbook.maths.availability_plans import DURATIONS, in_short_table, short_limit, short_ratio
from relbook.maths.interpolation import CLOSE, interpolated


def holds_limit(duration: float, alpha: float, shape: float) -> bool:
    """The limit does not depend on the consumer's risk, so the producer's alone picks the column."""
    if not in_short_table(duration, alpha, alpha, shape):
        return False
    return _reads_well(duration, lambda m: (m, short_limit(m, alpha, shape)))


def holds_ratio(duration: float, alpha: float, beta: float, shape: float) -> bool:
    if not in_short_table(duration, alpha, beta, shape):
        return False
    return _reads_well(duration, lambda m: (m, short_ratio(m, alpha, beta, shape)))


def holds_duration(duration: float, alpha: float, beta: float, shape: float) -> bool:
    """The table is read backwards, from the ratio."""
    if not in_short_table(duration, alpha, beta, shape):
        return False
    return _reads_well(duration, lambda m: (short_ratio(m, alpha, beta, shape), m))


def _reads_well(duration: float, entry: Callable[[float], tuple[float, float]]) -> bool:
    """`entry` gives, for a duration, the number that is looked up and the one that is read off."""
    below = min(bisect_right(DURATIONS, duration), len(DURATIONS) - 1) - 1
    keys, values = zip(*map(entry, DURATIONS[below : below + 2]), strict=True)
    key, value = entry(duration)
    read = interpolated(key, keys, values)
    return read is not None and math.isclose(read, value, rel_tol=CLOSE)
