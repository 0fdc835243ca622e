"""The mean life and its standard deviation, once every item has failed."""

from collections.abc import Sequence

from relbook.kinds.life_table.inputs import Given
from relbook.kinds.life_table.intervals import Interval, say, spans_column
from relbook.kit import TIME, TIME_SQUARED, Column, Quantity, Solution, Table, Tex, Undefined, define, sqrt
from relbook.kit.advanced import LIFE_INDICATORS
from relbook.maths.sums import co_scatter, exact_sum
from relbook.topics.lives import MEAN_SYMBOLS, mean_name
from relbook.topics.samples.columns import counted, even_column, summed_column
from relbook.topics.samples.readings import decimals
from relbook.topics.samples.requests import on_request

MIDDLE = r"\bar t_i"


def mean_and_sd(work: Solution, inputs: Given, items: Quantity, intervals: Sequence[Interval], asked: bool) -> None:
    """Of the sample if there is one, else of the midpoints. The variance has the divisor N − 1."""
    symbol = MEAN_SYMBOLS[inputs.indicator]
    with on_request(work, unless=asked):
        if inputs.sample:
            mean, squares = _of_sample(work, symbol, items, inputs.sample)
        else:
            mean, squares = _of_midpoints(work, symbol, items, intervals)
        sd: Quantity | Undefined = Undefined("s", say("moments.one_item"), (mean,), TIME)
        if items.value > 1:
            sd = define("s", sqrt(squares / (items - 1)), TIME)
            work.slip(sd, say("moments.slips.divisor"), sqrt(squares / items))
            work.slip(sd, say("moments.slips.no_root"), squares / (items - 1))
        work.step(say("moments.sd"), sd, numbered=False)
    work.answer("mean", mean, LIFE_INDICATORS[inputs.indicator], label=mean_name(inputs.indicator), asked=asked)
    work.answer("sd", sd, asked=asked)


def _of_sample(work: Solution, symbol: str, items: Quantity, sample: Sequence[float]) -> tuple[Quantity, Quantity]:
    lives = decimals(sample)
    mean = define(symbol, counted(r"\sum t", exact_sum(lives), TIME) / items, TIME)
    work.step(say("moments.of_sample"), mean)
    return mean, counted(rf"\sum (t - {symbol})^2", co_scatter(lives, lives), TIME_SQUARED, mean)


def _of_midpoints(
    work: Solution, symbol: str, items: Quantity, intervals: Sequence[Interval]
) -> tuple[Quantity, Quantity]:
    middles = [define("", (row.start + row.end) / 2, TIME) for row in intervals]
    counts = [row.failures for row in intervals]
    beside = even_column(Tex(MIDDLE), middles)
    products = [define("", n * t, TIME) for n, t in zip(counts, middles, strict=True)]
    weighted, whole = summed_column(rf"\Delta n_i {MIDDLE}", products, beside)
    mean = define(symbol, whole / items, TIME)
    deviations = [define("", n * (t - mean) ** 2, TIME_SQUARED) for n, t in zip(counts, middles, strict=True)]
    spreads, squares = summed_column(rf"\Delta n_i ({MIDDLE} - {symbol})^2", deviations, beside)
    spans = spans_column([row.end for row in intervals])
    columns = [spans, beside, Column(Tex(r"\Delta n_i"), counts, total=items), weighted, spreads]
    work.step(say("moments.of_midpoints"), mean, Table(say("moments.caption"), columns))
    at_ends = sum(row.failures.value * row.end.value for row in intervals) / items.value
    work.slip(mean, say("moments.slips.ends"), at_ends)
    return mean, squares
