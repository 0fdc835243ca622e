"""The lognormal law: the logarithm of the life is normal."""

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from relbook.kit import PLAIN, Expression, Phrasebook, Quantity, Solution, exp, found, ln, pi, sqrt
from relbook.kit.advanced import node
from relbook.maths.laws import Law, Values, quietly
from relbook.maths.likelihood import require_a_maximum
from relbook.topics.laws.families.normal import Normal, NormalFamily, NormalFormulas
from relbook.topics.laws.family import BY_MOMENTS, FittableFamily, Moments, Parameter, Summary
from relbook.topics.laws.formulas import Formulas
from relbook.topics.laws.sheet import Sheet

say = Phrasebook(__file__, shared=NormalFamily.say)

MU, SIGMA = Parameter("mu", r"\mu", PLAIN), Parameter("sigma", r"\sigma_{\ln}", PLAIN)


@dataclass(frozen=True)
class Lognormal(Law):
    mu: float
    sigma: float

    @quietly
    def log_reliability(self, t: Values) -> Values:
        return Normal(self.mu, self.sigma).log_reliability(np.log(np.maximum(t, 0)))

    @quietly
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


class LognormalFormulas(NormalFormulas):
    say = say
    starts_at_zero = True

    def argument(self, t: Expression) -> Expression:
        return super().argument(ln(t))

    def density(self, t: Expression, x: Expression | None = None) -> Expression:
        return node(0) if self.is_start(t) else super().density(t, x)

    def _density(self, t: Expression, x: Expression) -> Expression:
        return exp(-(0.5 * x**2)) / (t * self.sigma * sqrt(2 * pi))

    def time_at(self, x: Expression) -> Expression:
        return exp(super().time_at(x))


class LognormalFamily(FittableFamily):
    place = 4
    say = say
    fixed_by = ({"mu", "sigma"}, *BY_MOMENTS)
    takes_shift = True
    limits: ClassVar = {"mu": (-100.0, 100.0), "sigma": (1e-6, 10.0), "cv": (1e-6, 1e6)}
    parameters = (MU, SIGMA)
    formulas = LognormalFormulas

    def derive(self, known: Sheet) -> tuple[Law, Formulas]:
        if "mean" in known:
            sigma = known.define("sigma", sqrt(ln(1 + known.cv() ** 2)))
            known.notes.step(say("parameters"), sigma, known.define("mu", ln(known["mean"]) - sigma**2 / 2))
        mu, sigma = known["mu"], known["sigma"]
        if "mean" not in known:
            known.notes.slip(known.moment("mean", exp(mu + sigma**2 / 2)), say("slips.median_as_mean"), exp(mu))
        known.moment("sd", known["mean"] * sqrt(exp(sigma**2) - 1))
        return Lognormal(float(mu), float(sigma)), LognormalFormulas(mu, sigma)

    def by_moments(self, mean: float, sd: float) -> Law:
        variance = math.log1p((sd / mean) ** 2)
        return Lognormal(math.log(mean) - variance / 2, math.sqrt(variance))

    def worked_by_moments(self, work: Solution, moments: Moments) -> list[Quantity]:
        sigma = SIGMA.define(sqrt(ln(1 + moments.cv**2)))
        return [sigma, MU.define(ln(moments.mean) - sigma**2 / 2)]

    def by_likelihood(self, failures: Values, suspensions: Values) -> Law:
        require_a_maximum(failures, suspensions)
        logarithms = NormalFamily().by_likelihood(np.log(failures), np.log(suspensions[suspensions > 0]))
        return Lognormal(logarithms.mean, logarithms.sd)

    def worked_by_likelihood(self, law: Law, sample: Summary) -> list[Quantity] | None:
        if sample.moments is None:
            return None
        assert isinstance(law, Lognormal)
        count = float(sample.size)
        logarithms = found(r"\sum \ln t_i", law.mu * count, numerical=False)
        squares = found(r"\sum (\ln t_i - \mu)^2", law.sigma**2 * count, numerical=False)
        return [MU.define(logarithms / sample.size), SIGMA.define(sqrt(squares / sample.size))]


FAMILY = LognormalFamily()
