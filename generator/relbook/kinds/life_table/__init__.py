"""Empirical indicators of a batch whose failures were counted interval by interval."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from relbook.kit import (
    COUNT,
    PROBABILITY,
    RATE,
    RELIABILITY,
    TIME,
    Axis,
    Column,
    Count,
    Draw,
    Expression,
    Fault,
    Figure,
    Inputs,
    Kind,
    ListOf,
    Percent,
    Phrasebook,
    Plot,
    PositiveCount,
    Quantity,
    Rows,
    Series,
    Solution,
    Table,
    Tex,
    Time,
    Undefined,
    compare,
    define,
    fault,
    found,
    given,
    increasing,
    numbered,
    of,
    same_length,
    tidy,
)
from relbook.kit.advanced import LIFE_INDICATORS, LifeIndicator, node
from relbook.topics.lives import gamma_name, gamma_symbol
from relbook.topics.terms import TIME_AXIS, term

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


@dataclass(frozen=True)
class Interval:
    start: Quantity
    end: Quantity
    failures: Quantity
    working: Quantity
    reliability: Quantity
    unreliability: Quantity
    density: Quantity
    failure_rate: Quantity | Undefined


def solve(inputs: Given) -> Solution:
    """At the end of each interval R = N(t) / N, f = Δn / (N·Δt) and λ = Δn / (N(t)·Δt). Nothing is replaced.

    `survivors` says whether λ takes the items working at the interval's end, at its start, or the mean of the two. A
    gamma-percent life is interpolated along a straight line between rows, or read from the nearest row.
    """
    work = Solution(say, say("statement"), "experimental", inputs.items)
    items = work.given("items", "N", inputs.items)
    rows = Rows(work, len(inputs.times), most=WORKED_INTERVALS)
    if rows.are_tabulated:
        times, failures = numbered("t", inputs.times), numbered(r"\Delta n_{#}", inputs.failures)
        columns = [Column(say("columns.times"), times), Column(say("columns.failures"), failures)]
        work.exhibit(Table(say("captions.data"), columns, across=True))
    else:
        times = work.givens("times", "t", inputs.times)
        failures = work.givens("failures", r"\Delta n_{#}" if len(times) > 1 else r"\Delta n", inputs.failures)
    intervals = list(_intervals(work, inputs, items, times, failures))

    work.assume(say("not_replaced"))
    rates = [interval.failure_rate for interval in intervals if isinstance(interval.failure_rate, Quantity)]
    work.assume(say(f"at_risk.{inputs.survivors}"), about=rates)
    sentences = {"failure_rate": f"find.failure_rate_{inputs.survivors}"}
    for name in ("working", "reliability", "unreliability", "density", "failure_rate"):
        results = [getattr(interval, name) for interval in intervals]
        rows.step(say(sentences.get(name, f"find.{name}")), *results)
        if name == "working":
            work.answer(name, results, asked=False)
        else:
            work.answer(name, results, RELIABILITY, label=term(name), asked=not inputs.gamma)
    rows.table(say("find.table"), _table(intervals))
    if rows.are_tabulated:
        _plots(work, intervals)
    if inputs.gamma:
        _gamma_lives(work, inputs, intervals)
    return work


def _intervals(
    work: Solution, inputs: Given, items: Quantity, times: list[Quantity], failures: list[Quantity]
) -> Iterator[Interval]:
    start, before = given("t_0", 0, TIME), items
    for index, (end, failed) in enumerate(zip(times, failures, strict=True)):
        width = end - start if index else end
        working = define(of("N", end), before - failed, COUNT)
        reliability = define(of(r"\reliability", end), working / items, PROBABILITY)
        unreliability = define(of(r"\unreliability", end), (items - working) / items, PROBABILITY)
        density = define(of("f", end), failed / (items * width), RATE)
        at_risk = {"end": working, "start": before, "mean": (before + working) / 2}
        rate: Quantity | Undefined
        if (working if inputs.survivors == "end" else before).value:
            rate = define(of(r"\lambda", end), failed / (at_risk[inputs.survivors] * width), RATE)
            work.slip(rate, say("slips.all_items"), density)
            for other in sorted(at_risk.keys() - {inputs.survivors}):
                work.slip(rate, say(f"slips.survivors_{inputs.survivors}"), failed / (at_risk[other] * width))
        else:
            rate = Undefined(of(r"\lambda", end), say("nothing_left"), (working,), unit=RATE)
        if index:
            work.slip(working, say("slips.own_failures"), items - failed)
            work.slip(density, say("slips.whole_time"), failed / (items * end))
            work.slip(density, say("slips.all_failures"), (items - working) / (items * width))
        yield Interval(start, end, failed, working, reliability, unreliability, density, rate)
        start, before = end, working


def _table(intervals: Sequence[Interval]) -> Table:
    symbols = {
        "failures": r"\Delta n",
        "working": "N(t)",
        "reliability": r"\reliability(t)",
        "unreliability": r"\unreliability(t)",
        "density": "f(t)",
        "failure_rate": r"\lambda(t)",
    }
    spans = [say("span", start=interval.start, end=interval.end) for interval in intervals]
    columns = [Column(Tex(tex), [getattr(row, name) for row in intervals]) for name, tex in symbols.items()]
    return Table(say("captions.results"), [Column(say("columns.interval"), spans, TIME), *columns])


def _plots(work: Solution, intervals: Sequence[Interval]) -> None:
    edges = [0.0, *(float(interval.end) for interval in intervals)]

    def series(tex: str, name: str, first: float | None) -> Series:
        values = [getattr(interval, name) for interval in intervals]
        ys = [float(value) if isinstance(value, Quantity) else None for value in values]
        if first is None:
            return Series(Tex(tex), edges[1:], ys, "marked")
        return Series(Tex(tex), edges, [first, *ys], "marked")

    shares = [series(r"\reliability(t)", "reliability", 1), series(r"\unreliability(t)", "unreliability", 0)]
    rates = [series("f(t)", "density", None), series(r"\lambda(t)", "failure_rate", None)]
    work.step(
        say("find.plot_probabilities"),
        Figure(say("captions.probabilities"), Plot(TIME_AXIS, Axis(term("probability"), most=1), shares)),
        about=["reliability", "unreliability", "gamma_life"],
    )
    work.step(
        say("find.plot_rates"),
        Figure(say("captions.rates"), Plot(TIME_AXIS, Axis(Tex(r"f\sep\ \lambda"), RATE), rates)),
        about=["density", "failure_rate"],
    )


def _gamma_lives(work: Solution, inputs: Given, intervals: Sequence[Interval]) -> None:
    assert inputs.gamma
    lives: list[Quantity | Undefined] = []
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
