"""The life table of a batch from which working items were withdrawn."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from relbook.kinds.life_table.inputs import Given
from relbook.kinds.life_table.intervals import Counts, Interval, at_end, hazard_rate, say, spans_column
from relbook.kit import (
    COUNT,
    PLAIN,
    PROBABILITY,
    RATE,
    RELIABILITY,
    TIME,
    Axis,
    Column,
    Expression,
    Figure,
    Plot,
    Quantity,
    Rows,
    Series,
    Solution,
    Table,
    Tex,
    Undefined,
    Unit,
    define,
    given,
    sqrt,
)
from relbook.topics.samples.requests import on_request
from relbook.topics.terms import TIME_AXIS, term

# The symbol and the unit of each answer.
COLUMNS: dict[str, tuple[str, Unit]] = {
    "working": ("N", COUNT),
    "at_risk": ("N'", PLAIN),
    "reliability": (r"\reliability", PROBABILITY),
    "standard_error": (r"s_{\reliability}", PLAIN),
    "unreliability": (r"\unreliability", PROBABILITY),
    "density": ("f", RATE),
    "failure_rate": (r"\lambda", RATE),
}


@dataclass(frozen=True)
class ActuarialInterval(Interval):
    """`passing` is the chance of surviving the interval once in it; `greenwood` is the sum in Greenwood's formula."""

    at_risk: Quantity
    passing: Quantity | None
    greenwood: Quantity | None
    standard_error: Quantity | Undefined


def _intervals(work: Solution, survivors: str, counts: Counts) -> Iterator[ActuarialInterval]:
    """Every interval for which there is an estimate: after the last item is withdrawn there is none."""
    last: ActuarialInterval | None = None
    for index, (end, failed, gone) in enumerate(zip(counts.times, counts.failures, counts.suspended, strict=True), 1):
        entered = last.working if last else counts.items
        if last and not entered.value and last.reliability.value:
            return
        working = define(at_end("N", end), entered - failed - gone, COUNT)
        at_risk = define(f"N'_{{{index}}}", entered - gone / 2)
        passing = define(f"p_{{{index}}}", 1 - failed / at_risk, PROBABILITY) if at_risk.value else None
        factors = [factor for factor in (last and last.reliability, passing) if factor]
        formula = factors[0] * factors[1] if len(factors) > 1 else factors[0]
        reliability = define(at_end(r"\reliability", end), formula, PROBABILITY)
        unreliability = define(at_end(r"\unreliability", end), 1 - reliability, PROBABILITY)
        width = counts.width or (end - last.end if last else end)
        # The fall of R, written so that no two near numbers are subtracted.
        fall: Expression = failed / (at_risk * width) if passing else failed / width
        density = define(at_end("f", end), last.reliability * fall if last else fall, RATE)
        rate = hazard_rate(survivors, end, failed, width, at_risk, at_risk - failed)
        greenwood, error = _greenwood(index, end, failed, at_risk, reliability, last)
        if gone.value:
            work.slip(at_risk, say("actuarial.slips.all_at_risk"), entered)
            work.slip(at_risk, say("actuarial.slips.none_at_risk"), entered - gone)
            work.slip(working, say("actuarial.slips.still_counted"), entered - failed)
        if last and passing:
            work.slip(reliability, say("actuarial.slips.conditional"), passing)
        if greenwood and isinstance(error, Quantity):
            work.slip(error, say("actuarial.slips.variance"), reliability**2 * greenwood)
            work.slip(error, say("actuarial.slips.no_factor"), sqrt(greenwood))
        start = last.end if last else given("t_0", 0, TIME)
        indicators = reliability, unreliability, density, rate
        yield (last := ActuarialInterval(start, end, failed, working, *indicators, at_risk, passing, greenwood, error))


def _greenwood(
    index: int,
    end: Quantity,
    failed: Quantity,
    at_risk: Quantity,
    reliability: Quantity,
    last: ActuarialInterval | None,
) -> tuple[Quantity | None, Quantity | Undefined]:
    symbol = at_end(r"s_{\reliability}", end)
    if not reliability.value:
        return None, Undefined(symbol, say("actuarial.no_error"), (reliability,))
    share = failed / (at_risk * (at_risk - failed))
    running = define(f"G_{{{index}}}", last.greenwood + share if last and last.greenwood else share)
    return running, define(symbol, reliability * sqrt(running))


def actuarial_table(work: Solution, rows: Rows, inputs: Given, counts: Counts) -> Sequence[Interval]:
    """Adds the steps and the answers, and returns the intervals that have an estimate."""
    survivors, asked = inputs.survivors, inputs.sets_the_table
    intervals = list(_intervals(work, survivors, counts))
    unobserved = counts.times[len(intervals) :]

    def results(name: str) -> list[Quantity | Undefined]:
        own = [getattr(row, name) for row in intervals]
        letter, unit = COLUMNS[name]
        if name in ("working", "at_risk"):
            return own + [define(at_end(letter, end), intervals[-1].working, unit) for end in unobserved]
        reason, needs = say("actuarial.unobserved"), (intervals[-1].working,)
        return own + [Undefined(at_end(letter, end), reason, needs, unit) for end in unobserved]

    found = {name: results(name) for name in COLUMNS}
    passing, sums = [row.passing for row in intervals], [row.greenwood for row in intervals]
    work.assume(say("actuarial.assumed"))
    rows.step(say("actuarial.working"), *found["working"])
    rows.step(say("actuarial.at_risk"), *found["at_risk"])
    rows.step(say("actuarial.passing"), *filter(None, passing))
    rows.step(say("actuarial.reliability"), *found["reliability"])
    if any(sums):
        rows.step(say("actuarial.greenwood"), *filter(None, sums))
    rows.step(say("actuarial.standard_error"), *found["standard_error"], numbered=not any(sums))

    def padded(head: str, cells: Sequence[Quantity | None]) -> Column:
        return Column(Tex(head), [*(cell or "—" for cell in cells), *["—"] * len(unobserved)])

    def column(name: str) -> Column:
        return Column(Tex("N'_i" if name == "at_risk" else f"{COLUMNS[name][0]}(t_i)"), found[name])

    spans = spans_column(counts.times)
    columns = [spans, column("working"), column("at_risk"), padded("p_i", passing), column("reliability")]
    columns += [padded("G_i", sums), column("standard_error")]
    rows.table(say("find.table"), Table(say("actuarial.caption"), columns))
    if rows.are_tabulated:
        work.step(say("actuarial.plot"), _figure(intervals), about=["reliability", "standard_error"])
    with on_request(work, unless=bool(inputs.at)):
        rows.step(say("actuarial.unreliability"), *found["unreliability"])
        rows.step(say("actuarial.density"), *found["density"])
        rows.step(say("actuarial.failure_rate", survivors=survivors), *found["failure_rate"])
        others = [column(name) for name in ("unreliability", "density", "failure_rate")]
        rows.table(say("find.table"), Table(say("captions.results"), [spans, *others]))

    work.answer("working", found["working"], asked=False)
    work.answer("at_risk", found["at_risk"], asked=asked)
    work.answer("reliability", found["reliability"], RELIABILITY, label=term("reliability"), asked=asked)
    work.answer("standard_error", found["standard_error"], asked=asked)
    for name in ("unreliability", "density"):
        work.answer(name, found[name], RELIABILITY, label=term(name), asked=False)
    work.answer("failure_rate", found["failure_rate"], RELIABILITY, asked=False)
    return intervals


def _figure(intervals: Sequence[ActuarialInterval]) -> Figure:
    ends = [0.0, *(float(row.end) for row in intervals)]
    levels = [1.0, *(float(row.reliability) for row in intervals)]
    errors = [0.0, *(float(row.standard_error) if isinstance(row.standard_error, Quantity) else 0 for row in intervals)]
    above = [min(level + error, 1) for level, error in zip(levels, errors, strict=True)]
    below = [max(level - error, 0) for level, error in zip(levels, errors, strict=True)]
    series = [
        Series(Tex(r"\reliability(t)"), ends, levels, "marked"),
        Series(Tex(r"\reliability(t) \pm s_{\reliability}(t)"), [*ends, 0, *ends], [*above, None, *below]),
    ]
    plot = Plot(TIME_AXIS, Axis(term("probability"), most=1), series)
    return Figure(say("actuarial.figure"), plot, routine=True)
