"""Fisher's test of whether two samples have the same variance."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from relbook.kit import (
    COUNT,
    Draw,
    Fault,
    Inputs,
    Kind,
    ListOf,
    Number,
    Phrasebook,
    Quantity,
    Relation,
    Solution,
    define,
    sqrt,
)
from relbook.maths import quantiles
from relbook.maths.scatter import mean_and_sd
from relbook.topics.samples.gauges import Gauge, attempts, normal_scores, shifted
from relbook.topics.samples.readings import Significance, data_table, decimals, moments, series_faults, yes_or_no
from relbook.topics.samples.series import Measured, measured
from relbook.topics.tables import fisher

say = Phrasebook(__file__)


class Given(Inputs):
    first: ListOf[Number]
    second: ListOf[Number]
    significance: Significance = 0.05

    def faults(self) -> Iterator[Fault]:
        yield from series_faults("first", self.first, 2, say("errors.constant"))
        yield from series_faults("second", self.second, 2, say("errors.constant"))


def solve(inputs: Given) -> Solution:
    """F is the larger sample variance over the smaller, each with the divisor n − 1.

    The test is one-sided: the variances may be equal if F does not exceed Fisher's quantile of order 1 − α.
    The label `unit` names the unit of both samples.
    """
    work = Solution(say, say("statement"), "experimental")
    x, y = measured(work, "x", "first"), measured(work, "y", "second")
    work.exhibit(data_table(say("data"), {"x": inputs.first, "y": inputs.second}, x, y))
    level = work.given("significance", r"\alpha", inputs.significance)
    work.assume(say("normal"))
    samples = [_variance(work, x, inputs.first), _variance(work, y, inputs.second)]
    (larger, upper_size), (smaller, lower_size) = sorted(samples, key=lambda sample: sample[0].value, reverse=True)

    statistic = define("F", larger / smaller)
    upper, lower = define(r"\nu_1", upper_size - 1, COUNT), define(r"\nu_2", lower_size - 1, COUNT)
    critical = define(r"F_{\words{cr}{кр}{кр}}", fisher(1 - level, upper, lower))
    homogeneous = statistic.value <= critical.value
    work.step(say("find.statistic"), statistic)
    work.step(say("find.critical"), upper, lower, critical)
    comparison = Relation(statistic, "≤" if homogeneous else ">", critical)
    work.step(say("find.homogeneous" if homogeneous else "find.different"), comparison, about=["homogeneous"])
    if not homogeneous:  # only then can the alarm be a false one
        work.warn(say("doubled", real=2 * inputs.significance), about=["homogeneous"])

    work.answer("variances", [variance for variance, _ in samples], asked=False)
    work.answer("statistic", statistic)
    work.answer("critical", critical)
    work.answer("homogeneous", yes_or_no(homogeneous, statistic, critical))
    work.slip(statistic, say("slips.deviations"), sqrt(larger / smaller))
    work.slip(statistic, say("slips.inverted"), smaller / larger)
    work.slip(critical, say("slips.sizes"), fisher(1 - level, upper_size, lower_size))
    work.slip(critical, say("slips.swapped"), fisher(1 - level, lower, upper))
    return work


def _variance(work: Solution, series: Measured, values: Sequence[float]) -> tuple[Quantity, Quantity]:
    """The variance and the size of a sample."""
    letter = series.letter
    sample = moments(series, decimals(values), f"n_{letter}")
    variance = define(f"s_{letter}^2", sample.squares / (sample.size - 1), sample.squares.unit)
    work.step(say(f"find.{letter}", n=len(values)), *sample.lines, variance)
    work.slip(variance, say("slips.divisor"), sample.squares / sample.size)
    return variance, sample.size


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """Normal samples whose verdict goes either way, but is never a near thing."""
    own = {"first": inputs.first, "second": inputs.second}
    gauges = {name: Gauge.of(values) for name, values in own.items()}
    wide, narrow = sorted(own, key=lambda name: gauges[name].sd, reverse=True)
    limit = quantiles.fisher(1 - inputs.significance, len(own[wide]) - 1, len(own[narrow]) - 1)
    for _ in attempts(max(map(len, own.values()))):
        ratio = limit ** draw.uniform(0.3, 1.5)
        sd = math.sqrt(gauges[wide].sd) * math.sqrt(gauges[narrow].sd) * draw.factor(1.2)
        drawn = {
            name: gauges[name].read(gauges[name].centre(draw), sd * ratio**power, normal_scores(draw, len(own[name])))
            for name, power in ((wide, 0.25), (narrow, -0.25))
        }
        if all(gauges[name].allows(values) for name, values in drawn.items()):
            upper, lower = (mean_and_sd(decimals(values))[1] for values in drawn.values())
            if upper > lower and abs((upper / lower) ** 2 / limit - 1) > 0.05:
                return drawn
    return {name: draw.shuffled(shifted(values, draw)) for name, values in own.items()}


EXAMPLE = {"first": [52, 47, 58, 44, 55, 50], "second": [49, 53, 51, 48, 54]}
ANSWERS = ("variances", "statistic", "critical", "homogeneous")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
