"""The formulas of each life law as expression trees, in the textbook's form unless that would cancel."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from decimal import Decimal

from relbook.kinds._common.tabulated import chi_square, normal_quantile, tabulated
from relbook.kit import (
    Expression,
    Function,
    Phi,
    Quantity,
    evaluate,
    exp,
    factorial,
    gamma,
    ln,
    one_minus_exp,
    pi,
    sqrt,
    total,
)
from relbook.kit.advanced import SMALL, node
from relbook.maths import incomplete_gamma

# The opposite of a probability below this is found as 1 − Q, or it would print as 1.
NEGLIGIBLE = Decimal("1e-9")
MOST_STAGES = 8
LARGEST_PLAIN_SHAPE = 50

lower_gamma = Function(
    "lower_gamma", "I", lambda k, x: Decimal(incomplete_gamma.log_lower(float(k), float(x))).exp(), "incomplete-gamma"
)
upper_gamma = Function(
    "upper_gamma", "J", lambda k, x: Decimal(incomplete_gamma.log_upper(float(k), float(x))).exp(), "incomplete-gamma"
)
log_gamma = tabulated("log_gamma", r"\ln\Gamma", math.lgamma, "gamma")


def standard_score(failing: Expression, surviving: Expression) -> Expression:
    """The z at which Φ(z) is the share that has failed."""
    return -normal_quantile(surviving) if evaluate(surviving) < SMALL else normal_quantile(failing)


class Formulas(ABC):
    """Where a method takes `x`, that is `argument(t)` already worked out on a line of its own."""

    letter = ""  # of the argument, if it deserves such a line
    starts_at_zero = True

    @property
    def gives_failures(self) -> bool:
        """Whether the law's own function is Q(t), so that P(t) is 1 minus it."""
        return False

    @abstractmethod
    def argument(self, t: Expression) -> Expression:
        """The dimensionless value on which the probabilities depend."""

    @abstractmethod
    def _surviving(self, x: Expression) -> Expression: ...

    @abstractmethod
    def _failing(self, x: Expression) -> Expression: ...

    @abstractmethod
    def _density(self, t: Expression, x: Expression) -> Expression: ...

    @abstractmethod
    def argument_at(self, failing: Expression, surviving: Expression) -> Expression:
        """The argument at which these shares, which add up to 1, have failed and still work."""

    @abstractmethod
    def time_at(self, x: Expression) -> Expression: ...

    def is_start(self, t: Expression) -> bool:
        return self.starts_at_zero and not evaluate(t)

    def reliability(self, t: Expression, x: Expression | None = None) -> Expression:
        if self.is_start(t):
            return node(1)
        failing, surviving = self._tails(t, x)
        textbook = self.gives_failures and evaluate(surviving) >= SMALL
        return 1 - failing if textbook or evaluate(failing) < NEGLIGIBLE**3 else surviving

    def unreliability(self, t: Expression, x: Expression | None = None) -> Expression:
        if self.is_start(t):
            return node(0)
        failing, surviving = self._tails(t, x)
        return 1 - surviving if evaluate(surviving) < NEGLIGIBLE else failing

    def density(self, t: Expression, x: Expression | None = None) -> Expression:
        """It has no finite value at t = 0 if the law's shape is below 1."""
        return self._density(t, x or self.argument(t))

    def between(
        self, start: Quantity, end: Quantity, first: Expression | None = None, last: Expression | None = None
    ) -> Expression:
        if self.is_start(start):
            return self.unreliability(end, last)
        (failed_before, left_before), (failed_after, left_after) = self._tails(start, first), self._tails(end, last)
        if evaluate(failed_before + left_after) < NEGLIGIBLE:
            return 1 - (failed_before + left_after)
        if evaluate(failed_after) < SMALL or (self.gives_failures and evaluate(left_before) >= SMALL):
            return failed_after - failed_before
        return left_before - left_after

    def _tails(self, t: Expression, x: Expression | None) -> tuple[Expression, Expression]:
        x = x or self.argument(t)
        return self._failing(x), self._surviving(x)


class ByFailureRate(Formulas):
    """A law with P(t) = e⁻ˣ, whose failure rate is simpler than its density."""

    @abstractmethod
    def failure_rate(self, t: Expression) -> Expression: ...

    def _surviving(self, x: Expression) -> Expression:
        return exp(-x)

    def _failing(self, x: Expression) -> Expression:
        return one_minus_exp(x)

    def _density(self, t: Expression, x: Expression) -> Expression:
        return self.failure_rate(t) * exp(-x)

    def argument_at(self, failing: Expression, surviving: Expression) -> Expression:
        return failing + failing**2 / 2 if evaluate(failing) < SMALL else -ln(surviving)


@dataclass(frozen=True)
class Exponential(ByFailureRate):
    rate: Quantity

    def argument(self, t: Expression) -> Expression:
        return self.rate * t

    def failure_rate(self, t: Expression) -> Expression:
        return self.rate

    def time_at(self, x: Expression) -> Expression:
        return x / self.rate


@dataclass(frozen=True)
class Weibull(ByFailureRate):
    shape: Quantity
    scale: Quantity

    def argument(self, t: Expression) -> Expression:
        return (t / self.scale) ** self.shape

    def failure_rate(self, t: Expression) -> Expression:
        return self.shape / self.scale * (t / self.scale) ** (self.shape - 1)

    def time_at(self, x: Expression) -> Expression:
        return self.scale * x ** (1 / self.shape)


@dataclass(frozen=True)
class WeibullByRate(ByFailureRate):
    shape: Quantity
    rate: Quantity

    def argument(self, t: Expression) -> Expression:
        return self.rate * t**self.shape

    def failure_rate(self, t: Expression) -> Expression:
        return self.rate * self.shape * t ** (self.shape - 1)

    def time_at(self, x: Expression) -> Expression:
        return (x / self.rate) ** (1 / self.shape)


@dataclass(frozen=True)
class Rayleigh(ByFailureRate):
    sigma: Quantity

    def argument(self, t: Expression) -> Expression:
        return t**2 / (2 * self.sigma**2)

    def failure_rate(self, t: Expression) -> Expression:
        return t / self.sigma**2

    def time_at(self, x: Expression) -> Expression:
        return self.sigma * sqrt(2 * x)


@dataclass(frozen=True)
class Normal(Formulas):
    mu: Quantity
    sigma: Quantity

    letter = "z"
    starts_at_zero = False

    @property
    def gives_failures(self) -> bool:
        return True

    def argument(self, t: Expression) -> Expression:
        return (t - self.mu) / self.sigma

    def _surviving(self, x: Expression) -> Expression:
        return Phi(-x)

    def _failing(self, x: Expression) -> Expression:
        return Phi(x)

    def _density(self, t: Expression, x: Expression) -> Expression:
        return exp(-(0.5 * x**2)) / (self.sigma * sqrt(2 * pi))

    def argument_at(self, failing: Expression, surviving: Expression) -> Expression:
        return standard_score(failing, surviving)

    def time_at(self, x: Expression) -> Expression:
        return self.mu + x * self.sigma


class Lognormal(Normal):
    starts_at_zero = True

    def argument(self, t: Expression) -> Expression:
        return super().argument(ln(t))

    def density(self, t: Expression, x: Expression | None = None) -> Expression:
        return node(0) if self.is_start(t) else super().density(t, x)

    def _density(self, t: Expression, x: Expression) -> Expression:
        return exp(-(0.5 * x**2)) / (t * self.sigma * sqrt(2 * pi))

    def time_at(self, x: Expression) -> Expression:
        return exp(super().time_at(x))


@dataclass(frozen=True)
class Gamma(Formulas):
    """With a small whole shape, the number of stages, P(t) is a finite sum."""

    shape: Quantity
    rate: Quantity

    letter = "x"

    @property
    def gives_failures(self) -> bool:
        return self.shape.value not in range(1, MOST_STAGES + 1)

    def argument(self, t: Expression) -> Expression:
        return self.rate * t

    def _surviving(self, x: Expression) -> Expression:
        if self.gives_failures:
            return upper_gamma(self.shape, x)
        terms = [node(1), x, *(x**i / factorial(i) for i in range(2, MOST_STAGES))][: int(self.shape.value)]
        return exp(-x) * total(terms) if terms[1:] else exp(-x)

    def _failing(self, x: Expression) -> Expression:
        failing = lower_gamma(self.shape, x)
        return failing if self.gives_failures or evaluate(failing) < SMALL else 1 - self._surviving(x)

    def _density(self, t: Expression, x: Expression) -> Expression:
        if self.shape.value <= LARGEST_PLAIN_SHAPE:
            return self.rate * x ** (self.shape - 1) * exp(-x) / gamma(self.shape)
        return node(0) if self.is_start(t) else self.rate * exp((self.shape - 1) * ln(x) - x - log_gamma(self.shape))

    def argument_at(self, failing: Expression, surviving: Expression) -> Expression:
        return chi_square(failing, 2 * self.shape) / 2

    def time_at(self, x: Expression) -> Expression:
        return x / self.rate
