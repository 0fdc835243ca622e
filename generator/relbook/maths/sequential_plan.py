"""The sequential plan of GOST R 27.404-2009: Wald's boundaries, and the risks that they really give.

The statistic x is total down time over total up time, divided by the same ratio of means at the acceptable level.

Read backwards, ln x is a random walk: the totals after r repairs are independent beta shares of those after r + 1,
whatever the item's true level. So the chance that a path has met no boundary, given where it is now, passes from
one repair to the next by a convolution. Weighting it by the F law of x gives the chance of each decision.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, count

import numpy as np
from numpy.typing import NDArray
from scipy import special

Array = NDArray[np.float64]

MOST_TYPICAL_FAILURES = 400
CELLS_IN_A_STEP = 6
REACH = 22  # a step's tails are followed down to e⁻²²
UNDECIDED = 1e-5
TIE = 1e-9  # ln 9 / ln 3 must count as 2


@dataclass(frozen=True)
class Wald:
    ratio: float
    alpha: float
    beta: float
    shape: float

    def can_accept(self, r: int) -> bool:
        return r > math.log((1 - self.alpha) / self.beta) / (self.shape * math.log(self.ratio)) + TIE

    def can_reject(self, r: int) -> bool:
        return r > math.log((1 - self.beta) / self.alpha) / math.log(self.ratio) + TIE

    def accept(self, r: int) -> float:
        return self._boundary(r, (1 - self.alpha) / self.beta) if self.can_accept(r) else 0.0

    def reject(self, r: int) -> float:
        return self._boundary(r, self.alpha / (1 - self.beta)) if self.can_reject(r) else math.inf

    def _boundary(self, r: int, odds: float) -> float:
        rise = math.expm1((math.log(self.ratio) + math.log(odds) / r) / (1 + self.shape))
        return (self.ratio - 1 - rise) / (self.shape * rise)

    def decide(self, path: Iterable[float]) -> tuple[str, int]:
        """The decision and the number of repairs that led to it."""
        r = 0
        for r, x in enumerate(path, 1):
            if not self.accept(r) <= x <= self.reject(r):
                return "accept" if x < self.accept(r) else "reject", r
        return "continue", r

    def typical_failures(self) -> float:
        """Roughly how long the test runs."""
        information = self.shape / (1 + self.shape) * math.log(self.ratio) ** 2 / 2
        return -math.log(min(self.alpha, self.beta)) / information


def path_of(ups: Sequence[float], downs: Sequence[float], acceptable_odds: float) -> list[float]:
    """The statistic after each finished repair."""
    return [down / up / acceptable_odds for up, down in zip(accumulate(ups), accumulate(downs), strict=False)]


@dataclass(frozen=True)
class Outcome:
    accepted: float
    rejected: float
    mean_failures: float


@lru_cache(64)
def outcomes(plan: Wald, worse: float) -> tuple[Outcome, Outcome]:
    """For an item at the acceptable level, and for one whose odds of being down are `worse` times as high."""
    coarse, fine = (_follow(plan, (1.0, worse), refinement) for refinement in (1, 2))
    good, bad = np.maximum(fine + (fine - coarse) / 3, 0).tolist()  # the error falls as the square of a cell's width
    return Outcome(*good), Outcome(*bad)


def _follow(plan: Wald, levels: Sequence[float], refinement: int) -> Array:
    """A row for each level: the chances of acceptance and of rejection, and the mean number of failures."""
    p = plan.shape
    totals = np.zeros((len(levels), 3))
    places, unstopped = np.empty(0), np.empty(0)
    for r in count(1):
        least, most = _range(r, p, levels)
        if r > 1:
            least, most = max(least, places[0]), min(most, places[-1])
        edges, first, last = _cells(plan, r, least, most, refinement)
        middles = (edges[:-1] + edges[1:]) / 2
        alive = _interpolated(places, unstopped, middles) if r > 1 else np.ones_like(middles)
        masses = np.array([alive * _chances(edges - math.log(level), r, p) for level in levels])
        accepted, going, rejected = (part.sum(axis=1) for part in np.split(masses, [first, last], axis=1))
        totals += np.column_stack([accepted, rejected, r * (accepted + rejected)])
        if going.max() < UNDECIDED:
            # The few tests still running end at the present rate and in the present proportion.
            more = going / np.maximum(accepted + rejected, np.maximum(going / r, 1e-300))
            totals += np.column_stack([accepted * more, rejected * more, going * (r + 1 + more)])
            break
        places, unstopped = _stepped(middles[first:last], alive[first:last], edges[1] - edges[0], r, p)
    totals[:, :2] /= totals[:, :2].sum(axis=1, keepdims=True)
    return totals


def _range(r: int, p: float, levels: Sequence[float]) -> tuple[float, float]:
    """Where ln x can be after r repairs."""
    low, high = special.betaincinv(p * r, r, 1e-20), special.betaincinv(r, p * r, 1e-20)
    return math.log(min(levels) / p) + special.logit(low), math.log(max(levels) / p) - special.logit(high)


def _cells(plan: Wald, r: int, least: float, most: float, refinement: int) -> tuple[Array, int, int]:
    """Equal cells of ln x with an edge on each boundary, and the numbers of those two edges."""
    width = min(math.sqrt(1 + 1 / plan.shape), 2) / r / CELLS_IN_A_STEP
    low = math.log(plan.accept(r)) if plan.can_accept(r) else -math.inf
    high = math.log(plan.reject(r))
    low, high = min(max(low, least), high - width / 100), max(min(high, most), low + width / 100)
    high = max(high, low + width / 100)
    inside = math.ceil((high - low) / width) * refinement
    width = (high - low) / inside
    below, above = (max(0, math.ceil(gap / width)) for gap in (low - least, most - high))
    return low + width * np.arange(-below, inside + above + 1), below, below + inside


def _chances(edges: Array, r: int, p: float) -> Array:
    """The probability of each cell at the acceptable level, taken from the nearer tail."""
    scores, split = edges + math.log(p), int(np.searchsorted(edges, 0))
    lower = special.betainc(p * r, r, special.expit(scores[: split + 1]))
    upper = special.betainc(r, p * r, special.expit(-scores[split:]))
    return np.concatenate([np.diff(lower), -np.diff(upper)])


def _stepped(middles: Array, alive: Array, width: float, r: int, p: float) -> tuple[Array, Array]:
    """Places after the next repair, and for each the chance that a path to it has met no boundary."""
    down, up = math.ceil(REACH / r / width), math.ceil(REACH / r / min(p, 1) / width)
    back = width * (np.arange(down + 1, -up - 1, -1) - 0.5)
    # The step back is ln Beta(pr, p) − ln Beta(r, 1), and `beyond` is the chance that it exceeds each value.
    share = np.exp(np.minimum(back, 0))
    tilt = special.betaln(p * r + r, p) - special.betaln(p * r, p)
    beyond = 1 - special.betainc(p * r, p, share) + np.exp(tilt - r * back) * special.betainc(p * r + r, p, share)
    unstopped = np.convolve(alive, np.diff(beyond))
    return middles[0] + width * (np.arange(len(unstopped)) - down), unstopped


def _interpolated(places: Array, values: Array, wanted: Array) -> Array:
    """By cubics, since straight lines would blur the walk at every step. Outside the places it is 0."""
    position = (wanted - places[0]) / (places[1] - places[0])
    index = np.clip(position.astype(int), 1, len(places) - 3)
    t = position - index
    a, b, c, d = (values[index + shift] for shift in (-1, 0, 1, 2))
    cubic = b + t * (c - b) + t * (t - 1) * ((2 - t) * (a - 2 * b + c) + (1 + t) * (b - 2 * c + d)) / 6
    return np.where((t >= -1) & (t <= 2), cubic, 0)
