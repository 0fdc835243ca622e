"""Probability papers: the scales on which a law's distribution function is a straight line."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from relbook.kit import Expression, Phrasebook, exp, ln
from relbook.maths import quantiles
from relbook.maths.laws import Law
from relbook.topics.laws.families.exponential import Exponential
from relbook.topics.laws.families.lognormal import Lognormal
from relbook.topics.laws.families.normal import Normal
from relbook.topics.laws.families.weibull import Weibull
from relbook.topics.tables import normal_quantile

say = Phrasebook(__file__, "probability_paper")

CHARACTERISTIC = 1 - math.exp(-1)


@dataclass(frozen=True)
class Paper:
    """The line is y = slope·(x − x₀), where x is the time or its logarithm and y the `height` of a probability.

    `parameters` turns the slope and x₀ into the law's own, and `landmark` is the level at which one of them is read.
    """

    law: Callable[..., Law]
    logarithmic: bool
    height: Callable[[float], float]
    worked_height: Callable[[Expression], Expression]
    parameters: Callable[[Expression, Expression], list[Expression]]
    landmark: float
    through_origin: bool = False


def _hazard(failed: float) -> float:
    return -math.log1p(-failed)


PAPERS = {
    "exponential": Paper(
        Exponential, False, _hazard, lambda f: -ln(1 - f), lambda slope, _: [slope], CHARACTERISTIC, through_origin=True
    ),
    "weibull": Paper(
        Weibull,
        True,
        lambda f: math.log(_hazard(f)),
        lambda f: ln(-ln(1 - f)),
        lambda slope, zero: [slope, exp(zero)],
        CHARACTERISTIC,
    ),
    "normal": Paper(Normal, False, quantiles.normal, normal_quantile, lambda slope, zero: [zero, 1 / slope], 0.5),
    "lognormal": Paper(Lognormal, True, quantiles.normal, normal_quantile, lambda slope, zero: [zero, 1 / slope], 0.5),
}
