"""Tidy random numbers that depend on nothing but their key.

Issued variants must come out the same for ever, so the source is SHA-256 and no library's generator,
and what a method returns for a key may never change.
"""

import hashlib
import json
import math
from collections.abc import Callable, Sequence
from statistics import NormalDist
from typing import TypeVar

Item = TypeVar("Item")


def tidy(value: float, digits: int = 2) -> float:
    """Rounded to so many significant digits."""
    return float(f"{value:.{digits - 1}e}")


# For each degree of widening: the power to which a spread is raised, and the digits added to a tidy number.
WIDENINGS = ((1.0, 0), (1.5, 0), (1.5, 1), (2.5, 1))


class Draw:
    def __init__(self, *key: str | int, widening: int = 0) -> None:
        self._key = json.dumps(key).encode()
        self._count = 0
        self._reach, self._more_digits = WIDENINGS[widening]

    def uniform(self, least: float = 0.0, most: float = 1.0) -> float:
        """Never either end, so that it can go into any quantile function."""
        self._count += 1
        digest = hashlib.sha256(self._key + b":%d" % self._count).digest()
        return least + (most - least) * (int.from_bytes(digest[:6], "big") + 0.5) / 2**48

    def integer(self, least: int, most: int) -> int:
        return least + int(self.uniform() * (most - least + 1))

    def choice(self, options: Sequence[Item]) -> Item:
        return options[self.integer(0, len(options) - 1)]

    def shuffled(self, items: Sequence[Item]) -> list[Item]:
        return sorted(items, key=lambda _: self.uniform())

    def normal(self, mean: float = 0.0, sd: float = 1.0) -> float:
        return mean + sd * NormalDist().inv_cdf(self.uniform())

    def factor(self, spread: float = 1.5) -> float:
        """A multiplier between 1 / spread and spread."""
        return math.pow(spread, self._reach * self.uniform(-1, 1))

    def near(self, value: float, spread: float = 1.5, digits: int = 2) -> float:
        return tidy(value * self.factor(spread), digits + self._more_digits)

    def count(self, value: int, spread: float = 1.5, least: int = 1) -> int:
        """A whole number near `value`, and a round one from 100 up."""
        return max(least, round(self.near(value, spread)))

    def probability(self, value: float, spread: float = 1.8) -> float:
        """Varies the smaller of P and 1 − P, with two digits of it."""
        if value > 0.5:
            return float(f"{1 - min(self.near(1 - value, spread), 0.5):.15g}")
        return min(self.near(value, spread), 0.5)

    def sample(self, quantile: Callable[[float], float], size: int) -> list[float]:
        """Values of a law, one from each of `size` equally likely slices, so that none is freakish."""
        return self.shuffled([quantile((index + self.uniform(0.02, 0.98)) / size) for index in range(size)])

    def shares(self, total: int, weights: Sequence[float], spread: float = 1.3) -> list[int]:
        """Whole numbers that add up to `total`, roughly in proportion to the weights."""
        varied = [weight * self.factor(spread) for weight in weights]
        whole, running, given_out, shares = math.fsum(varied) or 1.0, 0.0, 0, []
        for weight in varied:
            running += weight
            shares.append(round(total * running / whole) - given_out)
            given_out += shares[-1]
        return shares
