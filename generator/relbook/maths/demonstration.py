"""The test of an exponential mean life that runs to a fixed number of failures."""

from scipy import special

from relbook.maths.quantiles import chi_square
from relbook.maths.roots import least_whole

MOST_FAILURES = 100_000

# The plans that the course tabulates.
RATIOS = (1.2, 1.25, 1.3, 1.4, 1.5, 1.6, 1.7, 1.75, 1.8, 1.9, 2, 2.2, 2.4, 2.5, 2.6, 2.8, 3, 3.5, 4, 5)
RISKS = (0.05, 0.1, 0.2)


def discrimination(failures: int, alpha: float, beta: float) -> float:
    """The least ratio of two means that so many failures tell apart with these risks."""
    return chi_square(1 - beta, 2 * failures) / chi_square(alpha, 2 * failures)


def failures_needed(ratio: float, alpha: float, beta: float) -> int:
    """Raises NoRoot if MOST_FAILURES are too few."""
    return least_whole(lambda failures: discrimination(failures, alpha, beta) <= ratio, most=MOST_FAILURES)


def threshold_share(failures: int, alpha: float) -> float:
    """The least observed mean that is accepted, over the acceptable mean."""
    return chi_square(alpha, 2 * failures) / (2 * failures)


def acceptance(failures: int, total_time: float, mean: float) -> float:
    """The probability that fewer than `failures` occur in the total time."""
    return float(special.gammaincc(failures, total_time / mean)) if mean else 0.0
