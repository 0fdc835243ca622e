"""What every life law has. Each function of time takes a number or an array; both tails are computed directly."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

import numpy as np

# A number, or a NumPy array of them.
Values = Any

quietly = np.errstate(all="ignore")  # the logarithm of 0 is meant to be −∞


class Law(ABC):
    @abstractmethod
    def log_reliability(self, t: Values) -> Values: ...

    @abstractmethod
    def log_density(self, t: Values) -> Values: ...

    @abstractmethod
    def quantile(self, q: Values) -> Values:
        """The time by which the share `q` has failed."""

    @property
    @abstractmethod
    def mean(self) -> float: ...

    @property
    @abstractmethod
    def sd(self) -> float: ...

    @property
    def constant_rate(self) -> float | None:
        """The failure rate, if the law is one in which it never changes."""
        return None

    @property
    def start(self) -> float:
        """No life above 0 is shorter."""
        return 0.0

    @property
    def end(self) -> float:
        """No life is longer."""
        return math.inf

    @property
    def corners(self) -> tuple[float, ...]:
        """The times at which the density is not smooth, in order. Integrals are split there."""
        return ()

    @property
    def components(self) -> tuple["Law", ...]:
        """The laws of one peak that it is mixed from."""
        return (self,)

    def reliability(self, t: Values) -> Values:
        return np.exp(self.log_reliability(t))

    def unreliability(self, t: Values) -> Values:
        return -np.expm1(self.log_reliability(t))

    @quietly
    def density(self, t: Values) -> Values:
        return np.exp(self.log_density(t))

    @quietly
    def failure_rate(self, t: Values) -> Values:
        return np.exp(self.log_density(t) - self.log_reliability(t))

    def between(self, start: float, end: float) -> float:
        """The probability of failing in the interval, from whichever tail keeps its digits."""
        if self.reliability(start) < 0.5:
            return float(self.reliability(start) - self.reliability(end))
        return float(self.unreliability(end) - self.unreliability(start))


@dataclass(frozen=True)
class Shifted(Law):
    """Every life of the `plain` law, made longer by `shift`."""

    plain: Law
    shift: float

    def log_reliability(self, t: Values) -> Values:
        return self.plain.log_reliability(t - self.shift)

    def log_density(self, t: Values) -> Values:
        return np.where(t < self.shift, -np.inf, self.plain.log_density(np.maximum(t - self.shift, 0)))[()]

    def quantile(self, q: Values) -> Values:
        return self.shift + self.plain.quantile(q)

    @property
    def mean(self) -> float:
        return self.shift + self.plain.mean

    @property
    def sd(self) -> float:
        return self.plain.sd

    @property
    def start(self) -> float:
        return self.shift + self.plain.start

    @property
    def corners(self) -> tuple[float, ...]:
        return tuple(sorted({self.start, *(self.shift + corner for corner in self.plain.corners)}))


@dataclass(frozen=True)
class Bounded(Law):
    """All lives lie from `low` to `high`. Such a law gives its reliability and its unreliability themselves."""

    low: float
    high: float

    @property
    def width(self) -> float:
        return self.high - self.low

    def holds(self, t: Values) -> Values:
        return np.logical_and(self.low <= t, t <= self.high)

    @quietly
    def log_reliability(self, t: Values) -> Values:
        failing = self.unreliability(t)
        return np.where(failing < 0.5, np.log1p(-failing), np.log(self.reliability(t)))[()]

    @property
    def start(self) -> float:
        return self.low

    @property
    def end(self) -> float:
        return self.high

    @property
    def corners(self) -> tuple[float, ...]:
        return self.low, self.high
