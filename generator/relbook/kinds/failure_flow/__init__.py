"""The failure intensity of a fleet of repairable machines, period by period."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate
from typing import Any

from relbook.kinds.failure_flow.trend import is_steady
from relbook.kit import (
    AVAILABILITY,
    COUNT,
    MAINTAINABILITY,
    PROBABILITY,
    RATE,
    RELIABILITY,
    TIME,
    Axis,
    Column,
    Count,
    Draw,
    Fault,
    Figure,
    Inputs,
    Kind,
    ListOf,
    Mark,
    Moment,
    Phrasebook,
    Plot,
    PositiveCount,
    Quantity,
    Rows,
    Series,
    Solution,
    Symbol,
    Table,
    Tex,
    Time,
    Undefined,
    Verdict,
    curve,
    define,
    fault,
    given,
    numbered,
    of,
    one_minus_exp,
    same_length,
    tidy,
    total,
)
from relbook.kit.advanced import Results
from relbook.topics.samples.fitting import fit_law
from relbook.topics.samples.inputs import Sample
from relbook.topics.samples.recipe import another_sample
from relbook.topics.terms import TIME_AXIS, term

say = Phrasebook(__file__)

MOST_PERIODS = 500
SIGNIFICANCE = 0.1
WIDE_GAP = 0.1  # between the two estimates of the MTBF, as a share of 1/ω


class Given(Inputs):
    items: PositiveCount
    periods: ListOf[Time]
    failures: ListOf[Count]
    at: ListOf[Moment] | None = None
    repair_total: Moment | None = None
    times: ListOf[Moment] | None = None
    bins: PositiveCount | None = None

    def sample(self) -> Sample:
        return Sample.read({"times": self.times, "bins": self.bins, "law": "exponential", "significance": SIGNIFICANCE})

    def faults(self) -> Iterator[Fault]:
        yield from same_length(self, "periods", "failures")
        if len(self.periods) > MOST_PERIODS:
            yield fault(say("errors.too_long", most=MOST_PERIODS), "periods")
        if not any(self.failures):
            yield fault(say("errors.nothing_failed"), "failures")
        if self.bins and not self.times:
            yield fault(say("errors.bins_alone"), "bins")


def solve(inputs: Given) -> Solution:
    """The flow of each period is ωᵢ = rᵢ / (M·Δtᵢ), and the mean flow is their plain, unweighted mean.

    Failures are taken to come as a Poisson stream, so Q(t) = 1 − exp(−ωt). The MTBF is the mean of `times` where those
    are given and tested for the exponential law, and otherwise 1/ω. A task's conclusion sees the outcome of the test
    for a trend as `steady`.
    """
    work = Solution(say, say("statement"), "operational", inputs.items)
    items, failures = work.given("items", "M", inputs.items), numbered("r", inputs.failures)
    work.assume(say("steady"))
    periods, at = numbered(r"\Delta t_{#}", inputs.periods), work.givens("at", "t", inputs.at or [])
    mean_flow = _flow(work, items, periods, failures)
    work.named["steady"] = is_steady(work, periods, failures, given(r"\alpha", SIGNIFICANCE))
    fit = fit_law(work, inputs.sample()) if inputs.times else None
    _reliability(work, mean_flow, at)
    if fit:
        mtbf = _mtbf_of_sample(work, fit, mean_flow)
    else:
        work.step(say("find.mtbf"), mtbf := define(r"\mtbf", 1 / mean_flow, TIME))
    work.answer("mtbf", mtbf, RELIABILITY, label=term("mtbf"))
    if inputs.repair_total is not None:
        repairs = work.given("repair_total", r"t_{\words{r}{в}{в}\,\Sigma}", inputs.repair_total)
        count = define(r"r_\Sigma", total(failures, Symbol("r_i")), COUNT)
        mttr = define(r"\mttr", repairs / count, TIME)
        availability = define(r"\availability", mtbf / (mtbf + mttr), PROBABILITY)
        work.step(say("find.mttr"), count, mttr)
        work.step(say("find.availability"), availability)
        work.answer("mttr", mttr, MAINTAINABILITY, label=term("mttr"))
        work.answer("availability", availability, AVAILABILITY, label=term("availability"))
        work.slip(mttr, say("slips.by_items"), repairs / items)
    return work


def _flow(work: Solution, items: Quantity, periods: list[Quantity], failures: list[Quantity]) -> Quantity:
    numbers = Column(say("columns.period"), range(1, len(periods) + 1))
    data = [numbers, Column(say("columns.periods"), periods), Column(say("columns.failures"), failures)]
    work.exhibit(Table(say("captions.data"), data, across=True))
    flow = []
    for index, (period, failed) in enumerate(zip(periods, failures, strict=True), 1):
        flow.append(define(rf"\omega_{{{index}}}", failed / (items * period), RATE))
        work.slip(flow[-1], say("slips.whole_fleet"), failed / period)
    summed = define(r"\omega_\Sigma", total(flow, Symbol(r"\omega_i")), RATE)
    mean = define(r"\bar\omega", summed / given("K", len(flow)), RATE)
    work.slip(mean, say("slips.whole_fleet"), mean * items)

    edges = [0.0, *accumulate(map(float, periods))]
    series = [
        Series(Tex(r"\omega_i"), edges, [float(value) for value in flow], "bars"),
        Series(say("columns.mean"), [0, edges[-1]], [float(mean)] * 2),
    ]
    table = Table(say("captions.flow"), [numbers, Column(Tex(r"\omega_i"), flow)], across=True)
    Rows(work, len(flow), most=0, worked=1).step(say("find.flow"), *flow, table=table)
    plot = Figure(say("captions.flow"), Plot(TIME_AXIS, Axis(Tex(r"\omega"), RATE), series))
    work.step(say("find.mean_flow"), summed, mean, plot)
    work.answer("flow", flow, RELIABILITY)
    work.answer("mean_flow", mean, RELIABILITY)
    return mean


def _reliability(work: Solution, flow: Quantity, times: list[Quantity]) -> None:
    chances = [define(of(r"\unreliability", t), one_minus_exp(flow * t), PROBABILITY) for t in times]
    line = curve(None, lambda t: math.exp(-float(flow) * t), 0, max([3 / float(flow), *map(float, times)]))
    marks = [Mark(float(t), 1 - float(chance)) for t, chance in zip(times, chances, strict=True)]
    picture = Plot(TIME_AXIS, Axis(Tex(r"\reliability(t)"), most=1), [line], marks)
    plot = Figure(say("captions.reliability"), picture, routine=not times)
    if not times:
        work.step(say("find.reliability"), plot, about=["mean_flow"])
        return
    work.step(say("find.unreliability"), *chances, plot)
    work.answer("unreliability", chances, RELIABILITY, label=term("unreliability"))
    for t, chance in zip(times, chances, strict=True):
        work.slip(chance, say("slips.linear"), flow * t)


def _mtbf_of_sample(work: Solution, fit: dict[str, Results], flow: Quantity) -> Quantity:
    """The counts of failures give a second estimate, which shows whether the two records agree."""
    mean, cv, accepted = fit["mean"], fit["cv"], fit["accepted"]
    assert isinstance(mean, Quantity) and isinstance(cv, Quantity) and isinstance(accepted, Verdict | Undefined)
    work.answer("fit", fit, asked=False)
    # A coefficient of variation near 1 is the first sign of the exponential law, so its working comes with the verdict.
    work.answer("exponential", replace(accepted, needs=(*accepted.needs, cv)))
    if isinstance(accepted, Verdict) and not accepted.value:
        work.warn(say("warnings.not_exponential"), about=["unreliability"])

    mtbf, by_flow = define(r"\mtbf", mean, TIME), define(r"T_\omega", 1 / flow, TIME)
    differ = abs(float(mtbf) / float(by_flow) - 1) > WIDE_GAP
    work.step(say("find.mtbf_of_sample"), mtbf)
    work.step(say("find.other_mtbf", differ=differ), by_flow, about=[mtbf], numbered=False)
    if differ:
        work.warn(say("warnings.two_mtbfs", by_times=mtbf, by_flow=by_flow), about=[mtbf])
    return mtbf


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The same failures in all, spread differently over longer or shorter periods."""
    stretch = draw.choice([0.6, 0.8, 1, 1.2, 1.4, 1.6])
    changes: dict[str, Any] = {
        "periods": [tidy(period * stretch, 4) for period in draw.shuffled(inputs.periods)],
        "failures": draw.shares(sum(inputs.failures), inputs.failures, 1.25),
    }
    if inputs.times:
        changes |= another_sample(inputs.sample(), draw, stretch)
    else:
        changes["items"] = draw.count(inputs.items, 1.4)
    if inputs.repair_total:
        changes["repair_total"] = draw.near(inputs.repair_total)
    return changes


EXAMPLE = {"items": 12, "periods": [80, 75, 80, 70], "failures": [11, 14, 12, 9], "at": [8, 40], "repair_total": 92}
ANSWERS = ("flow", "mean_flow", "unreliability", "mtbf", "mttr", "availability", "fit", "exponential")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
