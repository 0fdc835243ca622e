"""The exponential law: a constant failure rate."""

import math
from dataclasses import dataclass

import numpy as np

from relbook.kit import RATE, TIME, Expression, Phrasebook, Quantity, Solution, found, ln
from relbook.maths.laws import Law, Values
from relbook.topics.laws.family import FittableFamily, Moments, Parameter, Summary
from relbook.topics.laws.formulas import ByFailureRate, Formulas
from relbook.topics.laws.sheet import Sheet

say = Phrasebook(__file__)

RATE_OF_FAILURE = Parameter("rate", r"\lambda", RATE)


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

    @property
    def constant_rate(self) -> float:
        return self.rate


@dataclass(frozen=True)
class ExponentialFormulas(ByFailureRate):
    say = say
    rate: Quantity

    def argument(self, t: Expression) -> Expression:
        return self.rate * t

    def failure_rate(self, t: Expression) -> Expression:
        return self.rate

    def time_at(self, x: Expression) -> Expression:
        return x / self.rate

    @property
    def constant_rate(self) -> Quantity:
        return self.rate

    def add_slips(self, work: Solution, t: Quantity, x: Quantity | None, reliability: Quantity) -> None:
        work.slip(reliability, say("slips.linear"), 1 - self.argument(t))


class ExponentialFamily(FittableFamily):
    place = 1
    say = say
    fixed_by = ({"rate"}, {"mean"}, {"point"})
    takes_shift = True
    parameters = (RATE_OF_FAILURE,)
    formulas = ExponentialFormulas
    admits_zero = True

    def derive(self, known: Sheet) -> tuple[Law, Formulas]:
        if "mean" in known:
            known.find(say("from_mean"), "rate", 1 / known["mean"], RATE)
        elif "time" in known:
            known.find(say("from_point"), "rate", -(ln(known["reliability"]) / known["time"]), RATE)
        rate = known["rate"]
        known.moment("sd", known.moment("mean", 1 / rate))
        return Exponential(float(rate)), ExponentialFormulas(rate)

    def by_moments(self, mean: float, sd: float) -> Law:
        return Exponential(1 / mean)

    def worked_by_moments(self, work: Solution, moments: Moments) -> list[Quantity]:
        return [RATE_OF_FAILURE.define(1 / moments.mean)]

    def by_likelihood(self, failures: Values, suspensions: Values) -> Law:
        return Exponential(len(failures) / float(np.concatenate((failures, suspensions)).sum()))

    def worked_by_likelihood(self, law: Law, sample: Summary) -> list[Quantity]:
        spent = found(r"T_\Sigma", sample.total_time, TIME, numerical=False)
        return [RATE_OF_FAILURE.define(sample.size / spent)]


FAMILY = ExponentialFamily()
