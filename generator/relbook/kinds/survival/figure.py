"""The staircase, with its confidence band and a tick at each suspension."""

from bisect import bisect_right
from collections.abc import Sequence

from relbook.kinds.survival.bounds import Accuracy
from relbook.kinds.survival.inputs import Given
from relbook.kinds.survival.life import MEDIAN
from relbook.kinds.survival.steps import RELIABILITY_SYMBOL, Steps
from relbook.kit import TIME, Axis, Figure, Mark, Phrasebook, Plot, Quantity, Series, Solution, Tex, staircase

say = Phrasebook(__file__, "survival")

MOST_TICKS = 100
UNSEEN = 0.002  # a drop of this size is thinner than the line


def _visible(times: Sequence[float], levels: Sequence[float], end: float) -> list[int]:
    """The steps that the eye can tell from the one before, and the last."""
    kept = [0]
    for i in range(1, len(times)):
        is_apart = levels[kept[-1]] - levels[i] > UNSEEN or times[i] - times[kept[-1]] > 5 * UNSEEN * end
        if is_apart or i == len(times) - 1:
            kept.append(i)
    return kept


def _band(edges: Sequence[float], rows: Sequence[Accuracy], confidence: Quantity) -> list[Series]:
    """It ends where the estimate falls to zero."""
    lower = [float(row.lower) for row in rows if isinstance(row.lower, Quantity)]
    upper = [float(row.upper) for row in rows if isinstance(row.upper, Quantity)]
    if not lower or edges[0] == edges[-1]:
        return []
    top, bottom = (staircase(None, edges[: len(lower) + 1], levels) for levels in (upper, lower))
    label = say("plot.band", confidence=confidence)
    return [Series(label, [*top.xs, *reversed(bottom.xs)], [*top.ys, *reversed(bottom.ys)], "band")]


def draw_staircase(work: Solution, steps: Steps, inputs: Given, rows: Sequence[Accuracy], confidence: Quantity) -> None:
    times = [float(each.time) for each in steps.sets]
    levels = [float(each.reliability) for each in steps.estimates]
    end = float(inputs.last)
    kept = _visible(times, levels, end)
    edges = [*(times[i] for i in kept), end]
    series = [staircase(say("plot.estimate"), [0, *edges], [1, *(levels[i] for i in kept)])]
    series += _band(edges, [rows[i] for i in kept], confidence)

    stops = sorted(set(map(float, inputs.stops)))
    if 0 < len(stops) <= MOST_TICKS:
        heights = [1, *levels]
        series.append(Series(say("plot.suspensions"), stops, [heights[bisect_right(times, t)] for t in stops], "ticks"))
    marks = [] if steps.half_way is None else [Mark(times[steps.half_way], 0.5, Tex(MEDIAN))]
    plot = Plot(Axis(say("plot.time"), TIME), Axis(Tex(f"{RELIABILITY_SYMBOL}(t)"), most=1), series, marks)
    sentence = say("find.plot", crowded=len(stops) > MOST_TICKS, most=MOST_TICKS)
    work.step(sentence, Figure(say("captions.plot"), plot), about=["reliability", "lower", "upper", "median"])
