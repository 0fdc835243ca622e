"""The fixed plans of GOST R 27.404-2009 for testing unavailability.

Up times are exponential and down times gamma with `shape`. A test's `duration` is in the mean up times of an item at
the acceptable level `u0`; `ratio` is the rejectable level over the acceptable one.
"""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy import special

from relbook.maths import quantiles
from relbook.maths.roots import NoRoot, least_whole

MOST_FAILURES = 100_000
SHORTEST, LONGEST = 1e-12, 100_000
# The plans that the appendix tabulates. Variants are drawn from these durations, so they must not change.
SHAPES = (1, 2, 5)
RISKS = (0.05, 0.1, 0.2)
DURATIONS = (*(fifth / 5 for fifth in range(5, 15)), *(half / 2 for half in range(6, 20)), *range(10, 21))


def in_short_table(duration: float, alpha: float, beta: float, shape: float) -> bool:
    return alpha == beta and alpha in RISKS and shape in SHAPES and DURATIONS[0] <= duration <= DURATIONS[-1]


def odds(u: float) -> float:
    """Mean down time over mean up time."""
    return u / (1 - u)


def resolution(failures: int, alpha: float, beta: float, shape: float) -> float:
    """The least ratio of odds that so many failures tell apart."""
    down, up = 2 * shape * failures, 2 * failures
    return quantiles.fisher(1 - alpha, down, up) * quantiles.fisher(1 - beta, up, down)


def failures_needed(u0: float, u1: float, alpha: float, beta: float, shape: float) -> int:
    return least_whole(lambda n: resolution(n, alpha, beta, shape) <= odds(u1) / odds(u0), most=MOST_FAILURES)


def accepted_after(failures: int, limit: float, shape: float, u: float) -> float:
    """The probability that down time over up time is within the limit after so many repairs."""
    return float(special.fdtr(2 * shape * failures, 2 * failures, limit / odds(u)))


def long_plan(u0: float, u1: float, alpha: float, beta: float, shape: float) -> tuple[float, float]:
    """The duration and the limit, by the normal approximation."""
    ratio = u1 / u0
    a, b = quantiles.normal(1 - alpha) * (1 - u0), quantiles.normal(1 - beta) * math.sqrt(ratio) * (1 - u1)
    return (1 + 1 / shape) * ((a + b) / (ratio - 1)) ** 2 / (1 - u0), u0 * (ratio * a + b) / (a + b)


@lru_cache(8)
def _poisson(mean: float) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The counts from 1 that matter, with their probabilities."""
    spread = math.sqrt(mean)
    counts = np.arange(max(1, int(mean - 40 * spread)), int(mean + 10 * spread) + 20, dtype=float)
    return counts, np.exp(special.xlogy(counts, mean) - mean - special.gammaln(counts + 1))


def down_at_most(repairs: float, failures: float, shape: float) -> float:
    """The probability that a Poisson number of repairs, `failures` on average, last at most so many mean repairs."""
    counts, weights = _poisson(failures)
    return min(1.0, math.exp(-failures) + float(weights @ special.gammainc(shape * counts, shape * repairs)))


def down_over(repairs: float, failures: float, shape: float) -> float:
    counts, weights = _poisson(failures)
    return min(1.0, float(weights @ special.gammaincc(shape * counts, shape * repairs)))


def rejected_within(duration: float, limit: float, shape: float, u0: float) -> float:
    """The exact producer's risk of a test of fixed duration that starts with the item up."""
    return down_over(limit * duration / odds(u0), (1 - limit) * duration, shape)


def accepted_within(duration: float, limit: float, shape: float, u0: float, u: float, share: float) -> float:
    """Of the factor by which the odds at `u` are worse, the power `share` is due to failures and the rest to repairs.

    The down time stays within its allowance just if the repairs that fall in the rest of the test's time do.
    """
    worse = odds(u) / odds(u0)
    return down_at_most(
        limit * duration / odds(u0) / worse ** (1 - share), (1 - limit) * duration * worse**share, shape
    )


def short_limit(duration: float, alpha: float, shape: float) -> float:
    """The limit over `u0`. It is 0 where a good item is likely enough not to fail at all."""
    if not SHORTEST <= duration <= LONGEST:
        raise NoRoot
    if -math.expm1(-duration) <= alpha * (1 + 1e-12):
        return 0.0
    return _falling_root(lambda k: down_over(k * duration, duration, shape), alpha, 1 + duration**-0.5, 1e-200, 1e200)


def short_ratio(duration: float, alpha: float, beta: float, shape: float) -> float:
    """The ratio that a short test tells apart, if failure rate and mean repair each worsen by its square root."""
    limit = short_limit(duration, alpha, shape)
    return _falling_root(lambda ratio: _short_beta(duration, limit, ratio, shape), beta, 1 + 5 / duration, 1, 1e30)


def short_duration(ratio: float, alpha: float, beta: float, shape: float) -> float:
    def risk(duration: float) -> float:
        return _short_beta(duration, short_limit(duration, alpha, shape), ratio, shape)

    if ratio <= 1:
        raise NoRoot
    guess = min(max(10 / math.log(ratio) ** 2, SHORTEST), LONGEST) if ratio < 100 else max(ratio**-0.5, SHORTEST)
    return _falling_root(risk, beta, guess, SHORTEST, LONGEST)


def _short_beta(duration: float, limit: float, ratio: float, shape: float) -> float:
    return down_at_most(limit * duration / math.sqrt(ratio), duration * math.sqrt(ratio), shape)


def _falling_root(chance: Callable[[float], float], target: float, guess: float, least: float, most: float) -> float:
    """Where a falling probability meets the target. These roots are nested, so bisection would be too slow.

    This is the Illinois method on the normal scores, which are nearly straight.
    """

    def excess(x: float) -> float:
        return quantiles.normal(min(max(chance(x), 1e-300), 1 - 1e-16)) - quantiles.normal(target)

    old, at_old = guess, excess(guess)
    new, at_new, stride = old, at_old, 1.3
    while at_old * at_new > 0:
        old, at_old = new, at_new
        new = min(old * stride, most) if at_old > 0 else max(old / stride, least)
        if new == old:
            raise NoRoot
        at_new, stride = excess(new), stride * 1.3
    for _ in range(200):
        if abs(at_new) < 1e-13 or abs(new - old) < 1e-13 * new:
            break
        between = new - at_new * (new - old) / (at_new - at_old)
        at_between = excess(between)
        old, at_old = (new, at_new) if at_between * at_new < 0 else (old, at_old / 2)
        new, at_new = between, at_between
    return new
