"""Empirical indicators of a batch whose failures were counted interval by interval."""

from collections.abc import Iterator, Sequence
from typing import Any, Literal

from relbook.kinds.life_table.curves import plot_gamma_lives, plot_indicators, read_periods
from relbook.kinds.life_table.intervals import Interval, intervals_of, table_of
from relbook.kit import (
    RELIABILITY,
    TIME,
    Column,
    Count,
    Draw,
    Expression,
    Fault,
    Inputs,
    Kind,
    ListOf,
    Mark,
    Percent,
    Phrasebook,
    PositiveCount,
    Quantity,
    Rows,
    Solution,
    Table,
    Tex,
    Time,
    Undefined,
    compare,
    define,
    fault,
    found,
    increasing,
    numbered,
    same_length,
    tidy,
)
from relbook.kit.advanced import LIFE_INDICATORS, LifeIndicator, node
from relbook.topics.lives import gamma_name, gamma_symbol
from relbook.topics.terms import term

say = Phrasebook(__file__)

MOST_INTERVALS = 500
WORKED_INTERVALS = 2


class Given(Inputs):
    items: PositiveCount
    times: ListOf[Time]
    failures: ListOf[Count]
    survivors: Literal["end", "start", "mean"] = "end"
    gamma: ListOf[Percent] | None = None
    gamma_method: Literal["interpolate", "nearest"] = "interpolate"
    indicator: LifeIndicator = "time-to-failure"

    def faults(self) -> Iterator[Fault]:
        yield from increasing(self.times, "times")
        yield from same_length(self, "times", "failures")
        if len(self.times) > MOST_INTERVALS:
            yield fault(say("errors.too_long", most=MOST_INTERVALS), "times")
        if sum(self.failures) > self.items:
            yield fault(say("errors.too_many", failed=sum(self.failures), items=self.items), "failures")


def solve(inputs: Given) -> Solution:
    """At the end of each interval R = N(t) / N, f = Δn / (N·Δt) and λ = Δn / (N(t)·Δt). Nothing is replaced.

    `survivors` says whether λ takes the items working at the interval's end, at its start, or the mean of the two. A
    gamma-percent life is interpolated along a straight line between rows, or read from the nearest row. Of five
    intervals or more, λ is also read for the periods of the bathtub curve.
    """
    work = Solution(say, say("statement"), "experimental", inputs.items)
    items = work.given("items", "N", inputs.items)
    rows = Rows(work, len(inputs.times), most=WORKED_INTERVALS)
    if rows.are_tabulated:
        times, failures = numbered("t", inputs.times), numbered(r"\Delta n_{#}", inputs.failures)
        columns = [Column(say("columns.times"), times), Column(say("columns.failures"), failures)]
        work.exhibit(Table(say("captions.data"), columns, across=True))
    elif len(inputs.times) > 1:
        times = work.givens("times", "t", inputs.times)
        failures = work.givens("failures", r"\Delta n_{#}", inputs.failures)
    else:
        times = work.givens(say("one_interval.times"), "t", inputs.times)
        failures = work.givens(say("one_interval.failures"), r"\Delta n", inputs.failures)
    intervals = list(intervals_of(work, inputs.survivors, items, times, failures))

    work.assume(say("not_replaced"))
    rates = [interval.failure_rate for interval in intervals if isinstance(interval.failure_rate, Quantity)]
    work.assume(say(f"at_risk.{inputs.survivors}"), about=rates)
    sentences = {"failure_rate": f"find.failure_rate_{inputs.survivors}"}
    if len(intervals) == 1:
        sentences["working"] = "find.working_once"
    for name in ("working", "reliability", "unreliability", "density", "failure_rate"):
        results = [getattr(interval, name) for interval in intervals]
        rows.step(say(sentences.get(name, f"find.{name}")), *results)
        if name == "working":
            work.answer(name, results, asked=False)
        else:
            # English keeps "failure rate" for a constant one.
            label = say("answers.failure_rate") if name == "failure_rate" else term(name)
            work.answer(name, results, RELIABILITY, label=label, asked=not inputs.gamma)
    rows.table(say("find.table"), table_of(intervals))
    if rows.are_tabulated:
        plot_indicators(work, intervals)
    if inputs.indicator != "repair-time":
        read_periods(work, intervals)
    if inputs.gamma:
        _gamma_lives(work, inputs, intervals)
    return work


def _gamma_lives(work: Solution, inputs: Given, intervals: Sequence[Interval]) -> None:
    assert inputs.gamma
    lives: list[Quantity | Undefined] = []
    marks: list[Mark] = []
    table = tuple(interval.reliability for interval in intervals)
    work.step(say(f"find.gamma_{inputs.gamma_method}", name=gamma_name(inputs.indicator)), about=["gamma_life"])
    for percent in work.givens("gamma", r"\gamma", inputs.gamma):
        share, symbol = percent.value / 100, gamma_symbol(percent)
        index = next((i for i, reliability in enumerate(table) if compare(reliability, share) <= 0), None)
        life: Quantity | Undefined
        if index is None:
            life = Undefined(symbol, say("not_reached", percent=percent), table, unit=TIME)
            work.step(None, life)
        elif inputs.gamma_method == "nearest":
            row = min(intervals, key=lambda interval: abs(interval.reliability.value - share))
            life = found(symbol, row.end.value, TIME, table, numerical=False)
            work.step(say("find.nearest", percent=percent, closest=row.reliability), life, numbered=False)
        else:
            row = intervals[index]
            above: Expression = table[index - 1] if index else node(1)
            part = (above - percent / 100) / (above - row.reliability)
            life = define(symbol, row.start + (row.end - row.start) * part if index else row.end * part, TIME)
            sentence = say("find.between", percent=percent, start=row.start, end=row.end)
            work.step(sentence, life, numbered=False)
            work.slip(life, say("slips.not_interpolated"), row.end)
            work.slip(life, say("slips.not_interpolated"), row.start)
        lives.append(life)
        if isinstance(life, Quantity):
            level = row.reliability if inputs.gamma_method == "nearest" else share
            marks.append(Mark(float(life), float(level), Tex(symbol)))
    if marks and len(intervals) > WORKED_INTERVALS:
        plot_gamma_lives(work, intervals, marks)
    work.answer("gamma_life", lives, LIFE_INDICATORS[inputs.indicator], label=gamma_name(inputs.indicator))


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """A batch of another size that fails in the same pattern; it dies out if the task's own does."""
    items = draw.count(inputs.items, 1.6, least=min(inputs.items, 10))
    failed, survivors = sum(inputs.failures), inputs.items - sum(inputs.failures)
    if survivors and failed:
        failed = draw.shares(items, [failed, survivors], 1.4)[0]
    elif failed:
        failed = items
    failures = draw.shares(failed, inputs.failures, 1.4)
    failures = [max(new, 1) if old else 0 for new, old in zip(failures, inputs.failures, strict=True)]
    stretch = draw.choice([0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2])
    return {
        "items": max(items, sum(failures) + bool(survivors)),
        "failures": failures,
        "times": [tidy(time * stretch, 6) for time in inputs.times],
    }


EXAMPLE = {"items": 200, "times": [100, 200, 300], "failures": [25, 12, 17]}
ANSWERS = ("working", "reliability", "unreliability", "density", "failure_rate", "gamma_life")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
