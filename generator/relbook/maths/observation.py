"""How much must be observed to estimate an indicator: the seven plans of GOST 27.502-83.

Confidence is one-sided and errors are relative. A size beyond LARGEST raises NoRoot.
"""

import math
from collections.abc import Callable

from scipy import special

from relbook.maths import quantiles
from relbook.maths.roots import NoRoot, least_whole

LARGEST = 10**8
FEWEST_FOR_SCATTER = 2
# A risk this close to its limit, relatively, differs from it only by rounding.
NOISE = 1e-12


def tolerance_factor(confidence: float, survival: float, items: float) -> float:
    """The k for which the share `survival` of a normal population exceeds x̄ − k·s, by the noncentral t."""
    root = math.sqrt(items)
    return float(special.nctdtrit(items - 1, quantiles.normal(survival) * root, confidence)) / root


def _least_size(error_at: Callable[[int], float], error: float, fewest: int = 1) -> int:
    """The least size from which on the error is small enough. Skewed estimates err more at first as the size grows."""
    worst = least_whole(lambda n: error_at(n + 1) <= error_at(n), fewest, LARGEST)
    if error_at(worst) <= error:
        return fewest
    return least_whole(lambda n: error_at(n) <= error, worst, LARGEST)


def _rounded_up(size: float) -> int:
    if not size <= LARGEST:
        raise NoRoot
    return math.ceil(size)


def weibull_failures(confidence: float, error: float, shape: float = 1) -> int:
    """For the mean, or any percentile, of a Weibull law of known shape."""
    return _least_size(lambda n: (2 * n / quantiles.chi_square(1 - confidence, 2 * n)) ** (1 / shape) - 1, error)


def normal_items(confidence: float, error: float, cv: float) -> int:
    return _least_size(lambda n: quantiles.student(confidence, n - 1) * cv / math.sqrt(n), error, FEWEST_FOR_SCATTER)


def normal_percentile_items(confidence: float, error: float, cv: float, survival: float) -> int:
    """For the life that the share `survival` outlasts, which must be positive."""
    z = quantiles.normal(survival)

    def error_at(n: int) -> float:
        return cv * (tolerance_factor(confidence, survival, n) - z) / (1 - cv * z)

    return _least_size(error_at, error, FEWEST_FOR_SCATTER)


def availability_failures(confidence: float, error: float, cv_up: float, cv_down: float) -> int:
    """For MTBF / MTTR, where both times follow gamma laws."""
    return _least_size(lambda r: quantiles.fisher(confidence, 2 * r / cv_down**2, 2 * r / cv_up**2) - 1, error)


def failing_by(time_ratio: float, shape: float) -> float:
    """The share of a Weibull law's items that fail within so many mean lives."""
    return -math.expm1(-math.pow(time_ratio * math.gamma(1 + 1 / shape), shape))


def items_to_yield(failures: int, failing: float) -> int:
    """So many that `failures` of them are expected to fail, each with the probability `failing`."""
    return _rounded_up(failures / failing if failing else math.inf)


def censored_variance(u: float) -> float:
    """How many times stopping at μ + uσ multiplies a large sample's variance of the estimate of μ, σ being unknown."""
    if abs(u) > 20:
        return 1.0 if u > 0 else math.inf
    failing, density = float(special.ndtr(u)), math.exp(-u * u / 2) / math.sqrt(2 * math.pi)
    excess = density / float(special.ndtr(-u)) - u
    # Fisher's information on μ, on μ and σ together, and on σ.
    mean = failing + density * excess
    mixed = density * (u * excess - 1)
    scatter = 2 * failing + u * mixed
    return scatter / (mean * scatter - mixed**2)


def censored_normal_items(confidence: float, error: float, cv: float, time_ratio: float) -> int:
    size = (quantiles.normal(confidence) * cv / error) ** 2 * censored_variance((time_ratio - 1) / cv)
    return max(_rounded_up(size), FEWEST_FOR_SCATTER)


def overstating_risk(items: int, failures: int, survival: float) -> float:
    """The probability that failure number `failures` comes after the life that the share `survival` outlasts."""
    return float(special.betainc(items - failures + 1, failures, survival))


def _is_safe(items: int, failures: int, survival: float, confidence: float) -> bool:
    return failures <= items and overstating_risk(items, failures, survival) <= (1 - confidence) * (1 + NOISE)


def percentile_items(confidence: float, survival: float, failures: int) -> int:
    """For any law. A test without failures shows as much as one that stops at the first."""
    return least_whole(lambda n: _is_safe(n, max(failures, 1), survival, confidence), 1, LARGEST)


def percentile_failures(confidence: float, survival: float, items: int) -> int:
    """The latest failure at which the test may stop, or 0 if even the first is too late."""
    return least_whole(lambda r: not _is_safe(items, r, survival, confidence), 1, items + 1) - 1


def exposure(confidence: float, failures: int) -> float:
    """The total running time, in mean lives, within which so many failures come with that probability."""
    return quantiles.chi_square(confidence, 2 * failures) / 2


# What the appendix tabulates. Variants are drawn from these, so that a student can look them up: never change them.
CONFIDENCES = (0.8, 0.9, 0.95, 0.975, 0.99)
ERRORS = (0.05, 0.08, 0.1, 0.12, 0.15, 0.2)
FINE_ERRORS = tuple(hundredths / 100 for hundredths in range(5, 31))
WEIBULL_CVS = (0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.2, 1.5, 1.8, 2.0)
NORMAL_CVS = (0.1, 0.12, 0.15, 0.18, 0.2, 0.22, 0.25, 0.28, 0.3)
PERCENTS = (75, 80, 85, 90, 95, 99)
STOPS = tuple(range(1, 11))
# One more column shows a student that the last of the stops is the greatest allowed.
TABULATED_STOPS = (*STOPS, STOPS[-1] + 1)
