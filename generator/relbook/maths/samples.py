"""A sample of lives: its grouped series, and Pearson's test of a law against it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy import special

from relbook.maths.laws import Law, Values


@dataclass(frozen=True)
class Pooled:
    """The intervals from `first` to `last`, counted as one."""

    first: int
    last: int
    observed: int
    probability: float


@dataclass(frozen=True)
class Pearson:
    groups: Sequence[Pooled]
    statistic: float
    degrees: int

    @property
    def p_value(self) -> float:
        return float(special.chdtrc(self.degrees, self.statistic))


def pearson(law: Law, fitted: int, edges: Sequence[float], counts: Sequence[int], least_expected: float) -> Pearson:
    """The outer intervals are open-ended; thin ones are joined from the left, and a remainder joins the last."""
    size, inner = sum(counts), list(edges[1:-1])
    chances = [1.0]
    if inner:
        middle = (law.between(start, end) for start, end in pairwise(inner))
        chances = [float(law.unreliability(inner[0])), *middle, float(law.reliability(inner[-1]))]

    def pooled(first: int, last: int) -> Pooled:
        return Pooled(first, last, sum(counts[first : last + 1]), sum(chances[first : last + 1]))

    groups, first = list[Pooled](), 0
    for last in range(len(counts)):
        if (group := pooled(first, last)).probability * size >= max(least_expected * (1 - 1e-12), 1e-100):
            groups.append(group)
            first = last + 1
    if first < len(counts):
        groups[-1:] = [pooled(groups[-1].first if groups else 0, len(counts) - 1)]
    statistic = sum((g.observed - size * g.probability) ** 2 / (size * g.probability) for g in groups)
    return Pearson(groups, statistic, len(groups) - 1 - fitted)


def product_limit(failures: Values, suspensions: Values) -> tuple[Values, Values]:
    """The failure times in order, and Kaplan and Meier's reliability halfway down each one's step."""
    ordered = np.sort(failures)
    at_risk = np.arange(len(ordered), 0, -1) + len(suspensions) - np.searchsorted(np.sort(suspensions), ordered)
    after = np.cumprod(1 - 1 / at_risk)
    return ordered, (after + np.concatenate(([1.0], after[:-1]))) / 2
