"""What every life law has. Each function of time takes a number or an array; both tails are computed directly."""

from abc import ABC, abstractmethod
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
