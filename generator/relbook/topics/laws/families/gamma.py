"""The gamma law. With a whole shape it is Erlang's: a life of so many exponential stages."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import ClassVar

import numpy as np
from scipy import special

from relbook.kit import (
    PLAIN,
    RATE,
    Draw,
    Expression,
    Function,
    Phrasebook,
    Quantity,
    Say,
    Solution,
    evaluate,
    exp,
    factorial,
    gamma,
    ln,
    sqrt,
    total,
)
from relbook.kit.advanced import node
from relbook.maths import incomplete_gamma
from relbook.maths.incomplete_gamma import log_upper
from relbook.maths.laws import Law, Values, quietly
from relbook.maths.likelihood import likeliest, require_a_maximum
from relbook.maths.roots import root
from relbook.topics.laws.family import BY_MOMENTS, FittableFamily, Moments, Parameter
from relbook.topics.laws.formulas import FAR_TAIL, NEGLIGIBLE, Formulas, Purpose, common
from relbook.topics.laws.sheet import Sheet
from relbook.topics.tables import chi_square, tabulated

say = Phrasebook(__file__)

SHAPE, STAGE_RATE = Parameter("shape", "k", PLAIN), Parameter("rate", r"\lambda_0", RATE)
MOST_STAGES = 8
LARGEST_PLAIN_SHAPE = 50

lower_gamma = Function(
    "lower_gamma", "I", lambda k, x: Decimal(incomplete_gamma.log_lower(float(k), float(x))).exp(), "incomplete-gamma"
)
upper_gamma = Function(
    "upper_gamma", "J", lambda k, x: Decimal(incomplete_gamma.log_upper(float(k), float(x))).exp(), "incomplete-gamma"
)
# The same quantile, for a probability whose distance from 1 a float would lose.
late_chi_square = replace(chi_square, compute=lambda p, degrees: special.chdtri(float(degrees), float(1 - p)))
log_gamma = tabulated("log_gamma", r"\ln\Gamma", math.lgamma, "gamma")


@dataclass(frozen=True)
class Gamma(Law):
    shape: float
    rate: float

    def log_reliability(self, t: Values) -> Values:
        return log_upper(self.shape, self.rate * np.maximum(t, 0))

    @quietly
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


@dataclass(frozen=True)
class GammaFormulas(Formulas):
    """With a small whole shape, the number of stages, P(t) is a finite sum."""

    say = say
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
        return failing if self.gives_failures or evaluate(failing) < FAR_TAIL else 1 - self._surviving(x)

    def _density(self, t: Expression, x: Expression) -> Expression:
        if self.shape.value <= LARGEST_PLAIN_SHAPE:
            divisor = gamma(self.shape) if self.gives_failures else factorial(self.shape - 1)
            return self.rate * x ** (self.shape - 1) * exp(-x) / divisor
        return node(0) if self.is_start(t) else self.rate * exp((self.shape - 1) * ln(x) - x - log_gamma(self.shape))

    def argument_at(self, failing: Expression, surviving: Expression) -> Expression:
        quantile = late_chi_square if evaluate(surviving) < NEGLIGIBLE else chi_square
        return quantile(failing, 2 * self.shape) / 2

    def time_at(self, x: Expression) -> Expression:
        return x / self.rate

    def sentence(self, purpose: Purpose) -> Say:
        by_stages = {
            "reliability": say("stages"),
            "unreliability": common("unreliability.opposite"),
            "interval": common("between.plain"),
        }
        return super().sentence(purpose) if self.gives_failures or purpose not in by_stages else by_stages[purpose]


class GammaFamily(FittableFamily):
    place = 5
    say = say
    fixed_by = ({"shape", "rate"}, {"shape", "scale"}, {"shape", "mean"}, *BY_MOMENTS)
    takes_shift = True
    limits: ClassVar = {"shape": (0.01, 1e6), "cv": (0.001, 10.0)}
    symbols: ClassVar = {"shape": ("k", ""), "rate": (r"\lambda", "0"), "scale": (r"\theta", "")}
    parameters = (SHAPE, STAGE_RATE)
    formulas = GammaFormulas

    def derive(self, known: Sheet) -> tuple[Law, Formulas]:
        shape = known.get("shape") or known.find(say("shape"), "shape", 1 / known.cv() ** 2)
        if scale := known.get("scale"):
            rate = known.find(say("rate_from_scale"), "rate", 1 / scale, RATE)
            known.moment("mean", shape * scale, say("mean_from_scale"))
            known.moment("sd", scale * sqrt(shape))
            known.notes.slip(known["mean"], say("slips.scale_as_mean"), scale)
        rate = known.get("rate") or known.find(say("rate"), "rate", shape / known["mean"], RATE)
        known.moment("mean", shape / rate)
        known.moment("sd", sqrt(shape) / rate)
        return Gamma(float(shape), float(rate)), GammaFormulas(shape, rate)

    def varied_shape(self, shape: float, draw: Draw) -> float:
        """A whole number of stages stays whole."""
        if shape > 1 and shape.is_integer():
            return max(2, round(shape) + draw.integer(-1, 1))
        return super().varied_shape(shape, draw)

    def by_moments(self, mean: float, sd: float) -> Law:
        return Gamma(1 / (sd / mean) ** 2, mean / sd**2)

    def worked_by_moments(self, work: Solution, moments: Moments) -> list[Quantity]:
        shape = SHAPE.define(1 / moments.cv**2)
        return [shape, STAGE_RATE.define(shape / moments.mean)]

    def by_likelihood(self, failures: Values, suspensions: Values) -> Law:
        """A complete sample leaves one equation for the shape: ln k − ψ(k) = ln of the mean − the mean of ln t."""
        require_a_maximum(failures, suspensions)
        everything = np.concatenate((failures, suspensions))
        mean, sd = float(everything.mean()), float(everything.std())
        if not len(suspensions):
            gap = -float(np.log(failures / mean).mean())
            shape = root(lambda k: math.log(k) - special.digamma(k) - gap, 1e-4, 1e9)
            return Gamma(shape, shape / mean)

        def near_the_moments(x: float, y: float) -> Law:
            shape = (mean / sd) ** 2
            return Gamma(shape * math.exp(x), shape * math.exp(x - y) / mean)

        return likeliest(near_the_moments, failures, suspensions)


FAMILY = GammaFamily()
