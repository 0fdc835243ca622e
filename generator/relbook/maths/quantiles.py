"""Lower-tail quantiles of the sampling distributions."""

import math

from scipy import special


def normal(p: float) -> float:
    return float(special.ndtri(p))


def chi_square(p: float, degrees: float) -> float:
    return float(2 * special.gammaincinv(degrees / 2, p))


def student(p: float, degrees: float) -> float:
    return float(special.stdtrit(degrees, p))


def fisher(p: float, upper_degrees: float, lower_degrees: float) -> float:
    return float(special.fdtri(upper_degrees, lower_degrees, p))


def outlier_limit(significance: float, n: float) -> float:
    """Grubbs's one-sided limit for the greatest deviation, in standard deviations with divisor n."""
    t = -student(significance / n, n - 2)
    return t * math.sqrt((n - 1) / (n - 2 + t * t))
