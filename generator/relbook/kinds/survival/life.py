"""Two lives that are read from the staircase: the median, and the area under it."""

import statistics
from collections.abc import Sequence
from dataclasses import replace

from relbook.kinds.survival.inputs import Given
from relbook.kinds.survival.steps import RELIABILITY_SYMBOL, Steps, observed
from relbook.kit import RELIABILITY, TIME, Phrasebook, Quantity, Relation, Solution, Symbol, Undefined, define, total
from relbook.kit.advanced import node

say = Phrasebook(__file__, "survival")

MEDIAN = r"T_{0.5}"


def find_median(work: Solution, steps: Steps, inputs: Given, reliability: Sequence[Quantity]) -> None:
    index, half = steps.half_way, node(0.5)
    if index is None:
        unknown = Undefined(MEDIAN, say("above_half"), (reliability[-1],), TIME)
        work.step(say("find.median"), Relation(reliability[-1], ">", half), unknown)
        work.answer("median", unknown, RELIABILITY)
        return
    around = reliability[max(0, index - 1) : index + 1]
    median = replace(steps.times[index], symbol=MEDIAN, needs=tuple(around))
    before = [Relation(around[0], ">", half)] if index else []
    work.step(say("find.median"), *before, Relation(around[-1], "≤", half), median)
    work.answer("median", median, RELIABILITY)
    if inputs.stops:
        work.slip(median, say("slips.median_of_failures"), statistics.median(inputs.times))


def find_mean(work: Solution, steps: Steps, inputs: Given, reliability: Sequence[Quantity]) -> None:
    end = observed(r"t_{\words{end}{кон}{кін}}", inputs.last)
    outlasts = inputs.last > steps.sets[-1].time
    ends = [*steps.times[1:], *([end] if outlasts else [])]
    areas = [level * (stop - start) for level, start, stop in zip(reliability, steps.times, ends, strict=False)]
    general = Symbol(f"{RELIABILITY_SYMBOL}(t_{{(i)}})") * (Symbol("t_{(i+1)}") - Symbol("t_{(i)}"))
    first = steps.times[0]
    mean = define(r"\meanlife^*", first + total(areas, general) if areas else first, TIME)
    work.step(say("find.mean", end=end, outlasts=outlasts and len(areas) > 1), mean)
    work.answer("restricted_mean", mean, RELIABILITY)
    if reliability[-1].value:
        work.warn(say("mean_is_short", end=end), about=[mean])
    if inputs.stops:
        work.slip(mean, say("slips.mean_of_failures"), statistics.fmean(inputs.times))
        work.slip(mean, say("slips.mean_of_all"), statistics.fmean(inputs.times + inputs.stops))
