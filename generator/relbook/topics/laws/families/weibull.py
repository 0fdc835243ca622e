"""Weibull's law, by its scale or, as exp(−rate·t^shape), by its rate."""

import math
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
from scipy import special

from relbook.kit import PLAIN, TIME, Draw, Expression, Phrasebook, Quantity, Solution, gamma, sqrt, tidy
from relbook.kit.advanced import Measure, Step
from relbook.maths.laws import Law, Values, quietly
from relbook.maths.likelihood import require_a_maximum
from relbook.maths.roots import root
from relbook.topics.laws.family import BY_MOMENTS, FittableFamily, Moments, Parameter
from relbook.topics.laws.formulas import ByFailureRate, Formulas
from relbook.topics.laws.sheet import Sheet
from relbook.topics.laws.stated import StatedLaw
from relbook.topics.tables import tabulated

say = Phrasebook(__file__)

SHAPE, SCALE = Parameter("shape", "b", PLAIN), Parameter("scale", "a", TIME)
SHAPES = (0.05, 2000.0)


@dataclass(frozen=True)
class Weibull(Law):
    shape: float
    scale: float

    @quietly
    def log_reliability(self, t: Values) -> Values:
        return -np.power(np.maximum(t, 0) / self.scale, self.shape)

    @quietly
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


def weibull_cv(shape: float) -> float:
    return math.sqrt(math.expm1(math.lgamma(1 + 2 / shape) - 2 * math.lgamma(1 + 1 / shape)))


def weibull_shape(cv: float) -> float:
    """Raises NoRoot, an ArithmeticError, for a coefficient of variation that no shape in SHAPES has."""
    return root(lambda shape: weibull_cv(shape) - cv, *SHAPES)


shape_from_table = tabulated("weibull_shape", "b", weibull_shape, "weibull")


@dataclass(frozen=True)
class WeibullFormulas(ByFailureRate):
    say = say
    shape: Quantity
    scale: Quantity

    def argument(self, t: Expression) -> Expression:
        return (t / self.scale) ** self.shape

    def failure_rate(self, t: Expression) -> Expression:
        return self.shape / self.scale * (t / self.scale) ** (self.shape - 1)

    def time_at(self, x: Expression) -> Expression:
        return self.scale * x ** (1 / self.shape)


@dataclass(frozen=True)
class WeibullByRateFormulas(ByFailureRate):
    say = say
    shape: Quantity
    rate: Quantity

    def argument(self, t: Expression) -> Expression:
        return self.rate * t**self.shape

    def failure_rate(self, t: Expression) -> Expression:
        return self.rate * self.shape * t ** (self.shape - 1)

    def time_at(self, x: Expression) -> Expression:
        return (x / self.rate) ** (1 / self.shape)


class WeibullFamily(FittableFamily):
    place = 3
    say = say
    fixed_by = ({"shape", "scale"}, {"shape", "mean"}, {"shape", "rate"}, *BY_MOMENTS)
    takes_shift = True
    limits: ClassVar = {"shape": SHAPES, "cv": (0.001, 100.0)}
    measures: ClassVar = {"rate": Measure}  # it is not one per unit of time
    symbols: ClassVar = {"rate": (r"\lambda", "0")}
    parameters = (SHAPE, SCALE)
    formulas = WeibullFormulas

    def derive(self, known: Sheet) -> tuple[Law, Formulas]:
        shape = known.get("shape") or known.find(say("shape"), "shape", shape_from_table(known.cv()))
        factor, rate = gamma(1 + 1 / shape), known.get("rate")
        if rate:
            scale = known.define("scale", rate ** -(1 / shape), TIME)
            known.moment_steps.append(Step(say("scale_from_rate"), [scale]))
        elif "mean" in known:
            scale = known.find(say("scale_from_mean"), "scale", known["mean"] / factor, TIME)
            known.notes.slip(scale, say("slips.scale_as_mean"), known["mean"])
        scale = known["scale"]
        if "mean" not in known:
            known.notes.slip(known.moment("mean", scale * factor), say("slips.scale_as_mean"), scale)
        known.moment("sd", scale * sqrt(gamma(1 + 2 / shape) - factor**2))
        formulas = WeibullByRateFormulas(shape, rate) if rate else WeibullFormulas(shape, scale)
        return Weibull(float(shape), float(scale)), formulas

    def varied(self, law: StatedLaw, draw: Draw, stretch: float) -> dict[str, Any]:
        changes = super().varied(law, draw, stretch)
        if law.rate and law.shape:
            changes["rate"] = tidy(math.pow(math.pow(law.rate, 1 / law.shape) / stretch, changes["shape"]))
        return changes

    def by_moments(self, mean: float, sd: float) -> Law:
        shape = weibull_shape(sd / mean)
        return Weibull(shape, mean / math.gamma(1 + 1 / shape))

    def worked_by_moments(self, work: Solution, moments: Moments) -> list[Quantity]:
        shape = SHAPE.define(shape_from_table(moments.cv))
        scale = SCALE.define(moments.mean / gamma(1 + 1 / shape))
        work.slip(scale, say("slips.mean_as_scale"), moments.mean)
        return [shape, scale]

    def by_likelihood(self, failures: Values, suspensions: Values) -> Law:
        """The likelihood is profiled over the scale, which leaves one equation for the shape."""
        require_a_maximum(failures, suspensions)
        everything = np.concatenate((failures, suspensions[suspensions > 0]))
        longest = float(everything.max())
        logarithms, of_failures = np.log(everything / longest), float(np.log(failures / longest).mean())

        def slope(shape: float) -> float:
            powers = np.exp(shape * logarithms)
            return float((powers * logarithms).sum() / powers.sum() - 1 / shape - of_failures)

        shape = root(slope, *SHAPES)
        return Weibull(shape, longest * float(np.exp(shape * logarithms).sum() / len(failures)) ** (1 / shape))


FAMILY = WeibullFamily()
