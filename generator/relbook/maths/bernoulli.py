"""The binomial law for any number of trials. Results are decimals, because its tails lie far below any float."""

import math
from dataclasses import dataclass
from decimal import MIN_EMIN, Context, Decimal, localcontext

import numpy as np

# The logarithms of factorials reach 10¹³ and nearly cancel, so they need many more digits than a float has.
_WIDE = Context(prec=50, Emin=MIN_EMIN)
_HALF_LN_TWO_PI = Decimal("0.91893853320467274178032973640561763986139747363778")
_STIRLING = (12, -360, 1260, -1680, 1188)
_CHUNK = 2**14


def _ln_factorial(n: int) -> Decimal:
    if n < 100:
        return Decimal(math.factorial(n)).ln()
    x = Decimal(n)
    series = sum(1 / (divisor * x ** (2 * k + 1)) for k, divisor in enumerate(_STIRLING))
    return (x + Decimal("0.5")) * x.ln() - x + _HALF_LN_TWO_PI + series


def _falling_sum(n: int, odds: float, first: int, last: int) -> float:
    """The terms after `first` up to `last`, in units of the term at `first`, from which they must fall."""
    result, term = 0.0, 1.0
    for start in range(first, last, _CHUNK):
        counts = np.arange(start, min(start + _CHUNK, last), dtype=float)
        terms = term * np.cumprod((n - counts) / (counts + 1) * odds)
        result, term = result + float(terms.sum()), float(terms[-1])
        if term <= 1e-22 * result:
            break
    return result


@dataclass(frozen=True)
class Binomial:
    trials: int
    probability: Decimal

    @property
    def mean(self) -> float:
        return float(self.trials * self.probability)

    @property
    def sd(self) -> float:
        return math.sqrt(self.mean * float(1 - self.probability))

    @property
    def mode(self) -> int:
        return min(int((self.trials + 1) * self.probability), self.trials)

    @property
    def is_certain(self) -> bool:
        return self.probability in (0, 1)

    def exactly(self, count: int) -> Decimal:
        if self.is_certain:
            return Decimal(count == self.mode)
        n, p = self.trials, self.probability
        with localcontext(_WIDE):
            ways = _ln_factorial(n) - _ln_factorial(count) - _ln_factorial(n - count)
            return (ways + count * p.ln() + (n - count) * (1 - p).ln()).exp()

    def between(self, least: int, most: int) -> Decimal:
        """Both ends count. Terms are added outwards from the greatest, so nothing cancels and few are needed."""
        if least > most or self.is_certain:
            return Decimal(least <= self.mode <= most)
        n, peak = self.trials, min(max(self.mode, least), most)
        odds = float(self.probability / (1 - self.probability))
        others = _falling_sum(n, odds, peak, most) + _falling_sum(n, 1 / odds, n - peak, n - least)
        with localcontext(_WIDE):
            return self.exactly(peak) * (1 + Decimal(others))

    def outside(self, least: int, most: int) -> Decimal:
        return _WIDE.add(self.between(0, least - 1), self.between(most + 1, self.trials))
