"""Life laws. Each function of time takes a number or an array; both tails are computed directly."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import special

from relbook.maths.incomplete_gamma import log_upper
from relbook.maths.roots import root

# A number, or a NumPy array of them.
Values = Any

SHAPES = (0.05, 2000.0)
_quietly = np.errstate(all="ignore")  # the logarithm of 0 is meant to be −∞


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

    def reliability(self, t: Values) -> Values:
        return np.exp(self.log_reliability(t))

    def unreliability(self, t: Values) -> Values:
        return -np.expm1(self.log_reliability(t))

    @_quietly
    def density(self, t: Values) -> Values:
        return np.exp(self.log_density(t))

    @_quietly
    def failure_rate(self, t: Values) -> Values:
        return np.exp(self.log_density(t) - self.log_reliability(t))

    def between(self, start: float, end: float) -> float:
        """The probability of failing in the interval, from whichever tail keeps its digits."""
        if self.reliability(start) < 0.5:
            return float(self.reliability(start) - self.reliability(end))
        return float(self.unreliability(end) - self.unreliability(start))


@dataclass(frozen=True)
class Exponential(Law):
    rate: float

    def log_reliability(self, t: Values) -> Values:
        return -self.rate * np.maximum(t, 0)

    def log_density(self, t: Values) -> Values:
        return math.log(self.rate) + self.log_reliability(t)

    def quantile(self, q: Values) -> Values:
        return -np.log1p(-q) / self.rate

    @property
    def mean(self) -> float:
        return 1 / self.rate

    @property
    def sd(self) -> float:
        return 1 / self.rate


@dataclass(frozen=True)
class Normal(Law):
    """Not truncated at zero."""

    mu: float
    sigma: float

    def log_reliability(self, t: Values) -> Values:
        return special.log_ndtr((self.mu - t) / self.sigma)

    @_quietly
    def log_density(self, t: Values) -> Values:
        return -np.square((t - self.mu) / self.sigma) / 2 - math.log(self.sigma * math.sqrt(2 * math.pi))

    def quantile(self, q: Values) -> Values:
        return self.mu + self.sigma * special.ndtri(q)

    @property
    def mean(self) -> float:
        return self.mu

    @property
    def sd(self) -> float:
        return self.sigma


@dataclass(frozen=True)
class Weibull(Law):
    """Rayleigh's law is the one of shape 2 and scale σ√2."""

    shape: float
    scale: float

    @_quietly
    def log_reliability(self, t: Values) -> Values:
        return -np.power(np.maximum(t, 0) / self.scale, self.shape)

    @_quietly
    def log_density(self, t: Values) -> Values:
        return (
            math.log(self.shape / self.scale) + special.xlogy(self.shape - 1, t / self.scale) + self.log_reliability(t)
        )

    def quantile(self, q: Values) -> Values:
        return self.scale * np.power(-np.log1p(-q), 1 / self.shape)

    @property
    def mean(self) -> float:
        return self.scale * math.gamma(1 + 1 / self.shape)

    @property
    def sd(self) -> float:
        return self.mean * weibull_cv(self.shape)


@dataclass(frozen=True)
class Lognormal(Law):
    mu: float
    sigma: float

    @_quietly
    def log_reliability(self, t: Values) -> Values:
        return Normal(self.mu, self.sigma).log_reliability(np.log(np.maximum(t, 0)))

    @_quietly
    def log_density(self, t: Values) -> Values:
        return np.where(np.greater(t, 0), Normal(self.mu, self.sigma).log_density(np.log(t)) - np.log(t), -np.inf)[()]

    def quantile(self, q: Values) -> Values:
        return np.exp(Normal(self.mu, self.sigma).quantile(q))

    @property
    def mean(self) -> float:
        return math.exp(self.mu + self.sigma**2 / 2)

    @property
    def sd(self) -> float:
        return self.mean * math.sqrt(math.expm1(self.sigma**2))


@dataclass(frozen=True)
class Gamma(Law):
    shape: float
    rate: float

    def log_reliability(self, t: Values) -> Values:
        return log_upper(self.shape, self.rate * np.maximum(t, 0))

    @_quietly
    def log_density(self, t: Values) -> Values:
        x = self.rate * t
        return math.log(self.rate) + special.xlogy(self.shape - 1, x) - x - math.lgamma(self.shape)

    def quantile(self, q: Values) -> Values:
        return special.gammaincinv(self.shape, q) / self.rate

    @property
    def mean(self) -> float:
        return self.shape / self.rate

    @property
    def sd(self) -> float:
        return math.sqrt(self.shape) / self.rate


def weibull_cv(shape: float) -> float:
    return math.sqrt(math.expm1(math.lgamma(1 + 2 / shape) - 2 * math.lgamma(1 + 1 / shape)))


def weibull_shape(cv: float) -> float:
    """Raises NoRoot, an ArithmeticError, for a coefficient of variation that no shape in SHAPES has."""
    return root(lambda shape: weibull_cv(shape) - cv, *SHAPES)
