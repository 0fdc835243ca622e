"""Indicators of repairable units from their records of failures, up times and down times."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import Any

from relbook.kit import (
    AVAILABILITY,
    COUNT,
    DURABILITY,
    MAINTAINABILITY,
    PROBABILITY,
    RELIABILITY,
    TIME,
    Count,
    Draw,
    Fault,
    Flag,
    Inputs,
    Kind,
    ListOf,
    Moment,
    Phrasebook,
    Quantity,
    Solution,
    Symbol,
    Time,
    Unit,
    define,
    exp,
    fault,
    found,
    increasing,
    indexed,
    is_small,
    of,
    one_minus_exp,
    same_length,
    tidy,
    total,
)
from relbook.topics.lives import mean_name
from relbook.topics.terms import term

say = Phrasebook(__file__)

REPAIR_TIME = r"t_{\words{r}{в}{в}\,#}"


class Given(Inputs):
    failures: ListOf[Count] | None = None
    uptimes: ListOf[Time] | None = None
    downtimes: ListOf[Moment] | None = None
    moments: ListOf[Time] | None = None
    at: ListOf[Moment] | None = None
    run_to_limit: Flag = False

    def faults(self) -> Iterator[Fault]:
        if self.moments:
            yield from increasing(self.moments, "moments")
            if self.failures or self.uptimes or self.downtimes:
                yield fault(say("errors.moments_alone"), "moments")
        elif not self.failures or not (self.uptimes or self.downtimes):
            yield fault(say("errors.no_records"))
        else:
            yield from same_length(self, "failures", "uptimes", "downtimes")
            if not sum(self.failures):
                yield fault(say("errors.nothing_failed"), "failures")
        if self.at and not (self.uptimes or self.moments):
            yield fault(say("errors.needs_uptimes"), "at")
        if self.run_to_limit and not self.uptimes:
            yield fault(say("errors.needs_uptimes"), "run_to_limit")


def solve(inputs: Given) -> Solution:
    """Pools the units: the MTBF and the MTTR are their total up and down times over their total number of failures.

    `moments` are one unit's operating times since the start, so its record ends at the last failure. Reliability over
    `at` assumes exponential times between failures.
    """
    units = len(inputs.failures) if inputs.failures else 1
    work = Solution(say, say("statement" if units > 1 else "statement_one"), "operational", units)
    mtbf = _from_moments(work, inputs.moments) if inputs.moments else _from_totals(work, inputs)
    if inputs.at and mtbf:
        _exponential(work, work.givens("at", r"\tau", inputs.at), mtbf)
    return work


def _from_moments(work: Solution, moments: Sequence[float]) -> Quantity:
    times = work.givens("moments", "t", moments)
    failures = found(r"n_\Sigma", len(moments), COUNT, numerical=False)
    mtbf = define(r"\mtbf", times[-1] / failures, TIME)
    work.step(say("find.from_moments"), failures, mtbf)
    work.answer("mtbf", mtbf, RELIABILITY, label=term("mtbf"))
    work.slip(mtbf, say("slips.moments_averaged"), total(times) / failures)
    return mtbf


def _over_units(work: Solution, name: str, letter: str, values: Sequence[float], unit: Unit) -> Quantity:
    if len(values) == 1:
        return work.given(say(f"totals.{name}"), indexed(letter, r"\Sigma"), values[0])
    parts = total(work.givens(name, letter, values), Symbol(indexed(letter, "i")))
    return define(indexed(letter, r"\Sigma"), parts, unit)


def _from_totals(work: Solution, inputs: Given) -> Quantity | None:
    assert inputs.failures
    failures = _over_units(work, "failures", "n", inputs.failures, COUNT)
    up = _over_units(work, "uptimes", "t", inputs.uptimes, TIME) if inputs.uptimes else None
    down = _over_units(work, "downtimes", REPAIR_TIME, inputs.downtimes, TIME) if inputs.downtimes else None
    if work.items > 1:
        work.assume(say("alike"))
        work.step(say("find.totals"), *filter(None, (failures, up, down)))

    mtbf = mttr = None
    if up and inputs.uptimes:
        mtbf = define(r"\mtbf", up / failures, TIME)
        work.step(say("find.mtbf"), mtbf)
        work.answer("mtbf", mtbf, RELIABILITY, label=term("mtbf"))
        work.slip(mtbf, say("slips.by_units"), up / work.items)
        if all(inputs.failures):
            own = sum(t / n for t, n in zip(inputs.uptimes, inputs.failures, strict=True))
            work.slip(mtbf, say("slips.mean_of_means"), own / work.items)
        if inputs.run_to_limit:
            resource = define(r"\resource", up / work.given(say("units"), "N", work.items), TIME)
            work.step(say("find.resource"), resource)
            work.answer("mean_resource", resource, DURABILITY, label=mean_name("resource"))
            work.slip(resource, say("slips.by_failures"), mtbf)
    if down:
        mttr = define(r"\mttr", down / failures, TIME)
        work.step(say("find.mttr"), mttr)
        work.answer("mttr", mttr, MAINTAINABILITY, label=term("mttr"))
        work.slip(mttr, say("slips.by_units"), down / work.items)
    if mtbf and mttr:
        availability = define(r"\availability", mtbf / (mtbf + mttr), PROBABILITY)
        work.step(say("find.availability"), availability)
        work.answer("availability", availability, AVAILABILITY, label=term("availability"))
    return mtbf


def _exponential(work: Solution, times: list[Quantity], mtbf: Quantity) -> None:
    reliability = [define(of(r"\reliability", t), exp(-(t / mtbf)), PROBABILITY) for t in times]
    unreliability = [
        # 1 − R loses its digits on a calculator where R is very near 1.
        define(of(r"\unreliability", t), one_minus_exp(t / mtbf) if is_small(t / mtbf) else 1 - survival, PROBABILITY)
        for t, survival in zip(times, reliability, strict=True)
    ]
    work.assume(say("exponential"), about=["reliability", "unreliability"])
    work.step(say("find.reliability"), *reliability)
    work.step(say("find.unreliability"), *unreliability)
    work.answer("reliability", reliability, RELIABILITY, label=term("reliability"))
    work.answer("unreliability", unreliability, RELIABILITY, label=term("unreliability"))
    for t, result in zip(times, reliability, strict=True):
        work.slip(result, say("slips.upside_down"), exp(-(mtbf / t)))


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    scale = draw.factor(1.4)
    changes: dict[str, Any] = {}
    if inputs.moments:
        gaps = [after - before for before, after in pairwise([0, *inputs.moments])]
        varied = (draw.near(gap * scale, 1.4) for gap in draw.shuffled(gaps))
        changes["moments"] = [tidy(moment, 10) for moment in accumulate(varied)]
    if inputs.failures:
        changes["failures"] = [draw.count(n, 1.5, least=min(n, 2)) for n in inputs.failures]
    if inputs.uptimes:
        changes["uptimes"] = [draw.near(time * scale, 1.3) for time in inputs.uptimes]
    if inputs.downtimes:
        changes["downtimes"] = [draw.near(time, 1.5, 3) for time in inputs.downtimes]
    if inputs.at:
        changes["at"] = [tidy(time * scale) for time in inputs.at]
    return changes


EXAMPLE = {"failures": [7, 9], "uptimes": [3100, 2700], "downtimes": [42, 60]}
ANSWERS = ("mtbf", "mttr", "availability", "mean_resource", "reliability", "unreliability")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
