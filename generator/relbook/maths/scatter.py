"""Scatter, correlation and the screening of outliers."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal, localcontext

from relbook.maths.quantiles import outlier_limit, student
from relbook.maths.sums import QUOTIENT, UNROUNDED, co_scatter, exact_sum

FEWEST_TO_SCREEN = 3


def mean_and_sd(values: Sequence[Decimal]) -> tuple[float, float]:
    """The divisor is n − 1."""
    return float(exact_sum(values)) / len(values), float((co_scatter(values, values) / (len(values) - 1)).sqrt())


def correlation(xs: Sequence[Decimal], ys: Sequence[Decimal]) -> float:
    return float(co_scatter(xs, ys) / (co_scatter(xs, xs) * co_scatter(ys, ys)).sqrt())


def correlation_limit(significance: float, size: int) -> float:
    """The |r| that unrelated normal quantities exceed with this probability."""
    t = student(1 - significance / 2, size - 2)
    return t / math.sqrt(size - 2 + t * t)


@dataclass(frozen=True)
class Round:
    """One test of the value farthest from the mean, whose place in the sample is `suspect`."""

    size: int
    suspect: int
    statistic: float
    limit: float

    @property
    def rejects(self) -> bool:
        return self.statistic > self.limit


def screen(values: Sequence[Decimal], significance: float) -> Iterator[Round]:
    """Grubbs's test, repeated until a value passes, or what is left is constant or too little to test.

    The suspect is always the least or the greatest value left, so one sort and running sums serve every round.
    """
    rising = sorted(range(len(values)), key=values.__getitem__)
    falling = sorted(range(len(values)), key=values.__getitem__, reverse=True)
    total = exact_sum(values)
    squares = exact_sum([UNROUNDED.multiply(value, value) for value in values])
    low = high = 0
    for size in range(len(values), FEWEST_TO_SCREEN - 1, -1):
        with localcontext(UNROUNDED):
            if not (spread := size * squares - total * total):
                return
            deviations = {index: abs(size * values[index] - total) for index in sorted((rising[low], falling[high]))}
            suspect = max(deviations, key=deviations.__getitem__)
            statistic = math.sqrt(QUOTIENT.divide(deviations[suspect] ** 2, spread))
            total, squares = total - values[suspect], squares - values[suspect] ** 2
        yield (result := Round(size, suspect, statistic, outlier_limit(significance, size)))
        if not result.rejects:
            return
        low, high = (low + 1, high) if suspect == rising[low] else (low, high + 1)
