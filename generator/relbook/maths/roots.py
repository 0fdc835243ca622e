"""Roots of monotonic functions. Bisection is enough, and `scipy.optimize` takes a third of a second to import."""

import math
from collections.abc import Callable


class NoRoot(ArithmeticError):
    pass


def root(function: Callable[[float], float], low: float, high: float) -> float:
    """Where the function changes sign between `low` and `high`, to the last bit or two."""
    at_low, at_high = function(low), function(high)
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if math.isnan(at_low) or math.isnan(at_high) or (at_low > 0) == (at_high > 0):
        raise NoRoot
    for _ in range(200):
        middle = math.sqrt(low) * math.sqrt(high) if 0 < 4 * low < high else (low + high) / 2
        if not low < middle < high:
            break
        low, high = (middle, high) if (function(middle) > 0) == (at_low > 0) else (low, middle)
    return (low + high) / 2


def least_whole(is_enough: Callable[[int], bool], start: int = 1, most: int = 10**9) -> int:
    """The least whole number from `start` to `most` that is enough, given that every larger one is too."""
    low, high = start - 1, start
    while not is_enough(high):
        if high >= most:
            raise NoRoot
        low, high = high, min(2 * high + 1, most)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if is_enough(middle) else (middle, high)
    return high
