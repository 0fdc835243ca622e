"""The mean of observed times, where some items may outlive the test."""

from collections.abc import Iterator
from typing import Any

from relbook.kit import (
    COUNT,
    TIME,
    Column,
    Count,
    Draw,
    Expression,
    Fault,
    Inputs,
    Kind,
    ListOf,
    Moment,
    Phrasebook,
    PositiveCount,
    Quantity,
    Say,
    Solution,
    Symbol,
    Table,
    Time,
    compare,
    define,
    fault,
    found,
    greatest_allowed,
    numbered,
    same_length,
    tidy,
    total,
)
from relbook.kit.advanced import LIFE_INDICATORS, LifeIndicator
from relbook.topics.lives import MEAN_SYMBOLS, mean_name

say = Phrasebook(__file__)


class Given(Inputs):
    times: ListOf[Moment]
    counts: ListOf[Count] | None = None
    items: PositiveCount | None = None
    duration: Time | None = None
    indicator: LifeIndicator = "time-to-failure"

    @property
    def failed(self) -> int:
        return sum(self.counts) if self.counts else len(self.times)

    @property
    def survivors(self) -> int:
        return self.items - self.failed if self.items else 0

    def faults(self) -> Iterator[Fault]:
        yield from same_length(self, "times", "counts")
        if not self.failed:
            yield fault(say("errors.nothing_failed"), "counts")
        if self.survivors < 0:
            yield fault(say("errors.too_many", failed=self.failed, items=self.items), "items")
        if self.survivors > 0 and self.duration is None:
            yield fault(say("errors.no_duration", survivors=self.survivors), "items")
        if self.duration is not None and self.items is None:
            yield fault(say("errors.no_items"), "duration")
        if self.duration is not None and max(self.times) > self.duration:
            yield fault(say("errors.after_the_end", time=max(self.times), duration=self.duration), "times")


def solve(inputs: Given) -> Solution:
    """The total time of all items over their number. An item that outlives the test counts with the test's length.

    With such survivors the mean is only a lower bound, and is rounded down. The total time over the number of failures
    is then given too, which is the maximum-likelihood estimate for the exponential distribution.
    """
    repairs = inputs.indicator == "repair-time"
    work = Solution(say, say("statement_repairs" if repairs else "statement"))
    work.source = "operational" if repairs else "experimental"
    work.items = inputs.items or (1 if repairs else inputs.failed)
    observed, count = _observations(work, inputs)
    symbol, name = MEAN_SYMBOLS[inputs.indicator], mean_name(inputs.indicator)
    if inputs.survivors:
        _with_survivors(work, inputs, observed, count)
        return work

    if inputs.duration is not None:
        work.given("duration", r"t_{\words{test}{исп}{вип}}", inputs.duration)
    spent = define(r"T_\Sigma", observed, TIME)
    mean = define(symbol, spent / count, TIME)
    work.step(say("find.sum_counted" if inputs.counts else "find.sum"), spent)
    work.step(say("find.mean_repair") if repairs else say("find.mean", name=name), mean)
    work.answer("mean", mean, LIFE_INDICATORS[inputs.indicator], label=name)
    if inputs.failed > 1:
        work.slip(mean, say("slips.one_fewer"), spent / (count - 1))
    if inputs.counts:
        work.slip(mean, say("slips.unweighted"), sum(inputs.times) / len(inputs.times))
    return work


def _observations(work: Solution, inputs: Given) -> tuple[Expression, Quantity]:
    """The sum of the observed times, and their number. That is a given only where `items` states it."""
    symbol, name = ("n", say("failed")) if inputs.survivors else ("N", say("observations"))
    if inputs.counts:
        times, counts = numbered("t", inputs.times), numbered("n", inputs.counts)
        columns = [Column(say("columns.times"), times), Column(say("columns.counts"), counts)]
        work.exhibit(Table(say("captions.data"), columns, across=True))
        observed = total((n * t for n, t in zip(counts, times, strict=True)), Symbol("n_i") * Symbol("t_i"))
        count = define(symbol, total(counts, Symbol("n_i")), COUNT)
    else:
        observed = total(work.givens(_name_of_times(inputs), "t", inputs.times), Symbol("t_i"))
        count = found(symbol, inputs.failed, COUNT, numerical=False)
    if inputs.items and not inputs.survivors:
        return observed, work.given("items", "N", inputs.items)
    work.step(say("find.count", name=name), count)
    return observed, count


def _name_of_times(inputs: Given) -> Say:
    if inputs.indicator == "repair-time":
        return say("of_repairs.times")
    return say("of_failed.times" if inputs.survivors else "inputs.times")


def _with_survivors(work: Solution, inputs: Given, observed: Expression, failed: Quantity) -> None:
    assert inputs.items is not None and inputs.duration is not None
    items = work.given("items", "N", inputs.items)
    duration = work.given("duration", r"t_{\words{test}{исп}{вип}}", inputs.duration)
    indicator, name = LIFE_INDICATORS[inputs.indicator], mean_name(inputs.indicator)

    of_failed = define(r"T_{\words{f}{отк}{відм}}", observed, TIME)
    spent = define(r"T_\Sigma", of_failed + (items - failed) * duration, TIME)
    # "At least T" stays true only if T is rounded down.
    mean = greatest_allowed(define(MEAN_SYMBOLS[inputs.indicator], spent / items, TIME))
    exponential = define(r"T_{\words{exp}{эксп}{експ}}", spent / failed, TIME)
    work.step(say("find.sum_of_failed"), of_failed)
    work.step(say("find.with_survivors", survivors=inputs.survivors), spent)
    work.step(say("find.lower_bound"), mean)
    work.step(say("find.exponential"), exponential)
    work.warn(say("lower_bound"), about=[mean])
    if compare(exponential, duration) > 0:
        work.step(say("beyond_the_test", mean=exponential, duration=duration), about=[exponential], numbered=False)
    work.answer("mean", mean, indicator, label=name, qualifier=say("answers.bound"))
    work.answer("mean_exponential", exponential, indicator, label=name, qualifier=say("answers.mean_exponential"))
    work.slip(mean, say("slips.no_survivors"), of_failed / failed)
    work.slip(spent, say("slips.no_survivor_time"), of_failed)
    work.slip(mean, say("slips.by_failures"), exponential)
    work.slip(exponential, say("slips.by_items"), mean)


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    changes: dict[str, Any] = {}
    failed = inputs.failed
    if inputs.counts:
        failed = draw.count(failed, 1.3)
        changes["counts"] = draw.shares(failed, inputs.counts, 1.5)
    else:
        scale = 1 if inputs.duration else draw.factor(1.4)
        digits = 2 if all(tidy(time) == time for time in inputs.times) else 3
        times = (draw.near(time * scale, 1.25, digits) for time in draw.shuffled(inputs.times))
        changes["times"] = [time if time < (inputs.duration or 2 * time) else tidy(time * 0.75) for time in times]
    if inputs.items:
        changes["items"] = draw.count(inputs.items, 1.3, least=failed + 1) if inputs.survivors else failed
    return changes


EXAMPLE = {"times": [580, 720, 860, 550, 780, 830, 910, 850]}
ANSWERS = ("mean", "mean_exponential")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
