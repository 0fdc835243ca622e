"""Rayleigh's law, which is Weibull's of shape 2 and scale σ√2."""

from dataclasses import dataclass
from typing import ClassVar

from relbook.kit import TIME, Expression, Phrasebook, Quantity, ln, pi, sqrt
from relbook.kit.advanced import TimeMeasure
from relbook.maths.laws import Law
from relbook.topics.laws.families.weibull import Weibull
from relbook.topics.laws.family import Family
from relbook.topics.laws.formulas import ByFailureRate, Formulas
from relbook.topics.laws.sheet import Sheet

say = Phrasebook(__file__)


@dataclass(frozen=True)
class RayleighFormulas(ByFailureRate):
    say = say
    sigma: Quantity

    def argument(self, t: Expression) -> Expression:
        return t**2 / (2 * self.sigma**2)

    def failure_rate(self, t: Expression) -> Expression:
        return t / self.sigma**2

    def time_at(self, x: Expression) -> Expression:
        return self.sigma * sqrt(2 * x)


class RayleighFamily(Family):
    place = 6
    say = say
    fixed_by = ({"sigma"}, {"mean"}, {"point"})
    measures: ClassVar = {"sigma": TimeMeasure}
    symbols: ClassVar = {"sigma": (r"\sigma", "0")}

    def derive(self, known: Sheet) -> tuple[Law, Formulas]:
        if "time" in known:
            known.find(say("from_point"), "sigma", known["time"] / sqrt(-(2 * ln(known["reliability"]))), TIME)
        sigma = known.get("sigma") or known.find(say("sigma"), "sigma", known["mean"] * sqrt(2 / pi), TIME)
        known.moment("mean", sigma * sqrt(pi / 2))
        known.moment("sd", sigma * sqrt(2 - pi / 2))
        return Weibull(2, float(sigma) * 2**0.5), RayleighFormulas(sigma)


FAMILY = RayleighFamily()
