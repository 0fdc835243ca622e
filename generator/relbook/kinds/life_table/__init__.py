"""Empirical indicators of a batch whose failures were counted interval by interval."""

from collections.abc import Sequence

from relbook.kinds.life_table.actuarial import actuarial_table
from relbook.kinds.life_table.between import values_at
from relbook.kinds.life_table.counts import as_given, grouped
from relbook.kinds.life_table.curves import plot_indicators, read_periods
from relbook.kinds.life_table.gamma_lives import gamma_lives
from relbook.kinds.life_table.inputs import Given
from relbook.kinds.life_table.intervals import WORKED_INTERVALS, Counts, Interval, intervals_of, table_of
from relbook.kinds.life_table.moments import mean_and_sd
from relbook.kinds.life_table.recipe import recipe
from relbook.kit import RELIABILITY, Kind, Phrasebook, Quantity, Rows, Solution
from relbook.topics.samples.requests import on_request
from relbook.topics.terms import term

say = Phrasebook(__file__)


def solve(inputs: Given) -> Solution:
    """At the end of each interval R = N(t) / N, f = Δn / (N·Δt) and λ = Δn / (N(t)·Δt). Nothing is replaced.

    `survivors` says whether λ takes the items working at the interval's end, at its start, or the mean of the two. A
    gamma-percent life is interpolated along a straight line between rows, or read from the nearest row. Of five
    intervals or more, λ is also read for the periods of the bathtub curve.

    With suspended items the table is the actuarial one: each is at risk for half of its last interval, R is the
    product of the chances of surviving the intervals, and its standard error is Greenwood's.
    """
    is_censored = bool(inputs.suspended or inputs.suspensions)
    statement = "grouping.statement" if inputs.sample else "actuarial.statement" if is_censored else "statement"
    work = Solution(say, say(statement), "experimental", inputs.size)
    counts = grouped(work, inputs) if inputs.sample else as_given(work, inputs)
    rows = Rows(work, len(counts.times), most=WORKED_INTERVALS)
    work.assume(say("not_replaced"))
    table = actuarial_table if is_censored else _plain_table
    intervals = table(work, rows, inputs, counts)
    if inputs.indicator != "repair-time":
        with on_request(work, unless=not is_censored):
            read_periods(work, intervals)
    if inputs.gamma:
        gamma_lives(work, inputs, intervals)
    if inputs.at:
        values_at(work, inputs.at, intervals)
    if sum(failed.value for failed in counts.failures) == inputs.size:
        mean_and_sd(work, inputs, counts.items, intervals, asked=bool(inputs.sample))
    return work


def _plain_table(work: Solution, rows: Rows, inputs: Given, counts: Counts) -> Sequence[Interval]:
    survivors, asked = inputs.survivors, inputs.sets_the_table
    intervals = list(intervals_of(work, survivors, counts))
    rates = [interval.failure_rate for interval in intervals if isinstance(interval.failure_rate, Quantity)]
    work.assume(say(f"at_risk.{survivors}"), about=rates)
    sentences = {"failure_rate": f"find.failure_rate_{survivors}"}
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
            work.answer(name, results, RELIABILITY, label=label, asked=asked)
    rows.table(say("find.table"), table_of(intervals))
    if rows.are_tabulated:
        plot_indicators(work, intervals)
    return intervals


EXAMPLE = {"items": 200, "times": [100, 200, 300], "failures": [25, 12, 17]}
ANSWERS = (
    "working", "at_risk", "reliability", "standard_error", "unreliability", "density", "failure_rate", "gamma_life",
    "reliability_at", "failure_rate_at", "mean", "sd",
)  # fmt: skip
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
