"""Repeated readings of one quantity: their errors, their outliers and a confidence interval for the mean."""

import math
from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, Any

from relbook.kinds.measurement.errors import find_errors
from relbook.kinds.measurement.screening import FIRST_ROUND, reject_outliers
from relbook.kit import (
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
    Undefined,
    absolute,
    define,
    sqrt,
)
from relbook.kit.advanced import ProbabilityMeasure, number_field
from relbook.maths import quantiles
from relbook.maths.scatter import mean_and_sd, screen
from relbook.topics.samples.gauges import Gauge, attempts, normal_scores, shifted
from relbook.topics.samples.readings import (
    LEAST_LEVEL,
    Moments,
    Significance,
    data_table,
    decimals,
    series_faults,
    yes_or_no,
)
from relbook.topics.samples.series import measured
from relbook.topics.tables import normal_quantile, student

say = Phrasebook(__file__)

NARROW = Decimal("0.01")

Confidence = Annotated[
    float, number_field(ProbabilityMeasure, lambda x: 0.5 <= x <= 1 - LEAST_LEVEL, say("errors.want_confidence"))
]


class Given(Inputs):
    values: ListOf[Number]
    true_value: Number | None = None
    confidence: Confidence = 0.95
    significance: Significance = 0.05

    def faults(self) -> Iterator[Fault]:
        yield from series_faults("values", self.values, 2, say("errors.constant"))


def solve(inputs: Given) -> Solution:
    """Rejects outliers one at a time by Grubbs's one-sided test, then bounds the mean by Student's two-sided interval.

    The variance has the divisor n − 1. A systematic error is found if the true value lies outside the interval.
    The label `unit` names the unit of the readings.
    """
    work = Solution(say, say("statement"), "experimental")
    series = measured(work, "x", "values")
    work.exhibit(data_table(say("captions.data"), {"x": inputs.values}, series))
    values = decimals(inputs.values)
    true = None if inputs.true_value is None else work.given("true_value", "X", inputs.true_value, series.unit)
    level = work.given("significance", r"\alpha", inputs.significance)
    confidence = work.given("confidence", r"\beta", inputs.confidence)
    work.assume(say("normal"), about=FIRST_ROUND)

    greatest_error = find_errors(work, values, true) if true else None
    kept = reject_outliers(work, series, values, level, greatest_error)
    margin = _interval(work, kept, confidence)
    if true:
        _bias(work, kept.mean, margin, true)
    return work


def _interval(work: Solution, kept: Moments, confidence: Quantity) -> Quantity:
    """Returns its half-width."""
    n, mean, unit = kept.size, kept.mean, kept.mean.unit
    sd = define("s", sqrt(kept.squares / (n - 1)), unit)
    t = define(r"t_\beta", student((1 + confidence) / 2, n - 1))
    margin = define(r"\varepsilon", t * sd / sqrt(n), unit)
    limits = [
        define(r"x_{\words{low}{н}{н}}", mean - margin, unit),
        define(r"x_{\words{up}{в}{в}}", mean + margin, unit),
    ]
    work.step(say("find.sd"), sd)
    work.step(say("find.margin"), t, margin)
    work.step(say("find.interval", confidence=confidence), *limits, about=["interval", "biased"])
    if 0 < margin.value < abs(mean.value) * NARROW:
        # This line makes the limits print with the digits that tell them apart.
        width = define(r"2\varepsilon", limits[1] - limits[0], unit)
        work.step(say("find.width"), width, about=["interval", "biased"], numbered=False)
    work.answer("mean", mean)
    work.answer("sd", sd)
    work.answer("margin", margin, asked=False)
    work.answer("interval", limits)
    work.slip(sd, say("slips.divisor"), sqrt(kept.squares / n))
    work.slip(t, say("slips.normal"), normal_quantile((1 + confidence) / 2))
    work.slip(t, say("slips.one_sided"), student(confidence, n - 1))
    work.slip(t, say("slips.degrees"), student((1 + confidence) / 2, n))
    work.slip(margin, say("slips.no_root"), t * sd)
    return margin


def _bias(work: Solution, mean: Quantity, margin: Quantity, true: Quantity) -> None:
    if not margin.value:
        work.answer("biased", Undefined(r"\bar{x} - X", say("undefined.no_scatter"), (margin,)), asked=False)
        return
    shift = define(r"|\bar{x} - X|", absolute(mean - true), mean.unit)
    biased = shift.value > margin.value
    comparison = Relation(shift, ">" if biased else "≤", margin)
    work.step(say("find.biased" if biased else "find.unbiased"), comparison, about=["biased"])
    work.answer("biased", yes_or_no(biased, shift, margin), asked=False)


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """Normal readings with as many outliers as the task's own, and no verdict that is a near thing.

    The true value is a standard's, so it stays, and the readings may or may not be biased from it.
    """
    size = len(inputs.values)
    gone = {each.suspect for each in screen(decimals(inputs.values), inputs.significance) if each.rejects}
    sound = [value for index, value in enumerate(inputs.values) if index not in gone]
    gauge = Gauge.of(sound if min(sound) < max(sound) else inputs.values)
    reach = quantiles.student((1 + inputs.confidence) / 2, len(sound) - 1) / math.sqrt(len(sound))
    for _ in attempts(size):
        sd = gauge.sd * draw.factor(1.3)
        centre = gauge.centre(draw)
        if inputs.true_value is not None:
            centre = inputs.true_value + sd * min(reach, 1.5) * draw.uniform(-2, 2)
        # Each lies well beyond the last, or they would mask one another.
        wild = [draw.choice([-1, 1]) * draw.uniform(4.5, 7) * 2 ** min(rank, 5) for rank in range(len(gone))]
        values = gauge.read(centre, sd, draw.shuffled([*normal_scores(draw, len(sound)), *wild]))
        if gauge.allows(values) and _is_clear_cut(inputs, values, len(gone), reach):
            return {"values": values}
    return {"values": draw.shuffled(shifted(inputs.values, draw))}


def _is_clear_cut(inputs: Given, values: list[float], outliers: int, reach: float) -> bool:
    """`reach` is the half-width of the interval in standard deviations."""
    exact = decimals(values)
    rounds = list(screen(exact, inputs.significance))
    gone = {each.suspect for each in rounds if each.rejects}
    mean, sd = mean_and_sd([value for index, value in enumerate(exact) if index not in gone])
    if len(gone) != outliers or not sd or any(abs(each.statistic - each.limit) < 0.03 for each in rounds):
        return False
    return inputs.true_value is None or abs(abs(mean - inputs.true_value) / (reach * sd) - 1) > 0.05


EXAMPLE = {"values": [52, 49, 51, 47, 50, 66, 53, 48]}
ANSWERS = (
    "errors", "relative_errors", "statistic", "critical", "outliers", "outlier_count", "mean", "sd", "margin",
    "interval", "biased",
)  # fmt: skip
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
